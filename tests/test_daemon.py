"""`settle ui` left to itself: the real daemon, sensor and web server."""

import os
import time
from datetime import UTC, datetime, timedelta

import psutil

import history
from corpora import examples
from driving import RECORD_EVENTS, events, wait_for
from settle_ingest.workspace import Workspace
from settle_orchestration import instance as housekeeping

SLOWLY = 1


def test_files_and_inputs_reach_the_marts_with_no_click(new_home):
    home = new_home()
    home.write("settle.toml", f"sensor_seconds = 2\nquiet_seconds = 600\n{RECORD_EVENTS}")
    file = examples()["SD_DAASDT"]
    content = file.to_bytes()

    with home.ui() as service:

        def runs():
            found = service.graphql("{ runsOrError { ... on Runs { results { status } } } }")["runsOrError"]["results"]
            return [run["status"] for run in reversed(found)]

        def automation():
            query = """{ repositoriesOrError { ... on RepositoryConnection { nodes {
                sensors { sensorState { status ticks { skipReason } } }
                schedules { scheduleState { status } } } } } }"""
            (node,) = service.graphql(query)["repositoriesOrError"]["nodes"]
            return node["sensors"][0]["sensorState"], node["schedules"][0]["scheduleState"]

        def stays_idle():
            before, ticks = runs(), len(automation()[0]["ticks"])
            wait_for(lambda: len(automation()[0]["ticks"]) >= ticks + 3, "three ticks of the sensor", SLOWLY)
            return runs() == before

        listening = {
            connection.laddr.ip
            for process in psutil.Process(service.process.pid).children(recursive=True)
            for connection in process.net_connections()
            if connection.status == "LISTEN"
        }
        assert listening <= {"127.0.0.1", "::1", "::ffff:127.0.0.1"} and "127.0.0.1" in listening
        assert [state["status"] for state in automation()] == ["RUNNING", "RUNNING"]
        earlier = len(runs())

        path = home.put("day.csv", content[: len(content) // 2], age=0)
        assert stays_idle()

        # The first run fails, because a folder stands where the archive's scratch file goes.
        (obstacle := home.path / "archive" / ".incoming-copier_0").mkdir()
        with path.open("ab") as stream:
            stream.write(content[len(content) // 2 :])
        wait_for(lambda: runs()[earlier:] == ["FAILURE"], "a failed run", SLOWLY)
        obstacle.rmdir()
        wait_for(lambda: runs()[-1] == "SUCCESS", "the run to be tried again", SLOWLY)
        assert home.rows("select file_name, status from dim_files") == [("day.csv", "loaded")]
        assert home.value("select sum(amount) from mart_monthly_statement") == file.paid
        assert stays_idle()

        count = len(runs())
        home.put("bad.csv", content.replace(b'"DA TMOR"', b'"$(touch pwned)"'))
        home.write(
            "inputs/own_records/a.csv",
            "report,from_date,to_date,entity_id,column,value\nSD_DAASDT,2025-06-01,2025-06-01,9,Ownership Share,5\n",
        )
        wait_for(
            lambda: runs()[count:] and runs()[-1] == "SUCCESS" and len(events(home)) == 3,
            "the next run",
            SLOWLY,
        )

    failed, rejected, found = events(home)
    assert failed["event"] == "run_failed" and ".incoming" in failed["error"]
    assert rejected["event"] == "files_rejected" and "$(touch pwned)" in rejected["files"][0]["reason"]
    assert (found["event"], found["count"], found["findings"][0]["kind"]) == (
        "new_findings",
        1,
        "own_records",
    )
    assert not (home.path / "pwned").exists()
    assert not home.checks()["raw_daasdt_asset_credits", "passes_pandera"].passed


def test_the_materialize_button_tells_of_a_failure_and_loads_new_files(half_way, undisturbed, tmp_path):
    home = half_way.copy_to(tmp_path)
    home.write("settle.toml", f"sensor_seconds = 86400\n{RECORD_EVENTS}")
    home("run")

    with home.ui() as service:
        query = """{ repositoriesOrError { ... on RepositoryConnection { nodes {
            name location { name } sensors { sensorState { ticks { status } } }
            assetNodes { assetKey { path } isMaterializable } } } } }"""

        def repository():
            return service.graphql(query)["repositoriesOrError"]["nodes"][0]

        def materialize_all():
            found = repository()
            selector = f'repositoryName: "{found["name"]}", repositoryLocationName: "{found["location"]["name"]}"'
            names = [node["assetKey"]["path"][0] for node in found["assetNodes"] if node["isMaterializable"]]
            selector += ", assetSelection: [" + ", ".join(f'{{ path: ["{name}"] }}' for name in names) + "]"
            run_id = service.graphql(
                f"""mutation {{ launchRun(executionParams: {{ selector: {{ {selector}, jobName: "__ASSET_JOB" }} }})
                {{ ... on LaunchRunSuccess {{ run {{ id }} }} }} }}"""
            )["launchRun"]["run"]["id"]

            def ending():
                run = service.graphql(f'{{ runOrError(runId: "{run_id}") {{ ... on Run {{ status }} }} }}')
                return {run["runOrError"]["status"]} & {"SUCCESS", "FAILURE"}

            return wait_for(ending, "the run to end", SLOWLY).pop()

        # After its first look the sensor sleeps for a day, so that every run here is the button's.
        wait_for(
            lambda: repository()["sensors"][0]["sensorState"]["ticks"] == [{"status": "SKIPPED"}], "a tick", SLOWLY
        )
        home.deliver(*history.deliveries()[1])
        (obstacle := home.path / ".settle" / "publishing.duckdb").mkdir()
        assert materialize_all() == "FAILURE"
        assert [(event["event"], obstacle.name in event["error"]) for event in events(home)] == [("run_failed", True)]
        obstacle.rmdir()
        assert materialize_all() == "SUCCESS"
    assert home.public_tables() == undisturbed.public_tables()


def test_old_runs_and_logs_are_pruned(half_way, tmp_path, monkeypatch):
    home = half_way.copy_to(tmp_path)
    (kept := home.path / "logs" / "recent.log").touch()
    os.utime(kept, (time.time() + 10 * 86400,) * 2)

    class Later(datetime):
        @classmethod
        def now(cls, zone=None):
            return datetime.now(UTC) + timedelta(days=15)

    with home.dagster() as instance:
        housekeeping.prune(Workspace.open(home.path), instance)
        assert len(instance.get_runs()) == 2
        monkeypatch.setattr(housekeeping, "datetime", Later)
        housekeeping.prune(Workspace.open(home.path), instance)
        assert instance.get_runs() == []
    assert list((home.path / "logs").iterdir()) == [kept]
    assert {path.stem for path in home.path.glob(".settle/dagster/history/runs/*.db")} == {"index"}
