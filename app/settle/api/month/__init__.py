"""What the marts hold of one month. The page and the workbook both read it from here."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from functools import cached_property

from settle.api import findings
from settle.api.books.closes import Close, closes_by_customer, completing_close
from settle.api.books.left_out import left_out_of_totals
from settle.api.cases import Case
from settle.api.coverage import INVOICED_BETWEEN, Coverage, of_customer, unchecked
from settle.api.findings import Finding
from settle.api.month.shared_files import SharedFiles
from settle.api.records import all_as, each_as
from settle.api.watchlist import WatchEntry
from settle_catalog.model import Catalog
from settle_store.changes import CAUSES
from settle_store.clock import last_of_month
from settle_store.engines.interface import Reader, Result
from settle_store.lists import CASE_ORDER, COVERAGE, MISSING_RANGES, WATCHLIST
from settle_store.omissions import Caution
from settle_store.open_items import read_open_items
from settle_store.workspace.stored_rows import Row

_BILLED = f"{INVOICED_BETWEEN} and :customer"
_LARGEST_FIRST = """
    findings.is_latest desc, coalesce(abs(findings.payment_impact), 0) desc,
    coalesce(abs(findings.dollar_impact), -1) desc, findings.operating_date,
    findings.file_name, findings.source_line, findings.column_name, findings.rule"""
_FINDINGS = f"{findings.SELECT} where findings.operating_date between ? and ? and :customer"
_IS_OPEN = "is_latest and status = 'open'"
_OF_THE_MONTH = "from mart_discrepancies where operating_date between ? and ? and :customer"
MOST_FINDINGS = 60_000
"""On the page. The workbook has all."""
_QUERIES = {
    "statement": """
        select customer_id, report, line_item, amount from mart_monthly_statement
        where month between ? and ? and :customer order by report, customer_id, line_item""",
    "findings": f"{_FINDINGS} and findings.is_latest order by {_LARGEST_FIRST}",
    "superseded_findings": f"{_FINDINGS} and not findings.is_latest order by {_LARGEST_FIRST}",
    "first_findings": f"""
        select * from (
            {_FINDINGS} order by not ({_IS_OPEN}), not (is_latest and status = 'disputed'), {_LARGEST_FIRST}
            limit :most
        ) as findings order by {_LARGEST_FIRST}""",
    "finding_totals": f"""
        select case when is_latest then status end as status, count(*) as findings,
            sum(payment_impact) as payment_impact, sum(dollar_impact) as dollar_impact,
            sum(open_amount) as open_amount, min(estimated_dispute_deadline) as first_deadline
        {_OF_THE_MONTH} group by 1""",
    "daily": """
        select operating_date, customer_id, report, line_item, amount, file_name from mart_daily_amounts
        where is_latest and operating_date between ? and ? and :customer
        order by operating_date, report, customer_id, line_item""",
    "resettlements": f"""
        select operating_date, hour_ending, customer_id, report, line_item, entity_id, entity_name, subaccount_id,
            valid_from as issued_at, previous_amount, amount, change, {", ".join(CAUSES)}, file_name, source_line,
            cause
        from mart_resettlements where operating_date between ? and ? and :customer
        order by operating_date, report, customer_id, valid_from, hour_ending, line_item, entity_id""",
    "causes": f"""
        select report, count(*) as line_items, sum(change) as change, {", ".join(f"sum({c}) as {c}" for c in CAUSES)}
        from mart_resettlements where operating_date between ? and ? and :customer group by report order by report""",
    "changed_readings": """
        select * from (
            select cause, customer_id, operating_date, hour_ending, sum(change) as change from mart_resettlements
            where cause is not null and operating_date between ? and ? and :customer
            group by cause, customer_id, operating_date, hour_ending
        ) as readings
        order by abs(change) desc, operating_date, hour_ending, cause, customer_id""",
    "calendar": """
        select report, customer_id, settlement_date, status, versions, due_date, cadence
        from mart_report_calendar
        where settlement_date between ? and ? and :customer order by report, customer_id, settlement_date""",
    "invoices": f"""
        select invoice_id, invoice_date, customer_id, report, line_item, from_date, to_date, label, line_number, note,
            invoiced, reported,
            difference, status, line, not_covered
        from mart_invoice_tieout where {_BILLED}
        order by invoice_date, invoice_id, source_line""",
    "checks": """
        select results.report, rules.kind, results.rule, cast(sum(passed) as bigint) as passed,
            cast(sum(failed) as bigint) as failed, cast(sum(not_checkable) as bigint) as not_checkable
        from mart_daily_rule_results as results inner join dim_rules as rules on results.rule = rules.rule
        where is_latest and settlement_date between ? and ? and :customer group by 1, 2, 3 order by 1, 2, 3""",
    "rejections": """
        select file_name, reason, file_id is not null as is_archived from dim_files
        where needs_attention and status = 'rejected' and coalesce(settlement_date between ? and ?, true)
            and :customer
        union all select file_name, reason, false from dim_inputs where status = 'rejected' and :everyone
        order by file_name""",
    "rejections_of_unknown_customer": """
        select file_name from dim_files
        where needs_attention and status = 'rejected' and coalesce(settlement_date between ? and ?, true)
            and customer_id is null
        union all select file_name from dim_inputs where status = 'rejected'""",
    "misfits": """
        select file_name, reason, true as is_archived from dim_files
        where needs_attention and status = 'unchecked' and settlement_date between ? and ? and :customer
        order by file_name""",
    "billed_series": f"""
        select report, customer_id, settlement_date, status, cadence
        from mart_report_calendar
        where report in (select report from mart_invoice_tieout where {_BILLED} and status = 'differs')""",
    "customer_names": """
        select customer_name, count(*) as files from dim_files
        where file_id in (
            select file_id from dim_versions where is_latest and last_date >= ? and settlement_date <= ? and :customer
        )
        group by customer_name""",
    "customers": """
        select customer_id, customer_name from dim_files
        where status in ('loaded', 'unchecked') and customer_name is not null
        qualify row_number() over (
            partition by customer_id order by settlement_date between ? and ? desc, settlement_date desc, file_id desc
        ) = 1""",
    "missing_ranges": MISSING_RANGES.format("settlement_date between ? and ? and :customer"),
    "cases": f"select * from mart_cases where to_date >= ? and from_date <= ? and :customer {CASE_ORDER}",
    "watchlist": WATCHLIST.format("to_date >= ? and from_date <= ? and :customer"),
    "open_by_case": f"select case_id, sum(open_amount) as amount {_OF_THE_MONTH} and {_IS_OPEN} group by case_id",
    "disputed_case_ids": f"select distinct case_id {_OF_THE_MONTH} and is_latest and status = 'disputed'",
    "titles": """
        select report, max(title) as title from dim_files
        where title is not null and settlement_date between ? and ? and :customer group by report""",
    "coverage": COVERAGE.format("month between ? and ? and :customer"),
    "invoice_totals": f"""
        select invoice_id, invoice_date, invoiced, tied, untied, not_covered from mart_invoices
        where invoice_id in (select invoice_id from mart_invoice_tieout where {_BILLED})
            and invoice_id not in (select invoice_id from mart_invoice_tieout where not (:customer))
        order by invoice_date, invoice_id""",
    "booked": """
        select month, kind, sum(credit - debit) as amount from mart_journal
        where book_month between ? and ? and :customer and not is_offset group by month, kind""",
    "booked_later": """
        select book_month, kind, sum(credit - debit) as amount from mart_journal
        where month between ? and ? and :customer and book_month > month and kind in ('actual', 'adjustment')
            and not is_offset
        group by book_month, kind order by book_month, kind""",
    "left_out_of_books": """
        select coalesce(sum(reported_not_booked), 0) as amount from mart_reconciliation
        where book_month between ? and ? and :customer""",
    "unbilled": """
        select customer_id, report, operating_date, amount - passed_over as amount from mart_unbilled
        where amount <> passed_over and operating_date between ? and ? and :customer""",
    "suggestions": f"select report, suggested_report from mart_invoice_tieout where {_BILLED}",
}


@dataclass
class Month:
    """With a `customer`, it holds nothing of another customer's, and nothing whose customer is unknown."""

    reader: Reader
    catalog: Catalog
    first_day: date
    customer: int | None = None

    def __post_init__(self) -> None:
        self._records: dict[str, list[Row]] = {}

    @property
    def last_day(self) -> date:
        return last_of_month(self.first_day)

    def _asked(self, sql: str) -> tuple[str, date, date]:
        sql = sql.replace(":customer", of_customer(self.customer)).replace(":most", str(MOST_FINDINGS))
        return sql.replace(":everyone", str(self.customer is None)), self.first_day, self.last_day

    @cached_property
    def _shared_files(self) -> SharedFiles | None:
        return None if self.customer is None else SharedFiles(self.reader, self.customer)

    def stream(self, name: str) -> Result:
        # Before the query, because a reader has one result open at a time.
        shared = self._shared_files
        result = self.reader.query(*self._asked(_QUERIES[name]))
        return shared.unnamed_in(result) if shared else result

    def __getitem__(self, name: str) -> list[Row]:
        if name not in self._records:
            self._records[name] = self.stream(name).records()
        return self._records[name]

    def findings(self, name: str) -> Iterator[Finding]:
        return each_as(Finding, self.stream(name))

    @cached_property
    def cases(self) -> tuple[Case, ...]:
        return all_as(Case, self.stream("cases"))

    @cached_property
    def watchlist(self) -> tuple[WatchEntry, ...]:
        return all_as(WatchEntry, self.stream("watchlist"))

    @cached_property
    def coverage(self) -> list[Coverage]:
        return [Coverage(**row) for row in self["coverage"]]

    @cached_property
    def _titles(self) -> dict[str, str]:
        printed = {row["report"]: row["title"] for row in self["titles"]}
        return printed | {code: report.title for code, report in self.catalog.reports.items()}

    def title_of(self, report: str) -> str:
        return self._titles.get(report, report).removesuffix(" Report")

    def title_and_code(self, report: str) -> str:
        return ", ".join(dict.fromkeys((self.title_of(report), report)))

    @cached_property
    def close(self) -> Close | None:
        """None until every customer of the review has closed the month."""
        return completing_close(closes_by_customer(self.reader, self.first_day, self.customer))

    @cached_property
    def open_items(self) -> list[Caution]:
        return read_open_items(self.reader, self.first_day, self.last_day, of_customer(self.customer))

    @cached_property
    def omissions(self) -> list[Caution]:
        """The page and the workbook show each beside the net dollars, and under Needs attention."""
        found = left_out_of_totals(self.reader, self.first_day, self.last_day, self.customer)
        if shared := self._shared_files:
            found = [replace(omission, sentence=shared.reworded(omission.sentence)) for omission in found]
        return [*found, *unchecked(self.coverage, self.title_and_code)]

    @property
    def has_rejections_of_unknown_customer(self) -> bool:
        """Whether files that may be this customer's were left out of `rejections`."""
        return self.customer is not None and bool(self["rejections_of_unknown_customer"])

    @property
    def net_dollars(self) -> Decimal:
        return total(self["statement"], "amount")

    def standing(self, status: str) -> Row:
        """How many `findings` have this status, with the sums of their dollars and their `first_deadline`."""
        none = {"findings": 0, "payment_impact": None, "dollar_impact": None, "open_amount": None}
        return next((row for row in self["finding_totals"] if row["status"] == status), none)

    @cached_property
    def open_by_case(self) -> dict[str, Decimal]:
        """The dollars of this month's open findings."""
        return {row["case_id"]: row["amount"] or Decimal(0) for row in self["open_by_case"]}

    def open_dollars_of(self, case_ids: Iterable[str]) -> Decimal:
        return sum((self.open_by_case.get(name, Decimal(0)) for name in case_ids), Decimal(0))

    @property
    def open_cases(self) -> list[Case]:
        return [case for case in self.cases if case.case_id in self.open_by_case]

    @property
    def disputes(self) -> list[Case]:
        """The cases that wait for the ISO, even if their findings are gone."""
        names = {row["case_id"] for row in self["disputed_case_ids"]}
        return [case for case in self.cases if case.case_id in names or (case.status == "disputed" and case.filed_at)]

    @property
    def missing(self) -> list[Row]:
        return [day for day in self["calendar"] if day["status"] == "missing"]

    @property
    def untied(self) -> list[Row]:
        return [line for line in self["invoices"] if line["status"] in ("differs", "no_reports")]

    @property
    def uncovered(self) -> list[Row]:
        return [line for line in self["invoices"] if line["status"] == "not_covered"]


def total(records: list[Row], column: str) -> Decimal:
    return sum((Decimal(record[column] or 0) for record in records), Decimal(0))
