"""What `settle mark` prints."""

from settle.api.marking import Filing, Marking
from settle.cli.terminal import say, say_each
from settle.wording import dollars
from settle.wording.cases import recovery_of, status_of
from settle_store.errors import counted


def _in_words(filing: Filing) -> str:
    if filing.case:
        return f"{filing.case_id} is {status_of(filing.case)}: {recovery_of(filing.case)}."
    return f"{filing.case_id}: the filing is withdrawn, with its claim of {dollars(filing.claimed_before)}."


def show_marking(done: Marking) -> None:
    marked, overwrote = ("Would mark", "would overwrite") if done.is_dry_run else ("Marked", "overwrote")
    in_cases = f", in {counted(done.case_count, 'case')}" if done.case_count else ""
    say(f"{marked} {counted(done.finding_count, 'finding')} {done.status}{in_cases}.")
    if done.overwritten:
        kinds = ", ".join(f"{count:,} {status}" for status, count in done.overwritten.items())
        say(f"That {overwrote} {counted(sum(done.overwritten.values()), 'earlier decision')}: {kinds}.")
    elif done.is_dry_run:
        say(f"That {overwrote} 0 earlier decisions.")
    if done.resolved_count:
        say(f"A later version has corrected {done.resolved_count:,} of them, which will still show as resolved.")
    say_each(map(_in_words, done.filings))
