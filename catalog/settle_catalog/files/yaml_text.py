"""YAML as plain data, with the line of each value.

Every scalar stays text until the schema types it. YAML's own typing would make the coded value ON true, and 007 seven.
"""

import re
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

import yaml
from yaml.composer import Composer

from settle_catalog.files.mistakes import Mistake, Place

LONGEST = 500_000
"""Characters."""
_MOST_VALUES = 50_000
"""With every alias expanded."""
_DEEPEST = 20
_MERGE = "tag:yaml.org,2002:merge"
_ODD_SPACE = re.compile(r"(?:[ -]*|[^:#]*:|[^#]*[\[{,] *)[\xa0\u2000-\u200b\u202f\u3000]")
"""Where YAML needs a plain space. Text that is copied from a web page or an email has others."""
_NUMBER_SIGN = re.compile(r" +#[^\s#]| # [0-9]")
"""As in "Schedule #1", where it is unlikely to be meant as a comment."""
_NAMING_KEYS = ("line_item", "title", "download_name", "aliases", "values")
_QUOTE_THE_SIGN = 'YAML takes " #" for the start of a comment. Put the text in quotes.'

if yaml.__with_libyaml__:

    class _QuickLoader(Composer, yaml.CSafeLoader):
        """libyaml's parser under Python's composer, because its own can overrun the stack on deep nesting."""

        def __init__(self, text: str) -> None:
            yaml.CSafeLoader.__init__(self, text)
            Composer.__init__(self)


@dataclass
class YamlDocument:
    text_lines: list[str]
    data: Any = None
    lines: dict[Place, int] = field(default_factory=dict)
    _count: int = 0

    def locate(self, mistake: Mistake) -> Mistake:
        if odd_space := _odd_space(self.text_lines):
            return odd_space
        places = (mistake.place[:length] for length in range(len(mistake.place), -1, -1))
        return replace(mistake, line=next((self.lines[place] for place in places if place in self.lines), 1))

    def _value(self, node: yaml.Node, place: Place, depth: int = 0) -> Any:
        self._count += 1
        if self._count > _MOST_VALUES or depth > _DEEPEST:
            raise Mistake("The file's aliases or nesting make it larger than any report.", line=_line(node))
        if isinstance(node, yaml.MappingNode):
            return self._mapping(node, place, depth)
        if isinstance(node, yaml.SequenceNode):
            self.lines |= {(*place, position): _line(item) for position, item in enumerate(node.value)}
            return [self._value(item, (*place, position), depth + 1) for position, item in enumerate(node.value)]
        self._refuse_cut_name(node, place)
        return node.value.strip() or None

    def _refuse_cut_name(self, node: yaml.Node, place: Place) -> None:
        """Schedule #1 and Schedule #2 would both be named Schedule, and their dollars one line item."""
        keys = [key for key in place if isinstance(key, str)]
        is_name = keys[-2:] == ["line_item", "name"] or any(key in _NAMING_KEYS for key in keys[-1:])
        if not is_name or getattr(node, "style", None) or node.value.lower() in ("", "true", "false"):
            return
        end = node.end_mark
        rest = "".join(self.text_lines[end.line : end.line + 1])[end.column :]
        if _NUMBER_SIGN.match(rest):
            cause = f'"{node.value}{rest.rstrip()}" would be read as "{node.value}". {_QUOTE_THE_SIGN}'
            raise Mistake(cause, line=end.line + 1)

    def _mapping(self, node: yaml.MappingNode, place: Place, depth: int) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        written: dict[str, int] = {}
        for key, value in node.value:
            if key.tag == _MERGE:
                for other in value.value if isinstance(value, yaml.SequenceNode) else [value]:
                    if not isinstance(merged := self._value(other, place, depth + 1), dict):
                        raise Mistake('"<<" takes the alias of keys with values.', line=_line(key))
                    entries |= {name: item for name, item in merged.items() if name not in entries}
                continue
            if not isinstance(key, yaml.ScalarNode):
                raise Mistake("A label that starts with a bracket or a brace needs quotes.", line=_line(key))
            if key.value in written:
                raise Mistake(f'"{key.value}" is on line {written[key.value]} already.', line=_line(key))
            written[key.value] = self.lines[*place, key.value] = _line(key)
            entries[key.value] = self._value(value, (*place, key.value), depth + 1)
        return entries

    def read(self, root: yaml.Node) -> None:
        self.lines[()] = _line(root)
        self.data = self._value(root, ())


def _line(node: yaml.Node) -> int:
    return int(node.start_mark.line) + 1


def _odd_space(lines: list[str]) -> Mistake | None:
    """One is harmless within a label or a description, so it is named only in a file that has a mistake."""
    for number, line in enumerate(lines, 1):
        if _ODD_SPACE.match(line):
            cause = "The line has a no-break space, which YAML takes for a letter. Replace each with a plain space."
            return Mistake(cause, line=number)
    return None


def _advice(line: str) -> str:
    if _NUMBER_SIGN.search(line):
        return _QUOTE_THE_SIGN
    if "\t" in line:
        return "Indent with spaces, and no tabs."
    if "[" in line:
        return 'A formula starts with "=", and needs single quotes if it is within braces or holds ": ".'
    return "Check the indentation, and put text that holds a colon or starts with a sign in quotes."


def _composed(text: str) -> Any:
    """libyaml is ten times as quick, and PyYAML's own parser says better what is wrong. They differ on tabs."""
    if yaml.__with_libyaml__ and "\t" not in text:
        with suppress(yaml.YAMLError, ValueError):
            return yaml.compose(text, _QuickLoader)
    return yaml.compose(text, yaml.SafeLoader)


def read_yaml(text: str) -> YamlDocument:
    if len(text) > LONGEST:
        raise Mistake(f"A report file may have {LONGEST:,} characters, and this has {len(text):,}.")
    lines = text.splitlines()
    try:
        root = _composed(text)
    except yaml.MarkedYAMLError as error:
        if odd_space := _odd_space(lines):
            raise odd_space from None
        # An unclosed quote or bracket is noticed lines later, so its start is the place to look.
        is_unclosed = "block" not in (error.context or "block")
        mark = (error.context_mark if is_unclosed else None) or error.problem_mark
        number = mark.line if mark else 0
        advice = _advice("".join(lines[number : number + 1]))
        raise Mistake(f"This is not YAML: {error.problem}. {advice}", line=number + 1) from None
    except yaml.reader.ReaderError as error:
        raise Mistake("It holds a control character.", line=text.count("\n", 0, error.position) + 1) from None
    except (RecursionError, ValueError, OverflowError):
        raise Mistake("This is not YAML that a report file could hold.", line=1) from None
    if not isinstance(root, yaml.MappingNode):
        raise _odd_space(lines) or Mistake("A report file has the keys code, title, cadence and sections.", line=1)
    try:
        (document := YamlDocument(lines)).read(root)
    except Mistake as mistake:
        raise _odd_space(lines) or mistake from None
    return document
