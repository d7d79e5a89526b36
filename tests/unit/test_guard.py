"""A page of another site cannot use a server that is behind the guard. test_daemon.py has it before Dagster."""

import socket
import threading

import pytest
import uvicorn
from starlette.applications import Starlette
from starlette.responses import PlainTextResponse
from starlette.routing import Route, WebSocketRoute

from driving import status_of, wait_for, websocket_status_of
from settle_orchestration.service.guard import LocalOnly


async def accept(websocket):
    await websocket.accept()
    await websocket.close()


@pytest.fixture(scope="module")
def port():
    routes = [
        Route("/graphql", lambda _: PlainTextResponse("dollars"), methods=["GET", "POST"]),
        WebSocketRoute("/graphql", accept),
    ]
    server = uvicorn.Server(uvicorn.Config(LocalOnly(Starlette(routes=routes)), log_level="warning"))
    with socket.create_server(("127.0.0.1", 0)) as listener:
        (thread := threading.Thread(target=server.run, args=([listener],))).start()
        wait_for(lambda: server.started, "the server")
        yield listener.getsockname()[1]
        server.should_exit = True
        thread.join()


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "127.0.0.1:3000"},
        {"Host": "localhost:3000", "Origin": "http://localhost:3000", "Sec-Fetch-Site": "same-origin"},
        # The near end of an SSH tunnel.
        {"Host": "localhost:8123", "Origin": "http://localhost:8123"},
        {"Host": "[::1]:8123", "Origin": "http://[::1]:8123"},
        {"Host": "LOCALHOST", "Origin": "http://localhost"},
    ],
)
def test_the_servers_own_pages_and_scripts_are_answered(port, headers):
    assert (status_of(port, "POST", headers), websocket_status_of(port, headers)) == (200, 101)


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "127.0.0.1:3000", "Origin": "https://other.example"},
        {"Host": "127.0.0.1:3000", "Origin": "null"},
        {"Host": "localhost:3000", "Origin": "http://localhost:8888"},
        {"Host": "localhost:3000", "Origin": "http://localhost:3000.other.example"},
        {"Host": "other.example:3000"},
        {"Host": "other.example:3000", "Origin": "http://other.example:3000"},
        {"Host": "localhost.other.example"},
        {"Host": "other.example", "X-Forwarded-Host": "localhost"},
    ],
)
def test_a_foreign_origin_or_host_is_refused(port, headers):
    statuses = status_of(port, "GET", headers), status_of(port, "POST", headers), websocket_status_of(port, headers)
    assert statuses == (403, 403, 403)


@pytest.mark.parametrize(("use", "status"), [("document", 200), ("image", 403), ("iframe", 403), ("script", 403)])
def test_another_site_may_link_to_the_server_but_not_load_from_it(port, use, status):
    headers = {"Host": "localhost:3000", "Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": use}
    assert status_of(port, "GET", headers) == status
