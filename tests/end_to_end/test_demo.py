"""The demo: its review, its close, and what the docs show of it."""

import csv
import re
import shlex
import shutil
import subprocess
from dataclasses import fields
from datetime import datetime
from decimal import Decimal

import pytest
from openpyxl import load_workbook

from driving import ROOT, settle
from programs import require_program
from settle.main import cli
from settle_store.workspace.settings import Settings

PAGES = {path: path.read_text() for path in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]}
QUERIES = [query for text in PAGES.values() for query in re.findall(r"```sql\n(.*?)```", text, re.DOTALL)]
OCTOBER = "select sum(amount) from mart_monthly_statement where month = '2026-10-01'"


def sheet_rows(sheet):
    header, *rows = sheet.values
    return [dict(zip(header, row, strict=True)) for row in rows]


def total(rows, column):
    return sum(Decimal(str(row[column])) for row in rows)


def test_the_demo_has_energy_and_an_unchecked_report_and_names_its_page(demo):
    assert demo.value("select count(distinct report) from mart_monthly_statement") == 7
    assert demo.value("select sum(amount) from mart_monthly_statement where report = 'SR_DALOCSUM'") < 0
    assert demo.rows("select distinct report, status from dim_files where status <> 'loaded'") == [
        ("SR_CAPACITY", "unchecked")
    ]
    assert (demo.path / "printed.txt").read_text().strip().endswith(str(demo.path / "review.html"))


def test_the_pages_total_equals_the_marts(demo):
    (printed,) = re.findall(r'id="net">(.*?)<', (demo.path / "review.html").read_text())
    assert Decimal(printed.replace("−", "-").replace("$", "").replace(",", "")) == demo.value(OCTOBER)


def test_the_workbook_has_the_marts_totals_as_real_numbers_and_dates(demo, tmp_path):
    demo("report", "--month", "2026-10", "--out", tmp_path / "review.xlsx")
    book = load_workbook(tmp_path / "review.xlsx")
    daily = sheet_rows(book["Daily"])
    net = Decimal(str(book["Summary"]["B3"].value))
    assert net == total(sheet_rows(book["Statement"]), "Amount") == total(daily, "Amount") == demo.value(OCTOBER)
    changes = demo.value("select sum(change) from mart_resettlements where month(operating_date) = 10")
    assert total(sheet_rows(book["Resettlements"]), "Change") == changes
    for sheet, is_latest in {"Findings": True, "Superseded findings": False}.items():
        sql = "select finding_id from mart_discrepancies where month(operating_date) = 10 and is_latest = ? order by 1"
        assert sorted((row["Finding ID"],) for row in sheet_rows(book[sheet])) == demo.rows(sql, is_latest) != []
    paying = [row for row in sheet_rows(book["Findings"]) if row["Payment impact"]]
    summary = {row["Item"]: row["Value"] for row in sheet_rows(book["Summary"])}
    assert total(paying, "Payment impact") == Decimal(str(summary["Dollars of open findings"])) == Decimal("-856.58")
    causes = {row["Invoice ID"]: row["Likely cause"] for row in sheet_rows(book["Invoices"]) if row["Likely cause"]}
    assert causes == {"NE-2610-2": "Likely cause: the report of 17 October 2026 is missing."}
    assert daily[0]["Operating date"] == datetime(2026, 10, 1)
    assert all(sheet.freeze_panes == "A2" and sheet.auto_filter.ref for sheet in book)


def test_a_month_with_no_reports_still_gets_a_page(demo, tmp_path):
    demo("report", "--month", "2001-01", "--out", tmp_path / "empty.html")
    page = (tmp_path / "empty.html").read_text()
    assert "No report of this month is loaded" in page and 'class="clear"' not in page
    assert "Not compared: no report of this month is loaded" in page and "Not compared: no invoice" in page


def test_what_needs_attention_is_named_and_has_a_next_step(demo):
    (listed,) = re.findall(r'<ul class="attention">(.*?)</ul>', (demo.path / "review.html").read_text(), re.DOTALL)
    found = re.findall(r'<li id="(.*?)">(.*?)</li>', listed, re.DOTALL)
    items = {name: re.sub("<.*?>", "", text) for name, text in found}
    assert all(re.search(r"Next: \w", text) for text in items.values())
    assert "(SD_DAASDT) of Simulated Power, LLC (customer 1001) is missing for 17 October." in items["missing"]
    assert "SR_CAPACITY (1 file)" in items["omission-1"]
    assert "NE-2610-2, NE-2612-R" in items["untied"] and "NE-2610-3" in items["uncovered"]
    assert "not-booked" not in items and "passed-over" not in items


def test_a_closed_month_leads_from_its_net_to_what_was_booked(demo, tmp_path):
    home = demo.copy_to(tmp_path / "home")
    home("close", "--month", "2026-10")
    # A later download repays $55.81 of October, and November is closed with it.
    home("run", "--drop", home.path / "later" / "first")
    home("close", "--month", "2026-11")

    def steps(month):
        home("report", "--month", month, "--out", tmp_path / "review.xlsx")
        rows = sheet_rows(load_workbook(tmp_path / "review.xlsx")["Booked"])
        return {row["Item"]: Decimal(str(row["Amount"])) for row in rows}

    net, accrual, repaid = demo.value(OCTOBER), Decimal("-50371.22"), Decimal("55.81")
    # The capacity charge, 31 days of loss revenue, and the fee on PJM's bill.
    invoiced = Decimal("-1394466.62") + 31 * Decimal("212.40") - Decimal("1240.80")
    assert steps("2026-10") == {
        "Net dollars": net + repaid,
        "Accrual for this month's days that had no report at the close": accrual,
        "Invoiced dollars that no report has": invoiced,
        "Less changes since the close, booked in November 2026": -repaid,
        "Booked": net + accrual + invoiced,
    }
    november = steps("2026-11")
    assert november.pop("Booked") == sum(november.values())
    assert november["Reversal of the month before's accruals"] == -accrual
    assert november["Accrual for earlier months' days that still had no report"] == accrual
    assert november["Adjustments of earlier months"] == repaid
    assert "Not explained by the journal" not in november
    home("report", "--month", "2026-10", "--out", tmp_path / "review.html")
    assert 'id="booked">−$17,671,847.92<' in (tmp_path / "review.html").read_text()


def test_hledger_reads_the_journal_and_gives_its_balances(demo, tmp_path):
    hledger, files = require_program("hledger", "hledger"), []
    for month in ("2026-10", "2026-11"):
        demo("journal", "--month", month, "--out", path := tmp_path / f"{month}.journal")
        files += ["--file", path]
    printed = subprocess.run(
        [hledger, *files, "balance", "--flat", "-O", "csv"], capture_output=True, check=True
    ).stdout
    balances = {
        name: Decimal(text.replace("$", "")) for name, text in list(csv.reader(printed.decode().splitlines()))[1:]
    }
    sql = "select account, sum(debit - credit) from mart_journal where book_month in (?, ?) group by 1"
    assert balances == dict(demo.rows(sql, "2026-10-01", "2026-11-01")) | {"total": 0}
    assert balances["5300 Capacity"] == Decimal("1394466.62")


@pytest.mark.parametrize("query", QUERIES, ids=lambda query: query.splitlines()[0])
def test_every_query_gives_rows_on_the_demo(demo, query):
    assert demo.rows(query)


@pytest.mark.parametrize(("page", "least"), [("month-close.md", 8), ("watchlist.md", 5), ("first-month.md", 8)])
def test_a_walk_through_prints_what_it_shows(demo, tmp_path, page, least):
    home = demo.copy_to(tmp_path / "workspace")
    sessions = "".join(re.findall(r"```console\n(.*?)```", PAGES[ROOT / "docs" / page], re.DOTALL))
    steps = re.findall(r'^\$ (settle|cp) ((?:[^"\n]|"[^"]*")*)\n((?:[^$].*\n|\n)*)', sessions, re.MULTILINE)
    assert len(steps) >= least
    for setting in re.findall(r"```toml\n(.*?)```", PAGES[ROOT / "docs" / page], re.DOTALL):
        home.write("settle.toml", setting + (home.path / "settle.toml").read_text())
    for program, command, shown in steps:
        if program == "cp":
            shutil.copy(*(tmp_path / path for path in command.split()))
            continue
        printed = settle(*shlex.split(command), "--home", home.path, cwd=tmp_path).stdout.split()
        for line in shown.splitlines():
            assert " ".join(line.replace("…", "").split()) in " ".join(printed), command


def test_every_command_setting_and_public_table_is_documented(demo):
    docs = "".join(PAGES.values())
    tables = [name for (name,) in demo.rows("show tables") if name.startswith(("mart_", "dim_"))]
    names = [*(f"`settle {name}" for name in cli.commands), *(f"`{name}`" for name in tables)]
    assert [name for name in [*names, *(f"`{field.name}`" for field in fields(Settings))] if name not in docs] == []
