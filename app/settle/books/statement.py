"""The dollars of some months, by line item and by whatever else is asked for."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from settle.books.days import absent_days, unchecked_files
from settle.books.left_out import left_out_of_totals
from settle.coverage import Record, of_customer, require_customer
from settle.output import print_rows
from settle.terminal import dollars, say, table
from settle_store.clock import last_of_month
from settle_store.engines.interface import Reader, Result


@dataclass(frozen=True)
class Grouping:
    table: str
    key: str | None = None
    name: str | None = None
    """The column that names the key."""


GROUPINGS = {
    "asset": Grouping("fct_line_items", "entity_id", "entity_name"),
    "subaccount": Grouping("mart_subaccount_amounts", "subaccount_id", "subaccount_name"),
    "day": Grouping("mart_daily_amounts", "operating_date"),
}
_WHOLE = Grouping("mart_daily_amounts")


@dataclass(frozen=True)
class Statement:
    first_month: date
    last_month: date
    customer: int | None = None
    by: str | None = None
    as_of: date | None = None

    @property
    def grouping(self) -> Grouping:
        return GROUPINGS[self.by] if self.by else _WHOLE

    def _query(self, reader: Reader) -> Result:
        key, name = self.grouping.key, self.grouping.name
        added = [key, name and f"max(case when {key} is not null then {name} end) as {name}"]
        known = "cast(valid_from as date) <= ? and coalesce(cast(valid_to as date) > ?, true)"
        # The subaccounts' remainder is mostly nothing, and is no row then.
        is_kept = "subaccount_id is not null or sum(amount) <> 0" if self.by == "subaccount" else "true"
        sql = f"""
            select cast(date_trunc('month', operating_date) as date) as month, customer_id, report, line_item,
                cast(sum(amount) as decimal(28, 2)) as amount, {", ".join(filter(None, ["iso", *added]))}
            from {self.grouping.table}
            where operating_date between ? and ? and {of_customer(self.customer)}
                and {known if self.as_of else "is_latest"}
            group by 1, 2, 3, 4, 6{", 7" if key else ""} having {is_kept}
            order by 1, 2, {"7 nulls last, " if key else ""}3, 4
        """
        known_on = [self.as_of] * 2 if self.as_of else []
        return reader.query(sql, self.first_month, last_of_month(self.last_month), *known_on)

    def _group_of(self, row: Record) -> tuple[bool, object, str]:
        """To sort by, and to show."""
        key, name = row[self.grouping.key or ""], row.get(self.grouping.name or "")
        if key is None:
            return True, "", f"No {self.by}"
        return False, key, f"{key} {name or ''}".strip()

    def print(self, reader: Reader, output_format: str) -> None:
        require_customer(reader, self.customer)
        result = self._query(reader)
        rows = result.records()
        print_rows(result.columns, (list(row.values()) for row in rows), output_format)
        if is_table := output_format == "table":
            self._print_totals(rows)
        period = (self.first_month, last_of_month(self.last_month), self.customer)
        for caution in (*absent_days(reader, *period, self.as_of), *left_out_of_totals(reader, *period, self.as_of)):
            say(str(caution), err=not is_table)
        for sentence in unchecked_files(reader, *period):
            say(sentence, err=True)

    def _print_totals(self, rows: list[Record]) -> None:
        is_range = self.first_month < self.last_month
        blocks = [_totals(rows, lambda row: (row["report"],))]
        blocks += [_totals(rows, self._group_of)] if self.by else []
        if is_range and not self.by:
            blocks.append(_totals(rows, lambda row: (f"{row['report']} {row['line_item']}",)))
        blocks += [_totals(rows, lambda row: (f"{row['month']:%Y-%m}",))] if is_range else []
        lines = [line for block in blocks if block for line in (*block, ("", ""))]
        say("\n" + table([], [*lines, ("Total", dollars(sum((row["amount"] for row in rows), Decimal(0))))], right=[1]))


def _totals(rows: list[Record], group_of: Callable[[Record], tuple[object, ...]]) -> list[tuple[str, str]]:
    """A group's last part is its label."""
    sums: dict[tuple[object, ...], Decimal] = defaultdict(Decimal)
    for row in rows:
        sums[group_of(row)] += row["amount"]
    return [(str(group[-1]), dollars(amount)) for group, amount in sorted(sums.items())]
