"""Looking up the watchlist, and dismissing its entries. The marts have made it."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal

from settle.api.conflicts import require_unchanged, stamp_of
from settle.api.records import all_as
from settle_store.engines import engine_for
from settle_store.engines.interface import Reader
from settle_store.errors import SettleError
from settle_store.lists import WATCHLIST
from settle_store.workspace import Workspace
from settle_store.workspace.decisions import decisions_lock, record_decisions

IS_OPEN = "status = 'open'"


@dataclass(frozen=True)
class WatchEntry:
    """A row of `mart_watchlist`. The estimate is reported less usual, and credits are positive."""

    watch_id: str
    customer_id: int
    report: str
    entity_id: int
    from_date: date
    to_date: date
    quantity: Decimal
    usual_quantity: Decimal
    estimated_amount: Decimal | None
    deadline: date
    reason: str
    kind: str
    entity_name: str | None
    column_name: str
    daily_difference: Decimal
    status: str
    case_id: str | None
    note: str | None
    decided_by: str | None
    decided_at: datetime | None

    @property
    def stamp(self) -> str:
        return stamp_of([self])


def listed(reader: Reader, condition: str = IS_OPEN) -> tuple[WatchEntry, ...]:
    return all_as(WatchEntry, reader.query(WATCHLIST.format(condition)))


def is_entry_id(given: str) -> bool:
    return bool(re.fullmatch("[Ww][0-9A-Fa-f]{4,}", given))


def by_id(reader: Reader, given: str) -> WatchEntry:
    """The first few characters are enough."""
    found = listed(reader, f"watch_id like '{given.upper()}%'") if is_entry_id(given) else ()
    if len(found) > 1:
        raise SettleError(f"More than one entry's ID starts with {given}. Give more of it.")
    if not found:
        raise SettleError(f"The watchlist has no entry {given}. The IDs are in `settle watchlist --all`.")
    return found[0]


def dismiss(
    workspace: Workspace, ids: Iterable[str], undo: bool, note: str | None, who: str, seen: str | None = None
) -> tuple[WatchEntry, ...]:
    """A dismissal is logged as a finding's acceptance is, with the daily size that was dismissed."""
    engine = engine_for(workspace)
    with decisions_lock(workspace):
        with engine.reader() as reader:
            entries = {entry.watch_id: entry for entry in (by_id(reader, given) for given in ids)}
        require_unchanged(seen, stamp_of(entries.values()), "The entry has changed since you opened it.")
        logged = (
            {"finding_id": name, "issue_id": name, "difference": entry.daily_difference}
            for name, entry in entries.items()
        )
        record_decisions(workspace, logged, "open" if undo else "accepted", note, who)
    with engine.reader() as reader:
        return tuple(by_id(reader, name) for name in entries)
