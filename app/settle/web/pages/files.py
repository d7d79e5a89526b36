"""Files: uploading, loading, rejections, the calendar, and one file's lines."""

import shutil
from datetime import datetime, timedelta
from pathlib import PurePosixPath

from starlette.datastructures import UploadFile
from starlette.responses import PlainTextResponse, Response

from settle.api import uploads
from settle.api.errors import WrongUsage
from settle.api.forgetting import forget_at_next_run
from settle.api.month.attention import missing_in_words
from settle.api.month.words import Names
from settle.api.views.files import STATUSES, find_file, list_files, read_excerpt, read_loading
from settle.web.visit import MOST_FILES, Post, Visit, action, page
from settle_ingest.reading.limits import MAX_BYTES
from settle_store.clock import month_after
from settle_store.errors import SettleError, counted

_FORM_AROUND_THE_FILES = 2_000_000
_KINDS = {
    "reports": "Reports, bills or prices from the grid operator",
    "own_records": "Our own records",
    "invoices": "Invoices",
    "gl_accounts": "The chart of accounts",
    "entries": "Entries made by hand",
    "assets": "Assets and their locations",
    "loss_factors": "Loss factors",
    "invoice_lines": "The map of invoice lines",
}
_COLUMNS = {
    "own_records": "report, from_date, to_date, entity_id, column, value",
    "invoices": "invoice_id, invoice_date, customer_id, line, from_date, to_date, amount_due",
    "gl_accounts": "report, line_item, account",
    "entries": "date, customer_id, account, debit, credit, description",
    "assets": "asset_id, location_id",
    "loss_factors": "from_date, to_date, loss_factor",
    "invoice_lines": "line, report, line_item",
}


def files(visit: Visit) -> Response:
    view, asked = visit.view, visit.asked
    form = {"loading": read_loading(view), "kinds": _KINDS, "most_bytes": MAX_BYTES, "most_files": MOST_FILES}
    if not view.is_built:
        return visit.show("files.html", found=None, columns=_COLUMNS, **form)
    status, text = asked.choice("status", STATUSES), asked.text("q")
    month = view.month(asked.month() or view.last_month)
    return visit.show(
        "files.html",
        found=list_files(view, status, text, asked.page),
        columns=_COLUMNS,
        status=status,
        statuses=STATUSES,
        text=text,
        month=month,
        names=Names(month),
        neighbours=((month.first_day - timedelta(1)).replace(day=1), month_after(month.first_day)),
        missing=missing_in_words(month, Names(month)),
        **form,
    )


def progress(visit: Visit) -> Response:
    """A page that is waiting asks for this, and shows itself again when it differs."""
    return PlainTextResponse(read_loading(visit.view).stamp)


def lines(visit: Visit) -> Response:
    asked = visit.asked
    found = read_excerpt(visit.view, asked.needed("name"), asked.text("sha"), asked.number("line", most_digits=9))
    return visit.show("file.html", excerpt=found)


def original(visit: Visit) -> Response:
    file, path, input_name = find_file(visit.view, visit.asked.needed("name"), visit.asked.text("sha"))
    if not path:
        raise SettleError("settle has no copy of that file.")
    name = PurePosixPath(input_name or file.file_name.removesuffix(f"/{file.member}")).name
    response = visit.download(name, lambda copy: shutil.copyfile(path, copy))
    # It is a user's file, which a browser must never take for a page of ours.
    response.headers["Content-Type"] = "application/octet-stream"
    return response


def _times(post: Post, count: int) -> list[datetime | None]:
    """A browser sends no file's time, so the page's script adds them, in milliseconds."""
    given = str(post.form.get("modified", "")).split()
    if len(given) != count or not all(text.isascii() and text.isdigit() and len(text) <= 13 for text in given):
        return [None] * count
    return [datetime(1970, 1, 1) + timedelta(milliseconds=int(text)) for text in given]


def upload(post: Post) -> Response:
    kind, replace = post.fields.choice("kind", uploads.KINDS) or uploads.REPORTS, bool(post.fields.text("replace"))
    if not (sent := [file for file in post.form.getlist("files") if isinstance(file, UploadFile) and file.filename]):
        raise WrongUsage("Choose a file first.")
    if sent[1:] and uploads.KINDS[kind].endswith("."):
        raise WrongUsage(f"{_KINDS[kind]} is one file. Choose only one.")
    if replace and len({file.filename for file in sent}) < len(sent):
        raise WrongUsage("Two of those files have one name, and would replace each other. Rename one.")
    outcomes, refusals = [], []
    for file, time in zip(sent, _times(post, len(sent)), strict=True):
        try:
            outcomes.append(uploads.upload(post.workspace, kind, file.filename or "", file.file, time, replace).outcome)
        except SettleError as error:
            refusals.append(str(error))
    words = {"added": "Added {}.", "replaced": "Replaced {}.", "unchanged": "Had {} already."}
    done = [form.format(counted(count, "file")) for name, form in words.items() if (count := outcomes.count(name))]
    if refusals:
        raise SettleError("\n".join([*done, f"Refused {counted(len(refusals), 'file')}.", *refusals]))
    return post.done(" ".join(done), "/files")


def forget(post: Post) -> Response:
    fields, undo = post.fields, bool(post.fields.text("undo"))
    name = fields.needed("name")
    forget_at_next_run(post.workspace, name, fields.text("sha"), undo, post.who, fields.text("note"))
    return post.done(
        f"{'Letting in again' if undo else 'Forgetting'} {name}. The figures follow in a moment.", "/files"
    )


def remove(post: Post) -> Response:
    uploads.remove_input(post.workspace, name := post.fields.needed("name"), post.fields.needed("seen"))
    return post.done(f"Removed {name}. A copy is kept in the workspace's archive/replaced folder.", "/files")


ROUTES = [
    page("/files", files, needs_files=False),
    page("/files/progress", progress, needs_files=False),
    page("/files/lines", lines, needs_files=False),
    page("/files/original", original, needs_files=False),
    action("/files/upload", upload, MAX_BYTES + _FORM_AROUND_THE_FILES),
    action("/files/forget", forget),
    action("/files/remove", remove),
]
