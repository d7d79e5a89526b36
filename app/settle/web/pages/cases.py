"""Cases: the list, one case or finding, its pack, and the decisions on it."""

from starlette.responses import RedirectResponse, Response

from settle.api import cases
from settle.api.cases import Case
from settle.api.explain import ExplainedCase
from settle.api.findings import STATUSES
from settle.api.month.words import money, unit_of
from settle.api.records import cells_of, columns_of
from settle.api.views.cases import ORDERS, CaseFilter, CaseView, list_cases, read_case
from settle.components.charts import Chart, Series, day_label
from settle.documents.dispute.evidence import Evidence
from settle.web.tables import download_rows
from settle.web.visit import Post, Visit, action, page
from settle_store.errors import counted
from settle_store.workspace.filings import STATUSES as DECISIONS

_MOST_BARS = 12
_MOST_CAUTIONS = 20


def listing(visit: Visit) -> Response:
    asked = visit.asked
    status, order = asked.choice("status", (*STATUSES, "all")) or "open", asked.choice("order", ORDERS) or "amount"
    chosen = CaseFilter(
        None if status == "all" else status, asked.customer, asked.exact("report"), asked.text("q"), order
    )
    if asked.text("download"):
        rows = map(cells_of, list_cases(visit.view.reader, chosen, None).cases)
        return download_rows(visit, "cases", columns_of(Case), rows)
    found = list_cases(visit.view.reader, chosen, asked.page)
    return visit.show(
        "cases.html", found=found, chosen=chosen, status=status, statuses=(*STATUSES, "all"), orders=ORDERS
    )


def _chart(visit: Visit, found: CaseView) -> Chart | None:
    if not (found.figures and found.explained.example):
        return None
    example, figures = found.explained.example.finding, found.figures
    unit = unit_of(visit.view.workspace.catalog.reports.get(example.report), example.column_name or "")
    is_averaged = any(figure.findings > 1 for figure in figures)
    title = [example.column_name, example.entity_name, unit and f"in {unit}", is_averaged and "the findings' average"]
    labels = [day_label(at.operating_date) + (f", hour {at.hour_ending}" if at.hour_ending else "") for at in figures]
    series = [
        Series("The grid operator's figure", [figure.reported for figure in figures], 4),
        Series("Our figure", [figure.expected for figure in figures], 0, is_dashed=True),
    ]
    words = ", ".join(part for part in title if isinstance(part, str) and part)
    return Chart(words, labels, series, "lines" if len(figures) > _MOST_BARS else "beside", unit == "dollars")


def case(visit: Visit) -> Response:
    found = read_case(visit.view, visit.asked.needed("id"), visit.asked.page)
    return visit.show("case.html", found=found, case=found.explained.case, chart=_chart(visit, found))


def finding(visit: Visit) -> Response:
    if isinstance(found := visit.view.explain(visit.asked.needed("id")), ExplainedCase):
        return RedirectResponse(f"/cases/{found.case.case_id}")
    return visit.show("finding.html", explained=found)


def _packed(visit: Visit) -> list[Case]:
    """The case, and those that the address adds to its pack."""
    ids = [visit.asked.needed("id"), *(visit.asked.text("with") or "").split()]
    return list(dict.fromkeys(cases.by_id(visit.view.reader, given) for given in ids))


def pack(visit: Visit) -> Response:
    """What would weaken the dispute is shown before the download."""
    first, *others = _packed(visit)
    added = [case.case_id for case in others]
    evidence = Evidence(visit.view.reader, [first.case_id, *added])
    return visit.show("pack.html", case=first, added=added, evidence=evidence, most=_MOST_CAUTIONS)


def pack_file(visit: Visit) -> Response:
    ids = [case.case_id for case in _packed(visit)]
    return visit.download(f"dispute-{ids[0]}.zip", lambda path: visit.view.dispute(*ids, out=path))


def decide(post: Post) -> Response:
    fields = post.fields
    status = fields.choice("status", DECISIONS) or fields.needed("status")
    done = post.desk.mark(
        case_id := post.request.path_params["id"],
        status=status,
        reference=fields.text("reference"),
        amount=fields.text("amount"),
        note=fields.text("note"),
        by=post.who,
        if_unchanged=fields.needed("seen"),
    )
    notice = f"Marked {counted(done.finding_count, 'finding')} {status}."
    if filed := next((filing.case for filing in done.filings if filing.case and status == "disputed"), None):
        notice = f"Filed, with a claim of {money(filed.claimed)}. settle sends nothing, so send the pack yourself."
    return post.done(notice, f"/cases/{case_id}")


ROUTES = [
    page("/cases", listing),
    page("/cases/{id}", case),
    page("/cases/{id}/pack", pack),
    page("/cases/{id}/pack.zip", pack_file),
    page("/findings/{id}", finding),
    action("/cases/{id}/decide", decide),
]
