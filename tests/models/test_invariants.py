"""Each invariant, as dbt compiles it, finds nothing in a sound warehouse and finds a fault that is planted for it."""

import json
import shutil

import duckdb
import pytest

_A_ROW_TWICE = "select * from {0} union all (select * from {0} order by all limit 1)"


def _a_cent_more(column, where="true"):
    """In one row only."""
    first = f"{where} and row_number() over (partition by {where}) = 1"
    return f"select * replace ({column} + case when {first} then 0.01 else 0 end as {column}) from {{0}}"


PLANTED = {
    "dim_versions_key_is_unique": ("dim_versions", _A_ROW_TWICE),
    "dim_hours_key_is_unique": ("dim_hours", _A_ROW_TWICE),
    "fct_findings_key_is_unique": ("fct_findings", _A_ROW_TWICE),
    "mart_invoice_tieout_key_is_unique": ("mart_invoice_tieout", _A_ROW_TWICE),
    "watchlist_key_is_unique": ("mart_watchlist", "select 'W1' as watch_id from range(2)"),
    "case_dollars_sum_to_cases": ("mart_case_dollars", _a_cent_more("amount")),
    "each_finding_has_one_case": ("int_found_cases", _A_ROW_TWICE),
    "facts_hold_every_row_once": ("fct_daasdt_asset_fer", _A_ROW_TWICE),
    "totals_sum_to_line_items": ("int_version_totals", _a_cent_more("amount")),
    "statement_sums_to_latest_versions": ("mart_monthly_statement", _a_cent_more("amount")),
    "coverage_sums_to_latest_versions": ("mart_coverage", _a_cent_more("amount")),
    "resettlements_explain_every_change": ("mart_resettlements", _a_cent_more("other_effect")),
    "journal_books_each_dollar_once": ("mart_journal", _a_cent_more("credit", "(kind = 'actual' and not is_offset)")),
}


@pytest.fixture(scope="module")
def compiled(undisturbed, tmp_path_factory):
    """The private database, and the SQL of every test whose failure stops publication."""
    home = undisturbed.copy_to(tmp_path_factory.mktemp("invariants"))
    home("dbt", "compile", "--select", "config.severity:error,resource_type:test")
    (manifest,) = (home.path / ".settle" / "build").glob("*/manifest.json")
    tests = [node for node in json.loads(manifest.read_text())["nodes"].values() if node["resource_type"] == "test"]
    errors = {node["name"]: node["compiled_code"] for node in tests if node["config"]["severity"].lower() == "error"}
    return home.path / ".settle" / "build" / "warehouse.duckdb", errors


def test_every_invariant_has_a_planted_fault(compiled):
    assert set(compiled[1]) == set(PLANTED)


@pytest.mark.parametrize("name", PLANTED)
def test_an_invariant_fails_on_its_planted_fault(compiled, tmp_path, name):
    (database, sql), (table, faulty) = compiled, PLANTED[name]
    with duckdb.connect(shutil.copy(database, tmp_path)) as connection:
        assert connection.execute(sql[name]).fetchall() == []
        connection.execute(f"create table faulty as {faulty.format(table)}")
        is_view = connection.execute("from duckdb_views() where view_name = ?", [table]).fetchall()
        connection.execute(f"drop {'view' if is_view else 'table'} {table}; alter table faulty rename to {table}")
        assert len(connection.execute(sql[name]).fetchall()) >= 1
