"""The keys of a report file. `make generate` writes report.schema.json from these, docstrings included."""

import re
from collections.abc import Callable, Iterable
from datetime import date
from typing import Annotated, Any, Literal, get_args

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, WithJsonSchema, model_validator

from settle_catalog import rules
from settle_catalog.files.mistakes import WrongKey
from settle_catalog.kinds import KINDS
from settle_catalog.markets import DEFAULT_MARKET, MARKETS, Market
from settle_catalog.spelling import LONGEST_LABEL, fold, suggestion

_MINUTES = ("1", "5", "10", "15", "20", "30")


def _one_of(noun: str, choices: Iterable[str]) -> BeforeValidator:
    def check(value: object) -> object:
        if value not in tuple(choices):
            raise ValueError(f'"{value or ""}" is no {noun}. {suggestion(str(value), choices)}')
        return value

    return BeforeValidator(check)


def _short_for(key: str, model: Any, short: Any = str) -> BeforeValidator:
    """Text alone stands for this one key."""
    return BeforeValidator(
        lambda value: value if isinstance(value, dict) else {key: value}, json_schema_input_type=short | model
    )


def _switch_or(key: str) -> Callable[[object], object]:
    """A yes stands for no keys, a no for nothing, and other text for this one key."""

    def expanded(value: object) -> object:
        if isinstance(value, dict):
            return value
        if (word := str(value).lower()) in ("false", "no", "n", "off", "0", "none", "null", "~"):
            return None
        return {} if word in ("true", "yes", "y", "on", "1") else {key: value}

    return expanded


def _name(text: str) -> str:
    if not re.fullmatch("[a-z][a-z0-9_]{0,79}", text):
        raise ValueError(f'"{text}" is to be a name in SQL: up to 80 small letters, digits and _, with a letter first.')
    return text


def _label(text: str) -> str:
    if len(text) > LONGEST_LABEL or not text.replace("\N{NO-BREAK SPACE}", " ").isprintable() or not fold(text):
        raise ValueError(f"A label is one line of up to {LONGEST_LABEL} characters, with a letter or digit in it.")
    return text


def _prose(text: str) -> str:
    if not (joined := " ".join(text.split())).isprintable():
        raise ValueError("The text holds a control character.")
    return joined


Name = Annotated[str, AfterValidator(_name)]
Label = Annotated[str, AfterValidator(_label)]
Value = Annotated[Label, WithJsonSchema({"type": ["string", "number", "boolean"]})]
Prose = Annotated[str, AfterValidator(_prose)]
Formula = Annotated[str, WithJsonSchema({"type": "string", "pattern": "^="})]
Rounding = Annotated[str, WithJsonSchema({"type": ["string", "number"]})]
KindName = Annotated[str, _one_of("kind of column", KINDS), WithJsonSchema({"enum": list(KINDS)})]
MarketCode = Annotated[str, _one_of("ISO", MARKETS), WithJsonSchema({"enum": list(MARKETS), "type": "string"})]
Basis = Annotated[rules.Basis, _one_of("basis", get_args(rules.Basis))]


class _Keys(BaseModel):
    model_config = ConfigDict(extra="forbid", use_attribute_docstrings=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _refuse_wrong_keys(cls, given: object) -> object:
        for key, value in given.items() if isinstance(given, dict) else ():
            if key not in cls.model_fields:
                raise WrongKey(key, f'There is no key "{key}" here. {suggestion(key, cls.model_fields)}')
            if value is None:
                # Taken for "not given", an unfinished line item would leave its dollars out in silence.
                raise WrongKey(key, f'"{key}" has no value.')
        return given


class LineItemKeys(_Keys):
    name: Prose | None = None
    """Text, or a formula that gives it. The column's label if left out."""
    sign: Annotated[int, _one_of("sign", ("1", "-1")), WithJsonSchema({"enum": [1, -1]})] = 1
    """-1 where the report prints a charge as positive."""
    quantity: Formula | None = None
    """With `rate`, what a resettlement is explained by. Both are taken from the column's formula if left out."""
    rate: Formula | None = None
    """Dollars for each unit of the quantity, with the sign that the report prints."""
    share: Label | None = None
    """The column that holds the ownership share."""
    estimate: bool = False
    """Whether quantity × rate only comes near the amount, so that dollars worked from them are an estimate."""


class WatchKeys(_Keys):
    price: Formula | None = None
    """What one MWh is worth. The customer's real-time price of that day if left out."""


class ColumnKeys(_Keys):
    kind: KindName
    description: Prose = ""
    name: Name | None = None
    """In SQL. Made from the label if left out."""
    aliases: list[Label] = []
    """Other spellings of the header."""
    required: bool = False
    """Whether a file with a blank cell does not fit."""
    optional: bool = False
    """Whether the header may lack the column."""
    values: list[Value] = []
    """The coded values. A file with any other does not fit."""
    other_values: bool = False
    """Whether another value is a finding instead."""
    layouts: list[Name] = []
    """The layouts that have the column, if not all."""
    rounding: Rounding | None = None
    """How far a printed figure may be off, if not as its kind says: a number or a formula."""
    blank_is_zero: bool = False
    """Whether formulas take a blank for zero, and not for a missing input."""
    formula: Formula | None = None
    """What the column must equal, such as =[Load] * [Price]."""
    unless: Formula | None = None
    """A condition for the rows in which the formula is not checkable."""
    either_sign: bool = False
    """Whether the formula gives only the size."""
    rule: Name | None = None
    """The end of the rule's name. The column's name if left out."""
    rule_kind: Annotated[Literal["formula", "consistency"], _one_of("rule_kind", ("formula", "consistency"))] = (
        "formula"
    )
    basis: Basis | None = None
    places_in_fact: Annotated[int, Field(ge=0)] | None = None
    """Rounds the figure in the fact, so that a product with it fits in SQL's 38 digits."""
    last_in_fact: bool = False
    """Whether the fact has it last, so that adding the column moves no other."""
    line_item: Annotated[LineItemKeys | None, BeforeValidator(_switch_or("name"), str | bool | LineItemKeys)] = None
    """Counts the column in the customer's dollars: under this name, or with `true` under its label."""
    public_price: Formula | None = None
    """The public price that the column must equal, such as =prices![Day-Ahead LMP]."""
    is_load: bool = False
    """Whether it is a load, which the report prints as negative."""
    watch: Annotated[WatchKeys | None, BeforeValidator(_switch_or("price"), str | bool | WatchKeys)] = None
    """Puts the column's unusual days on the watchlist."""
    by_hour: Label | None = None
    """In a wide report, what the header of each hour's column starts with, such as EPT HE."""


class DerivedKeys(_Keys):
    value: Formula
    """Picks a value: another section's column, a reference value, a constant, or an IF among them."""
    kind: KindName | None = None
    """That of the column that it picks, if left out."""
    description: Prose = ""
    name: Name | None = None
    blank_is_zero: bool = False
    last_in_fact: bool = False


class SummedKeys(_Keys):
    column: Label
    theirs: Label | None = None
    """The subaccounts' column, where it has another label."""
    either_sign: bool = False
    where: Formula | None = None
    """A condition on the report's layout or day."""
    unless: Formula | None = None
    """A condition for the customer's rows in which the sum is not checkable."""
    rounded_in_parts: bool = False
    """Whether each row carries the rounding of every column in this one's formula."""


class RollupKeys(_Keys):
    of: Name
    """The section by subaccount."""
    columns: Annotated[list[Annotated[SummedKeys, _short_for("column", SummedKeys)]], Field(min_length=1)]


class AgreedKeys(_Keys):
    column: Label
    per: Label | None = None
    """A column for each of whose values it may differ."""


class AgreeKeys(_Keys):
    columns: Annotated[list[Annotated[AgreedKeys, _short_for("column", AgreedKeys)]], Field(min_length=1)]
    also_in: list[Name] = []
    """The other sections that repeat them."""


class RetiredKeys(_Keys):
    column: Label
    where: Formula | None = None
    """In place of the rule's."""


class BlankKeys(_Keys):
    columns: Annotated[list[Annotated[RetiredKeys, _short_for("column", RetiredKeys)]], Field(min_length=1)]
    where: Formula | None = None


class RuleKeys(_Keys):
    rollup: RollupKeys | None = None
    """The subaccounts sum to this section's row."""
    agree: AgreeKeys | None = None
    """An hour has one value, wherever the file repeats it."""
    blank: BlankKeys | None = None
    """Retired columns are blank."""
    every_hour: bool = False
    """The section has every hour of its day or month, or no rows."""
    basis: Basis | None = None


class IntervalKeys(_Keys):
    minutes: Annotated[int, _one_of("length of interval", _MINUTES), WithJsonSchema({"enum": list(map(int, _MINUTES))})]
    start: Label | None = None
    """The column with the time of day at which the interval starts, such as 14:00."""
    end: Label | None = None
    """In place of `start`, the column with the time at which it ends, such as 14:05."""


class SectionKeys(_Keys):
    title: Label | None = None
    """What messages call the section."""
    grain: Prose | None = None
    """What one row is, to follow "One row for each"."""
    key: list[Label] = []
    """Every column that says when, which and whose. Without one, a row is known by its place."""
    entity: list[Label] | None = None
    """The ID of what a row is about, then the columns that name it. The key's first integer if left out."""
    by_subaccount: bool = False
    """Whether the section only splits another section's dollars."""
    optional: bool = False
    """Whether a file may lack the section."""
    interval: IntervalKeys | None = None
    """Where a row is for a part of its hour."""
    rule_prefix: Name | None = None
    """The start of its rules' names. The section's name if left out."""
    columns: Annotated[
        dict[Label, Annotated[ColumnKeys, _short_for("kind", ColumnKeys, KindName)]],
        Field(min_length=1, max_length=500),
    ]
    """By their labels in the file's header."""
    derived: dict[Label, Annotated[DerivedKeys, _short_for("value", DerivedKeys)]] = {}
    """Columns that the fact gains, and formulas may name."""
    rules: dict[Name, RuleKeys] = {}
    """By the end of their names."""


class ByAssetKeys(_Keys):
    else_only: Formula | None = None
    """A condition on the column's rows. An asset with no other location is at the only one that meets it."""


class LinkKeys(_Keys):
    column: str
    """The column that the link leads to, such as example_hourly![Load]. It may be in any report."""
    rule: Formula | None = None
    """What the column must equal, from another report of the same customer and day."""
    flow: Formula | None = None
    """In place of `rule`, the sums of another report whose differences the column takes over."""
    unless: Formula | None = None
    """A condition for the rows in which the rule is not checkable."""
    by_asset: Annotated[ByAssetKeys | None, BeforeValidator(_switch_or("else_only"), str | bool | ByAssetKeys)] = None
    """Whether the flow's rows are assets, whose locations inputs/assets.csv may give."""
    basis: Basis | None = None


class ReportFile(_Keys):
    """All that is particular to one settlement report."""

    code: str
    """As the ISO's name for a file begins, such as SD_EXAMPLE. A PJM report's starts with PJM_."""
    title: Label
    """As the file's first line gives it."""
    description: Prose = ""
    cadence: Annotated[Literal["daily", "monthly", "none"], _one_of("cadence", ("daily", "monthly", "none"))]
    iso: MarketCode = DEFAULT_MARKET.code
    basis: Basis = "user"
    """What its rules rest on, unless one says otherwise."""
    strict: bool = False
    """Whether a file that does not fit is rejected. If not, whatever does not fit lands unchecked."""
    layouts: list[Name] = []
    """The oldest first. A file's layout is known by its columns."""
    last_date: date | None = None
    """The last settlement date of a retired report."""
    download_name: Label | None = None
    """What PJM calls the report in a download's name."""
    sections: Annotated[dict[Name, SectionKeys], Field(min_length=1, max_length=200)]
    detail_of: str | None = None
    """The code of the report that counts the same dollars. This one's line items are then in no total."""
    invoice_line: Value | dict[Label, list[Label]] | None = None
    """The ISO's name or number for the invoice's line that has these dollars. For several, each one's line items."""
    invoice_line_holds_more: bool = False
    """Whether that line also has dollars from a report that settle lacks, so that it is expected to differ."""
    invoice_line_may_pay_less: bool = False
    """Whether the report gives a target, which that line may pay only in part."""
    links: Annotated[dict[Name, LinkKeys], Field(max_length=200)] = {}
    """Rules and flows between reports. A rule has the link's name."""

    @property
    def market(self) -> Market:
        return MARKETS[self.iso]
