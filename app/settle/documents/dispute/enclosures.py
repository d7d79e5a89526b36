"""The reports that a pack encloses: each one that a finding cites, and nothing else that arrived with it."""

import hashlib
import io
import re
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, groupby
from pathlib import Path

from settle.api.findings import Finding
from settle.documents.dispute.evidence import CitedReport
from settle.documents.dispute.extracts import Extract, extract_report
from settle.wording import shortened
from settle_catalog.model import Catalog
from settle_ingest.formats.splitting import reports_in
from settle_ingest.reading.containers import Member, unpack
from settle_ingest.reading.sheets import GridSheet
from settle_store.errors import Rejected, SettleError, Skipped, printable
from settle_store.workspace import Workspace
from settle_store.workspace.archive import Archive, sha256_of

_PLAIN_PART = re.compile(
    r"\[Content_Types\]\.xml|_rels/\.rels|docProps/(app|core)\.xml|xl/_rels/workbook\.xml\.rels"
    r"|xl/(workbook|styles|sharedStrings|theme/theme1|worksheets/sheet1)\.xml"
)
_MAY_HOLD_A_NOTE = re.compile(
    rb"<(\w+:)?(f|definedName|headerFooter|dataValidation|hyperlink|title|subject|description|keywords)[\s>]"
)


@dataclass(frozen=True)
class Enclosure:
    name: str
    """Its path in the pack."""
    sha256: str
    is_extract: bool
    origin: str
    """What it is of the file that was received, in a sentence."""
    customer_name: str | None
    """None if an extract lacks it, as then it was another account's, or had a note run into it."""
    lines: dict[int, tuple[int, str]]
    """The number and the text of each cited line, by its number in the file that was received."""

    def line_of(self, finding: Finding) -> tuple[int | None, str]:
        """The number and the text of the finding's line, as the pack's reader has them."""
        return self.lines.get(finding.source_line or 0, (None, ""))


def enclose(workspace: Workspace, reports: list[CitedReport], pack: zipfile.ZipFile) -> dict[int, Enclosure]:
    """Write each report into the pack. The result is by the report's `file_id`."""
    archive, by_archived_file = Archive(workspace.archive), defaultdict(list)
    for report in reports:
        by_archived_file[report.sha256].append(report)
    enclosures = {}
    for sha256, cited in by_archived_file.items():
        path = archive.path(sha256)
        if not path.exists() or sha256_of(path) != sha256:
            raise SettleError(f"The archive's copy of {cited[0].file_name} is missing or changed. Restore {path}.")
        for report, member in _members(path, cited):
            enclosures[report.file_id] = _write(report, member, path, workspace.catalog, pack)
    return enclosures


def _members(path: Path, reports: list[CitedReport]) -> Iterator[tuple[CitedReport, Member]]:
    """A zip may have two members of one name, so the hashes must agree too."""
    wanted = {(report.member, report.content_sha256, report.part_sha256): report for report in reports}
    for member in chain.from_iterable(map(reports_in, unpack(path))):
        if report := wanted.pop((member.path, member.sha256, member.part_sha256), None):
            yield report, member
        if not wanted:
            return
    raise _not_readable(next(iter(wanted.values())))


def _not_readable(report: CitedReport) -> SettleError:
    return SettleError(f"{report.file_name} no longer reads as it did in the last run. Run `settle run`.")


def _write(report: CitedReport, member: Member, path: Path, catalog: Catalog, pack: zipfile.ZipFile) -> Enclosure:
    dropped = report.file_name.removesuffix(f"/{report.member}") if report.member else report.file_name
    name = re.split(r"[/\\]", member.inner_name or dropped)[-1]
    try:
        if isinstance(member.content, Rejected | Skipped):
            raise member.content
        extract = extract_report(member.content, report.iso, name, catalog, report.only_customers)
    except (Rejected, Skipped) as fault:
        raise _not_readable(report) from fault
    data = _original(path, member) if extract.is_all and not member.part_sha256 else None
    is_extract = data is None
    if data is None:
        # The name of a file that holds other things may speak of them.
        name, data = report.plain_name, "".join(text for _, text in extract.lines).encode()
    sha256, name = hashlib.sha256(data).hexdigest(), printable(name).replace("\\", "_")
    taken = {packed.casefold() for packed in pack.namelist()}
    name = f"files/{sha256[:12]}/{name}" if f"files/{name}".casefold() in taken else f"files/{name}"
    if name.casefold() not in taken:
        pack.writestr(name, data)
    origin = _origin(extract) if is_extract else "As we received it."
    has_name = not is_extract or (report.customer_name or "").encode() in data
    customer_name = report.customer_name if has_name else None
    return Enclosure(name, sha256, is_extract, origin, customer_name, _cited_lines(report, extract, is_extract))


def _original(path: Path, member: Member) -> bytes | None:
    """The bytes of the file or of the zip's member, unless they may hold more than this one sheet's cells."""
    if member.inner_name:
        with zipfile.ZipFile(path) as archive:
            if archive.namelist().count(member.inner_name) > 1:
                return None
            data = archive.read(member.inner_name)
    else:
        data = path.read_bytes()
    return None if isinstance(member.content, GridSheet) and not _is_plain_workbook(data) else data


def _is_plain_workbook(data: bytes) -> bool:
    """Whether it is one sheet of values. Any part or element that is not known to be harmless counts against it."""
    if not data.startswith(b"PK"):
        return False
    with zipfile.ZipFile(io.BytesIO(data)) as book:
        return all(
            _PLAIN_PART.fullmatch(part) and not _MAY_HOLD_A_NOTE.search(book.read(part)) for part in book.namelist()
        )


def _cited_lines(report: CitedReport, extract: Extract, is_extract: bool) -> dict[int, tuple[int, str]]:
    places = defaultdict(list)
    for place, (number, text) in enumerate(extract.lines, 1):
        if number in report.lines:
            places[number].append((place if is_extract else number, shortened(text.rstrip("\r\n"))))
    # One line of XML may have become many rows, and then its number tells none of them.
    return {number: found[0] for number, found in places.items() if len(found) == 1}


def _origin(extract: Extract) -> str:
    numbers = sorted({number for number, _ in extract.lines if number})
    runs = [[number for _, number in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0])]
    listed = ", ".join(f"{run[0]} to {run[-1]}" if run[1:] else str(run[0]) for run in runs)
    form = ", written as CSV" if extract.is_rewritten else ""
    return f"An extract of what we received: {'lines' if numbers[1:] else 'line'} {listed}{form}."
