"""A short history of all five reports, in two deliveries, with all that makes order matter."""

from dataclasses import replace
from datetime import date, datetime
from decimal import Decimal

from corpora import CUSTOMER, JUNE, LONG_DAY, SHORT_DAY, examples, issued
from settle.simulator.daasdt import daasdt
from settle.simulator.pjm import PORTFOLIO, arr_target_credits
from settle.simulator.regsum import regsum

RECORDS = """\
report,from_date,to_date,entity_id,column,value
SD_DAASDT,2025-06-01,2025-06-30,301,Ownership Share,45
SD_DAASDT,2025-06-01,2025-06-30,304,Asset Name,Ledge Hill Storage
SD_DAASDT,2025-06-01,2025-06-30,,RT Load Obligation for FRS Charge Allocation,-400
PJM_ARR_TARGET_CREDITS,2025-06-01,2025-06-03,4100002,ARR MW,80
PJM_ARR_TARGET_CREDITS,2025-06-01,2025-06-03,4100002,ARR Ownership Share,0.9
PJM_ARR_TARGET_CREDITS,2025-06-01,2025-06-03,4100002,ARR Target Credit,900
"""
WIDE_RECORDS = """\
report,column,Product Type,Date,HE1,HE2,HE2X
SD_DAASDT,Product Clearing Price,DA TMSR,2025-11-02,5,6,7
SD_DAASDT,Corresponding Transaction,,2025-06-01,N,N,
"""
INVOICES = """\
invoice_id,invoice_date,customer_id,report,from_date,to_date,amount,line_item
O'Brien 1,2025-06-09,1001,SD_DAASDT,2025-06-01,2025-06-07,-100,
2,2025-10-09,1001,SD_DAASDT,2025-06-01,2025-06-07,-100,FER and DA EIR charge
"""


def _download(last, created, **options):
    return arr_target_credits(JUNE, date(2025, 6, last), created, customer_id=CUSTOMER.id, **options)


def deliveries():
    first = examples()
    first["SD_DAASDT"].tables["frs"].rows[4]["DA TMSR Charge"] += Decimal(7)
    first["SD_DAASDT"].tables["credits"].rows[-1]["Asset Name"] = 'O\'Brien \\ "Côte"'
    first["SD_ARRAWDSUM"].tables["details"].rows[1]["Load Share"] += Decimal("0.01")
    first["SR_REGSUM"].tables["subaccounts"].rows[2]["Regulation Obligation"] *= 2
    del first["SD_DRCHGDETAIL"].tables["hourly"].rows[100]
    first["PJM_ARR_TARGET_CREDITS"].tables["credits"].rows[1]["ARR Target Credit ($)"] += 1
    clock_changes = [
        daasdt(CUSTOMER, day, issued(day), is_extreme=True, loss_factor=0.06) for day in (LONG_DAY, SHORT_DAY)
    ]
    old_layout = regsum(CUSTOMER, date(2015, 3, 8), datetime(2015, 3, 12))

    fewer_assets = replace(
        CUSTOMER, assets=(replace(CUSTOMER.assets[0], percent_owned=45), *CUSTOMER.assets[2:]), load_mw=431
    )
    emptied = _download(
        2, datetime(2025, 6, 20), label="B", portfolio=(replace(PORTFOLIO[0], rate="30"), *PORTFOLIO[1:])
    )
    emptied.last = date(2025, 6, 3)
    second = [
        daasdt(fewer_assets, JUNE, datetime(2025, 10, 1), price_factor=1.1),
        daasdt(replace(CUSTOMER, load_mw=425), JUNE, datetime(2025, 7, 1)),
        _download(2, datetime(2025, 6, 3)),
        emptied,
    ]
    return [*first.values(), *clock_changes, old_layout], second


def write_inputs(home):
    home.write("inputs/own_records/ours.csv", RECORDS)
    home.write("inputs/own_records/wide.csv", WIDE_RECORDS)
    home.write("inputs/invoices/ours.csv", INVOICES)
