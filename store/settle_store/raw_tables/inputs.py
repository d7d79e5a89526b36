"""The raw tables that come from the user's `inputs/`."""

from dataclasses import replace

from settle_catalog.kinds import BOOLEAN, DATE, DOLLARS, HOUR, INTEGER, TEXT, Kind
from settle_catalog.markets import MARKETS
from settle_catalog.model import LOSS_FACTOR, Column
from settle_catalog.tables import FILE_NAME, SOURCE_LINE, RawTable
from settle_store.raw_tables.columns import CUSTOMER, FROM_DATE, REASON, REPORT, TO_DATE

RECORDED_NUMBER = Kind("number", "decimal", 9)
OF_A_RECORD = (
    Column("value_number", RECORDED_NUMBER, "The value, where the column holds numbers."),
    Column("hour_column", TEXT, "The column of a wide sheet that holds the value."),
    Column("narrowing", TEXT, 'The keys that a row must have, as "Label = value; Label = value".'),
    Column("key_count", INTEGER, "How many those are."),
    Column("sections", TEXT, "The sections that the record speaks of, parted by spaces."),
    Column("is_for_every_entity", BOOLEAN, "Whether those have entities, and the record names none."),
    Column("filed_record", INTEGER, "For a copy that a filing keeps, its place among all such copies."),
    Column("filed_cause", TEXT, "The cause_key of a copy's original. NULL if the copy is to give no finding."),
    Column("own_tolerance", RECORDED_NUMBER, "How far the report may be from the value, if the sheet says."),
    Column("has_stated_sign", BOOLEAN, "Whether the sheet says how its figures are signed."),
    Column("is_load", BOOLEAN, "Whether the column is a load."),
)
"""What settle works out, and the user does not type."""
OWN_RECORDS = RawTable(
    "raw_own_records",
    "One row for each line of inputs/own_records, or cell of a wide sheet: what the user expects a column to say.",
    (
        FILE_NAME,
        SOURCE_LINE,
        REPORT.as_required(),
        FROM_DATE,
        TO_DATE,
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
OF_AN_INVOICE_LINE = (
    Column("lead_line", INTEGER, "The first line of its invoice that bills the same reports' dollars for those days."),
    Column("is_mapped", BOOLEAN, "Whether the invoice, a report file or the user's map says what supports it."),
    Column("holds_more", BOOLEAN, "Whether it is known to hold dollars that its report lacks."),
    Column("may_pay_less", BOOLEAN, "Whether its report gives a target, which it may pay only in part."),
    Column("line_number", TEXT, "The ISO's number for the line."),
    Column("iso", TEXT, "The market, for a line of an ISO's own bill."),
    Column("cited_as", TEXT, "The file, as people know it. A bill's file_name also has its file_id."),
    Column("sha256", TEXT, "The hash of a bill's file."),
)
"""What settle works out, and the user does not type."""
_INVOICE = (
    Column("invoice_id", TEXT, "The invoice's number.", required=True),
    Column("invoice_date", DATE, "The day on which it was issued.", required=True),
    CUSTOMER,
    replace(REPORT, other_values=True),
    replace(FROM_DATE, required=False),
    replace(TO_DATE, required=False),
)
_LINE_ITEM = Column("line_item", TEXT, "The line item. Blank for all of the report's.", optional=True)
INVOICES = RawTable(
    "raw_invoices",
    "One row for each line of inputs/invoices, and of the latest issue of each bill in the drop folder.",
    (
        FILE_NAME,
        SOURCE_LINE,
        *_INVOICE,
        Column("amount", DOLLARS, "Dollars invoiced. Credits are positive.", required=True),
        _LINE_ITEM,
        Column("line", TEXT, "The ISO's name for the line.", optional=True),
        *OF_AN_INVOICE_LINE,
    ),
    "inputs",
    is_appended=False,
)
INVOICE_MAP = RawTable(
    "raw_invoice_map",
    "One row for each line of inputs/invoice_lines.csv, which says what supports an invoice's line.",
    (
        FILE_NAME,
        SOURCE_LINE,
        Column("line", TEXT, "The ISO's name for the line.", required=True),
        replace(REPORT, other_values=True),
        _LINE_ITEM,
    ),
    "inputs",
    is_appended=False,
)
INVOICE_REPORTS = RawTable(
    "raw_invoice_reports",
    "One row for each lead line of an invoice, and each report or line item that supports it.",
    (
        FILE_NAME,
        SOURCE_LINE,
        *_INVOICE,
        _LINE_ITEM,
        Column("first_invoice_date", DATE, "For an ISO's own bill, the day of its first issue."),
    ),
    "inputs",
    is_appended=False,
)
MANUAL_ENTRIES = RawTable(
    "raw_manual_entries",
    "One row for each line of inputs/entries.csv: an entry that the user makes by hand.",
    (
        FILE_NAME,
        SOURCE_LINE,
        Column("date", DATE, "The day on which it is posted.", name="entry_date", required=True),
        CUSTOMER.as_required(),
        Column("account", TEXT, "The account in the user's general ledger.", required=True),
        Column("debit", DOLLARS, "Dollars debited to it."),
        Column("credit", DOLLARS, "Dollars credited to it."),
        Column("description", TEXT, "What the entry is for.", required=True),
        Column("iso", TEXT, "The market whose offset account takes the other side.", values=(*MARKETS,), optional=True),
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
        FROM_DATE,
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
        replace(REPORT, other_values=True),
        Column("line_item", TEXT, "The line item."),
        Column("account", TEXT, "The account in the user's general ledger.", required=True),
        replace(CUSTOMER, optional=True),
        Column("subaccount_id", TEXT, "The subaccount.", optional=True),
    ),
    "inputs",
    is_appended=False,
)
ASSETS = RawTable(
    "raw_assets",
    "One row for each asset in inputs/assets.csv.",
    (
        FILE_NAME,
        SOURCE_LINE,
        Column("asset_id", INTEGER, "The ISO's number for the asset.", required=True),
        Column("location_id", INTEGER, "The location at which its energy is settled.", required=True),
    ),
    "inputs",
    is_appended=False,
)
INPUT_PLACES = {
    "own_records/": OWN_RECORDS,
    "invoice_lines.": INVOICE_MAP,
    "invoices/": INVOICES,
    "entries.": MANUAL_ENTRIES,
    "loss_factors.": LOSS_FACTORS,
    "gl_accounts.": GL_ACCOUNTS,
    "assets.": ASSETS,
}
"""By how a file's path in `inputs/` starts."""
INPUT_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".gz", ".zip")
INPUT_FILES = RawTable(
    "raw_input_files",
    "One row for each of the user's input files, with what became of it.",
    (
        FILE_NAME,
        Column("sha256", TEXT, "The file's hash."),
        Column("status", TEXT, "loaded, rejected or skipped."),
        REASON,
        Column("row_count", INTEGER, "Rows loaded."),
    ),
    "inputs",
    is_appended=False,
)
