"""What changed, as `settle run` and `settle changes` print it."""

from collections.abc import Iterable

from settle.api.records import cells_of, columns_of
from settle.cli.show.totals import by_status
from settle.cli.terminal import print_rows, say, say_each
from settle.wording import dollars, first_few
from settle_store.changes import Change, Changes, Line

_MOST = 50


def _lines(change: Change) -> list[str]:
    if change.kind == "rejected":
        return [line.sentence for line in change.lines]
    width = max(len(dollars(line.dollars)) for line in change.lines)
    return [
        "  ".join(filter(None, [dollars(line.dollars).rjust(width), line.id, line.sentence])) for line in change.lines
    ]


def show_items(changes: Iterable[Change], most: int) -> None:
    for change in changes:
        net = "" if change.dollars is None else f" Net {dollars(change.dollars)}."
        say(f"\n{change.headline}.{net}")
        say_each(first_few(_lines(change), most, count=change.count), "  ")
        say(f"  Next: {change.next_step}")


def show_changes(changes: Changes, output_format: str) -> None:
    if output_format != "table":
        rows = ((change.kind, *cells_of(line), change.next_step) for change in changes for line in change.lines)
        return print_rows(["kind", *columns_of(Line), "next_step"], rows, output_format)
    if not changes.since:
        say("No file has come yet.")
    else:
        files = by_status(changes.files) or "none"
        say(f"Since {changes.since:%Y-%m-%d %H:%M} UTC. Files: {files}. Credits are positive.")
    show_items(changes, _MOST)
    if changes.since and not changes.items:
        say("No dollar changed, and nothing needs a decision.")
