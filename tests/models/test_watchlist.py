"""The watchlist, on simulated portfolios with no own record."""

import json
from dataclasses import replace
from datetime import date, datetime, timedelta
from decimal import Decimal

import pytest
from openpyxl import load_workbook

from driving import RECORD_EVENTS, events
from settle.simulator.portfolio import LOADS, ORDINARY, Site, portfolio_reports
from settle.simulator.printing import days_between

YEAR, BP, BP_AT_THE_END, LIBERTY, LIBERTY_IN_AN_OLD_METER, GONE, RESETTLED, TWICE = range(1, 9)
BP_DAYS, LIBERTY_DAYS = (
    days_between(date(2024, 6, 1), date(2024, 8, 31)),
    days_between(date(2018, 11, 1), date(2018, 11, 30)),
)
BP_MWH, BP_DOLLARS, LIBERTY_DOLLARS, LIBERTY_PRICE = 144_000, 5_900_000, 191_440, 58
LIBERTY_MW = LIBERTY_DOLLARS / LIBERTY_PRICE / 721
STRANGER = Site(599, "Another company's load", "offices", LIBERTY_MW)
SPRING = days_between(date(2025, 3, 1), date(2025, 4, 10))
TWO_SPELLS = [*SPRING[:14], *days_between(date(2025, 5, 5), date(2025, 5, 12))]


def with_history(days):
    return days_between(days[0] - timedelta(days=40), days[-1])


def extra(site_id, days, mw):
    return lambda site, day, true: true + mw * (site.id == site_id and day in days)


def files():
    yield from portfolio_reports(YEAR, days_between(date(2025, 1, 1), date(2025, 12, 31)))
    # Each dispute is seen as it stood a week after its first report, when the report of its eighth day had come.
    phantom = extra(501, BP_DAYS, BP_MWH / 24 / len(BP_DAYS))
    for customer, days in ((BP, BP_DAYS[:8]), (BP_AT_THE_END, BP_DAYS)):
        yield from portfolio_reports(customer, with_history(days), LOADS, phantom, BP_DOLLARS / BP_MWH)

    def assigned(site, day, true):
        return true if site != STRANGER or day in LIBERTY_DAYS else None

    week = with_history(LIBERTY_DAYS[:8])
    yield from portfolio_reports(LIBERTY, week, (*LOADS, STRANGER), assigned, LIBERTY_PRICE)
    yield from portfolio_reports(
        LIBERTY_IN_AN_OLD_METER, week, LOADS, extra(513, LIBERTY_DAYS, LIBERTY_MW), LIBERTY_PRICE
    )
    yield from portfolio_reports(
        GONE, SPRING, LOADS[:3], lambda site, day, true: None if site.id == 503 and day.month == 4 else true
    )
    yield from portfolio_reports(TWICE, with_history(TWO_SPELLS), LOADS[6:7], extra(512, TWO_SPELLS, 35))
    yield from portfolio_reports(RESETTLED, SPRING[:31], LOADS[:3])
    for file in portfolio_reports(
        RESETTLED, SPRING[:31], LOADS[:3], lambda site, day, true: true * (1.1 if site.id == 502 else 1.01)
    ):
        yield replace(file, version=datetime(2025, 7, 20))


@pytest.fixture(scope="module")
def home(new_home):
    home = new_home()
    home.write("settle.toml", RECORD_EVENTS)
    home.deliver(*files())
    home.printed = home("run", "--strict").stdout
    return home


def entries(home, customer, columns="entity_id, kind, from_date"):
    return home.rows(f"select {columns} from mart_watchlist where customer_id = ? order by all", customer)


def test_an_ordinary_year_has_at_most_twelve_entries(home):
    assert len(ORDINARY) == 20 and home.value("select count(*) from dim_versions where customer_id = ?", YEAR) == 730
    assert len(entries(home, YEAR)) <= 12


@pytest.mark.parametrize(
    ("customer", "entry"),
    [
        (BP, (501, "higher", BP_DAYS[0])),
        (LIBERTY, (599, "appeared", LIBERTY_DAYS[0])),
        (LIBERTY_IN_AN_OLD_METER, (513, "higher", LIBERTY_DAYS[0])),
    ],
)
def test_each_dispute_is_listed_within_a_week_of_its_first_report(home, customer, entry):
    assert entry in entries(home, customer)


def test_an_entry_grows_to_near_the_dollars_of_the_dispute(home):
    sql = "select to_date, estimated_amount, deadline from mart_watchlist where customer_id = ? and entity_id = 501"
    ((last, estimate, deadline),) = home.rows(sql, BP_AT_THE_END)
    # The summer's own load is in the estimate too. The first report was of 4 June, and three months are allowed.
    assert (last, deadline) == (BP_DAYS[-1], date(2024, 9, 4)) and 0.75 < -estimate / BP_DOLLARS < 1.5


def test_an_error_that_comes_back_is_listed_again_and_the_return_between_is_not(home):
    assert entries(home, TWICE, "kind, from_date, to_date") == [
        ("higher", TWO_SPELLS[0], TWO_SPELLS[13]),
        ("higher", TWO_SPELLS[14], TWO_SPELLS[-1]),
    ]


def test_an_asset_that_goes_is_listed(home):
    assert entries(home, GONE) == [(503, "gone", date(2025, 4, 1))]


def test_a_large_resettlement_is_listed_and_a_small_one_is_not(home):
    ((asset, kind, now, before, estimate),) = entries(
        home, RESETTLED, "entity_id, kind, quantity, usual_quantity, estimated_amount"
    )
    assert (asset, kind, round(now / before, 4)) == (502, "resettled", Decimal("1.1"))
    assert abs(estimate - (now - before) * 45) < 1


def test_an_entry_is_told_everywhere_and_is_no_finding(home, tmp_path):
    ((name, reason),) = entries(home, GONE, "watch_id, reason")
    assert home.value("select count(*) from mart_discrepancies") == home.value("select count(*) from mart_cases") == 0
    (told,) = (event["entries"] for event in events(home) if event["event"] == "new_on_watchlist")
    assert name in [entry["watch_id"] for entry in told] and f"{len(told)} on the watchlist" in home.printed
    assert f"{len(told)} on the watchlist" in home("status").stdout
    for suffix in ("html", "xlsx"):
        home("report", "--month", "2025-04", "--customer", GONE, "--out", tmp_path / f"review.{suffix}")
    assert (tmp_path / "review.html").read_text().count(reason) == 2
    assert [row[0] for row in load_workbook(tmp_path / "review.xlsx")["Watchlist"].values][1:] == [name]


def test_a_dismissal_shows_at_once_holds_as_days_come_and_can_be_undone(home, tmp_path):
    home = home.copy_to(tmp_path)
    ((name,),) = entries(home, GONE, "watch_id")

    def listed(*flags):
        found = json.loads(home("watchlist", "--customer", GONE, "--format", "json", *flags).stdout)
        return [(entry["watch_id"], entry["status"], entry["note"], entry["to_date"]) for entry in found]

    assert home("dismiss", name[:7].lower(), "--note", "Sold").stdout == f"{name} is dismissed.\n"
    assert listed() == []
    home.deliver(*portfolio_reports(GONE, [date(2025, 4, 11)], LOADS[:2]))
    home("run")
    assert listed("--all") == [(name, "dismissed", "Sold", "2025-04-11")]
    assert sum(event["event"] == "new_on_watchlist" for event in events(home)) == 1
    home("dismiss", name, "--undo")
    assert listed() == [(name, "open", None, "2025-04-11")]
    assert "has no entry W00000" in home("dismiss", "W00000", expect=1).stderr
    assert "is an entry of the watchlist" in home("explain", name, expect=1).stderr
