"""Which findings are one case, and what the commands make of it. Every figure is worked out by hand."""

import csv
import io
import json
import re
import subprocess
import zipfile
from datetime import date, datetime, timedelta
from decimal import Decimal

import openpyxl
import pytest

from by_hand import report
from driving import RECORD_EVENTS, events
from settle.simulator.customer import ASSETS, Customer
from settle.simulator.daasdt import daasdt
from settle.simulator.printing import days_between
from settle_store.workspace import Workspace

JUNE = [date(2025, 6, day) for day in range(1, 8)]
ISSUED = datetime(2025, 6, 20)
SHARE = "Customer Share of Asset FER Credit"
RECORDS = """\
report,from_date,to_date,customer_id,entity_id,column,value
SD_DAASDT,2025-06-01,2025-06-30,,301,Ownership Share,60
SD_DAASDT,2025-06-01,2025-06-30,5,,FER Price,10
"""
OWN_REPORT = """\
code: SD_TOLLS
title: Tolls
cadence: daily
sections:
  toll_rates:
    key: [Trading Interval]
    columns: {Trading Interval: hour, Toll Rate: price, Pool Flow: mw}
  toll_flows:
    key: [Trading Interval, Line]
    derived:
      Rate: {value: "=toll_rates![Toll Rate]"}
    columns:
      Trading Interval: hour
      Line: text
      Flow: mw
      Toll: {kind: dollars, formula: "=[Flow] * [Rate]", line_item: {sign: -1}}
      Tax: {kind: dollars, formula: "=[Toll] / 10", line_item: {sign: -1}}
"""
TOLLS = """\
"C","SD_TOLLS - Tolls"
"C","Filename: SD_TOLLS_000000007_2025060100_20250620000000.CSV"
"C","Date: 06/01/2025 and Version: 06/20/2025 00:00:00 GMT"
"H","Trading Interval","Toll Rate","Pool Flow"
"H","Hour End","$/MWh","MW"
"D","01",3,1000
"H","Trading Interval","Line","Flow","Toll","Tax"
"H","Hour End","String","MW","$","$"
"D","01","North",100,300.00,30.00
"D","01","South",50,150.00,15.00
"T","3 lines"
"""


def files():
    # Customers 1 and 2 both own asset 301, which has a week of wrong shares.
    for day in days_between(JUNE[0], JUNE[-1]):
        yield daasdt(Customer(1, assets=ASSETS[:1], has_subaccounts=False), day, ISSUED)
    yield report(JUNE[0], "2025-06-20", (301, 100, 10, 50), customer=2)
    # Customer 3 has three wrong cells, each of which fails several rules.
    file = daasdt(Customer(3, assets=ASSETS[1:2]), JUNE[0], ISSUED, idle_rate=0)
    file.tables["frs"].rows[0]["RT Load Obligation for FRS Charge Allocation"] -= 50
    file.tables["frs"].rows[5]["Pool RT Load Obligation for FRS Charge Allocation"] *= 2
    file.tables["subaccount eir"].rows[20]["FER & DA EIR Charge"] += 9
    yield file
    # Customer 4's asset 1 is short by $5 on days 1 to 3 and 6, and its asset 2 on day 2.
    for day in JUNE:
        file = report(day, "2025-06-20", (1, 100, 10, 50), (2, 100, 10, 50), customer=4)
        for row, days in zip(file.tables["fer"].rows, [(1, 2, 3, 6), (2,)], strict=True):
            row[SHARE] -= 5 * (day.day in days)
        yield file
    # Customer 5 was paid at the right price, which is misprinted.
    file = report(JUNE[0], "2025-06-20", (1, 100, 10, 50), customer=5)
    file.tables["fer"].rows[0]["FER Price"] = 12
    yield file
    for day, factor in zip(JUNE[::2], (0.06, 0.06, 0.07), strict=False):
        yield daasdt(Customer(6, assets=ASSETS[2:3]), day, ISSUED, loss_factor=factor)
    # Customer 8's deadline is a few days away.
    issued = date.today() - timedelta(days=85)
    file = report(issued - timedelta(days=3), str(issued), (1, 100, 10, 50), customer=8)
    file.tables["fer"].rows[0][SHARE] -= 1
    yield file


@pytest.fixture(scope="module")
def home(new_home):
    home = new_home()
    home.deliver(*files())
    home.put("SD_TOLLS_000000007_2025060100_20250620000000.CSV", TOLLS.encode())
    home.write("reports/SD_TOLLS.yml", OWN_REPORT)
    home.write("inputs/own_records/ours.csv", RECORDS + "SD_TOLLS,2025-06-01,2025-06-01,,,Toll Rate,2\n")
    home.write("settle.toml", RECORD_EVENTS)
    home.printed = home("run").stdout
    return home


def cases_of(home, customer, columns="cause, finding_count, amount"):
    return home.rows(f"select {columns} from mart_cases where customer_id = ? order by from_date, cause", customer)


def case_id(home, customer):
    return cases_of(home, customer, "case_id")[0][0]


def test_one_record_is_one_case_for_each_customer(home):
    assert cases_of(home, 1, "from_date, to_date, status") == [(JUNE[0], JUNE[-1], "open")]
    assert cases_of(home, 2) == [("Ownership Share of Asset 301 (301) is 50, where our record has 60.", 1, -100)]


def test_a_wrong_cell_is_one_case_with_all_that_fails_because_of_it(home):
    lines = "select count(distinct hour_ending), count(*), sum(payment_impact) from mart_discrepancies"
    found = home.rows(f"{lines} where customer_id = 3 group by case_id order by min(hour_ending)")
    assert [(hours, findings > 1) for hours, findings, _ in found] == [(1, True)] * 3
    # The load is only misprinted, and the subaccount's dollars are not the customer's.
    assert abs(found[0][2]) < Decimal("0.05") and found[2][2] is None


def test_a_run_of_days_is_one_case_until_the_rule_holds(home):
    assert cases_of(home, 4, "entity_id, day(from_date), day(to_date), amount") == [
        (1, 1, 3, -15),
        (2, 2, 2, -5),
        (1, 6, 6, -5),
    ]


def test_a_misprint_that_leaves_the_payment_right_is_one_case_of_no_dollars(home):
    assert cases_of(home, 5) == [("FER Price is 12, where our record has 10.", 2, 0)]


def test_rows_that_imply_one_loss_factor_are_one_case(home):
    assert cases_of(home, 6, "cause, day(from_date), day(to_date)") == [
        (f"The rows imply a Pool Distribution Loss Factor of {factor}, where the reference value is 0.0550.", *days)
        for factor, days in [("0.0600", (1, 3)), ("0.0700", (5, 5))]
    ]


def test_a_record_reaches_the_rows_that_take_its_figure_and_the_amounts_worked_from_theirs(home):
    # 150 MWh at $1 too much, and a tenth of that in tax.
    assert cases_of(home, 7) == [("Toll Rate is 3, where our record has 2.", 1, -165)]


def test_the_summary_status_review_and_notification_lead_with_cases(home, tmp_path):
    largest, count = case_id(home, 1), home.value("select count(*) from mart_cases")
    assert re.search(rf"{count} open cases, with [\d,]+ open findings. The largest:\n  {largest}", home.printed)
    status = home("status").stdout
    assert status.index(f"{count} open cases.\n  {largest}") < status.index("open findings")
    assert "deadline 2025-09-20 (passed)" in status
    news = next(event for event in events(home) if event["event"] == "new_findings")
    told = [case["case_id"] for case in news["cases"]]
    assert (len(told), told[0]) == (count, largest) and news["findings"][0]["case_id"] in told
    home("report", "--month", "2025-06", "--out", tmp_path / "review.html")
    page = (tmp_path / "review.html").read_text()
    assert page.index(largest) < page.index('<section id="findings">')


def test_a_case_has_its_earliest_deadline_and_only_a_near_one_is_notified(home):
    assert cases_of(home, 1, "deadline, deadline_has_passed") == [(date(2025, 9, 20), True)]
    assert cases_of(home, 8, "deadline_has_passed") == [(False,)]
    (near,) = (event for event in events(home) if event["event"] == "deadline_near")
    assert [case["case_id"] for case in near["cases"]] == [case_id(home, 8)]


def test_cases_are_listed_and_explained(home):
    listed = json.loads(home("cases", "--format", "json").stdout)
    as_csv = list(csv.DictReader(io.StringIO(home("cases", "--format", "csv").stdout)))
    assert (
        [case["case_id"] for case in listed]
        == [case["case_id"] for case in as_csv]
        == re.findall(r"C[0-9A-F]{13}", home("cases").stdout)
    )
    explained = home("explain", case_id(home, 2)[:7].lower()).stdout
    assert "$100.00 underpaid" in explained
    assert "Asset FER Credit is 100.00 too low: 500.00 as reported, and 600.00 put right" in explained
    assert "There is no case C00000" in home("explain", "C00000", expect=1).stderr


def test_a_case_of_hundreds_of_findings_has_a_short_cover_note(home, tmp_path):
    ((name, cause, findings, amount),) = cases_of(home, 1, "case_id, cause, finding_count, amount")
    done = home("dispute", name, "--out", tmp_path / "pack.zip")
    assert "has passed" in done.stderr and "mixes" not in done.stderr
    with zipfile.ZipFile(tmp_path / "pack.zip") as pack:
        note = pack.read("cover-note.txt").decode()
        assert sum(name.startswith("files/") for name in pack.namelist()) == 7
    assert findings > 500 and len(note.splitlines()) <= 70
    for words in (name, cause, "2025-06-01 to 2025-06-07", f"${-amount:,.2f} underpaid", "put right"):
        assert words in note
    assert note.count("Worked example") == 1


def test_a_spreadsheet_recomputes_the_schedule(soffice, home, tmp_path):
    names = [row[0] for row in home.rows("select case_id from mart_cases")]
    assert "mixes the customers 1, 2, 3" in home("dispute", *names, "--out", tmp_path / "pack.zip").stderr
    with zipfile.ZipFile(tmp_path / "pack.zip") as pack:
        book = openpyxl.load_workbook(io.BytesIO(pack.read("recomputation.xlsx")))
    # Saving drops the stored results. Customer 2's record is raised by 10 points, which is $100.
    finding = home.value("select finding_id from mart_discrepancies where customer_id = 2")
    book.save(tmp_path / "same.xlsx")
    next(row for row in book["Inputs"].iter_rows() if row[0].value == finding)[2].value = 70
    book.save(tmp_path / "edited.xlsx")
    convert = [soffice, f"-env:UserInstallation={tmp_path.as_uri()}/profile", "--headless", "--convert-to", "csv"]
    subprocess.run([*convert, "same.xlsx", "edited.xlsx"], cwd=tmp_path, check=True, capture_output=True)

    def schedule(name):
        rows = list(csv.reader((tmp_path / name).read_text().splitlines()))[1:]
        return {(row[0], row[1]): Decimal(row[3].replace(",", "")) for row in rows}

    by_day = (
        "select operating_date::text, case_id, coalesce(sum(payment_impact), 0) from mart_discrepancies group by all"
    )
    total = home.value("select sum(amount) from mart_cases")
    assert schedule("same.csv") == {row[:2]: row[2] for row in home.rows(by_day)} | {("Total", ""): total}
    assert schedule("edited.csv")["Total", ""] == total - 100


def test_mark_in_bulk_is_narrowed_tried_and_counted(home, tmp_path):
    home = home.copy_to(tmp_path)
    some = ("--customer", 4, "--entity", 1, "--from", "2025-06-02", "--to", "2025-06-06")
    tried = home("mark", "accepted", *some, "--dry-run").stdout
    assert tried == "Would mark 3 findings accepted.\nThat would overwrite 0 earlier decisions.\n"
    assert not (home.path / "decisions.jsonl").exists()
    assert home("mark", "accepted", *some).stdout == "Marked 3 findings accepted.\n"
    again = home("mark", "disputed", "--rule", "daasdt_customer_share_of_asset_fer_credit", "--customer", 4).stdout
    assert again == "Marked 5 findings disputed.\nThat overwrote 3 earlier decisions: 3 accepted.\n"
    assert home.query("select count(*) as n from mart_discrepancies where status <> 'open'") == [{"n": 5}]
    assert "No finding matches the filters" in home("mark", "accepted", "--customer", 0, expect=1).stderr
    assert "--reference is for" in home("mark", case_id(home, 2), "accepted", "--reference", "1", expect=2).stderr
    assert "not UTF-8" in home("mark", case_id(home, 2), "disputed", "--note", "\udcff", expect=2).stderr
    assert "Only a case can be denied" in home("mark", "own_records_agree", "denied", expect=1).stderr


def test_a_case_is_filed_denied_and_withdrawn_with_no_run(home, tmp_path):
    home, name = home.copy_to(tmp_path), case_id(home, 2)

    def state():
        (case,) = home.query(f"select status, reference, claimed, outstanding from mart_cases where case_id = '{name}'")
        (finding,) = home.query("select status from mart_discrepancies where customer_id = 2")
        return *case.values(), finding["status"]

    reference = "=O'Neil {{ 7 }}"
    filed = home("mark", name, "disputed", "--reference", reference).stdout
    assert filed.endswith(f"{name} is disputed as {reference}: claimed 100.00, repaid 0.00, outstanding 100.00.\n")
    assert state() == ("disputed", reference, 100, 100, "disputed")
    home("mark", name, "denied")
    assert state() == ("denied", reference, 100, 100, "denied")
    home("mark", name, "open")
    assert state() == ("open", None, None, None, "open")
    Workspace.open(home.path).filings.append([{"case_id": 7}])
    assert "cases.jsonl, line 4 is no filing" in home("cases", expect=1).stderr
