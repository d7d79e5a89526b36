"""The commands that take a finding or a case toward a decision or a dispute. They only present what the marts hold."""

from datetime import date, datetime
from pathlib import Path

import click

from settle import cases, marking
from settle.commands import MONTH, OUT, check_out, customer_option, format_option, home_option, login_name, storable
from settle.output import print_rows
from settle.terminal import say
from settle.upgrading import open_for_reading
from settle_store.engines import engine_for
from settle_store.errors import printable
from settle_store.summary import CASE_ORDER
from settle_store.workspace.decisions import record_decisions
from settle_store.workspace.durable import replacing
from settle_store.workspace.filings import STATUSES

_DAY = click.DateTime(["%Y-%m-%d"])


@click.command("cases")
@home_option
@format_option
def list_cases(home: Path | None, output_format: str) -> None:
    """List each cause of findings, with its dollars and repayment.

    An amount is reported less expected. What is claimed, repaid and outstanding is positive when owed to us.
    """
    with engine_for(open_for_reading(home)).reader() as reader:
        result = reader.query(f"select * from mart_cases {CASE_ORDER}")
        if output_format != "table":
            return print_rows(result.columns, result.rows, output_format)
        found = result.records()
    say("Amounts are reported less expected. Claims are positive when owed to us." if found else "There are no cases.")
    cases.print_cases(found)


@click.command()
@click.argument("given", metavar="ID")
@home_option
def explain(given: str, home: Path | None) -> None:
    """Show one case or finding, with its formula worked on its numbers.

    The first few characters of the ID are enough.
    """
    from settle.explain import of_case, of_finding

    workspace = open_for_reading(home)
    with engine_for(workspace).reader() as reader:
        case, finding = cases.by_ids(reader, [given])
        say(of_case(workspace, reader, *case) if case else of_finding(workspace, reader, *finding))


@click.command()
@click.argument("ids", metavar="[ID]...", nargs=-1)
@click.argument("status", type=click.Choice(STATUSES))
@click.option("--note", callback=storable, help="Why. It is kept with the decision.")
@click.option("--rule", help="Mark this rule's findings in the latest versions.")
@click.option("--file", help="Mark this file's findings. With --rule, only that rule's.")
@click.option("--customer", type=int, metavar="ID", help="Only this customer's findings.")
@click.option("--entity", type=int, metavar="ID", help="Only this asset's, transaction's, location's or ARR's.")
@click.option("--from", "first", type=_DAY, metavar="YYYY-MM-DD", help="Only from this operating day.")
@click.option("--to", "last", type=_DAY, metavar="YYYY-MM-DD", help="Only up to this operating day.")
@click.option("--reference", callback=storable, metavar="TEXT", help="The ISO's number for the dispute.")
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
    dry_run: bool,
    who: str | None,
    home: Path | None,
) -> None:
    """Record a decision on cases or findings.

    To mark a case disputed is to file it: its amount is recorded as claimed, and followed until it is repaid.
    A rule's or a file's name may stand in place of an ID. The decision shows in settle's commands at once,
    and in other SQL clients after the next run.
    """
    filters = marking.Filters(customer, entity, first.date() if first else None, last.date() if last else None)
    if not (ids or rule or file or filters) or "" in (ids or (rule, file)):
        raise click.UsageError("Give a case's or a finding's ID, or --rule, or --file, or a filter.")
    if reference is not None and status not in marking.FILED:
        raise click.UsageError("--reference is for what is disputed or denied.")
    if status == "denied" and filters:
        raise click.UsageError("A case is denied whole, so give no filter.")
    workspace = open_for_reading(home)
    engine = engine_for(workspace)
    with engine.reader() as reader:
        choice = marking.choose(reader, ids, rule, file, filters)
        choice = marking.as_denied(choice) if status == "denied" else choice
        filings = marking.filings(reader, choice, status, reference or None, is_whole=not filters)
    if not dry_run:
        record_decisions(workspace, choice.findings.values(), status, note, who or login_name(), filings)
    for sentence in marking.outcome(choice, status, dry_run):
        say(sentence)
    if filings and not dry_run:
        with engine.reader() as reader:
            for sentence in marking.filed_in_words(reader, filings):
                say(printable(sentence))


@click.command()
@click.option("--month", type=MONTH, required=True, help="The operating month.")
@customer_option
@click.option("--out", type=OUT, required=True, help="review.html or review.xlsx.")
@home_option
def report(month: date, customer: int | None, out: Path, home: Path | None) -> None:
    """Write a month's review, as a page or a workbook."""
    from settle.review import write_review

    check_out(out, ".html", ".xlsx")
    write_review(open_for_reading(home), month, out, customer)
    say(f"Wrote {out}.")


@click.command()
@click.argument("ids", metavar="ID...", nargs=-1, required=True)
@click.option("--out", type=OUT, required=True, help="pack.zip.")
@home_option
def dispute(ids: tuple[str, ...], out: Path, home: Path | None) -> None:
    """Write the evidence for a dispute of cases or findings.

    The pack has a cover note, a workbook that recomputes each figure, and the cited reports. Nothing is sent.
    """
    from settle.dispute import write_pack
    from settle.dispute.evidence import Evidence, amount_in_words

    check_out(out, ".zip")
    workspace = open_for_reading(home)
    with engine_for(workspace).reader() as reader:
        evidence = Evidence(reader, ids)
    with replacing(out) as scratch:
        write_pack(workspace, evidence, scratch)
    say(f"Wrote {out}. Amount: {amount_in_words(evidence.findings)}")
    for warning in evidence.cautions:
        say(f"Warning: {warning}", err=True)


COMMANDS = (list_cases, explain, mark, report, dispute)
