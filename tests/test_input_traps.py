"""Inputs that could lose a row or change a figure with no word."""

import io
import zipfile
from decimal import Decimal

import pytest
import xlsxwriter

from saving import workbook, zipped
from settle_catalog.loading import built_in_catalog
from settle_ingest.inputs import read_inputs

COLUMNS = "invoice_id,invoice_date,customer_id,report,from_date,to_date,amount"
HEADER = COLUMNS.split(",")


def line(name, rest="100.00"):
    return f"{name},2025-08-01,11,SD_ARRAWDSUM,2025-06-01,2025-06-30,{rest}"


def cells(name, *rest):
    return [*line(name).split(",")[:-1], *rest]


@pytest.fixture
def read(tmp_path):
    def read(content, name="a.csv"):
        """The invoices' amounts and line items by ID, and the status and reason by file."""
        (tmp_path / "invoices").mkdir(exist_ok=True)
        (tmp_path / "invoices" / name).write_bytes(
            content if isinstance(content, bytes) else "\n".join(content).encode()
        )
        tables = read_inputs(tmp_path, built_in_catalog())
        files = tables["raw_input_files"].select("file_name", "status", "reason").rows()
        lines = tables["raw_invoices"].select("invoice_id", "amount", "line_item").rows()
        return {row[0]: row[1:] for row in lines}, {row[0].removeprefix("invoices/"): row[1:] for row in files}

    return read


def book(hidden=(), **sheets):
    """Written as a program writes one. A pair is a formula and the value that is stored for it."""
    with xlsxwriter.Workbook(out := io.BytesIO()) as made:
        for name, rows in sheets.items():
            sheet = made.add_worksheet(name)
            for row, values in enumerate(rows):
                for column, value in enumerate(values):
                    if isinstance(value, tuple):
                        sheet.write_formula(row, column, value[0], None, value[1])
                    else:
                        sheet.write(row, column, value)
            if name in hidden:
                sheet.hide()
    return out.getvalue()


def rewritten(content, old, new):
    with zipfile.ZipFile(io.BytesIO(content)) as package:
        parts = {name: package.read(name) for name in package.namelist()}
    assert any(old in part for part in parts.values())
    return zipped({name: part.replace(old, new) for name, part in parts.items()})


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ([line("A", '100,"by phone'), line("B", "100,"), line("C", "100,")], "line 2: a quote is never closed"),
        ([line("A", "100,"), line("B", '100,"by phone')], "line 3: a quote is never closed"),
        ([line("A", '100,"by phone'), line("B", "100,"), line("C", '100,"by mail')], "line 2: a quote is never"),
        ([line("A", '100,"by phone'), line("B", '100,he said"')], "line 2: a quote is never closed"),
        ([line("A", "1,234.50")], 'line 2, amount: "1,234.50" may be one number'),
        ([line("A", "5.00,paid"), line("B", "-12,345")], 'line 3, amount: "-12,345" may be one number'),
        ([line("A", "5.00,7"), line("B", "$1,234.50,")], 'line 3, amount: "$1,234.50" may be one number'),
        ([line("A", "100,50")], 'line 2, amount: "100,50" may be one number'),
    ],
)
def test_a_stray_quote_or_comma_is_rejected_with_its_line(read, lines, words):
    invoices, files = read([f"{COLUMNS},notes", *lines])
    status, reason = files["a.csv"]
    assert (invoices, status) == ({}, "rejected") and words in reason and "Download" not in reason


@pytest.mark.parametrize(
    ("extra", "rests", "amounts"),
    [
        ("notes", ['"1,234.50",', '7,"two lines,\nof 3, 4 words"'], ["1234.50", "7"]),
        ("notes", ['100,a 6" pipe', "200.00,123"], ["100", "200"]),
        ("MWh", ["100,234.5", "200.25,1500"], ["100", "200.25"]),
        ("batch", ["100,123", "200,45"], ["100", "200"]),
    ],
)
def test_notes_and_numbers_beside_an_amount_still_load(read, extra, rests, amounts):
    invoices, _ = read([f"{COLUMNS},{extra}", *(line(name, rest) for name, rest in zip("AB", rests, strict=True))])
    assert [amount for amount, _ in invoices.values()] == list(map(Decimal, amounts))


def test_a_row_above_the_header_is_rejected_and_a_title_is_not(read):
    assert "line 1: data comes before the header" in read([line("A"), COLUMNS, line("B")])[1]["a.csv"][1]
    assert list(read(["Invoices,2025-06-01,2025-06-30", COLUMNS, line("B")])[0]) == ["B"]


def test_a_sheet_of_data_that_does_not_fit_and_a_hidden_one_are_named(read):
    sheets = {
        "June": [HEADER, cells("A", 100)],
        "July": [["Invoice #", "Date", "Customer", "Rpt", "From", "To", "Amount"], cells("B", 100)],
        "More": [cells("C", 100)],
        "Old": [HEADER, cells("D", 100)],
        "Notes": [["Kept by the desk"], ["Ask", "about July"]],
    }
    invoices, files = read(book(hidden=["Old"], **sheets), "a.xlsx")
    assert list(invoices) == ["A"]
    assert {name: status for name, (status, _) in files.items()} == {"a.xlsx": "loaded"} | {
        f"a.xlsx/{name}": "skipped" for name in ("July", "More", "Old")
    }
    assert files["a.xlsx/July"][1].endswith("invoice_id, invoice_date, customer_id, report, from_date, to_date.")
    assert "hidden" in files["a.xlsx/Old"][1]


def test_a_member_of_a_zip_that_is_no_table_is_named_and_the_rest_loads(read):
    invoices, files = read(zipped({"scan.pdf": b"%PDF-1.7", "a.csv": f"{COLUMNS}\n{line('A')}"}), "a.zip")
    assert list(invoices) == ["A"] and files["a.zip/scan.pdf"][0] == "skipped"


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (book(Sheet=[HEADER, cells("A", ("=60+40", 0))]), "save it first"),
        (workbook([HEADER, cells("A", "=60+40")]), "save it first"),
        (workbook([HEADER, cells("=B2", 100)]), "save it first"),
        (book(Sheet=[HEADER, [("=X9", "#REF!"), *cells("A", 100)[1:]]]), '"#REF!" is not a value'),
        (book(Sheet=[HEADER, cells("A", ("=100/3", 100 / 3))]), "decimal places"),
        (book(Sheet=[HEADER, cells("A", 100.000001)]), "decimal places"),
        (
            rewritten(
                book(Sheet=[HEADER]),
                b"schemas.openxmlformats.org/spreadsheetml/2006/main",
                b"purl.oclc.org/ooxml/spreadsheetml/main",
            ),
            "Strict Open XML",
        ),
    ],
    ids=["stored as zero", "not stored", "in text", "an error", "a third", "typed places", "strict"],
)
def test_a_cell_with_no_sure_value_is_rejected_with_the_cause(read, content, words):
    invoices, files = read(content, "a.xlsx")
    assert (invoices, files["a.xlsx"][0]) == ({}, "rejected") and words in files["a.xlsx"][1]


@pytest.mark.parametrize(
    ("cell", "amount"),
    [
        (("=404251.98-400409.65", 404251.98 - 400409.65), "3842.33"),
        (("=0.1+0.2-0.3", 0.1 + 0.2 - 0.3), "0"),
        (("=98765432.1-98765432.09", 98765432.1 - 98765432.09), "0.01"),
        (404251.98 - 400409.65, "3842.33"),
    ],
)
def test_a_computed_cells_binary_noise_is_no_surplus_decimal(read, cell, amount):
    assert read(book(Sheet=[HEADER, cells("A", cell)]), "a.xlsx")[0] == {"A": (Decimal(amount), None)}


def test_a_calculated_zero_and_a_formulas_blank_are_what_they_show(read):
    blank = ('=IF(J2="","",J2)', "blank")
    rows = [[*HEADER, "line_item"], cells("A", ("=5-5", 0), blank), [blank] * 8]
    saved = rewritten(rewritten(book(Sheet=rows), b"<v>blank</v>", b"<v></v>"), b' fullCalcOnLoad="1"', b"")
    assert read(saved, "a.xlsx")[0] == {"A": (0, None)}


def test_a_formula_in_a_column_of_notes_need_not_be_calculated(read):
    assert list(read(workbook([[*HEADER, "check"], cells("A", 100, "=G2*2")]), "a.xlsx")[0]) == ["A"]
