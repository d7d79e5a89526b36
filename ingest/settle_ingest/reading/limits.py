"""The limits on a file, checked in bounded memory before it is read."""

from typing import IO

from settle_store.errors import OverLimit

MAX_BYTES = 1_000_000_000
MAX_LINE_BYTES = 1_000_000
MAX_MEMBERS = 10_000

_CHUNK = MAX_LINE_BYTES // 2


def check_size(size: int) -> None:
    if size > MAX_BYTES:
        raise OverLimit("the file is over the limit of 1 GB unpacked. Split it into smaller files.")


def check_stream(stream: IO[bytes], is_text: bool) -> None:
    """Read to the end and keep nothing."""
    size = open_line = 0
    # A chunk is shorter than the longest line allowed, so only a line that crosses chunks can be too long.
    while chunk := stream.read(_CHUNK):
        size += len(chunk)
        check_size(size)
        ends = [end for end in (chunk.find(b"\n"), chunk.find(b"\r")) if end >= 0]
        if is_text and open_line + min(ends, default=len(chunk)) > MAX_LINE_BYTES:
            raise OverLimit("a line is over the limit of 1 MB, which no report's line is.")
        last_end = max(chunk.rfind(b"\n"), chunk.rfind(b"\r"))
        open_line = len(chunk) - last_end - 1 if ends else open_line + len(chunk)
