"""The raw tables in which landing notes what it has done, and what dbt has still to do."""

from settle_catalog.kinds import INTEGER, TEXT
from settle_catalog.model import Column
from settle_catalog.tables import RawTable
from settle_store.raw_tables.columns import CUSTOMER, REPORT, SETTLEMENT_DATE

READINGS = RawTable(
    "raw_landed_readings",
    "One row for each section's raw table, with how its report's files were read.",
    (
        REPORT,
        Column("table_name", TEXT, "The raw table."),
        Column(
            "fingerprint", TEXT, "A hash of all that decides how a file is read. NULL while rows are being replaced."
        ),
    ),
    "archive",
    is_appended=False,
)
STALE_DAYS = RawTable(
    "raw_stale_days",
    "One row for each report, customer and day that has changed since the last build. A monthly report has its month.",
    (REPORT, CUSTOMER, SETTLEMENT_DATE, Column("build_number", INTEGER, "The build that is to work it out again.")),
    "archive",
    is_appended=False,
)
STAMPS = RawTable(
    "raw_landed_stamps",
    "One row for each origin of raw tables, with what was last landed from it.",
    (Column("origin", TEXT, "archive, inputs or settings."), Column("stamp", TEXT, "A hash, or the last file's ID.")),
    "archive",
    is_appended=False,
)
