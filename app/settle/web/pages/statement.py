"""The statement, from a month down to a line, and two months or two versions compared."""

from datetime import timedelta

from starlette.responses import Response

from settle.api.books.comparison import ComparedLine
from settle.api.errors import WrongUsage
from settle.api.month.words import abbreviations_in
from settle.api.records import cells_of, columns_of
from settle.api.views.statement import NO_HOUR, Breakdown, LineItem, Place, read_breakdown
from settle.api.views.versions import ChangedRow, compare_versions
from settle.components.charts import Chart, Series, daily_chart, days_between
from settle.web.tables import download_rows
from settle.web.visit import Visit, page, url
from settle_store.clock import last_of_month

_LEVELS = {"report": "report", "item": "line_item", "day": "operating_date", "hour": "hour_ending"}
"""Each with its column."""


def _chart(visit: Visit, place: Place, found: Breakdown) -> Chart | None:
    if found.level == "hour" and found.parts:
        amounts = [float(part.amount) for part in found.parts]
        return Chart("By hour ending", [str(part.name) for part in found.parts], [Series(place.item or "", amounts, 0)])
    if not found.daily:
        return None
    name_of = visit.view.names.title if found.level == "report" else str
    bars = ((bar.place, name_of(bar.series), bar.amount) for bar in found.daily)
    return daily_chart("By operating day", days_between(place.month, last_of_month(place.month)), bars)


def _download(visit: Visit, place: Place) -> Response:
    found, name = read_breakdown(visit.view.reader, place, None), f"statement-{place.month:%Y-%m}"
    if found.lines is not None:
        return download_rows(visit, name, columns_of(LineItem), map(cells_of, found.lines), found.cautions)
    above = list(_LEVELS)[: list(_LEVELS).index(found.level)]
    lead = {"month": place.month, "customer_id": place.customer} | {_LEVELS[at]: getattr(place, at) for at in above}
    rows = ([*lead.values(), *cells_of(part)] for part in found.parts)
    return download_rows(visit, name, [*lead, _LEVELS[found.level], "amount"], rows, found.cautions)


def statement(visit: Visit) -> Response:
    view, asked = visit.view, visit.asked
    day = asked.day("day")
    month = day.replace(day=1) if day else asked.month() or view.last_month
    report = asked.exact("report")
    item = report and asked.exact("item")
    place = Place(
        month, asked.customer, report, item, day if item else None, asked.text("hour") if item and day else None
    )
    if asked.text("download"):
        return _download(visit, place)
    found = read_breakdown(view.reader, place, asked.page)
    return visit.show(
        "statement.html",
        place=place,
        found=found,
        chart=_chart(visit, place, found),
        no_hour=NO_HOUR,
        at=lambda **changes: url("/statement", **vars(place) | changes),
        abbreviations=abbreviations_in([place.item or "", *(str(part.name) for part in found.parts if place.report)]),
    )


def months(visit: Visit) -> Response:
    view, asked = visit.view, visit.asked
    second = asked.month() or view.last_month
    others = [month for month in view.months if month < second] or [
        month for month in view.months[::-1] if month > second
    ]
    first = asked.month("against") or (others[-1] if others else (second - timedelta(1)).replace(day=1))
    found = view.compare(first, second, customer=asked.customer)
    cautions = [caution for of_month in found.cautions.values() for caution in of_month]
    if asked.text("download"):
        columns = sorted(columns_of(ComparedLine), key=lambda name: name not in ("customer_id", "report", "line_item"))
        rows = ([getattr(line, name) for name in columns] for line in found.lines)
        return download_rows(visit, f"compare-{first:%Y-%m}-{second:%Y-%m}", columns, rows, cautions)
    return visit.show("months.html", found=found, cautions=cautions, customer=asked.customer)


def versions(visit: Visit) -> Response:
    asked, is_download = visit.asked, bool(visit.asked.text("download"))
    report, customer, day = asked.needed("report"), asked.customer, asked.day("day")
    if customer is None or day is None:
        raise WrongUsage("Choose a resettled day in the statement.")
    ids = asked.number("first"), asked.number("second")
    found = compare_versions(visit.view.reader, report, customer, day, ids, None if is_download else asked.page)
    if is_download:
        return download_rows(visit, f"versions-{day}", columns_of(ChangedRow), map(cells_of, found.rows))
    return visit.show("versions.html", found=found, report=report, customer=customer, day=day)


ROUTES = [page("/statement", statement), page("/statement/months", months), page("/statement/versions", versions)]
