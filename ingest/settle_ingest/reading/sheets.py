"""Text in any encoding and with any delimiter, as rows of trimmed cells with their line numbers."""

import codecs
import csv
import io
import json
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from settle_ingest.errors import DOWNLOAD_AGAIN, Incomplete, Rejected
from settle_ingest.reading.limits import MAX_LINE_BYTES

HEAD_BYTES = 64 * 1024
_HEAD_LINES = 100
_DELIMITERS = ",;\t|"

csv.field_size_limit(max(csv.field_size_limit(), MAX_LINE_BYTES))


class Row(NamedTuple):
    line: int
    cells: list[str]
    """Trimmed, and as many as the line has."""

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]


@dataclass
class TextSheet:
    data: bytes

    @cached_property
    def head(self) -> str:
        """Enough of the start to tell what the file is."""
        start = self.data[:HEAD_BYTES]
        return start.decode(wide_encoding(start) or "utf-8-sig", errors="replace")

    @cached_property
    def text(self) -> str:
        wide = wide_encoding(self.data[:HEAD_BYTES])
        for encoding in [wide] if wide else ["utf-8-sig", "cp1252"]:
            try:
                text = self.data.decode(encoding)
            except UnicodeDecodeError:
                continue
            # Old DOS tools end a text file with Ctrl-Z.
            text = text.removesuffix("\x1a")
            if (position := text.find("\0")) >= 0:
                line = text.count("\n", 0, position) + 1
                raise Incomplete(f"the line holds NUL bytes. {DOWNLOAD_AGAIN}", line)
            return text
        raise Incomplete(f"the text is not UTF-8, UTF-16 or Windows-1252. {DOWNLOAD_AGAIN}")

    @cached_property
    def delimiter(self) -> str:
        if self.data.startswith(b'"C","'):
            return ","
        unquoted = re.sub(r'"[^"\r\n]*"', "", self.head[:16384])
        # Tabs also serve as padding, and commas as decimal marks, so count only those that part two cells.
        unquoted = re.sub(r"[ \t]*([,;|])[ \t]*", r"\1", unquoted)
        counts = {mark: unquoted.count(mark) for mark in _DELIMITERS}
        if max(counts[";"], counts["\t"], counts["|"]) > unquoted.count("\n") / 2:
            counts[","] -= len(re.findall(r"[0-9],(?=[0-9])", unquoted))
        return max(_DELIMITERS, key=counts.__getitem__)

    @cached_property
    def head_rows(self) -> list[Row]:
        lines = islice(io.StringIO(self.head.replace("\0", ""), newline=None), _HEAD_LINES)
        # Each line by itself, so that a stray quote cannot hide what the file is.
        return [row for number, line in enumerate(lines, 1) for row in split([line], self.delimiter, number)]

    def rows(self) -> Iterator[Row]:
        return split(io.StringIO(self.text, newline=None), self.delimiter)


@dataclass
class GridSheet:
    """A worksheet, whose numbers always have a decimal point."""

    grid: list[Row]
    delimiter: str = ","

    @property
    def data(self) -> bytes:
        return json.dumps([row.cells for row in self.grid]).encode()

    @property
    def head_rows(self) -> list[Row]:
        return self.grid[:_HEAD_LINES]

    def rows(self) -> Iterator[Row]:
        return iter(self.grid)


Sheet = TextSheet | GridSheet


def wide_encoding(start: bytes) -> str | None:
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    even, odd = start[0:200:2], start[1:200:2]
    for zeros, letters, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if zeros.count(0) > 0.8 * len(zeros) and letters and 0 not in letters:
            return encoding
    return None


def split(lines: Iterable[str], delimiter: str, first_line: int = 1) -> Iterator[Row]:
    """The rows that are not blank. A row that spans lines has the number of its first."""
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    line = first_line
    try:
        for record in reader:
            cells = [cell.strip() for cell in record]
            if any(cells):
                yield Row(line, cells)
            line = first_line + reader.line_num
    except csv.Error as error:
        raise Rejected(f"the line is not valid CSV ({error}). {DOWNLOAD_AGAIN}", line) from error
