"""Simulated customers whose reports, own records and decisions change round by round, in one workspace.

An asset is due 100 MWh × $10 × 50% = $500 unless a story says otherwise.
"""

from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from random import Random

from by_hand import report

DAY = date(2025, 6, 2)
ISSUED = [f"2025-{month:02}-10" for month in range(6, 11)]
"""When each round's versions are issued."""
SHARE = "Customer Share of Asset FER Credit"
RECORDS_HEADER = "report,from_date,to_date,customer_id,entity_id,hour_ending,column,value\n"


@dataclass(frozen=True)
class Row:
    """Asset 1 as the ISO settles it. `short` is a slip in the arithmetic of our share."""

    mwh: object = 100
    price: object = 10
    percent: int = 50
    short: int = 0

    @property
    def amount(self):
        return Decimal(str(self.mwh)) * Decimal(str(self.price)) * self.percent / 100 - self.short


NO_ROW = Row(mwh=0)


@dataclass(frozen=True)
class Step:
    """What happens to a customer in a round. A version comes or the records change, then a run, then a decision."""

    row: Row | None = None
    records: dict | None = None
    """Asset 1's for June, by column, in place of the earlier ones."""
    mark: str | None = None
    only: str = ""
    """Marks only the cases whose cause starts so."""


def version_of(customer, number, row):
    if row == NO_ROW:
        return report(DAY, ISSUED[number], (2, 100, 10, 50), customer=customer)
    file = report(DAY, ISSUED[number], (1, row.mwh, row.price, row.percent), customer=customer)
    file.tables["fer"].rows[0][SHARE] = row.amount
    return file


def record_lines(customer, records):
    return "".join(f"SD_DAASDT,2025-06-01,2025-06-30,{customer},1,,{name},{value}\n" for name, value in records.items())


def random_story(seed):
    """Even seeds have a wrong share, and odd ones a slip in the arithmetic."""
    draw, steps = Random(seed), []
    for number in range(len(ISSUED)):
        mwh = draw.choice([100, 100, 100, 40, 125, 300])
        if seed % 2:
            row = Row(mwh, short=draw.choice([0, 1, 60, 150] if number else [1, 60]))
        else:
            row = Row(mwh, percent=draw.choice([30, 40, 45, 50] if number else [30, 40]))
        edits = [None, None, {}, {"Ownership Share": 50}, {"Ownership Share": 60}]
        records = None if seed % 2 else draw.choice(edits if number else edits[3:])
        mark = draw.choice(["disputed", "disputed", "disputed", "accepted", None, None])
        steps.append(Step(row if not number or draw.random() < 0.7 else None, records, mark))
    return steps


@dataclass
class Truth:
    """What a random story's customer is owed and has decided, worked out with none of settle's logic."""

    row: Row | None = None
    typed_share: int | None = None
    filed_share: int | None = None
    accepted: Decimal | None = None
    since_filing: list[Row] = field(default_factory=list)
    """The version that was first filed, and all after it."""

    def arrive(self, step):
        if step.records is not None:
            self.typed_share = step.records.get("Ownership Share")
        if step.row:
            self.row = step.row
            if self.since_filing:
                self.since_filing.append(step.row)

    def decide(self, mark):
        if mark and self.wrong:
            self.accepted = self.wrong if mark == "accepted" else None
            if mark == "disputed":
                self.filed_share = self.typed_share or self.filed_share
                self.since_filing = self.since_filing or [self.row]

    @property
    def wrong(self):
        share = self.typed_share or self.filed_share or self.row.percent
        return Row(self.row.mwh, percent=share).amount - self.row.amount

    @property
    def paid(self):
        """Each rise in the payment since the filing. None counts until some version has made the error smaller."""
        pairs = list(zip(self.since_filing, self.since_filing[1:], strict=False))
        if not any(after.percent > before.percent or after.short < before.short for before, after in pairs):
            return 0
        return sum(max(after.amount - before.amount, 0) for before, after in pairs)
