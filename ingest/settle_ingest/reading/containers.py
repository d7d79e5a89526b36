"""From a file on disk to the sheets that it holds, through .gz, .zip and .xlsx."""

import gzip
import io
import lzma
import zipfile
import zlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import datetime
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO, cast

from settle_ingest.errors import DOWNLOAD_AGAIN, Incomplete, OverLimit, Rejected, Skipped
from settle_ingest.reading import limits
from settle_ingest.reading.clock import eastern_to_utc
from settle_ingest.reading.sheets import HEAD_BYTES, Sheet, TextSheet, wide_encoding
from settle_ingest.reading.workbooks import read_workbook

Opener = Callable[[], IO[bytes]]

_GZIP, _ZIP, _XLS = b"\x1f\x8b", b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_DAMAGE = (EOFError, zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, lzma.LZMAError, OSError, ValueError)
_UNSUPPORTED = (NotImplementedError, RuntimeError)
_UNFINISHED = (".part", ".tmp", ".crdownload", ".filepart", ".partial")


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


def is_ignored(name: str) -> bool:
    """Whether a file or folder is hidden, a lock, or a download in progress."""
    return name.startswith((".", "~$")) or name.lower().endswith(_UNFINISHED) or name == "__MACOSX"


def unpack(path: Path) -> Iterator[Member]:
    """At least one member, read one at a time."""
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
    return Incomplete(f"the archive is cut off or damaged ({error}). {DOWNLOAD_AGAIN}")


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
        for entry in entries:
            for member in _members(partial(archive.open, entry), packed=True):
                member.inner_name = entry.filename
                member.modified_at = _entry_time(entry)
                if len(entries) > 1:
                    member.path = "/".join(filter(None, [entry.filename, member.path]))
                yield member


def _entry_time(entry: zipfile.ZipInfo) -> datetime | None:
    """A zip's times have no zone. Both ISOs keep Eastern time."""
    try:
        return eastern_to_utc(datetime(*entry.date_time))
    except ValueError:
        return None


def _members(opener: Opener, packed: bool) -> list[Member]:
    try:
        sheets = _sheets(opener, packed)
    except (Rejected, Skipped) as fault:
        return [Member("", fault, packed)]
    except (*_DAMAGE, *_UNSUPPORTED) as error:
        return [Member("", _damaged(error))]
    return [
        Member(name if len(sheets) > 1 else "", sheet, packed or not isinstance(sheet, TextSheet))
        for name, sheet in sheets.items()
    ]


def _sheets(opener: Opener, packed: bool) -> dict[str, Sheet]:
    with opener() as stream:
        start = stream.read(HEAD_BYTES)
    if start.startswith((_GZIP, _ZIP)):
        return _workbook_sheets(opener, start)
    if start.startswith(_XLS):
        raise Skipped("an old or encrypted Office file. Save a report as CSV or .xlsx.")
    is_binary = start.startswith(b"%PDF") or (b"\0" in start[:64] and not wide_encoding(start))
    if packed or not is_binary:
        with opener() as stream:
            limits.check_stream(stream, is_text=not is_binary)
    if is_binary:
        raise Skipped("not a text file, so no report.")
    with opener() as stream:
        return {"": TextSheet(stream.read())}


def _workbook_sheets(opener: Opener, start: bytes) -> dict[str, Sheet]:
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
    sheets: dict[str, Sheet] = dict(read_workbook(io.BytesIO(data)))
    if not sheets:
        raise Skipped("the workbook is empty.")
    return sheets
