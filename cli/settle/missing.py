"""Missing reports as ranges that a person can read."""

from typing import Any

from settle.terminal import counted

Range = dict[str, Any]


def in_brief(ranges: list[Range]) -> list[str]:
    """A series that has stopped counts once, however long ago that was."""
    holes = sum(it["reports"] for it in ranges if not it["has_stopped"])
    stopped = sum(it["has_stopped"] for it in ranges)
    return [counted(holes, "missing report")] * bool(holes) + [f"{stopped:,} stopped series"] * bool(stopped)


def in_words(missing: Range, series: str | None = None) -> str:
    series = series or f"{missing['report']}, customer {missing['customer_id']}"
    first, last = missing["first_date"], missing["last_date"]
    if missing["has_stopped"]:
        return f"{series}: stopped, and missing from {first} on."
    return f"{series}: a hole, {first}" + (f" to {last} ({missing['reports']:,} reports)." if first != last else ".")
