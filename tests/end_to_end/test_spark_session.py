"""Spark's schemas and queries, on a bare local session. Several workspaces take turns with one metastore."""

import os
import subprocess
import sys

import pytest

from driving import Home
from settle_catalog.shipped import dbt_dir
from settle_store.engines import engine_for
from settle_store.engines.spark_storage import schema_of
from settle_store.errors import SettleError
from settle_store.workspace import Workspace

pytestmark = pytest.mark.spark


def workspace_at(path, settings=""):
    Home(path).write("settle.toml", f'engine = "spark"\nspark_master = "local[1]"\n{settings}')
    return Workspace.open(path)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("one metastore%20#")


@pytest.fixture(scope="module")
def sharing(folder):
    url = f"jdbc:derby:;databaseName={folder}/metastore;create=true"
    return f'spark_conf = {{ "spark.hadoop.javax.jdo.option.ConnectionURL" = "{url}" }}\n'


def in_session(workspace, script):
    """In a process of its own, whose end frees the metastore."""
    start = "from settle_store.engines import engine_for\nfrom settle_store.workspace import Workspace\n"
    start += "with engine_for(Workspace.open()).dbt_session() as spark:\n"
    environment = os.environ | engine_for(workspace).dbt_environment() | {"SETTLE_HOME": str(workspace.home)}
    command = [sys.executable, "-c", start + "".join(f"    {line}\n" for line in script)]
    return subprocess.run(command, cwd=workspace.build, env=environment, capture_output=True, text=True, timeout=900)


def built(workspace, *statements):
    engine = engine_for(workspace)
    with engine.landing({}):
        pass
    done = in_session(workspace, [f"spark.sql({sql!r})" for sql in statements])
    assert done.returncode == 0, done.stderr[-3000:]
    engine.publish()
    return workspace


@pytest.fixture(scope="module")
def east(folder, sharing):
    """With its tables in the schema settle, as every workspace of format 1 had them."""
    first = workspace_at(folder / "east", f'{sharing}spark_schema = "settle"')
    built(first, "create table dollars using parquet as select 100 as amount")
    return workspace_at(first.home, sharing)


@pytest.fixture(scope="module")
def west(folder, sharing, east):
    return built(workspace_at(folder / "west", sharing), "create table dollars using parquet as select 7 as amount")


@pytest.fixture(scope="class")
def reader(west):
    with engine_for(west).reader() as reader:
        yield reader


class TestQueries:
    """They share a session, which holds the metastore until the last of them."""

    @pytest.mark.parametrize(
        "sql",
        [
            "select amount from dollars",
            "-- What is owed\nwith -- one step\nowed as (select * from dollars) select amount from owed",
            "select amount from dollars join dollars as again using (amount) where transform(array(1), x -> x)[0] = 1",
            "select default.amount from dollars as default where 'it reflects the identifier' <> ''",
        ],
    )
    def test_a_query_reads_its_own_workspaces_table(self, reader, sql):
        assert reader.query(sql).records() == [{"amount": 7}]

    @pytest.mark.parametrize(
        ("sql", "words"),
        [
            ("select * from text.`{file}`", "text"),
            ("select (select max(_c0) from csv.`{file}`)", "csv"),
            ("select * from dollars with ('path' = '{file}')", "other files"),
            ("select from_xml('<a/>', 'a int', map('rowValidationXSDPath', '{file}'))", "read files"),
            ("select reflect('java.lang.Math', 'abs', -1)", "calls Java"),
            ("select `Java_Method` /* a /* nested */ comment */ ('java.lang.Math', 'abs', -1)", "calls Java"),
            ("describe query select try_reflect -- a comment\n('java.lang.Math', 'abs', -1)", "calls Java"),
            ("select identifier('ref' || 'lect')('java.lang.Math', 'abs', -1)", "hide the name"),
            ("select transform(amount) using 'cat' from dollars", "runs a program"),
            ("from dollars map amount using 'cat' as copied", "runs a program"),
            ("execute immediate 'select 1'", "read-only"),
            ("with a as (select 1) insert into dollars select * from a", "read-only"),
            ("select * from settle.dollars", "the schema settle is not"),
            ("select (select amount from spark_catalog.`SETTLE` . dollars)", "the schema settle is not"),
        ],
    )
    def test_a_query_reaches_nothing_else(self, reader, tmp_path, sql, words):
        (file := tmp_path / "note.txt").write_text("for my eyes")
        with pytest.raises(SettleError, match=words):
            reader.query(sql.replace("{file}", str(file)))


def test_a_workspace_keeps_the_schema_settle_through_a_rebuild_and_the_next_gets_another(east, west):
    assert schema_of(west).startswith("settle_")
    engine_for(east).clear()
    assert schema_of(east) == "settle"


@pytest.mark.slow
def test_another_workspaces_schema_is_refused(folder, sharing, east):
    home = Home(workspace_at(folder / "north", f'{sharing}spark_schema = "settle"').home)
    printed = home("dbt", "debug", expect=1).stderr
    assert f"not this workspace's: its tables are at file:{east.home}/lake" in printed and "spark_schema" in printed


@pytest.mark.slow
def test_leftovers_are_dropped_from_the_workspaces_schemas_and_no_other(folder, sharing, west, tmp_path):
    workspace = workspace_at(folder / "south", f'{sharing}spark_schema = "south"')
    built(
        workspace,
        "create table stays using parquet as select 1 as one",
        "create view landed as select 1 as one",
        "create view deleted as select 1 as one",
        "create schema south_finance",
        "create table south_finance.breaks using parquet as select 1 as one",
        f"create schema south_other location '{tmp_path}/other'",
        "create view south_other.theirs as select 1 as one",
    )
    # settle's macros, with two models in place of its hundreds.
    project = Home(tmp_path / "project")
    for name in ("dbt_project.yml", "profiles.yml", "macros/operations.sql", "macros/engines.sql"):
        project.write(name, (dbt_dir() / name).read_text())
    project.write("models/stays.sql", "select 1 as one")
    project.write("models/breaks.sql", "{{ config(schema='finance') }} select 1 as one")
    places = ["--project-dir", str(project.path), "--profiles-dir", str(project.path), "--target", "spark"]
    arguments = ["run-operation", "drop_leftovers", "--args", "{failed: [breaks], landed: [landed]}", *places]
    schemas = ["south", "south_finance", "south_other", schema_of(west)]
    script = [
        "from dbt.cli.main import dbtRunner",
        f"assert dbtRunner().invoke({arguments}).success",
        f"print([[row[1] for row in spark.sql('show tables in ' + name).collect()] for name in {schemas}])",
    ]
    done = in_session(workspace, script)
    assert done.stdout.splitlines()[-1] == "[['landed', 'stays'], [], ['theirs'], ['dollars']]", done.stdout


def test_a_change_of_schema_has_everything_built_anew(tmp_path):
    with (engine := engine_for(workspace_at(tmp_path))).landing({}):
        assert engine.has_raw_tables([])
    assert not engine_for(workspace_at(tmp_path, 'spark_schema = "east"')).has_raw_tables([])


def test_another_workspaces_storage_is_refused_before_anything_is_deleted(tmp_path):
    first, second = (workspace_at(tmp_path / name, f'spark_storage = "{tmp_path}/lake"') for name in ("one", "two"))
    engine_for(first).clear()
    (rows := tmp_path / "lake/settle_raw/rows").parent.mkdir(exist_ok=True)
    rows.touch()
    with pytest.raises(SettleError, match=f"holds the tables of the workspace {first.home}"):
        engine_for(second).clear()
    assert rows.exists()


def test_storage_that_spark_would_take_for_a_pattern_is_refused(tmp_path):
    with pytest.raises(SettleError, match="Set spark_storage"):
        engine_for(workspace_at(tmp_path / "all*")).dbt_environment()
