"""Simulated reports as tables that can be edited, and as the bytes that the ISOs would send."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import UTC, date, datetime, time, timedelta
from decimal import Decimal
from pathlib import Path
from xml.sax.saxutils import escape
from zoneinfo import ZoneInfo

Cell = Decimal | int | str | date | None
Row = dict[str, Cell]


def rounded(value: float, places: int) -> Decimal:
    return Decimal(f"{value:.{places}f}")


def money(value: float) -> Decimal:
    return rounded(value, 2)


def mwh(value: float) -> Decimal:
    return rounded(value, 3)


def hours_of(day: date) -> list[str]:
    zone = ZoneInfo("America/New_York")
    start, end = (datetime.combine(d, time(), zone).astimezone(UTC) for d in (day, day + timedelta(days=1)))
    hours = [f"{hour:02}" for hour in range(1, 25)]
    if end - start > timedelta(hours=24):
        hours.insert(2, "02X")
    elif end - start < timedelta(hours=24):
        hours.remove("02")
    return hours


def days_between(first: date, last: date) -> list[date]:
    return [first + timedelta(days=offset) for offset in range((last - first).days + 1)]


def days_of_month(month: date) -> list[date]:
    return [day for day in days_between(month, month + timedelta(days=30)) if day.month == month.month]


def _bare(value: Cell) -> str:
    """A number as both ISOs print it: .716, -.534, 42."""
    if isinstance(value, Decimal):
        if not value:
            return "0"
        text = f"{value.normalize():f}"
        return text.replace("0.", ".", 1) if abs(value) < 1 else text
    if isinstance(value, date):
        return f"{value:%m/%d/%Y}"
    return "" if value is None else str(value)


def _quoted(value: Cell) -> str:
    return '"' + _bare(value).replace('"', '""') + '"' if isinstance(value, str | date) else _bare(value)


@dataclass
class Table:
    units: dict[str, str]
    """The columns, in order, with their units."""
    rows: list[Row] = field(default_factory=list)

    def add(self, *cells: Cell) -> Row:
        self.rows.append(row := dict(zip(self.units, cells, strict=True)))
        return row


@dataclass
class SimulatedFile:
    tables: dict[str, Table]
    customer_id: int
    version: datetime
    paid: Decimal = Decimal(0)
    """The customer's net dollars, counted as they were settled."""

    def pay(self, amount: float) -> Decimal:
        self.paid += (printed := money(amount))
        return printed

    @property
    def name(self) -> str:
        raise NotImplementedError

    def lines(self) -> Iterator[tuple[str, Row | None]]:
        """Each line, with its row if it is one."""
        raise NotImplementedError

    def line_of(self, row: Row) -> int:
        return next(number for number, (_, found) in enumerate(self.lines(), 1) if found is row)

    def to_bytes(self) -> bytes:
        return "".join(f"{line}\r\n" for line, _ in self.lines()).encode()

    def write(self, folder: Path) -> Path:
        folder.mkdir(parents=True, exist_ok=True)
        (path := folder / self.name).write_bytes(self.to_bytes())
        return path


@dataclass(kw_only=True)
class MisFile(SimulatedFile):
    """`version` is in GMT."""

    code: str
    title: str
    settlement_date: date
    date_label: str = "Date"
    subaccount: int | None = None
    """Of a file that is for one subaccount."""

    @property
    def name(self) -> str:
        stem = f"{self.code}_{self.customer_id:09}_{self.settlement_date:%Y%m%d}00_{self.version:%Y%m%d%H%M%S}"
        return f"{stem}_{self.subaccount:09}.CSV" if self.subaccount else f"{stem}.CSV"

    def lines(self) -> Iterator[tuple[str, Row | None]]:
        dates = f"{self.date_label}: {self.settlement_date:%m/%d/%Y} and Version: {self.version:%m/%d/%Y %H:%M:%S} GMT"
        for comment in (self.title, self.name, "Simulated Power, LLC", dates):
            yield f'"C",{_quoted(comment)}', None
        for table in self.tables.values():
            for header in (table.units, table.units.values()):
                yield ",".join(map(_quoted, ["H", *header])), None
            for row in table.rows:
                yield ",".join(['"D"', *(_quoted(row.get(column)) for column in table.units)]), row
        yield f'"T","{sum(len(table.rows) for table in self.tables.values())} lines"', None


@dataclass(kw_only=True)
class PjmFile(SimulatedFile):
    """`version` is in Eastern time. A table's units are its XML names and column numbers."""

    first: date
    last: date
    is_xml: bool = False

    @property
    def name(self) -> str:
        stem = f"{self.customer_id}_ARRTarget_{self.first:%Y%m%d}_{self.last:%Y%m%d}_{self.version:%Y%m%d%H%M}"
        return f"{stem}.{'xml' if self.is_xml else 'csv'}"

    def lines(self) -> Iterator[tuple[str, Row | None]]:
        (table,) = self.tables.values()
        return self._xml_lines(table) if self.is_xml else self._csv_lines(table)

    def _csv_lines(self, table: Table) -> Iterator[tuple[str, Row | None]]:
        created = f"Report Creation Timestamp (EPT):, {self.version:%m/%d/%Y %I:%M:%S %p}"
        yield "ARR Target Credits ", None
        yield f'Customer Account:,"Simulated Power {self.customer_id}, LLC" ,{created}', None
        yield f"Start Date:,{self.first:%m/%d/%Y},End Date:,{self.last:%m/%d/%Y}", None
        yield ",".join(unit.partition(" ")[2] for unit in table.units.values()), None
        yield ",".join(table.units), None
        for row in table.rows:
            cells = (_bare(row.get(column)) for column in table.units)
            yield ",".join(_quoted(cell) if "," in cell or '"' in cell else cell for cell in cells), row
        yield "End of Report", None

    def _xml_lines(self, table: Table) -> Iterator[tuple[str, Row | None]]:
        yield '<?xml version="1.0" encoding="UTF-8"?>', None
        yield "<ROWSET>", None
        for row in table.rows:
            elements = []
            for column, unit in table.units.items():
                tag, value = unit.partition(" ")[0], row.get(column)
                elements.append(
                    f"<{tag}>{value.isoformat() if isinstance(value, date) else escape(_bare(value))}</{tag}>"
                )
            yield f"<ROW>{''.join(elements)}</ROW>", row
        yield "</ROWSET>", None
