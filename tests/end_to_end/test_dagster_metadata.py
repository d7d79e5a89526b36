"""What Dagster is given to show: the rows behind a check, the files of a run, columns, and what a small run does."""

import json
import os
import subprocess
import sys
from collections import defaultdict
from decimal import Decimal
from pathlib import Path

import dagster as dg
import pytest

import history
from corpora import CUSTOMER, JUNE, issued
from driving import PUBLIC, materialize
from settle.simulator.daasdt import daasdt
from settle_orchestration.definitions import display, settle_definitions


def shown(home, asset):
    with home.dagster() as instance:
        return instance.get_latest_materialization_event(dg.AssetKey(asset)).asset_materialization.metadata


def rows(table):
    return [record.data for record in table.records]


def number(text):
    return Decimal(text.replace(",", "")) if text else None


def test_a_failed_check_has_its_largest_findings_and_the_command_that_explains_one(half_way):
    checks = {name: check.metadata for (_, name), check in half_way.checks().items()}
    sql = """
        select finding_id, file_name, source_line, reported, expected, dollar_impact from mart_discrepancies
        where is_latest and rule = ? order by abs(dollar_impact) desc nulls last, 2, 3, 1"""
    failing = [rule for (rule,) in half_way.rows("select distinct rule from mart_discrepancies where is_latest")]
    assert len(failing) > 5
    for rule in failing:
        expected, metadata = half_way.rows(sql, rule), checks[rule]
        assert [
            (row["ID"], row["file"], *(number(row[name]) for name in ("line", "reported", "expected", "dollars")))
            for row in rows(metadata["failing rows"])
        ] == expected[:10]
        assert metadata["to explain one"].text == f"settle explain {expected[0][0]}"
    more = len(half_way.rows(sql, "own_records_agree")) - 10
    assert checks["own_records_agree"]["failing rows, not shown"].text.startswith(f"{more:,} more.")
    assert "failing rows" not in checks["daasdt_da_tmor_charge"]


def test_the_warehouse_has_the_open_cases_the_failing_checks_and_the_dollars(half_way):
    metadata = shown(half_way, "warehouse")
    cases = half_way.rows("select case_id, amount from mart_cases order by abs(amount) desc nulls last, from_date, 1")
    assert [(row["case"], number(row["dollars"])) for row in rows(metadata["largest open cases"])] == cases[:10]
    failing = {name for name, check in half_way.checks().items() if not check.passed}
    assert {(row["asset"], row["check"]) for row in rows(metadata["failing checks"])} == failing
    net = dict(half_way.rows("select report, sum(amount) from mart_monthly_statement group by 1"))
    dollars = {row["report"]: number(row["net"]) for row in rows(metadata["dollars, credits positive"])}
    assert dollars == net | {"All": sum(net.values())}


def test_each_file_of_a_run_is_named_and_no_earlier_one(half_way, undisturbed):
    sql = "select file_name, status, coalesce(reason, '') from dim_files"
    first = set(half_way.rows(sql))
    for home, expected in ((half_way, first), (undisturbed, set(undisturbed.rows(sql)) - first)):
        for asset in ("raw_files", "warehouse"):
            found = rows(shown(home, asset)["files of this run"])
            assert {(row["file"], row["status"], row["reason"]) for row in found} == expected
    assert [row["file"] for row in rows(shown(half_way, "warehouse")["files of this run"])[:2]] == [
        "cut.csv",
        "notes.txt",
    ]


def test_the_sensor_names_the_files_that_it_waits_for(half_way, tmp_path):
    home = half_way.copy_to(tmp_path)
    home.write("settle.toml", "quiet_seconds = 3000")
    home("run")
    for count in range(7):
        home.put(f"half {count}.csv", b'"C","SD_DAASDT', age=0)
    definitions = settle_definitions(home.path)
    with home.dagster() as instance:
        context = dg.build_sensor_context(instance=instance, definitions=definitions)
        reason = definitions.resolve_sensor_def("new_files").evaluate_tick(context).skip_message
    assert reason.startswith("Waiting for half 0.csv: it changed") and reason.endswith("And for 2 more.")


def test_every_table_has_its_grain_and_each_public_one_the_columns_and_types_of_the_warehouse(half_way):
    built = defaultdict(list)
    sql = "select table_name, column_name, data_type from information_schema.columns order by ordinal_position"
    for table, column, sql_type in half_way.rows(sql):
        built[table].append((column, sql_type.lower().replace("varchar", "string")))
    specs = {spec.key.path[0]: spec for spec in settle_definitions(half_way.path).resolve_all_asset_specs()}
    assert specs.keys() - built.keys() == {"drop_folder", "inputs", "settings", "archive", "warehouse"}
    assert {"fct_daasdt_frs", "mart_cases"} <= specs.keys() and "fct_sch3p2_charges" in built.keys() - specs.keys()
    for table in sorted(specs.keys() & built.keys()):
        assert specs[table].description.startswith("One row for "), table
        if table.startswith(("raw_", *PUBLIC)):
            schema = specs[table].metadata["dagster/column_schema"]
            assert [(column.name, column.type.replace(" ", "")) for column in schema.columns] == built[table], table


def unsynced(home):
    """The assets that the UI labels so, each with its first cause."""
    query = "{ assetNodes { assetKey { path } staleStatus staleCauses { reason dependency { path } } } }"
    places = {"SETTLE_HOME": str(home.path), "DAGSTER_HOME": str(home.path / ".settle/dagster")}
    command = [Path(sys.executable).with_name("dagster-graphql"), "-m", "settle_orchestration.definitions", "-t", query]
    subprocess.run([*command, "--output", answer := home.path / "answer.json"], env=os.environ | places, check=True)
    nodes = json.loads(answer.read_text())["data"]["assetNodes"]
    assert len(nodes) > 100
    return {node["assetKey"]["path"][0]: node["staleCauses"][:1] for node in nodes if node["staleStatus"] == "STALE"}


def test_after_a_days_run_no_table_is_unsynced(undisturbed, tmp_path):
    home = undisturbed.copy_to(tmp_path)
    # A day's run selects no view, but the user may.
    materialize(home, "fct_daasdt_frs", "fct_arrawdsum_details", "int_audit", "mart_cases", "warehouse")
    home.deliver(daasdt(CUSTOMER, day := JUNE.replace(day=20), issued(day)))
    home.in_dagster("run")
    assert "raw_arrawdsum_details" not in home.materialized()
    assert unsynced(home) == {}


def test_one_mart_takes_only_what_it_needs_and_the_next_run_does_the_rest(half_way, undisturbed, tmp_path):
    home = half_way.copy_to(tmp_path)
    published, checked = home.public_tables(), len(home.events("ASSET_CHECK_EVALUATION"))
    materialize(home, "mart_monthly_statement")
    assert home.materialized() == {"mart_monthly_statement"}
    ran = [event.event_specific_data.asset_key.path[0] for event in home.events("ASSET_CHECK_EVALUATION")[checked:]]
    assert set(ran) <= {"mart_monthly_statement"}
    assert "not published" in (said := shown(home, "mart_monthly_statement")["published"].text) and "up to date" in said
    # A table is made again, so what readers see is no longer known to be current.
    materialize(home, "dim_hours")
    assert "To publish" in shown(home, "dim_hours")["published"].text

    home.deliver(*history.deliveries()[1])
    materialize(home, "archive", "raw_files", "mart_monthly_statement")
    assert "int_version_totals" in home.materialized()
    assert not {"fct_findings", "audit_sd_daasdt", "mart_cases", "warehouse"} & home.materialized()
    assert "To publish" in shown(home, "mart_monthly_statement")["published"].text
    assert home.public_tables() == published

    materialize(home, "audit_sd_daasdt")
    home.in_dagster("run")
    assert home.public_tables() == undisturbed.public_tables()
    assert {name: (check.passed, check.metadata) for name, check in home.checks().items()} == {
        name: (check.passed, check.metadata) for name, check in undisturbed.checks().items()
    }


@pytest.mark.parametrize("count", [3, 10_000])
def test_a_table_of_metadata_is_bounded_and_says_so(count):
    metadata = display.listed("files", [{"file": "\x1b" + "x" * 100_000}] * count, most=3, rest="See SQL.")
    assert rows(metadata["files"]) == [{"file": "\\x1b" + "x" * 395 + "…"}] * 3
    assert [entry.text for entry in list(metadata.values())[1:]] == ["9,997 more. See SQL."] * (count > 3)
