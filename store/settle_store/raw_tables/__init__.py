"""The tables that ingest hands to dbt, besides the reports' own. Their dbt sources are made from these."""

from settle_catalog.model import Catalog
from settle_catalog.rule_list import RULES
from settle_catalog.tables import RawTable, section_table
from settle_store.raw_tables.archive import (
    ANY_NUMBER,
    FILES,
    HOLDINGS,
    PRICE_DAYS,
    PRICES,
    REJECTIONS,
    UNCHECKED_CELLS,
    UNCHECKED_COLUMNS,
    UNKNOWN_COLUMNS,
    UNKNOWN_DOLLARS,
    UNREADABLE_FILES,
)
from settle_store.raw_tables.inputs import (
    ASSETS,
    GL_ACCOUNTS,
    INPUT_FILES,
    INPUT_PLACES,
    INVOICES,
    LOSS_FACTORS,
    OF_A_RECORD,
    OWN_RECORDS,
    RECORDED_NUMBER,
)
from settle_store.raw_tables.logs import (
    CASE_CLAIMS,
    CASE_FILINGS,
    CASE_PROGRESS,
    CLOSED_DAYS,
    CLOSED_ENTRIES,
    CLOSES,
    DECISIONS,
    LOGS,
)
from settle_store.raw_tables.progress import READINGS, STALE_DAYS, STAMPS
from settle_store.raw_tables.settings import (
    AMOUNT_COLUMNS,
    AMOUNT_INPUTS,
    CAUSE_LINKS,
    ENDED_ACCOUNTS,
    JOURNAL_SETTINGS,
    REPORT_SECTIONS,
    REPORT_SETTINGS,
    REVIEW_SETTINGS,
)

__all__ = [
    "AMOUNT_COLUMNS",
    "AMOUNT_INPUTS",
    "ANY_NUMBER",
    "ASSETS",
    "CASE_CLAIMS",
    "CASE_FILINGS",
    "CASE_PROGRESS",
    "CAUSE_LINKS",
    "CLOSED_DAYS",
    "CLOSED_ENTRIES",
    "CLOSES",
    "CORE_TABLES",
    "DECISIONS",
    "ENDED_ACCOUNTS",
    "FILES",
    "GL_ACCOUNTS",
    "HOLDINGS",
    "INPUT_FILES",
    "INPUT_PLACES",
    "INVOICES",
    "JOURNAL_SETTINGS",
    "LOGS",
    "LOSS_FACTORS",
    "OF_A_RECORD",
    "OWN_RECORDS",
    "PRICES",
    "PRICE_DAYS",
    "READINGS",
    "RECORDED_NUMBER",
    "REJECTIONS",
    "REPORT_SECTIONS",
    "REPORT_SETTINGS",
    "REVIEW_SETTINGS",
    "STALE_DAYS",
    "STAMPS",
    "UNCHECKED_CELLS",
    "UNCHECKED_COLUMNS",
    "UNKNOWN_COLUMNS",
    "UNKNOWN_DOLLARS",
    "UNREADABLE_FILES",
    "all_tables",
]

CORE_TABLES = {
    table.name: table
    for table in (
        UNKNOWN_COLUMNS,
        UNKNOWN_DOLLARS,
        UNCHECKED_COLUMNS,
        UNCHECKED_CELLS,
        PRICES,
        PRICE_DAYS,
        HOLDINGS,
        REJECTIONS,
        READINGS,
        UNREADABLE_FILES,
        OWN_RECORDS,
        INVOICES,
        LOSS_FACTORS,
        GL_ACCOUNTS,
        ASSETS,
        INPUT_FILES,
        DECISIONS,
        CASE_FILINGS,
        CASE_CLAIMS,
        CASE_PROGRESS,
        CLOSES,
        CLOSED_ENTRIES,
        CLOSED_DAYS,
        LOGS,
        JOURNAL_SETTINGS,
        CAUSE_LINKS,
        AMOUNT_COLUMNS,
        AMOUNT_INPUTS,
        REVIEW_SETTINGS,
        REPORT_SETTINGS,
        REPORT_SECTIONS,
        RULES,
        ENDED_ACCOUNTS,
        STALE_DAYS,
        STAMPS,
        FILES,
    )
}


def all_tables(catalog: Catalog) -> dict[str, RawTable]:
    sections = (section_table(report, section) for report in catalog.reports.values() for section in report.sections)
    return {table.name: table for table in sections} | CORE_TABLES
