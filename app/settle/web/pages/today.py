"""Today, and the words that the pages use."""

from datetime import timedelta

from starlette.responses import Response

from settle.api.month.words import abbreviations_in
from settle.api.views.files import read_loading
from settle.api.views.today import read_today
from settle.components.charts import daily_chart, days_between
from settle.web.visit import Visit, page, url
from settle_store.changes import Change, Line
from settle_store.clock import utc_now


def _address(change: Change, line: Line) -> str:
    if change.kind == "rejected":
        is_archived = not (line.id or "").startswith(("reports/", "models/"))
        return url("/files/lines", name=line.id) if is_archived else "/files"
    if change.kind == "late":
        return url("/files", month=line.month) + "#calendar"
    if line.id:
        return f"/cases/{line.id}" if line.id.startswith("C") else f"/watchlist#{line.id}"
    address = url("/statement", month=line.month, customer=line.customer_id, report=line.report)
    return address if change.kind == "new_days" else f"{address}#resettled"


def today(visit: Visit) -> Response:
    view, since, now = visit.view, visit.asked.day("since"), utc_now().date()
    found, chart = read_today(view, since), None
    if found.daily:
        days = days_between(found.daily[0].place, found.daily[-1].place)
        amounts = ((bar.place, view.names.title(bar.series), bar.amount) for bar in found.daily)
        chart = daily_chart("Net dollars by operating day", days, amounts)
    return visit.show(
        "today.html",
        today=found,
        loading=read_loading(view),
        chart=chart,
        since=since,
        periods={"Last run": None, "Since yesterday": now - timedelta(1), "Last 7 days": now - timedelta(7)},
        day_before=found.changes.since and found.changes.since.date() - timedelta(1),
        address_of=_address,
    )


def words(visit: Visit) -> Response:
    reports = visit.view.workspace.catalog.reports
    labels = (column.label for report in reports.values() for part in report.sections for column in part.columns)
    return visit.show("words.html", reports=reports, abbreviations=abbreviations_in(labels))


ROUTES = [page("/", today), page("/words", words, needs_files=False)]
