"""Drives the command as a user does, and reads the warehouse as any DuckDB client does."""

import json
import os
import shutil
import signal
import socket
import subprocess
import sys
import time
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from decimal import Decimal
from http.client import HTTPConnection
from pathlib import Path
from urllib.request import Request, urlopen

import duckdb
import psutil

import in_process

SETTLE = str(Path(sys.executable).with_name("settle"))
ROOT = Path(__file__).parents[2]
PUBLIC = ("dim_", "fct_", "mart_")
RECORD_EVENTS = (
    f'notify_command = ["{sys.executable}", "-c", "import sys; open(\'events\', \'a\').write(sys.stdin.read())"]'
)
_UNTIMED = {
    "dim_arrivals": "version_id, replaced_at is null as stands from dim_arrivals",
    "dim_files": """file_name, sha256, iso, report, customer_id, settlement_date, version, status, reason, row_count,
        customer_name, needs_attention, faulty_section, member, file_id, subaccount_id, title, arrival, content_sha256,
        part_sha256 from dim_files""",
    "mart_changes": """customer_id, report, operating_date, sum(change) as amount from mart_changes
        group by 1, 2, 3 having sum(change) <> 0""",
}


def materialize(home, *assets):
    """As the UI's button does, but in this process."""
    import dagster as dg

    from settle_orchestration.definitions import settle_definitions

    job, quiet = (
        settle_definitions(home.path).resolve_job_def("settle"),
        {"console": {"config": {"log_level": "ERROR"}}},
    )
    with in_process.on_warm_dbt(), home.dagster() as instance:
        job.execute_in_process({"loggers": quiet}, instance=instance, asset_selection=list(map(dg.AssetKey, assets)))


def comparable_rows(table):
    """SQL for a table's rows, without the times that differ between two workspaces with the same files."""
    return f"select {_UNTIMED.get(table, f'* from {table}')}"


def events(home):
    return [json.loads(line) for line in (home.path / "events").read_text().splitlines()]


def _checked(done, expect):
    assert "Traceback" not in done.stderr, done.stderr
    assert expect is None or done.returncode == expect, done.stdout + done.stderr
    return done


def installed(*arguments, expect=0, **options):
    """The installed command in a process of its own. Its runs are whole, with Dagster and a dbt of their own."""
    line = [SETTLE, *map(str, arguments)]
    return _checked(subprocess.run(line, capture_output=True, text=True, timeout=2400, **options), expect)


def settle(*arguments, expect=0, **options):
    """The command in this process, unless it is given a process's options, such as `env`, or lets another print."""
    if options.keys() - {"cwd", "with_dagster"} or arguments[0] in ("dbt", "ui") or {"-v", "--verbose"} & {*arguments}:
        return installed(*arguments, expect=expect, **options)
    return _checked(in_process.command(list(map(str, arguments)), **options), expect)


def wait_for(condition, what, every=0.001):
    deadline = time.monotonic() + 600
    while not (result := condition()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(every)
    return result


def status_of(port, method, headers):
    """Of a small GraphQL query to a server that a test has started."""
    body = json.dumps({"query": "{ version }"}) if method == "POST" else None
    with closing(HTTPConnection("127.0.0.1", port, timeout=60)) as connection:
        connection.request(method, "/graphql", body, {"Content-Type": "application/json"} | headers)
        return connection.getresponse().status


def websocket_status_of(port, headers):
    handshake = {
        "Connection": "Upgrade",
        "Upgrade": "websocket",
        "Sec-WebSocket-Version": "13",
        "Sec-WebSocket-Key": "c2l4dGVlbiBieXRlcyAuLg==",
        "Sec-WebSocket-Protocol": "graphql-ws",
    }
    return status_of(port, "GET", handshake | headers)


def kill_tree(process):
    """SIGKILL a process that a test started, and all that it started."""
    with suppress(psutil.NoSuchProcess):
        family = [parent := psutil.Process(process.pid), *parent.children(recursive=True)]
        for member in family:
            with suppress(psutil.NoSuchProcess):
                member.kill()
    process.wait()


@dataclass
class Home:
    """`home("run")` runs below Dagster, `home.in_dagster("run")` within it, and `home.whole("run")` as installed."""

    path: Path

    def __post_init__(self):
        self.drop = self.path / "drop"
        self.drop.mkdir(parents=True, exist_ok=True)

    def __call__(self, command, *arguments, **options):
        return settle(command, "--home", self.path, *arguments, **options)

    def in_dagster(self, command, *arguments, expect=0):
        return self(command, *arguments, expect=expect, with_dagster=True)

    def whole(self, command, *arguments, **options):
        return installed(command, "--home", self.path, *arguments, **options)

    def start(self, command, *arguments, **options):
        line = [SETTLE, command, "--home", self.path, *map(str, arguments)]
        return subprocess.Popen(line, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, **options)

    def put(self, name, content, age=3600):
        """A file in the drop folder, as old as `age` seconds."""
        path = self.drop / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
        os.utime(path, (time.time() - age,) * 2)
        return path

    def deliver(self, *files, folder=""):
        for file in files:
            # A download with no time of its own is dated by its file's.
            stamp = file.version.timestamp()
            os.utime(self.put(f"{folder}{file.name}", file.to_bytes()), (stamp, stamp))

    def write(self, name, text):
        (self.path / name).parent.mkdir(parents=True, exist_ok=True)
        (self.path / name).write_text(text)

    def copy_to(self, path):
        shutil.copytree(self.path, path, dirs_exist_ok=True)
        return Home(path)

    def rows(self, sql, *parameters):
        with duckdb.connect(self.path / "warehouse.duckdb", read_only=True) as connection:
            return connection.execute(sql, parameters).fetchall()

    def value(self, sql, *parameters):
        ((value,),) = self.rows(sql, *parameters)
        return value

    def query(self, sql):
        return json.loads(self("query", sql, "--format", "json").stdout, parse_float=Decimal)

    def public_tables(self):
        """Every public table's rows, in a fixed order."""
        names = [name for (name,) in self.rows("show tables") if name.startswith(PUBLIC)]
        with duckdb.connect(self.path / "warehouse.duckdb", read_only=True) as connection:
            return {name: connection.execute(f"{comparable_rows(name)} order by all").fetchall() for name in names}

    @contextmanager
    def dagster(self):
        from dagster import DagsterInstance

        with DagsterInstance.from_config(str(self.path / ".settle" / "dagster")) as instance:
            yield instance

    def events(self, kind, runs=None):
        """Of the last so many runs, or of all, in order."""
        with self.dagster() as instance:
            events = [
                event for run in reversed(instance.get_runs(limit=runs)) for event in instance.all_logs(run.run_id)
            ]
        return [event.dagster_event for event in events if getattr(event.dagster_event_type, "value", None) == kind]

    def checks(self):
        """Each asset check's latest result, which is what the UI shows, by asset and name."""
        found = [event.event_specific_data for event in self.events("ASSET_CHECK_EVALUATION")]
        return {(check.asset_key.path[0], check.check_name): check for check in found}

    def materialized(self):
        """The assets that the latest run materialized."""
        return {event.asset_key.path[0] for event in self.events("ASSET_MATERIALIZATION", runs=1)}

    @contextmanager
    def ui(self, ending=signal.SIGTERM, **options):
        with socket.create_server(("127.0.0.1", 0)) as free:
            port = free.getsockname()[1]
        # As a shell starts a job in the background.
        process = self.start(
            "ui", "--port", port, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_IGN), **options
        )
        try:
            assert f"http://127.0.0.1:{port}" in process.stdout.readline(), process.stderr.read()
            yield Service(process, f"http://127.0.0.1:{port}", process.stdout.readline().split()[-1])
            started = psutil.Process(process.pid).children(recursive=True)
            process.send_signal(ending)
            assert process.wait(50) == (0 if ending == signal.SIGTERM else -ending)
            left = psutil.wait_procs(started, timeout=30)[1]
            assert [child.cmdline() for child in left if child.status() != psutil.STATUS_ZOMBIE] == []
        finally:
            kill_tree(process)


@dataclass
class Service:
    process: subprocess.Popen
    url: str
    workbench_link: str

    def graphql(self, query):
        request = Request(
            f"{self.url}/graphql", json.dumps({"query": query}).encode(), {"Content-Type": "application/json"}
        )
        with urlopen(request, timeout=60) as response:
            return json.load(response)["data"]

    def part(self, word):
        """The one of the service's own processes that has this word in its command."""
        return next(child for child in psutil.Process(self.process.pid).children() if word in child.cmdline())

    def launch(self, job, assets=()):
        selector = 'repositoryName: "__repository__", repositoryLocationName: "settle_orchestration.definitions"'
        if assets:
            selector += ", assetSelection: [" + ", ".join(f'{{ path: ["{name}"] }}' for name in assets) + "]"
        return self.graphql(
            f"""mutation {{ launchRun(executionParams: {{ selector: {{ {selector}, jobName: "{job}" }} }})
            {{ ... on LaunchRunSuccess {{ run {{ id }} }} }} }}"""
        )["launchRun"]["run"]["id"]

    def ending_of(self, run_id):
        def ending():
            run = self.graphql(f'{{ runOrError(runId: "{run_id}") {{ ... on Run {{ status }} }} }}')
            return {run["runOrError"]["status"]} & {"SUCCESS", "FAILURE"}

        return wait_for(ending, "the run to end", every=1).pop()
