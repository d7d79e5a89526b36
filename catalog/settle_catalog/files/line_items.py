"""A section's line items. Where a file gives no determinants, they are read off the amount's formula."""

from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal

from settle_catalog.files.mistakes import Mistake, at
from settle_catalog.files.schema import LineItemKeys
from settle_catalog.files.scope import Scope
from settle_catalog.formula.factors import Product, as_product
from settle_catalog.formula.tree import Cell, Node, Number, Text, labels_in
from settle_catalog.model import Column, LineItem

_SHARES = ("percent", "fraction")
_HUNDRED = Number(Decimal(100))


def line_item(scope: Scope, amount: Column, keys: LineItemKeys, formulas: Mapping[str, Node]) -> LineItem:
    if amount.kind.name != "dollars":
        raise Mistake(f"A line item is of the kind dollars, and {amount.label} is not.")
    with at("name"):
        is_formula = keys.name and keys.name.startswith("=")
        name = scope.in_the_fact(keys.name, "text") if keys.name and is_formula else Text(keys.name or amount.label)
    item = _from_formula(scope, LineItem(amount, name, keys.sign), formulas)
    if bool(keys.quantity) != bool(keys.rate) or (keys.share and not keys.rate):
        raise Mistake('Give "quantity" and "rate" together, and "share" only with them.')
    if not (keys.quantity and keys.rate):
        return replace(item, is_estimate=keys.estimate)
    with at("quantity"):
        quantity = scope.in_the_fact(keys.quantity, "number")
    with at("rate"):
        rate = scope.in_the_fact(keys.rate, "number")
    with at("share"):
        share = scope.column(keys.share) if keys.share else None
        if share and share.kind.name not in _SHARES:
            raise Mistake(f"A share is a percent or a fraction, and {share.label} is not.")
    return replace(item, quantity=quantity, rate=rate, share=share, is_estimate=keys.estimate)


def _factors_of_kind(scope: Scope, product: Product, kinds: tuple[str, ...]) -> list[Column]:
    columns = (scope.column(factor.label) for factor in product.times if isinstance(factor, Cell))
    return [column for column in columns if column.kind.name in kinds]


def _without_share(scope: Scope, product: Product) -> tuple[Product, Column | None]:
    shares = _factors_of_kind(scope, product, _SHARES)
    if len(shares) != 1 or product.over != ((_HUNDRED,) if shares[0].kind.name == "percent" else ()):
        return product, None
    return replace(product.without(Cell(shares[0].label)), over=()), shares[0]


def _from_formula(scope: Scope, item: LineItem, formulas: Mapping[str, Node]) -> LineItem:
    """A product with one factor in MW is that quantity × a rate, or an owner's share of such a product."""
    outside = {column.label for column in scope.linked}
    formulas = {label: formula for label, formula in formulas.items() if outside.isdisjoint(labels_in(formula))}
    if item.amount.label not in formulas:
        return item
    product, share = _without_share(scope, as_product(formulas[item.amount.label]))
    wholes = _factors_of_kind(scope, product, ("dollars",))
    if share and wholes and product == Product(False, (Cell(wholes[0].label),)):
        item = replace(item, share=share)
        product = as_product(formulas.get(wholes[0].label, Cell(wholes[0].label)))
    loads = _factors_of_kind(scope, product, ("mw",))
    if len(loads) != 1:
        return item
    quantity = Cell(loads[0].label)
    rate = product.without(quantity).as_formula()
    return item if quantity.label in labels_in(rate) else replace(item, quantity=quantity, rate=rate, share=share)
