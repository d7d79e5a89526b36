"""SQL and YAML laid out as a person would write them."""

import re
import textwrap
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any

import yaml

from settle_catalog.model import Column
from settle_catalog.quoting import identifier, in_jinja

Files = dict[str, str]

_WIDTH = 108
"""Leaves room for the indentation of a CTE's select list."""
_INDENT = "    "
_WORD = re.compile(r"""(?:\{\{.*?\}\}|'[^']*'|"[^"]*"|decimal\(\d+, |\S)+""")
_BREAKS_BEFORE = ("and", "or", "||", "+", "-", "*", "/", "then", "from", "where")


def indented(text: str) -> str:
    return textwrap.indent(text, _INDENT, lambda line: line != "\n")


def wrapped(sql: str) -> str:
    """A long expression has a line for each branch of a case, and is otherwise broken before its operators."""
    if len(sql) <= _WIDTH or "\n" in sql:
        return sql
    pieces: list[tuple[int, bool, str]] = []
    depth = 0
    for word in _WORD.findall(sql):
        bare = word.rstrip("),")
        depth -= bare == "end"
        is_branch = bare in ("when", "else", "end")
        if not pieces or is_branch or word in _BREAKS_BEFORE or pieces[-1][2].endswith(","):
            pieces.append((depth, is_branch, word))
        else:
            pieces[-1] = (*pieces[-1][:2], f"{pieces[-1][2]} {word}")
        depth += word == "case" or word.endswith("(case")
    lines = [pieces[0][2]]
    for depth, is_branch, text in pieces[1:]:
        if is_branch or len(lines[-1]) + len(text) >= _WIDTH:
            lines.append(_INDENT * (depth + (not is_branch)) + text)
        else:
            lines[-1] += f" {text}"
    return "\n".join(lines)


def comment(text: str) -> str:
    # Spark takes a backslash at the end of a comment to continue it.
    lines = textwrap.wrap(text, _WIDTH, break_long_words=False, break_on_hyphens=False)
    return "".join(f"-- {in_jinja(line)}{' .' * line.endswith(chr(92))}\n" for line in lines)


def named(sql: str, name: str) -> str:
    return sql if name in (sql, sql.rpartition(".")[2]) else f"{sql} as {name}"


def select(items: Iterable[str] | Mapping[str, str], *clauses: str | None) -> str:
    """A mapping gives each column's SQL by its name."""
    listed = [named(sql, name) for name, sql in items.items()] if isinstance(items, Mapping) else list(items)
    columns = ",\n".join(map(wrapped, listed))
    head = f"select {columns}" if len(listed) == 1 and "\n" not in columns else f"select\n{indented(columns)}"
    return "\n".join([head, *map(wrapped, filter(None, clauses))])


def with_ctes(ctes: Mapping[str, str], last: str, inlined: Collection[str] = ()) -> str:
    defined = ",\n\n".join(
        f"{name} as {'{{ inlined() }} ' * (name in inlined)}(\n{indented(sql)}\n)" for name, sql in ctes.items()
    )
    return f"with {defined}\n\n{last}\n"


def ref(model: str) -> str:
    return f"{{{{ ref('{model}') }}}}"


def null(sql_type: str) -> str:
    return f"cast(null as {sql_type})"


def unpivoted(table: str, columns: Sequence[Column], chooser: str) -> str:
    """Each row once for each of the columns, numbered in `chooser`, so that `pick` can choose its figures."""
    rows = "".join(
        f"({number}){',' * (number < len(columns))}  {comment(column.label)}"
        for number, column in enumerate(columns, 1)
    )
    numbers = "cross join (\n" + indented(f"values\n{rows}") + f") as numbers ({chooser})"
    return select(["wide.*", f"numbers.{chooser}"], f"from {table} as wide", numbers)


def pick(chooser: str, choices: Mapping[str, str | None], sql_type: str) -> str:
    """One expression for the choices, each of which is for one value of `chooser`."""
    given = {value: sql for value, sql in choices.items() if sql}
    if not given:
        return null(sql_type)
    if len(given) == len(choices) and len(set(given.values())) == 1:
        return next(iter(given.values()))
    return f"case {chooser} {' '.join(f'when {value} then {sql}' for value, sql in given.items())} end"


def cast(sql: str | None, sql_type: str) -> str | None:
    return sql and f"cast({sql} as {sql_type})"


def joined_on(left: str, right: str, columns: Iterable[Column]) -> str:
    """The same version, and the same values. A blank in a key equals a blank."""
    tests = [f"{left}.version_id = {right}.version_id"]
    for column in columns:
        name = identifier(column.name)
        tests.append(f"{left}.{name} {'=' if column.required else 'is not distinct from'} {right}.{name}")
    return " and ".join(tests)


class _Dumper(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def ignore_aliases(self, data: Any) -> bool:
        return True


def properties(**content: object) -> str:
    return yaml.dump(content, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=110)


def model_properties(name: str, description: str, report: str | None, **meta: str) -> dict[str, Any]:
    config = {"config": {"meta": {"report": report, **meta}}} if report else {}
    return {"name": name, "description": in_jinja(description), **config}


def described(column: Column, name: str | None = None) -> dict[str, str]:
    is_our_own = column.label == column.name and column.description
    words = column.description if is_our_own else f"{column.label}. {column.description}".strip()
    return {"name": name or column.name, "description": in_jinja(words), "data_type": column.kind.sql_type}
