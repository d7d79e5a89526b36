"""A rule's model. Whatever the rule's shape, it has one row for each cell that is judged, and the same columns."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from settle_catalog.dbt.layout import cast, comment, null, pick, ref, select, unpivoted, with_ctes
from settle_catalog.dbt.rows import identity
from settle_catalog.formula.text import bracketed
from settle_catalog.model import Column, Report, Section
from settle_catalog.quoting import identifier, literal, macro_call
from settle_catalog.rules import Rule


@dataclass(frozen=True)
class Check:
    """How one column's cells are judged. Each text is SQL, but for `formula`."""

    column: Column
    reported: str | None = None
    expected: str | None = None
    """NULL where the row is not checkable."""
    tolerance: str | None = None
    fails: str | None = None
    """A condition, in place of the last two. NULL is not checkable."""
    applies: str | None = None
    """The rows that the check is for, if not all."""
    billed: str | None = None
    """The customer's dollars that the cell holds."""
    formula: str | None = None
    """How `expected` came about, in a spreadsheet's syntax."""
    other_formula: tuple[str, str] | None = None
    """A condition, and the formula for the rows in which it holds."""
    inputs: Mapping[str, str] = field(default_factory=dict)
    """Each as the text of a JSON value, by its label."""
    detail: str | None = None


def as_json(value: str, column: Column | None = None) -> str:
    if column and not column.kind.is_number:
        return macro_call("json_text", value)
    if column and column.places_in_fact is not None:
        value = f"cast({value} as decimal(38, {column.kind.scale}))"
    if column and column.kind.usual_scale:
        return macro_call("without_padding", value, column.kind.usual_scale)
    return f"cast({value} as string)"


def with_either_sign(check: Check) -> Check:
    assert check.reported
    label = check.column.label

    def sized(formula: str | None) -> str:
        return f"IF({bracketed(label)} < 0, -1, 1) * ABS({formula})"

    other = check.other_formula
    return replace(
        check,
        expected=f"case when {check.reported} < 0 then -1 else 1 end * abs({check.expected})",
        formula=sized(check.formula),
        other_formula=other if not other or other[1] == "0" else (other[0], sized(other[1])),
        inputs={**check.inputs, label: as_json(check.reported, check.column)},
    )


def _formula(check: Check) -> str | None:
    if not check.other_formula:
        return check.formula and literal(check.formula)
    condition, other = check.other_formula
    return f"case when {condition} then {literal(other)} else {literal(check.formula or '')} end"


def _inputs(check: Check) -> str | None:
    pairs = [
        f"{literal(', ' * bool(position) + json.dumps(label, ensure_ascii=False) + ': ')} || coalesce({sql}, 'null')"
        for position, (label, sql) in enumerate(check.inputs.items())
    ]
    return " || ".join(["'{'", *pairs, "'}'"]) if check.expected else None


class RuleModel:
    """A shape adds the CTEs that give its rows, and then calls `sql` with its checks."""

    def __init__(self, report: Report, section: Section, rule: Rule) -> None:
        self.report = report
        self.section = section
        self.ctes: dict[str, str] = {}
        self.inlined: list[str] = []
        """The CTEs that are read twice, and are too large to store."""
        self.identity = identity(section)
        self.column_name: str | None = None
        """Set where the row, and not the check, names the column."""
        self.is_new = "{{ is_stale('version_id') }}"
        self._rule = rule
        self._taken = {
            name
            for other in report.sections
            for column in (*other.columns, *other.derived)
            for name in (column.name, column.places.name)
        }
        self.number = self.fresh_name("column_number")

    def fresh_name(self, wanted: str) -> str:
        """A name for a working column, which no column of the report has."""
        while wanted in self._taken:
            wanted += "_here"
        self._taken.add(wanted)
        return identifier(wanted) if wanted[0].isdigit() else wanted

    def new_rows(self, model: str) -> str:
        return f"select * from {ref(model)}\nwhere {self.is_new}"

    def pick(self, choices: list[str | None], sql_type: str) -> str:
        return pick(self.number, {str(number): sql for number, sql in enumerate(choices, 1)}, sql_type)

    def sql(self, checks: list[Check], is_unpivoted: bool = False) -> str:
        reported, expected, tolerance, fails = map(self.fresh_name, ("reported", "expected", "tolerance", "fails"))
        compared = {
            reported: self.pick(
                [cast(check.reported, "double") if check.expected else None for check in checks], "double"
            ),
            expected: self.pick([check.expected for check in checks], "double"),
            tolerance: self.pick([check.tolerance for check in checks], "double"),
        }
        applies = self.pick([check.applies or "true" for check in checks], "boolean")
        if len(checks) > 1 and not is_unpivoted:
            self.ctes["each_cell"] = unpivoted(list(self.ctes)[-1], [check.column for check in checks], self.number)
        self.ctes["compared"] = select(
            ["*", *(f"{sql} as {name}" for name, sql in compared.items())],
            f"from {list(self.ctes)[-1]}",
            None if applies == "true" else f"where {applies}",
        )
        exceeds = f"{{{{ differs('{reported}', '{expected}', '{tolerance}') }}}}"
        verdict = self.pick([check.fails or exceeds for check in checks], "boolean")
        self.ctes["judged"] = select(["*", f"{verdict} as {fails}"], "from compared")

        def of_failure(choices: list[str | None]) -> str:
            return f"case when {fails} then {self.pick(choices, 'string')} end" if any(choices) else null("string")

        about = {name: sql for name, sql in self.identity.items() if name != "subaccount_name"}
        about["row_key"] = f"case when coalesce({fails}, true) then {about['row_key']} end"
        columns = {
            "version_id": "version_id",
            "rule": literal(self._rule.name),
            "fails": fails,
            "column_name": self.column_name or self.pick([literal(check.column.label) for check in checks], "string"),
            "source_line": "source_line",
            "operating_date": "operating_date",
            **about,
            "is_dollars": self.pick([str(check.column.kind.name == "dollars").lower() for check in checks], "boolean"),
            "reported": self.pick([cast(it.reported, "decimal(30, 9)") for it in checks], "decimal(30, 9)"),
            "expected": f"cast({expected} as double)",
            "tolerance": f"cast({tolerance} as double)",
            "billed": self.pick([check.billed for check in checks], "decimal(18, 2)"),
            "formula": of_failure(list(map(_formula, checks))),
            "inputs": of_failure(list(map(_inputs, checks))),
            "detail": of_failure([check.detail for check in checks]),
        }
        head = comment(self._rule.description) + "{{ config(materialized='ephemeral') }}\n\n"
        return head + with_ctes(self.ctes, select(columns, "from judged"), self.inlined)
