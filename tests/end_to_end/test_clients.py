"""Reading the published warehouse: within the memory setting, and from a notebook that stays open."""

import re
import shutil

import duckdb
import pytest

from driving import ROOT, Home
from settle_store.engines import engine_for
from settle_store.errors import SettleError
from settle_store.workspace import Workspace


@pytest.fixture
def small(blank, tmp_path):
    shutil.copy(blank.path / "warehouse.duckdb", tmp_path)
    (home := Home(tmp_path)).write("settle.toml", "duckdb_memory_mb = 200")
    return home


def test_a_reader_spills_within_the_workspace_beyond_the_memory_setting(small):
    # 200 MB, in DuckDB's units of 2**20 bytes.
    assert small.query("select current_setting('memory_limit') as most") == [{"most": "190.7 MiB"}]
    before = set(small.path.rglob("*"))
    with engine_for(Workspace.open(small.path)).reader() as reader:
        reader.query("create temp table wide as select range, repeat(md5(range::text), 8) from range(1000000)")
        spilled = [path for (path,) in reader.query("select path from duckdb_temporary_files()").rows]
        assert spilled and all(path.startswith(f"{small.path}/.settle/") for path in spilled)
    assert set(small.path.rglob("*")) == before


def test_a_query_that_cannot_spill_names_the_setting(small):
    with (
        engine_for(Workspace.open(small.path)).reader() as reader,
        pytest.raises(SettleError, match="duckdb_memory_mb"),
    ):
        reader.query("select len(list(range)) from range(40000000)").records()


def test_the_notebook_recipe_sees_a_new_warehouse_beside_an_open_connection(half_way, undisturbed, tmp_path):
    page = (ROOT / "docs/service.md").read_text()
    recipe = re.search(r"```python\n(import duckdb.*?)```", page, re.DOTALL)[1].replace("/srv/settle", str(tmp_path))
    published, sql = tmp_path / "warehouse.duckdb", "select count(*) from dim_files"
    old, new = half_way.rows(sql), undisturbed.rows(sql)
    assert old != new

    def cell():
        exec(recipe, names := {})
        return names["connection"]

    shutil.copy(half_way.path / published.name, published)
    with duckdb.connect(published, read_only=True), cell() as first:
        shutil.copy(undisturbed.path / published.name, tmp_path / "next")
        (tmp_path / "next").replace(published)
        with cell() as second, duckdb.connect(published, read_only=True) as by_path:
            assert [connection.sql(sql).fetchall() for connection in (first, by_path, second)] == [old, old, new]
    with duckdb.connect(published, read_only=True) as after_closing_all:
        assert after_closing_all.sql(sql).fetchall() == new
