"""Lists of the watchlist's entries."""

from collections.abc import Iterator, Sequence

from settle.api.records import cells_of, columns_of
from settle.api.watchlist import WatchEntry
from settle.cli.terminal import print_rows, say, say_each
from settle.wording import dollars
from settle.wording.watchlist import WHAT_TO_DO, deadline_of, period_of, status_of


def _entry_lines(entries: Sequence[WatchEntry]) -> Iterator[str]:
    sizes = [dollars(entry.estimated_amount) or "no price" for entry in entries]
    width = max(map(len, sizes), default=0)
    for entry, size in zip(entries, sizes, strict=True):
        lead = f"  {entry.watch_id}  {size:>{width}}  "
        about = f"{entry.report}, customer {entry.customer_id}, {period_of(entry)}"
        yield lead + entry.reason
        yield f"{' ' * len(lead)}{about}, {status_of(entry)}, deadline {deadline_of(entry)}"


def show_open_entries(entries: Sequence[WatchEntry], most: int) -> None:
    """As a part of a longer summary."""
    if entries:
        say(f"\n{len(entries):,} on the watchlist, with estimated dollars. None is a finding.")
        say_each(_entry_lines(entries[:most]))
        if entries[most:]:
            say(f"  … and {len(entries) - most:,} more in `settle watchlist`")


def show_watchlist(entries: Sequence[WatchEntry], output_format: str) -> None:
    if output_format != "table":
        return print_rows(columns_of(WatchEntry), map(cells_of, entries), output_format)
    if not entries:
        return say("Nothing is on the watchlist.")
    say("Dollars are estimates of reported less usual. Negative means that we paid more, or were paid less.")
    say_each(_entry_lines(entries))
    if any(entry.status == "open" for entry in entries):
        say(WHAT_TO_DO)


def show_dismissal(entries: Sequence[WatchEntry]) -> None:
    say_each(f"{entry.watch_id} is {status_of(entry)}." for entry in entries)
