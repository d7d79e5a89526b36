"""Which cells a record speaks of: its column, the sections that have it, and the keys that narrow it."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from decimal import Decimal
from difflib import get_close_matches
from functools import lru_cache
from operator import itemgetter

from settle_catalog.kinds import TEXT
from settle_catalog.model import Catalog, Column, Report, Section
from settle_catalog.spelling import fold
from settle_ingest.formats.document import Block
from settle_ingest.input_rules import Record, fault_in
from settle_ingest.reading import cells
from settle_store import raw_tables
from settle_store.errors import Rejected, quoted

_ADDS_UP = ("dollars", "mw")
_OF_A_PLACE = ("entity_id", "hour_ending", "narrowing", "key_count", "sections", "is_for_every_entity")


@dataclass(frozen=True)
class _Aim:
    column: Column
    sections: tuple[Section, ...]
    keys: dict[str, Column]
    """By the sheet's names for them."""


class _Astray(Exception):
    """The heading of the cell that is at fault, and the cause."""


def _checked(report: Report) -> list[Section]:
    return [section for section in report.sections if not section.by_subaccount]


def _key_of(section: Section, header: str) -> Column | None:
    """The customer and the day have columns of their own."""
    column = section.by_header.get(fold(header))
    is_key = column and column.name in (*section.key, section.entity_id)
    return column if column and is_key and column.name not in ("customer_id", "operating_date") else None


def key_columns(block: Block, section: Section, catalog: Catalog) -> tuple[dict[str, str], Section]:
    """The headers that are a key of some report, by their names in a record, and the sheet's columns with those."""
    sections = [it for report in catalog.reports.values() for it in _checked(report)]
    others = dict.fromkeys(name for name in block.header if not section.column(name))
    keys = {f"key_{number}": name for number, name in enumerate(others) if any(_key_of(it, name) for it in sections)}
    columns = [replace(it, optional=True) if keys and it.name == "entity_id" else it for it in section.columns]
    columns += [Column(label, TEXT, name=name) for name, label in keys.items()]
    return keys, replace(section, columns=tuple(columns))


def refuse_misspelt_keys(block: Block, section: Section, reports: Collection[Report]) -> None:
    """One would widen every line's reach in silence."""
    sections = [it for report in reports for it in _checked(report)]
    keys = {fold(it.label): it.label for of in sections for it in of.columns if _key_of(of, it.label)}
    absent = keys.keys() - set(map(fold, block.header))
    for name in block.header:
        is_known = section.column(name) or any(it.column(name) for it in sections)
        for near in () if is_known else get_close_matches(fold(name), sorted(absent), 1, 0.85):
            raise Rejected(f"if this is {keys[near]}, spell it so. If not, rename it.", block.line, name)


def _customers_totals(sections: list[Section], label: str) -> list[Section]:
    """A total, the rows that it sums and the pool's figure may have one label. The record is of the total."""
    billed = [it for it in sections if any(item.amount == it.by_header[fold(label)] for item in it.line_items)]
    summed = {cell.section for it in sections for cell in it.summed_cells if fold(cell.label) == fold(label)}
    return billed or [section for section in sections if section.name not in summed] or sections


@lru_cache(maxsize=256)
def _aim(report: Report, label: str, has_entity: bool, hour_header: str | None, headers: tuple[str, ...]) -> _Aim:
    sections = [section for section in _checked(report) if fold(label) in section.by_header]
    if not sections or (column := sections[0].by_header[fold(label)]).kind.type in ("date", "hour", "timestamp"):
        raise _Astray("column", f"{quoted(label)} is not a column of {report.code} that can be checked")
    label = column.label
    # Another report's key is a note here.
    headers = tuple(name for name in headers if any(_key_of(it, name) for it in _checked(report)))
    for header in headers:
        if not (sections := [section for section in sections if _key_of(section, header)]):
            raise _Astray(header, f"the rows that have {label} are not told apart by this, so the cell must be blank")
    if has_entity and not (sections := [section for section in sections if section.entity_id]):
        raise _Astray("entity_id", f"{label} is the whole customer's, so the cell must be blank")
    if hour_header and not (sections := [section for section in sections if "hour_ending" in section.by_name]):
        raise _Astray(hour_header, f"{report.code} has no hours for {label}, so the cell must be blank")
    if column.kind.name in _ADDS_UP:
        sections = _customers_totals([it for it in sections if has_entity or not it.entity_id] or sections, label)
    keys = {header: key for header in headers if (key := _key_of(sections[0], header))}
    return _Aim(sections[0].by_header[fold(label)], tuple(sections), keys)


def _narrow(record: Record, aim: _Aim, given: dict[str, str]) -> None:
    pairs = []
    for header, key in aim.keys.items():
        try:
            value = cells.canonical(given[header], key, cells.Style.of([], ","))
            if key.values and not key.other_values and value not in key.values:
                raise ValueError(f"is not one of {', '.join(key.values)}")
        except ValueError as error:
            raise fault_in(record, header, f"{quoted(given[header])} {error}") from error
        is_entity = all(section.entity_id == key.name for section in aim.sections)
        if not (is_entity or key.name == "hour_ending"):
            # Excel saves the subaccount 007 as 7.
            pairs.append(f"{key.label} = {value.lstrip('0') or '0'}")
            continue
        name, held = ("entity_id", int(value)) if is_entity else ("hour_ending", value)
        if record[name] not in (None, held):
            raise fault_in(record, header, f"{quoted(given[header])} differs from the record's {name}")
        record[name] = held
    record["narrowing"] = "; ".join(sorted(pairs)) or None
    record["key_count"] = len(pairs)
    record["sections"] = " ".join(section.name for section in aim.sections)
    record["is_for_every_entity"] = record["entity_id"] is None and any(it.entity_id for it in aim.sections)


def _could_name_an_entity(aim: _Aim, headers: set[str]) -> bool:
    """Under a heading that settle does not know, one meter's figures would be expected of every asset."""
    if aim.column.kind.name not in _ADDS_UP or fold("entity_id") in headers:
        return True
    return any(it.by_header[name].name == it.entity_id for it in aim.sections for name in headers & it.by_header.keys())


def _place(record: Record, keys: dict[str, str], headers: set[str], catalog: Catalog) -> Column:
    given = {header: record[name] for name, header in keys.items() if record[name]}
    hour_header = record["hour_ending"] and record.get("hour_column", "hour_ending")
    report, has_entity = catalog.reports[record["report"]], record["entity_id"] is not None
    try:
        found = _aim(report, record["column_name"], has_entity, hour_header, tuple(given))
    except _Astray as fault:
        raise fault_in(record, *fault.args) from None
    _narrow(record, found, given)
    if record["is_for_every_entity"] and not _could_name_an_entity(found, headers):
        section = next(it for it in found.sections if it.entity_id)
        cause = f"no column says whose this is. Add {section.by_name[section.entity_id or ''].label} or entity_id"
        raise fault_in(record, record.get("hour_column", "value"), f"{cause}, and leave it blank for all")
    return found.column


def _value(record: Record, column: Column, style: cells.Style) -> Record:
    typed = record["value_text"]
    try:
        text = cells.canonical(typed, column, style)
        number = cells.fitted(Decimal(text), raw_tables.RECORDED_NUMBER) if column.kind.type == "decimal" else None
    except ValueError as error:
        raise fault_in(record, record.get("hour_column", "value"), f"{quoted(typed)} {error}") from error
    return {"column_name": column.label, "value_text": text, "value_number": number}


def aim(records: list[Record], keys: dict[str, str], header: list[str], delimiter: str, catalog: Catalog) -> None:
    """Gives each record its place in the report, and its value in the report's own spelling."""
    columns, headers = [], set(map(fold, header))
    places: dict[tuple[object, ...], tuple[Column, Record]] = {}
    place_of = itemgetter("report", "column_name", "entity_id", "hour_ending", *keys)
    for record in records:
        if (place := place_of(record)) not in places:
            places[place] = _place(record, keys, headers, catalog), {name: record[name] for name in _OF_A_PLACE}
        column, placed = places[place]
        record.update(placed)
        columns.append(column)
    figures = {r["value_text"] for r, column in zip(records, columns, strict=True) if column.kind.type == "decimal"}
    style = cells.Style.of(figures, delimiter)
    values: dict[tuple[str, int], Record] = {}
    for record, column in zip(records, columns, strict=True):
        if (seen := (record["value_text"], id(column))) not in values:
            values[seen] = _value(record, column, style)
        record.update(values[seen])
