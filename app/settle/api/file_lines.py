"""The lines of a file, numbered as findings, line items and rejections cite them."""

import re
from itertools import chain
from pathlib import Path

from settle_ingest.formats.splitting import reports_in
from settle_ingest.reading.containers import Member, unpack
from settle_ingest.reading.sheets import GridSheet, TextSheet
from settle_store.errors import Rejected


def _lines_of(member: Member) -> dict[int, str]:
    if isinstance(member.content, GridSheet):
        return {row.line: ",".join(row.cells) for row in member.content.grid}
    if isinstance(member.content, TextSheet):
        return dict(enumerate(re.split(r"\r\n?|\n", member.content.text.rstrip("\r\n")), member.content.first_line))
    return {}


def lines_in(path: Path, member: str | None) -> dict[int, str]:
    """`member` is a sheet, a report or a file within the file, or None for the first. No text gives no lines."""
    try:
        for found in chain.from_iterable(map(reports_in, unpack(path))) if path.is_file() else ():
            if member in (None, found.path):
                return _lines_of(found)
    except Rejected:
        pass
    return {}
