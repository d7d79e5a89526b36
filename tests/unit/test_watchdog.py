"""When the service restarts Dagster and when it tells the user. test_daemon.py has the real processes."""

import pytest

from driving import RECORD_EVENTS, Home, events
from settle_orchestration.service import watchdog
from settle_orchestration.service.health import Trouble
from settle_store.workspace import Workspace

HUNG = Trouble("The sensor has stopped looking for files.")
BUSY = Trouble("The lock is held.", restart_after=None, tell_after=3600)


class Deployment:
    port = 0

    def __init__(self):
        self.seconds, self.restarts = 0, []

    def log(self, words):
        pass

    def restart(self):
        self.restarts.append(self.seconds)


@pytest.fixture
def watch(tmp_path, monkeypatch):
    (home := Home(tmp_path)).write("settle.toml", RECORD_EVENTS)
    home.write("events", "")
    dog = watchdog.Watchdog(Workspace.open(tmp_path), deployment := Deployment())

    def watch(trouble, seconds):
        """The times of all restarts so far, and all that has been told."""
        monkeypatch.setattr(watchdog, "trouble_at", lambda port: trouble)
        for _ in range(seconds // watchdog.CHECK_SECONDS):
            deployment.seconds += watchdog.CHECK_SECONDS
            dog.check(watchdog.CHECK_SECONDS)
        return deployment.restarts, [event["event"] for event in events(home)]

    return watch


def test_trouble_that_passes_or_that_a_restart_cures_is_told_to_nobody(watch):
    watch(HUNG, 80)
    assert watch(None, 20) == ([], [])
    watch(HUNG, 120)
    assert watch(None, 20) == ([190], [])


def test_trouble_that_outlasts_a_restart_is_told_once_and_restarts_grow_rarer(watch):
    assert watch(HUNG, 3000) == ([90, 270, 810, 1710, 2610], ["service_failed"])
    assert watch(None, 100)[1] == ["service_failed", "service_recovered"]


def test_a_long_run_is_never_restarted_and_does_not_count_toward_later_trouble(watch):
    watch(BUSY, 3000)
    assert watch(HUNG, 50) == ([], [])
    assert watch(BUSY, 3600) == ([], ["service_failed"])


def test_a_damaged_dagster_database_brings_a_restart_at_once(watch, tmp_path):
    (folder := tmp_path / ".settle/dagster/history").mkdir(parents=True)
    (folder / "runs.db").write_bytes(b"garbage" * 1000)
    assert watch(None, 10) == ([10], [])
