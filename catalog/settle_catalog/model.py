"""A report as the product uses it: its file read, its names made, and its formulas parsed and checked."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property
from typing import Literal, Self

from settle_catalog.formula.tree import Cell, FormulaError, Node
from settle_catalog.kinds import DATE, FRACTION, INTEGER, PRECISION, TEXT, Kind
from settle_catalog.markets import Market, ReaderName
from settle_catalog.rules import CORE_RULES, Basis, Rule
from settle_catalog.spelling import fold, sql_name, suggestion, without_lettering

ONLY_LAYOUT = "current"
PLACE = "row_place"
"""What a row of a section with no key is known by."""


@dataclass(frozen=True)
class Column:
    label: str
    """As the ISO spells it."""
    kind: Kind
    description: str = ""
    name: str = ""
    """In SQL. Made from the label unless given."""
    required: bool = False
    """Whether a file with a blank cell does not fit."""
    values: tuple[str, ...] = ()
    """The coded values. A file with another does not fit, unless `other_values` lets a rule report it."""
    other_values: bool = False
    aliases: tuple[str, ...] = ()
    layouts: tuple[str, ...] = ()
    """The layouts that have this column. Empty means all."""
    optional: bool = False
    """Whether the header may lack the column."""
    rounding: Node | None = None
    """Where it is not the kind's."""
    blank_is_zero: bool = False
    value: Node | None = None
    """Where the value comes from, if the section does not print it."""
    second_name: str | None = None
    """The name that its label gives, where the fact calls it `hour_ending` or `operating_date`."""
    value_or_zero: Node | None = None
    """What formulas read, where `blank_is_zero` must not turn an IF that a blank leaves undecided into zero."""
    places_in_fact: int | None = None
    """Where the fact has fewer than the kind, so that a product's places fit in a decimal."""
    last_in_fact: bool = False
    is_load: bool = False
    """Whether the report prints it as negative, where a user's own sheet may well have it as positive."""
    is_printed: bool = True
    """If not, it is a day or an hour that the section's `timing` gives."""
    is_timing: bool = False
    """Whether the section's `timing` reads it, so that it is text until then."""
    of_hour: tuple[str, str] | None = None
    """In a wide report, the label that all the hours' columns share, and this one's hour ending."""

    def __post_init__(self) -> None:
        if not self.name:
            object.__setattr__(self, "name", sql_name(self.label))

    @property
    def places(self) -> "Column":
        words = f"The decimal places to which {self.label} is printed."
        return Column(f"{self.name}_places", INTEGER, words, f"{self.name}_places")

    @property
    def or_zero(self) -> "Column":
        """The fact's column for `value_or_zero`."""
        words = "Zero in place of a blank. NULL where its condition tests a blank."
        return replace(self, name=f"{self.name}__or_zero", description=words)

    @property
    def in_fact(self) -> "Column":
        """With its type in the fact. DuckDB multiplies decimals of up to 18 digits in 18 digits, and overflows."""
        kind = self.kind
        if kind.type != "decimal":
            return self
        scale = kind.scale if self.places_in_fact is None else self.places_in_fact
        # Rounding can carry into one more digit.
        digits = kind.precision - kind.scale + scale + (1 if scale < kind.scale else 0)
        return replace(self, kind=replace(kind, scale=scale, precision=max(digits, PRECISION + 1)))

    def as_required(self) -> Self:
        return replace(self, required=True)


PRICES = "prices"
"""What a formula puts before "!" to name a public price."""
REPORT, REFERENCE = "report", "reference"
"""What a formula puts before "!", in place of a section, to name one of the next three."""
LOSS_FACTOR = Column(
    "Pool Distribution Loss Factor", replace(FRACTION, has_places=False), name="loss_factor", places_in_fact=9
)
OPERATING_DAY = Column("Report's Operating Day", DATE, name="operating_date")
LAYOUT = Column("Report's Layout", TEXT, name="layout")


def find(label: str, columns: Iterable[Column]) -> Column:
    by_label = {column.label: column for column in columns}
    if found := next((column for column in by_label.values() if fold(column.label) == fold(label)), None):
        return found
    raise FormulaError(f'There is no column "{label}". {suggestion(label, by_label)}')


@dataclass(frozen=True)
class LineItem:
    """An amount in the customer's dollars, which is quantity × rate × share where those are known."""

    amount: Column
    name: Node
    sign: int = 1
    """-1 where the report prints a charge as positive."""
    quantity: Node | None = None
    rate: Node | None = None
    """With the sign that the report prints."""
    share: Column | None = None
    is_estimate: bool = False
    """Whether quantity × rate only comes near the amount."""
    of_record: "LineOfRecord | None" = None
    """Where another report counts these dollars."""


@dataclass(frozen=True)
class LineOfRecord:
    report: str
    line_item: str
    has_hours: bool
    has_entities: bool


@dataclass(frozen=True)
class Watch:
    """A load or an output whose history the watchlist follows."""

    column: Column
    price: Node | None


@dataclass(frozen=True)
class AssetPlacing:
    """How a flow finds the location of an asset, whose own row may name only a metering domain."""

    location: tuple[str, str]
    """The label of the location here, and in the asset's row."""
    else_only: Node | None
    """A condition on this section's rows. If one location alone meets it, that is the last resort."""


@dataclass(frozen=True)
class Flow:
    """A difference in another report's figure is the same difference in one of ours."""

    source: Cell
    label: str
    """Of our figure: a printed column, or the linked column that a rule reads."""
    sign: int = 1
    placing: AssetPlacing | None = None


@dataclass(frozen=True)
class Outflow:
    """A column whose differences flow to other reports."""

    label: str
    needed_in: str | None = None
    """The report without which a case's dollars are far from whole."""
    is_by_asset: bool = False


@dataclass(frozen=True)
class Interval:
    """The part of its hour that a row is for."""

    minutes: int
    time: Column
    """Has a time of day, such as 14:05. Only its minutes count, because the hour ending says which hour."""
    time_is_end: bool


@dataclass(frozen=True)
class Timing:
    """Where a row's day and hour come from, if one cell may have both, as 10/01/2026 01 has."""

    column: str | None
    """None for a row with no hour. If it has no date either, it is for the period of the file's heading."""
    form: Literal["day", "hour", "end", "start", "start_in_utc"]
    in_gmt: str | None = None
    """The column that has the same time in GMT."""


@dataclass(frozen=True, eq=False)
class Section:
    name: str
    title: str
    grain: str
    """What one row is, to follow "One row for each"."""
    columns: tuple[Column, ...]
    key: tuple[str, ...] = ()
    """Every column that says when, which and whose."""
    entity_id: str | None = None
    """The column that numbers the asset, transaction, location or ARR that a row is about."""
    entity_names: tuple[str, ...] = ()
    by_subaccount: bool = False
    """Whether the section only splits another section's dollars."""
    optional: bool = False
    """Whether the report once had no such section."""
    interval: Interval | None = None
    """None where a row is for a whole hour, or has no time."""
    derived: tuple[Column, ...] = ()
    line_items: tuple[LineItem, ...] = ()
    rules: tuple[Rule, ...] = ()
    watched: tuple[Watch, ...] = ()
    linked: tuple[Column, ...] = ()
    """The public prices and other reports' figures that its rules read. They are not in the fact."""
    flows: tuple[Flow, ...] = ()
    outflows: tuple[Outflow, ...] = ()
    timing: Timing | None = None
    location: str | None = None
    """The column that says where its public prices are."""

    @cached_property
    def printed(self) -> tuple[Column, ...]:
        return tuple(column for column in self.columns if column.is_printed)

    @cached_property
    def by_header(self) -> Mapping[str, Column]:
        return {fold(text): column for column in self.printed for text in (column.label, *column.aliases)}

    @cached_property
    def by_hour(self) -> Mapping[str, Mapping[str, Column]]:
        """A wide report's columns, by the label that they share and their hour ending."""
        spread: dict[str, dict[str, Column]] = {}
        for column in self.columns:
            if column.of_hour:
                spread.setdefault(column.of_hour[0], {})[column.of_hour[1]] = column
        return spread

    @cached_property
    def by_name(self) -> Mapping[str, Column]:
        return {column.name: column for column in self.columns}

    @cached_property
    def by_label(self) -> Mapping[str, Column]:
        """All that a checked formula may name."""
        return {column.label: column for column in (OPERATING_DAY, LAYOUT, *self.columns, *self.derived, *self.linked)}

    @cached_property
    def summed_cells(self) -> tuple[Cell, ...]:
        """The columns of other sections that this one adds up."""
        return tuple(
            column.value for column in self.derived if isinstance(column.value, Cell) and column.value.is_summed
        )

    @cached_property
    def stored_columns(self) -> tuple[Column, ...]:
        return (*self.columns, *(column.places for column in self.columns if column.kind.has_places))

    @cached_property
    def vital_columns(self) -> frozenset[str]:
        """The names of those without which a row has no identity, or its dollars would be lost."""
        required = (column.name for column in self.columns if column.required)
        return frozenset([*self.key, *required, *(item.amount.name for item in self.line_items)])

    def column(self, header: str) -> Column | None:
        return self.by_header.get(fold(header)) or self.by_header.get(fold(without_lettering(header)))

    def columns_in(self, layout: str) -> list[Column]:
        return [column for column in self.printed if not column.layouts or layout in column.layouts]


@dataclass(frozen=True, eq=False)
class Report:
    code: str
    market: Market
    title: str
    """As the file's first line gives it."""
    cadence: Literal["daily", "monthly", "none"]
    sections: tuple[Section, ...] = field(repr=False)
    layouts: tuple[str, ...] = (ONLY_LAYOUT,)
    last_date: date | None = None
    """The last settlement date of a retired report."""
    download_name: str | None = None
    """What PJM calls the report in a download's name."""
    basis: Basis = "user"
    is_strict: bool = False
    """Whether a file that does not fit is rejected. If not, whatever does not fit lands unchecked."""
    detail_of: str | None = None
    """The code of the report that counts its dollars."""
    invoice_lines: tuple[tuple[str, str | None], ...] = ()
    """Each line of an invoice that it supports, with a line item. None stands for all of them."""
    invoice_line_holds_more: bool = False
    invoice_line_may_pay_less: bool = False
    reads: tuple[str, ...] = ()
    """The codes of the reports that links into this one name."""
    description: str = field(default="", repr=False, compare=False)
    """For a person. No calculation depends on it."""

    @property
    def slug(self) -> str:
        return self.code.lower()

    @property
    def iso(self) -> str:
        return self.market.code

    @property
    def versions_by_day(self) -> bool:
        """A file of prices and a bill are no versions of a customer's days."""
        return self.market.versions_by_day and "customer_id" in self.sections[0].by_name

    @property
    def rules(self) -> list[Rule]:
        return [rule for section in self.sections for rule in section.rules]

    @property
    def has_line_items(self) -> bool:
        """Whether any dollars count under this report."""
        return not self.detail_of and any(section.line_items for section in self.sections)

    @property
    def reads_prices(self) -> bool:
        values = (column.value for section in self.sections for column in section.linked)
        return any(isinstance(value, Cell) and value.section == PRICES for value in values)

    def section(self, name: str) -> Section:
        return next(section for section in self.sections if section.name == name)

    def reading(self) -> Iterator[object]:
        """All that decides how a file is read. Rules and descriptions do not."""
        yield self.code, self.iso, self.title, self.cadence, self.layouts, self.download_name, self.is_strict
        for section in self.sections:
            yield section.name, section.title, section.key, section.entity_id, section.optional, section.timing
            yield None if self.is_strict else (section.by_subaccount, [item.amount.name for item in section.line_items])
            for column in section.columns:
                as_read = replace(column, description="", rounding=None, blank_is_zero=False, second_name=None)
                yield replace(as_read, places_in_fact=None, last_in_fact=False, is_load=False)

    def aiming(self) -> Iterator[object]:
        """All else that decides which sections an own record speaks of."""
        for section in self.sections:
            yield section.by_subaccount, [item.amount.name for item in section.line_items], section.summed_cells


@dataclass(frozen=True, eq=False)
class Catalog:
    reports: Mapping[str, Report]
    """By code."""
    rules_off: frozenset[str] = frozenset()

    @cached_property
    def sections(self) -> Mapping[str, Section]:
        return {section.name: section for report in self.reports.values() for section in report.sections}

    @cached_property
    def families(self) -> Mapping[str, str]:
        """For each linked report, the first code among all that links join it to. A family's day is worked as one."""
        groups: list[set[str]] = []
        for report in self.reports.values():
            if others := {*report.reads, report.detail_of or ""} & self.reports.keys():
                joined = {report.code, *others}
                touched = [group for group in groups if group & joined]
                groups = [group for group in groups if group not in touched] + [joined.union(*touched)]
        return {code: min(group) for group in groups for code in sorted(group)}

    @property
    def rule_names(self) -> list[str]:
        """Whether or not they are switched off."""
        return [rule.name for rule in (*CORE_RULES, *(own for report in self.reports.values() for own in report.rules))]

    def read_by(self, reader: ReaderName) -> list[Report]:
        return [report for report in self.reports.values() if reader in report.market.readers]

    @property
    def downloads(self) -> list[Report]:
        """The reports whose files are overlapping downloads."""
        return [report for report in self.reports.values() if report.versions_by_day]
