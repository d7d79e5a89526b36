"""The command line: help, formats, exit statuses, and a user's mistakes."""

import json
import os
import socket

import pytest

from corpora import examples
from driving import Home, settle
from saving import zipped
from settle.main import cli


@pytest.mark.parametrize("command", cli.commands)
def test_every_command_has_help_and_all_but_read_take_home(command):
    printed = settle(command, "--help").stdout
    assert cli.commands[command].help.splitlines()[0] in printed
    assert ("--home" in printed) == (command != "read")


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        (["query", "select * from nothing"], 1, "nothing"),
        (["query", "delete from raw_files"], 1, "read-only"),
        (["query", "copy dim_files to 'stolen.csv'"], 1, "disabled"),
        (["query", "select 1", "--format", "xml"], 2, "xml"),
        (["statement", "--month", "June"], 2, "June"),
        (["report", "--month", "9999-12", "--out", "review.html"], 2, "year 9999"),
        (["status", "--home", "~nosuch/x"], 1, "no home folder"),
        (["run", "--drop", "nowhere"], 2, "does not exist"),
        (["report", "--month", "2025-06", "--out", "review.pdf"], 2, ".html or .xlsx"),
        (["report", "--month", "2025-06", "--out", "nowhere/review.html"], 2, "does not exist"),
        (["mark", "F000000", "accepted"], 1, "No finding matches"),
        (["mark", "F000000", "resolved"], 2, "resolved"),
        (["dispute", "F000000", "--out", "pack.zip"], 1, "no finding"),
        (["demo"], 1, "must not mix"),
    ],
)
def test_a_mistake_gets_a_message_and_no_traceback(half_way, tmp_path, arguments, status, words):
    assert words in half_way(*arguments, expect=status, cwd=tmp_path).stderr
    assert list(tmp_path.iterdir()) == []


def test_the_workspace_is_the_option_else_the_variable_else_here(tmp_path):
    named = os.environ | {"SETTLE_HOME": "named"}
    settle("status", cwd=tmp_path)
    settle("status", cwd=tmp_path, env=named)
    assert "settle run" in settle("query", "select 1", "--home", "given", cwd=tmp_path, env=named, expect=1).stderr
    assert sorted(path.parent.name for path in tmp_path.glob("*/settle.toml")) == [
        "given",
        "named",
        "workspace",
    ]


def test_a_missing_drop_folder_and_a_busy_port_are_named(tmp_path):
    home = Home(tmp_path)
    home.write("settle.toml", 'drop = "unmounted"')
    assert "unmounted does not exist" in home("run", expect=1).stderr
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "--port" in home("ui", "--port", taken.getsockname()[1], expect=1).stderr


def test_spark_without_its_extra_says_how_to_install_it(tmp_path):
    home = Home(tmp_path)
    home.write("settle.toml", 'engine = "spark"')
    assert 'pip install ".[spark]"' in home("run", expect=1).stderr


def test_query_prints_exact_values_in_each_format(half_way):
    sql = "select 12345678901234567.89::decimal(28, 2) as a, null as b, date '2025-06-01' as c, chr(27) || '[2J' as d"
    assert (
        half_way("query", sql, "--format", "json").stdout
        == '[\n{"a": 12345678901234567.89, "b": null, "c": "2025-06-01", "d": "\\u001b[2J"}\n]\n'
    )
    assert half_way("query", sql).stdout.splitlines()[2].split() == [
        "12345678901234567.89",
        "2025-06-01",
        "\\x1b[2J",
    ]
    assert half_way.query("select 1 where false") == []


def test_status_lists_rejections_missing_reports_and_findings(half_way):
    printed = half_way("status").stdout
    for text in (
        "8 loaded, 1 rejected, 1 skipped",
        "rejected cut.csv, line",
        "skipped notes.txt",
        "missing reports",
        "open findings",
    ):
        assert text in printed


def test_read_needs_no_workspace_and_exits_3_on_a_bad_file(tmp_path):
    file = examples()["PJM_ARR_TARGET_CREDITS"]
    path = file.write(tmp_path)
    (section,) = json.loads(settle("read", path, "--format", "json", cwd=tmp_path).stdout)["sections"]
    assert section["columns"] == list(file.tables["credits"].units)
    assert section["rows"][0][2:4] + section["rows"][0][8:13] == [
        "2025-06-01",
        4100001,
        160.012,
        35.85587,
        0.25,
        5737.37,
        1434.34,
    ]
    assert "1434.34" in settle("read", path).stdout
    path.write_bytes(zipped({"a.csv": file.to_bytes(), "b.csv": file.to_bytes().replace(b"160.012", b"n/a")}))
    assert 'b.csv, line 6, ARR MW: "n/a" is not a number' in settle("read", path, expect=3).stderr
    assert list(tmp_path.iterdir()) == [path]


def test_the_graph_is_connected_described_and_counted(half_way, monkeypatch):
    import networkx
    from dagster import AssetKey

    from settle_orchestration.definitions import definitions

    monkeypatch.setenv("SETTLE_HOME", str(half_way.path))
    specs = definitions().resolve_all_asset_specs()
    graph = networkx.DiGraph((parent.asset_key.path[0], spec.key.path[0]) for spec in specs for parent in spec.deps)
    assert networkx.ancestors(graph, "warehouse") | {"warehouse"} == {spec.key.path[0] for spec in specs}
    assert networkx.has_path(graph, "drop_folder", "raw_daasdt_frs") and networkx.has_path(
        graph, "raw_daasdt_frs", "mart_discrepancies"
    )
    assert all(spec.description for spec in specs)
    with half_way.dagster() as instance:
        for table in ("raw_daasdt_frs", "fct_daasdt_frs", "dim_versions", "int_findings"):
            metadata = instance.get_latest_materialization_event(AssetKey(table)).asset_materialization.metadata
            assert metadata["dagster/row_count"].value == half_way.value(f"select count(*) from {table}")


def test_the_journal_is_in_the_lineage_with_its_invariant(half_way):
    assert "mart_journal" in half_way.materialized()
    assert half_way.checks()["mart_journal", "journal_books_each_dollar_once"].passed


def test_dagsters_checks_agree_with_the_mart(half_way):
    checks = {name: check for (_, name), check in half_way.checks().items()}
    failures = dict(half_way.rows("select rule, count(*) from mart_discrepancies where is_latest group by 1"))
    rules = [rule for (rule,) in half_way.rows("select distinct rule from mart_rule_results where is_latest")]
    assert 5 < len(failures) < len(rules)
    for rule in {*rules, *failures}:
        check, count = checks[rule], failures.get(rule, 0)
        assert (check.passed, check.metadata["failed"].value, check.severity.value) == (not count, count, "WARN"), rule
