"""What every declared report must do, in every form that it may be saved in."""

from copy import deepcopy
from datetime import datetime
from decimal import Decimal
from functools import cache

import pytest

from corpora import CUSTOMER, INFERRED, JUNE, examples, inferred_examples, issued
from reading import read, values
from saving import FORMS, edited
from settle.simulator.customer import Asset, Customer
from settle.simulator.energy import rtlocsum
from settle_catalog.loading import built_in_catalog
from settle_ingest.tables import per_cell
from settle_store.errors import Rejected

REPORTS = built_in_catalog().reports
OWNER = Customer(assets=(*CUSTOMER.assets[1:3], Asset(9, "Côte Nord € Hydro")))
EXAMPLES = (
    examples(OWNER) | inferred_examples(OWNER) | {"SR_RTLOCSUM": rtlocsum(OWNER, JUNE, issued(JUNE), five_minutes=True)}
)
for table in (table for code in INFERRED for table in EXAMPLES[code].tables.values()):
    del table.rows[6:]
del (
    EXAMPLES["SD_DRCHGDETAIL"].tables["hourly"].rows[48:],
    EXAMPLES["SD_DRCHGDETAIL"].tables["subaccounts"].rows[96:],
)

every_report = pytest.mark.parametrize("code", REPORTS)
SECTIONS = [
    (code, position) for code in REPORTS for position, table in enumerate(EXAMPLES[code].tables.values()) if table.rows
]


def every_section(where=lambda report, section: True):
    cases = [(code, place) for code, place in SECTIONS if where(REPORTS[code], REPORTS[code].sections[place])]
    return pytest.mark.parametrize(("code", "position"), cases)


def example(code, position=0):
    file = deepcopy(EXAMPLES[code])
    table = list(file.tables.values())[position]
    figures = [
        column for column, value in table.rows[-1].items() if isinstance(value, Decimal) and column in table.units
    ]
    return file, table, figures[-1]


def refusal(file):
    """A documented report's file is rejected. Any other lands whole, as unchecked cells."""
    document, frames = read(file.to_bytes())
    assert not frames
    if document.code in INFERRED:
        assert document.fault is None
        assert list(map(len, document.unchecked.values())) == [len(table.rows) for table in file.tables.values()]
        return document.misfit
    assert isinstance(document.fault, Rejected)
    return document.fault


@every_section()
def test_every_cell_is_read_as_printed_with_its_line(code, position):
    file, table, _ = example(code, position)
    section = REPORTS[code].sections[position]
    rows = read(file.to_bytes())[1][section.name].to_dicts()

    def printed(cell):
        return f"{cell:%m/%d/%Y %H:%M:%S}" if isinstance(cell, datetime) else cell

    assert [{label: printed(row[section.column(label).name]) for label in table.units} for row in rows] == [
        {label: row.get(label) for label in table.units} for row in table.rows
    ]
    assert [rows[0]["source_line"], rows[-1]["source_line"]] == [file.line_of(table.rows[i]) for i in (0, -1)]


@cache
def clean_values(code):
    return values(EXAMPLES[code].to_bytes())


@every_report
@pytest.mark.parametrize("form", FORMS)
def test_a_saved_form_has_the_values_of_the_clean_file(code, form):
    assert values(FORMS[form](EXAMPLES[code])) == clean_values(code)


@pytest.mark.parametrize("code", [code for code, report in REPORTS.items() if "mis" in report.market.readers])
@pytest.mark.parametrize("save", [lambda file: file.to_bytes(), FORMS["saved from Excel"]])
def test_the_isos_own_form_stays_on_the_fast_path(code, save, monkeypatch):
    monkeypatch.delattr(per_cell, "read")
    assert read(save(EXAMPLES[code]))[1]


@every_section()
@pytest.mark.parametrize(("text", "cause"), [("n/a", "is not a number"), ("0.0000000000000001", "decimal places")])
def test_a_bad_figure_is_refused_with_line_column_and_value(code, position, text, cause):
    file, table, column = example(code, position)
    if code.startswith("PJM") and cause == "decimal places":
        # Its credits and share may have any number of places.
        column = "ARR MW"
    table.rows[-1][column] = text
    fault = refusal(file)
    assert fault.line == file.line_of(table.rows[-1]) and column.startswith(fault.column)
    assert f'"{text}"' in fault.cause and cause in fault.cause


@every_section(lambda report, section: section.key)
def test_a_repeated_key_is_refused_naming_both_lines(code, position):
    file, table, _ = example(code, position)
    table.rows.append(dict(table.rows[0]))
    fault = refusal(file)
    assert fault.line == file.line_of(table.rows[-1])
    assert f"repeats the key of line {file.line_of(table.rows[0])}" in fault.cause


@every_section()
def test_a_missing_column_is_refused_by_name_if_it_is_documented_or_a_line_item(code, position):
    file, table, column = example(code, position)
    del table.units[column]
    section = REPORTS[code].sections[position]
    if code not in INFERRED or section.column(column) in [item.amount for item in section.line_items]:
        assert f"missing the column {column}." in refusal(file).cause
    else:
        document, frames = read(file.to_bytes())
        assert (document.fault, document.misfit, document.unchecked) == (None, None, {})
        assert frames[section.name][section.column(column).name].to_list() == [None] * len(table.rows)


@every_section(lambda report, section: any(column.required for column in section.columns))
def test_a_blank_required_cell_is_refused(code, position):
    file, table, _ = example(code, position)
    section = REPORTS[code].sections[position]
    header = next(header for header in table.units if section.column(header).required)
    table.rows[1][header] = None
    fault = refusal(file)
    assert (fault.line, fault.column) == (file.line_of(table.rows[1]), section.column(header).label)


@every_report
def test_a_file_with_no_last_line_is_rejected_as_cut_off(code):
    document, frames = read(EXAMPLES[code].to_bytes().rstrip().rpartition(b"\r\n")[0])
    assert isinstance(document.fault, Rejected) and "cut off" in document.fault.cause and not frames


@every_report
def test_an_undocumented_column_is_kept(code):
    file, table, _ = example(code)
    table.units["Trader"] = "String"
    table.rows[0]["Trader"] = "Desk 2"
    frame = read(file.to_bytes())[1][REPORTS[code].sections[0].name]
    assert frame["extra_columns"].to_list() == ['{"Trader": "Desk 2"}', *['{"Trader": null}'] * (len(table.rows) - 1)]


@every_report
def test_a_report_with_no_rows_is_valid(code):
    file = edited(EXAMPLES[code])
    for table in file.tables.values():
        table.rows.clear()
    document, frames = read(file.to_bytes())
    assert (document.fault, document.code, frames) == (None, code, {})
