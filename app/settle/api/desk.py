"""`Settle`, the one door to a workspace. Each method imports what is slow to import only when it is called."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import date, datetime, time
from pathlib import Path
from typing import TYPE_CHECKING

from settle.api import arguments
from settle.api.errors import WrongUsage
from settle.api.upgrading import rebuild_if_outdated
from settle.api.watching import Watcher
from settle_store.engines import engine_for
from settle_store.errors import some_of
from settle_store.workspace import Workspace, default_home, full_path, kept_logs
from settle_store.workspace.filings import STATUSES as DECISIONS
from settle_store.workspace.log import mendings

if TYPE_CHECKING:
    from decimal import Decimal

    from settle.api.books.closing import Closing, Reopening
    from settle.api.books.comparison import Comparison
    from settle.api.books.holding import Booking
    from settle.api.books.journal import Journal
    from settle.api.books.statement import Statement
    from settle.api.books.unbilled import Unbilled
    from settle.api.cases import Case
    from settle.api.demo import Demo
    from settle.api.explain import ExplainedCase, ExplainedFinding
    from settle.api.file_contents import Contents
    from settle.api.findings import Finding
    from settle.api.forgetting import Forgetting
    from settle.api.marking import Marking
    from settle.api.records import Table
    from settle.api.report_list import ReportList
    from settle.api.run_result import Run
    from settle.api.serving import Service
    from settle.api.status import Status
    from settle.api.watchlist import WatchEntry
    from settle.documents.close_pack import ClosePack
    from settle.documents.dispute import Pack
    from settle.documents.drafting.draft import Draft
    from settle.documents.export import Export
    from settle.documents.review import Review
    from settle_store.changes import Changes
    from settle_store.engines.interface import Reader, Result
    from settle_store.omissions import Caution

EXPORT_FORMATS = ("parquet", "csv", "xlsx")
JOURNAL_FORMATS = {
    "table": (".txt",),
    "csv": (".csv",),
    "json": (".json",),
    "xlsx": (".xlsx",),
    "hledger": (".journal", ".hledger", ".ledger", ".txt"),
    "quickbooks": (".csv",),
}
"""Each with the ends of the names that it may have. A name alone chooses the first that fits."""
BOOKED_AS = ("opening", "actual")
SPLITS = ("asset", "subaccount", "day")


class Settle:
    """A workspace: `home`, or else $SETTLE_HOME, or else ./workspace. It is made on first use.

    Each command has a method of the same name. A month is "2026-10" or any date in it, and a day is "2026-10-17" or
    a date. Nothing is held between calls, so each call sees the latest run, settings and decisions. A decision that is
    given `if_unchanged`, the stamp of what the user saw, is refused if that has changed.
    """

    def __init__(self, home: Path | str | None = None, watcher: Watcher | None = None) -> None:
        self.home = full_path(arguments.path(home, "home")) if home else default_home()
        self._watcher = watcher or Watcher()

    def __repr__(self) -> str:
        return f"Settle({str(self.home)!r})"

    def _up_to_date(self) -> Workspace:
        rebuild_if_outdated(workspace := Workspace.open(self.home), self._watcher)
        return workspace

    @contextmanager
    def _reading(self) -> Iterator[tuple[Workspace, Reader]]:
        with engine_for(workspace := self._up_to_date()).reader() as reader:
            yield workspace, reader

    # Changing the warehouse

    def run(self, *, drop: Path | str | None = None, verbose: bool = False) -> Run:
        """Load new files, check them, and publish. A rejected file is in the result, and raises nothing."""
        from settle_store.notify import open_or_tell

        workspace = open_or_tell(self.home, None if drop is None else arguments.folder_to_read(drop, "drop"))
        from settle.api.running import run

        return run(workspace, self._watcher, verbose)

    def rebuild(self, *, trust: str | None = None, verbose: bool = False) -> Run:
        """Make every table anew from the archive and the inputs. `trust` names a damaged log to take as it stands."""
        from settle.api.running import run

        logs = kept_logs(self.home)
        log = None if trust is None else logs[arguments.one_of(trust, logs, "trust")]
        workspace = Workspace.open(self.home)
        if log:
            unreadable = list(map(str, log.trust()))
            self._watcher.did(f"Took {trust} as it stands. What it replaces is kept in archive/damaged/.")
            if unreadable:
                self._watcher.did(f"These lines could not be read, and are left out: {some_of(unreadable)}.")
        return run(workspace, self._watcher, verbose, rebuild=True)

    def demo(self, *, verbose: bool = False) -> Demo:
        """Write simulated reports and inputs, run, and write a month's review."""
        from settle.api.demo import demo

        return demo(self.home, self._watcher, verbose)

    def forget(
        self, file: Path | str, *, note: str | None = None, by: str | None = None, verbose: bool = False
    ) -> Forgetting:
        """Withdraw a file, given its name, its path or the start of its SHA-256, and rebuild without it."""
        from settle.api.forgetting import forget

        arguments.texts(note=note)
        return forget(Workspace.open(self.home), self._watcher, str(file), arguments.who(by), note, verbose)

    def undo_forget(
        self, file: Path | str, *, note: str | None = None, by: str | None = None, verbose: bool = False
    ) -> Run:
        """Let a forgotten file in again."""
        from settle.api.forgetting import undo_forget

        arguments.texts(note=note)
        return undo_forget(Workspace.open(self.home), self._watcher, str(file), arguments.who(by), note, verbose)

    # Looking

    def status(self) -> Status:
        """Files, rejections, coverage, missing reports, the watchlist, cases and open findings."""
        from settle.api.status import read_status

        return read_status(self._up_to_date(), self._reading())

    def changes(self, *, since: date | str | None = None) -> Changes:
        """What the last run with new files changed, or all runs from the start of a day on, in UTC."""
        from settle.api.files import notes_on_user_files
        from settle_store.changes import read_changes

        start = None if since is None else datetime.combine(arguments.day(since, "since"), time())
        with self._reading() as (workspace, reader):
            return read_changes(workspace, reader, start, map(vars, notes_on_user_files(workspace)))

    def cautions(self, month: date | str, *, customer: int | None = None) -> tuple[Caution, ...]:
        """What needs attention in a month, as its review lists it."""
        from settle.api.month.attention import cautions_of

        first_day, customer = arguments.month(month), arguments.customer(customer)
        with self._reading() as (workspace, reader):
            return cautions_of(workspace, reader, first_day, customer)

    def mended_logs(self) -> tuple[str, ...]:
        """A warning for each log that a call has mended as it read it, until a run tells of that."""
        return tuple(mendings(self.home))

    def query(self, sql: str, *parameters: object) -> Table:
        """The rows of one read-only statement, in which `?` stands for each parameter."""
        from settle.api.records import Table

        with self.stream(sql, *parameters) as result:
            return Table.of(result)

    @contextmanager
    def stream(self, sql: str, *parameters: object) -> Iterator[Result]:
        """`query` for more rows than fit in memory. The result's `rows` can be read once, within the block."""
        if not isinstance(sql, str):
            raise WrongUsage(f"{sql!r} is not text.", "sql")
        with self._reading() as (_, reader):
            yield reader.query(sql, *parameters)

    def reports(self) -> ReportList:
        """The reports that are built in, the user's own, and those that were seen and are unchecked."""
        from settle.api.report_list import list_reports

        return list_reports(self._up_to_date())

    @staticmethod
    def read(file: Path | str, *, section: int | None = None) -> tuple[Contents, ...]:
        """Each report in a file, with no workspace. Sections are counted from 1."""
        from settle.api.file_contents import read_file

        return read_file(arguments.file_to_read(file), arguments.number(section, "section", least=1))

    # Cases and findings

    def cases(self, *, status: str | None = None, customer: int | None = None) -> tuple[Case, ...]:
        """Each cause of findings. Those that need a decision come first, the largest first."""
        from settle.api import cases
        from settle.api.coverage import of_customer, require_customer
        from settle.api.findings import STATUSES

        customer = arguments.customer(customer)
        of_status = "true" if status is None else f"status = '{arguments.one_of(status, STATUSES, 'status')}'"
        with self._reading() as (_, reader):
            require_customer(reader, customer)
            return cases.listed(reader, f"{of_status} and {of_customer(customer)}")

    def findings(
        self,
        *,
        status: str | None = None,
        case: str | None = None,
        rule: str | None = None,
        customer: int | None = None,
        limit: int | None = None,
    ) -> tuple[Finding, ...]:
        """The findings of the latest versions, the largest first. `case` is a case's ID, or the start of it."""
        from settle.api import cases, findings
        from settle.api.coverage import require_customer

        status = None if status is None else arguments.one_of(status, findings.STATUSES, "status")
        customer, limit = arguments.customer(customer), arguments.number(limit, "limit", least=0)
        arguments.texts(case=case, rule=rule)
        with self._reading() as (_, reader):
            require_customer(reader, customer)
            case_id = None if case is None else cases.by_id(reader, case).case_id
            equal = {"status": status, "case_id": case_id, "rule": rule, "customer_id": customer}
            return findings.largest(reader, equal, limit)

    def explain(self, id: str) -> ExplainedCase | ExplainedFinding:
        """One case or finding in full. The first few characters of its ID are enough."""
        from settle.api.explain import explain

        arguments.ids((id,))
        with self._reading() as (workspace, reader):
            return explain(workspace, reader, id)

    def mark(
        self,
        *ids: str,
        status: str,
        rule: str | None = None,
        file: Path | str | None = None,
        customer: int | None = None,
        entity: int | None = None,
        first: date | str | None = None,
        last: date | str | None = None,
        reference: str | None = None,
        amount: Decimal | float | str | None = None,
        note: str | None = None,
        by: str | None = None,
        dry_run: bool = False,
        if_unchanged: str | None = None,
    ) -> Marking:
        """Record a decision on cases or findings. To mark a case disputed is to file it.

        `amount` is the user's own figure for the claim, positive when owed to us.
        """
        from settle.api.marking import Decision, Filters, mark

        arguments.texts(rule=rule, reference=reference, note=note)
        filters = Filters(
            arguments.number(customer, "customer"),
            arguments.number(entity, "entity"),
            arguments.day_if_given(first, "first"),
            arguments.day_if_given(last, "last"),
        )
        status, name = arguments.one_of(status, DECISIONS, "status"), None if file is None else str(file)
        who, own_amount = arguments.who(by), arguments.amount(amount)
        decision = Decision(status, arguments.ids(ids), rule, name, filters, reference, note, who, own_amount)
        if if_unchanged is not None and len(ids) != 1:
            raise WrongUsage("it is for one case.", "if_unchanged")
        return mark(self._up_to_date(), decision, dry_run, if_unchanged)

    # The watchlist

    def watchlist(self, *, all: bool = False, customer: int | None = None) -> tuple[WatchEntry, ...]:
        """Load and output that depart from their own history, the largest first. `all` adds those that are not open."""
        from settle.api import watchlist
        from settle.api.coverage import of_customer, require_customer

        customer = arguments.customer(customer)
        with self._reading() as (_, reader):
            require_customer(reader, customer)
            return watchlist.listed(reader, f"{'true' if all else watchlist.IS_OPEN} and {of_customer(customer)}")

    def dismiss(
        self,
        *ids: str,
        undo: bool = False,
        note: str | None = None,
        by: str | None = None,
        if_unchanged: str | None = None,
    ) -> tuple[WatchEntry, ...]:
        """Take entries off the watchlist, or with `undo` put them back. It gives them as they then stand."""
        from settle.api.watchlist import dismiss

        arguments.texts(note=note)
        if not arguments.ids(ids):
            raise WrongUsage("Give an entry's ID. The IDs are in `settle watchlist`.")
        return dismiss(self._up_to_date(), ids, undo, note, arguments.who(by), if_unchanged)

    # The books

    def statement(
        self,
        month: date | str,
        to: date | str | None = None,
        *,
        customer: int | None = None,
        by: str | None = None,
        as_of: date | str | None = None,
        known_on: date | str | None = None,
    ) -> Statement:
        """Dollars by month, customer, report and line item. `by` is asset, subaccount or day.

        `as_of` replays a day by the ISO's version times, and `known_on` by the times at which the files arrived.
        """
        from settle.api.books.statement import read_statement

        first, last = arguments.months(month, to)
        if as_of and known_on:
            raise WrongUsage("Give --as-of or --known-on, and not both.")
        by = None if by is None else arguments.one_of(by, SPLITS, "by")
        days = arguments.day_if_given(as_of, "as_of"), arguments.day_if_given(known_on, "known_on")
        customer = arguments.customer(customer)
        with self._reading() as (_, reader):
            return read_statement(reader, first, last, customer, by, *days)

    def compare(self, first: date | str, second: date | str, *, customer: int | None = None) -> Comparison:
        """Why two months differ, by quantity, rate and share."""
        from settle.api.books.comparison import compare

        first, second = arguments.month(first, "first"), arguments.month(second, "second")
        customer = arguments.customer(customer)
        with self._reading() as (_, reader):
            return compare(reader, first, second, customer)

    def unbilled(self, *, customer: int | None = None) -> Unbilled:
        """What has been reported and is on no invoice yet, which is the next invoice so far."""
        from settle.api.books.unbilled import read_unbilled

        customer = arguments.customer(customer)
        with self._reading() as (_, reader):
            return read_unbilled(reader, customer)

    def journal(
        self,
        month: date | str,
        *,
        customer: int | None = None,
        out: Path | str | None = None,
        format: str | None = None,
    ) -> Journal:
        """A book month's entries for the general ledger. `out` is a file to write them to.

        `format` is table, csv, json, xlsx, hledger or quickbooks. Without it, the end of the file's name decides.
        """
        from settle.api.books.journal import read_journal
        from settle.documents.journal import write_journal

        first_day, customer = arguments.month(month), arguments.customer(customer)
        target = None if out is None else arguments.file_and_format(out, format, JOURNAL_FORMATS)
        with self._reading() as (workspace, reader):
            journal = read_journal(workspace, reader, first_day, customer)
        if target:
            write_journal(workspace, journal, *target)
        return journal

    def book(
        self,
        month: date | str,
        to: date | str | None = None,
        *,
        as_: str | None = None,
        undo: bool = False,
        customer: int | None = None,
        report: str | None = None,
        note: str | None = None,
        by: str | None = None,
        dry_run: bool = False,
        if_unchanged: str | None = None,
    ) -> Booking:
        """Decide on held dollars, or with `undo` hold them again.

        As "opening", the earliest version held is in the ledger already. As "actual", all of it is booked.
        """
        from settle.api.books.holding import Scope, book

        arguments.texts(report=report, note=note)
        if undo == (as_ is not None):
            raise WrongUsage("Give --as opening, --as actual or --undo.")
        booked_as = None if as_ is None else arguments.one_of(as_, BOOKED_AS, "as")
        scope = Scope(*arguments.months(month, to), arguments.customer(customer), report)
        return book(self._up_to_date(), scope, booked_as, arguments.who(by), note, dry_run, if_unchanged)

    def close(
        self,
        month: date | str,
        *,
        customer: int | None = None,
        note: str | None = None,
        by: str | None = None,
        dry_run: bool = False,
        if_unchanged: str | None = None,
    ) -> Closing:
        """Freeze what is booked for a month, and for any earlier open one. A caution does not stop it."""
        from settle.api.books.closing import close_month

        arguments.texts(note=note)
        first_day, customer, who = arguments.month(month), arguments.customer(customer), arguments.who(by)
        return close_month(self._up_to_date(), first_day, customer, who, note, dry_run, if_unchanged)

    def undo_close(
        self,
        month: date | str | None = None,
        *,
        customer: int | None = None,
        note: str | None = None,
        by: str | None = None,
        dry_run: bool = False,
        if_unchanged: str | None = None,
    ) -> Reopening:
        """Reopen what the last close closed, or the customer's part of it. `month`, if given, must be that close's."""
        from settle.api.books.closing import undo_close

        arguments.texts(note=note)
        first_day, who = None if month is None else arguments.month(month), arguments.who(by)
        return undo_close(self._up_to_date(), first_day, arguments.customer(customer), who, note, dry_run, if_unchanged)

    # Documents

    def report(self, month: date | str, *, out: Path | str, customer: int | None = None) -> Review:
        """Write a month's review, as an .html page or an .xlsx workbook."""
        from settle.documents.review import write_review

        first_day, customer = arguments.month(month), arguments.customer(customer)
        path = arguments.file_to_write(out, ".html", ".xlsx")
        return write_review(self._up_to_date(), first_day, path, customer)

    def pack(
        self, month: date | str | None = None, *, out: Path | str, customer: int | None = None, close: int | None = None
    ) -> ClosePack:
        """Write a month's close as a .zip for an auditor. `close` is a close's number, even an undone one's."""
        from settle.api.books.audit_trail import read_trail
        from settle.documents.close_pack import write_close_pack

        number, customer = arguments.number(close, "close", least=1), arguments.customer(customer)
        if not (which := number or (arguments.month(month) if month else None)) or (month and number):
            raise WrongUsage("Give --month, or else --close.")
        path = arguments.file_to_write(out, ".zip")
        with self._reading() as (workspace, reader):
            return write_close_pack(read_trail(workspace, reader, which, customer), path)

    def dispute(self, *ids: str, out: Path | str) -> Pack:
        """Write the evidence for a dispute of cases or findings, as a .zip. Nothing is sent."""
        from settle.documents.dispute import write_pack

        if not arguments.ids(ids):
            raise WrongUsage("Give a case's or a finding's ID.")
        path = arguments.file_to_write(out, ".zip")
        return write_pack(self._up_to_date(), ids, path)

    def export(self, *tables: str, out: Path | str, format: str = "parquet") -> Export:
        """Write a file for each table to the folder `out`. With no table named, every public one is written."""
        from settle.documents.export import export_tables

        for table in tables:
            arguments.texts(tables=table)
        folder, kind = arguments.path(out, "out"), arguments.one_of(format, EXPORT_FORMATS, "format")
        return export_tables(self._up_to_date(), tables, folder, kind)

    def declare(self, file: Path | str) -> tuple[Draft, ...]:
        """Draft a report file in reports/ for each undeclared report in a file."""
        from settle.documents.drafting.draft import write_drafts

        return write_drafts(arguments.file_to_read(file), Workspace.open(self.home))

    # Dagster and dbt

    def ui(
        self,
        *,
        port: int = 3000,
        workbench_port: int | None = None,
        verbose: bool = False,
        on_ready: Callable[[Service], None] = lambda service: None,
    ) -> None:
        """Serve the workbench and Dagster until SIGINT or SIGTERM. `on_ready` is given their addresses."""
        from settle.api.serving import serve_both

        for argument, number in (
            ("port", port),
            ("workbench-port", port if workbench_port is None else workbench_port),
        ):
            if not 1 <= (arguments.number(number, argument) or 0) <= 65535:
                raise WrongUsage(f"{number} is not from 1 to 65535.", argument)
        serve_both(Workspace.open(self.home), port, workbench_port, verbose, on_ready)

    def dbt(self, *words: str) -> int:
        """Run dbt itself with these arguments, and give its exit status. dbt prints its own output."""
        from settle.api.dbt import run_dbt

        return run_dbt(Workspace.open(self.home), self._watcher, words)
