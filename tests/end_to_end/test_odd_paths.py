"""A workspace whose path has characters that mean something in a URL, a pattern, SQL, Jinja or a shell."""

import os

import duckdb
import polars as pl

import history
from settle_ingest import handover
from settle_store.engines import engine_for
from settle_store.workspace import Workspace

ODD = "Q1%20books? #2 'a' \"b\" *[x] {{ y }} $HOME"


def test_a_run_gives_the_usual_tables_and_leaves_nothing_outside(half_way, undisturbed, tmp_path):
    (temporary := tmp_path / "temporary").mkdir()
    home = half_way.copy_to(tmp_path / ODD)
    home.deliver(*history.deliveries()[1])
    home("run", env=os.environ | {"TMPDIR": str(temporary)}, cwd=temporary)
    assert home.public_tables() == undisturbed.public_tables()
    assert home.query("select count(*) as files from dim_files") == [
        {"files": undisturbed.value("select count(*) from dim_files")}
    ]
    assert sorted(path.name for path in tmp_path.iterdir()) == [ODD, "temporary"]
    assert list(temporary.iterdir()) == []
    assert not (home.path / ".settle/build/warehouse.duckdb").is_symlink()
    runs = [len(list(workspace.path.glob(".settle/dagster/history/runs/*.db"))) for workspace in (half_way, home)]
    assert runs[1] == runs[0] + 1


def test_what_was_written_is_kept_unless_the_run_was_killed(tmp_path):
    workspace = Workspace.open(tmp_path / ODD)
    engine, private = engine_for(workspace), workspace.build / "warehouse.duckdb"
    with engine.writing(), duckdb.connect(private) as connection:
        # As dbt leaves it: with the last changes in the write-ahead log alone.
        connection.execute("pragma disable_checkpoint_on_shutdown; create table landed as select 1")
    with engine.writing():
        assert engine.has_raw_tables(["landed"])
    private.rename(left_behind := tmp_path / "left behind")
    private.symlink_to(left_behind)
    with engine.writing():
        assert not engine.has_raw_tables(["landed"])


def test_a_large_files_rows_are_handed_over(tmp_path):
    (folder := tmp_path / ODD).mkdir()
    path = handover.put_down(pl.DataFrame({"mwh": [3, 4]}), folder)
    assert handover.pick_up(path)["mwh"].to_list() == [3, 4]
    assert list(folder.iterdir()) == []
