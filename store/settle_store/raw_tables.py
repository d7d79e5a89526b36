"""The tables that ingest hands to dbt, besides the reports' own. Their dbt sources are made from these."""

from dataclasses import replace

from settle_catalog.kinds import BOOLEAN, DATE, DOLLARS, HOUR, INTEGER, TEXT, TIMESTAMP, Kind
from settle_catalog.model import LOSS_FACTOR, Catalog, Column
from settle_catalog.tables import FILE_NAME, SOURCE_LINE, VERSION_ID, RawTable, section_table

_FILE_ID = Column("file_id", INTEGER, "The file's place in the order of arrival.")
_REPORT = Column("report", TEXT, "The report's code.")
_CUSTOMER = Column("customer_id", INTEGER, "The ISO's number for the customer.")
_SETTLEMENT_DATE = Column("settlement_date", DATE, "The day settled, or the first of the month.")
_REASON = Column("reason", TEXT, "Why the file, or a part of it, is not loaded.")
_SUBACCOUNT = Column("subaccount_id", TEXT, "The subaccount, where the file is for one alone.")

FILES = RawTable(
    "raw_files",
    "One row for each file seen, with what became of it.",
    (
        _FILE_ID,
        Column("arrival", INTEGER, "The file's entry in the archive. A .zip's members share one."),
        FILE_NAME,
        Column("member", TEXT, "The path within a file that holds several reports."),
        Column("sha256", TEXT, "The hash of the file as it was dropped."),
        Column("content_sha256", TEXT, "The hash of the report once unpacked. NULL if it was not packed."),
        Column(
            "part_sha256", TEXT, "The hash of the report's own lines. NULL unless they follow or precede another's."
        ),
        _REPORT,
        _CUSTOMER,
        Column("customer_name", TEXT, "The customer's name, as the file gives it."),
        _SETTLEMENT_DATE,
        Column("last_date", DATE, "The last day that the file covers."),
        Column("dates_line", INTEGER, "The line that gives those dates."),
        Column("version", TIMESTAMP, "When the ISO issued the file, in UTC."),
        Column("status", TEXT, "loaded, unchecked, duplicate, rejected, skipped or forgotten."),
        _REASON,
        Column("faulty_section", TEXT, "The section in which a rejected file's fault lies."),
        Column("absent_sections", TEXT, "The sections of its report of which the file lacks even the header."),
        Column("is_clash", BOOLEAN, "Whether it was rejected for differing from a copy of its version."),
        Column("row_count", INTEGER, "Rows that the file added."),
        Column("modified_at", TIMESTAMP, "The file's modification time, in UTC."),
        Column("arrived_at", TIMESTAMP, "When it was taken into the archive, in UTC."),
        _SUBACCOUNT,
        Column("title", TEXT, "An MIS file's first comment."),
    ),
    "archive",
)
REJECTIONS = RawTable(
    "raw_standing_rejections",
    "One row for each file that is rejected or does not fit its report file, and that no later one has made good.",
    (_FILE_ID,),
    "archive",
    is_appended=False,
)
UNREADABLE_FILES = RawTable(
    "raw_unreadable_files",
    "One row for each file or folder in the drop folder that cannot be opened, and so is not in the archive.",
    (FILE_NAME, _REASON),
    "archive",
    is_appended=False,
)
HOLDINGS = RawTable(
    "raw_holdings",
    "One row for each file and version that it holds. Overlapping PJM downloads hold the same versions.",
    (
        _FILE_ID,
        VERSION_ID,
        _REPORT,
        _CUSTOMER,
        _SETTLEMENT_DATE,
        Column("last_date", DATE, "The last day that the version covers."),
        Column("issued_at", TIMESTAMP, "When the ISO issued this file, in UTC."),
        Column("digest", TEXT, "A hash of a PJM day's values."),
        Column("figures_digest", TEXT, "The same without the Version label."),
        Column(
            "text_digest", TEXT, "For PJM, a hash of the rows less their figures, to find the versions worth comparing."
        ),
        Column("is_source", BOOLEAN, "Whether the version's rows were landed from this file."),
        Column("row_count", INTEGER, "The version's rows, in all sections."),
        _SUBACCOUNT,
        Column("is_checked", BOOLEAN, "Whether a report file describes the version."),
        Column("absent_columns", TEXT, "The declared columns that the file lacks, as section.column."),
        Column("unchecked_row_count", INTEGER, "The rows that landed as unchecked cells."),
    ),
    "archive",
)
UNKNOWN_COLUMNS = RawTable(
    "raw_unknown_columns",
    "One row for each version, section and column that its report file does not declare.",
    (
        VERSION_ID,
        Column("section", TEXT, "The section whose header has the column."),
        Column("column_name", TEXT, "The column, as the file spells it."),
        SOURCE_LINE,
    ),
    "archive",
)
UNKNOWN_DOLLARS = RawTable(
    "raw_unknown_dollars",
    "One row for each file, version and column of dollars that its report file does not declare.",
    (
        _FILE_ID,
        VERSION_ID,
        Column("section", TEXT, "The section whose header has the column. NULL if that is not declared either."),
        Column("column_name", TEXT, "The column, as the file spells it."),
        SOURCE_LINE,
        Column("is_declared_elsewhere", BOOLEAN, "Whether the report file has this label in another section."),
        Column("amount", replace(DOLLARS, precision=28), "The sum of its figures, with the report's own sign."),
        Column("figure_count", INTEGER, "The figures that are not zero."),
        Column("unreadable_count", INTEGER, "The filled cells that are not numbers."),
    ),
    "archive",
)

ANY_NUMBER = Kind("number", "decimal", 18, 38, usual_scale=0)
_CELL_PLACE = (
    VERSION_ID.as_required(),
    Column("section_number", INTEGER, "The section's place in the file, from 1.", required=True),
    Column("column_number", INTEGER, "The column's place in the section, from 1.", required=True),
)
UNCHECKED_COLUMNS = RawTable(
    "raw_unchecked_columns",
    "One row for each version and column of a section that no report file describes.",
    (
        *_CELL_PLACE,
        Column("column_name", TEXT, "The column, as the file spells it."),
        Column("unit", TEXT, "What the header's second line says of it."),
    ),
    "archive",
)
UNCHECKED_CELLS = RawTable(
    "raw_unchecked_cells",
    "One row for each filled cell of a section that no report file describes.",
    (
        *_CELL_PLACE,
        SOURCE_LINE.as_required(),
        Column("value", TEXT, "The cell, as printed.", required=True),
        Column("is_plain", BOOLEAN, "Whether it is a number that a cast reads.", required=True),
        Column("number", ANY_NUMBER, "The number in a cell that is not plain, such as ($1,200.50)."),
    ),
    "archive",
)

RECORDED_NUMBER = Kind("number", "decimal", 9)
_FROM = Column("from_date", DATE, "The first operating day.", required=True)
_TO = Column("to_date", DATE, "The last operating day.", required=True)

OF_A_RECORD = (
    Column("value_number", RECORDED_NUMBER, "The value, where the column holds numbers."),
    Column("hour_column", TEXT, "The column of a wide sheet that holds the value."),
    Column("narrowing", TEXT, 'The keys that a row must have, as "Label = value; Label = value".'),
    Column("key_count", INTEGER, "How many those are."),
    Column("sections", TEXT, "The sections that the record speaks of, parted by spaces."),
    Column("is_for_every_entity", BOOLEAN, "Whether those have entities, and the record names none."),
    Column("filed_record", INTEGER, "For a copy that a filing keeps, its place among all such copies."),
    Column("filed_cause", TEXT, "The cause_key of a copy's original. NULL if the copy is to give no finding."),
)
"""What settle works out, and the user does not type."""
OWN_RECORDS = RawTable(
    "raw_own_records",
    "One row for each line of inputs/own_records, or cell of a wide sheet: what the user expects a column to say.",
    (
        FILE_NAME,
        SOURCE_LINE,
        _REPORT.as_required(),
        _FROM,
        _TO,
        Column("entity_id", INTEGER, "The asset, transaction, location or ARR. Blank for all."),
        Column("column", TEXT, "The column, as the report spells it.", name="column_name", required=True),
        Column("value", TEXT, "The value, as typed.", name="value_text", required=True),
        Column("customer_id", INTEGER, "The customer. Blank for any.", optional=True),
        Column("hour_ending", HOUR, "The hour. Blank for all.", optional=True),
        *OF_A_RECORD,
    ),
    "inputs",
    is_appended=False,
)
INVOICES = RawTable(
    "raw_invoices",
    "One row for each line of inputs/invoices.",
    (
        FILE_NAME,
        SOURCE_LINE,
        Column("invoice_id", TEXT, "The invoice's number.", required=True),
        Column("invoice_date", DATE, "The day on which it was issued.", required=True),
        _CUSTOMER,
        replace(_REPORT, other_values=True),
        replace(_FROM, required=False),
        replace(_TO, required=False),
        Column("amount", DOLLARS, "Dollars invoiced. Credits are positive.", required=True),
        Column("line_item", TEXT, "The line item. Blank for all of the report's.", optional=True),
    ),
    "inputs",
    is_appended=False,
)
LOSS_FACTORS = RawTable(
    "raw_loss_factors",
    "One row for each line of inputs/loss_factors.csv, which overrides the default.",
    (
        FILE_NAME,
        SOURCE_LINE,
        _FROM,
        Column("to_date", DATE, "The last operating day. Blank for no end.", optional=True),
        Column("loss_factor", LOSS_FACTOR.kind, "The Pool Distribution Loss Factor, as a fraction.", required=True),
    ),
    "inputs",
    is_appended=False,
)
GL_ACCOUNTS = RawTable(
    "raw_gl_accounts",
    "One row for each line of inputs/gl_accounts.csv, the chart of accounts. A blank matches anything.",
    (
        FILE_NAME,
        SOURCE_LINE,
        replace(_REPORT, other_values=True),
        Column("line_item", TEXT, "The line item."),
        Column("account", TEXT, "The account in the user's general ledger.", required=True),
        replace(_CUSTOMER, optional=True),
        Column("subaccount_id", TEXT, "The subaccount.", optional=True),
    ),
    "inputs",
    is_appended=False,
)
INPUT_PLACES = {
    "own_records/": OWN_RECORDS,
    "invoices/": INVOICES,
    "loss_factors.": LOSS_FACTORS,
    "gl_accounts.": GL_ACCOUNTS,
}
"""By how a file's path in `inputs/` starts."""
INPUT_FILES = RawTable(
    "raw_input_files",
    "One row for each of the user's input files, with what became of it.",
    (
        FILE_NAME,
        Column("sha256", TEXT, "The file's hash."),
        Column("status", TEXT, "loaded, rejected or skipped."),
        _REASON,
        Column("row_count", INTEGER, "Rows loaded."),
    ),
    "inputs",
    is_appended=False,
)
DECISIONS = RawTable(
    "raw_decisions",
    "One row for each decision on a finding.",
    (
        Column("decision_number", INTEGER, "The order in which decisions were made."),
        Column("finding_id", TEXT, "The finding that was marked."),
        Column("issue_id", TEXT, "The same rule, row and column in any version."),
        Column("difference", TEXT, "The finding's difference when it was marked."),
        Column("status", TEXT, "open, accepted or disputed."),
        Column("note", TEXT, "The user's note."),
        Column("decided_by", TEXT, "Who decided."),
        Column("decided_at", TIMESTAMP, "When, in UTC."),
        Column("payment_impact", TEXT, "The finding's dollars when it was marked. Format 1 did not store them."),
    ),
    "settings",
    is_appended=False,
)
_FILING = Column("filing_number", INTEGER, "The order in which cases were marked.")
_CASE = Column("case_id", TEXT, "The case.", required=True)
CASE_FILINGS = RawTable(
    "raw_case_filings",
    "One row for each time that a case was filed, or a filed case was marked.",
    (
        _FILING,
        _CASE,
        Column("status", TEXT, "open, accepted, disputed or denied.", required=True),
        Column("reference", TEXT, "The ISO's number for the dispute."),
        Column("note", TEXT, "The user's note."),
        Column("decided_by", TEXT, "Who decided."),
        Column("decided_at", TIMESTAMP, "When, in UTC.", required=True),
        _REPORT.as_required(),
        _CUSTOMER,
        Column("cause", TEXT, "The case's cause, as it was worded then."),
        _FROM,
        _TO,
        Column("deadline", DATE, "The case's deadline then."),
    ),
    "settings",
    is_appended=False,
)
CASE_CLAIMS = RawTable(
    "raw_case_claims",
    "One row for each finding of a filing, and line item that is claimed for it.",
    (
        _FILING,
        _CASE,
        Column("issue_id", TEXT, "The same rule, row and column in any version.", required=True),
        Column("version", TIMESTAMP, "The version that was disputed.", required=True),
        Column("line_key", TEXT, "The line item, in any version. NULL for a finding with no dollars."),
        Column("claimed", DOLLARS, "Positive when owed to us."),
        Column("allowance", DOLLARS, "How far rounding may part a full repayment from the claim."),
        Column("shortfall", DOLLARS, "`claimed`, and what earlier filings left unpaid. Format 1 did not store it."),
        Column("line_amount", replace(DOLLARS, precision=28), "The line item's amount in the disputed version."),
        Column("amount_row", TEXT, "The key of a row that has the line item."),
        Column("amount_column", TEXT, "The column that has its amount."),
        Column("filed_record", INTEGER, "The copy of the own record that the finding rests on."),
        Column("row_key", TEXT, "The key of the finding's row. NULL if the report lacks the row."),
        Column("difference", TEXT, "The finding's difference."),
        Column("is_of_another_case", BOOLEAN, "Whether the finding only shares the line, and is not claimed."),
    ),
    "settings",
    is_appended=False,
)
CASE_PROGRESS = RawTable(
    "raw_case_progress",
    "One row for each row of fct_claim_progress that was saved before a file of its day was forgotten.",
    (
        _CASE,
        Column("claim_number", INTEGER, "The filing that made the claim.", required=True),
        Column("line_key", TEXT, "The line item, as it was filed.", required=True),
        Column("version", TIMESTAMP, "The later version.", required=True),
        Column("line_amount", replace(DOLLARS, precision=28), "The line item's amount in the disputed version."),
        Column("due", DOLLARS, "How much of the claim the later version puts right.", required=True),
        Column("paid", replace(DOLLARS, precision=28), "The claim's part of the line item's change.", required=True),
        Column("taken_back", DOLLARS, "How much of the claim is wrong as it was when it was filed.", required=True),
    ),
    "settings",
    is_appended=False,
)
_CLOSE = Column("close_month", DATE, "The last month of the close.", required=True)
CLOSES = RawTable(
    "raw_closes",
    "One row for each close that has not been undone.",
    (
        _CLOSE,
        Column("previous_month", DATE, "The last month of the close before. NULL for the first."),
        Column("closed_by", TEXT, "Who closed.", required=True),
        Column("closed_at", TIMESTAMP, "When, in UTC.", required=True),
        Column("note", TEXT, "The user's note."),
    ),
    "settings",
    is_appended=False,
)
CLOSED_ENTRIES = RawTable(
    "raw_closed_entries",
    "One row for each entry that a close froze, with both of its accounts.",
    (
        Column("book_month", DATE, "The month in whose books it is.", required=True),
        Column("month", DATE, "The operating month.", required=True),
        Column("kind", TEXT, "actual, adjustment, accrual or reversal.", required=True),
        _CUSTOMER.as_required(),
        _REPORT.as_required(),
        Column("line_item", TEXT, "The line item.", required=True),
        Column("subaccount_id", TEXT, "The subaccount."),
        Column("amount", replace(DOLLARS, precision=28), "Credits are positive.", required=True),
        Column("account", TEXT, "The line item's account.", required=True),
        Column("offset_account", TEXT, "The other side's.", required=True),
        Column("is_unmapped", BOOLEAN, "Whether `account` is the suspense account.", required=True),
        Column("method", TEXT, "How an accrual was estimated."),
    ),
    "settings",
    is_appended=False,
)
CLOSED_DAYS = RawTable(
    "raw_closed_days",
    "One row for each run of days of one month, report and customer that a close booked as reported.",
    (_CUSTOMER.as_required(), _REPORT.as_required(), _FROM, _TO),
    "settings",
    is_appended=False,
)
LOGS = RawTable(
    "raw_logs",
    "One row for each journal of decisions, filings or closes, as it was when it was landed.",
    (
        FILE_NAME,
        Column("byte_count", INTEGER, "Its length."),
        Column("checksum", INTEGER, "The CRC-32 of those bytes."),
        Column("row_count", INTEGER, "The rows that it gave its first table."),
    ),
    "settings",
    is_appended=False,
)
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
        _REPORT,
        Column("fingerprint", TEXT, "A hash of its report file's meaning, and of the rules that are switched off."),
        Column("iso", TEXT, "ISONE or PJM."),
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
        _CUSTOMER,
        Column("report", TEXT, "The report's code. NULL for all."),
        Column("last_date", DATE, "The last settlement date expected."),
        Column("subaccount_id", TEXT, "The subaccount whose own files have ended. NULL for the whole customer."),
    ),
    "settings",
    is_appended=False,
)

STALE_DAYS = RawTable(
    "raw_stale_days",
    "One row for each report, customer and day that has changed since the last build. A monthly report has its month.",
    (_REPORT, _CUSTOMER, _SETTLEMENT_DATE, Column("build_number", INTEGER, "The build that is to work it out again.")),
    "archive",
    is_appended=False,
)
STAMPS = RawTable(
    "raw_stamps",
    "One row for each origin of raw tables, with what was last landed from it.",
    (Column("origin", TEXT, "archive, inputs or settings."), Column("stamp", TEXT, "A hash, or the last file's ID.")),
    "archive",
    is_appended=False,
)

CORE_TABLES = {
    table.name: table
    for table in (
        UNKNOWN_COLUMNS,
        UNKNOWN_DOLLARS,
        UNCHECKED_COLUMNS,
        UNCHECKED_CELLS,
        HOLDINGS,
        REJECTIONS,
        UNREADABLE_FILES,
        OWN_RECORDS,
        INVOICES,
        LOSS_FACTORS,
        GL_ACCOUNTS,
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
        REPORT_SETTINGS,
        REPORT_SECTIONS,
        ENDED_ACCOUNTS,
        STALE_DAYS,
        STAMPS,
        FILES,
    )
}


def all_tables(catalog: Catalog) -> dict[str, RawTable]:
    sections = (section_table(report, section) for report in catalog.reports.values() for section in report.sections)
    return {table.name: table for table in sections} | CORE_TABLES
