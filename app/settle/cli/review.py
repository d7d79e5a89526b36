"""The commands that take a finding or a case toward a decision or a dispute."""

from datetime import date, datetime
from pathlib import Path

import click

from settle.cli.options import (
    DAY,
    MONTH,
    OUT,
    Command,
    customer_option,
    desk,
    format_option,
    home_option,
    storable,
)
from settle.cli.terminal import say, warn
from settle_store.workspace.filings import STATUSES


@click.command("cases", cls=Command)
@click.option("--all", "with_small", is_flag=True, help="Also list the small cases, which the table otherwise sums.")
@home_option
@format_option
def list_cases(with_small: bool, home: Path | None, output_format: str) -> None:
    """List each cause of findings, with its dollars and repayment.

    An amount is reported less expected. What is claimed, repaid and outstanding is positive when owed to us.
    """
    from settle.cli.show.cases import show_cases

    show_cases(desk(home).cases(), output_format, with_small)


@click.command(cls=Command)
@click.argument("given", metavar="ID")
@home_option
def explain(given: str, home: Path | None) -> None:
    """Show one case or finding, with its formula worked on its numbers.

    The first few characters of the ID are enough.
    """
    from settle.cli.show.explanation import show_explanation

    show_explanation(desk(home).explain(given))


@click.command(cls=Command)
@click.argument("ids", metavar="[ID]...", nargs=-1)
@click.argument("status", type=click.Choice(STATUSES))
@click.option("--note", callback=storable, help="Why. It is kept with the decision.")
@click.option("--rule", help="Mark this rule's findings in the latest versions.")
@click.option("--file", help="Mark this file's findings. With --rule, only that rule's.")
@click.option("--customer", type=int, metavar="ID", help="Only this customer's findings.")
@click.option("--entity", type=int, metavar="ID", help="Only this asset's, transaction's, location's or ARR's.")
@click.option("--from", "first", type=DAY, metavar="YYYY-MM-DD", help="Only from this operating day.")
@click.option("--to", "last", type=DAY, metavar="YYYY-MM-DD", help="Only up to this operating day.")
@click.option("--reference", callback=storable, metavar="TEXT", help="The ISO's number for the dispute.")
@click.option("--amount", metavar="DOLLARS", help="Claim your own figure for one case. Positive when owed to us.")
@click.option("--dry-run", is_flag=True, help="Say what would be marked, and record nothing.")
@click.option("--by", "who", callback=storable, help="Who decided. Default: your login name.")
@home_option
def mark(
    ids: tuple[str, ...],
    status: str,
    note: str | None,
    rule: str | None,
    file: str | None,
    customer: int | None,
    entity: int | None,
    first: datetime | None,
    last: datetime | None,
    reference: str | None,
    amount: str | None,
    dry_run: bool,
    who: str | None,
    home: Path | None,
) -> None:
    """Record a decision on cases or findings.

    To mark a case disputed is to file it: its amount is recorded as claimed, and followed until it is repaid.
    A rule's or a file's name may stand in place of an ID. The decision shows in settle's commands at once,
    and in other SQL clients after the next run.
    """
    from settle.cli.show.marking import show_marking

    done = desk(home).mark(
        *ids,
        status=status,
        rule=rule,
        file=file,
        customer=customer,
        entity=entity,
        first=first,
        last=last,
        reference=reference,
        amount=amount,
        note=note,
        by=who,
        dry_run=dry_run,
    )
    show_marking(done)


@click.command(cls=Command)
@click.option("--month", type=MONTH, required=True, help="The operating month.")
@customer_option
@click.option("--out", type=OUT, required=True, help="review.html or review.xlsx.")
@home_option
def report(month: date, customer: int | None, out: Path, home: Path | None) -> None:
    """Write a month's review, as a page or a workbook."""
    desk(home).report(month, out=out, customer=customer)
    say(f"Wrote {out}.")


@click.command(cls=Command)
@click.argument("ids", metavar="ID...", nargs=-1, required=True)
@click.option("--out", type=OUT, required=True, help="pack.zip.")
@home_option
def dispute(ids: tuple[str, ...], out: Path, home: Path | None) -> None:
    """Write the evidence for a dispute of cases or findings.

    The pack has a cover note, a workbook that recomputes each figure, and the cited reports. Nothing is sent.
    """
    pack = desk(home).dispute(*ids, out=out)
    say(f"Wrote {out}. Amount: {pack.amount}")
    warn(*pack.cautions)


COMMANDS = (list_cases, explain, mark, report, dispute)
