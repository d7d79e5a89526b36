"""The page's charts, as SVG that needs no script and prints sharp."""

import io
from collections import defaultdict
from dataclasses import dataclass
from typing import Any

import matplotlib
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from settle.api.month import Month, total
from settle.api.month.words import Names
from settle_store.changes import CAUSES

_COLOURS = ("#1f3a5f", "#2a7f9e", "#6bb7a8", "#e0a030", "#c8553d", "#8a6bb0", "#7d9a3c")
_WIDE, _NARROW = 10, 4.4
"""Inches. A phone gets a drawing of its own, because a shrunken one could not be read."""
_REST = "#aab2bd"
_STYLE: dict[Any, object] = {
    "svg.fonttype": "none",
    "text.parse_math": False,
    "font.size": 9,
    "text.color": "#333c48",
    "axes.edgecolor": "#8892a0",
    "xtick.color": "#5b6572",
    "ytick.color": "#5b6572",
    "axes.axisbelow": True,
    "grid.color": "#e4e7eb",
    **{f"axes.spines.{side}": False for side in ("top", "right", "left", "bottom")},
}


@dataclass
class Chart:
    title: str
    wide: Markup
    narrow: Markup
    legend: list[tuple[str, str]]


def _money(value: float, _: object = None) -> str:
    return f"{'−' if value < 0 else ''}${abs(value):,.{0 if abs(value) >= 100 or value == int(value) else 2}f}"


def _axes(height: float) -> tuple[Figure, Axes]:
    figure = Figure(figsize=(_WIDE, height), layout="constrained")
    axes = figure.subplots()
    axes.tick_params(length=0)
    return figure, axes


def _svg(figure: Figure, inches: float) -> Markup:
    figure.set_figwidth(inches)
    text = io.StringIO()
    figure.savefig(text, format="svg", metadata=dict.fromkeys(("Creator", "Date", "Format", "Type")))
    return Markup(text.getvalue()[text.getvalue().index("<svg") :])


def daily_charts(month: Month, names: Names) -> list[Chart]:
    """One for each report. A report of a single monthly amount is left to the statement, if there are others."""
    reports: dict[str, dict[str, dict[int, float]]] = defaultdict(lambda: defaultdict(lambda: defaultdict(float)))
    for row in month["daily"]:
        reports[row["report"]][row["line_item"]][row["operating_date"].day] += float(row["amount"])
    daily = [report for report, items in reports.items() if any(set(days) != {1} for days in items.values())]
    with matplotlib.rc_context(_STYLE):
        return [
            _daily_chart(f"{names.title(report)} ({report})", reports[report], month.last_day.day)
            for report in sorted(daily or reports, reverse=True)
        ]


def _daily_chart(title: str, items: dict[str, dict[int, float]], length: int) -> Chart:
    days = range(1, length + 1)
    ranked = sorted(items, key=lambda item: -sum(map(abs, items[item].values())))
    series = [
        (item, colour, [items[item][day] for day in days]) for item, colour in zip(ranked, _COLOURS, strict=False)
    ]
    if rest := ranked[len(_COLOURS) :]:
        series.append((f"{len(rest)} smaller, net", _REST, [sum(items[item][day] for item in rest) for day in days]))
    figure, axes = _axes(3.2 if len(series) > 2 else 1.9)
    above, below = [0.0] * length, [0.0] * length
    for _, colour, amounts in series:
        bases = [(above if amount >= 0 else below)[index] for index, amount in enumerate(amounts)]
        axes.bar(days, amounts, bottom=bases, color=colour, width=0.76)
        for index, amount in enumerate(amounts):
            (above if amount >= 0 else below)[index] += amount
    axes.axhline(0, color="#333c48", linewidth=0.8)
    axes.use_sticky_edges = False
    axes.set_xticks(days)
    axes.set_xlim(0.3, length + 0.7)
    axes.yaxis.set_major_formatter(_money)
    axes.grid(axis="y")
    wide = _svg(figure, _WIDE)
    axes.set_xticks(days[::5])
    return Chart(title, wide, _svg(figure, _NARROW), [(name, colour) for name, colour, _ in series])


def causes_chart(month: Month) -> Chart:
    amounts = [float(total(month["causes"], cause)) for cause in CAUSES]
    with matplotlib.rc_context(_STYLE):
        figure, axes = _axes(1.7)
        bars = axes.barh(list(CAUSES.values()), amounts, color=[_COLOURS[4 if amount < 0 else 1] for amount in amounts])
        axes.bar_label(bars, list(map(_money, amounts)), padding=5)
        axes.axvline(0, color="#333c48", linewidth=0.8)
        axes.use_sticky_edges = False
        axes.margins(x=0.12)
        axes.invert_yaxis()
        axes.set_xticks([])
        wide = _svg(figure, _WIDE)
        axes.margins(x=0.35)
        return Chart("Resettlements by cause", wide, _svg(figure, _NARROW), [])
