"""Hours as people head and type them."""

import re

_WORD = r"(?:he|h|hr|hour|(?:hour|hr)[ _-]*end(?:ing)?)[ _.:#-]*"
_HOUR = re.compile(
    rf"(?:{_WORD})?([0-9]{{1,2}})(?:[.,]0+|00|:00(?::00)?)? ?(am|pm)?[ _-]*(x|\*|b|\(?dst\)?)?", re.IGNORECASE
)
_LIKE_AN_HOUR = re.compile(rf"(?:{_WORD}|hb[ _-]*)[0-9]|[0-9]{{1,2}}:[0-9]{{2}}", re.IGNORECASE)
_WITHIN_AN_HOUR = re.compile(rf"(?:{_WORD})?(?:[01]?[0-9]|2[0-4]):?(?:15|30|45)(?::00)?(?: ?[ap]m)?", re.IGNORECASE)

LABELS = ("01", "02", "02X", *(f"{hour:02}" for hour in range(3, 26)))
"""25 is no hour ending, but the day that clocks go back may be numbered up to it."""


def label_of(text: str) -> str | None:
    """HE1 is 01, 2* is 02X, and 1:00 PM is 13. The result may be none of `LABELS`, as for 0:00."""
    if not (parts := _HOUR.fullmatch(text)):
        return None
    number = int(parts[1])
    if parts[2] and number <= 12:
        number = number % 12 + (12 if parts[2].lower() == "pm" else 0)
    return f"{number:02}X" if parts[3] else f"{number:02}"


def is_within_an_hour(text: str) -> bool:
    """As 0015 and 1:30 are. 15 alone is an hour."""
    return _WITHIN_AN_HOUR.fullmatch(text) is not None


def is_like_an_hour(text: str) -> bool:
    return bool(_HOUR.fullmatch(text) or _LIKE_AN_HOUR.match(text))
