"""A user's text as it may stand in SQL and Jinja. Nothing that a report file says reaches either by another way."""

import json
import re

# Every keyword of DuckDB and Spark that has an underscore starts with one of these.
_PLAIN_NAME = re.compile(r"(?!(current|export|grouping|pivot|session|system|try|using)_)[a-z][a-z0-9]*(__?[a-z0-9]+)+")
_PLAIN_WORDS = frozenset(
    [
        *("amount", "arrival", "cadence", "difference", "digest", "iso", "layout", "member", "note", "reason"),
        *("basis", "description", "formula", "kind", "rule"),
        *("report", "section", "sha256", "status", "today", "version", "zone"),
    ]
)
"""The one-word names that settle's own tables use, none of which either engine reserves."""
_JINJA_OR_ESCAPE = re.compile(r"[{}\\']")


def identifier(name: str) -> str:
    """Quoted unless it cannot be a keyword. The engine chooses the quotes: a Spark view takes "x" for text."""
    assert re.fullmatch("[a-z0-9_]+", name), name
    return name if _PLAIN_NAME.fullmatch(name) or name in _PLAIN_WORDS else f'{{{{ quoted("{name}") }}}}'


def argument_pieces(sql: str, longest: int = 10_000) -> list[str]:
    """SQL, which may itself call macros, as Jinja expressions to be joined with ~. Long text is cut between words."""
    pieces = []
    for position, piece in enumerate(re.split(r"\{\{ (.*?) \}\}", sql)):
        if position % 2:
            pieces.append(piece)
        else:
            pieces += map(jinja_string, re.findall(rf"(?s).{{1,{longest}}}(?: |\Z)|[^ ]+ ?| ", piece))
    return pieces


def macro_call(macro: str, sql: str, *numbers: int) -> str:
    return f"{{{{ {macro}({', '.join([' ~ '.join(argument_pieces(sql)), *map(str, numbers)])}) }}}}"


def jinja_string(text: str) -> str:
    escaped = json.dumps(text, ensure_ascii=False).replace("{", r"\u007b").replace("}", r"\u007d")
    return escaped if "'" in text or "\\" in escaped else f"'{text}'"


def literal(text: str) -> str:
    """The engines escape quotes and backslashes differently, so text that has one goes through a macro."""
    is_plain = text in ("{", "}") or not _JINJA_OR_ESCAPE.search(text)
    return f"'{text}'" if is_plain else f"{{{{ literal({jinja_string(text)}) }}}}"


def in_jinja(text: str) -> str:
    """Text that Jinja renders as it is."""
    return f"{{{{ {jinja_string(text)} }}}}" if "{" in text or "}" in text else text
