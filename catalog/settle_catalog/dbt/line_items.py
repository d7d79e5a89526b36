"""A report's line items: each section's amounts, unpivoted, with their determinants."""

from settle_catalog.dbt.layout import Jinja, call, set_variable, union, with_ctes
from settle_catalog.dbt.rows import as_input, printed, section_of
from settle_catalog.formula.blanks import as_in_a_spreadsheet
from settle_catalog.formula.sql import Sql, as_double, as_sql, unless_overflowed
from settle_catalog.formula.tree import Call, Negation, Text, may_overflow, walk
from settle_catalog.model import LineItem, Report, Section
from settle_catalog.quoting import identifier, literal


def item_name(section: Section, item: LineItem) -> Sql | None:
    """None where the line item is named after its column."""
    if item.name == Text(item.amount.label):
        return None
    name = as_sql(as_in_a_spreadsheet(item.name, section.by_label), printed(section))
    return Sql(name if isinstance(item.name, Text) else f"coalesce(nullif({name}, ''), {literal(item.amount.label)})")


def _item(section: Section, item: LineItem) -> dict[str, object]:
    amount = identifier(item.amount.name)
    if item.amount.kind.usual_scale:
        amount = f"round({amount}, 2)"
    values: dict[str, object] = {
        "label": item.amount.label,
        "name": item_name(section, item),
        "amount": Sql(amount if item.sign == 1 else f"-{amount}"),
        "hour": item.amount.of_hour and item.amount.of_hour[1],
    }
    if not (item.quantity and item.rate):
        return values
    rate = as_double(item.rate if item.sign == 1 else Negation(item.rate), as_input(section)).text
    if may_overflow(item.rate):
        rate = unless_overflowed(rate)
    values["quantity"] = Sql(as_sql(item.quantity, as_input(section)))
    # Adding zero turns a double's -0.0 into 0.0.
    values["rate"] = Sql(f"{rate} + 0" if any(isinstance(node, Call) for node in walk(item.rate)) else rate)
    if item.share:
        share = f"cast({identifier(item.share.name)} as double)"
        values["share"] = Sql(f"{share} / 100" if item.share.kind.name == "percent" else share)
    return values


def line_item_model(report: Report) -> str:
    """A section by subaccount mostly has the same amounts as the customer's, and then they are listed once."""
    amounts: dict[Jinja, list[dict[str, object]]] = {}
    selects = []
    for section in (section for section in report.sections if section.line_items and report.has_line_items):
        items = [_item(section, item) for item in section.line_items]
        name = next((name for name, listed in amounts.items() if listed == items), Jinja(f"{section.name}_amounts"))
        amounts[name] = items
        selects.append(call("line_items_of", section_of(section), name, by_subaccount=section.by_subaccount or None))
    if not selects:
        return "{{ no_line_items() }}\n"
    variables = "".join(set_variable(name, items) for name, items in amounts.items())
    return f"{variables}\n" + with_ctes({"items": union(selects)}, "select * from items\nwhere amount is not null")
