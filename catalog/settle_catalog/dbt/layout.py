"""SQL and Jinja laid out as a person would write them."""

import re
import textwrap
from collections.abc import Iterable, Mapping
from itertools import groupby
from typing import NamedTuple

from settle_catalog.formula.sql import Sql
from settle_catalog.model import Column
from settle_catalog.quoting import argument_pieces, identifier, in_jinja, jinja_string

Files = dict[str, str]

_LINE = 120
_WIDTH = 111
"""Leaves room for the indentation of a CTE's select list."""
_INDENT = "    "
_QUOTED = r"""\{\{.*?\}\}|'[^']*'|"[^"]*\""""
_WORD = re.compile(rf"(?:{_QUOTED}|decimal\(\d+, |\S)+")
_BARE_NAME = re.compile(r"[\w.]+")
_BREAKS_BEFORE = ("and", "or", "||", "+", "-", "*", "/", "then", "from", "where")


def indented(text: str) -> str:
    return textwrap.indent(text, _INDENT, lambda line: line != "\n")


def _words(sql: str) -> list[str]:
    """A short case of one branch counts as a word, so that it is not broken."""
    words: list[str] = []
    starts: list[int] = []
    for word in _WORD.findall(sql):
        words.append(word)
        if word == "case" or word.endswith("(case"):
            starts.append(len(words) - 1)
        elif word.rstrip("),") == "end" and starts:
            case = words[(start := starts.pop()) :]
            if case.count("when") == 1 and len(text := " ".join(case)) <= _WIDTH - 4 * len(_INDENT):
                words[start:] = [text]
    return words


def wrapped(sql: str) -> str:
    """A long expression has a line for each branch of a case, and is otherwise broken before its operators."""
    if len(sql) <= _WIDTH or "\n" in sql:
        return sql
    pieces: list[tuple[int, bool, str]] = []
    depth = 0
    words = _words(sql)
    for place, word in enumerate(words):
        bare = word.rstrip("),")
        depth -= bare == "end"
        is_branch = bare in ("when", "else", "end")
        is_alias = word == "as" and place == len(words) - 2
        if not pieces or is_branch or word in _BREAKS_BEFORE or is_alias or pieces[-1][2].endswith(","):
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
    return "".join(f"-- {in_jinja(line)}{' .' if line.endswith(chr(92)) else ''}\n" for line in lines)


def named(sql: str, name: str) -> str:
    return sql if name in (sql, sql.rpartition(".")[2]) else f"{sql} as {name}"


def filled(items: list[str], separator: str = ",", width: int = _WIDTH - len(_INDENT)) -> str:
    """As many to a line as fit. An item of several lines starts a line, and ends one."""
    lines = items[:1]
    for item in items[1:]:
        lines[-1] += separator
        if "\n" in item or "\n" in lines[-1] or len(lines[-1]) + len(item) >= width:
            lines.append(item)
        else:
            lines[-1] += f" {item}"
    return "\n".join(lines)


def select_list(items: Iterable[str]) -> str:
    """Columns that are only passed on share lines. Each expression has its own."""
    runs = groupby(items, key=lambda item: bool(_BARE_NAME.fullmatch(item)))
    return ",\n".join(filled(list(run)) if is_bare else ",\n".join(map(wrapped, run)) for is_bare, run in runs)


def select(items: Iterable[str] | Mapping[str, str], *clauses: str | None) -> str:
    """A mapping gives each column's SQL by its name."""
    listed = [named(sql, name) for name, sql in items.items()] if isinstance(items, Mapping) else list(items)
    columns = select_list(listed)
    is_short = "\n" not in columns and len(columns) <= _WIDTH - len("select")
    head = f"select {columns}" if is_short else f"select\n{indented(columns)}"
    return "\n".join([head, *map(wrapped, filter(None, clauses))])


def with_ctes(ctes: Mapping[str, str], last: str) -> str:
    defined = ",\n\n".join(f"{name} as (\n{indented(sql)}\n)" for name, sql in ctes.items())
    return f"with {defined}\n\n{last}\n"


def union(selects: Iterable[str]) -> str:
    return "\nunion all\n".join(selects)


def ref(model: str) -> str:
    return f"{{{{ ref('{model}') }}}}"


def join(kind: str, table: str, alias: str, on: str) -> str:
    return f"{kind} join {named(table, alias)}\n{indented(wrapped(f'on {on}'))}"


def joined_on(left: str, right: str, columns: Iterable[Column]) -> str:
    """The same version, and the same values. A blank in a key equals a blank."""
    tests = [f"{left}.version_id = {right}.version_id"]
    for column in columns:
        name = identifier(column.name)
        tests.append(f"{left}.{name} {'=' if column.required else 'is not distinct from'} {right}.{name}")
    return " and ".join(tests)


class Jinja(str):
    """An expression, such as a variable's name, where other strings are text."""


class MacroCall(NamedTuple):
    macro: str
    arguments: list[tuple[str, object]]
    """Each after its keyword and "=", if it has one."""


STALE = Jinja("stale")
SET_STALE = "{%- set stale = is_stale('version_id') %}\n"
"""`is_stale` queries the warehouse, so a model calls it once."""


def _listed(brackets: str, entries: list[tuple[str, object]], width: int, used: int) -> str:
    """Each value after its prefix, in the layout that takes the fewest lines."""
    inner = width - len(_INDENT)
    items = [prefix + as_jinja(value, inner, len(prefix)) for prefix, value in entries]
    flat = ", ".join(items)
    if used + len(flat) + 3 <= width and "\n" not in flat:
        return f"{brackets[0]}{flat}{brackets[1]}"
    is_table = all(isinstance(value, Mapping | list) for _, value in entries)
    listed = ",\n".join(items) if is_table else filled(items, width=inner - 1)
    layouts = [f"{brackets[0]}\n{indented(listed)},\n{brackets[1]}"]
    if entries and not is_table and isinstance(last := entries[-1][1], Mapping | list):
        # The last value may open on the first line.
        head = ", ".join([*items[:-1], entries[-1][0]])
        if "\n" not in head and used + len(head) + 2 <= width:
            layouts.append(f"{brackets[0]}{head}{as_jinja(last, width, used + len(head) + 2)}{brackets[1]}")
    return min(layouts, key=lambda layout: layout.count("\n"))


def as_jinja(value: object, width: int = _LINE - len(_INDENT), used: int = 0) -> str:
    """A Jinja expression that starts `used` characters into a line. A mapping's entries that are None are left out."""
    match value:
        case Jinja():
            return value
        case Sql():
            pieces = argument_pieces(value.text, width - used - 6)
            return filled(pieces, " ~", width - used - 2)
        case str():
            return jinja_string(value)
        case MacroCall(macro, arguments):
            return macro + _listed("()", arguments, width, used + len(macro))
        case Mapping():
            entries = [(f"{jinja_string(key)}: ", item) for key, item in value.items() if item is not None]
            return _listed("{}", entries, width, used)
        case list() | tuple():
            return _listed("[]", [("", item) for item in value], width, used)
        case bool() | int():
            return str(value).lower()
    raise AssertionError(f"Jinja has no way to say {value!r}.")


def expression(macro: str, *arguments: object, **options: object) -> MacroCall:
    """The options that are None are left out."""
    given = [(f"{name}=", value) for name, value in options.items() if value is not None]
    return MacroCall(macro, [*(("", value) for value in arguments), *given])


def call(macro: str, *arguments: object, **options: object) -> str:
    return f"{{{{ {as_jinja(expression(macro, *arguments, **options), used=len('{{  }}') - 1)} }}}}"


def set_variable(name: str, value: object) -> str:
    return f"{{%- set {name} = {as_jinja(value, _LINE, len(f'{{%- set {name} = %}}'))} %}}\n"


class Described(NamedTuple):
    name: str
    data_type: str
    description: str


def described(column: Column, name: str | None = None) -> Described:
    is_our_own = column.label == column.name and column.description
    words = column.description if is_our_own else f"{column.label}. {column.description}".strip()
    return Described(name or column.name, column.kind.sql_type, in_jinja(words))
