"""Where the workbench deals with each kind of caution or change. Their own next steps are worded for a terminal."""

_UPLOAD = "/files#upload"
_ACCOUNTS = "Give it an account in the chart of accounts, and upload that."
_DOWNLOAD = ("/files#calendar", "Download what is missing from the grid operator, and upload it.")
_WATCH = (
    "Ask the meter reader. If the figure is wrong, upload the right one as an own record. If it is right, dismiss it."
)
_DECIDE = "Read each, and then file it or accept it."
_DESCRIBE = "Ask whoever keeps settle to describe the report. Its dollars then count, with no new upload."
_STEPS: dict[str, tuple[str, str | None]] = {
    "new_days": ("/statement", "See the month so far in the statement."),
    "resettled": ("/statement", "Open a line to compare its versions."),
    "closed_month": ("/close", "The closed entries stay. See the first open month, which books this or holds it."),
    "new_cases": ("/cases", _DECIDE),
    "open": ("/cases", _DECIDE),
    "deadline": ("/cases?order=deadline", "File each in time, or accept or dismiss it. The dates are estimates."),
    "disputed": ("/cases?status=disputed", "Ask the operator, and upload each resettlement when it comes."),
    "denied": ("/cases?status=denied", "Appeal, or accept it."),
    "new_on_watchlist": ("/watchlist", _WATCH),
    "on_watchlist": ("/watchlist", _WATCH),
    "late": _DOWNLOAD,
    "missing": _DOWNLOAD,
    "not_due": ("/files#calendar", "Upload them once the grid operator has issued them."),
    "not_accrued": (
        "/files#calendar",
        "Upload the missing reports. If the account has ended, tell whoever keeps settle.",
    ),
    "rejected": ("/files", "See the line at fault. Then upload a good copy, or forget the file."),
    "superseded": ("/files", "Upload a good copy of the later file, or forget the one that is wrong."),
    "waiting": ("/files", "They load by themselves. Wait for that."),
    "unchecked": ("/files?status=unchecked#all", _DESCRIBE),
    "unmatched": ("/files#inputs", "Check its ID, its column and its days, and upload the file again."),
    "untied": ("/invoices", "Upload any missing report, and check each line. Ask the operator about what is left."),
    "uncovered": ("/invoices", "Check the amount by hand."),
    "no_invoice": (_UPLOAD, "Upload the invoices."),
    "passed_over": ("/invoices#unbilled", "Upload that invoice, or ask the operator why the days were not billed."),
    "not_booked": (_UPLOAD, "Give the line a customer, and an account in the chart of accounts. Upload those again."),
    "unmapped": (_UPLOAD, _ACCOUNTS),
    "unmapped_line": (_UPLOAD, "Give the line its report in the map of invoice lines, and upload that."),
    "idle_account": ("/files#inputs", None),
    "held": ("/close#held", "Say whether your ledger has these dollars already."),
    "left_out": ("/statement", None),
    "first_close": ("/close", None),
    "not_ended": ("/close", None),
    "unexplained": ("/close", None),
}


def next_step(kind: str, own_words: str) -> tuple[str, str]:
    """An address, and what to do there."""
    address, words = _STEPS.get(kind, ("/files", None))
    return address, words or own_words
