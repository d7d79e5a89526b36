"""Missing reports as ranges that a person can read."""

from typing import Any

from settle.terminal import counted

Range = dict[str, Any]

HOW_TO_END = "If a series has ended, list it under ended_accounts in settle.toml, with its subaccount_id if it has one."


def in_brief(ranges: list[Range]) -> list[str]:
    """A series that has stopped counts once, however long ago that was."""
    holes = sum(it["reports"] for it in ranges if not it["has_stopped"])
    stopped = sum(it["has_stopped"] for it in ranges)
    return [counted(holes, "missing report")] * bool(holes) + [f"{stopped:,} stopped series"] * bool(stopped)


def _of_subaccount(subaccount_id: str | None) -> str:
    return f", subaccount {subaccount_id}" if subaccount_id else ""


def series_in_words(report: str, customer_id: int, subaccount_id: str | None) -> str:
    return f"{report}, customer {customer_id}{_of_subaccount(subaccount_id)}"


def in_words(missing: Range, account: str | None = None) -> str:
    """`account` names the report and the customer, where their codes will not do."""
    account = account or series_in_words(missing["report"], missing["customer_id"], None)
    series = account + _of_subaccount(missing["subaccount_id"])
    first, last = missing["first_date"], missing["last_date"]
    if missing["has_stopped"]:
        return f"{series}: stopped, and missing from {first} on."
    return f"{series}: a hole, {first}" + (f" to {last} ({missing['reports']:,} reports)." if first != last else ".")
