"""Why two months differ. Quantity moves first, then the rate and then the share, as in a resettlement."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from decimal import ROUND_HALF_UP, Decimal
from typing import Any

from settle.api.books.left_out import left_out_of_statement
from settle.api.coverage import of_customer, require_customer
from settle_store.clock import last_of_month
from settle_store.engines.interface import Reader
from settle_store.errors import SettleError
from settle_store.omissions import Caution
from settle_store.workspace.stored_rows import Row

_KEY = ("customer_id", "report", "line_item")
_EFFECTS = ("quantity_effect", "rate_effect", "share_effect")
_FIGURES = ("first_amount", "second_amount", "change", *_EFFECTS, "other_effect")

# Purchases and sales are kept apart, because a quantity that nets to nearly nothing has no sensible average rate.
_PARTS = """
    select customer_id, report, line_item, entity_id,
        case when rate is not null and share is not null then cast(sign(quantity) as int) end as direction,
        sum(amount) as amount, sum(quantity) as quantity, sum(cast(quantity as double) * rate) as whole,
        sum(cast(quantity as double) * rate * share) as owned, min(share) as least_share, max(share) as most_share
    from fct_line_items where is_latest and operating_date between ? and ? and {}
    group by 1, 2, 3, 4, 5
"""


@dataclass(frozen=True)
class Change:
    """The four effects add up to the change."""

    first_amount: Decimal
    second_amount: Decimal
    change: Decimal
    quantity_effect: Decimal
    rate_effect: Decimal
    share_effect: Decimal
    other_effect: Decimal


@dataclass(frozen=True)
class ComparedLine(Change):
    customer_id: int
    report: str
    line_item: str


@dataclass(frozen=True)
class Comparison:
    first_month: date
    second_month: date
    lines: tuple[ComparedLine, ...]
    cautions: Mapping[date, tuple[Caution, ...]]
    """By the month."""

    @property
    def total(self) -> Change:
        return Change(*(sum((getattr(line, name) for line in self.lines), Decimal(0)) for name in _FIGURES))


@dataclass(frozen=True)
class _Averages:
    quantity: float
    rate: float
    share: float

    @classmethod
    def of(cls, part: Row) -> "_Averages":
        share = part["owned"] / part["whole"] if part["whole"] else part["most_share"]
        quantity = float(part["quantity"])
        return cls(quantity, part["whole"] / quantity, min(max(share, part["least_share"]), part["most_share"]))


def _cents(amount: float) -> Decimal:
    # The first rounding sheds binary noise, so that the order of a sum cannot move a cent.
    return Decimal(f"{amount:.5f}").quantize(Decimal("0.01"), ROUND_HALF_UP) + 0


def _effects(before: Row | None, after: Row | None) -> tuple[Decimal, ...]:
    """Of one entity's purchases or sales. What only one month has is all quantity."""
    if not (before and after):
        return after["amount"] if after else -before["amount"] if before else Decimal(0), Decimal(0), Decimal(0)
    old, new = _Averages.of(before), _Averages.of(after)
    return (
        _cents((new.quantity - old.quantity) * old.rate * old.share),
        _cents(new.quantity * (new.rate - old.rate) * old.share),
        _cents(new.quantity * new.rate * (new.share - old.share)),
    )


def _parts(reader: Reader, month: date, customer: int | None) -> dict[tuple[object, ...], Row]:
    rows = reader.query(_PARTS.format(of_customer(customer)), month, last_of_month(month)).records()
    if not rows:
        raise SettleError(f"No dollars of {month:%Y-%m} are loaded, so there is nothing to compare.")
    return {tuple(row[name] for name in (*_KEY, "entity_id", "direction")): row for row in rows}


def _compared(reader: Reader, first: date, second: date, customer: int | None) -> tuple[ComparedLine, ...]:
    before, after = _parts(reader, first, customer), _parts(reader, second, customer)
    lines: dict[tuple[Any, ...], Row] = defaultdict(lambda: dict.fromkeys(_FIGURES, Decimal("0.00")))
    for key in before.keys() | after.keys():
        line, parts = lines[key[: len(_KEY)]], (before.get(key), after.get(key))
        for name, part in zip(("first_amount", "second_amount"), parts, strict=True):
            line[name] += part["amount"] if part else 0
        for name, effect in zip(_EFFECTS, _effects(*parts), strict=True) if key[-1] else ():
            line[name] += effect
    for line in lines.values():
        line["change"] = line["second_amount"] - line["first_amount"]
        line["other_effect"] = line["change"] - sum(line[name] for name in _EFFECTS)
    return tuple(
        ComparedLine(customer_id=customer_id, report=report, line_item=line_item, **figures)
        for (customer_id, report, line_item), figures in sorted(lines.items())
    )


def compare(reader: Reader, first: date, second: date, customer: int | None) -> Comparison:
    require_customer(reader, customer)
    lines = _compared(reader, first, second, customer)
    cautions = {
        month: left_out_of_statement(reader, month, last_of_month(month), customer) for month in (first, second)
    }
    return Comparison(first, second, lines, cautions)
