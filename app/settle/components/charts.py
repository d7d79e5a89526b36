"""Bar and line charts, placed in percent so that one drawing fits any width. `parts.html` draws them as SVG."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cached_property
from itertools import groupby
from typing import Literal

_COLOURS = 7
_STEPS = 4
_MOST_LABELS = 8
_WIDEST_BAR = 9.0
"""Percent."""


@dataclass(frozen=True)
class Series:
    name: str
    values: Sequence[float | None]
    """One for each of the chart's labels."""
    colour: int
    """From 0. The one after the last is grey."""
    is_dashed: bool = False


@dataclass(frozen=True)
class Mark:
    """A bar, or a point of a line."""

    x: float
    y: float
    width: float
    height: float
    colour: int
    words: str


@dataclass(frozen=True)
class Chart:
    title: str
    labels: Sequence[str]
    series: Sequence[Series]
    form: Literal["stacked", "beside", "lines"] = "stacked"
    is_dollars: bool = True
    shaded: range | None = None
    """The places of some labels."""

    def _columns(self) -> Iterator[list[float]]:
        return ([value or 0 for value in column] for column in zip(*(one.values for one in self.series), strict=True))

    @cached_property
    def _ticks(self) -> list[float]:
        """Round figures that span the values. Bars start at zero."""
        ends = [value for one in self.series for value in one.values if value is not None]
        if self.form == "stacked":
            ends = [sum(side(value, 0) for value in column) for column in self._columns() for side in (min, max)]
        if self.form != "lines" or len(set(ends)) < 2:
            ends.append(0)
        low, high = min(ends), max(ends)
        rough = ((high - low) or 1) / _STEPS
        power = 10.0 ** math.floor(math.log10(rough))
        step = next(power * size for size in (1, 2, 5, 10) if power * size >= rough)
        first = math.floor(low / step)
        return [step * count for count in range(first, max(math.ceil(high / step), first + 1) + 1)]

    def _y(self, value: float) -> float:
        return round(100 * (self._ticks[-1] - value) / (self._ticks[-1] - self._ticks[0]), 2)

    def _x(self, place: float) -> float:
        return round(100 * place / len(self.labels), 2)

    def _figure(self, value: float, form: str) -> str:
        return f"{'−' if value < 0 else ''}{'$' if self.is_dollars else ''}{abs(value):{form}}"

    def _mark(self, one: Series, place: int, *box: float) -> Mark:
        figure = self._figure(one.values[place] or 0, ",.2f" if self.is_dollars else ",.10g")
        x, y, width, height = (round(size, 2) for size in box)
        return Mark(x, y, width, height, one.colour, f"{self.labels[place]}, {one.name}: {figure}")

    @property
    def grid(self) -> list[tuple[float, str, bool]]:
        """Each line's height, its label, and whether it is zero."""
        step = self._ticks[1] - self._ticks[0]
        size, unit = next(
            pair for pair in ((1e9, "B"), (1e6, "M"), (1e3, "k"), (1, "")) if step >= pair[0] / 10 or pair[0] == 1
        )
        labels = (self._figure(tick / size, ",.6g") + (unit if tick else "") for tick in self._ticks)
        return [(self._y(tick), label, not tick) for tick, label in zip(self._ticks, labels, strict=True)]

    @property
    def axis(self) -> list[tuple[float, str, bool]]:
        """Each label that there is room for, with its place and whether a narrow screen keeps it."""
        shown = list(enumerate(self.labels))[:: math.ceil(len(self.labels) / _MOST_LABELS)]
        every = math.ceil(len(shown) / (3 if max(map(len, self.labels)) > 6 and len(self.labels) > 4 else 4))
        return [(self._x(place + 0.5), label, count % every == 0) for count, (place, label) in enumerate(shown)]

    @property
    def band(self) -> tuple[float, float] | None:
        """Where the shading starts, and its width."""
        return (self._x(self.shaded.start), self._x(len(self.shaded))) if self.shaded else None

    @property
    def bars(self) -> Iterator[Mark]:
        abreast = len(self.series) if self.form == "beside" else 1
        width = min(self._x(0.76) / abreast, _WIDEST_BAR)
        for place, column in enumerate(self._columns() if self.form != "lines" else ()):
            ends = {True: 0.0, False: 0.0}
            for number, (one, value) in enumerate(zip(self.series, column, strict=True)):
                base = ends[value > 0] if self.form == "stacked" else 0
                ends[value > 0] += value
                top, bottom = sorted((self._y(base), self._y(base + value)))
                if value:
                    x = self._x(place + 0.5) + width * (number % abreast - abreast / 2)
                    yield self._mark(one, place, x, top, width, bottom - top)

    @property
    def lines(self) -> Iterator[tuple[Series, list[Mark]]]:
        """A line breaks where it has no value."""
        for one in self.series if self.form == "lines" else ():
            for is_gap, run in groupby(enumerate(one.values), lambda pair: pair[1] is None):
                if not is_gap:
                    yield one, [self._mark(one, at, self._x(at + 0.5), self._y(value or 0), 0, 0) for at, value in run]


def day_label(day: date) -> str:
    return f"{day.day} {day:%b}"


def daily_chart(title: str, days: Sequence[date], amounts: Iterable[tuple[date, str, Decimal]]) -> Chart:
    """Stacked by name. The smallest names share one colour."""
    names: dict[str, dict[date, float]] = defaultdict(lambda: defaultdict(float))
    for day, name, amount in amounts:
        names[name][day] += float(amount)
    ranked = sorted(names, key=lambda name: -sum(map(abs, names[name].values())))
    series = [Series(name, [names[name][day] for day in days], place) for place, name in enumerate(ranked[:_COLOURS])]
    if rest := ranked[_COLOURS:]:
        sums = [sum(names[name][day] for name in rest) for day in days]
        series.append(Series(f"{len(rest)} smaller, net", sums, _COLOURS))
    return Chart(title, list(map(day_label, days)), series)


def days_between(first: date, last: date) -> list[date]:
    return list(map(date.fromordinal, range(first.toordinal(), last.toordinal() + 1)))
