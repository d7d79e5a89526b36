"""The workbench's process, which `settle ui` starts and watches."""

import argparse
from importlib import resources
from pathlib import Path

import uvicorn
from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from settle.api.serving import token_of
from settle.web.access import Access
from settle.web.pages import cases, close, files, invoices, statement, today, watchlist
from settle.web.visit import Site, refusal
from settle_orchestration.service.guard import HOST, LocalOnly
from settle_store.existing import open_existing

_PAGES = (today, files, cases, watchlist, statement, invoices, close)
_REFUSALS = {404: "There is no such page.", 405: "That address is for a form. Go back to its page."}


def _asset(name: str, media_type: str, *parts: str) -> Route:
    text = "".join(resources.files("settle").joinpath(part).read_text(encoding="utf-8") for part in parts)
    return Route(f"/{name}", lambda request: Response(text, media_type=media_type))


def _refuse(request: Request, error: Exception) -> Response:
    if isinstance(error, HTTPException):
        return refusal(request, _REFUSALS.get(error.status_code, error.detail), error.status_code)
    return refusal(request, "settle has a fault. The newest ui log in the workspace's logs folder has it.", 500)


def build_app(home: Path, dagster_port: int | None = None) -> Starlette:
    workspace = open_existing(home)
    assets = [
        _asset("workbench.css", "text/css", "components/templates/base.css", "web/static/workbench.css"),
        _asset("workbench.js", "text/javascript", "web/static/workbench.js"),
    ]
    app = Starlette(
        routes=[*assets, *(route for page in _PAGES for route in page.ROUTES)],
        middleware=[
            Middleware(LocalOnly, proxy_url=workspace.settings.workbench_url),
            Middleware(Access, token=token_of(workspace)),
        ],
        exception_handlers={HTTPException: _refuse, Exception: _refuse},
    )
    app.state.site = Site(home, workspace.settings.workbench_user_header, dagster_port)
    return app


def main() -> None:
    parser = argparse.ArgumentParser()
    for name, kind in (("home", Path), ("port", int), ("dagster_port", int), ("--log-level", str)):
        parser.add_argument(name, type=kind)
    given = parser.parse_args()
    app = build_app(given.home, given.dagster_port)
    # An access log would hold the token.
    options = {"access_log": False, "proxy_headers": False, "server_header": False, "timeout_graceful_shutdown": 5}
    uvicorn.run(app, host=HOST, port=given.port, log_level=given.log_level, **options)  # type: ignore[arg-type]
