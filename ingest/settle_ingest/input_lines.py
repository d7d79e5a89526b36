"""A line of each kind of input file, with its cells typed."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, fields
from datetime import date
from decimal import Decimal
from typing import Any, Self

from settle_store.errors import Rejected


@dataclass(kw_only=True, slots=True)
class InputLine:
    source_line: int
    file_name: str = ""
    """With the sheet or member, if the file has several."""
    file: str = ""
    """Without the sheet or member. Known only when lines are compared between files."""
    extra_columns: str | None = None
    other_cells: dict[str, Any] = field(default_factory=dict)
    """The columns that were read and have no field, such as a report's key or a wide sheet's hours."""

    @classmethod
    def from_rows(cls, rows: Iterable[Mapping[str, Any]]) -> list[Self]:
        names = {known.name for known in fields(cls)}
        return [
            cls(
                **{name: value for name, value in row.items() if name in names},
                other_cells={name: value for name, value in row.items() if name not in names},
            )
            for row in rows
        ]

    @property
    def notes(self) -> dict[str, str]:
        """The filled cells in the columns that settle does not know, by their headers."""
        return {header: cell for header, cell in json.loads(self.extra_columns or "{}").items() if cell}

    def fault(self, label: str, cause: str) -> Rejected:
        return Rejected(f"{cause}. Correct the file.", self.source_line, label)


@dataclass(kw_only=True, slots=True)
class OwnRecord(InputLine):
    """A row of `raw_own_records`."""

    report: str
    from_date: date
    to_date: date
    column_name: str
    value_text: str
    customer_id: int | None = None
    entity_id: int | None = None
    hour_ending: str | None = None
    hour_column: str | None = None
    value_number: Decimal | None = None
    narrowing: str | None = None
    key_count: int = 0
    sections: str = ""
    is_for_every_entity: bool = False
    own_tolerance: Decimal | None = None
    has_stated_sign: bool = False
    is_load: bool = False


@dataclass(kw_only=True, slots=True)
class WideLine(InputLine):
    """A day's own records, whose hours are in `other_cells`."""

    report: str
    day: date
    column_name: str
    customer_id: int | None
    entity_id: int | None


@dataclass(kw_only=True, slots=True)
class InvoiceLine(InputLine):
    invoice_id: str
    invoice_date: date
    amount: Decimal
    customer_id: int | None
    report: str | None = None
    from_date: date | None
    to_date: date | None
    line_item: str | None
    line: str | None = None
    lead_line: int | None = None
    is_mapped: bool | None = None
    holds_more: bool | None = None
    may_pay_less: bool | None = None
    line_number: str | None = None
    iso: str | None = None
    cited_as: str | None = None
    sha256: str | None = None
    first_invoice_date: date | None = None

    @property
    def labels(self) -> str:
        return f"{self.line} {self.report} {self.line_item}"


@dataclass(kw_only=True, slots=True)
class MapLine(InputLine):
    line: str
    report: str | None
    line_item: str | None


@dataclass(kw_only=True, slots=True)
class ManualEntry(InputLine):
    entry_date: date
    customer_id: int
    account: str
    debit: Decimal | None
    credit: Decimal | None
    description: str
    iso: str | None


@dataclass(kw_only=True, slots=True)
class LossFactor(InputLine):
    from_date: date
    to_date: date | None
    loss_factor: Decimal


@dataclass(kw_only=True, slots=True)
class AccountLine(InputLine):
    account: str
    report: str | None
    line_item: str | None
    customer_id: int | None
    subaccount_id: str | None


@dataclass(kw_only=True, slots=True)
class AssetLine(InputLine):
    asset_id: int
    location_id: int
