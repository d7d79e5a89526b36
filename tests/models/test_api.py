"""`Settle` on the demo. The expected dollars are the errors that the simulator plants, or are summed in plain SQL."""

import json
import re
import zipfile
from dataclasses import FrozenInstanceError, fields
from datetime import date, datetime
from decimal import Decimal

import pytest

from driving import ROOT
from in_process import below_dagster
from settle import Settle, SettleError, Watcher
from settle.api.books.journal import JournalLine
from settle.api.cases import Case
from settle_store import announcing
from settle_store.engines import engine_for
from settle_store.workspace import Workspace

OCTOBER = date(2026, 10, 1)
OCTOBER_NET = "select sum(amount) from mart_monthly_statement where month = date '2026-10-01'"
LARGEST_ERROR = Decimal("-412.50")


@pytest.fixture(autouse=True)
def runs_quickly():
    with below_dagster():
        yield


@pytest.fixture
def silent(capfd):
    yield
    assert capfd.readouterr() == ("", "")


@pytest.fixture
def home(demo, tmp_path):
    return demo.copy_to(tmp_path / "settle-workspace")


def test_the_examples_in_the_docs_run(home, tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.chdir(tmp_path)
    examples = re.findall(r"```python\n(.*?)```", (ROOT / "docs" / "python.md").read_text(), re.DOTALL)
    exec("\n".join(examples), {})
    printed = capsys.readouterr().out
    for words in (
        str(LARGEST_ERROR),
        "missing SD_DAASDT, customer 1001, 2026-10-17 None",
        "not ready",
        "customer 1010",
    ):
        assert words in printed
    assert (tmp_path / "pack.zip").exists() and (tmp_path / "journal.xlsx").exists()


def test_cases_and_findings_are_frozen_values_with_exact_dollars(demo, silent):
    desk = Settle(demo.path)
    cases = desk.cases(status="open", customer=1001)
    assert [case.amount for case in cases] == [LARGEST_ERROR, *map(Decimal, ("-180.25", "-96.40", "-75.00")), None]
    (finding,) = desk.findings(case=cases[0].case_id[:6])
    assert (finding.payment_impact, type(finding.operating_date)) == (LARGEST_ERROR, date)
    assert desk.findings(status="open", limit=1) == (finding,)
    explained = desk.explain(cases[0].case_id).example
    assert explained == desk.explain(finding.finding_id)
    assert sum(step.payment for step in explained.steps) == LARGEST_ERROR
    assert explained.line_text == (demo.drop / finding.file_name).read_text().splitlines()[finding.source_line - 1]
    with pytest.raises(FrozenInstanceError):
        cases[0].amount = 0


@pytest.mark.parametrize(("shape", "table"), [(Case, "mart_cases"), (JournalLine, "mart_journal")])
def test_a_row_that_commands_print_whole_has_every_column_of_its_table(demo, shape, table):
    assert [field.name for field in fields(shape)] == [row[0] for row in demo.rows(f"describe {table}")]


@pytest.mark.parametrize(
    ("month", "by"), [("2026-10", None), (date(2026, 10, 17), "asset"), (datetime(2026, 10, 31, 23), "subaccount")]
)
def test_a_statement_has_the_months_dollars_however_it_is_asked_for(demo, silent, month, by):
    statement = Settle(str(demo.path)).statement(month, by=by)
    assert (
        statement.total == sum((statement.split_totals or statement.report_totals).values()) == demo.value(OCTOBER_NET)
    )
    assert {line.month for line in statement.lines} == {OCTOBER}
    assert [caution.kind for caution in statement.cautions] == ["missing", "unchecked"]
    assert all(caution.subject and caution.next_step for caution in statement.cautions)


def test_the_other_answers_agree_with_the_tables(demo, silent):
    desk = Settle(demo.path)
    assert desk.compare("2026-09", OCTOBER).total.second_amount == demo.value(OCTOBER_NET)
    total = desk.journal("2026-10").total
    assert (
        total.debit == total.credit == demo.value("select sum(debit) from mart_journal where book_month = ?", OCTOBER)
    )
    assert [days.first_date for days in desk.status().missing] == [date(2026, 10, 17)]
    by_kind = {caution.kind: caution for caution in desk.cautions("2026-10")}
    sql = "select sum(payment_impact) from mart_discrepancies where is_latest and month(operating_date) = 10"
    assert by_kind["open"].dollars == demo.value(sql) and "missing" in by_kind
    (row,) = desk.query("select count(*) as files, ? as given from dim_files where status = 'loaded'", "it's")
    assert (sum(report.loaded for report in desk.reports().reports), "it's") == (row.files, row.given)


def test_decisions_and_closes_show_at_once_and_a_dry_run_records_nothing(home, silent):
    desk = Settle(home.path)
    case = desk.cases()[0]
    assert desk.mark(case.case_id, status="disputed", dry_run=True).finding_count == 1
    assert desk.close("2026-09", dry_run=True).booked
    assert desk.cases()[0] == case and desk.journal("2026-09").close is None
    (filing,) = desk.mark(case.case_id, status="disputed", reference="D-1", by="Ana").filings
    assert (filing.case.claimed, filing.case.reference) == (-LARGEST_ERROR, "D-1")
    assert desk.cases(status="disputed") == (filing.case,)
    desk.close("2026-09", by="Ana")
    assert desk.journal("2026-09").close.closed_by == "Ana"
    assert desk.undo_close().closed_through is None


def test_documents_are_written_where_they_are_asked_for(demo, tmp_path, silent):
    desk = Settle(demo.path)
    assert desk.report(OCTOBER, out=str(tmp_path / "review.xlsx")).net_dollars == demo.value(OCTOBER_NET)
    pack = desk.dispute(desk.cases()[0].case_id, out=tmp_path / "pack.zip")
    assert pack.amount.net == LARGEST_ERROR and "cover-note.txt" in zipfile.ZipFile(pack.path).namelist()
    (file,) = desk.export("mart_cases", out=tmp_path / "tables", format="csv").files
    assert len(file.read_text().splitlines()) == 1 + demo.value("select count(*) from mart_cases")


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda desk: desk.statement("October"), "month: 'October' is neither a date nor text such as \"2026-10\""),
        (lambda desk: desk.statement(202610), "month: 202610 is neither"),
        (lambda desk: desk.statement("2026-10", "2026-09"), "to: it is before 2026-10"),
        (lambda desk: desk.statement("2026-10", by="zone"), "asset, subaccount, day"),
        (lambda desk: desk.statement("2026-10", customer="1001 or true"), "not a whole number"),
        (lambda desk: desk.cases(status="open' or ''='"), "not one of open, accepted"),
        (lambda desk: desk.mark(status="accepted"), "Give a case's or a finding's ID"),
        (lambda desk: desk.mark(["C1234"], status="accepted"), "is not an ID"),
        (lambda desk: desk.mark("C1234", status="resolved"), "not one of"),
        (lambda desk: desk.close("2026-10", note="\udcff"), "note: the text is not UTF-8"),
        (lambda desk: desk.dispute(out="pack.zip"), "Give a case's or a finding's ID"),
        (lambda desk: desk.report("2026-10", out="review.pdf"), "out: the name must end in .html or .xlsx"),
        (lambda desk: desk.export(out="tables", format="pdf"), "parquet, csv, xlsx"),
        (lambda desk: desk.run(drop=desk.home / "absent"), "drop: there is no folder"),
        (lambda desk: desk.rebuild(trust="notes.txt"), "not one of"),
        (lambda desk: desk.declare(desk.home / "absent.csv"), "file: there is no file"),
    ],
)
def test_a_wrong_argument_is_refused_before_anything_is_made(tmp_path, call, words):
    with pytest.raises(SettleError, match=re.escape(words)):
        call(Settle(tmp_path / "workspace"))
    assert not (tmp_path / "workspace").exists()


def test_a_run_gives_its_rejections_and_forgetting_one_clears_it(new_home, capfd):
    home = new_home()
    home.put("SD_DAASDT_000001001_2026100100_20261004134500.CSV", b"")
    desk = Settle(home.path)
    (rejected,) = desk.run().rejected
    assert desk.run().rejected == () and desk.run().rejected_files == 1
    forgotten = desk.forget(rejected.file_name)
    assert (forgotten.file_name, forgotten.run.rejected_files) == (rejected.file_name, 0)
    assert capfd.readouterr() == ("", "")


def test_a_warehouse_of_an_earlier_release_is_rebuilt_once(new_home):
    rebuilds = []

    class Counting(Watcher):
        def upgraded(self, run):
            rebuilds.append(run)

    home = new_home()
    home.write("format_version", "1\n")
    desk = Settle(home.path, Counting())
    assert desk.cases() == desk.cases() == ()
    assert len(rebuilds) == 1


def announced(home):
    workspace = Workspace.open(home.path)
    with engine_for(workspace).reader() as reader:
        announcer = announcing.Announcer(workspace, reader, [])
    announcer.remember()
    return announcer.summary


@pytest.mark.parametrize("most_listed", [2, 1000])
def test_a_summary_lists_the_largest_findings_that_it_has_not_told_of(home, monkeypatch, most_listed):
    monkeypatch.setattr(announcing, "_MOST_LISTED", most_listed)
    sql = """
        select finding_id, case_id from mart_discrepancies where is_latest and status = 'open'
        order by abs(dollar_impact) desc nulls last, operating_date, source_line, column_name, rule
    """
    told, *untold = home.rows(sql)
    home.write(".settle/announced.json", json.dumps([told[0]]))
    found = announced(home)
    assert (found.open_findings, found.new_finding_count) == (len(untold) + 1, len(untold))
    assert [(finding["finding_id"], finding["case_id"]) for finding in found.new_findings] == untold[:most_listed]
    assert len(found.new_cases) == min(len({case_id for _, case_id in untold}), most_listed)
    largest_of = {case_id: finding_id for finding_id, case_id in reversed([told, *untold])}
    assert {case["case_id"]: case["largest_finding"]["finding_id"] for case in found.largest_cases} == largest_of
    again = announced(home)
    assert (again.new_findings, again.new_cases, again.new_deadlines) == ([], [], [])
