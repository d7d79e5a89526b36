"""The page's charts."""

from collections import defaultdict
from datetime import date
from decimal import Decimal

from settle.api.month import Month, total
from settle.api.month.words import Names
from settle.components.charts import Chart, Series, daily_chart, days_between
from settle_store.changes import CAUSES


def daily_charts(month: Month, names: Names) -> list[Chart]:
    """One for each report. A report of a single monthly amount is left to the statement, if there are others."""
    reports: dict[str, list[tuple[date, str, Decimal]]] = defaultdict(list)
    for row in month["daily"]:
        reports[row["report"]].append((row["operating_date"], row["line_item"], row["amount"]))
    daily = [report for report, amounts in reports.items() if any(day.day != 1 for day, _, _ in amounts)]
    days = days_between(month.first_day, month.last_day)
    return [
        daily_chart(f"{names.title(report)} ({report})", days, reports[report])
        for report in sorted(daily or reports, reverse=True)
    ]


def causes_chart(month: Month) -> Chart:
    amounts = [float(total(month["causes"], cause)) for cause in CAUSES]
    labels = [words.split()[-1].capitalize() for words in CAUSES.values()]
    return Chart("Resettlements by cause", labels, [Series("Change", amounts, 1)])
