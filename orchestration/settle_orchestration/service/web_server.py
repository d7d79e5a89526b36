"""Dagster's web server, behind the guard.

`dagster-webserver` takes no middleware, and its app can be built only from Dagster's private classes. A proxy would
leave Dagster's own port open. So the command runs as it is, and the app is wrapped where it is handed to `uvicorn.run`.
"""

import sys
from collections.abc import Callable
from typing import Any

import uvicorn
from starlette.types import ASGIApp

from settle_orchestration.service.guard import HOST, LocalOnly

_NO_HOST = ".."
"""Dagster is given a host that cannot be bound. If it ever serves by another way, it fails and opens no port."""


def run_guarded(command: Callable[[], None]) -> None:
    """`command` is the entry point of `dagster-webserver`."""
    serve = uvicorn.run

    def serve_guarded(app: ASGIApp, **options: Any) -> None:
        serve(LocalOnly(app), **options | {"host": HOST})

    uvicorn.run = serve_guarded  # type: ignore[assignment]
    sys.argv += ["--host", _NO_HOST]
    command()
