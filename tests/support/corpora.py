"""Simulated files that several test modules use."""

from dataclasses import replace
from datetime import date, datetime, time, timedelta

from settle.simulator.arrawdsum import arrawdsum
from settle.simulator.customer import Customer
from settle.simulator.daasdt import daasdt
from settle.simulator.dacleared import dacleared
from settle.simulator.dancpc import dancpc
from settle.simulator.drchgdetail import drchgdetail
from settle.simulator.energy import dalocsum, rtlocsum
from settle.simulator.pjm import arr_target_credits
from settle.simulator.regsum import regsum
from settle.simulator.reserves import rsvcharge2, rsvstl2
from settle.simulator.rtload import rtload
from settle.simulator.rtncpc import rtncpc
from settle.simulator.tariff import sch2tp, sch3p2

CUSTOMER = Customer()
JUNE = date(2025, 6, 1)
LONG_DAY, SHORT_DAY = date(2025, 11, 2), date(2026, 3, 8)

HOSTILE_NAME = '=1+1<script>alert("x")</script>'


def issued(day, days_later=3):
    return datetime.combine(day + timedelta(days=days_later), time(12))


def examples(customer=CUSTOMER):
    """One ordinary file of each documented report, by its code."""
    return {
        "SD_DAASDT": daasdt(customer, JUNE, issued(JUNE)),
        "SD_ARRAWDSUM": arrawdsum(customer, JUNE, issued(JUNE, 35)),
        "SR_REGSUM": regsum(customer, date(2017, 6, 1), issued(date(2017, 6, 1))),
        "SD_DRCHGDETAIL": drchgdetail(customer, date(2018, 2, 1), issued(date(2018, 3, 5))),
        "PJM_ARR_TARGET_CREDITS": arr_target_credits(JUNE, date(2025, 6, 3), issued(JUNE), customer_id=customer.id),
    }


INFERRED = {
    "SD_DACLEARED": dacleared,
    "SD_RTLOAD": rtload,
    "SR_DALOCSUM": dalocsum,
    "SR_DANCPCSTLMNTSUM": dancpc,
    "SR_RSVCHARGE2": rsvcharge2,
    "SR_RSVSTL2": rsvstl2,
    "SR_RTLOCSUM": rtlocsum,
    "SR_RTNCPCSTLMNTSUM": rtncpc,
    "TR_SCH2TP": sch2tp,
    "TR_SCH3P2": sch3p2,
}
"""The simulator of each report that rests on a sample."""


def inferred_example(code, customer=CUSTOMER, day=JUNE, days_later=40):
    day = day.replace(day=1) if code.startswith("TR_") else day
    return INFERRED[code](customer, day, issued(day, days_later))


def inferred_examples(customer=CUSTOMER, day=JUNE):
    return {code: inferred_example(code, customer, day) for code in INFERRED}


def clean_corpus():
    """Every layout, both clock changes, extreme prices, zero load, and customers with and without subaccounts."""
    no_load, no_subaccounts = Customer(1002, load_mw=0), Customer(1003, has_subaccounts=False)
    tiny = Customer(1004, load_mw=0.02)
    files = [file for customer in (CUSTOMER, no_load, no_subaccounts, tiny) for file in examples(customer).values()]
    files += [daasdt(CUSTOMER, day, issued(day)) for day in (LONG_DAY, SHORT_DAY)]
    files += [
        file for customer in (CUSTOMER, no_load, no_subaccounts, tiny) for file in inferred_examples(customer).values()
    ]
    files += [file for day in (LONG_DAY, SHORT_DAY) for file in inferred_examples(day=day).values()]
    files += [rtlocsum(Customer(1005), day, issued(day), five_minutes=True) for day in (LONG_DAY, SHORT_DAY)]
    files += [simulate(Customer(1006), JUNE, issued(JUNE), as_in_2026=True) for simulate in (dalocsum, rtlocsum)]
    files += [replace(inferred_example("SR_RSVSTL2", Customer(1005)), subaccount=number) for number in (9001, 9002)]
    for offset in range(12):
        day = date(2025, 7, 1) + timedelta(days=offset)
        files.append(daasdt(replace(CUSTOMER, load_mw=0.5 * 2**offset), day, issued(day), is_extreme=True, idle_rate=0))
    for day in (date(2014, 11, 2), date(2015, 3, 8), date(2015, 6, 1), date(2016, 3, 13), date(2017, 11, 5)):
        files.append(regsum(CUSTOMER, day, issued(day)))
    # A resettlement is printed in the layout of its own time, not of its operating day.
    files.append(regsum(CUSTOMER, date(2016, 12, 1), datetime(2017, 4, 20), layout=date(2017, 4, 20)))
    files += [drchgdetail(CUSTOMER, month, issued(month, 40)) for month in (date(2017, 11, 1), date(2018, 3, 1))]
    files.append(arrawdsum(no_subaccounts, date(2011, 6, 1), datetime(2011, 7, 5)))
    for offset, (has_market_name, is_xml) in enumerate([(False, False), (True, True), (False, True)]):
        first = date(2019, 5, 1) + timedelta(days=2 * offset)
        last = first + timedelta(days=1)
        files.append(arr_target_credits(first, last, issued(last), has_market_name=has_market_name, is_xml=is_xml))
    return files
