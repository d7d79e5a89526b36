"""What every declared report must do, in every form that it may be saved in."""

from copy import deepcopy
from decimal import Decimal

import pytest

from corpora import CUSTOMER, examples
from reading import read, values
from saving import FORMS, edited
from settle.simulator.customer import Asset, Customer
from settle_catalog.loading import built_in_catalog
from settle_ingest.errors import Rejected
from settle_ingest.tables import per_cell

REPORTS = built_in_catalog().reports
EXAMPLES = examples(Customer(assets=(*CUSTOMER.assets[1:3], Asset(9, "Côte Nord € Hydro"))))
del (
    EXAMPLES["SD_DRCHGDETAIL"].tables["hourly"].rows[48:],
    EXAMPLES["SD_DRCHGDETAIL"].tables["subaccounts"].rows[96:],
)

every_report = pytest.mark.parametrize("code", REPORTS)
every_section = pytest.mark.parametrize(
    ("code", "position"),
    [(code, position) for code, report in REPORTS.items() for position in range(len(report.sections))],
)


def example(code, position=0):
    file = deepcopy(EXAMPLES[code])
    table = list(file.tables.values())[position]
    figures = [
        column for column, value in table.rows[-1].items() if isinstance(value, Decimal) and column in table.units
    ]
    return file, table, figures[-1]


def rejection(file):
    document, frames = read(file if isinstance(file, bytes) else file.to_bytes())
    assert isinstance(document.fault, Rejected)
    assert not frames
    return document.fault


@every_section
def test_every_cell_is_read_as_printed_with_its_line(code, position):
    file, table, _ = example(code, position)
    section = REPORTS[code].sections[position]
    rows = read(file.to_bytes())[1][section.name].to_dicts()
    labels = {column.label: column.name for column in section.columns}
    assert [{label: row[labels[label]] for label in table.units} for row in rows] == [
        {label: row.get(label) for label in table.units} for row in table.rows
    ]
    assert [rows[0]["source_line"], rows[-1]["source_line"]] == [file.line_of(table.rows[i]) for i in (0, -1)]


@every_report
@pytest.mark.parametrize("form", FORMS)
def test_a_saved_form_has_the_values_of_the_clean_file(code, form):
    assert values(FORMS[form](EXAMPLES[code])) == values(EXAMPLES[code].to_bytes())


@pytest.mark.parametrize("code", [code for code, report in REPORTS.items() if report.iso == "ISONE"])
@pytest.mark.parametrize("save", [lambda file: file.to_bytes(), FORMS["saved from Excel"]])
def test_the_isos_own_form_stays_on_the_fast_path(code, save, monkeypatch):
    monkeypatch.delattr(per_cell, "read")
    assert read(save(EXAMPLES[code]))[1]


@every_section
@pytest.mark.parametrize(("text", "cause"), [("n/a", "is not a number"), ("0.0000000000000001", "decimal places")])
def test_a_bad_figure_is_rejected_with_line_column_and_value(code, position, text, cause):
    file, table, column = example(code, position)
    if code.startswith("PJM") and cause == "decimal places":
        # Its credits and share may have any number of places.
        column = "ARR MW"
    table.rows[-1][column] = text
    fault = rejection(file)
    assert (fault.line, fault.column) == (file.line_of(table.rows[-1]), column)
    assert f'"{text}"' in fault.cause and cause in fault.cause


@every_section
def test_a_repeated_key_is_rejected_naming_both_lines(code, position):
    file, table, _ = example(code, position)
    table.rows.append(dict(table.rows[0]))
    fault = rejection(file)
    assert fault.line == file.line_of(table.rows[-1])
    assert f"repeats the key of line {file.line_of(table.rows[0])}" in fault.cause


@every_section
def test_a_missing_column_is_rejected_by_name(code, position):
    file, table, column = example(code, position)
    del table.units[column]
    assert f"missing the column {column}." in rejection(file).cause


@every_section
def test_a_blank_required_cell_is_rejected(code, position):
    file, table, _ = example(code, position)
    column = next(column.label for column in REPORTS[code].sections[position].columns if column.required)
    table.rows[1][column] = None
    fault = rejection(file)
    assert (fault.line, fault.column) == (file.line_of(table.rows[1]), column)


@every_report
def test_a_file_with_no_last_line_is_rejected_as_cut_off(code):
    assert "cut off" in rejection(EXAMPLES[code].to_bytes().rstrip().rpartition(b"\r\n")[0]).cause


@every_report
def test_an_undocumented_column_is_kept(code):
    file, table, _ = example(code)
    table.units["Trader"] = "String"
    table.rows[0]["Trader"] = "Desk 2"
    frame = read(file.to_bytes())[1][REPORTS[code].sections[0].name]
    assert frame["extra_columns"][:2].to_list() == ['{"Trader": "Desk 2"}', '{"Trader": null}']


@every_report
def test_a_report_with_no_rows_is_valid(code):
    file = edited(EXAMPLES[code])
    for table in file.tables.values():
        table.rows.clear()
    document, frames = read(file.to_bytes())
    assert (document.fault, document.code, frames) == (None, code, {})
