"""Refuses a query that would reach beyond the workspace's tables, by reading a file, or by calling Java or a program.

Spark has a setting only against SQL on files. It evaluates some expressions as it analyzes a query, and shows no parse
before that, so the text is searched. Strings and comments are searched too: to skip them in any other way than Spark
does would let a call through.
"""

import re
from collections.abc import Callable, Collection, Iterable

from settle_store.errors import SettleError

_SPACE = r"""(?:[\s`"]|--(?:\\\n|[^\r\n])*[\r\n])*"""
_GAP = rf"{_SPACE}(?:/\*.*\*/{_SPACE})?"
"""All that may stand between a name and the next token: a closing quote, white space and comments."""
_FORBIDDEN = {
    rf"(try_reflect|reflect|java_method){_GAP}\(": "calls Java",
    rf"\b(from_xml|schema_of_xml|xpath\w*|\w+_avro|\w+_protobuf){_GAP}\(": "can read files",
    rf"\b(identifier){_GAP}\(": "can hide the name of a function or a table",
    rf"\b(with){_GAP}\(": "after a table's name can point it at other files",
    # The USING of a join is followed by its columns in brackets.
    r"\b(transform|map|reduce)\b.*using\b(?!\s*\()": "with USING runs a program",
}
_FLAGS = re.IGNORECASE | re.DOTALL
_PROMISE = "A query may only read this workspace's tables"


def refuse_calls(sql: str) -> None:
    for pattern, why in _FORBIDDEN.items():
        if found := re.search(pattern, sql, _FLAGS):
            raise SettleError(
                f"{_PROMISE}, and {found[1].upper()} {why}. Take it out, even if it is in a string or a comment."
            )


def _qualifies_a_name(qualifier: str, sql: str) -> bool:
    return bool(re.search(rf"(?<!\w){re.escape(qualifier)}{_GAP}\.", sql, _FLAGS))


def refuse_catalogs(sql: str, catalogs: Iterable[str]) -> None:
    for catalog in catalogs:
        if _qualifies_a_name(catalog, sql):
            raise SettleError(f"{_PROMISE}, and the catalog {catalog} is not the workspace's.")


def refuse_schemas(sql: str, schemas: Iterable[str], names_in: Callable[[str], Collection[str]]) -> None:
    """A query may give a table an alias that is also a schema's name, so it must name something in that schema too."""
    for schema in schemas:
        if _qualifies_a_name(schema, sql) and any(re.search(re.escape(name), sql, _FLAGS) for name in names_in(schema)):
            raise SettleError(f"{_PROMISE}, and the schema {schema} is not the workspace's.")
