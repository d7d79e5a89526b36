"""Settings as tables, so that a change to them needs no new parse of the dbt project."""

from dataclasses import asdict
from datetime import date
from typing import Any

import polars as pl

from settle_catalog.flow import links_of, reach_of
from settle_catalog.tables import RawTable
from settle_ingest import raw_tables
from settle_ingest.tables.frames import frame_of
from settle_ingest.workspace import Workspace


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
    links = [
        {
            "cause_section": link.cause.section,
            "cause_column": link.cause.label,
            "effect_section": link.effect.section,
            "effect_column": link.effect.label,
            "effect_kind": link.effect_kind,
            "reach": reach_of(report, link),
            "must_match": link.must_match,
            "preference": preference,
        }
        for report in workspace.catalog.reports.values()
        for preference, link in enumerate(links_of(report), 1)
    ]
    tables: dict[RawTable, list[dict[str, Any]]] = {
        raw_tables.REPORT_SETTINGS: reports,
        raw_tables.CAUSE_LINKS: links,
        raw_tables.ENDED_ACCOUNTS: [asdict(account) for account in settings.ended_accounts],
        raw_tables.JOURNAL_SETTINGS: [
            {"offset_account": settings.offset_account, "suspense_account": settings.suspense_account}
        ],
    }
    return {table.name: frame_of(table.columns, records) for table, records in tables.items()}
