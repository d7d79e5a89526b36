"""The commands about report files."""

from pathlib import Path

import click

from settle.api.records import cells_of, columns_of
from settle.cli.options import (
    Command,
    desk,
    format_option,
    home_option,
)
from settle.cli.terminal import print_rows, say, warn
from settle_store.errors import counted, with_reason


@click.command(cls=Command)
@home_option
@format_option
def reports(home: Path | None, output_format: str) -> None:
    """List the reports: built in, yours, and seen but unchecked.

    Rules are counted by what they rest on: the ISO's documents, a sample file, or you.
    """
    from settle.api.report_list import ListedReport

    found = desk(home).reports()
    print_rows(columns_of(ListedReport), map(cells_of, found.reports), output_format)
    warn(*(with_reason(file.file_name, file.reason) for file in found.rejected))


@click.command(cls=Command)
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@home_option
def declare(file: Path, home: Path | None) -> None:
    """Draft a report file from a report's headers and units.

    It goes to reports/ in the workspace, and the next run loads it. It has no key, formula or line item, and
    overwrites nothing. Exits with 3 if FILE cannot be read.
    """
    for draft in desk(home).declare(file):
        say(f"Wrote {draft.path}, with {counted(draft.sections, 'section')}.")
    say("`settle run` loads the columns. The dollars are in no total until you give columns a line_item.")


COMMANDS = (reports, declare)
