"""`settle ui`: the workbench, as one more process of Dagster's service."""

import os
import secrets
import socket
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from settle.api.errors import WrongUsage
from settle_orchestration.service import serve
from settle_orchestration.service.deployment import Companion
from settle_orchestration.service.guard import HOST
from settle_store.errors import SettleError
from settle_store.workspace import Workspace
from settle_store.workspace.durable import replacing

_PORTS_APART = 100
"""Not 1, as a second workspace's Dagster is likely to have the next port."""
_SHORTEST_TOKEN = 32


@dataclass(frozen=True)
class Service:
    workbench_url: str
    """With the token."""
    dagster_url: str
    drop: Path


def token_of(workspace: Workspace) -> str:
    """It outlasts the service, so that bookmarks and a proxy keep working. Only its owner can read the file."""
    path = workspace.private / "workbench-token"
    if not path.exists() or len(path.read_bytes().strip()) < _SHORTEST_TOKEN:
        with replacing(path) as scratch, os.fdopen(os.open(scratch, os.O_WRONLY | os.O_CREAT, 0o600), "w") as file:
            file.write(secrets.token_hex(24))
    return path.read_text(errors="replace").strip()


def _free_port(wanted: int) -> int:
    with socket.create_server((HOST, wanted)) as server:
        return int(server.getsockname()[1])


def _workbench_port(dagster_port: int, chosen: int | None) -> int:
    if chosen == dagster_port:
        raise WrongUsage("Dagster has that port.", "workbench-port")
    try:
        return _free_port(chosen or dagster_port + _PORTS_APART)
    except (OSError, OverflowError) as error:
        if chosen:
            raise SettleError(
                f"Port {chosen} cannot be used: {error}. Choose another with --workbench-port."
            ) from error
        return _free_port(0)


def serve_both(
    workspace: Workspace, port: int, workbench_port: int | None, verbose: bool, on_ready: Callable[[Service], None]
) -> None:
    own_port, token = _workbench_port(port, workbench_port), token_of(workspace)
    # By name, as the workbench is built on this API.
    arguments = ["settle.web.server:main", str(workspace.home), str(own_port), str(port)]
    service = Service(f"http://{HOST}:{own_port}/?token={token}", f"http://{HOST}:{port}", workspace.drop)
    serve(workspace, port, Companion("The workbench", arguments, own_port), verbose, lambda: on_ready(service))
