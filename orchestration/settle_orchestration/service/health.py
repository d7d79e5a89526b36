"""Whether the service would load a file now, as Dagster's own GraphQL tells it."""

import json
import time
from contextlib import closing
from dataclasses import dataclass
from http.client import HTTPConnection, HTTPException
from typing import Any

from settle_orchestration.service.guard import HOST
from settle_store.workspace.lock import IN_PROGRESS

_SILENT_SECONDS = 120
"""How late a heartbeat or a tick may be."""
_QUERY = """{
    instance { daemonHealth { allDaemonStatuses { daemonType required lastHeartbeatTime } } }
    workspaceOrError { ... on Workspace { locationEntries { locationOrLoadError {
        ... on PythonError { message }
        ... on RepositoryLocation { repositories { sensors {
            minIntervalSeconds
            sensorState { status ticks(limit: 2) { timestamp status skipReason error { message } } }
        } } }
    } } } }
}"""


@dataclass(frozen=True)
class Trouble:
    words: str
    restart_after: int | None = 90
    """Seconds for which it may last before everything is restarted. None if that cannot help."""
    tell_after: int = 150


def _graphql(port: int, query: str) -> dict[str, Any]:
    # Not urllib, which would go through the user's proxy.
    with closing(HTTPConnection(HOST, port, timeout=20)) as connection:
        connection.request("POST", "/graphql", json.dumps({"query": query}), {"Content-Type": "application/json"})
        answer = json.load(connection.getresponse())
    if answer.get("errors"):
        raise ValueError(answer["errors"][0]["message"])
    return dict(answer["data"])


def trouble_at(port: int) -> Trouble | None:
    try:
        data = _graphql(port, _QUERY)
        (entry,) = data["workspaceOrError"]["locationEntries"]
        if "repositories" not in (location := entry["locationOrLoadError"] or {}):
            _graphql(port, "mutation { reloadWorkspace { __typename } }")
            return Trouble(f"Dagster cannot reach its code server: {location.get('message', '').strip()}")
    except (OSError, HTTPException, ValueError, KeyError) as error:
        return Trouble(f"Dagster's web server does not answer: {error}")
    for daemon in data["instance"]["daemonHealth"]["allDaemonStatuses"]:
        if daemon["required"] and time.time() - (daemon["lastHeartbeatTime"] or 0) > _SILENT_SECONDS:
            return Trouble(f"Dagster's {daemon['daemonType'].lower()} daemon has stopped.")
    return _trouble_of_sensor(location["repositories"][0]["sensors"][0])


def _trouble_of_sensor(sensor: dict[str, Any]) -> Trouble | None:
    state = sensor["sensorState"]
    # The user may switch the sensor off.
    if state["status"] != "RUNNING" or not state["ticks"]:
        return None
    if time.time() - state["ticks"][0]["timestamp"] > sensor["minIntervalSeconds"] + _SILENT_SECONDS:
        return Trouble("The sensor has stopped looking for files.")
    tick = next((tick for tick in state["ticks"] if tick["status"] != "STARTED"), None)
    if tick and tick["error"] and time.time() - tick["timestamp"] < _SILENT_SECONDS:
        return Trouble(f"The sensor fails: {tick['error']['message'].strip()}")
    if tick and tick["skipReason"] == IN_PROGRESS:
        words = "Runs or commands have held the workspace's lock for three hours, so no file is being loaded."
        return Trouble(words, restart_after=None, tell_after=3 * 3600)
    return None
