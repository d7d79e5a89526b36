"""The raw tables that come from settle.toml and the report files."""

from settle_catalog.kinds import BOOLEAN, DATE, INTEGER, TEXT
from settle_catalog.model import Column
from settle_catalog.tables import RawTable
from settle_store.raw_tables.columns import CUSTOMER, REPORT

JOURNAL_SETTINGS = RawTable(
    "raw_journal_settings",
    "One row for the workspace, with the journal's two accounts that are settings.",
    (
        Column("offset_account", TEXT, "The other side of every entry."),
        Column("suspense_account", TEXT, "Where dollars go that the chart of accounts does not map."),
    ),
    "settings",
    is_appended=False,
)
CAUSE_LINKS = RawTable(
    "raw_cause_links",
    "One row for each cell of a report whose being wrong explains a finding on another.",
    (
        Column("cause_section", TEXT, "The wrong cell's section."),
        Column("cause_column", TEXT, "Its column."),
        Column("effect_section", TEXT, "The section of the finding that it explains."),
        Column("effect_column", TEXT, "That finding's column."),
        Column("effect_kind", TEXT, "formula or rollup."),
        Column("reach", TEXT, "What the two have in common: line, hour, day or file."),
        Column("must_match", BOOLEAN, "Whether the two only share an input, and so must be off alike."),
        Column("preference", INTEGER, "Where several cells explain a finding, the lowest counts."),
    ),
    "settings",
    is_appended=False,
)
AMOUNT_COLUMNS = RawTable(
    "raw_amount_columns",
    "One row for each column of a report that is a line item's amount.",
    (
        Column("section", TEXT, "The column's section."),
        Column("column_name", TEXT, "The column."),
        Column("line_item", TEXT, "The line item's name, or the column's where each row names its own."),
        Column("printed_sign", INTEGER, "-1 where the report prints a charge as positive, and otherwise 1."),
    ),
    "settings",
    is_appended=False,
)
REPORT_SETTINGS = RawTable(
    "raw_reports",
    "One row for each report, with the settings that apply to it.",
    (
        REPORT,
        Column("fingerprint", TEXT, "A hash of its report file's meaning, and of the rules that are switched off."),
        Column("iso", TEXT, "Its market."),
        Column("cadence", TEXT, "daily, monthly or none."),
        Column("versions_by_day", BOOLEAN, "Whether a file is a download of a range of days."),
        Column("last_date", DATE, "A retired report's last settlement date."),
        Column("lag_days", INTEGER, "Days after a period's end by which its report is due."),
        Column("dispute_months", INTEGER, "The estimated window for a dispute."),
        Column("today", DATE, "The day of the run, in UTC."),
        Column("basis", TEXT, "What its report file rests on: documented, sample or user."),
        Column("is_strict", BOOLEAN, "Whether a file that does not fit is rejected."),
        Column("has_line_items", BOOLEAN, "Whether it holds any of the customer's dollars."),
        Column("market_today", DATE, "The day of the run, in the ISO's time zone."),
    ),
    "settings",
    is_appended=False,
)
REPORT_SECTIONS = RawTable(
    "raw_report_sections",
    "One row for each section of a report file.",
    (
        Column("section", TEXT, "The section's name in SQL."),
        Column("title", TEXT, "Its name in messages."),
        Column("by_subaccount", BOOLEAN, "Whether it only splits another section's dollars."),
        Column("has_line_items", BOOLEAN, "Whether it declares any line item."),
    ),
    "settings",
    is_appended=False,
)
ENDED_ACCOUNTS = RawTable(
    "raw_ended_accounts",
    "One row for each account of which the user expects no more reports.",
    (
        CUSTOMER,
        Column("report", TEXT, "The report's code. NULL for all."),
        Column("last_date", DATE, "The last settlement date expected."),
        Column("subaccount_id", TEXT, "The subaccount whose own files have ended. NULL for the whole customer."),
    ),
    "settings",
    is_appended=False,
)
