"""The report cells that an own record is compared with: a column, its sections, and any keys that narrow the rows."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from decimal import Decimal
from difflib import get_close_matches
from functools import lru_cache

from settle_catalog.kinds import TEXT
from settle_catalog.markets import REPEATED_HOUR
from settle_catalog.model import Catalog, Column, Report, Section
from settle_catalog.spelling import fold
from settle_ingest.formats.document import Block
from settle_ingest.input_lines import OwnRecord
from settle_ingest.own_records.units import Units, units_of
from settle_ingest.reading import cells, times
from settle_store import raw_tables
from settle_store.errors import Rejected, quoted

_ADDS_UP = ("dollars", "mw")


@dataclass(frozen=True)
class RecordTarget:
    column: Column
    sections: tuple[Section, ...]
    keys: dict[str, Column]
    """By the sheet's names for them."""


class BadRecordCell(Exception):
    """The heading of the cell that is at fault, and the cause."""


def _checked(report: Report) -> list[Section]:
    return [section for section in report.sections if not section.by_subaccount]


def _recorded(section: Section, label: str) -> Column | None:
    """A wide report's columns are known by the label that they share."""
    shared = (replace(hours["01"], label=name) for name, hours in section.by_hour.items() if fold(name) == fold(label))
    return next(shared, None) or section.by_header.get(fold(label))


def _key_of(section: Section, header: str) -> Column | None:
    """The customer and the day have columns of their own."""
    column = section.by_header.get(fold(header))
    is_key = column and column.name in (*section.key, section.entity_id)
    return column if column and is_key and column.name not in ("customer_id", "operating_date") else None


def key_columns(block: Block, section: Section, catalog: Catalog) -> tuple[dict[str, str], Section]:
    """The headers that are a key of some report, by their names in a record, and the sheet's columns with those."""
    sections = [known for report in catalog.reports.values() for known in _checked(report)]
    others = dict.fromkeys(name for name in block.header if not section.column(name))
    keys = {
        f"key_{number}": name for number, name in enumerate(others) if any(_key_of(known, name) for known in sections)
    }
    columns = [
        replace(column, optional=True) if keys and column.name == "entity_id" else column for column in section.columns
    ]
    columns += [Column(label, TEXT, name=name) for name, label in keys.items()]
    return keys, replace(section, columns=tuple(columns))


def refuse_misspelt_keys(block: Block, section: Section, reports: Collection[Report]) -> None:
    """A misspelt key would be taken for a note, and each record would silently apply to more rows."""
    sections = [known for report in reports for known in _checked(report)]
    keys = {
        fold(column.label): column.label
        for known in sections
        for column in known.columns
        if _key_of(known, column.label)
    }
    absent = keys.keys() - set(map(fold, block.header))
    for name in block.header:
        is_known = section.column(name) or any(known.column(name) for known in sections)
        for near in () if is_known else get_close_matches(fold(name), sorted(absent), 1, 0.85):
            raise Rejected(f"if this is {keys[near]}, spell it so. If not, rename it.", block.line, name)


def _customers_totals(sections: list[Section], label: str) -> list[Section]:
    """A total, the rows that it sums and the pool's figure may have one label. The record is of the total."""
    billed = [
        section for section in sections if any(item.amount == _recorded(section, label) for item in section.line_items)
    ]
    summed = {cell.section for section in sections for cell in section.summed_cells if fold(cell.label) == fold(label)}
    return billed or [section for section in sections if section.name not in summed] or sections


def _without_details(sections: list[Section]) -> list[Section]:
    """An hour's figure is not expected of its five-minute rows, which the hour's line item sums."""
    summaries = (section for section in sections if any(item.quantity for item in section.line_items))
    details = {cell.section for summary in summaries for cell in summary.summed_cells if cell.section != summary.name}
    return [section for section in sections if section.name not in details] or sections


@lru_cache(maxsize=256)
def _target(
    report: Report, label: str, has_entity: bool, hour_header: str | None, headers: tuple[str, ...]
) -> RecordTarget:
    sections = [section for section in _checked(report) if _recorded(section, label)]
    column = _recorded(sections[0], label) if sections else None
    if not column or column.kind.type in ("date", "hour", "timestamp"):
        raise BadRecordCell("column", f"{quoted(label)} is not a column of {report.code} that can be checked")
    if column.of_hour and column.label != column.of_hour[0]:
        raise BadRecordCell("column", f"write {quoted(column.of_hour[0])}, and give the hour in hour_ending")
    label = column.label
    # Another report's key is a note here.
    headers = tuple(name for name in headers if any(_key_of(section, name) for section in _checked(report)))
    for header in headers:
        if not (sections := [section for section in sections if _key_of(section, header)]):
            raise BadRecordCell(
                header, f"the rows that have {label} are not told apart by this, so the cell must be blank"
            )
    sections = _without_details(sections)
    if has_entity and not (sections := [section for section in sections if section.entity_id]):
        raise BadRecordCell("entity_id", f"{label} is the whole customer's, so the cell must be blank")
    hourly = [section for section in sections if "hour_ending" in section.by_name or label in section.by_hour]
    if hour_header and not (sections := hourly):
        raise BadRecordCell(hour_header, f"{report.code} has no hours for {label}, so the cell must be blank")
    if column.kind.name in _ADDS_UP:
        sections = _customers_totals(
            [section for section in sections if has_entity or not section.entity_id] or sections, label
        )
    keys = {header: key for header in headers if (key := _key_of(sections[0], header))}
    return RecordTarget(_recorded(sections[0], label) or column, tuple(sections), keys)


def _key_value(text: str, key: Column) -> str:
    if not key.is_timing:
        return cells.canonical(text, key, cells.Style.of([], ","))
    printed = times.printed_time(text)
    if key.name != "hour_ending":
        return times.time_of_day(printed.minutes)
    return REPEATED_HOUR if printed.is_repeated else f"{times.start_of(printed, 60).minutes // 60 + 1:02}"


def _narrow(record: OwnRecord, target: RecordTarget, given: dict[str, str]) -> None:
    pairs = []
    for header, key in target.keys.items():
        try:
            value = _key_value(given[header], key)
            if key.values and not key.other_values and value not in key.values:
                raise ValueError(f"is not one of {', '.join(key.values)}")
        except ValueError as error:
            raise record.fault(header, f"{quoted(given[header])} {error}") from error
        is_entity = all(section.entity_id == key.name for section in target.sections)
        if not (is_entity or key.name == "hour_ending"):
            # Excel saves the subaccount 007 as 7.
            pairs.append(f"{key.label} = {value.lstrip('0') or '0'}")
            continue
        name, held = ("entity_id", int(value)) if is_entity else ("hour_ending", value)
        if getattr(record, name) not in (None, held):
            raise record.fault(header, f"{quoted(given[header])} differs from the record's {name}")
        setattr(record, name, held)
    record.narrowing = "; ".join(sorted(pairs)) or None
    record.key_count = len(pairs)
    record.sections = " ".join(section.name for section in target.sections)
    record.is_for_every_entity = record.entity_id is None and any(section.entity_id for section in target.sections)


def _could_name_an_entity(target: RecordTarget, headers: set[str]) -> bool:
    """Under a heading that settle does not know, one meter's figures would be expected of every asset."""
    if target.column.kind.name not in _ADDS_UP or fold("entity_id") in headers:
        return True
    return any(
        section.by_header[name].name == section.entity_id
        for section in target.sections
        for name in headers & section.by_header.keys()
    )


def _place(record: OwnRecord, keys: dict[str, str], headers: set[str], catalog: Catalog) -> Column:
    given = {header: cell for name, header in keys.items() if (cell := record.other_cells[name])}
    hour_header = record.hour_ending and (record.hour_column or "hour_ending")
    report, has_entity = catalog.reports[record.report], record.entity_id is not None
    try:
        found = _target(report, record.column_name, has_entity, hour_header, tuple(given))
    except BadRecordCell as fault:
        raise record.fault(*fault.args) from None
    _narrow(record, found, given)
    if record.is_for_every_entity and not _could_name_an_entity(found, headers):
        section = next(candidate for candidate in found.sections if candidate.entity_id)
        cause = f"no column says whose this is. Add {section.by_name[section.entity_id or ''].label} or entity_id"
        raise record.fault(record.hour_column or "value", f"{cause}, and leave it blank for all")
    return found.column


def _value(record: OwnRecord, column: Column, style: cells.Style, factor: Decimal) -> tuple[str, Decimal | None]:
    typed = record.value_text
    try:
        if factor == 1:
            text = cells.canonical(typed, column, style)
        else:
            figure = cells.number(typed, column.kind, style)
            # Adding zero turns -0 into 0.
            text = f"{cells.fitted(figure * factor + 0, column.kind):f}"
        number = cells.fitted(Decimal(text), raw_tables.RECORDED_NUMBER) if column.kind.type == "decimal" else None
    except ValueError as error:
        raise record.fault(record.hour_column or "value", f"{quoted(typed)} {error}") from error
    return text, number


def set_targets(
    records: list[OwnRecord], keys: dict[str, str], header: list[str], delimiter: str, catalog: Catalog
) -> None:
    """Gives each record its place in the report, and its value in the report's own spelling."""
    columns, headers = [], set(map(fold, header))
    places: dict[tuple[object, ...], tuple[Column, OwnRecord]] = {}
    cells_of_line, given = None, tuple[object, ...]()
    for record in records:
        # A wide sheet's line gives many records, which share its cells.
        if record.other_cells is not cells_of_line:
            cells_of_line, given = record.other_cells, tuple(map(record.other_cells.get, keys))
        place = record.report, record.column_name, record.entity_id, record.hour_ending, given
        if not (known := places.get(place)):
            known = places[place] = _place(record, keys, headers, catalog), record
        column, first = known
        record.entity_id, record.hour_ending = first.entity_id, first.hour_ending
        record.narrowing, record.key_count = first.narrowing, first.key_count
        record.sections, record.is_for_every_entity = first.sections, first.is_for_every_entity
        columns.append(column)
    figures = {
        record.value_text for record, column in zip(records, columns, strict=True) if column.kind.type == "decimal"
    }
    style = cells.Style.of(figures, delimiter)
    values: dict[tuple[str, int, Decimal], tuple[str, Decimal | None]] = {}
    units: dict[tuple[str | None, int], Units] = {}
    for record, column in zip(records, columns, strict=True):
        if not (said := units.get((record.extra_columns, id(column)))):
            said = units[record.extra_columns, id(column)] = units_of(record, column, style)
        if (seen := (record.value_text, id(column), said.factor)) not in values:
            values[seen] = _value(record, column, style, said.factor)
        record.column_name, record.is_load = column.label, column.is_load
        record.value_text, record.value_number = values[seen]
        record.has_stated_sign, record.own_tolerance = said.has_stated_sign, said.tolerance_of(record.value_number)
