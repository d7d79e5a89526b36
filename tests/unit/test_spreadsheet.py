"""Workbooks larger than a sheet."""

from openpyxl import load_workbook

from settle.documents import spreadsheet


def test_rows_beyond_a_sheets_limit_go_on_to_the_next(tmp_path, monkeypatch):
    monkeypatch.setattr(spreadsheet, "ROWS_PER_SHEET", 3)
    with spreadsheet.open_book(tmp_path / "a.xlsx", tmp_path) as book:
        book.add_table("Rows", ["number"], [(number,) for number in range(7)])
    sheets = {sheet.title: [number for (number,) in sheet.values] for sheet in load_workbook(tmp_path / "a.xlsx")}
    assert sheets == {"Rows": ["Number", 0, 1, 2], "Rows 2": ["Number", 3, 4, 5], "Rows 3": ["Number", 6]}
