"""How many entries an ordinary year gives the watchlist, and how large an error must be for it to notice."""

from collections import Counter
from datetime import date, timedelta
from functools import partial

from benchmarks.bench import Bench, run
from settle import Settle
from settle.simulator.portfolio import LOADS, ORDINARY, Site, portfolio_reports
from settle.simulator.printing import days_between

_YEAR = days_between(date(2025, 1, 1), date(2025, 12, 31))
_ORDINARY_YEARS = range(1, 6)
_PERCENTS = (10, 20, 30, 50, 100)
_STARTS = {site: [_YEAR[30 + 5 * place + 110 * turn] for turn in range(3)] for place, site in enumerate(ORDINARY)}
"""Each meter is wrong three times, for 14 days."""


def _misread(percent: int, site: Site, day: date, true: float) -> float:
    """Against the customer: load is too high, and output too low by the same factor."""
    if not any(0 <= (day - start).days < 14 for start in _STARTS[site]):
        return true
    return true * (1 + percent / 100) if site in LOADS else true / (1 + percent / 100)


def _group(site: Site) -> str:
    if site in LOADS:
        return "loads"
    return "steady plants" if site.kind == "steam" else "other plants"


def watchlist(bench: Bench) -> None:
    home = bench.scratch / "portfolios"
    years = [portfolio_reports(number, _YEAR, world=number) for number in _ORDINARY_YEARS]
    years += [portfolio_reports(size, _YEAR, error=partial(_misread, size), world=1) for size in _PERCENTS]
    for year in years:
        for file in year:
            file.write(home / "drop")
    run(home)
    entries = Settle(home).watchlist()
    counts = [sum(entry.customer_id == number for entry in entries) for number in _ORDINARY_YEARS]
    print(f"Entries in each ordinary year: {counts}")
    bench.judge("Entries in the worst ordinary year", max(counts), 12, unit="")
    errors = [(site, start) for site, starts in _STARTS.items() for start in starts]
    planted = Counter(_group(site) for site, _ in errors)
    for size in _PERCENTS:
        listed = {(entry.entity_id, entry.from_date) for entry in entries if entry.customer_id == size}
        # An entry needs three days, so it is listed within a week if it starts by the error's fifth day.
        noticed = Counter(
            _group(site)
            for site, start in errors
            if any((site.id, start + timedelta(days=offset)) in listed for offset in range(-2, 5))
        )
        print(f"{size:3}%:", ", ".join(f"{noticed[group]} of {count} in {group}" for group, count in planted.items()))
