"""A report's line items: each section's amounts, unpivoted, with their determinants."""

from settle_catalog.dbt.layout import (
    Files,
    model_properties,
    null,
    pick,
    properties,
    ref,
    select,
    unpivoted,
    with_ctes,
)
from settle_catalog.dbt.rows import as_input, identity, printed
from settle_catalog.formula.blanks import as_in_a_spreadsheet
from settle_catalog.formula.sql import as_double, as_sql, unless_overflowed
from settle_catalog.formula.tree import Call, Negation, Text, may_overflow, walk
from settle_catalog.model import LineItem, Report, Section
from settle_catalog.quoting import identifier, literal, macro_call

_TYPES = {
    "line_item": "string",
    "quantity": "decimal(18, 9)",
    "rate": "double",
    "share": "double",
    "amount": "decimal(18, 2)",
    "column_name": "string",
}
_VERSION = ("version_id", "settlement_number", "valid_from", "valid_to", "is_latest", "file_name", "source_line")


def item_name(section: Section, item: LineItem) -> str:
    name = as_sql(as_in_a_spreadsheet(item.name, section.by_label), printed(section))
    return name if isinstance(item.name, Text) else f"coalesce(nullif({name}, ''), {literal(item.amount.label)})"


def _item(section: Section, item: LineItem) -> dict[str, str]:
    amount, share = identifier(item.amount.name), item.share
    if item.amount.kind.usual_scale:
        amount = macro_call("to_the_cent", amount)
    else:
        amount = f"cast({amount} as {_TYPES['amount']})"
    values = {
        "line_item": item_name(section, item),
        "amount": amount if item.sign == 1 else f"-{amount}",
        "column_name": literal(item.amount.label),
    }
    if not (item.quantity and item.rate):
        return values
    rate = as_double(item.rate if item.sign == 1 else Negation(item.rate), as_input(section)).text
    if may_overflow(item.rate):
        rate = unless_overflowed(rate)
    return values | {
        "quantity": f"try_cast({as_sql(item.quantity, as_input(section))} as {_TYPES['quantity']})",
        # Adding zero turns a double's -0.0 into 0.0.
        "rate": f"{rate} + 0" if any(isinstance(it, Call) for it in walk(item.rate)) else rate,
        "share": f"cast({identifier(share.name)} as double){' / 100' * (share.kind.name == 'percent')}"
        if share
        else "cast(1 as double)",
    }


def _items_of(section: Section, ctes: dict[str, str]) -> str:
    """Adds the CTE that it reads, if it needs one."""
    # No name that is made from a label has two underscores together.
    chooser = "item__number"
    items = {str(number): _item(section, item) for number, item in enumerate(section.line_items, 1)}
    columns = {name: name for name in ("iso", "report", "customer_id", "operating_date")}
    columns["interval_start_utc"] = "interval_start_utc" if "hour_ending" in section.by_name else null("timestamp")
    columns["interval_minutes"] = "interval_minutes" if "hour_ending" in section.by_name else null("int")
    columns |= identity(section)
    columns["subaccount_id"] = f"coalesce({columns['subaccount_id']}, file_subaccount_id)"
    for name, sql_type in _TYPES.items():
        columns[name] = pick(chooser, {number: item.get(name) for number, item in items.items()}, sql_type)
    columns["by_subaccount"] = str(section.by_subaccount).lower()
    columns |= {name: name for name in _VERSION}
    table = ref(f"fct_{section.name}")
    if len(items) > 1:
        ctes[f"amounts_of_{section.name}"] = unpivoted(table, [item.amount for item in section.line_items], chooser)
        table = f"amounts_of_{section.name}"
    return select(columns, f"from {table}")


def line_item_files(report: Report) -> Files:
    """A report with no line items has the same columns, and no rows."""
    name = f"int_{report.slug}_line_items"
    sections = [section for section in report.sections if section.line_items] or report.sections[:1]
    ctes: dict[str, str] = {}
    items = "\nunion all\n".join(_items_of(section, ctes) for section in sections)
    count = (
        "select sum(line_count) from int_version_totals inner join dim_versions using (version_id) "
        f"where report = '{report.code}'"
    )
    words = f"One row for each line item of {report.code}, with its determinants."
    return {
        f"models/line_items/{name}.sql": with_ctes(
            ctes | {"items": items}, "select * from items\nwhere amount is not null"
        ),
        "models/line_items/_line_items.yml": properties(
            models=[model_properties(name, words, report.code, row_count=count)]
        ),
    }
