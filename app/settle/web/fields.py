"""The values of an address or a form, checked."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from datetime import date

from settle.api import arguments
from settle.api.errors import WrongUsage

_LONGEST_TEXT = 2000


@dataclass(frozen=True)
class Fields:
    """One that is absent or blank is None."""

    given: Mapping[str, object]

    def exact(self, name: str) -> str | None:
        """With its spaces, as a name may have them."""
        value = self.given.get(name, "")
        if not isinstance(value, str) or len(value) > _LONGEST_TEXT or "\0" in value:
            raise WrongUsage(f"it must be text of at most {_LONGEST_TEXT:,} characters.", name)
        return value or None

    def text(self, name: str) -> str | None:
        return (self.exact(name) or "").strip() or None

    def needed(self, name: str) -> str:
        if not (value := self.exact(name)):
            raise WrongUsage("it is missing.", name)
        return value

    def number(self, name: str, most_digits: int = 18) -> int | None:
        if (value := self.text(name)) and not re.fullmatch(f"[0-9]{{1,{most_digits}}}", value):
            raise WrongUsage(f"{value!r} is not a whole number of at most {most_digits} digits.", name)
        return int(value) if value else None

    def choice(self, name: str, choices: Collection[str]) -> str | None:
        return arguments.one_of(value, choices, name) if (value := self.text(name)) else None

    def day(self, name: str) -> date | None:
        if day := arguments.day_if_given(self.text(name), name):
            arguments.month(day, name)
        return day

    def month(self, name: str = "month") -> date | None:
        return arguments.month(value, name) if (value := self.text(name)) else None

    @property
    def customer(self) -> int | None:
        return self.number("customer")

    @property
    def page(self) -> int:
        return self.number("page", most_digits=6) or 1
