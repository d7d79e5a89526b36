"""The user's own records: what they expect the cells of a report to say."""

from dataclasses import replace

from settle_catalog.model import Catalog, Section
from settle_ingest.input_lines import OwnRecord, WideLine
from settle_ingest.input_sheets import InputSheet, read_block
from settle_ingest.own_records import lists, wide
from settle_ingest.own_records.notes import refuse_data_among_notes
from settle_ingest.own_records.targets import key_columns, refuse_misspelt_keys, set_targets


def read_own_records(sheet: InputSheet, section: Section, catalog: Catalog) -> tuple[list[OwnRecord], dict[int, str]]:
    """The rows of `raw_own_records` from a list or a wide sheet, and the lines that are left out, with the reason."""
    block = sheet.block
    if is_wide := wide.is_wide(block, section):
        block, section = wide.with_hours(block, section, sheet.delimiter)
    else:
        section = lists.with_typed_hours(section, block.header)
    keys, section = key_columns(block, section, catalog)
    sheet = replace(sheet, block=block)
    if is_wide:
        lines = read_block(sheet, section, WideLine)
        refuse_misspelt_keys(block, section, {catalog.reports[line.report] for line in lines})
        records, left_out = wide.cells_of(lines, section)
        set_targets(records, keys, block.header, sheet.delimiter, catalog)
    else:
        records = read_block(sheet, section, OwnRecord)
        refuse_misspelt_keys(block, section, {catalog.reports[record.report] for record in records})
        lists.label_hours(records)
        set_targets(records, keys, block.header, sheet.delimiter, catalog)
        records, left_out = lists.with_clock_changes(records)
    refuse_data_among_notes(records, sheet.above, catalog)
    return records, left_out
