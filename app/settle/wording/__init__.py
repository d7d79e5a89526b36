"""Text for a person, which the terminal and the documents share. A user's text is shown, and never obeyed."""

from collections.abc import Iterable, Sequence
from datetime import datetime
from decimal import Decimal

from settle_catalog.kinds import UNSCALED_DOLLARS
from settle_store.errors import printable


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


def dollars(value: Decimal | None) -> str:
    return "" if value is None else f"{value:,.2f}"


def first_few(lines: Sequence[str], most: int, rest: str = "… and {:,} more", count: int | None = None) -> list[str]:
    """A list cut short. `rest` says how many are left out, of `count` if the list was fetched in part."""
    more = (len(lines) if count is None else count) - most
    return [*lines[:most], rest.format(more)] if more > 0 else list(lines)


def shortened(line: str, longest: int = 2000) -> str:
    return line if len(line) <= longest else f"{line[:longest]}…"


def wrong_by(amount: Decimal) -> str:
    """Given reported less expected."""
    return f"${dollars(abs(amount))} {'underpaid or overcharged' if amount < 0 else 'overpaid or undercharged'}"


def estimate_note(is_estimate: bool) -> str:
    return "The real-time dollars are an estimate from hourly prices." if is_estimate else ""


def cited(file_name: str, line: int | None) -> str:
    return f"{file_name}, line {line}" if line else file_name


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
