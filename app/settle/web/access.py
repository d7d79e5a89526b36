"""Nothing is shown without the token. It comes in the printed link, then in a cookie, or from a proxy in a header."""

import hashlib
import secrets

from starlette.datastructures import MutableHeaders
from starlette.requests import HTTPConnection
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; style-src 'self'; script-src 'self'; connect-src 'self'; img-src data:; "
        "form-action 'self'; frame-ancestors 'none'; base-uri 'none'"
    ),
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}
_COOKIE_SECONDS = 30 * 86400
_NO_TOKEN = (
    "To open the workbench, use the link that `settle ui` printed, which has its token. Then try this one again."
)


class Access:
    def __init__(self, app: ASGIApp, token: str) -> None:
        self._app, self._token = app, token
        # A browser sends a cookie to every port, so each workspace's has a name of its own.
        self._cookie = f"settle-{hashlib.sha256(token.encode()).hexdigest()[:8]}"

    def _is_token(self, given: str | None) -> bool:
        return secrets.compare_digest((given or "").encode(errors="replace"), self._token.encode())

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan":
            return await self._app(scope, receive, send)
        request = HTTPConnection(scope)
        is_in_link = self._is_token(request.query_params.get("token"))
        others = request.cookies.get(self._cookie), request.headers.get("authorization", "").removeprefix("token ")

        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                (headers := MutableHeaders(scope=message)).update(_HEADERS)
                if is_in_link:
                    terms = f"Max-Age={_COOKIE_SECONDS}; Path=/; HttpOnly; SameSite=Lax"
                    headers.append("Set-Cookie", f"{self._cookie}={self._token}; {terms}")
            await send(message)

        is_let_in = is_in_link or any(map(self._is_token, others))
        await (self._app if is_let_in else PlainTextResponse(_NO_TOKEN, 403))(scope, receive, with_headers)
