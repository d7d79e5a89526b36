"""Refusing a decision whose grounds changed after the user saw them."""

from collections.abc import Iterable

from settle_store.errors import SettleError
from settle_store.fingerprints import fingerprint


class Conflict(SettleError):
    """Someone else decided first, or a run changed the dollars. Nothing was recorded."""


def stamp_of(rows: Iterable[object]) -> str:
    """What a form carries, in place of the rows that it showed. Their order does not matter."""
    return fingerprint(sorted(map(repr, rows)))


def require_unchanged(seen: str | None, now: str, what: str) -> None:
    """`what` says what has changed."""
    if seen is not None and seen != now:
        raise Conflict(f"{what} Nothing was recorded. Look at it again, and then decide.")
