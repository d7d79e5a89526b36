"""What can go wrong, in words for the person who has to put it right."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


class SettleError(Exception):
    """A failure whose message is enough for the user, so no traceback is shown."""


class Skipped(Exception):
    """The file is not one of our reports. The message is the reason."""


class NoData(Skipped):
    """The ISO's own answer that it has nothing for the period."""


@dataclass
class Rejected(Exception):
    """The file cannot be loaded as it stands."""

    cause: str
    line: int | None = None
    column: str | None = None
    section: str | None = None

    advice = ""
    """What to do about a report with this kind of fault, where the cause does not say."""

    def __str__(self) -> str:
        place = ", ".join(filter(None, [f"line {self.line}" if self.line else None, self.column]))
        words = f"{self.cause} {self.advice}".rstrip()
        return f"{place}: {words}" if place else words


class Damaged(Rejected):
    """No ISO writes this, so it happened to the file on its way here."""

    advice = "Download the report again."


class Incomplete(Damaged):
    """The file may be fine once whoever is writing it has finished."""


class Placeholder(Damaged):
    """The file has a report's name and no report in it."""


class Unfamiliar(Rejected):
    """The ISO may well have written this, and then another download would be the same."""

    advice = "If the file was edited, use the original. If not, settle does not know this form of the report."


class Clash(Rejected):
    """The file is valid, but another holds the same version with other values."""


class OverLimit(Rejected):
    """The file breaks a limit that protects the machine."""


def printable(text: str) -> str:
    """With escape sequences and line breaks spelt out."""
    return _CONTROL.sub(lambda found: found[0].encode("unicode_escape").decode(), text)


def quoted(value: object, longest: int = 60) -> str:
    """A cell's value as a message shows it."""
    text = str(value)
    return f'"{text[:longest]}…"' if len(text) > longest else f'"{text}"'


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def with_reason(file_name: str, reason: str) -> str:
    return printable(f"{file_name}{',' if reason.startswith('line ') else ':'} {reason}")


def some_of(names: Sequence[str], most: int = 5) -> str:
    return ", ".join(names[:most]) + (f" and {len(names) - most:,} more" if len(names) > most else "")


def in_words(error: BaseException | None) -> str:
    return str(error) if isinstance(error, SettleError) else f"{type(error).__name__}: {error}"
