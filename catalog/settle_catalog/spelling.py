"""Labels as people and ISOs spell them: comparing them, naming them in SQL, and correcting them."""

import re
import unicodedata
from collections.abc import Iterable
from difflib import get_close_matches
from functools import lru_cache

LONGEST_LABEL = 200
MIS_CODE = r"(?:[A-Z]{2}_[A-Z0-9]+|(?!PJM_)[A-Z]{2,3}(?:_[A-Z][A-Z0-9]*){1,4})"

_LETTER = r"\s*\bA?[A-Z]\b\s*"
_SUM = rf"[-(\s]*{_LETTER}(?:[)\s]*[-+*/x×][-(\s]*(?:{_LETTER}|[0-9]+))*[)\s]*"
_LETTERING = re.compile(rf"(?:\((?:{_LETTER}\)?\s*=)?{_SUM}|\s{_LETTER}={_SUM})$", re.IGNORECASE)
_STARRED_HOUR = re.compile(r"(?<=\b02) ?\*$")
"""In EPT HE 02*, the star is all that tells the repeated hour from the one before it."""
_MOST_CHOICES = 15


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """A header or coded value without its letter case, spacing and punctuation."""
    text = _STARRED_HOUR.sub("x", text)
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKC", text).casefold().replace("&", "and"))


def without_lettering(header: str) -> str:
    """ISO New England letters a column for its formulas: (A), (D=A+B-C) or D=(A+B+C)."""
    is_lettered = len(header) <= LONGEST_LABEL and ("(" in header or "=" in header)
    return _LETTERING.sub("", header) if is_lettered else header


def distinct_labels(header: Iterable[str]) -> list[str]:
    """A label that a report file can give each cell of a header. A repeated one is numbered, as in "Amount (2)"."""
    labels: dict[str, str] = {}
    for position, name in enumerate(header, 1):
        name = " ".join("".join(letter if letter.isprintable() else " " for letter in name).split())[
            : LONGEST_LABEL - 10
        ].strip()
        label = base = name if fold(name) else f"Column {position}"
        number = 1
        while fold(label) in labels:
            label = f"{base} ({(number := number + 1)})"
        labels[fold(label)] = label
    return list(labels.values())


def sql_name(label: str) -> str:
    return "_".join(re.findall(r"[a-z0-9]+", _STARRED_HOUR.sub("x", label).lower().replace("&", "and")))


def suggestion(word: str, choices: Iterable[str]) -> str:
    """A sentence to follow a complaint about `word`: its nearest right spelling, or else the choices."""
    spellings = {choice.lower(): choice for choice in choices}
    if near := get_close_matches(word.lower(), spellings, 1):
        return f'Did you mean "{spellings[near[0]]}"?'
    listed = list(spellings.values())
    more = ", …" if len(listed) > _MOST_CHOICES else "."
    return f"The choices are: {', '.join(listed[:_MOST_CHOICES])}{more}" if listed else "There is none."
