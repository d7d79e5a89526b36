"""What becomes of a user's model that is deleted, changed or broken: in the warehouse, and in Dagster."""

import pytest

from driving import materialize

ONE = "select 1 as one"
IN_FINANCE = "{{ config(schema='finance') }}"
BEFORE = {
    "stays.sql": f"{IN_FINANCE} {ONE}",
    "deleted.sql": f"{IN_FINANCE} {ONE}",
    "last_of_its_schema.sql": f"{{{{ config(schema='Desk 2', materialized='view') }}}} {ONE}",
    "breaks.sql": f"{IN_FINANCE} {ONE}",
    "reads_it.sql": "{{ config(materialized='view', alias='Reader') }} select * from {{ ref('breaks') }}",
    "unparsed.sql": f"{IN_FINANCE} {ONE}",
    "renamed.sql": f"{{{{ config(alias='old_name') }}}} {ONE}",
    "moved.sql": ONE,
    "inlined.sql": ONE,
    "tests/always_fails.sql": "select * from {{ ref('stays') }}",
}
AFTER = {
    "breaks.sql": f"{IN_FINANCE} select no_such_column",
    "unparsed.sql": "select {{ 1 + }}",
    "renamed.sql": f"{{{{ config(alias='new_name') }}}} {ONE}",
    "moved.sql": f"{IN_FINANCE} {ONE}",
    "inlined.sql": f"{{{{ config(materialized='ephemeral') }}}} {ONE}",
}


def relations(home):
    return {name for (name,) in home.rows("select table_schema || '.' || table_name from information_schema.tables")}


@pytest.fixture(scope="module")
def home(half_way, tmp_path_factory):
    home = half_way.copy_to(tmp_path_factory.mktemp("user models"))
    for name, text in BEFORE.items():
        home.write(f"models/{name}", text)
    home.in_dagster("run")
    home.relations_before, home.checks_before = relations(home), home.checks()
    for name, text in AFTER.items():
        home.write(f"models/{name}", text)
    for name in ("deleted.sql", "last_of_its_schema.sql"):
        (home.path / "models" / name).unlink()
    home.in_dagster("run", expect=3)
    return home


def test_only_the_tables_of_working_models_stay_published(home, half_way):
    assert len(home.relations_before - relations(half_way)) == 9
    assert relations(home) == relations(half_way) | {"main_finance.stays", "main_finance.moved", "main.new_name"}


def test_a_model_that_fails_has_a_failed_check_with_the_reason(home):
    assert home.checks_before["breaks", "model_builds"].passed
    checks = home.checks()
    broken, reader = checks["breaks", "model_builds"], checks["reads_it", "model_builds"]
    assert (broken.passed, broken.severity.value, reader.passed) == (False, "ERROR", False)
    assert "no_such_column" in broken.metadata["error"].text and "has failed" in reader.metadata["error"].text
    assert checks["stays", "model_builds"].passed
    assert not {"breaks", "reads_it"} & home.materialized()


def test_a_model_that_cannot_be_parsed_fails_a_check_of_the_warehouse(home):
    assert home.checks_before["warehouse", "no_mistakes_in_your_files"].passed
    check = home.checks()["warehouse", "no_mistakes_in_your_files"]
    files = {record.data["file"] for record in check.metadata["reasons"].records}
    assert not check.passed and files == {"models/unparsed.sql", "models/breaks.sql", "models/reads_it.sql"}


def test_the_warehouse_alone_still_lists_every_failing_check(home, tmp_path):
    home = home.copy_to(tmp_path)
    materialize(home, "warehouse")
    (event,) = home.events("ASSET_MATERIALIZATION", runs=1)
    table = event.event_specific_data.materialization.metadata["failing checks"]
    listed = {(record.data["asset"], record.data["check"]) for record in table.records}
    assert listed == {name for name, check in home.checks().items() if not check.passed}
    assert listed >= {("raw_files", "no_rejected_files"), ("stays", "always_fails"), ("breaks", "model_builds")}
