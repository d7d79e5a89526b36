"""A PJM customer's own reports, prices and bills. All are simulated, and their headers are invented."""

import os
from datetime import UTC, date, datetime, time, timedelta
from decimal import Decimal
from zoneinfo import ZoneInfo

from settle.simulator.pjm_bill import Bill, Item
from settle.simulator.printing import days_between

CUSTOMER, NODE = 7002, 51288
LONG_DAY, SHORT_DAY = date(2025, 11, 2), date(2025, 3, 9)
EASTERN = ZoneInfo("America/New_York")

HOURLY = """\
code: PJM_SPOT
iso: PJM
title: Spot Charges
cadence: daily
invoice_line: 1200
sections:
  spot:
    key: [EPT Hour Ending, PNODE ID]
    columns:
      Customer ID: integer
      Customer Code: text
      EPT Hour Ending: hour
      GMT Hour Ending: text
      PNODE ID: integer
      Load (MWh): mw
      LMP ($/MWh): {kind: price, public_price: "=prices![Day-Ahead LMP]"}
      Charge ($): {kind: dollars, formula: "=[Load (MWh)] * [LMP ($/MWh)]", line_item: {name: Spot Charge, sign: -1}}
      Version: {kind: text, name: version_label}
    rules:
      has_every_hour: {every_hour: true}
"""
FIVE_MINUTES = """\
code: PJM_BALANCING
iso: PJM
title: Balancing Charges
cadence: daily
sections:
  balancing:
    key: [EPT Interval Ending]
    interval: {minutes: 5, end: EPT Interval Ending}
    columns:
      Customer ID: integer
      EPT Interval Ending: text
      GMT Interval Ending: text
      Deviation MW: mw
      Price ($/MWh): price
      Charge ($):
        kind: dollars
        formula: =[Deviation MW] * [Price ($/MWh)] / 12
        line_item: {name: Balancing Charge, sign: -1}
"""
MONTHLY = """\
code: PJM_BLACK_START
iso: PJM
title: Black Start Charges
cadence: monthly
invoice_line: 1380 Black Start Service
sections:
  black_start:
    key: [Month, Zone]
    columns:
      Customer ID: integer
      Month: month
      Zone: text
      Use (MW): mw
      Rate ($/MW): price
      Charge ($): {kind: dollars, formula: "=[Use (MW)] * [Rate ($/MW)]", line_item: {name: Black Start, sign: -1}}
"""
WIDE = """\
code: PJM_METERED
iso: PJM
title: Metered Credits
cadence: daily
sections:
  metered:
    key: [Date, Meter ID]
    columns:
      Customer ID: integer
      Date: date
      Meter ID: integer
      Credit: {kind: dollars, by_hour: EPT HE, line_item: Metered Credit}
      Total ($): {kind: dollars, formula: "=SUM([Credit])"}
"""
REPORT_FILES = {"spot": HOURLY, "balancing": FIVE_MINUTES, "black_start": MONTHLY, "metered": WIDE}


def starts(day, minutes=60):
    """Of each interval of the day, in UTC."""
    first, after = (datetime.combine(day + timedelta(more), time(), EASTERN).astimezone(UTC) for more in (0, 1))
    return [first + timedelta(minutes=minutes * step) for step in range((after - first) // timedelta(minutes=minutes))]


def hour_label(start):
    local = start.astimezone(EASTERN)
    return f"{local.hour + 1:02}{'*' * local.fold}"


def download(title, header, rows, first, last, created):
    lines = [
        title,
        f"Customer Account:,Simulated Power, LLC,Report Creation Timestamp (EPT):,{created:%m/%d/%Y %I:%M:%S %p}",
        f"Start Date:,{first:%m/%d/%Y},End Date:,{last:%m/%d/%Y}",
        ",".join(f"4000.{number:02}" for number in range(1, header.count(",") + 2)),
        header,
        *rows,
        "End of Report",
    ]
    return "".join(f"{line}\r\n" for line in lines).encode()


def hourly(first, last, created, load=10, wrong=None, customers=(CUSTOMER,)):
    """Each hour is `load` MWh at $30.50. `wrong` is a day whose hour ending 05 is charged $100 too much."""
    rows = [
        f"{customer},SIMPWR,{day:%m/%d/%Y} {hour_label(start)},{start + timedelta(hours=1):%m/%d/%Y %H},{NODE},{load},"
        f"30.5,{load * 30.5 + 100 * ((day, hour_label(start)) == (wrong, '05')):.2f},1"
        for day in days_between(first, last)
        for start in starts(day)
        for customer in customers
    ]
    header = (
        "Customer ID,Customer Code,EPT Hour Ending,GMT Hour Ending,PNODE ID,Load (MWh),LMP ($/MWh),Charge ($),Version"
    )
    return download("Spot Charges", header, rows, first, last, created)


def five_minutes(day, created, star="*"):
    """Each interval is 6 MW at $24, and so $12."""
    rows = []
    for start in starts(day, 5):
        local = start.astimezone(EASTERN)
        hours, minutes = divmod(local.hour * 60 + local.minute + 5, 60)
        ept = f"{day:%m/%d/%Y} {hours:02}:{minutes:02}{star * local.fold}"
        rows.append(f"{CUSTOMER},{ept},{start + timedelta(minutes=5):%m/%d/%Y %H:%M},6,24,12")
    header = "Customer ID,EPT Interval Ending,GMT Interval Ending,Deviation MW,Price ($/MWh),Charge ($)"
    return download("Balancing Charges", header, rows, day, day, created)


def monthly(first, last, created, use=100):
    months = [day for day in days_between(first.replace(day=1), last) if day.day == 1]
    rows = [f'{CUSTOMER},"{month:%B, %Y}",PSEG,{use},.58,{use * 0.58:.2f}' for month in months]
    return download(
        "Black Start Charges", "Customer ID,Month,Zone,Use (MW),Rate ($/MW),Charge ($)", rows, first, last, created
    )


def wide(first, last, created, more=0):
    """A day's first hour is credited $1, its second $2, and so on. Hour ending 07 has `more`."""
    labels = ["01", "02", "02*", *(f"{hour:02}" for hour in range(3, 25))]
    rows = []
    for day in days_between(first, last):
        credits = {hour_label(start): place for place, start in enumerate(starts(day), 1)}
        credits["07"] += more
        cells = ",".join(str(credits.get(label, "")) for label in labels)
        rows.append(f"{CUSTOMER},{day:%m/%d/%Y},9,{cells},{sum(credits.values())}")
    header = f"Customer ID,Date,Meter ID,{','.join(f'EPT HE {label}' for label in labels)},Total ($)"
    return download("Metered Credits", header, rows, first, last, created)


def as_xml(content):
    """The same rows, under XML's names for the columns."""
    header, *rows = content.decode().splitlines()[4:-1]
    tags = [name.partition(" (")[0].upper().replace(" ", "_").replace("*", "X") for name in header.split(",")]
    records = (
        "".join(f"<{tag}>{cell}</{tag}>" for tag, cell in zip(tags, row.split(","), strict=True) if cell)
        for row in rows
    )
    return (
        '<?xml version="1.0"?>\n<ROWSET>\n' + "".join(f"<ROW>{row}</ROW>\n" for row in records) + "</ROWSET>"
    ).encode()


def prices(day, node=NODE, lmp=30.5, feed="da", corrected=None, minutes=60):
    """As Data Miner exports them. `corrected` is the price that hour ending 08 was later given."""

    def stamp(moment):
        return f"{moment.month}/{moment.day}/{moment.year} {moment.hour % 12 or 12}:{moment:%M:%S %p}"

    lines = [
        "datetime_beginning_utc,datetime_beginning_ept,pnode_id,pnode_name,voltage,equipment,type,zone,"
        f"system_energy_price_{feed},total_lmp_{feed},congestion_price_{feed},marginal_loss_price_{feed},"
        "row_is_current,version_nbr"
    ]
    for start in starts(day, minutes):
        versions = [lmp, corrected] if corrected and hour_label(start) == "08" else [lmp]
        for number, price in enumerate(versions, 1):
            when = f"{stamp(start)},{stamp(start.astimezone(EASTERN))}"
            lines.append(
                f"{when},{node},HUB {node},,,HUB,,30,{price},{price - 30},0,{number == len(versions)},{number}"
            )
    return "".join(f"{line}\r\n" for line in lines).encode()


def bill(month, issued, *items, weekly=0, customer=CUSTOMER):
    """Each item is a number, a name, an amount, and perhaps the month that it adjusts."""
    lines = [Item(number, name, Decimal(str(amount)), *rest) for number, name, amount, *rest in items]
    return Bill(month, issued, lines, customer, Decimal(weekly)).to_bytes()


def describe(home):
    for name, text in REPORT_FILES.items():
        home.write(f"reports/{name}.yml", text)


def deliver_a_few(home):
    """Each shape of report across a clock change, with a wrong hour, a record, prices and two bills."""
    describe(home)
    november, made = date(2025, 11, 1), datetime(2025, 12, 10, 9)
    home.put("pjm/hourly.csv", hourly(november, LONG_DAY, made, wrong=LONG_DAY))
    home.put("pjm/five.csv", five_minutes(LONG_DAY, made))
    home.put("pjm/monthly.csv", monthly(november, date(2025, 11, 30), datetime(2026, 1, 3), use=150))
    home.put("pjm/wide.csv", wide(november, LONG_DAY, made, more=5))
    home.put("pjm/unknown.csv", hourly(november, LONG_DAY, made).replace(b"Spot Charges", b"Other Charges"))
    for name, content in {"ours": prices(LONG_DAY, corrected=31), "others": prices(LONG_DAY, node=5)}.items():
        os.utime(home.put(f"pjm/{name}.csv", content), (made.timestamp(),) * 2)
    items = ((1380, "Black Start Service", 58), (1301, "Scheduling", 20))
    home.put("pjm/bill 1.csv", bill(november, datetime(2025, 12, 5), *items))
    home.put("pjm/bill 2.csv", bill(date(2025, 12, 1), datetime(2026, 1, 6), (1380, "Black Start", 29, november)))
    header = "report,from_date,to_date,entity_id,column,value,hour_ending"
    home.write("inputs/own_records/pjm.csv", f"{header}\nPJM_METERED,{LONG_DAY},{LONG_DAY},9,Credit,8,7\n")
