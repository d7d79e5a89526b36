"""The user's own records: what they expect the cells of a report to say."""

from settle_catalog.model import Catalog, Section
from settle_ingest.input_rules import Record
from settle_ingest.input_sheets import read_block, table_in
from settle_ingest.own_records import wide
from settle_ingest.own_records.aims import aim, key_columns, refuse_misspelt_keys
from settle_ingest.reading.sheets import Sheet


def read_own_records(sheet: Sheet, section: Section, catalog: Catalog) -> list[Record]:
    """The rows of `raw_own_records`, from a list of records or from a wide sheet."""
    above, block = table_in(sheet, section)
    if is_wide := wide.is_wide(block, section):
        block, section = wide.with_hours(block, section, sheet.delimiter)
    keys, section = key_columns(block, section, catalog)
    records = read_block(above, block, section, sheet.delimiter)
    refuse_misspelt_keys(block, section, {catalog.reports[record["report"]] for record in records})
    if is_wide:
        records = [cell for line in records for cell in wide.cells_of(line)]
    aim(records, keys, block.header, sheet.delimiter, catalog)
    return records
