"""The archive and the inputs are the truth: order, batching, rebuilds, forgetting and upgrades."""

import json
import shutil
from random import Random

import pytest

import history
from driving import ROOT, Home, settle
from settle_ingest.drop import DropFolder
from settle_ingest.news import expected_reports
from settle_store.dbt_project import Project
from settle_store.workspace import Workspace
from settle_store.workspace.archive import Archive

CITING = "file_name, source_line, version_id, file_id, previous_file_name, previous_source_line"


def dollars_and_findings(home):
    tables = (
        "fct_line_items",
        "mart_discrepancies",
        "mart_resettlements",
        "mart_monthly_statement",
        "mart_invoice_tieout",
    )
    cited = CITING.split(", ")
    return {
        table: home.rows(f"select columns(lambda name: name not in {cited}) from {table} order by all")
        for table in tables
    }


def test_any_order_and_batching_gives_the_same_dollars_and_findings(undisturbed, new_home):
    first, second = history.deliveries()
    home = new_home()
    history.write_inputs(home)
    Random(1).shuffle(first)
    for number, batch in enumerate([second[::3], first[:5], [*first[5:], *second[1:3], first[0]]]):
        home.deliver(*batch, folder=f"{9 - number}/")
        home("run")
    expected = dollars_and_findings(undisturbed)
    assert all(expected.values())
    assert dollars_and_findings(home) == expected


def test_a_rebuild_from_the_archive_alone_equals_the_incremental_runs(undisturbed, tmp_path):
    home = undisturbed.copy_to(tmp_path)
    shutil.rmtree(home.drop)
    for path in home.path.rglob("*.duckdb"):
        path.unlink()
    assert "nothing new" in home("rebuild").stdout
    assert home.public_tables() == undisturbed.public_tables()


def test_a_report_with_no_file_has_empty_facts_of_the_same_columns_and_is_not_in_dbt(blank, half_way):
    facts = [name for (name,) in half_way.rows("show tables") if name.startswith("fct_")]
    assert len(facts) > 60 and blank.rows("select * from fct_daasdt_frs") == []
    columns = """
        select table_name, column_name, data_type from information_schema.columns
        where starts_with(table_name, 'fct_') order by table_name, ordinal_position"""
    assert blank.rows(columns) == half_way.rows(columns)
    assert not [name for name in blank.materialized() if "daasdt" in name]
    assert not list((blank.path / ".settle/build/project").rglob("*daasdt*"))
    assert blank.checks()["dim_versions", "facts_hold_every_row_once"].passed


def test_a_report_that_only_a_tried_model_named_has_its_empty_facts_again(new_home):
    home = new_home()
    home.write("models/tried.sql", "select count(*) as charges from {{ ref('fct_sch3p2_charges') }}")
    home("dbt", "run", "--select", "stg_sch3p2_charges", "fct_sch3p2_charges", "tried")
    (home.path / "models" / "tried.sql").unlink()
    home("run")
    assert home.rows("select * from fct_sch3p2_charges") == []


def test_loading_the_archive_again_expects_the_reports_that_had_files(half_way, tmp_path):
    workspace = Workspace.open(half_way.copy_to(tmp_path).path)
    project, archive = Project(workspace), Archive(workspace.archive)
    assert expected_reports(project, DropFolder(workspace, archive), archive) == set()
    (workspace.private / "state.json").unlink()
    reports = expected_reports(project, None, archive)
    assert {"SD_DAASDT", "SD_ARRAWDSUM"} <= reports and "TR_SCH3P2" not in reports


def test_a_forgotten_file_stays_out_until_it_is_let_in_again(new_home):
    home = new_home()
    latest, middle = history.deliveries()[1][:2]
    home.deliver(latest, middle)
    home("run")
    paid = (
        "select sum(amount) from fct_line_items where is_latest and report = 'SD_DAASDT' "
        "and operating_date = '2025-06-01'"
    )
    home("forget", latest.name)
    assert home.value(paid) == middle.paid
    home.put("a copy.csv", latest.to_bytes())
    home("run")
    assert home.rows("select file_name from dim_files where status = 'forgotten' order by 1") == [
        (latest.name,),
        ("a copy.csv",),
    ]
    assert home.value(paid) == middle.paid
    home("forget", home.drop / latest.name, "--undo")
    assert home.value(paid) == latest.paid
    assert "No file named" in home("forget", "nothing.csv", expect=1).stderr


def test_a_changed_reference_value_is_applied_to_what_is_loaded(undisturbed, tmp_path):
    home = undisturbed.copy_to(tmp_path)
    sql = "select distinct operating_date::text from mart_discrepancies where detail like '%Loss Factor%' order by 1"
    assert home.rows(sql) == [("2025-11-02",), ("2026-03-08",)]
    home.write("inputs/loss_factors.csv", "from_date,to_date,loss_factor\n2025-11-01,2025-11-30,6%\n")
    home("run")
    assert home.rows(sql) == [("2026-03-08",)]


@pytest.fixture
def release(tmp_path, monkeypatch):
    """A copy of the source that the command runs from, for a test to change as an upgrade would."""
    for root in ("catalog", "ingest"):
        shutil.copytree(ROOT / root, tmp_path / "release", dirs_exist_ok=True)
    shutil.copytree(ROOT / "dbt_project", tmp_path / "release" / "settle_catalog" / "dbt_project")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path / "release"))

    def change(name, old, new):
        path = tmp_path / "release" / name
        assert old in path.read_text()
        path.write_text(path.read_text().replace(old, new))

    return change


@pytest.fixture(scope="module")
def awards(tmp_path_factory):
    """An upgrade builds everything again, so this has one small report: a wrong share, and a file that is cut."""
    home = Home(tmp_path_factory.mktemp("awards"))
    (file,) = (file for file in history.deliveries()[0] if file.name.startswith("SD_ARRAWDSUM"))
    home.deliver(file)
    home.put("cut.csv", file.to_bytes()[:-20])
    home("run", expect=3)
    return home


def test_an_upgrade_tries_rejected_files_again_and_applies_changed_rules(awards, tmp_path, release):
    home = awards.copy_to(tmp_path / "home")
    release("settle_ingest/formats/mis.py", "the file has no trailer", "a later release finds no trailer")
    release("settle_catalog/kinds.py", "rounding=0.00005)", "rounding=0.05)")
    shares = "select count(*) from mart_discrepancies where rule = 'arrawdsum_load_share'"
    assert home.value(shares) == 1
    home.whole("run")
    assert "a later release" in home.value("select reason from dim_files where file_name = 'cut.csv'")
    assert home.value(shares) == 0


def test_a_join_that_fans_out_stops_publication(awards, tmp_path, release):
    home = awards.copy_to(tmp_path / "home")
    release("settle_catalog/dbt/facts.py", "map(other.by_name.__getitem__, other.key))", "[])")
    assert "facts_hold_every_row_once" in home.whole("run", expect=1).stderr
    assert home.public_tables() == awards.public_tables()
    assert home.checks()["dim_versions", "facts_hold_every_row_once"].severity.value == "ERROR"


def test_the_stored_format_is_stamped_and_a_newer_one_is_refused(half_way, tmp_path):
    home = half_way.copy_to(tmp_path)
    assert (home.path / "format_version").read_text() == "2\n"
    entry = json.loads((home.path / "archive" / "journal.jsonl").read_text().splitlines()[0])
    assert (entry["event"], list(entry["file"])) == (
        "arrived",
        ["name", "sha256", "size", "modified_ns", "arrived_at"],
    )
    home.write("format_version", "3\n")
    assert "Upgrade settle" in settle("status", "--home", home.path, expect=1).stderr
