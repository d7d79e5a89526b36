"""Linked reports of one day arrive, and are reissued, in any order."""

from dataclasses import replace
from datetime import timedelta
from itertools import count, cycle, product

import pytest

from corpora import LONG_DAY, SHORT_DAY, issued
from settle.simulator.customer import Customer, Slip
from worlds import first_hours, linked_reports

STATES = ((), (0,), (1,), (0, 1))
"""Which of a report's two versions have come."""
LINKS = "select rule from dim_rules where linked_reports is not null"


def versions_of(day):
    """The resettlement changes a meter and an award. The ISO reissues one report a day."""
    right = Customer(has_subaccounts=False)
    wrong = replace(right, slips=(Slip("meter", 404, 30, (day,)), Slip("award", 301, 20, (day,))))
    later = linked_reports(right, day, issued(day, 60))[:5]
    later = [replace(file, version=file.version + timedelta(days=place)) for place, file in enumerate(later)]
    return list(zip(linked_reports(wrong, day, issued(day)), later, strict=False))


def deliveries():
    """Each customer is half way through another order: all 64 of energy's reports, and all 16 of reserves'."""
    first, second, customers = [], [], count(1)
    for day in (LONG_DAY, SHORT_DAY):
        reports = versions_of(day)
        for energy, reserves in zip(product(STATES, repeat=3), cycle(product(STATES, repeat=2))):
            customer = next(customers)
            for versions, arrived in zip(reports, (*energy, *reserves), strict=True):
                for place, file in enumerate(versions):
                    (first if place in arrived else second).append(first_hours(file, customer_id=customer))
    return first, second


@pytest.fixture(scope="module")
def stages(new_home, tmp_path_factory):
    (first, second), half_way = deliveries(), new_home()
    half_way.deliver(*first)
    half_way("run")
    whole = half_way.copy_to(tmp_path_factory.mktemp("whole"))
    whole.deliver(*second)
    whole("run")
    return half_way, whole


def test_no_order_gives_a_finding_in_any_version(stages):
    for home in stages:
        assert home.rows("select rule, file_name from mart_discrepancies") == []


def test_a_link_waits_for_its_partner_and_is_then_checked(stages):
    sql = f"""
        select rule, sum(passed) > 0, sum(not_checkable) > 0 from mart_rule_results
        where is_latest and rule in ({LINKS}) group by 1
    """
    half_way, whole = ({tuple(row[1:]) for row in home.rows(sql)} for home in stages)
    assert (half_way, whole) == ({(True, True)}, {(True, False)})


def test_a_partner_that_is_never_reissued_is_compared_once_the_wait_is_over(stages, tmp_path):
    home = stages[0].copy_to(tmp_path)
    home.write("settle.toml", "daily_report_lag_days = 0\n")
    home("run")
    found = {rule for (rule,) in home.rows("select rule from mart_discrepancies where is_latest")}
    assert found == {"dalocsum_cleared_generation", "rtlocsum_deviation", "rsvstl2_charge"}
