"""The watchlist."""

from starlette.responses import Response

from settle.api.views.watchlist import WatchedDay, read_watchlist
from settle.api.watchlist import WatchEntry
from settle.components.charts import Chart, Series, day_label, days_between
from settle.web.visit import Post, Visit, action, page


def _chart(entry: WatchEntry, found: list[WatchedDay]) -> Chart | None:
    """Load is negative in the reports, and is drawn upwards."""
    if not found:
        return None
    days, by_day = (
        days_between(found[0].operating_date, found[-1].operating_date),
        {at.operating_date: at for at in found},
    )
    sign = -1 if sum(day.quantity + day.first_quantity for day in found) < 0 else 1
    within = [entry.from_date <= day <= entry.to_date for day in days]

    def values(name: str) -> list[float | None]:
        return [sign * float(getattr(by_day[day], name)) if day in by_day else None for day in days]

    if entry.kind == "resettled":
        against = Series("As first reported", values("first_quantity"), 3, is_dashed=True)
    else:
        usual = (
            sign * float(entry.usual_quantity) / max(sum(entry.from_date <= day <= entry.to_date for day in by_day), 1)
        )
        against = Series("Usual, on average", [usual if is_within else None for is_within in within], 3, is_dashed=True)
    series = [Series("As reported now", values("quantity"), 0), against]
    shaded = range(within.index(True), within.index(True) + sum(within)) if any(within) else None
    return Chart(f"{entry.column_name}, in MWh a day", list(map(day_label, days)), series, "lines", False, shaded)


def listing(visit: Visit) -> Response:
    with_all = bool(visit.asked.text("all"))
    entries, days = read_watchlist(visit.view.reader, with_all, visit.asked.page)
    charts = {entry.watch_id: _chart(entry, days[entry.watch_id]) for entry in entries}
    return visit.show("watchlist.html", entries=entries, charts=charts, with_all=with_all)


def dismiss(post: Post) -> Response:
    fields, undo = post.fields, bool(post.fields.text("undo"))
    name, seen = post.request.path_params["id"], fields.needed("seen")
    (entry,) = post.desk.dismiss(name, undo=undo, note=fields.text("note"), by=post.who, if_unchanged=seen)
    words = "is on the watchlist again." if undo else "is dismissed. It comes back if its daily size more than doubles."
    return post.done(f"{entry.watch_id} {words}", "/watchlist")


ROUTES = [page("/watchlist", listing), action("/watchlist/{id}/dismiss", dismiss)]
