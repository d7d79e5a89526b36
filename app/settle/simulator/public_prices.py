"""ISO New England's public price files, with invented values."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta
from zoneinfo import ZoneInfo

from settle.simulator.customer import LOCATIONS, Location
from settle.simulator.market import ancillary_market, day_ahead_prices, five_minute_prices, hourly
from settle.simulator.printing import Row, SimulatedFile, hours_of, money

_HUB = Location(4000, ".H.INTERNAL_HUB", "HUB")
_EASTERN = ZoneInfo("America/New_York")
_HEADERS = (
    '"H","Date","Hour Ending","Location ID","Location Name","Location Type","Locational Marginal Price",'
    '"Energy Component","Congestion Component","Marginal Loss Component"',
    '"H","Date","HE","String","String","String","Number","Number","Number","Number"',
)


@dataclass(kw_only=True)
class PriceFile(SimulatedFile):
    file_name: str
    text: list[str]

    @property
    def name(self) -> str:
        return self.file_name

    def lines(self) -> Iterator[tuple[str, Row | None]]:
        return ((line, None) for line in self.text)


def _hourly_file(day: date, is_day_ahead: bool) -> PriceFile:
    hours, rows = hours_of(day), []
    for hour in hours:
        label = "02" if (len(hours), hour) == (23, "03") else hour
        for place in (_HUB, *LOCATIONS):
            prices = (
                day_ahead_prices(day, hour, place) if is_day_ahead else hourly(five_minute_prices(day, hour, place))
            )
            energy, congestion, losses = map(money, prices)
            if place == _HUB and not is_day_ahead:
                congestion = money(ancillary_market(day, hour).real_time) - energy - losses
            where = f'"{day:%m/%d/%Y}",{json.dumps(label) if is_day_ahead else label},"{place.id}"'
            figures = f"{energy + congestion + losses},{energy},{congestion},{losses}"
            rows.append(f'"D",{where},"{place.name}","{place.type}",{figures}')
    name = f"{'WW_DALMP_ISO' if is_day_ahead else 'lmp_rt_final'}_{day:%Y%m%d}.csv"
    made = datetime.combine(day + timedelta(days=-1 if is_day_ahead else 2), time(13, 7), _EASTERN)
    comments = (
        f"{'Day-Ahead Energy Market' if is_day_ahead else 'Real-Time Energy Market Final'} Hourly LMP Report",
        f"Filename: {name}",
        f"Report for: {day:%m/%d/%Y} - {day:%m/%d/%Y}",
        f"Report generated: {made:%m/%d/%Y %H:%M:%S %Z}",
    )
    text = [*(f'"C","{comment}"' for comment in comments), *_HEADERS, *rows, f'"T","{len(rows)} lines"']
    return PriceFile({}, 0, made.replace(tzinfo=None), file_name=name, text=text)


def _web_answers(day: date) -> Iterator[PriceFile]:
    midnight, reserves, strikes = datetime.combine(day, time(), _EASTERN).astimezone(UTC), [], []
    for place, hour in enumerate(hours_of(day)):
        market, start = ancillary_market(day, hour), (midnight + timedelta(hours=place)).astimezone(_EASTERN)
        when = {"market_hour": {"local_day": start.isoformat(timespec="milliseconds"), "local_hour_end": hour}}
        prices = {f"{name.lower().replace('eir', 'fer')}_clearing_price": each for name, each in market.prices.items()}
        reserves.append(when | prices)
        strikes.append(when | {"strike_price": market.strike})
    for name, entries in {"day_ahead_reserve": reserves, "day_ahead_strike_price": strikes}.items():
        text = json.dumps({"isone_web_services": {f"{name}s": {name: entries}}}, indent=1).splitlines()
        yield PriceFile({}, 0, datetime.combine(day, time()), file_name=f"{name}s_{day:%Y%m%d}.json", text=text)


def public_prices(day: date) -> list[PriceFile]:
    """Day-ahead and real-time energy, day-ahead reserves, and strike prices."""
    return [_hourly_file(day, is_day_ahead=True), _hourly_file(day, is_day_ahead=False), *_web_answers(day)]
