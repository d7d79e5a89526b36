"""The commands that take a finding toward a decision or a dispute. They only present what the marts hold."""

import getpass
from datetime import datetime
from pathlib import Path

import click

from settle import findings
from settle.commands import home_option, month_option
from settle.terminal import counted, say
from settle_ingest.engines import engine_for
from settle_ingest.engines.interface import Reader
from settle_ingest.errors import SettleError
from settle_ingest.workspace import Workspace
from settle_ingest.workspace.decisions import STATUSES, record_decisions
from settle_ingest.workspace.durable import replacing

_OUT = click.Path(dir_okay=False, path_type=Path)


def _check_out(out: Path, *suffixes: str) -> None:
    if out.suffix.lower() not in suffixes:
        raise click.BadParameter(f"the name must end in {' or '.join(suffixes)}.", param_hint="--out")
    if not out.parent.is_dir():
        raise click.BadParameter(f"the folder {out.parent} does not exist.", param_hint="--out")


@click.command()
@click.argument("finding_id", metavar="ID")
@home_option
def explain(finding_id: str, home: Path | None) -> None:
    """Show one finding, with its formula worked on its numbers.

    The first few characters of the ID are enough.
    """
    from settle.explain import explanation

    workspace = Workspace.open(home)
    with engine_for(workspace).reader() as reader:
        (finding,) = findings.by_ids(reader, [finding_id])
    say(explanation(workspace, finding))


def _of_rule_or_file(reader: Reader, rule: str | None, file: str | None) -> list[findings.Finding]:
    conditions = {"findings.rule = ?": rule, "findings.file_name = ?": file}
    given = {condition: value for condition, value in conditions.items() if value}
    # A file is of one version already. A rule's findings in replaced versions are history.
    where = " and ".join([*given, "true" if file else "findings.is_latest"])
    return reader.query(f"{findings.SELECT} where {where}", *given.values()).records()


def _user() -> str:
    try:
        return getpass.getuser()
    except (KeyError, OSError):
        return "unknown"


@click.command()
@click.argument("ids", metavar="[ID]...", nargs=-1)
@click.argument("status", type=click.Choice(STATUSES))
@click.option("--note", help="Why. It is kept with the decision.")
@click.option("--rule", help="Mark this rule's findings in the latest versions.")
@click.option("--file", help="Mark this file's findings. With --rule, only that rule's.")
@click.option("--by", "who", help="Who decided. Default: your login name.")
@home_option
def mark(
    ids: tuple[str, ...],
    status: str,
    note: str | None,
    rule: str | None,
    file: str | None,
    who: str | None,
    home: Path | None,
) -> None:
    """Record a decision on findings.

    A rule's or a file's name may stand in place of an ID. The decision shows in settle's commands at once,
    and in other SQL clients after the next run.
    """
    if not (ids or rule or file):
        raise click.UsageError("Give a finding's ID, or --rule, or --file.")
    workspace = Workspace.open(home)
    with engine_for(workspace).reader() as reader:
        groups = {
            given: findings.matching(reader, given)
            or _of_rule_or_file(reader, given, None)
            or _of_rule_or_file(reader, None, given)
            for given in ids
        }
        if rule or file:
            groups[" in ".join(filter(None, [rule, file]))] = _of_rule_or_file(reader, rule, file)
    if unknown := [given for given, group in groups.items() if not group]:
        raise SettleError(f"No finding matches {unknown[0]}. See `settle status` and mart_discrepancies.")
    chosen = {finding["finding_id"]: finding for group in groups.values() for finding in group}
    record_decisions(workspace, chosen.values(), status, note, who or _user())
    say(f"Marked {counted(len(chosen), 'finding')} {status}.")
    if resolved := sum(finding["status"] == "resolved" for finding in chosen.values()):
        say(f"A later version has corrected {resolved:,} of them, which will still show as resolved.")


@click.command()
@month_option
@click.option("--out", type=_OUT, required=True, help="review.html or review.xlsx.")
@home_option
def report(month: datetime, out: Path, home: Path | None) -> None:
    """Write a month's review, as a page or a workbook."""
    from settle.review import write_review

    _check_out(out, ".html", ".xlsx")
    write_review(Workspace.open(home), month.date(), out)
    say(f"Wrote {out}.")


@click.command()
@click.argument("ids", metavar="ID...", nargs=-1, required=True)
@click.option("--out", type=_OUT, required=True, help="pack.zip.")
@home_option
def dispute(ids: tuple[str, ...], out: Path, home: Path | None) -> None:
    """Write the evidence for a dispute.

    The pack has a cover note, a workbook that recomputes each figure, and the original files. Nothing is sent.
    """
    from settle.dispute import amount_in_words, write_pack

    _check_out(out, ".zip")
    workspace = Workspace.open(home)
    with engine_for(workspace).reader() as reader:
        chosen = findings.by_ids(reader, ids)
        warnings = findings.cautions(reader, chosen)
    if len({finding["issue_id"] for finding in chosen}) < len(chosen):
        raise SettleError("Two of these are one finding in two versions, and would count twice. Give the latest.")
    with replacing(out) as scratch:
        write_pack(workspace, chosen, scratch)
    say(f"Wrote {out}. Amount: {amount_in_words(chosen)}")
    for warning in warnings:
        say(f"Warning: {warning}", err=True)


COMMANDS = (explain, mark, report, dispute)
