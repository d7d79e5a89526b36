"""The user's report files and models, through the real pipeline."""

import io
import zipfile
from decimal import Decimal

import openpyxl
import pytest

from corpora import CUSTOMER, JUNE, issued
from own_reports import AWKWARD_COLUMN, AWKWARD_ITEM, EXAMPLE, add_reports, deliver_files, example_file
from settle.simulator.daasdt import daasdt
from settle_catalog.shipped import built_in_files
from settle_orchestration.dbt.build import Build

MODELS = {
    "my models/by_month.sql": "select report, sum(amount) amount from {{ ref('mart_daily_amounts') }} "
    "where is_latest group by 1",
    "schema.yml": "models:\n  - name: by_month\n    columns:\n      - name: report\n        data_tests: [unique]\n",
    "tests/all_are_credits.sql": "select * from {{ ref('by_month') }} join {{ ref('dim_rules') }} using (report) "
    "where amount < 0 and rule = 'example_hourly_customer_charge'",
    "fragile.sql": "select 1 as one",
    "after_fragile.sql": "select * from {{ ref('fragile') }}",
}
BROKEN_MODELS = {
    "fragile.sql": "select no_such_column from {{ ref('dim_rules') }}",
    "no_parent.sql": "select * from {{ ref('nothing') }}",
    "warehouse.sql": "select 1 as one",
    "in_disguise.sql": "{{ config(alias='raw_files') }} select 1 as one",
    "circle.sql": "select * from {{ ref('circle') }}",
}


def write_models(home, models):
    for name, text in models.items():
        home.write(f"models/{name}", text)


@pytest.fixture(scope="module")
def home(half_way, tmp_path_factory):
    """Reports of the user's own, a built-in one replaced, a rule switched off, and some models."""
    home = half_way.copy_to(tmp_path_factory.mktemp("own reports"))
    add_reports(home)
    deliver_files(home)
    write_models(home, MODELS)
    replaced = built_in_files()["sd_drchgdetail.yml"].replace("line_item: Demand Response Charge", "line_item: DR")
    home.write("reports/dr.yml", replaced)
    home.write("settle.toml", 'rules_off = ["arrawdsum_load_share", "own_records_entity_reported"]')
    home.printed = home.in_dagster("run")
    return home


def test_a_users_report_has_facts_line_items_and_findings(home):
    sql = "select trading_interval, hour_ending, interval_start_utc::text, customer_charge from fct_example_hourly"
    assert home.rows(f"{sql} where is_latest and source_line = 7") == [("01", "01", "2025-06-01 04:00:00", -30)]
    statement = "select line_item, amount from mart_monthly_statement where report = 'SD_EXAMPLE'"
    assert home.rows(statement) == [("Example Charge", 24 * -30 + 3)]
    sql = "select rule, basis, source_line, expected, payment_impact from mart_discrepancies"
    assert home.rows(f"{sql} where report = 'SD_EXAMPLE' and is_latest order by 1") == [
        ("example_hourly_customer_charge", "user", 9, -30, 3),
        # 80 MW more than our record, at $1,000 for 8,000 MW.
        ("own_records_agree", "user", 11, -160, -10),
    ]


def test_its_resettlement_is_explained_from_its_formula_alone(home):
    sql = "select sum(change), sum(quantity_effect), sum(rate_effect), sum(other_effect) from mart_resettlements"
    assert home.rows(f"{sql} where report = 'SD_EXAMPLE'") == [(24 * -5 + 1, 24 * -5, 0, 1)]


def test_sections_with_no_key_have_every_shape_of_rule(home):
    sql = "select rule, source_line, expected, basis from mart_discrepancies where report = 'SR_TOTALS' order by 1"
    assert home.rows(sql) == [
        ("totals_customer_one_rate", 12, 2, "sample"),
        ("totals_customer_retired", 7, None, "sample"),
        ("totals_customer_sums", 7, 23 * 211 + 1, "sample"),
        ("totals_split_hours", 32, None, "sample"),
        ("totals_split_total", 10, 211, "sample"),
    ]
    assert "Loss Factor of 0.0600" in home.value("select detail from fct_findings where rule = 'totals_split_total'")
    assert home.rows("select status from mart_report_calendar where report = 'SR_TOTALS'") == [("received",)]


def test_a_users_pjm_report_has_a_version_for_each_day(home):
    sql = (
        "select operating_date::text, entity_id, amount from fct_line_items where report = 'PJM_CONGESTION' order by 1"
    )
    assert home.rows(sql) == [("2025-06-01", 5, 25), ("2025-06-02", 5, 27)]
    assert home.rows("select source_line, payment_impact from fct_findings where report = 'PJM_CONGESTION'") == [(6, 2)]


def test_awkward_labels_stay_text_in_the_warehouse(home):
    sql = "select source_line, column_name, entity_name, payment_impact, detail from mart_discrepancies"
    assert home.rows(f"{sql} where report = 'TR_AWKWARD' order by 1") == [
        # 300 MW too many, at a third of $5.
        (10, "2nd Load; --", "=cmd", -500, "Our record is inputs/own_records/own_reports.csv, line 3."),
        # A charge that is printed $2 too high costs the customer $2.
        (11, AWKWARD_COLUMN, "=cmd", -2, None),
        (13, "Case", "=cmd", None, '"\\\'" is not one of it\'s [on], {{ "off" }}.'),
    ]
    assert home.rows("select line_item, amount from mart_monthly_statement where report = 'TR_AWKWARD'") == [
        (AWKWARD_ITEM, -5012)
    ]
    assert home.rows('select "order", row_place from fct_select') == [(Decimal("1234567890123.5"), 1)]
    comment = "select comment from duckdb_columns() where table_name = 'fct_awkward_charges' and column_name = ?"
    assert home.value(comment, "o_brien_s_name") == "O'Brien's {{ name }}. {{ doc('nothing') }} ${HOME} {# it's #} \\"


def test_awkward_labels_stay_text_in_an_explanation_and_a_dispute(home, tmp_path):
    finding = home.value("select finding_id from mart_discrepancies where column_name = ?", AWKWARD_COLUMN)
    assert 'IF("it\'s [on]" = "it\'s [on]", 4 × 5 × 0.50, 0) = 10' in home("explain", finding).stdout
    home("dispute", finding, "--out", tmp_path / "pack.zip")
    book = openpyxl.load_workbook(io.BytesIO(zipfile.ZipFile(tmp_path / "pack.zip").read("recomputation.xlsx")))
    assert book["Findings"]["D2"].value == '=IF(Inputs!C5 = "it\'s [on]", Inputs!C2 * Inputs!C3 * Inputs!C4, 0)'
    assert [cell.value for cell in book["Inputs"]["C"][1:]] == [4, 5, 0.5, "it's [on]"]


def test_a_file_with_a_built_in_code_replaces_that_report_and_status_says_so(home):
    assert home.rows("select line_item from mart_monthly_statement where report = 'SD_DRCHGDETAIL'") == [("DR",)]
    assert "reports/dr.yml: it replaces the built-in SD_DRCHGDETAIL." in home("status").stdout


def test_a_setting_switches_a_rule_off(home, half_way):
    tables = ("dim_rules", "mart_rule_results")
    sql = "select count(distinct rule) from {} where rule in ('arrawdsum_load_share', 'own_records_entity_reported')"
    assert [[workspace.value(sql.format(table)) for table in tables] for workspace in (half_way, home)] == [
        [2, 2],
        [0, 0],
    ]


def test_the_users_models_are_published_and_their_tests_are_checks(home):
    assert home.value("select amount from by_month where report = 'SD_EXAMPLE'") == -717
    checks = home.checks()
    assert checks["by_month", "unique_by_month_report"].passed and not checks["by_month", "all_are_credits"].passed
    assert "Your test all_are_credits fails. Rows: 1." in home.printed.stderr


def test_prefixed_definitions_show_the_users_lineage_and_merge_with_another_workspaces(home, half_way):
    import dagster as dg

    from settle_orchestration.definitions import settle_definitions

    merged = dg.Definitions.merge(settle_definitions(home.path, key_prefix="east"), settle_definitions(half_way.path))
    dg.Definitions.validate_loadable(merged)
    specs = {spec.key.to_user_string(): spec for spec in merged.resolve_all_asset_specs()}
    parents = {name: {parent.asset_key.to_user_string() for parent in spec.deps} for name, spec in specs.items()}
    assert parents["east/by_month"] == {"east/mart_daily_amounts"}
    assert parents["east/raw_example_hourly"] == {"east/archive"}
    assert parents["east/check_example_hourly"] == {"east/fct_example_hourly"}
    assert "east/check_example_hourly" in parents["east/audit_sd_example"]
    assert all(parent.startswith("east/") == name.startswith("east/") for name in parents for parent in parents[name])
    assert {job.name for job in merged.jobs} == {"east_settle", "settle"} and "fct_example_hourly" not in specs
    assert "Rates'; drop table raw_files; -- {% endif %}" in specs["east/fct_select"].description


def built_by_dbt(home):
    lines = (home.path / "logs" / "dbt.log").read_text().splitlines()
    return {line.partition(" main.")[2].split()[0] for line in lines if "OK created" in line}


def test_a_days_file_materializes_only_what_was_built_and_nothing_of_another_report(home, tmp_path):
    home = home.copy_to(tmp_path)
    home.write("logs/dbt.log", "")
    home.deliver(daasdt(CUSTOMER, day := JUNE.replace(day=2), issued(day)))
    # Its name says nothing, so the run is launched without its report.
    home.put("download.csv", example_file("2025-06-02", wrong_by=1)[1])
    home.write("reports/example.yml", f"# A comment redoes nothing.\n{EXAMPLE}")
    home.in_dagster("run")
    materialized = home.materialized()
    assert {"raw_daasdt_frs", "audit_sd_daasdt", "raw_example_hourly", "audit_sd_example", "by_month"} <= materialized
    idle = {name for name in materialized for word in ("regsum", "arr", "drchg", "awkward") if word in name}
    # An idle report's audit has no stale day to replace, so it is current with no work in dbt.
    assert {name.partition("_")[0] for name in idle} == {"audit"} and not idle & built_by_dbt(home)
    # A view has its new rows without being made again.
    views = {name for (name,) in home.rows("select view_name from duckdb_views()")}
    assert "fct_daasdt_frs" in materialized & views and not views & built_by_dbt(home)
    assert built_by_dbt(home) < materialized
    assert not {"raw_own_records", "raw_decisions", "raw_invoices"} & materialized
    assert home.checks()["fct_example_hourly", "example_hourly_customer_charge"].metadata["failed"].value == 2
    with home.dagster() as instance:
        selected = {key.path[0] for key in instance.get_runs(limit=1)[0].asset_selection}
    assert "raw_daasdt_frs" in selected and "raw_example_hourly" not in selected and selected < materialized


def test_after_an_edit_to_a_rule_dbt_evaluates_it_and_a_run_forgets_an_edit_that_is_undone(home, tmp_path):
    home = home.copy_to(tmp_path)
    findings = "select finding_id, formula, inputs from mart_discrepancies where report = 'SD_EXAMPLE' order by 1"
    before = home.rows(findings)
    edited = EXAMPLE.replace("formula: =-[Pool Payment]", "rule: doubled\n        formula: =-2 * [Pool Payment]")
    home.write("reports/example.yml", edited)
    assert "Got 24 results" in home("dbt", "build", "--select", "fct_example_hourly+").stdout
    assert "WARN 24 example_hourly_doubled" in home("dbt", "test", "--select", "fct_example_hourly").stdout
    (compiled,) = (home.path / ".settle" / "build" / "target").glob("compiled/**/check_example_hourly.sql")
    assert "-2 * pool_payment * customer_load / pool_load" in compiled.read_text()

    home.write("reports/example.yml", EXAMPLE)
    home("run")
    assert before and home.rows(findings) == before


def test_after_an_edit_to_a_rule_a_run_redoes_only_that_report(home, tmp_path):
    home = home.copy_to(tmp_path)
    home.write("reports/example.yml", EXAMPLE.replace("=-[Pool Payment]", "=-2 * [Pool Payment]"))
    home.write("logs/dbt.log", "")
    assert "Loading files" not in home("run").stderr
    sql = "select count(*) from mart_discrepancies where rule = 'example_hourly_customer_charge' and is_latest"
    assert home.value(sql) == 24
    assert {name for name in built_by_dbt(home) if name.startswith(("audit_sd", "audit_sr"))} == {"audit_sd_example"}


def test_an_edit_that_drops_a_view_can_be_undone_after_its_run_dies(home, tmp_path, monkeypatch):
    edited, before = home.copy_to(tmp_path), (home.path / "settle.toml").read_text()
    edited.write("settle.toml", 'rules_off = ["example_hourly_customer_charge"]')
    with monkeypatch.context() as patch:
        patch.setattr(Build, "tests", lambda _: 1 / 0)
        edited("run", expect=1)
    edited.write("settle.toml", before)
    edited("run")
    assert edited.public_tables() == home.public_tables()


def test_mistakes_are_named_and_left_out_and_the_rest_publishes(home, tmp_path):
    home = home.copy_to(tmp_path)
    home.write("reports/example.yml", EXAMPLE.replace("/ [Pool Load]", "/ [Pool Lode]"))
    write_models(home, BROKEN_MODELS)
    home.put(*example_file("2025-06-02"))
    mistake = 'reports/example.yml, line 14: There is no column "Pool Lode". Did you mean "Pool Load"? Its last good'
    for printed in (home("run", expect=3).stdout, home("status").stdout):
        assert mistake in printed
        reasons = dict(
            line.split("models/", 1)[1].split(": ", 1) for line in printed.splitlines() if "rejected models/" in line
        )
        assert set(reasons) == {*BROKEN_MODELS, "after_fragile.sql"}
        assert "no_such_column" in reasons["fragile.sql"] and "depends on itself" in reasons["circle.sql"]
    assert home.value("select amount from by_month where report = 'SD_EXAMPLE'") == -717 - 24 * 25
    assert not {"fragile", "after_fragile", "no_parent"} & {name for (name,) in home.rows("show tables")}
    assert "nothing new" in home("run").stdout
