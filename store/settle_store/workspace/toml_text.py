"""settle.toml as plain data, or the cause that TOML's own message would not give."""

import re
import tomllib
from typing import Any

from settle_store.text import NOT_TEXT, decode

_BACKSLASH = (
    "a backslash between double quotes starts an escape, such as \\t for a tab. "
    "Put a Windows path in single quotes, as in 'C:\\Reports'"
)
_CAUSES = {
    r'"[^"]*\\': _BACKSLASH,
    "[\xa0\u2000-\u200b\u202f\u3000]": "the line has a no-break space. Replace each with a plain space",
    "[\u2018\u2019\u201c\u201d]": 'the line has curly quotes. Replace them with straight ones, as in "drop"',
}


def read_toml(data: bytes) -> dict[str, Any]:
    """Raises ValueError with the line and the cause."""
    if not (decoded := decode(data)):
        raise ValueError(f"{NOT_TEXT} Save it as UTF-8.")
    lines = re.split(r"\r\n?|\n", str(decoded))
    try:
        given = tomllib.loads("\n".join(lines))
    except tomllib.TOMLDecodeError as error:
        number = int(found[1]) if (found := re.search(r"at line ([0-9]+)", str(error))) else len(lines)
        for pattern, cause in _CAUSES.items():
            if re.search(pattern, lines[number - 1]):
                raise ValueError(f"line {number}: {cause}") from error
        raise
    command = given.get("notify_command")
    paths = {"drop": given.get("drop"), "notify_command": command[0] if isinstance(command, list) and command else ""}
    for name, path in paths.items():
        # "C:\temp\reports" is valid TOML, for a path with a tab and a line break in it.
        if re.search(r"[\b\t\n\f\r]", str(path)):
            raise ValueError(f"{name}: {_BACKSLASH}")
    return given
