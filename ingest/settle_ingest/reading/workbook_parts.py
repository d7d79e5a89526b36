"""The two things that openpyxl's streaming reader cannot do: pass over an odd style, and list merged cells."""

import io
import posixpath
import re
import zipfile
from typing import IO, NamedTuple
from xml.etree.ElementTree import Element, SubElement, tostring

from defusedxml.ElementTree import fromstring

_STYLES = "xl/styles.xml"
_OF_A_FORMAT = ("numFmtId", "formatCode")
_MERGED = re.compile(rb"""mergeCell\s+ref\s*=\s*["']([A-Z]{1,3}[0-9]+:[A-Z]{1,3}[0-9]+)""")


class MergedRange(NamedTuple):
    """All count from 1."""

    first_column: int
    first_line: int
    last_column: int
    last_line: int


def with_number_formats_only(stream: IO[bytes]) -> IO[bytes]:
    """The workbook without its fonts, fills and borders, any of which openpyxl may refuse though Excel opens it."""
    stream.seek(0)
    copy = io.BytesIO(stream.read())
    with zipfile.ZipFile(copy, "a") as package:
        if _STYLES in package.namelist():
            styles, kept = fromstring(package.read(_STYLES)), Element("styleSheet")
            for group, tag in (("numFmts", "numFmt"), ("cellXfs", "xf")):
                parent = SubElement(kept, group)
                for style in styles.iterfind(f"{{*}}{group}/{{*}}{tag}"):
                    SubElement(parent, tag, {key: text for key, text in style.items() if key in _OF_A_FORMAT})
            # Of two entries with one name, the later is read. So nothing else has to be packed again.
            package.writestr(_STYLES, tostring(kept))
    return copy


def merged_ranges(package: zipfile.ZipFile) -> dict[str, list[MergedRange]]:
    """By the sheet's name."""
    from openpyxl.utils import range_boundaries

    links = fromstring(package.read("xl/_rels/workbook.xml.rels"))
    parts = {link.get("Id"): posixpath.normpath(posixpath.join("/xl", link.get("Target", "")))[1:] for link in links}
    ranges = {}
    for sheet in fromstring(package.read("xl/workbook.xml")).iterfind("{*}sheets/{*}sheet"):
        part = next((parts.get(link) for key, link in sheet.items() if key.endswith("}id")), None)
        found = _MERGED.findall(package.read(part)) if part and part in package.namelist() else []
        bounds = (range_boundaries(cells.decode()) for cells in found)
        ranges[sheet.get("name", "")] = [MergedRange(*(bound or 1 for bound in four)) for four in bounds]
    return ranges
