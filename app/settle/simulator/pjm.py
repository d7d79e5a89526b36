"""PJM's ARR Target Credits."""

from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal

from settle.simulator.printing import PjmFile, Table, days_between, money

_COLUMNS = {
    "Customer ID": "CUSTOMER_ID 4000.01",
    "Customer Code": "CUSTOMER_CODE 4000.02",
    "Date": "DATE 4000.04",
    "ARR ID": "ARR_ID 4000.55",
    "ARR Type": "ARR_TYPE 4000.56",
    "Zone": "ZONE 4000.32",
    "Sink PNODE Name": "SINK_PNODE_NAME 4000.21",
    "Source PNODE Name": "SOURCE_PNODE_NAME 4000.23",
    "ARR MW": "ARR_MW 3000.54",
    "ARR Rate ($/MW per day)": "ARR_RATE 2510.11",
    "ARR Ownership Share": "ARR_OWNERSHIP_SHARE 3000.82",
    "ARR Total Target Credit ($)": "ARR_TOTAL_TARGET_CREDIT 2510.12",
    "ARR Target Credit ($)": "ARR_TARGET_CREDIT 2510.01",
    "Version": "VERSION 4000.07",
}


@dataclass(frozen=True)
class Arr:
    id: int
    type: str
    zone: str
    source: str
    mw: str
    rate: str
    share: str


PORTFOLIO = (
    Arr(4100001, "Network", "PSEG", "BAYSIDE", "160.012", "35.85587", "0.25"),
    Arr(4100002, "Network", "BGE", "CLIFFS", "75.5", "12.403117", "1"),
    Arr(4100003, "PTP", "PECO", "VALLEY", "40", "-3.118342", "0.333333333333"),
)


def arr_target_credits(
    first: date,
    last: date,
    created: datetime,
    *,
    customer_id: int = 7001,
    portfolio: tuple[Arr, ...] = PORTFOLIO,
    label: str = "A",
    has_market_name: bool = True,
    is_xml: bool = False,
) -> PjmFile:
    table = Table(_COLUMNS | ({"ARR Market Name": "ARR_MARKET_NAME"} if has_market_name else {}))
    file = PjmFile({"credits": table}, customer_id, created, first=first, last=last, is_xml=is_xml)
    for day in days_between(first, last):
        for arr in portfolio:
            whole = float(arr.mw) * float(arr.rate)
            table.add(
                *(
                    customer_id,
                    "SIMPWR",
                    day,
                    arr.id,
                    arr.type,
                    arr.zone,
                    f"{arr.zone}_RESID_AGG",
                    arr.source,
                ),
                *(Decimal(arr.mw), Decimal(arr.rate), Decimal(arr.share)),
                *(money(whole), file.pay(whole * float(arr.share)), label),
                *(["Annual" if arr.type == "Network" else None] if has_market_name else []),
            )
    return file
