"""From a file on disk to the sheets that it holds, through .gz, .zip and .xlsx."""

import gzip
import io
import lzma
import os
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from functools import partial
from pathlib import Path, PurePosixPath
from typing import cast

from settle_catalog.clocks import EASTERN_TIME
from settle_ingest.reading import limits
from settle_ingest.reading.sheets import HEAD_BYTES, Opener, Sheet, TextSheet
from settle_ingest.reading.workbooks import read_workbook
from settle_store.errors import Incomplete, OverLimit, Rejected, Skipped
from settle_store.workspace.listing import is_ignored

_GZIP, _ZIP, _XLS = b"\x1f\x8b", b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_DAMAGE = (EOFError, zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, lzma.LZMAError, OSError, ValueError)
_UNSUPPORTED = (NotImplementedError, RuntimeError)
_LARGE_BYTES = 32_000_000
_USUAL_PACKING = 5
_KEPT_BYTES = 8_000_000
"""Text is searched more than once, so this much is kept and not read again."""


@dataclass
class Member:
    """One sheet of a file, or the reason that there is none."""

    path: str
    """Within the file. Empty where the file holds nothing else."""
    content: Sheet | Rejected | Skipped
    packed: bool = False
    """Whether a container's own checksum has shown the content to be all there."""
    inner_name: str = ""
    modified_at: datetime | None = None
    sha256: str | None = None
    """Of a packed member, once unpacked."""
    part_sha256: str | None = None
    """Of one report in a sheet that has several."""


def is_large(path: Path) -> bool:
    """Whether reading the file could take gigabytes, going by the size that it claims to unpack to."""
    size = 0
    with suppress(*_DAMAGE), path.open("rb") as stream:
        size, magic = os.fstat(stream.fileno()).st_size, stream.read(4)
        if magic.startswith(_GZIP):
            stream.seek(-4, os.SEEK_END)
            size = max(size * _USUAL_PACKING, int.from_bytes(stream.read(), "little"))
        elif magic == _ZIP:
            size = max(size * _USUAL_PACKING, sum(entry.file_size for entry in zipfile.ZipFile(stream).infolist()))
    return size > _LARGE_BYTES


def unpack(path: Path) -> Iterator[Member]:
    """At least one member. Each can be read until the next is asked for."""
    opener = cast(Opener, partial(path.open, "rb"))
    with opener() as stream:
        magic = stream.read(4)
    try:
        limits.check_size(path.stat().st_size)
        if magic.startswith(_GZIP):
            yield from _members(cast(Opener, partial(gzip.open, path)), packed=True)
        elif magic == _ZIP and not _is_workbook(opener):
            yield from _zip_members(path)
        else:
            yield from _members(opener, packed=False)
    except Rejected as fault:
        yield Member("", fault)
    except (*_DAMAGE, *_UNSUPPORTED) as error:
        yield Member("", _damaged(error))


def _damaged(error: Exception) -> Rejected:
    if isinstance(error, _UNSUPPORTED):
        return Rejected("the archive is encrypted or packed in a way that is not supported. Unpack it.")
    return Incomplete(f"the archive is cut off or damaged ({error}).")


def _is_workbook(opener: Opener) -> bool:
    with opener() as stream, zipfile.ZipFile(stream) as archive:
        limits.check_size(sum(entry.file_size for entry in archive.infolist()))
        return "xl/workbook.xml" in archive.namelist()


def _zip_members(path: Path) -> Iterator[Member]:
    with zipfile.ZipFile(path) as archive:
        entries = [
            entry
            for entry in archive.infolist()
            if not entry.is_dir() and not any(map(is_ignored, PurePosixPath(entry.filename).parts))
        ]
        if len(entries) > limits.MAX_MEMBERS:
            raise OverLimit(f"the archive holds over {limits.MAX_MEMBERS:,} files. Unpack it.")
        if "[Content_Types].xml" in archive.namelist() or "mimetype" in archive.namelist():
            yield Member("", Skipped("a document that is no report. Save a report as CSV or .xlsx."), True)
            return
        if not entries:
            yield Member("", Skipped("the archive is empty."), True)
        openers = [_entry_opener(archive, entry) for entry in entries]
        _check_unpacked_size(openers, entries)
        for entry, (opener, _) in zip(entries, openers, strict=True):
            for member in _members(opener, packed=True):
                member.inner_name = entry.filename
                member.modified_at = _entry_time(entry)
                if len(entries) > 1:
                    member.path = "/".join(filter(None, [entry.filename, member.path]))
                yield member


def _entry_opener(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> tuple[Opener, bool]:
    """Also says whether the entry is a .gz, as in a zipped folder of the ISO's compressed reports."""
    with suppress(*_DAMAGE, *_UNSUPPORTED), archive.open(entry) as stream:
        if stream.read(len(_GZIP)) == _GZIP:
            return cast(Opener, lambda: gzip.open(archive.open(entry))), True
    return partial(archive.open, entry), False


def _check_unpacked_size(openers: list[tuple[Opener, bool]], entries: list[zipfile.ZipInfo]) -> None:
    """The limit is on the whole archive, and only unpacking a .gz tells its size."""
    size = 0
    for (opener, is_gzip), entry in zip(openers, entries, strict=True):
        if not is_gzip:
            limits.check_size(size := size + entry.file_size)
            continue
        with suppress(*_DAMAGE), opener() as stream:
            while block := stream.read(1_000_000):
                limits.check_size(size := size + len(block))


def _entry_time(entry: zipfile.ZipInfo) -> datetime | None:
    """A zip's times have no zone. Both ISOs keep Eastern time."""
    try:
        return EASTERN_TIME.to_utc(datetime(*entry.date_time))
    except ValueError:
        return None


def _members(opener: Opener, packed: bool) -> list[Member]:
    try:
        sheets = _sheets(opener, packed)
    except (Rejected, Skipped) as fault:
        return [Member("", fault, packed)]
    except (*_DAMAGE, *_UNSUPPORTED) as error:
        return [Member("", _damaged(error))]
    members = []
    for name, sheet in sheets.items():
        members.append(
            member := Member(name if len(sheets) > 1 else "", sheet, packed or not isinstance(sheet, TextSheet))
        )
        if member.packed and not isinstance(sheet, Skipped):
            member.sha256 = sheet.sha256
    return members


def _sheets(opener: Opener, packed: bool) -> Mapping[str, Sheet | Skipped]:
    with opener() as stream:
        start = stream.read(_KEPT_BYTES)
    if len(start) < _KEPT_BYTES:
        opener = partial(io.BytesIO, start)
    start = start[:HEAD_BYTES]
    if start.startswith((_GZIP, _ZIP)):
        return _workbook_sheets(opener, start)
    if start.startswith(_XLS):
        raise Skipped("an old or encrypted Office file. Save a report as CSV or .xlsx.")
    sheet = TextSheet(opener)
    if packed or sheet.is_text:
        with opener() as stream:
            limits.check_stream(stream, is_text=sheet.is_text)
    if not sheet.is_text:
        raise Skipped("not a text file, so no report.")
    return {"": sheet}


def _workbook_sheets(opener: Opener, start: bytes) -> Mapping[str, Sheet | Skipped]:
    nested = OverLimit("an archive in an archive is not opened. Unpack the outer one.")
    # An Office file names its parts at the start, so another archive is refused before it is unpacked.
    if not start.startswith(_ZIP) or not any(part in start for part in (b"[Content_Types]", b"xl/", b"docProps/")):
        raise nested
    with opener() as stream:
        limits.check_stream(stream, is_text=False)
    with opener() as stream:
        data = stream.read()
    if not _is_workbook(lambda: io.BytesIO(data)):
        raise nested
    sheets = read_workbook(io.BytesIO(data))
    if not sheets:
        raise Skipped("the workbook is empty.")
    return sheets
