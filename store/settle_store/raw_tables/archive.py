"""The raw tables that come from the archived files, besides the reports' own."""

from dataclasses import replace

from settle_catalog.bills import BILL_COLUMNS
from settle_catalog.kinds import BOOLEAN, DATE, DOLLARS, INTEGER, TEXT, TIMESTAMP, Kind
from settle_catalog.model import Column
from settle_catalog.prices import CORRECTIONS, PRICE_COLUMNS
from settle_catalog.tables import FILE_NAME, SOURCE_LINE, VERSION_ID, RawTable
from settle_store.raw_tables.columns import ACTIONS, CUSTOMER, FILE_ID, REASON, REPORT, SETTLEMENT_DATE

_SUBACCOUNT = Column("subaccount_id", TEXT, "The subaccount, where the file is for one alone.")
FILES = RawTable(
    "raw_files",
    "One row for each file seen, with what became of it.",
    (
        FILE_ID,
        Column("arrival", INTEGER, "The file's entry in the archive. A .zip's members share one."),
        FILE_NAME,
        Column("member", TEXT, "The path within a file that holds several reports."),
        Column("sha256", TEXT, "The hash of the file as it was dropped."),
        Column("content_sha256", TEXT, "The hash of the report once unpacked. NULL if it was not packed."),
        Column(
            "part_sha256", TEXT, "The hash of the report's own lines. NULL unless they follow or precede another's."
        ),
        REPORT,
        CUSTOMER,
        Column("customer_name", TEXT, "The customer's name, as the file gives it."),
        SETTLEMENT_DATE,
        Column("last_date", DATE, "The last day that the file covers."),
        Column("dates_line", INTEGER, "The line that gives those dates."),
        Column("version", TIMESTAMP, "When the ISO issued the file, in UTC."),
        Column("status", TEXT, "loaded, unchecked, duplicate, rejected, skipped or forgotten."),
        REASON,
        Column("faulty_section", TEXT, "The section in which a rejected file's fault lies."),
        Column("absent_sections", TEXT, "The sections of its report of which the file lacks even the header."),
        Column("is_clash", BOOLEAN, "Whether it was rejected for differing from a copy of its version."),
        Column("row_count", INTEGER, "Rows that the file added."),
        Column("modified_at", TIMESTAMP, "The file's modification time, in UTC."),
        Column("arrived_at", TIMESTAMP, "When it was taken into the archive, in UTC."),
        _SUBACCOUNT,
        Column("title", TEXT, "The report's title, as the file gives it."),
        Column("iso", TEXT, "The market of its report."),
        Column("names_itself", BOOLEAN, "Whether its own lines give its report's code."),
    ),
    "archive",
)
REJECTIONS = RawTable(
    "raw_standing_rejections",
    "One row for each file that is rejected or does not fit its report file, and that no later one has made good.",
    (FILE_ID,),
    "archive",
    is_appended=False,
)
UNREADABLE_FILES = RawTable(
    "raw_unreadable_files",
    "One row for each file or folder in the drop folder that cannot be opened, and so is not in the archive.",
    (FILE_NAME, REASON),
    "archive",
    is_appended=False,
)
WITHDRAWALS = RawTable(
    "raw_withdrawals",
    "One row for each time that a file was forgotten, or let in again.",
    ACTIONS,
    "archive",
    is_appended=False,
)
HOLDINGS = RawTable(
    "raw_holdings",
    "One row for each file and version that it holds. Overlapping PJM downloads hold the same versions.",
    (
        FILE_ID,
        VERSION_ID,
        REPORT,
        CUSTOMER,
        SETTLEMENT_DATE,
        Column("last_date", DATE, "The last day that the version covers."),
        Column("issued_at", TIMESTAMP, "When the ISO issued this file, in UTC."),
        Column("digest", TEXT, "A hash of the values of a download's day."),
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
        Column("iso", TEXT, "The market of its report."),
        Column("time_zone", TEXT, "The market's time zone, in which its days start."),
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
        FILE_ID,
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
PRICES = RawTable(
    "raw_prices",
    "One row for each hour and location in a file of public prices.",
    (FILE_ID, SOURCE_LINE, *(replace(column, required=False) for column in (*PRICE_COLUMNS, *CORRECTIONS))),
    "archive",
)
PRICE_DAYS = RawTable(
    "raw_price_days",
    "One row for each file of public prices, and day for which it brought new ones.",
    (
        FILE_ID,
        Column("iso", TEXT, "The ISO that published them."),
        Column("market", TEXT, "day_ahead, real_time, day_ahead_reserves or day_ahead_strike."),
        Column("operating_date", DATE, "The operating day."),
        Column("issued_at", TIMESTAMP, "When the file was made, in UTC."),
        Column("digest", TEXT, "A hash of the day's prices."),
        Column("time_zone", TEXT, "The market's time zone, in which its days start."),
        Column("is_excerpt", BOOLEAN, "Whether the file may have only some of the day's locations and hours."),
    ),
    "archive",
)
BILL_LINES = RawTable(
    "raw_bill_lines",
    "One row for each line item of each issue of an ISO's bill. The latest issues are in raw_invoices.",
    (FILE_ID, SOURCE_LINE, *BILL_COLUMNS),
    "archive",
)
