"""The YAML beside the rendered models: a line for each column, and a test for each rule."""

import re
import textwrap
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from itertools import groupby

import yaml

from settle_catalog.dbt.facts import Fact
from settle_catalog.dbt.layout import Described, described, filled
from settle_catalog.dbt.rows import rows_model
from settle_catalog.model import Report, Section
from settle_catalog.quoting import identifier, in_jinja
from settle_catalog.rule_list import RULES
from settle_catalog.rules import CORE_RULES, INFERRED, Rule
from settle_catalog.tables import RawTable, section_table

_WIDTH = 120
_WORDS = re.compile(r"[A-Z][\w&'()/$%.;-]*( [\w&'()/$%.;-]+)+", re.ASCII)
"""Text that needs no quotes. Knowing that saves asking PyYAML, which is slow."""
_LAST_KEY = re.compile(r"(.*,) ((?:description|config): .*)")
_DOCUMENTED_ELSEWHERE = ("rule", "kind", "basis")


def _scalar(text: str) -> str:
    text = " ".join(text.split())
    if _WORDS.fullmatch(text):
        return text
    return yaml.safe_dump([text], default_flow_style=True, allow_unicode=True, width=2**30)[1:-2]


class _Page:
    """A column that several tables have is described once, with an anchor."""

    def __init__(self, columns: Iterable[Described]) -> None:
        self._uses = Counter(columns)
        self._in_any_type = Counter((column.name, column.description) for column in self._uses.elements())
        self._anchors: dict[Described, str] = {}
        self._lines: list[str] = []

    def add(self, depth: int, line: str) -> None:
        """A long line is broken before its last key, unless that takes more lines."""
        margin = "  " * depth
        wrapper = textwrap.TextWrapper(_WIDTH, margin, f"{margin}    ", break_long_words=False, break_on_hyphens=False)
        lines = wrapper.wrap(line)
        if lines[1:] and (found := _LAST_KEY.fullmatch(line)):
            by_key = wrapper.wrap(found[1])
            wrapper.initial_indent = wrapper.subsequent_indent
            lines = min(by_key + wrapper.wrap(found[2]), lines, key=len)
        self._lines += lines

    def _column(self, column: Described) -> str:
        if column in self._anchors:
            return f"*{self._anchors[column]}"
        namesakes = [other for other in self._anchors if other.name == column.name]
        data_type = f"data_type: {_word(column.data_type)}"
        if alike := [other for other in namesakes if other.description == column.description]:
            entry, uses = f"{{<<: *{self._anchors[alike[0]]}, {data_type}}}", self._uses[column]
        else:
            # dbt needs the quotes to put a comment on the column.
            quote = ", quote: true" if identifier(column.name) != column.name else ""
            entry = f"{{name: {_word(column.name)}{quote}, {data_type}, description: {_scalar(column.description)}}}"
            uses = self._in_any_type[column.name, column.description]
        if uses < 2:
            return entry
        self._anchors[column] = f"{column.name}-{len(namesakes) + 1}" if namesakes else column.name
        return f"&{self._anchors[column]} {entry}"

    def table(self, depth: int, name: str, words: str, columns: Sequence[Described] = (), **meta: str | None) -> None:
        entries = [f"name: {name}", f"description: {_scalar(in_jinja(words))}"]
        if given := ", ".join(f"{key}: {_word(value)}" for key, value in meta.items() if value is not None):
            entries.append(f"config: {{meta: {{{given}}}}}")
        if not columns:
            return self.add(depth, f"- {{{', '.join(entries)}}}")
        self.add(depth, f"- {entries[0]}")
        for entry in entries[1:]:
            self.add(depth + 1, entry)
        self.add(depth + 1, "columns: [")
        for is_alias, run in groupby(map(self._column, columns), key=lambda entry: entry.startswith("*")):
            in_run = list(run)
            listed = filled(in_run, width=_WIDTH - 2 * depth - 6) if is_alias else ",\n".join(in_run)
            for line in f"{listed},".split("\n"):
                self.add(depth + 2, line)
        self.add(depth + 1, "]")

    def test(self, rule: Rule, *more: str) -> None:
        words = f"{rule.description} {INFERRED[rule.basis]}" if rule.basis in INFERRED else rule.description
        entries = ", ".join([f"name: {_word(rule.name)}", *more, f"description: {_scalar(in_jinja(words))}"])
        self.add(3, f"- rule_holds: {{{entries}}}")

    def sources(self, tables: Iterable[RawTable]) -> None:
        self._lines += ["sources:", "  - name: raw", "    schema: '{{ target.schema }}'", "    tables:"]
        for table in tables:
            columns = [described(column) for column in table.columns]
            self.table(3, table.name, table.description, columns, origin=table.origin, report=table.report)

    def __str__(self) -> str:
        return "\n".join(self._lines) + "\n"


def _word(text: str) -> str:
    """A name with an underscore is never one of YAML's own words, such as `no` or `null`."""
    is_plain = re.fullmatch(r"[A-Za-z]\w*_\w*|string|bigint", text, re.ASCII)
    return text if is_plain else _scalar(text)


def source_properties(tables: Collection[RawTable]) -> str:
    page = _Page(described(column) for table in tables for column in table.columns)
    page.sources(tables)
    return str(page)


def rule_properties(rules_off: Collection[str]) -> str:
    """A core rule's test is declared here, and not beside its model, because a setting can turn it off."""
    page = _Page([])
    columns = [
        Described(column.name, "string", f'{{{{ doc("{column.name}") }}}}')
        if column.name in _DOCUMENTED_ELSEWHERE
        else described(column)
        for column in RULES.columns
    ]
    page.add(0, "models:")
    page.table(1, "int_readings", "One row for each hour of each load or output that the watchlist follows.")
    page.table(1, "dim_rules", RULES.description, columns)
    if rules := [rule for rule in CORE_RULES if rule.name not in rules_off]:
        page.add(2, "data_tests:")
    for rule in rules:
        page.test(rule, f"arguments: {{audit: {rule.model}}}")
    return str(page)


def report_properties(
    report: Report, facts: Sequence[Fact], checked: Collection[Section], rules_off: Collection[str]
) -> str:
    code, tables = report.code, [section_table(report, section) for section in report.sections]
    raw_columns = (described(column) for table in tables for column in table.columns)
    page = _Page([*raw_columns, *(column for fact in facts for column in fact.descriptions)])
    page.add(0, "models:")
    for fact, table in zip(facts, tables, strict=True):
        name = fact.section.name
        page.table(1, f"stg_{name}", f"One row for each row of {table.name}.", report=code)
        if fact.section.linked:
            words = f"One row for each row of fct_{name}, beside the outside figures that its rules read."
            page.table(1, rows_model(fact.section), words, report=code)
        if fact.section in checked:
            words = f"One row for each row of fct_{name}, beside what its formulas give."
            page.table(1, f"check_{name}", words, report=code)
        page.table(1, f"fct_{name}", table.description, fact.descriptions, report=code)
        if rules := [rule for rule in fact.section.rules if rule.name not in rules_off]:
            page.add(2, "data_tests:")
        for rule in rules:
            page.test(rule)

    words = (
        f"One row for each failure of a rule of {code}, and one for each version's count of the other outcomes. "
        "Each run replaces the stale days."
    )
    page.table(1, f"audit_{report.slug}", words, report=code)
    words = f"One row for each line item of {code}, with its determinants."
    page.table(1, f"int_{report.slug}_line_items", words, report=code)
    words = f"One row for each cell of {code} and each of the user's own records that speaks of it."
    page.table(1, f"int_{report.slug}_recorded_cells", words, report=code)
    words = "The customer's dollars on each row that has a wrong cell, as each is put right."
    page.table(1, f"int_{report.slug}_shadow", words, report=code)
    page.sources(tables)
    return str(page)
