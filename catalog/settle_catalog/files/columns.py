"""A section's printed columns, its key and its entity."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from settle_catalog.downloads import names_the_customer, when_in_gmt, when_of
from settle_catalog.files.mistakes import Mistake, at
from settle_catalog.files.schema import ColumnKeys, IntervalKeys, ReportFile, SectionKeys
from settle_catalog.files.scope import rounding_of
from settle_catalog.kinds import KINDS
from settle_catalog.model import LAYOUT, OPERATING_DAY, PLACE, Column, Interval, Section, find
from settle_catalog.spelling import fold, sql_name, suggestion

FACT_COLUMNS = frozenset(
    [
        *("iso", "report", "customer_id", "operating_date", "hour_ending", "interval_start_utc", "layout", PLACE),
        *("extra_columns", "version_id", "settlement_number", "valid_from", "valid_to", "is_latest"),
        *("file_id", "file_name", "source_line", "absent_columns", "file_subaccount_id", "interval_minutes"),
    ]
)
"""The names that mean the same in every fact."""

_ROLES = {"hour_ending": "hour", "operating_date": "date", "customer_id": "integer"}
"""Those that a printed column may fill, with its type."""


def name_from(label: str, position: int) -> str:
    name = sql_name(label) or f"column_{position}"
    return f"printed_{name}" if name in FACT_COLUMNS else name


def _roles(file: ReportFile, keys: SectionKeys) -> dict[str, str]:
    """Which labels give a row's hour, day and customer."""
    is_download = file.market.versions_by_day
    in_key = set(map(fold, keys.key))
    has_hours = any(column.kind == "hour" for column in keys.columns.values())
    unnamed = sorted(
        (label for label, column in keys.columns.items() if not column.name),
        key=lambda candidate: fold(candidate) not in in_key,
    )
    # A download's other dates, such as when a contract began, do not say which day a row is for.
    dated = [label for label in unnamed if is_download and when_of(label) in ("day", "month")]
    if is_download or file.cadence == "monthly":
        is_any_date = has_hours and not (in_key or is_download)
        dated = sorted(
            [*dated, *(label for label in unnamed if fold(label) in in_key or is_any_date)],
            key=lambda candidate: fold(candidate) not in in_key,
        )
    candidates = {
        "hour_ending": [label for label in unnamed if not (is_download and when_in_gmt(label))],
        "operating_date": dated,
        "customer_id": [label for label in unnamed if is_download and names_the_customer(label)],
    }
    named = {column.name for column in keys.columns.values()}
    found = {
        role: next((label for label in labels if KINDS[keys.columns[label].kind].type == _ROLES[role]), None)
        for role, labels in candidates.items()
        if role not in named
    }
    return {label: role for role, label in found.items() if label}


def _column(file: ReportFile, label: str, keys: ColumnKeys, position: int, role: str | None) -> Column:
    kind, own_name = KINDS[keys.kind], name_from(label, position)
    name = keys.name or role or own_name
    may_fill = _ROLES.get(name) == kind.type and (name != "customer_id" or file.market.versions_by_day)
    if name in FACT_COLUMNS and not may_fill:
        raise Mistake(f'Every fact has a column "{name}" of its own. Choose another name.', ("name",))
    for place, layout in enumerate(keys.layouts):
        if layout not in file.layouts:
            raise Mistake(f'There is no layout "{layout}". {suggestion(layout, file.layouts)}', ("layouts", place))
    if keys.values and kind.type != "text":
        raise Mistake("Only text has coded values.", ("values",))
    if keys.other_values and not keys.values:
        raise Mistake('"other_values" needs "values".', ("other_values",))
    if keys.required and (keys.optional or keys.layouts):
        raise Mistake("A column that a file may lack cannot be required.", ("required",))
    for key in ("rounding", "blank_is_zero", "formula", "public_price", "is_load", "watch"):
        if getattr(keys, key) and not kind.is_number:
            raise Mistake(f'"{key}" is for a column of numbers, and {label} is of the kind {keys.kind}.', (key,))
    if keys.places_in_fact is not None and keys.places_in_fact >= kind.scale:
        words = f'"places_in_fact" is for fewer places than the kind {keys.kind} has, which is {kind.scale}.'
        raise Mistake(words, ("places_in_fact",))
    with at("rounding"):
        rounding = rounding_of(keys.rounding, file.layouts) if keys.rounding else None
    return Column(
        label,
        kind,
        keys.description,
        name,
        required=keys.required or name in ("operating_date", "customer_id"),
        values=tuple(keys.values),
        other_values=keys.other_values,
        aliases=tuple(keys.aliases),
        layouts=tuple(keys.layouts),
        optional=keys.optional,
        rounding=rounding,
        blank_is_zero=keys.blank_is_zero,
        second_name=own_name if role and sql_name(label) != role else None,
        places_in_fact=keys.places_in_fact,
        last_in_fact=keys.last_in_fact,
        is_load=keys.is_load,
    )


def refuse_clashes(column: Column, earlier: Iterable[Column]) -> None:
    def headers(named: Column) -> set[str]:
        return set(map(fold, (named.label, *named.aliases)))

    def names(named: Column) -> set[str | None]:
        return {named.name, named.second_name, named.places.name if named.kind.has_places else None} - {None}

    if column.label in (OPERATING_DAY.label, LAYOUT.label):
        raise Mistake(f'"{column.label}" is what findings call a figure of their own.')
    for other in earlier:
        if headers(column) & headers(other):
            raise Mistake(f'"{column.label}" and "{other.label}" differ only in case, spacing or punctuation.')
        if shared := names(column) & names(other):
            raise Mistake(f'"{column.label}" and "{other.label}" are both {shared.pop()} in SQL. Give one a "name".')


def _find_all(labels: Sequence[str], columns: Sequence[Column]) -> list[Column]:
    found: list[Column] = []
    for position, label in enumerate(labels):
        with at(position):
            if (column := find(label, columns)) in found:
                raise Mistake(f'"{label}" is listed twice.')
            found.append(column)
    return found


def _likely_entity(key: list[Column], columns: Sequence[Column]) -> list[Column]:
    """Such as Asset ID, with Asset Name."""
    for column in key:
        if column.kind.type == "integer" and column.name not in ("customer_id", "subaccount_id"):
            return [column, *(other for other in columns if other.name == f"{column.name.removesuffix('_id')}_name")]
    return []


def _interval(file: ReportFile, keys: IntervalKeys, columns: Sequence[Column]) -> Interval:
    label = keys.start or keys.end
    if not label or (keys.start and keys.end):
        raise Mistake('An interval needs either "start" or "end": the column that has its time of day.')
    if not (file.market.versions_by_day or any(column.name == "hour_ending" for column in columns)):
        raise Mistake("An interval is a part of an hour, so the section needs a column of the kind hour.")
    with at("start" if keys.start else "end"):
        time = find(label, columns)
        if time.kind.type not in ("text", "timestamp"):
            raise Mistake(f'"{time.label}" is to hold a time of day, so its kind must be text or timestamp.')
    return Interval(keys.minutes, time, time_is_end=not keys.start)


def printed_section(file: ReportFile, name: str, keys: SectionKeys) -> Section:
    """The section as a file prints it, with no rule or line item yet."""
    roles = _roles(file, keys)
    columns: list[Column] = []
    for position, (label, column_keys) in enumerate(keys.columns.items(), 1):
        with at("columns", label):
            column = _column(file, label, column_keys, position, roles.get(label))
            refuse_clashes(column, columns)
            columns.append(column)
    with at("key"):
        key = _find_all(keys.key, columns)
    with at("entity"):
        entity = _likely_entity(key, columns) if keys.entity is None else _find_all(keys.entity, columns)
    with at("interval"):
        interval = _interval(file, keys.interval, columns) if keys.interval else None
    names = [column.name for column in columns]
    has_id = bool(entity) and entity[0].kind.type == "integer"
    section = Section(
        name,
        keys.title or name,
        keys.grain or " and ".join(column.label for column in key) or "line",
        tuple(columns),
        tuple(column.name for column in key),
        by_subaccount=keys.by_subaccount,
        optional=keys.optional,
        interval=interval,
        location=next((name for name in ("location_id", file.market.location_column) if name in names), None),
    )
    if section.by_subaccount and "subaccount_id" not in section.by_name:
        raise Mistake("A section by subaccount needs the column Subaccount ID.", ("by_subaccount",))
    entity_names = tuple(column.name for column in entity[has_id:])
    return replace(section, entity_id=entity[0].name if has_id else None, entity_names=entity_names)
