"""Several reports in one file, as a vendor exports them or a person pastes them together."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from settle_ingest.formats import mis, msrs
from settle_ingest.reading.containers import Member
from settle_ingest.reading.sheets import Sheet
from settle_store.errors import Rejected, Skipped


def reports_in(member: Member) -> Iterator[Member]:
    """The member itself, or each of its reports as one. Lines keep the numbers that they have in the file."""
    sheet = member.content
    if isinstance(sheet, Rejected | Skipped) or not (starts := _later_starts(sheet)):
        yield member
        return
    for number, part in enumerate(sheet.cut_before(starts), 1):
        path = "/".join(filter(None, [member.path, f"report {number}"]))
        yield replace(member, path=path, content=part, part_sha256=part.sha256)


def _later_starts(sheet: Sheet) -> list[int]:
    """The first line of each report after the first. A quick search spares most files the reading of every line."""
    head = sheet.head_rows
    if msrs.names_an_account(head):
        return msrs.later_starts(sheet.skim()) if _repeats(msrs.OPENING, sheet) else []
    return mis.later_starts(sheet.skim()) if mis.recognises(head) and _repeats(mis.OPENING, sheet, "_") else []


def _repeats(pattern: re.Pattern[str], sheet: Sheet, mark: str = "") -> bool:
    """A match ends on the line of a `mark`, and finding the last of those is far quicker than the pattern."""
    ends = (
        (block, block.find("\n", block.rfind(mark) + 1) + 1 or len(block)) for block in sheet.blocks() if mark in block
    )
    found = (match for block, end in ends for match in pattern.finditer(block, 0, end))
    return len(list(islice(found, 2))) == 2
