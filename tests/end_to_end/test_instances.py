"""settle's definitions in a Dagster instance: its own, which it keeps tidy, and one that it shares."""

import os
import subprocess
import sys
import time
from datetime import UTC, datetime, timedelta
from types import SimpleNamespace

import dagster as dg
import pytest

import history
from driving import RECORD_EVENTS, events
from own_reports import EXAMPLE
from settle_orchestration.definitions import automation, runs, settle_definitions
from settle_store.workspace import Workspace

BESIDE_ANOTHER_JOB = """
import shutil, sqlite3, sys
from pathlib import Path

import dagster as dg

from settle_orchestration.definitions import definitions, settle_definitions

home, later = map(Path, sys.argv[1:])


@dg.asset
def theirs():
    return 1


merged = dg.Definitions.merge(
    definitions(),
    settle_definitions(home, key_prefix=["power", "east"]),
    dg.Definitions([theirs], jobs=[dg.define_asset_job("other", [theirs])], executor=dg.multiprocess_executor),
)
ours, other = map(merged.resolve_job_def, ["settle", "other"])
assert "console" in other.loggers and theirs.key not in ours.asset_layer.executable_asset_keys

with dg.DagsterInstance.get() as instance:
    old = other.execute_in_process(instance=instance).run_id
    with sqlite3.connect(Path(instance.root_directory, "history/runs.db")) as database:
        database.execute("update runs set create_timestamp = '2020-01-01 00:00:00'")
    unfinished = instance.create_run_for_job(other).run_id

    def sensor(name):
        context = dg.build_sensor_context(instance=instance, definitions=merged)
        return merged.resolve_sensor_def(name).evaluate_tick(context)

    assert ours.execute_in_process(instance=instance).success
    assert sensor("new_files").skip_message == "Nothing is new."
    shutil.copytree(later, home / "drop", dirs_exist_ok=True)
    (request,) = sensor("power_east_new_files").run_requests
    prefixed = merged.resolve_job_def("power_east_settle")
    events = prefixed.execute_in_process(instance=instance, asset_selection=request.asset_selection).all_events
    built = {event.asset_key.to_user_string() for event in events if event.is_step_materialization}
    assert "power/east/fct_daasdt_frs" in built and built > {key.to_user_string() for key in request.asset_selection}

    (home / "settle.toml").write_text("engine = 5")
    assert not ours.execute_in_process(instance=instance, raise_on_error=False).success
    assert instance.has_run(old) and not instance.get_run_by_id(unfinished).is_finished
"""


def test_the_definitions_run_twice_in_one_process_beside_another_job(half_way, undisturbed, new_home, tmp_path):
    home, later = half_way.copy_to(tmp_path / "home"), new_home()
    home.write("settle.toml", RECORD_EVENTS)
    later.deliver(*history.deliveries()[1])
    (theirs := tmp_path / "their instance").mkdir()
    (theirs / "dagster.yaml").write_text("telemetry:\n  enabled: false\n")
    done = subprocess.run(
        [sys.executable, "-c", BESIDE_ANOTHER_JOB, home.path, later.drop],
        env=os.environ | {"SETTLE_HOME": str(home.path), "DAGSTER_HOME": str(theirs)},
        capture_output=True,
        text=True,
        timeout=600,
    )
    assert done.returncode == 0, done.stderr[-3000:]
    assert home.public_tables() == undisturbed.public_tables()
    _, found, failed = events(home)
    assert (found["event"], failed["event"]) == ("new_findings", "run_failed") and "engine" in failed["error"]


def test_old_runs_and_logs_are_pruned_and_the_live_log_is_kept(half_way, tmp_path, monkeypatch):
    home = half_way.copy_to(tmp_path)
    recent, ended, live = (home.path / "logs" / name for name in ("recent.log", "ui-20250101.log", "ui-20250102.log"))
    for path in (recent, live, ended):
        path.touch()
    os.utime(recent, (time.time() + 10 * 86400,) * 2)

    class Later(datetime):
        @classmethod
        def now(cls, zone=None):
            return datetime.now(UTC) + timedelta(days=15)

    with home.dagster() as instance:
        runs.prune(Workspace.open(home.path), instance, "settle")
        assert len(instance.get_runs()) == 2
        monkeypatch.setattr(runs, "datetime", Later)
        runs.prune(Workspace.open(home.path), instance, "settle")
        assert instance.get_runs() == []
    assert set((home.path / "logs").iterdir()) == {recent, live}
    assert {path.stem for path in home.path.glob(".settle/dagster/history/runs/*.db")} == {"index"}


def test_the_sensor_waits_for_new_definitions_but_not_for_ever(half_way, tmp_path):
    home = half_way.copy_to(tmp_path)
    loaded = settle_definitions(home.path)
    home.write("reports/example.yml", EXAMPLE)
    with home.dagster() as instance:

        def tick():
            context = dg.build_sensor_context(instance=instance, definitions=loaded)
            return loaded.resolve_sensor_def("new_files").evaluate_tick(context)

        assert all("once the definitions are loaded again" in tick().skip_message for _ in range(2))
        os.utime(home.path / ".settle/build/awaited_project", (time.time() - 600,) * 2)
        assert dg.AssetKey("warehouse") in tick().run_requests[0].asset_selection


@pytest.fixture
def their_instance(tmp_path):
    (folder := tmp_path / "their instance").mkdir()
    (folder / "dagster.yaml").write_text("telemetry:\n  enabled: false\n")
    with dg.DagsterInstance.local_temp(str(folder)) as instance:
        yield instance


def tick_of(definitions, instance):
    context = dg.build_sensor_context(instance=instance, definitions=definitions)
    return definitions.resolve_sensor_def("new_files").evaluate_tick(context)


def failure_of(definitions, instance, assets):
    job = definitions.resolve_job_def("settle")
    result = job.execute_in_process(instance=instance, asset_selection=assets, raise_on_error=False)
    assert not result.success and not result.get_asset_check_evaluations()
    return "".join(
        event.event_specific_data.error.to_string() for event in result.all_events if event.is_resource_init_failure
    )


@pytest.mark.slow
def test_with_no_workspace_the_definitions_load_and_the_run_fails(their_instance, tmp_path):
    (mount := tmp_path / "mount").mkdir()
    loaded = settle_definitions(mount)
    (request,) = tick_of(loaded, their_instance).run_requests
    assert f"There is no workspace at {mount}" in failure_of(loaded, their_instance, request.asset_selection)
    assert "The last run failed" in tick_of(loaded, their_instance).skip_message
    assert list(mount.iterdir()) == []


def test_a_volume_that_goes_after_the_definitions_are_loaded_fails_the_run(blank, their_instance, tmp_path):
    home = blank.copy_to(tmp_path / "volume" / "settle")
    loaded = settle_definitions(home.path)
    (tmp_path / "volume").rename(tmp_path / "elsewhere")
    (request,) = tick_of(loaded, their_instance).run_requests
    assert "check that the volume is mounted" in failure_of(loaded, their_instance, request.asset_selection)
    assert not (tmp_path / "volume").exists()


def test_the_sensor_asks_for_no_run_while_one_waits_in_a_queue(half_way, their_instance, tmp_path, monkeypatch):
    home = half_way.copy_to(tmp_path / "home")
    home.deliver(*history.deliveries()[1])
    loaded = settle_definitions(home.path)
    assert len(tick_of(loaded, their_instance).run_requests) == 1
    places = {"SETTLE_HOME": str(home.path), "DAGSTER_HOME": their_instance.root_directory}
    launch = ["job", "launch", "--module-name", "settle_orchestration.definitions", "--job", "settle"]
    subprocess.run([sys.executable, "-m", "dagster", *launch], env=os.environ | places, check=True, capture_output=True)
    (run,) = their_instance.get_runs()

    def tick_after(event_type, minutes):
        their_instance.report_dagster_event(dg.DagsterEvent(event_type.value, run.job_name), run.run_id)
        monkeypatch.setattr(automation, "time", SimpleNamespace(time=lambda: time.time() + 60 * minutes))
        return tick_of(loaded, their_instance)

    assert tick_after(dg.DagsterEventType.RUN_ENQUEUED, 24 * 60).skip_message == "A run is waiting in the queue."
    assert tick_after(dg.DagsterEventType.RUN_STARTING, 30).skip_message == "A run is starting."
    # A run that was lost on its way does not hold the files back for ever.
    assert len(tick_after(dg.DagsterEventType.RUN_STARTING, 61).run_requests) == 1
