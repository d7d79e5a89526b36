"""The likely cause of an invoice line that does not tie: days of its period for which no report is loaded."""

from collections import defaultdict
from datetime import date, timedelta
from functools import cached_property

from settle.api.month import Month
from settle.api.month.words import day_in_words
from settle_store.errors import some_of
from settle_store.workspace.stored_rows import Row

_LONGEST_PERIOD_DAYS = 400


class InvoiceCauses:
    def __init__(self, month: Month) -> None:
        self._month = month

    @cached_property
    def _calendars(self) -> dict[tuple[str, int], dict[date, Row]]:
        found: dict[tuple[str, int], dict[date, Row]] = defaultdict(dict)
        for day in self._month["billed_series"]:
            found[day["report"], day["customer_id"]][day["settlement_date"]] = day
        return found

    def of(self, line: Row) -> str | None:
        if line["status"] != "differs" or not (calendar := self._calendars[line["report"], line["customer_id"]]):
            return None
        first, last = min(calendar), min(line["to_date"], line["invoice_date"])
        is_monthly = calendar[first]["cadence"] == "monthly"
        length = min((last - line["from_date"]).days + 1, _LONGEST_PERIOD_DAYS)
        days = (line["from_date"] + timedelta(offset) for offset in range(length))
        # The calendar begins with a series' first report.
        absent = [
            f"{day:%B %Y}" if is_monthly else f"{day_in_words(day)} {day.year}"
            for day in days
            if (calendar[day]["status"] in ("missing", "not_due") if day in calendar else day < first)
            and not (is_monthly and day.day > 1)
        ]
        if not absent:
            return None
        subject = "report of {} is" if len(absent) == 1 else "reports of {} are"
        return f"Likely cause: the {subject.format(some_of(absent))} missing."
