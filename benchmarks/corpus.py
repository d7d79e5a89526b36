"""Simulated SD_DAASDT for 40 assets with all four products in every hour."""

from concurrent.futures import ProcessPoolExecutor
from datetime import date, datetime, time, timedelta
from functools import partial
from pathlib import Path

from settle.simulator.customer import Asset, Customer
from settle.simulator.daasdt import daasdt
from settle.simulator.pjm import arr_target_credits
from settle.simulator.printing import MisFile, days_between, hours_of
from settle.simulator.regsum import regsum

CUSTOMER = Customer(
    assets=tuple(
        Asset(
            100 + number,
            f"Asset {number}",
            "DEMAND RESPONSE RESOURCE" if number % 10 == 0 else "GENERATOR",
            percent_owned=(100, 50, 100 / 3)[number % 3],
            mw=20 + 9 * number,
        )
        for number in range(40)
    )
)


def _issued(day: date) -> datetime:
    return datetime.combine(day + timedelta(days=2), time(13))


def write_day(folder: Path, day: date) -> Path:
    return daasdt(CUSTOMER, day, _issued(day), idle_rate=0, has_transactions=False).write(folder)


def write_days(folder: Path, first: date, last: date) -> list[Path]:
    with ProcessPoolExecutor() as pool:
        return list(pool.map(partial(write_day, folder), days_between(first, last), chunksize=8))


def write_days_like(folder: Path, first: date, last: date, models: list[Path]) -> None:
    """The rows of `models` again under other dates, which is ten times as quick as settling them anew."""
    ordinary = [path for path in models if b'"D","02",' in (data := path.read_bytes()) and b'"02X"' not in data]
    folder.mkdir(parents=True, exist_ok=True)
    for index, day in enumerate(days_between(first, last)):
        if len(hours_of(day)) != 24:
            write_day(folder, day)
            continue
        empty = MisFile({}, CUSTOMER.id, _issued(day), code="SD_DAASDT", title="", settlement_date=day)
        lines = ordinary[index % len(ordinary)].read_bytes().split(b"\r\n", 4)
        lines[1:4] = empty.to_bytes().split(b"\r\n")[1:4]
        (folder / empty.name).write_bytes(b"\r\n".join(lines))


def write_unchecked(folder: Path, models: list[Path]) -> None:
    """The same files as those of a report that nothing describes."""
    folder.mkdir(parents=True, exist_ok=True)
    for path in models:
        content = path.read_bytes().replace(b"SD_DAASDT", b"SD_UNKNOWN")
        (folder / path.name.replace("SD_DAASDT", "SD_UNKNOWN")).write_bytes(content)


def write_regulation(folder: Path, first: date, last: date, code: str = "SR_REGSUM") -> None:
    """SR_REGSUM for each day, or the same files as those of a report with another code."""
    for day in days_between(first, last):
        file = regsum(CUSTOMER, day, _issued(day))
        (folder / file.name.replace("SR_REGSUM", code)).write_bytes(
            file.to_bytes().replace(b"SR_REGSUM", code.encode())
        )


def rows_in(files: list[Path]) -> int:
    return sum(path.read_bytes().count(b'\n"D"') for path in files)


def write_reissue(folder: Path, day: date) -> Path:
    """The day again at other prices, which moves nearly every line item."""
    later = _issued(day) + timedelta(days=40)
    return daasdt(CUSTOMER, day, later, price_factor=1.1, idle_rate=0, has_transactions=False).write(folder)


def write_large_day(folder: Path, model: Path, megabytes: int) -> Path:
    """One file with the model's assets over and over, under other IDs."""
    lines = model.read_bytes().splitlines(keepends=True)[:-1]
    of_assets = {line for line in lines if line.startswith(b'"D"') and b'"Asset ' in line}
    copies, count = megabytes * 1_000_000 // sum(map(len, of_assets)), 0
    folder.mkdir(parents=True, exist_ok=True)
    with (path := folder / model.name).open("wb") as file:
        for line in lines:
            found = [line]
            if line in of_assets:
                tag, hour, rest = line.split(b",", 2)
                found = [b"%s,%s,%d%s" % (tag, hour, copy + 1, rest) for copy in range(copies)]
            file.writelines(found)
            count += len(found) * line.startswith(b'"D"')
        file.write(b'"T","%d lines"\r\n' % count)
    return path


def write_downloads(folder: Path, count: int, first: date) -> None:
    """PJM's downloads of the same 90 days, each with another Version label."""
    for number in range(count):
        created = datetime.combine(first + timedelta(days=91), time()) + timedelta(hours=2 * number, minutes=30)
        arr_target_credits(first, first + timedelta(days=89), created, label=f"V{number}").write(folder)
