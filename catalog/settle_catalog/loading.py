"""The built-in report files, and putting reports together in a catalog."""

from collections.abc import Iterable, Iterator
from functools import cache

from settle_catalog.bills import BILL
from settle_catalog.files import read_file, read_report
from settle_catalog.files.links import with_links
from settle_catalog.files.mistakes import Mistake, Place
from settle_catalog.files.yaml_text import read_yaml
from settle_catalog.model import Catalog, Report
from settle_catalog.prices import PRICE_FILES
from settle_catalog.shipped import built_in_files

CORE_SECTIONS = frozenset(
    [
        *("amount_columns", "case_claims", "case_filings", "case_progress", "cause_links", "claim_progress"),
        *("claim_versions", "closed_days", "closed_entries", "closes", "decisions", "declared_rules"),
        *("ended_accounts", "files", "finding_dollars", "finding_payments", "findings", "gl_accounts", "holdings"),
        *("input_files", "invoices", "journal_settings", "landed_logs", "landed_readings", "landed_stamps"),
        *("line_items", "loss_factors", "own_records", "report_sections", "reports", "stale_days"),
        *("standing_rejections", "subaccount_line_items", "unchecked_cells", "unchecked_columns", "unclaimed"),
        *("unknown_columns", "unknown_dollars", "unreadable_files"),
        *("amount_inputs", "assets", "bill_lines", "price_days", "prices", "review_settings"),
        *("book_actions", "bookings", "closed_books", "closed_files", "closed_series", "invoice_map"),
        *("invoice_reports", "manual_entries", "offset_accounts", "undone_entries", "withdrawals"),
    ]
)
"""The names that would give a raw_, stg_ or fct_ table of settle's own."""

_READ_BY_MARTS = {
    "PJM_ARR_TARGET_CREDITS": (
        "pjm_arr_target_credits",
        {"arr_id": True, "arr_type": False, "zone": False}
        | dict.fromkeys(["arr_mw", "arr_ownership_share", "arr_target_credit"], True),
    )
}
"""The section and columns that hand-written marts read, and whether each is a number."""


@cache
def unlinked_built_ins() -> Catalog:
    reports = (read_report(text) for text in built_in_files().values())
    return Catalog({report.code: report for report in reports})


def linked(catalog: Catalog, texts: Iterable[str] = ()) -> tuple[Catalog, list[tuple[str, Mistake]]]:
    """An unlinked catalog with the links of the built-in files, and of the user's, which may replace some of those.

    Also gives each link's mistake with its line, after the code of the report whose file has it.
    """
    by_code = {read_report(text).code: text for text in (*built_in_files().values(), *texts)}
    catalog, mistakes = with_links(catalog, (read_file(text)[0] for text in by_code.values()))
    return catalog, [(code, read_yaml(by_code[code]).locate(mistake)) for code, mistake in mistakes]


@cache
def built_in_catalog() -> Catalog:
    return linked(unlinked_built_ins())[0]


def with_report(catalog: Catalog, text: str) -> tuple[Catalog, Report]:
    """The catalog with this file's report, in place of any of its code. Raises `Mistake`."""
    report = read_report(text)
    others = Catalog({code: other for code, other in catalog.reports.items() if code != report.code})
    for cause, place in _clashes(others, report):
        raise read_yaml(text).locate(Mistake(cause, place))
    return Catalog(dict(sorted({**others.reports, report.code: report}.items()))), report


def _clashes(others: Catalog, report: Report) -> Iterator[tuple[str, Place]]:
    if report.code in (BILL.code, *PRICE_FILES):
        yield f"settle has {report.code} for a bill or for prices. Choose another code.", ("code",)
    rule_names = set(others.rule_names)
    for section in report.sections:
        place = ("sections", section.name)
        if section.name in CORE_SECTIONS or section.name in others.sections:
            yield f'Another table is named for "{section.name}". Choose another name for the section.', place
        for rule in section.rules:
            if rule.name in rule_names:
                yield f'Another report has a rule named {rule.name}. Give the section a "rule_prefix".', place
    if report.code in _READ_BY_MARTS:
        name, columns = _READ_BY_MARTS[report.code]
        found = {column.name: column.kind.is_number for column in report.sections[0].columns}
        if report.sections[0].name != name or not columns.items() <= found.items():
            yield f"The ARR marts need the section {name}, with the columns {', '.join(columns)}.", ("sections",)
