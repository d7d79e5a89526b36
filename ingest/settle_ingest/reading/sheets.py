"""Text in any encoding and with any delimiter, as rows of trimmed cells with their line numbers."""

import csv
import hashlib
import io
import json
import re
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import chain, islice, pairwise
from typing import IO, NamedTuple, Self

from charset_normalizer import CharsetMatch

from settle_ingest.reading.cells import count_figures
from settle_ingest.reading.limits import MAX_LINE_BYTES
from settle_store.errors import Damaged, Incomplete
from settle_store.text import NOT_TEXT, decode

Opener = Callable[[], IO[bytes]]

HEAD_BYTES = 64 * 1024
QUOTE_NEVER_CLOSED = "a quote is never closed."

_HEAD_LINES = 100
_TAIL_LINES = 20
_BLOCK_LENGTH = 1024 * 1024
_LONG_BLOCKS = 20
_DELIMITERS = ",;\t|"
_PAST_THE_END = "\N{OBJECT REPLACEMENT CHARACTER}"
"""A line of our own after a file's last. Only an open quote takes it into a cell."""

csv.field_size_limit(max(csv.field_size_limit(), MAX_LINE_BYTES))


class Row(NamedTuple):
    line: int
    cells: list[str]
    """Trimmed, and as many as the line has."""

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]

    @property
    def looks_like_data(self) -> bool:
        """Whether it is more than a title or a note, which may mention a figure too."""
        return len(self.filled) > 2 and count_figures(self.cells) > 1


@dataclass
class TextSheet:
    """Only `data`, `text` and `rows` hold the whole file in memory."""

    open: Opener
    first_line: int = 1

    @classmethod
    def of(cls, data: bytes, first_line: int = 1) -> Self:
        return cls(partial(io.BytesIO, data), first_line)

    @cached_property
    def start(self) -> bytes:
        with self.open() as stream:
            return stream.read(HEAD_BYTES)

    @cached_property
    def data(self) -> bytes:
        with self.open() as stream:
            return stream.read()

    @cached_property
    def sha256(self) -> str:
        digest = hashlib.sha256()
        with self.open() as stream:
            while block := stream.read(_BLOCK_LENGTH):
                digest.update(block)
        return digest.hexdigest()

    @cached_property
    def _decoded_start(self) -> CharsetMatch | None:
        return decode(_in_whole_characters(self.start))

    @cached_property
    def head(self) -> str:
        """Enough of the start to tell what the file is."""
        return str(self._decoded_start or "")

    @property
    def is_text(self) -> bool:
        return self._decoded_start is not None and "\0" not in self.head[:64] and not self.head.startswith("%PDF")

    @cached_property
    def text(self) -> str:
        if not (decoded := decode(self.data)):
            raise Incomplete(NOT_TEXT)
        # Old DOS tools end a text file with Ctrl-Z.
        text = str(decoded).removesuffix("\x1a")
        if (position := text.find("\0")) >= 0:
            raise Incomplete("the line holds NUL bytes.", text.count("\n", 0, position) + self.first_line)
        return text

    @cached_property
    def delimiter(self) -> str:
        if self.start.startswith(b'"C","'):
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
        return list(self._line_by_line(islice(io.StringIO(self.head, newline=None), _HEAD_LINES)))

    @property
    def tail_rows(self) -> list[Row]:
        """The last rows, whose line numbers mean nothing."""
        end = "".join(deque(self.blocks(), maxlen=2))[-HEAD_BYTES:]
        return list(self._line_by_line(deque(io.StringIO(end, newline=None), maxlen=_TAIL_LINES)))

    @property
    def is_long(self) -> bool:
        with self.open() as stream:
            return all(stream.read(_BLOCK_LENGTH) for _ in range(_LONG_BLOCKS + 1))

    def rows(self) -> Iterator[Row]:
        return self._rows_of(io.StringIO(self.text, newline=None))

    def rows_in_passing(self) -> Iterator[Row]:
        """The same rows in little memory, of which only the ASCII can be trusted."""
        with self._stream() as stream:
            yield from self._rows_of(line.removesuffix("\x1a") for line in stream)

    def blocks(self) -> Iterator[str]:
        """The text in runs of whole lines, to be searched for ASCII."""
        with self._stream() as stream:
            while block := stream.read(_BLOCK_LENGTH):
                yield block + stream.readline()

    def skim(self) -> Iterator[Row]:
        """Every line as a row, of which only the ASCII can be trusted."""
        with self._stream() as stream:
            yield from self._line_by_line(line.lstrip("\ufeff\xef\xbb\xbf") for line in stream)

    def cut_before(self, lines: Sequence[int]) -> Iterator["Sheet"]:
        encoding = "latin-1" if self._stream_encoding == "latin-1" else "utf-8"
        with self._stream() as stream:
            for first, after in pairwise([self.first_line, *lines, 2**62]):
                yield TextSheet.of("".join(islice(stream, after - first)).encode(encoding), first)

    def _rows_of(self, lines: Iterable[str]) -> Iterator[Row]:
        rows = split(chain(lines, [_PAST_THE_END]), self.delimiter, self.first_line, check_quotes=True)
        return (row for row in rows if row.cells != [_PAST_THE_END])

    @property
    def _stream_encoding(self) -> str:
        """Latin-1 keeps every byte as it is, whichever 8-bit encoding the rest of the file turns out to have."""
        encoding = self._decoded_start.encoding if self._decoded_start else ""
        return encoding if encoding.startswith("utf_16") else "latin-1"

    def _stream(self) -> IO[str]:
        return io.TextIOWrapper(self.open(), self._stream_encoding, "replace", newline="")

    def _line_by_line(self, lines: Iterable[str]) -> Iterator[Row]:
        """Each line by itself, so that a stray quote cannot hide what the file is."""
        for number, line in enumerate(lines, self.first_line):
            yield from split([line.replace("\0", "")], self.delimiter, number)


@dataclass
class GridSheet:
    """A worksheet, whose numbers always have a decimal point."""

    grid: list[Row]
    sha256: str
    delimiter: str = ","

    @property
    def head_rows(self) -> list[Row]:
        return self.grid[:_HEAD_LINES]

    @property
    def tail_rows(self) -> list[Row]:
        return self.grid[-_TAIL_LINES:]

    def rows(self) -> Iterator[Row]:
        return iter(self.grid)

    skim = rows

    def blocks(self) -> Iterator[str]:
        return (",".join(row.cells) for row in self.grid)

    def cut_before(self, lines: Sequence[int]) -> Iterator["Sheet"]:
        positions = {row.line: position for position, row in enumerate(self.grid)}
        for first, after in pairwise([0, *(positions[line] for line in lines), len(self.grid)]):
            part = self.grid[first:after]
            yield GridSheet(part, sha256_of_cells([row.cells for row in part]))


Sheet = TextSheet | GridSheet


def sha256_of_cells(rows: list[list[str]]) -> str:
    return hashlib.sha256(json.dumps(rows).encode()).hexdigest()


def _in_whole_characters(start: bytes) -> bytes:
    """A file's start, cut back to an even length and to two ASCII bytes, where no encoding is within a character."""
    end = len(start) - len(start) % 2
    if len(start) < HEAD_BYTES:
        # The file is all here, but UTF-16 that was cut off may end in half a character.
        return start[:end] if b"\0" in start else start
    return next((start[:cut] for cut in range(end, 0, -2) if start[cut - 2 : cut].isascii()), start)


def split(lines: Iterable[str], delimiter: str, first_line: int = 1, check_quotes: bool = False) -> Iterator[Row]:
    """The rows that are not blank. A row that spans lines has the number of its first."""
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    line = first_line
    try:
        for record in reader:
            following = first_line + reader.line_num
            if check_quotes and following > line + 1 and _swallows_rows(record, delimiter):
                raise Incomplete(QUOTE_NEVER_CLOSED, line)
            cells = [cell.strip() for cell in record]
            if any(cells):
                yield Row(line, cells)
            line = following
    except csv.Error as error:
        raise Damaged(f"the line is not valid CSV ({error}).", line) from error


def _swallows_rows(record: list[str], delimiter: str) -> bool:
    """A note may have several lines. A quote that is open until the end, or until a later row's, holds no note."""
    if record[-1].endswith(_PAST_THE_END):
        return True
    held = (line.split(delimiter) for cell in record if "\n" in cell for line in cell.split("\n"))
    return any(2 * len(cells) > len(record) and count_figures(cell.strip('" ') for cell in cells) > 1 for cells in held)
