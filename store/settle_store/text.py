"""Bytes into text, for every file that a person may have saved."""

from charset_normalizer import CharsetMatch, from_bytes

NOT_TEXT = "the text is not UTF-8, UTF-16 or Windows-1252."

_PREFERENCE = {"ascii": 0, "utf_8": 0, "utf_16": 0, "cp1252": 1, "latin_1": 2, "utf_16_le": 3, "utf_16_be": 3}
"""A short file is valid in several encodings, and has too few words for the library to rank them by language."""


def decode(data: bytes) -> CharsetMatch | None:
    """The result's `str` is the text, without a BOM. None if the bytes are no text."""
    # A table of figures looks like noise beside prose, so the threshold is one that only the NULs of UTF-16 reach.
    matches = from_bytes(
        data, steps=1, chunk_size=64, threshold=2, cp_isolation=list(_PREFERENCE), preemptive_behaviour=False
    )
    readings = (reading for match in matches for reading in (match, *match.submatch))
    return min(readings, key=lambda reading: _PREFERENCE[reading.encoding], default=None)
