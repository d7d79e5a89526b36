"""A whole download folder and a whole invoice, through one run."""

import json
import re
import zipfile
from decimal import Decimal

import pytest
from openpyxl import load_workbook

import whole_folder as folder
from driving import RECORD_EVENTS, events

INFERRED = "inferred from a sample"


@pytest.fixture(scope="module")
def home(new_home):
    home = new_home()
    folder.deliver(home)
    home.write("settle.toml", RECORD_EVENTS)
    home.printed = home("run").stdout
    home.status = home("status").stdout
    return home


def fate(home, file):
    return home.rows("select status, needs_attention, reason from dim_files where file_name = ?", file.name)[0]


def findings(home, file):
    return home.rows("select rule, column_name from mart_discrepancies where file_name = ? order by all", file.name)


def total(file, label):
    return sum(row[label] for row in file.tables["locations"].rows)


def test_the_totals_hold_each_file_that_fits_once_and_nothing_else(home):
    expected = {}
    for file in folder.COUNTED:
        expected[file.customer_id, file.code] = expected.get((file.customer_id, file.code), 0) + file.paid
    rows = home.rows("select customer_id, report, sum(amount) from mart_monthly_statement group by all")
    assert {(customer, report): amount for customer, report, amount in rows} == expected


def test_an_added_column_is_kept_and_named_once(home):
    assert fate(home, folder.ADDED_COLUMN)[0] == "loaded"
    assert [column for _, column in findings(home, folder.ADDED_COLUMN)] == ["Storage Cleared"]
    extra = home.rows("select distinct extra_columns from fct_dalocsum_locations where customer_id = 4001")
    assert [json.loads(text) for (text,) in extra] == [{"Storage Cleared": "1.375"}]


def test_a_dropped_column_makes_only_its_rules_not_checkable(home):
    status, needs_attention, reason = fate(home, folder.DROPPED_COLUMN)
    assert (status, needs_attention) == ("loaded", False) and folder.PRICE in reason
    assert findings(home, folder.DROPPED_COLUMN) == []
    assert home.rows(
        "select rule, passed, not_checkable from mart_rule_results"
        " where file_name = ? and not_checkable > 0"
        " and rule in (select rule from dim_rules where linked_reports is null and kind <> 'public_price') order by 1",
        folder.DROPPED_COLUMN.name,
    ) == [("dalocsum_energy", 0, 72), ("dalocsum_subaccount_energy", 0, 144)]


def test_an_added_section_lands_as_unchecked_cells(home):
    assert fate(home, folder.ADDED_SECTION)[0] == "loaded" and findings(home, folder.ADDED_SECTION) == []
    assert home.rows(
        "select section_number, source_line, column_name, unit, value, number from fct_unchecked_cells"
        " where customer_id = 4003 order by column_number"
    ) == [(1, 7, "Rebate Reason", "String", "Outage", None), (1, 7, "Rebate", "$", "77.15", Decimal("77.15"))]


@pytest.mark.parametrize(
    ("file", "cause"),
    [(folder.BROKEN_KEY, "line 8"), (folder.DROPPED_LINE_ITEM, folder.LOSS), (folder.MISFIT_RESETTLEMENT, "line 8")],
    ids=["key", "line item", "resettlement"],
)
def test_a_file_that_does_not_fit_lands_whole_and_needs_attention(home, file, cause):
    status, needs_attention, reason = fate(home, file)
    assert (status, needs_attention) == ("unchecked", True) and cause in reason and "in no total" in reason
    assert findings(home, file) == []
    cells = sum(len(table.units) * len(table.rows) for table in file.tables.values())
    assert home.value("select count(*) from fct_unchecked_cells where file_name = ?", file.name) == cells
    assert file.name in home.printed and file.name in home.status
    (told,) = (event for event in events(home) if event["event"] == "files_unchecked")
    assert file.name in [entry["file_name"] for entry in told["files"]]


def test_a_resettlement_that_does_not_fit_is_no_change_of_dollars(home):
    assert home.value("select count(*) from mart_resettlements") == 0
    assert home.value("select count(*) from mart_prior_month_adjustments") == 0


def test_an_unknown_report_has_its_versions_and_every_cell(home):
    (first, _), (second, _) = folder.UNKNOWN
    assert (
        home.rows("select status, needs_attention from dim_files where report = 'SS_UNKNOWN'")
        == [("unchecked", False)] * 2
    )
    assert home.rows(
        "select file_name, settlement_number, is_latest, number from fct_unchecked_cells"
        " where report = 'SS_UNKNOWN' and source_line = 7 and column_name = 'Amount' order by 2"
    ) == [(first, 1, False, Decimal("10.25")), (second, 2, True, Decimal("11.75"))]
    assert home.rows(
        "select value, number from fct_unchecked_cells where file_name = ? order by source_line, column_number", second
    ) == [("007", 7), ("11.75", Decimal("11.75")), ("8", 8), ("=1+1", None), ("($1,200.50)", Decimal("-1200.50"))]


def test_each_subaccounts_file_is_a_version_of_its_own(home):
    assert home.rows(
        "select subaccount_id, settlement_number, is_latest from dim_versions where customer_id = 4008 order by 1"
    ) == [("9001", 1, True), ("9002", 1, True)]
    assert [findings(home, file) for file in folder.BY_SUBACCOUNT] == [[], []]


def test_every_invoice_line_has_a_status_and_the_invoices_add_up(home):
    assert home.rows("select report, status, suggested_report from mart_invoice_tieout order by source_line") == [
        ("SR_DALOCSUM", "ties", None),
        ("SR_RTLOCSUM", "differs", None),
        ("SS_UNKNOWN", "not_covered", None),
        (None, "not_covered", None),
        ("SR_DALOCSUN", "not_covered", "SR_DALOCSUM"),
        ("SD_RTLOAD", "not_covered", None),
        ("SR_DALOCSUM", "not_covered", None),
        ("SR_DALOCSUM", "ties", None),
    ]
    untied = folder.REAL_TIME.paid - 40
    assert home.rows(
        "select invoice_id, invoiced, tied, untied, not_covered, difference from mart_invoices order by 1"
    ) == [
        ("A", folder.WRONG.paid + untied - 4321, folder.WRONG.paid, untied, -4321, -40),
        ("B", folder.FITS.paid + folder.BROKEN_KEY.paid, folder.FITS.paid, 0, folder.BROKEN_KEY.paid, 0),
    ]
    for printed in (home.printed, home.status):
        assert '"SR_DALOCSUN". Did you mean SR_DALOCSUM?' in printed


def test_coverage_tells_recomputed_dollars_from_loaded_ones(home):
    rows = home.rows("select customer_id, report, recomputed, only_loaded, unchecked_files from mart_coverage")
    coverage = {(customer, report): tuple(rest) for customer, report, *rest in rows}
    unpriced = total(folder.DROPPED_COLUMN, folder.ENERGY)
    assert coverage[4007, "SR_DALOCSUM"] == (folder.WRONG.paid, 0, 0)
    assert coverage[4007, "SR_RTLOCSUM"] == (0, folder.REAL_TIME.paid, 0)
    assert coverage[4002, "SR_DALOCSUM"] == (folder.DROPPED_COLUMN.paid - unpriced, unpriced, 0)
    assert coverage[4004, "SR_DALOCSUM"] == coverage[1001, "SS_UNKNOWN"] == (0, 0, 1)


def test_the_summary_status_and_review_give_the_coverage(home, tmp_path):
    home("report", "--month", "2025-06", "--out", tmp_path / "review.html")
    for text in (home.printed, home.status, (tmp_path / "review.html").read_text()):
        assert "recomputed" in text.lower() and "only loaded" in text.lower()
        assert f"{abs(total(folder.DROPPED_COLUMN, folder.ENERGY)):,}" in text
        # The page puts each report's title before its code.
        titled = "([^,]+, )" if text.startswith("<!doctype") else ""
        assert re.search(
            rf"Unchecked, and in no total: {titled}SR_DALOCSUM \(3 files\), {titled}SS_UNKNOWN \(1 file\)", text
        )


def test_a_hole_is_told_from_a_series_that_has_stopped(home):
    assert (
        "SD_RTLOAD for customer 4007 is missing for 2025-06-03 to 2025-06-04. Download those 2 reports." in home.status
    )
    assert "SD_RTLOAD for customer 4007 has stopped, and is missing from 2025-06-06 on." in home.status
    assert "2 missing reports" in home.printed
    missing = dict(home.rows("select report, count(*) from mart_missing_reports group by 1"))
    assert missing["SD_RTLOAD"] > 365 and "SS_UNKNOWN" not in missing


def test_an_inferred_rules_finding_says_so_wherever_it_appears(home, tmp_path):
    ((finding, basis, impact),) = home.rows(
        "select finding_id, basis, payment_impact from mart_discrepancies where rule = 'dalocsum_loss'"
    )
    assert basis == "sample" and abs(impact - folder.PLANTED) <= Decimal("0.01")
    home("dispute", finding, "--out", tmp_path / "pack.zip")
    for kind in ("html", "xlsx"):
        home("report", "--month", "2025-06", "--out", tmp_path / f"review.{kind}")
    (pack := zipfile.ZipFile(tmp_path / "pack.zip")).extractall(tmp_path / "pack")
    for text in (home.printed, home.status):
        assert INFERRED in next(line for line in text.splitlines() if finding in line)
    for text in (home("explain", finding).stdout, pack.read("cover-note.txt").decode()):
        assert INFERRED in " ".join(text.split())
    assert INFERRED in (tmp_path / "review.html").read_text()
    for path in (tmp_path / "review.xlsx", next((tmp_path / "pack").glob("*.xlsx"))):
        sheets = [str(list(sheet.values)) for sheet in load_workbook(path)]
        assert any(finding in text and INFERRED in text for text in sheets), path.name
    (told,) = (event for event in events(home) if event["event"] == "new_findings")
    assert {finding["basis"] for finding in told["findings"]} == {"sample"}


def test_reports_lists_what_is_described_and_what_has_landed(home):
    listed = {row["report"]: row for row in json.loads(home("reports", "--format", "json").stdout)}
    assert len(listed) == 16
    unknown, energy, documented = listed["SS_UNKNOWN"], listed["SR_DALOCSUM"], listed["SD_DAASDT"]
    assert (unknown["origin"], unknown["unchecked"], unknown["title"]) == (
        "unchecked",
        2,
        "A Report That Nothing Describes",
    )
    assert (energy["origin"], energy["loaded"], energy["unchecked"]) == ("built-in", 5, 3)
    assert energy["sample_rules"] and not energy["documented_rules"]
    assert documented["documented_rules"] and not documented["sample_rules"]
