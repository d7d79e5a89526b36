"""What `settle read` prints."""

import sys
from collections.abc import Sequence

from settle.api.file_contents import Contents
from settle.cli.terminal import print_rows, say
from settle.documents.rows import as_json
from settle_store.errors import counted

_HEADING = ("report", "customer_id", "customer_name", "settlement_date", "version")


def _heading(report: Contents) -> dict[str, object]:
    return {name: getattr(report, name) for name in _HEADING}


def _as_json(reports: Sequence[Contents]) -> str:
    if len(reports) == 1:
        return as_json(_heading(reports[0]) | {"sections": list(map(vars, reports[0].sections))})
    sections = [{"file": report.member, **vars(section)} for report in reports for section in report.sections]
    return as_json({"sections": sections})


def show_contents(reports: Sequence[Contents], output_format: str) -> None:
    if output_format == "json":
        sys.stdout.write(_as_json(reports) + "\n")
        return
    gap = ""
    for report in reports:
        if output_format == "table":
            say(
                gap
                + "\n".join(f"{name.replace('_', ' ')}: {value}" for name, value in _heading(report).items() if value)
            )
        for section in report.sections:
            if output_format == "table":
                say(f"\n{section.name}: {counted(len(section.rows), 'row')}")
            else:
                sys.stdout.write(gap)
            print_rows(section.columns, section.rows, output_format)
            gap = "\n"
