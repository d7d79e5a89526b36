"""What needs attention in a month, and what was not compared. Each caution says what it is and what to do next."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from decimal import Decimal

from settle.api import cases
from settle.api.coverage import require_customer
from settle.api.files import FileNote, files_with_mistakes
from settle.api.missing import HOW_TO_FILL
from settle.api.month import Month, total
from settle.api.month.invoice_causes import InvoiceCauses
from settle.api.month.words import Names, money
from settle.api.watchlist import WatchEntry
from settle.wording import first_few, wrong_by
from settle.wording.watchlist import WHAT_TO_DO
from settle_store.engines.interface import Reader
from settle_store.errors import counted, some_of
from settle_store.omissions import Caution, runs
from settle_store.workspace import Workspace
from settle_store.workspace.stored_rows import Row

_MOST_NAMED = 3
_OPEN_ITEMS = {
    "held": "is held, and waits for a decision",
    "passed_over": "was passed over by the invoices",
    "not_booked": "is invoiced and not booked",
    "unmapped_line": "is invoiced under a line that is not mapped to its report",
}


def _sentences(*sentences: object) -> str:
    """Those that are there. A condition that fails stands for none."""
    return " ".join(sentence for sentence in sentences if isinstance(sentence, str) and sentence)


def _some_sentences(sentences: list[str]) -> str:
    return " ".join(first_few(sentences, _MOST_NAMED, "And {:,} more."))


def _named(names: Iterable[str]) -> str:
    return some_of(list(dict.fromkeys(names)), _MOST_NAMED)


def _some(records: list[Row], column: str) -> str:
    return _named(str(record[column]) for record in records)


def _first_deadline(deadline: date) -> str:
    verb = "has passed. It was" if cases.has_passed(deadline) else "is"
    return f"The first dispute deadline {verb} about {deadline}."


def _of_findings(month: Month) -> Iterator[Caution]:
    still_open, disputed, denied = map(month.standing, ("open", "disputed", "denied"))
    if still_open["findings"]:
        title, deadline = counted(still_open["findings"], "open finding"), still_open["first_deadline"]
        what = _sentences(
            still_open["open_amount"] and f"Net, we are {wrong_by(still_open['open_amount'])}.",
            _first_deadline(deadline),
        )
        first = month.open_cases[0].case_id if month.open_cases else "ID"
        yield Caution(
            "open",
            f"{counted(len(month.open_cases), 'open case')}, with {title}" if month.open_cases else title,
            what,
            f"Read each, starting with `settle explain {first}`. Then write its pack with `settle dispute`, "
            "or accept it with `settle mark`.",
            still_open["open_amount"],
        )
    if disputed["findings"] or month.disputes:
        found = counted(disputed["findings"], "disputed finding")
        filed = [case for case in month.disputes if case.filed_at]
        claimed = sum((case.claimed for case in filed if case.claimed), Decimal(0))
        outstanding = sum((case.outstanding for case in filed if case.outstanding), Decimal(0))
        what = _sentences(
            disputed["payment_impact"] and f"In this month's {found}, we are {wrong_by(disputed['payment_impact'])}.",
            filed and f"Of {money(claimed)} claimed over all their days, {money(outstanding)} is outstanding.",
        )
        references = _named(case.reference or case.case_id for case in month.disputes)
        yield Caution(
            "disputes",
            f"{counted(len(month.disputes), 'dispute') if month.disputes else found} waiting for the grid operator",
            what or "No later version has corrected the figures.",
            f"Ask the operator about {references or 'them'}, and load each resettlement when it comes.",
            disputed["payment_impact"],
        )
    if denied["findings"]:
        what = _sentences(
            "The grid operator refused the dispute.",
            denied["payment_impact"] and f"We are still {wrong_by(denied['payment_impact'])}.",
        )
        title = counted(denied["findings"], "denied finding")
        yield Caution(
            "denied", title, what, "Appeal, or accept it with `settle mark ID accepted`.", denied["payment_impact"]
        )


def of_watchlist(watchlist: Iterable[WatchEntry]) -> Iterator[Caution]:
    if entries := [entry for entry in watchlist if entry.status == "open"]:
        amount = sum((entry.estimated_amount for entry in entries if entry.estimated_amount), Decimal(0))
        deadline = min(entry.deadline for entry in entries)
        what = _sentences(
            _some_sentences([entry.reason for entry in entries]),
            amount and f"The estimate, over all the days, is {money(amount)}.",
            _first_deadline(deadline),
        )
        yield Caution("on_watchlist", f"{len(entries):,} on the watchlist", what, WHAT_TO_DO, amount or None)


def missing_in_words(month: Month, names: Names) -> list[str]:
    """A sentence for each run of missing reports."""
    sentences = []
    for run in month["missing_ranges"]:
        when = names.period(run["report"], run["first_date"], run["last_date"])
        subaccount = f", subaccount {run['subaccount_id']}" if run["subaccount_id"] else ""
        stopped = ", and none has come since" if run["has_stopped"] else ""
        series = names.series(run["report"], run["customer_id"])
        sentences.append(f"{series}{subaccount} is missing for {when}{stopped}.")
    return sentences


def _of_reports(month: Month, names: Names) -> Iterator[Caution]:
    if not (month["statement"] or month["coverage"]):
        yield Caution(
            "no_data",
            "Not compared: no report of this month is loaded",
            "There are no dollars to check, so the lack of findings says nothing.",
            "Put the month's reports in the drop folder, and run `settle run`.",
        )
    if month.missing:
        has_stopped = any(run["has_stopped"] for run in month["missing_ranges"])
        yield Caution(
            "missing",
            counted(len(month.missing), "missing report"),
            _sentences(_some_sentences(missing_in_words(month, names)), "The net leaves those dollars out."),
            _sentences(
                HOW_TO_FILL,
                has_stopped and "If an account has ended, list it under `ended_accounts` in settle.toml.",
            ),
        )
    if not_due := [day for day in month["calendar"] if day["status"] == "not_due"]:
        yield Caution(
            "not_due",
            f"Not compared: {counted(len(not_due), 'report')} not due yet",
            f"The net is without the latest days of {_some(not_due, 'report')}.",
            f"Load them, and write this review again after {max(day['due_date'] for day in not_due)}.",
        )
    yield from month.omissions


def _of_files(month: Month, mistaken_files: list[FileNote]) -> Iterator[Caution]:
    if files := month["rejections"]:
        yield Caution(
            "rejected",
            counted(len(files), "rejected file"),
            f"Nothing in {_some(files, 'file_name')} is counted or compared.",
            "Read the reason. Then download or correct the file, and run `settle run`.",
        )
    if month.has_rejections_of_unknown_customer:
        yield Caution(
            "rejected_elsewhere",
            "Not compared: rejected files whose customer is not known",
            "They may hold this customer's reports, records or invoices. They are not named, as they may be another's.",
            "Run `settle status`, which names each with its reason.",
        )
    if files := month["misfits"]:
        yield Caution(
            "unfit",
            counted(len(files), "unfit file"),
            f"A file that does not fit its report file is in no total: {_some(files, 'file_name')}.",
            "Read the reason. Then correct the report file in reports/, and run `settle run`.",
        )
    if mistaken_files:
        is_named = month.customer is None
        yield Caution(
            "mistakes",
            f"{counted(len(mistaken_files), 'file')} of ours with a mistake",
            "A report file or a model is not used as it is written"
            + (f": {_named(file.file_name for file in mistaken_files)}." if is_named else "."),
            "Correct the mistake that `settle status` names, and run `settle run`.",
        )


def _days_in_words(amounts: list[Row], names: Names) -> list[str]:
    days: dict[tuple[str, int], set[date]] = defaultdict(set)
    for row in amounts:
        days[row["report"], row["customer_id"]].add(row["operating_date"])
    sentences = []
    for series, found in sorted(days.items()):
        periods = [names.period(series[0], *run) for run in runs((day, day) for day in sorted(found))]
        sentences.append(f"{names.series(*series)}: {some_of(periods, _MOST_NAMED)}.")
    return sentences


def _of_invoices(month: Month, names: Names) -> Iterator[Caution]:
    add_invoice = "Add the invoice's lines to inputs/invoices/, and run `settle run`."
    if lines := month.untied:
        explained = sum(bool(cause) for cause in map(InvoiceCauses(month).of, lines))
        yield Caution(
            "untied",
            f"{counted(len(lines), 'invoice line')} not matched by the reports",
            _sentences(
                f"On {_some(lines, 'invoice_id')}, invoiced less reported is {money(total(lines, 'difference'))}.",
                explained and f"For {counted(explained, 'line')}, a missing report is the likely cause.",
                *dict.fromkeys(line["note"] for line in lines),
            ),
            "Load any missing report, and check each line against the invoice. Ask the operator about what is left.",
            total(lines, "difference"),
        )
    if lines := month.uncovered:
        yield Caution(
            "uncovered",
            f"Not compared: {counted(len(lines), 'invoice line')} that cannot be checked",
            f"No checked report is behind {money(total(lines, 'not_covered'))} on {_some(lines, 'invoice_id')}.",
            "Check the amount by hand, or load its report and describe it with `settle declare FILE`.",
            total(lines, "not_covered"),
        )
    if not month["invoices"]:
        what = "No invoice covers this month, so nothing shows that what was billed agrees with the reports."
        yield Caution("no_invoice", "Not compared: no invoice", what, add_invoice)
    elif amounts := month["unbilled"]:
        title = f"Not compared: {money(total(amounts, 'amount'))} of the net is on no invoice"
        yield Caution(
            "not_invoiced",
            title,
            _some_sentences(_days_in_words(amounts, names)),
            add_invoice,
            total(amounts, "amount"),
        )


def of_open_items(open_items: Sequence[Caution]) -> Iterator[Caution]:
    for kind, words in _OPEN_ITEMS.items():
        if items := [item for item in open_items if item.kind == kind]:
            amount = sum((item.dollars for item in items if item.dollars), Decimal(0))
            sentences = _some_sentences([item.sentence for item in items])
            yield Caution(kind, f"{money(amount)} {words}", sentences, items[0].next_step, amount)


def needs_attention(month: Month, names: Names, mistaken_files: list[FileNote]) -> list[Caution]:
    """The subject of each is its heading, except for `month.omissions`, which share one."""
    return [
        *_of_findings(month),
        *of_watchlist(month.watchlist),
        *_of_reports(month, names),
        *_of_files(month, mistaken_files),
        *_of_invoices(month, names),
        *of_open_items(month.open_items),
    ]


def cautions_of(workspace: Workspace, reader: Reader, first_day: date, customer: int | None) -> tuple[Caution, ...]:
    require_customer(reader, customer)
    month = Month(reader, workspace.catalog, first_day, customer)
    return tuple(needs_attention(month, Names(month), files_with_mistakes(workspace)))


def heading_of(caution: Caution, month: Month) -> str:
    return "Not compared, or not in the net" if caution in month.omissions else caution.subject


def limits_of_the_checks(month: Month) -> str:
    """What stays uncompared even in a month that needs no attention."""
    only_loaded = total(month["coverage"], "only_loaded")
    beyond = total([line for line in month["invoices"] if line["status"] == "partly_covered"], "not_covered")
    kinds = {row["kind"] for row in month["checks"]}
    compared = {row["kind"] for row in month["checks"] if row["passed"] or row["failed"]}
    return _sentences(
        only_loaded and f"Of the net, {money(only_loaded)} is taken as printed, because no formula gives it.",
        beyond and f"The invoices have {money(beyond)} on lines that are known to hold more than their reports.",
        "own_records" not in compared and "No figure was compared with our own records.",
        "public_price" in kinds - compared
        and "No price was compared with the public ones, as no price file of this month is loaded.",
    )
