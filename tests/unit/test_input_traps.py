"""Inputs that could lose a row or change a figure with no word."""

import io
import zipfile
from datetime import date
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


def test_a_style_that_openpyxl_refuses_does_not_damage_a_workbook(read):
    content = rewritten(book(Sheet=[HEADER, cells("A", 100)]), b'<patternFill patternType="none"/>', b"")
    content = rewritten(content, b'<family val="2"/>', b'<family val="99"/>')
    assert read(content, "a.xlsx")[0] == {"A": (100, None)}


def test_an_amount_that_is_merged_over_two_lines_does_not_count_twice(read):
    rows = [[*HEADER, "line_item"], cells("A", 100, "First"), cells("A", None, "Second")]
    invoices, files = read(workbook(rows, merged=["G2:G3"]), "a.xlsx")
    assert invoices == {} and files["a.xlsx"][1].startswith('line 3, amount: "100" is merged')


def test_a_charge_with_its_sign_in_another_column_is_rejected(read):
    assert 'line 2, Side: "DR" has a positive' in read([f"{COLUMNS},Side", line("A", "100,DR")])[1]["a.csv"][1]


def invoice(tmp_path, *rests):
    """Its amounts, and the reasons, given two lines of -70.25 and 20.00 and then these."""
    lines = [f"{COLUMNS},line_item", line("A", "-70.25,"), line("A", "20.00,ARR Credit"), *rests]
    (tmp_path / "invoices").mkdir()
    (tmp_path / "invoices/a.csv").write_text("\n".join(lines))
    tables = read_inputs(tmp_path, built_in_catalog())
    named = tables["raw_input_files"].drop_nulls("reason").select("file_name", "reason").rows()
    return [float(amount) for amount in tables["raw_invoices"]["amount"]], dict(named)


@pytest.mark.parametrize(
    "total",
    [
        *(f"A,2025-08-01,,,,,-50.25,{label}" for label in ("Total", "Net Amount Due", "TOTAL CHARGES:", "Balance")),
        "A,2025-08-01,,Invoice total,,,-50.25,",
        "A,2025-08-01,,,,,50.25,Amount payable",
        "A,2025-08-01,,,,,-70.25,Total Charges",
        line("A", "-50.25,Sub-total"),
        "Total,,,,,,-50.25,",
    ],
)
def test_an_invoices_total_is_no_line_of_it(tmp_path, total):
    assert invoice(tmp_path, total) == ([-70.25, 20], {})


@pytest.mark.parametrize("label", ["", "Montant", "Wire by Friday"])
def test_a_line_that_sums_the_others_is_left_out_and_named_under_any_label(tmp_path, label):
    amounts, named = invoice(tmp_path, f"A,2025-08-01,,,,,-50.25,{label}")
    assert amounts == [-70.25, 20] and "sum of other lines" in named["invoices/a.csv/line 4"]


def test_a_stated_total_shows_that_such_a_line_is_real(tmp_path):
    lines = ("A,2025-08-01,,,,,-50.25,Dues", "A,2025-08-01,,,,,-100.50,Total")
    assert invoice(tmp_path, *lines) == ([-70.25, 20, -50.25], {})


def test_a_total_that_its_lines_do_not_come_to_is_rejected(tmp_path):
    amounts, named = invoice(tmp_path, "A,2025-08-01,,,,,-60.25,Total")
    assert (
        amounts == [] and "a total of -60.25, but its invoice's other lines come to -50.25" in named["invoices/a.csv"]
    )


def factor_days(tmp_path, content, name="loss_factors.csv"):
    (tmp_path / name).write_bytes(content)
    tables = read_inputs(tmp_path, built_in_catalog())
    return tables["raw_input_files"]["reason"][0] or [str(day) for day in tables["raw_loss_factors"]["from_date"]]


@pytest.mark.parametrize(
    ("dates", "expected"),
    [
        ("02/07/2025 19/07/2025", ["2025-07-02", "2025-07-19"]),
        ("2.7.2025 19.7.2025", ["2025-07-02", "2025-07-19"]),
        ("07-02-2025 07-19-2025", ["2025-07-02", "2025-07-19"]),
        ("02/01/2025 03/01/2025", ["2025-02-01", "2025-03-01"]),
        ("02/07/2025 03/07/2025", "is ambiguous as a date"),
        ("02.07.2025", "is ambiguous as a date"),
        ("19/07/25", "is ambiguous as a date"),
        ("19/07/2025 07/20/2025", '"19/07/2025" on line 2 has the day first, and "07/20/2025" on line 3 the month'),
    ],
)
def test_the_day_is_first_only_where_the_files_dates_prove_it(tmp_path, dates, expected):
    found = factor_days(
        tmp_path, "\n".join(["from_date,loss_factor", *(f"{day},5%" for day in dates.split())]).encode()
    )
    assert found == expected if isinstance(expected, list) else expected in found


def test_one_sheets_dates_prove_the_order_of_anothers(tmp_path):
    header = ["from_date", "loss_factor"]
    content = book(Early=[header, ["02/07/2025", 0.05]], Late=[header, ["19/07/2025", 0.06]])
    assert factor_days(tmp_path, content, "loss_factors.xlsx") == ["2025-07-02", "2025-07-19"]


def test_dates_that_a_spreadsheet_has_half_converted_are_rejected(tmp_path):
    content = workbook([["from_date", "loss_factor"], [date(2025, 2, 7), 0.05], ["19/07/2025", 0.06]])
    assert "may have swapped the day and month" in factor_days(tmp_path, content, "loss_factors.xlsx")
