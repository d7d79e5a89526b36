"""`settle ui` left to itself: the real daemon, sensor and web server."""

import os
import signal
import time
from datetime import datetime, timedelta
from urllib.parse import urlsplit
from zoneinfo import ZoneInfo

import psutil
import pytest

import history
from corpora import examples
from driving import RECORD_EVENTS, events, status_of, wait_for, websocket_status_of
from own_reports import EXAMPLE, example_file

ASSETS = "{ assetNodes { assetKey { path } } }"

pytestmark = pytest.mark.service

SLOWLY = 1


def alerts(home):
    """Every run with news also sends `changes`."""
    return [event for event in events(home) if event["event"] != "changes"]


def test_the_daemon_loads_a_file(new_home):
    home, file = new_home(), examples()["SD_DAASDT"]
    home.write("settle.toml", "sensor_seconds = 2")
    with home.ui() as service:
        home.deliver(file)
        query = "{ runsOrError { ... on Runs { results { id } } } }"
        (run,) = wait_for(lambda: service.graphql(query)["runsOrError"]["results"], "the sensor's run", SLOWLY)
        assert service.ending_of(run["id"]) == "SUCCESS"
    assert home.value("select sum(amount) from mart_monthly_statement") == file.paid


@pytest.mark.slow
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

        port = int(service.url.rpartition(":")[2])
        listening = {
            tuple(connection.laddr)
            for process in psutil.Process(service.process.pid).children(recursive=True)
            for connection in process.net_connections()
            if connection.status == "LISTEN"
        }
        assert listening == {("127.0.0.1", port), ("127.0.0.1", urlsplit(service.workbench_link).port)}
        for headers, statuses in (
            ({"Host": "localhost:8123", "Origin": "http://localhost:8123"}, (200, 101)),
            ({"Origin": "https://other.example"}, (403, 403)),
            ({"Host": f"other.example:{port}"}, (403, 403)),
        ):
            assert (status_of(port, "POST", headers), websocket_status_of(port, headers)) == statuses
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
            lambda: runs()[count:] and runs()[-1] == "SUCCESS" and len(alerts(home)) == 3,
            "the next run",
            SLOWLY,
        )
        assert not home.checks()["raw_daasdt_asset_credits", "passes_pandera"].passed
        assert "raw_daasdt_frs" in home.materialized() and "raw_regsum_participant" not in home.materialized()

        home.write("reports/example.yml", EXAMPLE)
        home.put(*example_file())
        sql = "select 1 from mart_monthly_statement where report = 'SD_EXAMPLE'"
        wait_for(lambda: home.rows(sql) and runs()[-1] == "SUCCESS", "a report of the user's own", SLOWLY)
        wait_for(lambda: "fct_example_hourly" in str(service.graphql(ASSETS)), "the new lineage", SLOWLY)

    failed, rejected, found = alerts(home)
    assert failed["event"] == "run_failed" and ".incoming" in failed["error"]
    assert rejected["event"] == "files_rejected" and "$(touch pwned)" in rejected["files"][0]["reason"]
    assert (found["event"], found["count"], found["findings"][0]["kind"]) == (
        "new_findings",
        1,
        "own_records",
    )
    assert not (home.path / "pwned").exists()


@pytest.mark.slow
def test_the_materialize_button_tells_of_a_failure_and_loads_new_files(half_way, undisturbed, tmp_path):
    home = half_way.copy_to(tmp_path / "a%20path? [odd]")
    home.write("settle.toml", f"sensor_seconds = 86400\n{RECORD_EVENTS}")
    home("run")

    with home.ui() as service:
        query = """{ repositoriesOrError { ... on RepositoryConnection { nodes {
            sensors { sensorState { ticks { status } } }
            assetNodes { assetKey { path } isMaterializable } } } } }"""

        def repository():
            return service.graphql(query)["repositoriesOrError"]["nodes"][0]

        def materialize_all():
            nodes = [node for node in repository()["assetNodes"] if node["isMaterializable"]]
            return service.ending_of(service.launch("__ASSET_JOB", [node["assetKey"]["path"][0] for node in nodes]))

        # After its first look the sensor sleeps for a day, so that every run here is the button's.
        wait_for(
            lambda: repository()["sensors"][0]["sensorState"]["ticks"] == [{"status": "SKIPPED"}], "a tick", SLOWLY
        )
        home.deliver(*history.deliveries()[1])
        (obstacle := home.path / ".settle" / "publishing.duckdb").mkdir()
        assert materialize_all() == "FAILURE"
        assert [(event["event"], obstacle.name in event["error"]) for event in alerts(home)] == [("run_failed", True)]
        obstacle.rmdir()
        assert materialize_all() == "SUCCESS"
    assert home.public_tables() == undisturbed.public_tables()


BREAKABLE = """
import os, sys

if "grpc" in sys.orig_argv and os.path.exists({flag!r}):
    os._exit(1)
"""


@pytest.mark.slow
def test_the_service_outlives_its_processes_and_tells_when_it_cannot(new_home, tmp_path):
    home, files = new_home(), iter(examples().values())
    settings = f"sensor_seconds = 2\n{RECORD_EVENTS}"
    home.write("settle.toml", settings)
    home.write("events", "")
    (tmp_path / "sitecustomize.py").write_text(BREAKABLE.format(flag=str(broken := tmp_path / "broken")))

    def loads_a_file():
        home.deliver(file := next(files))
        sql = "select 1 from dim_files where file_name = ? and status = 'loaded'"
        wait_for(lambda: home.rows(sql, file.name), "the file to load", SLOWLY)

    def told(*names):
        """The next events, in any order."""
        wait_for(lambda: len(alerts(home)) >= len(names), f"{names}", SLOWLY)
        found = {event["event"]: event for event in alerts(home)}
        assert sorted(event["event"] for event in alerts(home)) == sorted(names)
        home.write("events", "")
        return found

    with home.ui(env=os.environ | {"PYTHONPATH": str(tmp_path)}) as service:
        service.part("grpc").kill()
        loads_a_file()

        family = [supervisor := psutil.Process(service.process.pid), *supervisor.children()]
        for process in family:
            process.suspend()
        time.sleep(40)
        for process in family:
            process.resume()
        for name in ("dagster-daemon", "dagster-webserver"):
            service.part(name).kill()
        journal = home.path / "archive" / "journal.jsonl"
        journal.write_bytes(journal.read_bytes()[:-20])
        loads_a_file()
        told("workspace_damaged")

        broken.touch()
        service.part("grpc").kill()
        assert "code server keeps ending" in told("service_failed")["service_failed"]["error"]
        broken.unlink()
        loads_a_file()
        told("service_recovered")

        # The code server has its definitions, and a run's own process cannot load them.
        home.write("settle.toml", f"mistake = 1\n{settings}")
        run_id = service.launch("settle")
        assert service.ending_of(run_id) == "FAILURE"
        assert "no setting mistake" in told("service_failed")["service_failed"]["error"]
        home.write("settle.toml", settings)
        failed = told("run_failed", "service_recovered")["run_failed"]
        assert failed["run_id"] == run_id and "before it began" in failed["error"] and "mistake" in failed["error"]


@pytest.mark.slow
def test_the_schedule_runs_and_a_killed_supervisor_leaves_nothing_behind(new_home):
    home = new_home()
    soon = datetime.now(ZoneInfo("America/New_York")) + timedelta(seconds=180)
    home.write("settle.toml", f'sensor_seconds = 86400\ndaily_run_at = "{soon:%H:%M}"')
    query = """{ runsOrError(filter: { tags: [{ key: "dagster/schedule_name", value: "daily" }] }) {
        ... on Runs { results { id } } } }"""
    file = examples()["SD_ARRAWDSUM"]
    with home.ui(ending=signal.SIGKILL) as service:
        ticks = """{ repositoriesOrError { ... on RepositoryConnection { nodes {
            sensors { sensorState { ticks { status } } } } } } }"""
        wait_for(lambda: "SKIPPED" in str(service.graphql(ticks)), "the sensor's one tick", SLOWLY)
        home.deliver(file)
        (run,) = wait_for(lambda: service.graphql(query)["runsOrError"]["results"], "the schedule", SLOWLY)
        assert service.ending_of(run["id"]) == "SUCCESS"
    assert home.value("select sum(amount) from mart_monthly_statement") == file.paid
