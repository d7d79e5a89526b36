"""settle.toml: every setting, its default and its check."""

import difflib
import re
import shlex
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, fields
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any

from settle_catalog.markets import ISO_NEW_ENGLAND, MARKETS, PJM, Market
from settle_store.errors import SettleError
from settle_store.workspace.report_files import ReportFiles
from settle_store.workspace.toml_text import read_toml

TEMPLATE = """\
# Every setting is optional. These are the defaults; docs/operations.md has them all.

# drop = "drop"
# quiet_seconds = 60
# daily_report_lag_days = 7
# monthly_report_lag_days = 30
# notify_command = []

# Dispute windows are estimates. Check them against the tariff.
# isone_dispute_months = 3
# pjm_dispute_months = 24
# deadline_warning_days = 14

# How far your own MWh may be from a report's, and how many dollars a case or a watchlist entry needs to be listed.
# own_record_tolerance_mwh = 0
# own_record_tolerance_percent = 0
# small_case_dollars = 0
# watchlist_dollars = 1000

# The journal's other side, and the account of dollars that inputs/gl_accounts.csv does not map.
# offset_account = "ISO Settlements"
# suspense_account = "Suspense"

# For how many months after its own a day with no report is accrued again.
# accrual_months = 3
"""


@dataclass(frozen=True)
class EndedAccount:
    """No report is expected of this customer, or of its one subaccount, for a date after `last_date`."""

    customer_id: int
    last_date: date
    report: str | None = None
    subaccount_id: str | int | None = None


@dataclass(frozen=True)
class OffsetAccount:
    """The other side of the entries of a customer, of a market, or of a customer in a market."""

    account: str
    customer_id: int | None = None
    iso: str | None = None


def _whole(least: int, most: int) -> Callable[[Any], int]:
    def check(value: Any) -> int:
        if type(value) is not int or not least <= value <= most:
            raise ValueError(f"must be a whole number from {least} to {most}")
        return value

    return check


def _figure(most: int, places: int) -> Callable[[Any], Decimal]:
    def check(value: Any) -> Decimal:
        if type(value) not in (int, float) or not 0 <= value <= most or round(value, places) != value:
            raise ValueError(f"must be a number from 0 to {most}, with at most {places} decimal places")
        return round(Decimal(str(value)), places)

    return check


def _text(pattern: str, words: str) -> Callable[[Any], str]:
    def check(value: Any) -> str:
        if not isinstance(value, str) or not re.fullmatch(pattern, value):
            raise ValueError(f"must be {words}")
        return value

    return check


_account = _text(r"\S(.*\S)?", 'an account in quotes, such as "0400"')


def _command(value: Any) -> tuple[str, ...]:
    words = shlex.split(value) if isinstance(value, str) else value
    if not isinstance(words, list) or not all(isinstance(word, str) for word in words):
        raise ValueError('must be a command, such as ["./alert.sh", "--urgent"]')
    return tuple(words)


def _names(value: Any) -> tuple[str, ...]:
    if not isinstance(value, list) or not all(isinstance(name, str) for name in value):
        raise ValueError('must be a list of names, such as ["daasdt_frs_rollup"]')
    return tuple(value)


def _table(value: Any) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise ValueError("must be a table")
    return value


def _lags(value: Any) -> dict[str, int]:
    return {code: _whole(0, 36500)(days) for code, days in _table(value).items()}


def _spark_conf(value: Any) -> dict[str, str]:
    if any(isinstance(item, dict | list) for item in _table(value).values()):
        raise ValueError('needs its names in quotes, as in "spark.executor.memory" = "4g"')
    return {name: str(item).lower() if isinstance(item, bool) else str(item) for name, item in value.items()}


def _ended_accounts(value: Any) -> tuple[EndedAccount, ...]:
    wanted = "must be tables with customer_id = 123, last_date = 2025-12-31 and, if you wish, a report or subaccount_id"
    try:
        accounts = tuple(EndedAccount(**table) for table in value)
    except TypeError:
        raise ValueError(wanted) from None
    for account in accounts:
        if type(account.customer_id) is not int or type(account.last_date) is not date:
            raise ValueError(wanted)
        if account.subaccount_id is not None and type(account.subaccount_id) not in (str, int):
            raise ValueError(wanted)
    return accounts


def _offset_accounts(value: Any) -> tuple[OffsetAccount, ...]:
    markets = " or ".join(f'"{code}"' for code in MARKETS)
    wanted = f'must be tables with account = "0400", and with customer_id = 123, iso = {markets}, or both'
    try:
        rows = tuple(OffsetAccount(**table) for table in value)
    except TypeError:
        raise ValueError(wanted) from None
    for row in rows:
        _account(row.account)
        if type(row.customer_id) not in (int, type(None)) or row.iso not in (None, *MARKETS):
            raise ValueError(wanted)
    if len({(row.customer_id, row.iso) for row in rows}) < len(rows):
        raise ValueError("has two tables for the same customer_id and iso")
    return rows


def _month(value: Any) -> date:
    text = value.isoformat() if type(value) is date else value
    if not isinstance(text, str) or not re.fullmatch(r"(19|20)\d\d-(0[1-9]|1[0-2])(-01)?", text):
        raise ValueError('must be a month in quotes, such as "2026-10"')
    return date.fromisoformat(f"{text[:7]}-01")


def _origin(value: Any) -> str:
    """As a browser spells it."""
    words = 'an address with no path, such as "https://settle.example.com"'
    url = _text(r"(?i)https?://[a-z0-9.-]+(:[0-9]{1,5})?/?", words)(value).lower().removesuffix("/")
    return url.removesuffix(":443" if url.startswith("https") else ":80")


def _setting(default: Any, check: Callable[[Any], Any]) -> Any:
    return field(default_factory=lambda: default, metadata={"check": check})


@dataclass(frozen=True)
class Settings:
    drop: str = _setting("drop", _text(r"[^\0]+", "the path of a folder"))
    quiet_seconds: int = _setting(60, _whole(0, 86400))
    sensor_seconds: int = _setting(15, _whole(1, 86400))
    daily_run_at: str = _setting("06:00", _text(r"([01]\d|2[0-3]):[0-5]\d", 'a time such as "06:00"'))
    keep_logs_days: int = _setting(14, _whole(1, 36500))
    notify_command: tuple[str, ...] = _setting((), _command)
    notify_timeout_seconds: int = _setting(60, _whole(1, 86400))
    workbench_url: str | None = _setting(None, _origin)
    workbench_user_header: str | None = _setting(None, _text("[A-Za-z0-9-]+", 'a header such as "X-Remote-User"'))
    daily_report_lag_days: int = _setting(7, _whole(0, 36500))
    monthly_report_lag_days: int = _setting(30, _whole(0, 36500))
    lag_days_by_report: Mapping[str, int] = _setting({}, _lags)
    ended_accounts: tuple[EndedAccount, ...] = _setting((), _ended_accounts)
    rules_off: tuple[str, ...] = _setting((), _names)
    isone_dispute_months: int = _setting(ISO_NEW_ENGLAND.dispute_months, _whole(0, 1200))
    pjm_dispute_months: int = _setting(PJM.dispute_months, _whole(0, 1200))
    deadline_warning_days: int = _setting(14, _whole(0, 36500))
    own_record_tolerance_mwh: Decimal = _setting(Decimal(0), _figure(1_000_000, 6))
    own_record_tolerance_percent: Decimal = _setting(Decimal(0), _figure(100, 6))
    small_case_dollars: Decimal = _setting(Decimal(0), _figure(1_000_000_000, 2))
    watchlist_dollars: Decimal = _setting(Decimal(1000), _figure(1_000_000_000, 2))
    offset_account: str = _setting("ISO Settlements", _account)
    offset_accounts: tuple[OffsetAccount, ...] = _setting((), _offset_accounts)
    books_begin: date | None = _setting(None, _month)
    accrual_months: int = _setting(3, _whole(0, 120))
    suspense_account: str = _setting("Suspense", _account)
    engine: str = _setting("duckdb", _text("duckdb|spark", '"duckdb" or "spark"'))
    duckdb_memory_mb: int = _setting(900, _whole(200, 10_000_000))
    spark_master: str = _setting("local[*]", _text(".+", "a Spark master URL"))
    spark_storage: str = _setting("lake", _text(r"[^'\\]+", "a path or URI with no apostrophe or backslash"))
    spark_schema: str | None = _setting(
        None, _text(r"[a-z][a-z0-9_]{0,99}", 'a name of small letters, digits and _, such as "east"')
    )
    spark_conf: Mapping[str, str] = _setting({}, _spark_conf)

    def dispute_months(self, market: Market) -> int:
        return int(getattr(self, market.dispute_setting))


def read_settings(path: Path, only: Collection[str] | None = None) -> Settings:
    try:
        given = read_toml(path.read_bytes()) if path.exists() else {}
    except (ValueError, OSError) as error:
        raise SettleError(f"{path} cannot be read: {str(error).removesuffix('.')}.") from error
    checks = {setting.name: setting.metadata["check"] for setting in fields(Settings)}
    values = {}
    for name, value in given.items():
        if only and name not in only:
            continue
        if name not in checks:
            hint = "".join(f" Did you mean {near}?" for near in difflib.get_close_matches(name, checks, 1))
            raise SettleError(f"{path}: there is no setting {name}.{hint}")
        try:
            values[name] = checks[name](value)
        except ValueError as error:
            raise SettleError(f"{path}: {name} {error}.") from error
    settings = Settings(**values)
    _require_known_reports(settings, path)
    return settings


def _require_known_reports(settings: Settings, path: Path) -> None:
    named = [("lag_days_by_report", code) for code in settings.lag_days_by_report]
    named += [("ended_accounts", account.report) for account in settings.ended_accounts if account.report is not None]
    known = ReportFiles(path.parent).codes() if named else []
    for name, code in named:
        if code not in known:
            raise SettleError(f"{path}: {name} names the report {code!r}, which is not one of {', '.join(known)}.")
