"""An account or another code, as the user sees it in a spreadsheet that holds it as a number."""

import re
from decimal import Decimal

from settle_ingest.reading.cells import SheetDate, SheetNumber

_TOKEN = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|.')
_PLAIN_LITERALS = "-+/():' "
_MOST_DIGITS = 15


def code_as_shown(cell: str) -> str:
    """400 in the format 0000 is 0400. Raises ValueError with the words that follow the cell's value in a message."""
    advice = "format the column as text, and type it again"
    if isinstance(cell, SheetDate):
        raise ValueError(f"was turned into a date by a spreadsheet: {advice}")
    if not isinstance(cell, SheetNumber):
        # An apostrophe is how a spreadsheet is told to keep leading zeros.
        return cell[1:] if re.match("'[0-9]", cell) else cell
    if len(cell.partition(".")[0]) > _MOST_DIGITS:
        raise ValueError(f"has lost digits in a spreadsheet: {advice}")
    tokens = _TOKEN.findall(cell.number_format)
    tokens = tokens[: tokens.index(";")] if ";" in tokens else tokens
    # A format with a thousands mark is one for amounts, which came with the column and is no part of a code.
    if "," in tokens or "E" in tokens or not {"0", "#"} & set(tokens):
        return str(cell)
    if shown := _laid_out(cell, tokens):
        return shown
    raise ValueError(f"may be shown otherwise by its format, {cell.number_format}: {advice}")


def _laid_out(number: str, tokens: list[str]) -> str | None:
    """None if the format would round the number, or has more in it than digits and fixed text."""
    point = tokens.index(".") if "." in tokens else len(tokens)
    whole, _, fraction = f"{Decimal(number).normalize():f}".partition(".")
    slots = [position for position, token in enumerate(tokens) if token in "0#"]
    before, after = [slot for slot in slots if slot < point], [slot for slot in slots if slot > point]
    if not (whole.isdigit() and before) or len(fraction) > len(after):
        return None
    # Digits fill the slots outwards from the point, and the first slot takes any that are left over.
    digits = dict(zip(reversed(before), reversed(whole), strict=False)) | dict(zip(after, fraction, strict=False))
    if len(whole) > len(before):
        digits[before[0]] = whole[: len(whole) - len(before) + 1]
    shown = []
    for position, token in enumerate(tokens):
        if position in slots:
            shown.append(digits.get(position, token.replace("#", "")))
        elif token[0] == '"':
            shown.append(token[1:-1])
        elif token[0] == "\\":
            shown.append(token[1:])
        elif token in _PLAIN_LITERALS or position == point:
            shown.append(token)
        elif token[0] not in "_*" and not re.fullmatch(r"\[[A-Za-z]+\]", token):
            return None
    return "".join(shown).strip()
