"""The commands about report files."""

from pathlib import Path

import click

from settle.commands import EXIT_REJECTED, format_option, home_option
from settle.output import print_rows
from settle.terminal import counted, say, with_reason
from settle.upgrading import open_for_reading
from settle_store.errors import Rejected, SettleError, Skipped
from settle_store.workspace import Workspace


@click.command()
@home_option
@format_option
def reports(home: Path | None, output_format: str) -> None:
    """List the reports: built in, yours, and seen but unchecked.

    Rules are counted by what they rest on: the ISO's documents, a sample file, or you.
    """
    from settle.report_list import COLUMNS, listed_reports

    workspace = open_for_reading(home)
    print_rows(COLUMNS, listed_reports(workspace), output_format)
    for notice in workspace.report_files.loaded.notices:
        if notice.status == "rejected":
            say(f"Warning: {with_reason(notice.file_name, notice.reason)}", err=True)


@click.command()
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@home_option
def declare(file: Path, home: Path | None) -> None:
    """Draft a report file from an MIS file's headers and units.

    It goes to reports/ in the workspace, and the next run loads it. It has no key, formula or line item, and
    overwrites nothing. Exits with 3 if FILE cannot be read.
    """
    from settle.drafting.draft import drafts_of

    workspace = Workspace.open(home)
    try:
        drafts = drafts_of(file, workspace)
    except (Rejected, Skipped) as fault:
        verdict = "rejected" if isinstance(fault, Rejected) else "skipped"
        say(f"{verdict} {with_reason(str(file), str(fault))}", err=True)
        raise click.exceptions.Exit(EXIT_REJECTED) from None
    for draft in drafts:
        draft.path.parent.mkdir(exist_ok=True)
        try:
            with draft.path.open("x", encoding="utf-8") as stream:
                stream.write(draft.text)
        except FileExistsError:
            raise SettleError(f"{draft.path} exists already, and is left as it is.") from None
        say(f"Wrote {draft.path}, with {counted(draft.sections, 'section')}.")
    say("`settle run` loads the columns. The dollars are in no total until you give columns a line_item.")


COMMANDS = (reports, declare)
