"""The forms in which people, Windows and spreadsheets save a report. Each takes a simulated file."""

import csv
import gzip
import io
import zipfile
from copy import deepcopy
from datetime import date
from decimal import Decimal

from openpyxl import Workbook

from settle.simulator.printing import MisFile

_CODED = ("Asset Type", "Product Type", "Class Type", "ARR Type", "Corresponding Transaction")


def grid(file, number=lambda value: f"{value:f}", day=lambda value: f"{value:%m/%d/%Y}"):
    """The file's lines as cells, with each figure and date as the functions give it."""
    rows = []
    tables = {id(row): table for table in file.tables.values() for row in table.rows}
    for line, row in file.lines():
        if row is None:
            rows.append(next(csv.reader([line])))
            continue
        cells = [row.get(column) for column in tables[id(row)].units]
        cells = [number(c) if isinstance(c, Decimal) else day(c) if isinstance(c, date) else c for c in cells]
        rows.append(["D", *cells] if isinstance(file, MisFile) else cells)
    return rows


def text(rows, delimiter=",", ending="\r\n", quoting=csv.QUOTE_MINIMAL):
    out = io.StringIO()
    csv.writer(out, delimiter=delimiter, lineterminator=ending, quoting=quoting).writerows(rows)
    return out.getvalue()


def zipped(members):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return out.getvalue()


def workbook(rows, aside=None, merged=(), formats=None):
    book, out = Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    for cells in merged:
        book.active.merge_cells(cells)
    for cell, number_format in (formats or {}).items():
        book.active[cell].number_format = number_format
    if aside:
        book.create_sheet(aside).append([aside])
    book.save(out)
    return out.getvalue()


def padded(rows):
    width = max(map(len, rows))
    return [[*row, *[""] * (width - len(row))] for row in rows]


def edited(file, columns=list, cell=lambda column, value: value):
    file = deepcopy(file)
    for table in file.tables.values():
        table.units = {name: table.units[name] for name in columns(table.units)}
        for row in table.rows:
            row.update({column: cell(column, value) for column, value in row.items()})
    return file


def short_hours(file):
    def cell(column, value):
        return value.lstrip("0") if column == "Trading Interval" and ":" not in value else value

    return edited(file, cell=cell)


def other_case(file):
    # The reserve reports' products are free text, because no document lists them.
    coded = () if isinstance(file, MisFile) and file.code.startswith("SR_RSV") else _CODED
    file = edited(file, cell=lambda column, value: value.lower() if column in coded and value else value)
    for table in file.tables.values():
        names = {name: name.upper().replace(" ", "  ") for name in table.units}
        table.units = {names[name]: unit for name, unit in table.units.items()}
        table.rows = [{names[name]: value for name, value in row.items() if name in names} for row in table.rows]
    return file


def accounting(value):
    return f"(${-value:,f})" if value < 0 else f"${value:,f}"


def european(value):
    return f"{value:,f}".translate(str.maketrans(".,", ",."))


FORMS = {
    "BOM": lambda file: b"\xef\xbb\xbf" + file.to_bytes(),
    "UTF-16": lambda file: file.to_bytes().decode().encode("utf-16"),
    "UTF-16 with no BOM": lambda file: file.to_bytes().decode().encode("utf-16-be"),
    "Windows-1252": lambda file: file.to_bytes().decode().encode("cp1252"),
    "LF": lambda file: file.to_bytes().replace(b"\r\n", b"\n"),
    "CR": lambda file: file.to_bytes().replace(b"\r\n", b"\r"),
    "no last line break": lambda file: file.to_bytes().rstrip(),
    "blank lines": lambda file: file.to_bytes().replace(b"\r\n", b"\r\n\r\n"),
    "comma-only lines": lambda file: file.to_bytes().replace(b"\r\n", b"\r\n,,,,\r\n"),
    "a title above": lambda file: b"June close, checked\r\n\r\n" + file.to_bytes(),
    "padded cells": lambda file: text([[f" {'' if c is None else c}  " for c in row] for row in grid(file)]).encode(),
    "all quoted": lambda file: text(grid(file), quoting=csv.QUOTE_ALL).encode(),
    "saved from Excel": lambda file: text(padded(grid(short_hours(file)))).encode(),
    "other case and spacing": lambda file: other_case(file).to_bytes(),
    "columns reversed": lambda file: edited(file, columns=reversed).to_bytes(),
    "a blank first column": lambda file: text([["", *row] for row in grid(file)]).encode(),
    "the first column moved last": lambda file: text([[*row[1:], row[0]] for row in padded(grid(file))]).encode(),
    "tabs": lambda file: text(grid(file), "\t").encode(),
    "semicolons": lambda file: text(grid(file, lambda value: f"{value:f}".replace(".", ",")), ";").encode(),
    "semicolons and grouping": lambda file: text(grid(file, european), ";").encode(),
    "thousands": lambda file: text(grid(file, "{:,f}".format)).encode(),
    "accounting": lambda file: text(grid(file, accounting)).encode(),
    "scientific": lambda file: text(grid(file, "{:E}".format)).encode(),
    "short dates": lambda file: text(grid(file, day=lambda d: f"{d.month}/{d.day}/{d.year}")).encode(),
    "ISO dates": lambda file: text(grid(file, day=date.isoformat)).encode(),
    "dates with a time": lambda file: text(grid(file, day=lambda d: f"{d.month}/{d.day}/{d.year} 0:00")).encode(),
    "gzip": lambda file: gzip.compress(file.to_bytes()),
    "zip": lambda file: zipped({"folder/report.csv": file.to_bytes(), "__MACOSX/._report.csv": b"\0"}),
    "xlsx": lambda file: workbook(grid(file, float, lambda d: d)),
    "xlsx in a zip": lambda file: zipped({"report.xlsx": workbook(grid(file, float, lambda d: d))}),
}
