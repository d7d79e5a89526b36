"""Lists of cases."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal

from settle.api.cases import Case, small_ones
from settle.api.records import cells_of, columns_of
from settle.cli.terminal import print_rows, say, say_each
from settle.wording import dollars
from settle.wording.cases import cause_of, deadline_of, open_part_of, period_of, recovery_of, status_of
from settle_store.errors import counted


def case_lines(cases: Sequence[Case], footnotes: Mapping[str, str] | None = None) -> Iterator[str]:
    """`footnotes` has one more line for each case, by its ID."""
    sizes = [dollars(case.amount) or "no dollars" for case in cases]
    width = max(map(len, sizes), default=0)
    for case, size in zip(cases, sizes, strict=True):
        lead = f"  {case.case_id}  {size:>{width}}  "
        facts = [f"{case.report}, customer {case.customer_id}, {period_of(case)}"]
        if case.status == "open":
            facts += [
                counted(case.finding_count, "finding"),
                "open",
                f"deadline {deadline_of(case)}",
                recovery_of(case),
            ]
        else:
            facts += [status_of(case), recovery_of(case)]
            if case.open_findings:
                facts += [f"{open_part_of(case)} not yet filed", f"deadline {deadline_of(case)}"]
        yield lead + cause_of(case)
        yield " " * len(lead) + ", ".join(filter(None, facts))
        if footnotes:
            yield " " * len(lead) + footnotes[case.case_id]


def show_small_cases(count: int, amount: Decimal) -> None:
    if count:
        say(f"  {counted(count, 'small case')}, of {dollars(amount)} dollars net. `settle cases --all` lists each.")


def show_cases(cases: Sequence[Case], output_format: str, with_small: bool) -> None:
    if output_format != "table":
        return print_rows(columns_of(Case), map(cells_of, cases), output_format)
    say("Amounts are reported less expected. Claims are positive when owed to us." if cases else "There are no cases.")
    say_each(case_lines([case for case in cases if with_small or not case.is_small]))
    if not with_small:
        show_small_cases(*small_ones(cases))
