"""The history on which Spark is compared with DuckDB."""

from dataclasses import replace
from datetime import date
from decimal import Decimal

import history
import own_reports
import pjm_desk
import whole_folder
from corpora import JUNE, inferred_examples, issued
from settle.simulator.customer import Customer, Slip
from settle.simulator.energy import dalocsum, rtlocsum
from settle.simulator.portfolio import LOADS, portfolio_reports
from settle.simulator.printing import days_between
from settle.simulator.public_prices import public_prices
from settle.simulator.rtload import rtload

CUSTOMER = Customer(4100)
CHART = "report,line_item,account,subaccount_id\nSD_DAASDT,,0400,\n,asset fer credit,O'Brien,\nSD_DAASDT,,0407,7\n"
CHART += ",Membership Fee,6200,\n,Real-Time Energy,5120,\n,1301,5400,\n"
SETTINGS = 'books_begin = "2025-06"\noffset_accounts = [{ customer_id = 1001, iso = "PJM", account = "2110" }]\n'
PRINTED_INVOICE = """\
invoice_id,invoice_date,customer_id,line,from_date,to_date,amount_due
NE-1,06/09/2025,4100,Real-Time Energy,06/01/2025 00:00,06/02/2025 00:00,1200.50
NE-1,06/09/2025,4100,Membership Fee,,,40.00
NE-1,06/09/2025,4100,FCM Daily Charge,06/01/2025 00:00,06/02/2025 00:00,300.00
NE-2,10/09/2025,4100,Day-Ahead Energy,06/02/2025 00:00,06/03/2025 00:00,5.00
"""
ENTRIES = "date,customer_id,account,debit,credit,description\n2025-06-20,4100,6100,12.50,,O'Brien's fee\n"
UNMATCHED = "report,from_date,to_date,entity_id,column,value\nSD_DAASDT,2019-06-01,2019-06-01,301,Ownership Share,5\n"
# Sums of another section, as the two NCPC reports have in thirty sections.
SUMS = """\
code: SR_SUMS
title: Sums Report
cadence: daily
sections:
  sums_days:
    columns:
      Total: {kind: dollars, formula: "=SUM(sums_parts![Charge])", line_item: Summed Charge}
  sums_hours:
    key: [Hour]
    columns:
      Hour: hour
      Net: {kind: dollars, formula: "=SUM(sums_parts![Charge])"}
  sums_parts:
    key: [Hour, Zone]
    columns:
      Hour: hour
      Zone: integer
      Load: mw
      Charge: {kind: dollars, formula: "=[Load] * 2"}
"""
# The detail of another report's dollars, as SR_RSVCHARGE2 is. Hour 02 is charged $1 too much.
DETAIL = """\
code: SR_DETAIL
title: Detail Report
cadence: daily
detail_of: SR_SUMS
sections:
  detail_hours:
    key: [Hour]
    columns:
      Hour: hour
      Price: price
      Charge: {kind: dollars, formula: "=10 * MIN([Price], PER([Hour]), WHERE([Price] > 0))", line_item: true}
"""
DETAIL_ROWS = [["Hour", "Price", "Charge"], ["Hour End", "$/MWh", "$"], ["01", "3.2", "32.00"], ["02", "0.6", "7.00"]]


def _sums_file():
    """The day's total is $1 high, and zone 2 is charged $12 in hour 01 where it owes $10."""
    days = [["Total"], ["$"], ["39.00"]]
    hours = [["Hour", "Net"], ["Hour End", "$"], ["01", "32.00"], ["02", "6.00"], ["03", "0.00"]]
    parts = [["Hour", "Zone", "Load", "Charge"], ["Hour End", "Number", "MW", "$"]]
    parts += [["01", "1", "10.000", "20.00"], ["01", "2", "5.000", "12.00"], ["02", "1", "3.000", "6.00"]]
    return own_reports.mis_file("SR_SUMS", "Sums Report", "2025-06-01", "2025-06-04", days, hours, parts)


def _with_a_row_in_every_inferred_section():
    files = inferred_examples(CUSTOMER)
    for code in ("SD_RTLOAD", "SR_DALOCSUM", "SR_RTLOCSUM"):
        del files[code]
    for table in files["SR_RTNCPCSTLMNTSUM"].tables.values():
        if not table.rows:
            table.add(*("1" if unit == "String" else Decimal(0) for unit in table.units.values()))
    return files.values()


def _meter_to_dollars(home):
    """A wrong meter, of which one hour has a record, a wrong price, and a load that doubles after 18 days."""
    wrong = replace(CUSTOMER, slips=(Slip("meter", 403, 30, (JUNE,)), Slip("day ahead", 321, 2, (JUNE,), ("05",))))
    day = (wrong, JUNE, issued(JUNE))
    home.deliver(rtload(*day), dalocsum(*day), rtlocsum(*day, five_minutes=True), *public_prices(JUNE))
    reading = rtload(CUSTOMER, JUNE, issued(JUNE)).tables["readings"].rows[2]["Load Reading"]
    header = "report,from_date,to_date,customer_id,entity_id,hour_ending,column,value"
    home.write(
        "inputs/own_records/meter.csv", f"{header}\nSD_RTLOAD,{JUNE},{JUNE},{CUSTOMER.id},403,1,Load Reading,{reading}"
    )
    home.write("inputs/assets.csv", "asset_id,location_id\n403,4008\n")
    days = days_between(date(2025, 5, 1), date(2025, 5, 22))
    home.deliver(
        *portfolio_reports(
            4200, days, LOADS[:2], lambda site, day, true: true * (1 + (site.id == 502 and day.day > 18))
        )
    )


def deliver_second(home):
    day = (CUSTOMER, JUNE, issued(JUNE, 90))
    home.deliver(*history.deliveries()[1], rtload(*day), rtlocsum(*day))


def deliver_first(home, every_report):
    home.write("inputs/gl_accounts.csv", CHART)
    home.write("inputs/invoices/printed.csv", PRINTED_INVOICE)
    home.write("inputs/entries.csv", ENTRIES)
    history.write_inputs(home)
    home.write("inputs/own_records/unmatched.csv", UNMATCHED)
    first = history.deliveries()[0]
    home.deliver(*first)
    _meter_to_dollars(home)
    home.put("notes.txt", b"Not a report.")
    home.put("cut.csv", first[2].to_bytes()[:-20])
    own_reports.add_reports(home)
    own_reports.deliver_files(home)
    home.write("reports/sums.yml", SUMS)
    home.put(*_sums_file())
    home.write("reports/detail.yml", DETAIL)
    home.put(*own_reports.mis_file("SR_DETAIL", "Detail Report", "2025-06-01", "2025-06-04", DETAIL_ROWS))
    whole_folder.deliver(home)
    pjm_desk.deliver_a_few(home)
    if every_report:
        home.deliver(*_with_a_row_in_every_inferred_section())
