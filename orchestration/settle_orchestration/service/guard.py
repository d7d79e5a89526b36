"""Keeps other sites' pages away from a server on this machine.

Listening on 127.0.0.1 is not enough. A page in the user's browser can send requests there, and can read the answers if
its own host name is made to resolve to 127.0.0.1.
"""

import re

from starlette.datastructures import Headers
from starlette.responses import PlainTextResponse
from starlette.status import HTTP_403_FORBIDDEN, WS_1008_POLICY_VIOLATION
from starlette.types import ASGIApp, Receive, Scope, Send
from starlette.websockets import WebSocketClose

HOST = "127.0.0.1"

_LOCAL_HOST = re.compile(r"(127\.0\.0\.1|localhost|\[::1\])(:[0-9]+)?")
"""With any port, as an SSH tunnel may start at another."""


def _refusal(scope: Scope, proxy_url: str | None) -> str | None:
    headers = Headers(scope=scope)
    host = headers.get("host", "").lower()
    is_proxied = proxy_url is not None and host == proxy_url.partition("://")[2]
    if not (is_proxied or _LOCAL_HOST.fullmatch(host)):
        return "settle answers only at localhost or 127.0.0.1. From another machine, use an SSH tunnel."
    own_origin = proxy_url if is_proxied else f"http://{host}"
    has_foreign_origin = any(origin.lower() != own_origin for origin in headers.getlist("origin"))
    # An image or a frame is fetched with no Origin, and Dagster runs a GraphQL mutation that comes by GET.
    is_from_another_site = headers.get("sec-fetch-site", "none") not in ("none", "same-origin")
    is_followed_link = scope.get("method") == "GET" and headers.get("sec-fetch-dest") == "document"
    if has_foreign_origin or (is_from_another_site and not is_followed_link):
        return "settle does not answer a page of another site. Open its own address in your browser."
    return None


class LocalOnly:
    """ASGI middleware that refuses a request or a WebSocket with a foreign Host or Origin.

    `proxy_url` is the one other address at which a reverse proxy may serve it.
    """

    def __init__(self, app: ASGIApp, proxy_url: str | None = None) -> None:
        self._app, self._proxy_url = app, proxy_url

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan" or not (refusal := _refusal(scope, self._proxy_url)):
            await self._app(scope, receive, send)
        elif scope["type"] == "websocket":
            await WebSocketClose(WS_1008_POLICY_VIOLATION, refusal)(scope, receive, send)
        else:
            await PlainTextResponse(refusal, HTTP_403_FORBIDDEN)(scope, receive, send)
