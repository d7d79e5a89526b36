"""One request. A page only reads, and only a form that is posted changes anything."""

import shutil
import tempfile
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import date
from functools import partial
from pathlib import Path
from urllib.parse import quote, unquote, urlencode

from starlette.background import BackgroundTask
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import FormData
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import FileResponse, HTMLResponse, RedirectResponse, Response
from starlette.routing import Route

from settle.api import arguments
from settle.api.conflicts import Conflict
from settle.api.desk import Settle
from settle.api.errors import WrongUsage
from settle.api.views import Snapshot, snapshot
from settle.api.views.files import read_loading
from settle.components import environment_for
from settle.web.fields import Fields
from settle.web.next_steps import next_step
from settle.wording import findings, plain
from settle_store.engines.remembering import Memory
from settle_store.errors import SettleError
from settle_store.existing import open_existing
from settle_store.workspace import Workspace

MOST_FILES = 2000
_FORM_BYTES = 100_000
_NOTICE, _NAME = "settle-notice", "settle-name"
_LONGEST_NOTICE = 300
"""A cookie holds 4,000 bytes, and a character may take twelve."""


def url(path: str, **values: object) -> str:
    """A value that is None is left out. A date is a month if its name says so."""
    given = {
        name: f"{value:%Y-%m}" if isinstance(value, date) and name in ("month", "against") else value
        for name, value in values.items()
        if value is not None
    }
    return f"{path}?{urlencode(given)}" if given else path


_TEMPLATES = environment_for("settle.web")
_TEMPLATES.globals.update(url=url, findings=findings, next_step=next_step)
_TEMPLATES.filters.update(plain=plain)


@dataclass(frozen=True)
class Site:
    home: Path
    user_header: str | None
    dagster_port: int | None
    memory: Memory = field(default_factory=Memory)


def _named_by_proxy(request: Request) -> str | None:
    header = request.app.state.site.user_header
    names = request.headers.getlist(header) if header else []
    # Headers are read as Latin-1, and a proxy sends a name as UTF-8.
    return names[0].encode("latin-1").decode(errors="replace").strip() or None if len(names) == 1 else None


def _render(request: Request, template: str, status: int, /, **context: object) -> Response:
    site: Site = request.app.state.site
    asked = {name: value for name, value in request.query_params.items() if name not in ("token", "page", "path")}
    text = _TEMPLATES.get_template(template).render(
        site=site,
        path=request.url.path,
        here=lambda **changes: url(request.url.path, **asked | changes),
        is_local=request.url.hostname in ("127.0.0.1", "localhost"),
        user=_named_by_proxy(request),
        typed_name=unquote(request.cookies.get(_NAME, "")) or arguments.who(None),
        notice=unquote(request.cookies.get(_NOTICE, "")),
        **{"view": None} | context,
    )
    response = HTMLResponse(text, status)
    if _NOTICE in request.cookies:
        response.delete_cookie(_NOTICE)
    return response


def refusal(request: Request, words: str, status: int, **context: object) -> Response:
    return _render(request, "refusal.html", status, words=words, **{"typed": {}, "back": None} | context)


def _status_of(error: Exception) -> int:
    return 400 if isinstance(error, WrongUsage) else 409 if isinstance(error, Conflict) else 422


@dataclass(frozen=True)
class Visit:
    request: Request
    view: Snapshot
    asked: Fields

    def show(self, template: str, **context: object) -> Response:
        return _render(self.request, template, 200, view=self.view, **context)

    def download(self, name: str, write: Callable[[Path], object]) -> Response:
        """`write` makes the file, in a folder that goes once it is sent."""
        remove = partial(shutil.rmtree, folder := tempfile.mkdtemp(prefix="settle-"), ignore_errors=True)
        try:
            write(path := Path(folder, name))
        except BaseException:
            remove()
            raise
        return FileResponse(path, filename=name, background=BackgroundTask(remove))


@dataclass(frozen=True)
class Post:
    request: Request
    workspace: Workspace
    form: FormData

    @property
    def fields(self) -> Fields:
        return Fields(self.form)

    @property
    def desk(self) -> Settle:
        return Settle(self.workspace.home)

    @property
    def who(self) -> str:
        return _named_by_proxy(self.request) or arguments.who(self.fields.text("by"))

    def done(self, notice: str, address: str) -> Response:
        response = RedirectResponse(address, 303)
        shown = notice if len(notice) <= _LONGEST_NOTICE else f"{notice[:_LONGEST_NOTICE]}…"
        response.set_cookie(_NOTICE, quote(shown), max_age=600, httponly=True)
        if name := self.fields.text("by"):
            response.set_cookie(_NAME, quote(name[:100]), max_age=365 * 86400, httponly=True)
        return response


def page(path: str, show: Callable[[Visit], Response], needs_files: bool = True) -> Route:
    def endpoint(request: Request) -> Response:
        site: Site = request.app.state.site
        try:
            with snapshot(open_existing(site.home), site.memory) as view:
                visit = Visit(request, view, Fields({**request.query_params, **request.path_params}))
                if needs_files and not view.has_files:
                    return visit.show("empty.html", loading=read_loading(view))
                return show(visit)
        except (SettleError, OSError) as error:
            return refusal(request, str(error), _status_of(error))

    return Route(path, endpoint, methods=["GET"])


def action(path: str, act: Callable[[Post], Response], most_bytes: int = _FORM_BYTES) -> Route:
    def answer(request: Request, form: FormData) -> Response:
        try:
            return act(Post(request, open_existing(request.app.state.site.home), form))
        except (SettleError, OSError) as error:
            typed = {name: value for name in ("reference", "amount", "note") if (value := form.get(name))}
            back = request.headers.get("referer", "").partition("//")[2].partition("/")[2].lstrip("/\\")
            return refusal(request, str(error), _status_of(error), typed=typed, back=f"/{back}")

    async def endpoint(request: Request) -> Response:
        if (header := request.app.state.site.user_header) and not _named_by_proxy(request):
            raise HTTPException(403, f"No user is named in the header {header}. Open the workbench through its proxy.")
        if not (length := request.headers.get("content-length")) or "transfer-encoding" in request.headers:
            raise HTTPException(411, "The request does not say how long it is.")
        if int(length) > most_bytes:
            limit = "1 GB for one upload. Send fewer or smaller files" if most_bytes > _FORM_BYTES else "a form"
            raise HTTPException(413, f"That is over the limit of {limit}.")
        async with request.form(max_files=MOST_FILES) as form:
            return await run_in_threadpool(answer, request, form)

    return Route(path, endpoint, methods=["POST"])
