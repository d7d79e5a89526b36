"""One wrong input to a customer, with dollars that can be worked out by hand from the printed prices."""

import zipfile
from dataclasses import replace
from decimal import Decimal

import pytest

from corpora import JUNE, issued
from own_reports import EXAMPLE, mis_file
from settle.simulator.customer import Customer, Slip
from settle.simulator.energy import dalocsum, rtlocsum
from settle.simulator.reserves import rsvcharge2
from settle.simulator.rtload import rtload

(METER, AWARD, HOUR_OFF, POSITIVE, IN_KWH, NEAR, SMALL, NO_LOCATION, NO_ENERGY, MW_ROWS, DETAIL, LINKED, TWICE) = range(
    1, 14
)
OVERTAKEN, REPRICED = 14, 15
HEADER = "report,from_date,to_date,customer_id,entity_id,hour_ending,column,value,sign,unit,tolerance"
LOAD, BIDS, GENERATION = (
    "Revenue Metered Load (D)",
    "Day Ahead Cleared Demand Bids (E)",
    "Day Ahead Cleared Generation (A)",
)
LINK = """\
links:
  example_load:
    column: example_hourly![Customer Load]
    flow: =SUM(rtlocsum_locations![Real Time Load Obligation])
"""


def day_of(customer, *slips, days_later=3):
    return Customer(customer, has_subaccounts=False, slips=slips), JUNE, issued(JUNE, days_later)


def at(file, location, hour="18", table="locations", key="Location ID"):
    return next(row for row in file.tables[table].rows if (next(iter(row.values())), row[key]) == (hour, location))


def price(file, location):
    return sum(value for label, value in at(file, location).items() if label.endswith("Component"))


def phantom(mw, meter=404):
    return Slip("meter", meter, mw, (JUNE,), ("18",))


def print_in_mw(file):
    """Each five-minute deviation as MW, with the dollars that follow from it."""
    prices = {"Energy": "Energy", "Congestion": "Congestion", "Loss": "Marginal Loss"}
    for row in file.tables["five_minutes"].rows:
        row["Adjusted Net Interchange Deviation"] *= 12
        for kind, component in prices.items():
            label, mwh = f"Real Time {kind} Charge/Credit", row["Adjusted Net Interchange Deviation"] / 12
            amount = round(mwh * row[f"Real Time {component} Component"], 2)
            at(file, row["Location ID"], row["Hour End"])[label] += amount - row[label]
            row[label] = amount


def example(customer, *rows):
    header = [
        ["Trading Interval", "Pool Payment", "Customer Load", "Pool Load", "Customer Charge"],
        ["Hour End", *"$MM$"],
    ]
    name, content = mis_file("SD_EXAMPLE", "Example Charges Report", "2025-06-01", "2025-06-04", [*header, *rows])
    return f"{customer}.csv", content.replace(name.split("_")[2].encode(), b"%09d" % customer)


@pytest.fixture(scope="module")
def home(new_home):
    home, records = new_home(), [HEADER]

    def record(file, entity, column, value, hour="18", notes=",,"):
        records.append(
            f"{file.code},{JUNE},{JUNE},{file.customer_id},{entity},{hour},{column.partition(' (')[0]},{value},{notes}"
        )

    for customer, mw, notes in ((METER, 200, ",,"), (SMALL, 0.1, ",,"), (NEAR, 0.4, ",,0.5"), (LINKED, 10, ",,")):
        home.deliver(file := rtlocsum(*day_of(customer, phantom(mw))))
        record(file, 4008, LOAD, at(rtlocsum(*day_of(customer)), 4008)["Revenue Metered Load"], notes=notes)
    short = day_of(AWARD, Slip("award", 301, -100, (JUNE,), ("18",)))
    home.deliver(file := dalocsum(*short), rtlocsum(*short))
    record(file, 321, GENERATION, at(file, 321)["Day Ahead Cleared Generation (A)"] + 50)
    for customer, factor, notes in ((POSITIVE, -1, ",MWh,"), (IN_KWH, -1000, "load positive,kWh,")):
        home.deliver(file := dalocsum(*day_of(customer)))
        for hour in ("17", "18"):
            record(file, 4008, BIDS, factor * at(file, 4008, hour)[BIDS], hour, notes)
    for customer in (NO_LOCATION, NO_ENERGY):
        home.deliver(file := rtload(*day_of(customer, phantom(20, 403))))
        record(file, 403, "Load Reading", at(file, 403, table="readings", key="Asset ID")["Load Reading"] + 20)
    home.deliver(rtlocsum(*day_of(NO_LOCATION, phantom(20, 403))), rsvcharge2(*day_of(DETAIL)))

    for customer, later in ((OVERTAKEN, ()), (REPRICED, (phantom(20), Slip("real time", 4008, 1, (JUNE,))))):
        first = day_of(customer, phantom(20))
        home.deliver(file := rtload(*first), rtlocsum(*first), rtlocsum(*day_of(customer, *later, days_later=90)))
        record(file, 404, "Load Reading", at(file, 404, table="readings", key="Asset ID")["Load Reading"] + 20)

    off, in_mw = (rtlocsum(*day_of(customer), five_minutes=True) for customer in (HOUR_OFF, MW_ROWS))
    at(off, 4008)["Real Time Energy Charge/Credit"] -= 50_000
    print_in_mw(in_mw)
    home.deliver(off, in_mw, twice := dalocsum(*day_of(TWICE)))

    home.write("reports/example.yml", EXAMPLE + LINK)
    home.put(*example(LINKED, ["18", "1000.00", "-500.000", "-1000.000", "-500.00"]))
    home.put(*example(TWICE, ["18", str(-twice.paid), "-1000.000", "-1000.000", str(twice.paid)]))
    home.write("inputs/own_records/ours.csv", "\n".join(records))
    home.write("settle.toml", "small_case_dollars = 25\n")
    home.printed = home("run").stdout
    return home


def cases(home, customer, columns="amount"):
    return home.rows(f"select {columns} from mart_cases where customer_id = ?", customer)


def left_out(home, customer):
    return [kind for (kind,) in home.rows("select kind from mart_left_out where customer_id = ?", customer)]


def test_phantom_load_is_estimated_at_the_hourly_price(home):
    assert cases(home, METER, "amount, is_estimate") == [(-200 * price(rtlocsum(*day_of(METER)), 4008), True)]


def test_a_short_award_is_worth_only_the_difference_of_the_two_prices(home):
    spread = price(dalocsum(*day_of(AWARD)), 321) - price(rtlocsum(*day_of(AWARD)), 321)
    assert cases(home, AWARD) == [(-50 * spread,)]


def test_an_hour_is_held_to_its_five_minute_rows(home):
    ((amount, is_estimate),) = cases(home, HOUR_OFF, "amount, is_estimate")
    assert abs(amount + 50_000) <= 13 * Decimal("0.005") and not is_estimate


@pytest.mark.parametrize("customer", [POSITIVE, IN_KWH, NEAR, MW_ROWS, DETAIL, TWICE])
def test_what_is_right_or_near_enough_gives_no_case(home, customer):
    assert cases(home, customer) == []


def test_five_minute_rows_in_mw_are_checked_too(home):
    sql = "select passed from mart_daily_rule_results where rule = 'rtlocsum_five_minutes_energy' and customer_id = ?"
    assert home.value(sql, MW_ROWS) == 24 * 12 * 3


def test_opposite_signs_are_named_and_a_stated_sign_is_compared(home):
    assert (left_out(home, POSITIVE), left_out(home, IN_KWH)) == (["opposite_signs"], [])
    assert "The signs of Day Ahead Cleared Demand Bids in inputs/own_records/ours.csv are opposite" in home.printed
    sql = "select sum(passed) from mart_daily_rule_results where rule = 'own_records_agree' and customer_id = ?"
    assert (home.value(sql, POSITIVE), home.value(sql, IN_KWH)) == (0, 2)


def test_the_settings_give_a_tolerance_to_records_that_have_none(home, tmp_path):
    """The two errors are of 0.1 and 10 MWh, in a load of about 300."""
    home = home.copy_to(tmp_path)
    for setting, forgiven in (("mwh = 0.2", [SMALL]), ("percent = 5", [SMALL, LINKED])):
        home.write("settle.toml", f"own_record_tolerance_{setting}")
        home("run")
        assert [customer for customer in (METER, SMALL, LINKED) if not cases(home, customer)] == forgiven


def test_a_reading_with_no_way_to_its_dollars_says_what_is_needed(home):
    ((amount, advice),) = cases(home, NO_LOCATION, "amount, not_counted")
    assert amount is None and 'Add the line "403,LOCATION_ID" to inputs/assets.csv.' in advice
    ((amount, advice),) = cases(home, NO_ENERGY, "amount, not_counted")
    assert amount is None and "SR_RTLOCSUM" in advice and "not loaded" in advice
    assert "403,LOCATION_ID" in home("cases").stdout


def test_dollars_are_held_back_if_a_reissue_of_real_time_load_may_have_repaid_them(home):
    ((amount, advice),) = cases(home, OVERTAKEN, "amount, not_counted")
    assert amount is None and advice.endswith("may have repaid them. Load the reissued meter readings.")
    assert cases(home, REPRICED, "amount, not_counted") == [(-20 * price(rtlocsum(*day_of(REPRICED)), 4008), None)]


def test_a_users_own_flow_carries_the_difference_into_their_report(home):
    sql = "select parts.amount from mart_case_dollars as parts where report = 'SD_EXAMPLE'"
    assert home.rows(sql) == [(Decimal(-10),)]


def test_a_detail_with_no_summary_and_dollars_that_are_counted_twice_are_pointed_out(home):
    assert (left_out(home, DETAIL), left_out(home, TWICE)) == (["detail_alone"], ["counted_twice"])
    assert "put `detail_of: SR_DALOCSUM` in the report file of SD_EXAMPLE" in home.printed


def test_a_small_case_is_summed_and_not_listed(home, tmp_path):
    ((name, amount),) = cases(home, SMALL, "case_id, amount")
    for printed in (home.printed, home("status").stdout, home("cases").stdout):
        assert f"1 small case, of {amount} dollars net" in printed and name not in printed
    assert name in home("cases", "--all").stdout and name in home("cases", "--format", "csv").stdout
    home("report", "--month", "2025-06", "--out", tmp_path / "review.html")
    assert "<td>1 small case<" in (tmp_path / "review.html").read_text()


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("disputed", "--amount", "-9000"), "owed to us, so give it as positive"),
        (("disputed", "--amount", "9.000,50"), "is not dollars and cents"),
        (("accepted", "--amount", "9000"), "one whole case that is disputed"),
        (("disputed", "--amount", "9000", "--from", "2025-06-01"), "one whole case that is disputed"),
    ],
)
def test_an_own_figure_that_cannot_be_meant_is_refused(home, arguments, words):
    ((name,),) = cases(home, METER, "case_id")
    assert words in home("mark", name, *arguments, expect=2).stderr


def test_repayment_follows_the_parts_and_an_own_figure(home, tmp_path):
    home = home.copy_to(tmp_path / "home")
    ((meter,),), ((award, owed),) = cases(home, METER, "case_id"), cases(home, AWARD, "case_id, -amount")
    assert "claimed 20,000.00 by our own figure" in home("mark", meter, "disputed", "--amount", "$20,000").stdout
    home("mark", award, "disputed")
    home("dispute", meter, "--out", tmp_path / "pack.zip")
    note = zipfile.ZipFile(tmp_path / "pack.zip").read("cover-note.txt").decode()
    assert "$20,000.00 underpaid or overcharged, by our own figure. From the reports: $" in note

    right, day_ahead = rtlocsum(*day_of(METER, days_later=90)), dalocsum(*day_of(AWARD, days_later=90))
    home.deliver(right, day_ahead)
    home("run")
    paid = right.paid - rtlocsum(*day_of(METER, phantom(200))).paid
    assert cases(home, METER, "claimed, repaid, status") == [(20_000, paid, "disputed")]
    # The day-ahead part is paid, and the real-time part is yet to be taken back.
    assert cases(home, AWARD, "claimed, repaid, status") == [(owed, 50 * price(day_ahead, 321), "disputed")]

    home.deliver(replace(rtlocsum(*day_of(AWARD)), version=issued(JUNE, 92)))
    home("run")
    ((repaid, outstanding, status),) = cases(home, AWARD, "repaid, outstanding, status")
    assert abs(repaid - owed) < 1 and (outstanding, status) == (0, "resolved")
