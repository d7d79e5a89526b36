"""Text for a person at a terminal. A user's text is shown, and never obeyed."""

from collections.abc import Iterable, Sequence
from datetime import datetime
from decimal import Decimal

import click

from settle_catalog.kinds import UNSCALED_DOLLARS
from settle_store.errors import printable


def say(text: str = "", err: bool = False) -> None:
    click.echo("\n".join(map(printable, text.split("\n"))), err=err)


def plain(value: object) -> str:
    """A value as text that a program can read back. A decimal keeps its cents and loses its padding."""
    if isinstance(value, Decimal):
        whole, _, places = f"{value:f}".partition(".")
        if len(places) > 2:
            # Dollars that have room for more places than two still show their cents.
            places = places.rstrip("0") or "0" * (len(places) == UNSCALED_DOLLARS.scale)
        return f"{whole}.{places:0<2}" if places else whole
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, datetime):
        return value.isoformat(" ")
    return "" if value is None else str(value)


def dollars(value: Decimal | str | None) -> str:
    return "" if value is None else f"{Decimal(value):,.2f}"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def cited(file_name: str, line: int | None) -> str:
    return f"{file_name}, line {line}" if line else file_name


def with_reason(file_name: str, reason: str) -> str:
    return printable(f"{file_name}{',' if reason.startswith('line ') else ':'} {reason}")


def table(headers: Sequence[str], rows: Iterable[Sequence[object]], right: Iterable[int] = (), indent: str = "") -> str:
    """Numbers are set to the right, as are the columns whose positions are in `right`."""
    values = list(rows)
    numeric = {*right} | {i for row in values for i, value in enumerate(row) if type(value) in (int, float, Decimal)}
    lines = [[printable(plain(value)) for value in row] for row in ([headers] if headers else []) + values]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    if headers:
        lines.insert(1, ["-" * width for width in widths])
    padded = (
        (cell.rjust(widths[i]) if i in numeric else cell.ljust(widths[i]) for i, cell in enumerate(line))
        for line in lines
    )
    return "\n".join(indent + "  ".join(line).rstrip() for line in padded)
