"""What can go wrong, in words for the person who has to put it right."""

from dataclasses import dataclass


class SettleError(Exception):
    """A failure whose message is enough for the user, so no traceback is shown."""


class Skipped(Exception):
    """The file is not one of our reports. The message is the reason."""


@dataclass
class Rejected(Exception):
    """The file cannot be loaded as it stands."""

    cause: str
    line: int | None = None
    column: str | None = None
    section: str | None = None

    def __str__(self) -> str:
        place = ", ".join(filter(None, [f"line {self.line}" if self.line else None, self.column]))
        return f"{place}: {self.cause}" if place else self.cause


class Incomplete(Rejected):
    """The file may be fine once whoever is writing it has finished."""


class Clash(Rejected):
    """The file is valid, but another holds the same version with other values."""


class OverLimit(Rejected):
    """The file breaks a limit that protects the machine."""


DOWNLOAD_AGAIN = "Download the report again."


def quoted(value: object, longest: int = 60) -> str:
    """A cell's value as a message shows it."""
    text = str(value)
    return f'"{text[:longest]}…"' if len(text) > longest else f'"{text}"'
