"""A fact for each section: its staged rows with their version, their place in time, and its derived columns."""

from collections.abc import Iterable

from settle_catalog.dbt.aggregates import Grouping, groupings
from settle_catalog.dbt.layout import Described, described, join, joined_on, ref, select, with_ctes
from settle_catalog.files.scope import picked_values
from settle_catalog.formula.sql import as_sql
from settle_catalog.formula.tree import Call, Cell, Negation, Node, Number, walk
from settle_catalog.model import LOSS_FACTOR, PLACE, REFERENCE, Column, Interval, Report, Section
from settle_catalog.quoting import identifier

_AFTER = {
    "layout": "staged",
    "extra_columns": "staged",
    "version_id": "staged",
    **dict.fromkeys(["settlement_number", "valid_from", "valid_to", "is_latest"], "versions"),
    "file_name": "staged",
    "source_line": "staged",
}


_SHARED_TYPES = {
    **dict.fromkeys(["iso", "report", "layout", "extra_columns", "file_name"], "string"),
    **dict.fromkeys(["file_subaccount_id", "absent_columns"], "string"),
    **dict.fromkeys(["customer_id", "version_id", "source_line", PLACE], "bigint"),
    **dict.fromkeys(["valid_from", "valid_to", "interval_start_utc"], "timestamp"),
    "operating_date": "date",
    "settlement_number": "integer",
    "interval_minutes": "integer",
    "is_latest": "boolean",
}


class Fact:
    def __init__(self, report: Report, section: Section) -> None:
        self._report = report
        self.section = section
        self._day = "staged.operating_date" if "operating_date" in section.by_name else "versions.settlement_date"
        self.columns: dict[str, str] = {}
        self.descriptions: list[Described] = []
        self._groupings = list(groupings(section.derived, report.section))
        self._add_columns()

    def _shared(self, name: str, sql: str) -> None:
        if column := self.section.by_name.get(name):
            return self._own(column, f"staged.{name}" if name != "customer_id" else sql)
        self.columns[name] = sql
        self.descriptions.append(Described(name, _SHARED_TYPES[name], f'{{{{ doc("{name}") }}}}'))

    def _own(self, column: Column, sql: str, name: str | None = None) -> None:
        self.columns[identifier(name or column.name)] = sql
        description = described(column.in_fact, name)
        is_small = column.value is not None and _is_small_integer(column.value)
        self.descriptions.append(description._replace(data_type="integer") if is_small else description)

    def _source(self, cell: Cell) -> tuple[str, Column]:
        if cell.section == REFERENCE:
            return "factors.loss_factor", LOSS_FACTOR
        section = self._report.section(cell.section) if cell.section else self.section
        column = section.by_label[cell.label]
        if not cell.section and column.name == "operating_date":
            return self._day, column
        return f"{f'in_{cell.section}' if cell.section else 'staged'}.{identifier(column.name)}", column

    def _typed_source(self, cell: Cell) -> tuple[str, Column]:
        held, column = self._source(cell)
        sql_type = column.in_fact.kind.sql_type
        return held if sql_type == column.kind.sql_type else f"cast({held} as {sql_type})", column

    def _value(self, column: Column) -> str:
        value = column.value or Cell(column.label)
        if not isinstance(value, Cell):
            return as_sql(value, self._typed_source)
        if value.over:
            return next(rows.value_of(column) for rows in self._groupings if column in rows.cells)
        return self._typed_source(value)[0]

    def _add_places(self, columns: Iterable[Column]) -> None:
        for column in columns:
            if column.kind.has_places:
                held, original = self._source(column.value if isinstance(column.value, Cell) else Cell(column.label))
                self._own(column.places, f"{held.partition('.')[0]}.{identifier(original.places.name)}")

    def _add_columns(self) -> None:
        section = self.section
        for name in ("iso", "report", "customer_id"):
            self._shared(name, f"versions.{name}")
        self._shared("operating_date", self._day)
        if "hour_ending" in section.by_name:
            self._shared("interval_start_utc", _interval_start(section.interval))
        declared = (*section.columns, *section.derived)
        last = [column for column in declared if column.last_in_fact and column.name not in self.columns]
        for column in section.columns:
            if column.name not in ("customer_id", "operating_date") and column not in last:
                self._own(column, self._value(column))
        for name, table in _AFTER.items():
            self._shared(name, f"{table}.{name}")
        for column in section.derived:
            if column not in last:
                self._own(column, self._value(column))
        self._add_places(column for column in declared if column not in last)
        for column in section.columns:
            if column.second_name:
                self._own(column, f"staged.{column.name}", column.second_name)
        if not section.key:
            self._shared(PLACE, f"staged.{PLACE}")
        if not self._report.is_strict:
            self._shared("absent_columns", "versions.absent_columns")
        self._shared("file_subaccount_id", "versions.subaccount_id")
        for column in section.derived:
            if column.value_or_zero:
                self._own(column.or_zero, as_sql(column.value_or_zero, self._typed_source))
        for column in last:
            self._own(column, self._value(column))
            self._add_places([column])
        if "hour_ending" in section.by_name:
            self._shared("interval_minutes", str(section.interval.minutes if section.interval else 60))

    def _joins(self) -> list[str]:
        section = self.section
        joins = [f"inner join {ref('dim_versions')} as versions on staged.version_id = versions.version_id"]
        if hour := section.by_name.get("hour_ending"):
            on = f"{self._day} = hours.operating_date and staged.hour_ending = hours.hour_ending"
            joins.append(join("inner" if hour.required else "left", ref("dim_hours"), "hours", on))
        nodes = (node for column in section.derived if column.value for node in walk(column.value))
        cells = [node for node in nodes if isinstance(node, Cell)]
        for name in dict.fromkeys(filter(None, (cell.section for cell in cells if not cell.over))):
            if name == REFERENCE:
                joins.append(join("inner", ref("dim_loss_factors"), "factors", f"{self._day} = factors.operating_date"))
                continue
            other, table = self._report.section(name), ref(f"stg_{name}")
            if not other.key:
                # Only a section of one row has a figure for every row here.
                table = f"(select * from {table} qualify count(*) over (partition by version_id) = 1)"
            on = joined_on("staged", f"in_{name}", map(other.by_name.__getitem__, other.key))
            joins.append(join("left", table, f"in_{name}", on))
        return joins + [
            join("left", rows.name, rows.name, rows.joined_to(section, "staged")) for rows in self._groupings
        ]

    def sql(self) -> str:
        rows = select(self.columns, f"from {ref(f'stg_{self.section.name}')} as staged", *self._joins())
        sums = {grouping.name: _grouped(grouping) for grouping in self._groupings}
        return with_ctes(sums, rows) if sums else f"{rows}\n"


def _grouped(rows: Grouping) -> str:
    key = ["version_id", *rows.keys]
    listed = {part: part for part in key} | rows.aggregates
    return select(listed, f"from {ref(f'stg_{rows.other.name}')}", rows.where, f"group by {', '.join(key)}")


def _is_small_integer(value: Node) -> bool:
    """Both engines give 32 bits to an auction's round, and to a whole number that is written out and fits."""
    return all(
        node.function == "AUCTION_ROUND"
        if isinstance(node, Call)
        else isinstance(node, Number) and f"{node.value:f}".isdecimal() and node.value < 2**31
        for node in (picked.operand if isinstance(picked, Negation) else picked for picked in picked_values(value))
    )


def _interval_start(interval: Interval | None) -> str:
    """Counted from the hour's own start, so that a clock change needs no care here. NULL if the cell has no time."""
    if not interval:
        return "hours.interval_start_utc"
    text = f"cast(staged.{identifier(interval.time.name)} as string)"
    minute = f"cast(nullif(regexp_extract({text}, '[0-9]:([0-5][0-9])', 1), '') as int)"
    if interval.time_is_end:
        minute = f"({minute} + {60 - interval.minutes}) % 60"
    return f"hours.interval_start_utc\n+ {minute}\n* interval '1' minute"


def fact_types(report: Report, section: Section) -> dict[str, str]:
    """The SQL type of each column of the section's fact, in order."""
    return {column.name: column.data_type for column in Fact(report, section).descriptions}
