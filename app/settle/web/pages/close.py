"""Closing a month, and its downloads."""

from datetime import date

from starlette.responses import Response

from settle.api import arguments
from settle.api.books.journal import KINDS
from settle.api.desk import BOOKED_AS, JOURNAL_FORMATS
from settle.api.month.words import money
from settle.api.views.closing import month_to_close, read_month_to_close
from settle.documents.journal import standing_of
from settle.web.fields import Fields
from settle.web.visit import Post, Visit, action, page, url
from settle_store.clock import month_after, utc_now

_MOST_ENTRIES = 300


def _month(fields: Fields, name: str = "month") -> date:
    return arguments.month(fields.needed(name), name)


def _named(kind: str, fields: Fields) -> str:
    return f"{kind}-{_month(fields):%Y-%m}" + ("" if fields.customer is None else f"-{fields.customer}")


def closing(visit: Visit) -> Response:
    view, customer = visit.view, visit.asked.customer
    month = visit.asked.month() or month_to_close(view, customer)
    found = read_month_to_close(view, month, customer)
    months = {*view.months, month, utc_now().date().replace(day=1), *(close.month for close in found.closes)}
    return visit.show(
        "close.html",
        found=found,
        month=month,
        months=sorted({*months, *(month_after(close.month) for close in found.closes)}),
        customer=customer,
        standing=standing_of(found.journal),
        kinds=KINDS,
        most=_MOST_ENTRIES,
    )


def journal(visit: Visit) -> Response:
    asked = visit.asked
    form = asked.choice("format", JOURNAL_FORMATS) or "xlsx"
    name = _named("quickbooks" if form == "quickbooks" else "journal", asked) + JOURNAL_FORMATS[form][0]
    return visit.download(
        name, lambda out: visit.view.journal(_month(asked), customer=asked.customer, out=out, format=form)
    )


def pack(visit: Visit) -> Response:
    asked, number = visit.asked, visit.asked.number("close")
    month = None if number else _month(asked)
    name = f"{_named('close', asked)}.zip"
    return visit.download(name, lambda out: visit.view.pack(month, out=out, customer=asked.customer, close=number))


def review(visit: Visit) -> Response:
    asked = visit.asked
    name = f"{_named('review', asked)}.{asked.choice('format', ('html', 'xlsx')) or 'html'}"
    return visit.download(name, lambda out: visit.view.report(_month(asked), out=out, customer=asked.customer))


def _back(fields: Fields) -> str:
    return url("/close", month=_month(fields), customer=fields.customer)


def book(post: Post) -> Response:
    fields, back = post.fields, _back(post.fields)
    booked_as = fields.choice("as", (*BOOKED_AS, "undo"))
    done = post.desk.book(
        _month(fields, "held_month"),
        as_=None if booked_as == "undo" else booked_as,
        undo=booked_as == "undo",
        customer=fields.number("held_customer"),
        report=fields.needed("report"),
        note=fields.text("note"),
        by=post.who,
        if_unchanged=fields.needed("seen"),
    )
    words = {"opening": "Taken as already in your ledger.", "actual": "Booked in full.", None: "Held again."}
    return post.done(f"{words[done.booked_as]} The open journal changes by {money(done.change)}.", back)


def close(post: Post) -> Response:
    fields, month, undo = post.fields, _month(post.fields), bool(post.fields.text("undo"))
    (post.desk.undo_close if undo else post.desk.close)(
        month, customer=fields.customer, note=fields.text("note"), by=post.who, if_unchanged=fields.needed("seen")
    )
    closed = f"Closed the books through {month:%B %Y}. Later changes are booked in {month_after(month):%B %Y}."
    return post.done(f"Reopened {month:%B %Y}." if undo else closed, _back(fields))


ROUTES = [
    page("/close", closing),
    page("/close/journal", journal),
    page("/close/pack", pack),
    page("/close/review", review),
    action("/close/book", book),
    action("/close/decide", close),
]
