"""Runs that are killed, run out of disk, or meet readers and each other."""

import os
import resource
import signal
import subprocess
import sys

import duckdb
import pytest

import history
from driving import RECORD_EVENTS, events, wait_for
from reading import land
from settle_ingest import batches as reading_in_batches
from settle_store.engines import duckdb as engine

# Python reports each rename and copy to an audit hook, which lets a test act at the very moment of publication.
AT_PUBLICATION = """
import errno, os, signal, sys

def hook(event, arguments):
    if event == {event!r} and str(arguments[{position}]).endswith("publishing.duckdb"):
        {action}

sys.addaudithook(hook)
"""


@pytest.fixture
def home(half_way, tmp_path):
    home = half_way.copy_to(tmp_path / "home")
    home.deliver(*history.deliveries()[1])
    return home


def at_publication(tmp_path, **hook):
    (tmp_path / "sitecustomize.py").write_text(AT_PUBLICATION.format(**hook))
    return os.environ | {"PYTHONPATH": str(tmp_path)}


def kill_during(home, stage, has_begun):
    process = home.start("run")
    assert any(line.startswith(stage) for line in process.stderr)
    wait_for(has_begun, stage)
    # The command alone, as the system's memory killer would: dbt has to notice by itself.
    process.kill()
    assert process.wait() == -signal.SIGKILL


def test_runs_killed_in_landing_dbt_and_publication_lose_nothing(home, half_way, undisturbed, tmp_path):
    home.write("settle.toml", RECORD_EVENTS)
    before, log = half_way.public_tables(), home.path / "logs" / "dbt.log"

    kill_during(home, "Loading files", (home.path / ".settle/build/warehouse.duckdb.wal").exists)
    assert home.public_tables() == before

    log.write_text("")
    kill_during(home, "Building models", lambda: "OK created sql incremental" in log.read_text())
    assert home.public_tables() == before

    dying = at_publication(tmp_path, event="os.rename", position=0, action="os.kill(os.getpid(), signal.SIGKILL)")
    home("run", env=dying, expect=-signal.SIGKILL)
    assert home.public_tables() == before

    home.in_dagster("run")
    assert home.public_tables() == undisturbed.public_tables()
    assert [event["event"] for event in events(home)] == ["run_failed"] * 3 + ["changes", "new_findings"]
    with home.dagster() as instance:
        assert all(run.is_finished for run in instance.get_runs())


def test_a_full_disk_fails_the_run_and_loses_nothing(home, half_way, undisturbed, tmp_path):
    home.write("settle.toml", RECORD_EVENTS)

    def limit_files():
        resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000))

    assert "settle: " in home("run", preexec_fn=limit_files, expect=1).stderr
    assert home.public_tables() == half_way.public_tables()

    full = at_publication(
        tmp_path,
        event="shutil.copyfile",
        position=1,
        action="raise OSError(errno.ENOSPC, 'No space left on device')",
    )
    assert "No space left on device" in home("run", env=full, expect=1).stderr
    assert home.public_tables() == half_way.public_tables()
    assert "No space left on device" in events(home)[-1]["error"]

    home("run")
    assert home.public_tables() == undisturbed.public_tables()


def test_a_write_that_fails_in_the_middle_of_a_batch_leaves_only_whole_files(home, monkeypatch):
    def counts():
        with duckdb.connect(home.path / ".settle/build/warehouse.duckdb") as connection:
            names = [
                connection.execute(f"select distinct file_name from {table}").fetchall()
                for table in ("raw_daasdt_frs", "raw_files")
            ]
        return [len(found) for found in names]

    rows, files = counts()
    append, batches = engine._Landing.append, []

    def fail_in_second(landing, batch, sliced):
        batches.append(batch)
        append(
            landing,
            batch if len(batches) < 2 else batch | {"raw_files": batch["raw_files"].rename({"status": "broken"})},
            sliced,
        )

    with monkeypatch.context() as patch, pytest.raises(duckdb.Error):
        patch.setattr(reading_in_batches, "BATCH_ROWS", 100)
        patch.setattr(engine._Landing, "append", fail_in_second)
        land(home)
    # The first batch is the two PJM files and one SD_DAASDT.
    assert counts() == [rows + 1, files + 3]
    land(home)
    assert counts() == [rows + 2, files + 4]


def test_a_reader_never_blocks_a_run_and_a_second_run_waits(home, half_way, undisturbed):
    script = """if True:
        import duckdb, sys
        connection = duckdb.connect(sys.argv[1])
        print(flush=True)
        input()
        print(connection.execute("select count(*) from dim_files").fetchone()[0])
    """
    # Opened for writing, as the DuckDB shell does unless told otherwise.
    with subprocess.Popen(
        [sys.executable, "-c", script, home.path / "warehouse.duckdb"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
    ) as shell:
        shell.stdout.readline()
        before = half_way.value("select count(*) from dim_files")
        first = home.start("run")
        first.stderr.readline()
        assert home.query("select count(*) as files from dim_files") == [{"files": before}]
        second = home("run")
        assert first.wait() == 0
        assert "Waiting for another run" in second.stderr and "nothing new" in second.stdout
        assert int(shell.communicate("\n")[0]) == before
    assert home.public_tables() == undisturbed.public_tables()


def test_checks_describe_the_warehouse_and_not_the_last_batch(undisturbed):
    assert "fct_arrawdsum_details" not in undisturbed.materialized()
    checks = undisturbed.checks()
    assert not checks["raw_files", "no_rejected_files"].passed
    assert not checks["fct_arrawdsum_details", "arrawdsum_load_share"].passed
    # The resettlement corrected this one.
    assert checks["fct_daasdt_frs", "daasdt_da_tmsr_charge"].passed
    assert checks["raw_arrawdsum_details", "passes_pandera"].metadata["rows validated"].value == 18
