"""The demo's story: three months of reports, with the troubles that an analyst meets at a close."""

from dataclasses import replace
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from pathlib import Path

from settle.simulator.arrawdsum import arrawdsum
from settle.simulator.capacity import capacity
from settle.simulator.customer import ASSETS, METERS, Customer, Slip, metered_load
from settle.simulator.daasdt import daasdt
from settle.simulator.drchgdetail import drchgdetail
from settle.simulator.energy import dalocsum, rtlocsum
from settle.simulator.invoices import Invoice, as_sheet
from settle.simulator.pjm import PORTFOLIO, arr_target_credits
from settle.simulator.pjm_bill import Bill, Item
from settle.simulator.printing import MisFile, Row, SimulatedFile, days_between, days_of_month, hours_of, mwh
from settle.simulator.public_prices import public_prices
from settle.simulator.regsum import regsum
from settle.simulator.rtload import rtload
from settle_store.errors import SettleError
from settle_store.workspace import Workspace
from settle_store.workspace.archive import Archive
from settle_store.workspace.listing import list_files

DEMO_FOLDER = "simulated"
MONTHS = (date(2026, 9, 1), date(2026, 10, 1), date(2026, 11, 1))
REVIEW_MONTH = MONTHS[1]
CUSTOMER = Customer()

_OLD_DAY = date(2026, 7, 31)
_NEVER_CAME = date(2026, 10, 17)
_RESETTLED = days_between(date(2026, 10, 5), date(2026, 10, 9))
_RESETTLED_AT = datetime(2026, 12, 8, 14, 30)
_WRONG_SHARE = replace(CUSTOMER, assets=(replace(ASSETS[0], percent_owned=40), *ASSETS[1:]))
_METER = METERS[2]
_PHANTOM = Slip("meter", _METER.id, 60, tuple(days_between(date(2026, 11, 16), date(2026, 11, 22))))
_AS_METERED = replace(CUSTOMER, slips=(_PHANTOM,))
_METER_CORRECTED_AT = datetime(2026, 12, 22, 14, 30)
_ADJUSTED = (MONTHS[0], date(2026, 9, 5))
_MORE_MW = (replace(PORTFOLIO[0], mw="165.012"), *PORTFOLIO[1:])
_ARRS = "Auction Revenue Rights"

_SETTINGS = """
# The demo's accounts end with its reports.
ended_accounts = [
    { customer_id = 1001, last_date = 2026-11-30 },
    { customer_id = 7001, last_date = 2026-11-30 },
]
"""
_OWN_RECORDS = """\
report,from_date,to_date,entity_id,column,value,customer_id,hour_ending
SD_DAASDT,2026-10-01,2026-10-31,302,Ownership Share,33.3333,,
SD_DAASDT,2026-10-05,2026-10-09,301,Ownership Share,50,1001,
PJM_ARR_TARGET_CREDITS,2026-10-01,2026-10-31,4100001,ARR Ownership Share,0.25,7001,
PJM_ARR_TARGET_CREDITS,2026-10-29,2026-10-31,4100002,ARR MW,80,7001,
"""
_ACCOUNTS = """\
report,line_item,account,customer_id,subaccount_id
SD_DAASDT,,4200 Ancillary services,,
SD_DAASDT,Asset FER Credit,4210 Forecast energy requirement,,
SR_DALOCSUM,,5100 Day-ahead energy,,
SR_RTLOCSUM,,5110 Real-time energy,,
SD_ARRAWDSUM,,4300 Auction revenue,,
SR_REGSUM,,4220 Regulation,,
SD_DRCHGDETAIL,,5200 Demand response,,
,,4310 PJM revenue,7001,
,FCM Daily Charge,5300 Capacity,,
,Real-Time Energy,5120 Loss revenue and inadvertent energy,,
,1301,5400 PJM administration,,
"""
_LINES = {
    "SR_DALOCSUM": "Day-Ahead Energy",
    "SR_RTLOCSUM": "Real-Time Energy",
    "SD_DAASDT": "Day-Ahead Ancillary Services",
    "SD_ARRAWDSUM": "FTR Auction Revenue",
    "SR_CAPACITY": "FCM Daily Charge",
}
"""The invoices' names for the reports' dollars. The third and the fourth are invented, as the ISO's were not seen."""
_INVOICE_MAP = "line,report,line_item\n" + "".join(
    f"{_LINES[code]},{code},\n" for code in ("SD_DAASDT", "SD_ARRAWDSUM", "SR_CAPACITY")
)
_LOSS_REVENUE_A_DAY = Decimal("212.40")


def _issued(day: date, days_later: int = 3) -> datetime:
    return datetime.combine(day + timedelta(days=days_later), time(13, 45))


def _misprint(file: SimulatedFile, row: Row, column: str, by: str, is_paid: bool = True) -> None:
    printed = row[column]
    assert isinstance(printed, Decimal)
    row[column] = printed + Decimal(by)
    if is_paid:
        file.paid += Decimal(by)


def _ancillary_services() -> tuple[dict[date, MisFile], list[MisFile]]:
    first = {
        day: daasdt(_WRONG_SHARE if day in _RESETTLED[:2] else _AS_METERED, day, _issued(day))
        for month in MONTHS
        for day in days_of_month(month)
    }
    for day, table, index, column, by in (
        (date(2026, 9, 22), "exports", 9, "Export FER Charge", "-75.00"),
        (date(2026, 10, 8), "imports", 7, "Import FER Credit", "-310.00"),
        (date(2026, 10, 14), "fer", 17, "Customer Share of Asset FER Credit", "-412.50"),
        (date(2026, 10, 21), "frs", 18, "DA TMSR Charge", "-180.25"),
    ):
        _misprint(first[day], first[day].tables[table].rows[index], column, by)
    # The resettlement corrects the share and the import credit, and brings new meter data and prices.
    resettled = [
        daasdt(
            replace(CUSTOMER, load_mw=428),
            day,
            _RESETTLED_AT,
            price_factor=1.05 if day == _RESETTLED[-1] else 1,
        )
        for day in _RESETTLED
    ]
    return first, resettled


def _energy() -> list[MisFile]:
    days = [day for month in MONTHS for day in days_of_month(month)]
    files = {day: dalocsum(CUSTOMER, day, _issued(day)) for day in days}
    wrong = files[date(2026, 10, 27)]
    _misprint(wrong, wrong.tables["locations"].rows[52], "Day Ahead Congestion Charge / Credit", "-96.40")
    return [*files.values(), *(rtlocsum(_AS_METERED, day, _issued(day)) for day in days)]


def _meter_readers_sheet() -> str:
    """As a meter reader sends it: a day to a line, in kWh, with load as positive."""
    lines = ["report,entity_id,column,unit,sign,Date," + ",".join(f"HE{hour}" for hour in range(1, 25))]
    for day in _PHANTOM.days:
        readings = (f"{-1000 * mwh(metered_load(CUSTOMER, _METER, day, hour)):.0f}" for hour in hours_of(day))
        lines.append(f"SD_RTLOAD,{_METER.id},Load Reading,kWh,load positive,{day},{','.join(readings)}")
    return "\n".join(lines) + "\n"


def _write_what_comes_later(folder: Path) -> None:
    for name, file in _repayments().items():
        file.write(folder / name / DEMO_FOLDER / "PJM")
    for day in _PHANTOM.days:
        settled = (CUSTOMER, day, _METER_CORRECTED_AT)
        for corrected in (rtload(*settled), rtlocsum(*settled), daasdt(*settled)):
            corrected.write(folder / "meter" / DEMO_FOLDER / corrected.code)
    # A day before the demo's first, whose resettlement adds 1 MWh of load to one hour.
    corrected_meter = replace(CUSTOMER, slips=(Slip("meter", _METER.id, 1, (_OLD_DAY,), ("18",)),))
    rtlocsum(CUSTOMER, _OLD_DAY, _issued(_OLD_DAY)).write(folder / "july-original" / DEMO_FOLDER)
    rtlocsum(corrected_meter, _OLD_DAY, _RESETTLED_AT).write(folder / "july-resettled" / DEMO_FOLDER)
    (folder / "meter-readings.csv").write_text(_meter_readers_sheet())


def _auction_revenue() -> list[SimulatedFile]:
    files: list[SimulatedFile] = []
    for month in MONTHS:
        last = days_of_month(month)[-1]
        files.append(award := arrawdsum(CUSTOMER, month, _issued(last, 4)))
        if month == REVIEW_MONTH:
            _misprint(
                award,
                award.tables["details"].rows[4],
                "Locational ARR Scaled Dollars",
                "29.16",
                is_paid=False,
            )
        # An analyst downloads the month so far, and then all of it.
        files += [arr_target_credits(month, end, _issued(end, 2)) for end in (month.replace(day=15), last)]
    return [
        *files,
        arr_target_credits(*_ADJUSTED, datetime(2026, 11, 10, 9), portfolio=_MORE_MW, label="B"),
    ]


def _repayments() -> dict[str, SimulatedFile]:
    """Later downloads with the ARR MW of our records, by the folder in which each is held back."""
    right = (PORTFOLIO[0], replace(PORTFOLIO[1], mw="80"), *PORTFOLIO[2:])
    return {
        folder: arr_target_credits(date(2026, 10, 29), date(2026, 10, last), issued, portfolio=right, label=label)
        for folder, last, issued, label in (
            ("first", 29, datetime(2026, 12, 10, 9), "C"),
            ("second", 31, datetime(2026, 12, 17, 9), "D"),
        )
    }


def _retired_reports() -> list[SimulatedFile]:
    days = days_between(date(2017, 9, 1), date(2017, 11, 30))
    months = (date(2018, 3, 1), date(2018, 4, 1), date(2018, 5, 1))
    return [
        *(regsum(CUSTOMER, day, _issued(day)) for day in days),
        *(drchgdetail(CUSTOMER, month, _issued(month, 40)) for month in months),
    ]


def _invoices(first: dict[date, MisFile], resettled: list[MisFile], others: list[SimulatedFile]) -> str:
    """October's three invoices, and its resettlement's."""
    files = [*first.values(), *(file for file in others if isinstance(file, MisFile))]
    weeks = [days_between(date(2026, 10, start), date(2026, 10, end)) for start, end in ((1, 11), (12, 18), (19, 31))]
    invoices = []
    for number, days in enumerate(weeks, 1):
        invoice = Invoice(f"NE-2610-{number}", days[-1] + timedelta(days=5), CUSTOMER.id)
        for code, line in _LINES.items():
            is_monthly = code in ("SD_ARRAWDSUM", "SR_CAPACITY")
            if days is weeks[-1] or not is_monthly:
                period = days_of_month(REVIEW_MONTH) if is_monthly else days
                billed = (file for file in files if file.code == code and file.settlement_date in period)
                unreported = _LOSS_REVENUE_A_DAY * len(period) if code == "SR_RTLOCSUM" else Decimal(0)
                invoice.add(line, period, sum((file.paid for file in billed), unreported))
        invoices.append(invoice)
    invoices.append(resettlement := Invoice("NE-2612-R", date(2026, 12, 14), CUSTOMER.id))
    short = sum((file.paid - first[file.settlement_date].paid for file in resettled), Decimal(-100))
    resettlement.add(_LINES["SD_DAASDT"], _RESETTLED, short)
    return as_sheet(invoices)


def _pjm_bills() -> list[Bill]:
    """September's and October's. The second has the adjustment that a later download of September shows."""
    targets = [arr_target_credits(month, days_of_month(month)[-1], _RESETTLED_AT).paid for month in MONTHS[:2]]
    first, later = (
        arr_target_credits(*_ADJUSTED, _RESETTLED_AT, portfolio=arrs).paid for arrs in (PORTFOLIO, _MORE_MW)
    )
    bills = [
        Bill(month, datetime.combine(days_of_month(month)[-1] + timedelta(6), time(9, 30)), [Item(2510, _ARRS, paid)])
        for month, paid in zip(MONTHS, targets, strict=False)
    ]
    for bill, fee in zip(bills, ("1190.15", "1240.80"), strict=True):
        bill.items.append(Item(1301, "Scheduling, System Control and Dispatch Service", Decimal(fee)))
        bill.billed_weekly = Decimal("-55000.00")
    bills[1].items.append(Item(2510, _ARRS, later - first, adjusts=MONTHS[0]))
    return bills


def write_demo(workspace: Workspace) -> int:
    """Write the reports and inputs, and say how many reports there are."""
    folder = workspace.home / "drop" / DEMO_FOLDER
    names = [arrival.name for arrival in Archive(workspace.archive).arrivals]
    names += list_files(workspace.drop).files
    if workspace.drop != folder.parent or any(not name.startswith(f"{DEMO_FOLDER}/") for name in names):
        raise SettleError(
            f"{workspace.home} is in use for other reports, and simulated dollars must not mix with them. "
            "Give the demo a workspace of its own with --home."
        )
    (first, resettled), energy, auctions = _ancillary_services(), _energy(), _auction_revenue()
    unchecked = {month: capacity(CUSTOMER, month, _issued(days_of_month(month)[-1], 4)) for month in MONTHS}
    if not folder.exists():
        settings = workspace.home / "settle.toml"
        if not workspace.settings.ended_accounts:
            settings.write_text(_SETTINGS.lstrip() + "\n" + (settings.read_text() if settings.exists() else ""))
        (workspace.inputs / "own_records" / "simulated.csv").write_text(_OWN_RECORDS)
        invoices = _invoices(first, resettled, [*energy, *unchecked.values(), *auctions])
        if not any(workspace.inputs.glob("invoice_lines.*")):
            (workspace.inputs / "invoice_lines.csv").write_text(_INVOICE_MAP)
        (workspace.inputs / "invoices" / "simulated.csv").write_text(invoices)
        if not any(workspace.inputs.glob("gl_accounts.*")):
            (workspace.inputs / "gl_accounts.csv").write_text(_ACCOUNTS)
        if not any(workspace.inputs.glob("assets.*")):
            (workspace.inputs / "assets.csv").write_text(f"asset_id,location_id\n{_METER.id},{_METER.location.id}\n")
    del first[_NEVER_CAME]
    files = [*first.values(), *resettled, *energy, *unchecked.values(), *auctions, *_retired_reports()]
    files += [rtload(_AS_METERED, day, _issued(day)) for month in MONTHS for day in days_of_month(month)]
    for file in files:
        file.write(folder / (file.code if isinstance(file, MisFile) else "PJM"))
    for bill in _pjm_bills():
        bill.write(folder / "PJM")
    for day in days_of_month(MONTHS[-1]):
        for prices in public_prices(day):
            prices.write(folder / "prices")
    _write_what_comes_later(workspace.home / "later")
    return len(files)
