"""A run does only what is new. Whatever the order of files, edits and decisions, that gives the tables of a rebuild."""

from dataclasses import replace
from datetime import date, datetime, timedelta
from decimal import Decimal
from random import Random

import duckdb
import polars as pl
import pytest

import history
from corpora import CUSTOMER, JUNE, issued
from settle.simulator.daasdt import daasdt
from settle_ingest.stale_days import spans_of_new_names

DAYS = [JUNE + timedelta(offset) for offset in range(5)]
WORKING_TABLES = (
    *("raw_own_records", "raw_input_files", "raw_decisions", "raw_case_claims"),
    *("int_own_record_matches", "int_absent_records", "int_issues"),
)


class Desk:
    """What a desk does between runs."""

    def __init__(self, home, seed):
        self.home, self.random = home, Random(seed)
        first, second = history.deliveries()
        self.files = [
            *first,
            *second,
            *(daasdt(CUSTOMER, day, datetime(2025, 8, 1), price_factor=0.9) for day in DAYS[2:]),
        ]
        self.random.shuffle(self.files)
        self.reaches = set()
        self.sheets = {"meters": [self._record(day) for day in DAYS * 2]}
        self._save()
        home.deliver(*(daasdt(CUSTOMER, day, issued(day), idle_rate=0) for day in DAYS[1:]))

    def _record(self, day):
        """No two have one reach, which would be a conflict."""
        assets, columns = (301, 302, 303, 304, 999), ("DA Cleared Energy", "Ownership Share")
        free = [(day, asset, column) for asset in assets for column in columns]
        _, asset, column = reach = self.random.choice([reach for reach in free if reach not in self.reaches])
        self.reaches.add(reach)
        return f"SD_DAASDT,{day},{day},{asset},{column},{self.random.randint(1, 90)}"

    def _save(self):
        for path in (self.home.path / "inputs" / "own_records").glob("*"):
            path.unlink()
        for name, lines in self.sheets.items():
            text = "\n".join(["report,from_date,to_date,entity_id,column,value", *lines])
            self.home.write(f"inputs/own_records/{name}.csv", text)

    def deliver(self):
        self.home.deliver(*self.files[:4])
        del self.files[:4]

    def change_a_record(self):
        lines = self.sheets["meters"]
        lines[self.random.randrange(len(lines))] = self._record(self.random.choice(DAYS))
        self._save()

    def move_records_down(self):
        lines = self.sheets["meters"]
        lines.insert(self.random.randrange(len(lines)), self._record(self.random.choice(DAYS)))
        self._save()

    def add_or_remove_a_sheet(self):
        if not self.sheets.pop("traders", None):
            self.sheets["traders"] = history.RECORDS.splitlines()[1:]
        self._save()

    def change_the_loss_factor(self):
        factor = self.random.randint(1, 9)
        self.home.write("inputs/loss_factors.csv", f"from_date,to_date,loss_factor\n{DAYS[1]},{DAYS[2]},{factor}%\n")

    def add_invoices(self):
        self.home.write("inputs/invoices/ours.csv", history.INVOICES)

    def change_a_setting(self):
        self.home.write("settle.toml", f"isone_dispute_months = {self.random.randint(4, 12)}\n")

    def _any(self, sql):
        return self.random.choice(self.home.rows(f"{sql} order by 1"))[0]

    def decide_on_a_finding(self):
        finding = self._any("select finding_id from mart_discrepancies where is_latest")
        self.home("mark", finding, self.random.choice(["accepted", "disputed"]))

    def file_a_case(self):
        self.home("mark", self._any("select case_id from mart_cases where finding_count > 0"), "disputed")

    def close_or_reopen(self):
        is_closed = self.home.query("select * from raw_closes")
        self.home("close", *(["--undo"] if is_closed else ["--month", "2025-06"]))


def tables(home):
    return home.public_tables() | {name: home.rows(f"select * from {name} order by all") for name in WORKING_TABLES}


@pytest.mark.parametrize("seed", [1, 2])
def test_any_order_of_files_edits_and_decisions_gives_the_tables_of_a_rebuild(new_home, tmp_path, seed):
    desk = Desk(home := new_home(), seed)
    home("run")
    steps = [
        *[desk.deliver] * 4,
        *[desk.change_a_record, desk.decide_on_a_finding, desk.add_or_remove_a_sheet] * 2,
        *(desk.move_records_down, desk.change_the_loss_factor, desk.add_invoices, desk.change_a_setting),
        *(desk.file_a_case, desk.close_or_reopen),
    ]
    desk.random.shuffle(steps)
    for half in (steps[:8], steps[8:]):
        # Each half ends with an edit, so that no later judging of all history can make up for a wrong one.
        for batch in (half[:3], half[3:5], half[5:], [desk.change_a_record]):
            for step in batch:
                step()
            home("run")
        rebuilt = home.copy_to(tmp_path / str(len(list(tmp_path.iterdir()))))
        rebuilt("rebuild")
        found, expected = tables(home), tables(rebuilt)
        assert [name for name in expected if found[name] != expected[name]] == []
    assert all(expected[name] for name in (*WORKING_TABLES, "mart_cases", "mart_resettlements", "mart_closes"))


def test_an_edit_to_own_records_has_only_its_days_judged_again(undisturbed, tmp_path):
    home = undisturbed.copy_to(tmp_path)
    expected = "select expected from mart_discrepancies where kind = 'own_records' and hour_ending = '02X'"
    assert set(home.rows(expected)) == {(Decimal(7),)}
    # A finding that is worked out again loses this mark.
    with duckdb.connect(home.path / ".settle/build/warehouse.duckdb") as private:
        private.execute("update int_findings set detail = 'untouched'")
    home.write("inputs/own_records/wide.csv", history.WIDE_RECORDS.replace("5,6,7", "5,6,8"))
    home("run")
    assert set(home.rows(expected)) == {(Decimal(8),)}
    redone = "select distinct report, operating_date from fct_findings where detail is distinct from 'untouched'"
    assert home.rows(redone) == [("SD_DAASDT", date(2025, 11, 2))]
    assert home.value("select count(*) from fct_findings") == undisturbed.value("select count(*) from fct_findings")


def test_a_customer_is_no_longer_blamed_for_an_asset_that_turns_up_in_another_customers_file(new_home):
    """The first record is met on another day of its period, and the second on the same day."""
    home, without_301 = new_home(), replace(CUSTOMER, id=1002, assets=CUSTOMER.assets[1:])
    share = CUSTOMER.assets[0].percent_owned
    records = [f"SD_DAASDT,{first},{last},301,Ownership Share,{share}" for first, last in (DAYS[:2], [DAYS[4]] * 2)]
    home.write("inputs/own_records/ours.csv", "\n".join(["report,from_date,to_date,entity_id,column,value", *records]))
    blamed = "select customer_id, operating_date from fct_findings order by all"
    home.deliver(*(daasdt(without_301, day, issued(day), idle_rate=0) for day in (DAYS[0], DAYS[4])))
    home("run")
    assert home.rows(blamed) == [(1002, DAYS[0]), (1002, DAYS[4])]
    home.deliver(*(daasdt(CUSTOMER, day, issued(day), idle_rate=0) for day in (DAYS[1], DAYS[4])))
    home("run")
    assert home.rows(blamed) == []
    assert home.rows("select * from mart_cases") == []


def test_a_customer_that_comes_under_a_new_name_has_all_its_days_stale():
    """An earlier download with no rows may have that name, and is only now known to be this customer's."""
    files = pl.DataFrame({"file_id": [1, 2, 3, 4], "customer_name": ["East", "West", "East", "West, LLC"]})
    holdings = pl.DataFrame({"file_id": [1, 2, 3, 4], "report": "PJM_X", "customer_id": [10, 20, 10, 20]})
    assert spans_of_new_names(files, holdings, last_file=2).rows() == [("PJM_X", 20, None, None)]
