"""The headers by which a download's row says whose it is and when it is for. Its heading says neither."""

import re
from collections.abc import Iterable
from typing import Literal

from settle_catalog.spelling import fold

When = Literal["interval", "hour", "day", "month"]

_CUSTOMER = ("customerid", "orgid")
_WHEN: dict[When, re.Pattern[str]] = {
    "interval": re.compile("(?:ept)?intervalend(?:ing)?(?:ept)?"),
    "hour": re.compile("(?:ept)?hour(?:end(?:ing)?)?(?:ept)?"),
    "day": re.compile("(?:ept|operating|market|settlement)?(?:date|day)"),
    "month": re.compile("(?:billing|settlement)?month"),
}
_IN_GMT = re.compile("^(?:gmt|utc)|(?:gmt|utc)$")
_OF_AN_HOUR = re.compile(r"(.*\bHE|.*\bHour(?: Ending)?)[ _]?([0-9]{1,2} ?[*xX]?)", re.IGNORECASE)


def names_the_customer(header: str) -> bool:
    return fold(header) in _CUSTOMER


def when_of(header: str) -> When | None:
    return next((when for when, pattern in _WHEN.items() if pattern.fullmatch(fold(header))), None)


def when_in_gmt(header: str) -> When | None:
    """Which of the two it is, if it heads the row's interval or hour once more, in GMT."""
    bare = _IN_GMT.sub("", fold(header))
    return when if bare != fold(header) and (when := when_of(bare)) in ("interval", "hour") else None


def hour_in(header: str) -> tuple[str, str] | None:
    """For a wide report's EPT HE 02*, this is EPT HE and 02*."""
    found = _OF_AN_HOUR.fullmatch(header.replace("_", " "))
    return (found[1], found[2]) if found else None


def particular(headers: Iterable[str]) -> list[str]:
    """Those that tell one report from another. Many reports have the rest."""
    return [
        header
        for header in headers
        if fold(header) not in ("", "customercode", "orgname", "version", *_CUSTOMER)
        and not (when_of(header) or when_in_gmt(header) or hour_in(header))
    ]
