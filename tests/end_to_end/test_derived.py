"""Whatever is derived is made again when it is damaged, and whatever cannot be opened is named."""

import os
import socket
import subprocess
import sys
from urllib.request import urlopen

import duckdb
import pytest

import history
from driving import RECORD_EVENTS, SETTLE, Home, events, kill_tree, wait_for
from programs import require_program
from settle_ingest.drop import DropFolder
from settle_ingest.news import has_work
from settle_store.dbt_project import Project
from settle_store.summary import Summary
from settle_store.workspace import Workspace
from settle_store.workspace.archive import Archive
from settle_store.workspace.state import State

GARBAGE = bytes(range(256)) * 40


@pytest.fixture
def home(half_way, tmp_path):
    return half_way.copy_to(tmp_path / "home")


def damage_block(path, table):
    """Changes bytes in the middle of one of a table's blocks, and nothing that the file system could tell of."""
    with duckdb.connect(path, read_only=True) as connection:
        sql = f"select max(block_id) from pragma_storage_info('{table}')"
        ((block,),), ((size,),) = (
            connection.execute(query).fetchall() for query in (sql, "select block_size from pragma_database_size()")
        )
    before = path.stat()
    with path.open("r+b") as file:
        file.seek(3 * 4096 + block * size + 100)
        file.write(GARBAGE[:64])
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


@pytest.mark.parametrize("content", [b"", GARBAGE, b"[]", b"null", b'{"a.csv": 5, "builds": "x", "files": 1}'])
def test_a_damaged_note_of_the_last_run_is_no_error_and_is_not_believed(home, content):
    workspace = Workspace.open(home.path)

    def drop():
        return DropFolder(workspace, Archive(workspace.archive))

    for name in ("seen.json", "summary.json"):
        (workspace.private / name).write_bytes(content)
    assert not has_work(Project(workspace), drop()) and Summary.read(workspace) is None
    (workspace.private / "state.json").write_bytes(content)
    assert has_work(Project(workspace), drop()) and State.read(workspace) == State()


def test_a_cut_warehouse_and_garbled_working_files_are_made_again(home, half_way):
    os.truncate(home.path / "warehouse.duckdb", 300_000)
    assert "settle rebuild" in home("query", "select * from fct_line_items", expect=1).stderr
    names = ("seen.json", "announced.json", "dagster/history/runs.db", "dagster/dagster.yaml", "build/graph.json")
    for name in (*names, "build/target/partial_parse.msgpack"):
        (path,) = (home.path / ".settle").glob(name)
        path.write_bytes(GARBAGE)
    # With no memory of what it has told, it tells of the rejected file again.
    assert "runs.db was damaged" in home.in_dagster("run", expect=3).stderr
    assert home.public_tables() == half_way.public_tables()


def test_a_bad_block_is_never_published_and_a_reader_says_to_rebuild(home, undisturbed):
    # No run reads this table's old rows, so nothing would come upon the block by chance.
    for path in (home.path / "warehouse.duckdb", home.path / ".settle/build/warehouse.duckdb"):
        damage_block(path, "raw_drchgdetail_subaccounts")
    assert "settle rebuild" in home("query", "select * from fct_drchgdetail_subaccounts", expect=1).stderr
    home.deliver(*history.deliveries()[1])
    assert "private database was damaged" in home("run").stderr
    assert home.public_tables() == undisturbed.public_tables()


def test_a_clients_log_beside_a_newer_warehouse_stops_no_command(home, undisturbed):
    script = """if True:
        import duckdb, os, sys
        connection = duckdb.connect(sys.argv[1])
        print(flush=True)
        input()
        connection.execute("create view mine as select 1; delete from raw_files")
        print(flush=True)
        input()
        os._exit(0)
    """
    command = [sys.executable, "-c", script, home.path / "warehouse.duckdb"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as client:
        client.stdout.readline()
        home.deliver(*history.deliveries()[1])
        home("run")
        print(file=client.stdin, flush=True)
        client.stdout.readline()
        assert (home.path / "warehouse.duckdb.wal").exists()
        sql = "select count(*) as files from dim_files"
        assert home.query(sql) == undisturbed.query(sql)
        client.communicate("\n")
    assert home.query(sql) == undisturbed.query(sql)
    workspace = Workspace.open(home.path)
    assert has_work(Project(workspace), DropFolder(workspace, Archive(workspace.archive)))


def test_runs_go_on_while_dbt_serves_its_docs(home):
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    server = home.start("dbt", "docs", "serve", "--port", port, "--no-browser")
    try:
        assert any("Serving docs" in line for line in server.stdout)
        wait_for(lambda: socket.socket().connect_ex(("127.0.0.1", port)) == 0, "the docs", every=0.1)
        with urlopen(f"http://127.0.0.1:{port}") as page:
            assert b"dbt" in page.read()
        run = subprocess.run([SETTLE, "run", "--home", home.path], capture_output=True, text=True, timeout=300)
        assert (run.returncode, server.poll()) == (0, None) and "Waiting" not in run.stderr
    finally:
        kill_tree(server)


def test_broken_links_and_what_cannot_be_read_are_rejected_until_mended(new_home):
    home = new_home()
    home.write("inputs/own_records/private/a.csv", history.RECORDS)
    closed = [
        home.put("closed.csv", b"x"),
        home.put("june/a.csv", b"x").parent,
        home.path / "inputs/own_records/private",
    ]
    (home.path / "inputs/invoices").rmdir()
    links = [home.drop / "link.csv", home.path / "inputs/invoices", home.path / "inputs/loss_factors.csv"]
    for link in links:
        link.symlink_to("unmounted/share")
    # Root reads anything, unless it gives that up.
    without_reading = "--bounding-set=-dac_override,-dac_read_search"
    as_user = [require_program("util-linux", "setpriv"), without_reading] if os.geteuid() == 0 else []
    try:
        for path in closed:
            path.chmod(0)
        done = subprocess.run([*as_user, SETTLE, "run", "--home", home.path], capture_output=True, text=True)
    finally:
        for path in closed:
            path.chmod(0o700)
    assert done.returncode == 3, done.stderr
    sql = "select file_name, status from dim_files union all select file_name, status from dim_inputs order by 1"
    names = [
        "closed.csv",
        "inputs/invoices",
        "inputs/loss_factors.csv",
        "inputs/own_records/private",
        "june",
        "link.csv",
    ]
    assert home.rows(sql) == [(name, "rejected") for name in names]
    assert "rejected closed.csv: it cannot be read: Permission denied." in done.stdout
    assert "rejected link.csv: it is a link to something that is not there." in home("status").stdout
    for link in links:
        link.unlink()
    workspace = Workspace.open(home.path)
    drop = DropFolder(workspace, Archive(workspace.archive))
    assert (drop.new_names(), drop.unreadable) == (["closed.csv", "june/a.csv"], {}) and has_work(
        Project(drop.workspace), drop
    )


def test_a_run_that_cannot_read_its_settings_tells_the_users_command(tmp_path):
    (home := Home(tmp_path)).write("settle.toml", f"quiet_second = 1\n{RECORD_EVENTS}")
    home("run", expect=1)
    assert [(event["event"], "quiet_second" in event["error"]) for event in events(home)] == [("run_failed", True)]
