"""Settings and decisions as tables, so that a change to them needs no new parse of the dbt project."""

from dataclasses import asdict
from datetime import date

import polars as pl

from settle_ingest import raw_tables
from settle_ingest.tables.frames import frame_of
from settle_ingest.workspace import Workspace
from settle_ingest.workspace.decisions import read_decisions


def setting_tables(workspace: Workspace, today: date) -> dict[str, pl.DataFrame]:
    settings = workspace.settings
    lags = {"daily": settings.daily_report_lag_days, "monthly": settings.monthly_report_lag_days}
    windows = {"ISONE": settings.isone_dispute_months, "PJM": settings.pjm_dispute_months}
    reports = [
        {
            "report": report.code,
            "iso": report.iso,
            "cadence": report.cadence,
            "versions_by_day": report.versions_by_day,
            "last_date": report.last_date,
            "lag_days": settings.lag_days_by_report.get(report.code, lags.get(report.cadence, 0)),
            "dispute_months": windows[report.iso],
            "today": today,
            "basis": report.basis,
            "is_strict": report.is_strict,
            "has_line_items": report.has_line_items,
        }
        for report in workspace.catalog.reports.values()
    ]
    tables = (
        (raw_tables.REPORT_SETTINGS, reports),
        (raw_tables.ENDED_ACCOUNTS, [asdict(account) for account in settings.ended_accounts]),
        (raw_tables.DECISIONS, read_decisions(workspace)),
    )
    return {table.name: frame_of(table.columns, records) for table, records in tables}
