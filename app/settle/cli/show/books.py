"""Statements, comparisons, journals and closes."""

from collections.abc import Iterable
from operator import attrgetter
from pathlib import Path

from settle.api.books.closing import Closing, Reopening, month_after
from settle.api.books.comparison import Change, Comparison
from settle.api.books.journal import KINDS, Journal, JournalLine
from settle.api.books.statement import Statement
from settle.api.records import cells_of, columns_of
from settle.cli.terminal import print_rows, say
from settle.documents.journal import as_table, standing_of
from settle.wording import dollars, table
from settle.wording.cautions import of_the_books
from settle_store.omissions import OMISSIONS, Caution


def _say_cautions(cautions: Iterable[Caution], is_table: bool, before_unchecked: str = "") -> None:
    """They are part of a table, but would spoil CSV and JSON."""
    for caution in cautions:
        if caution.kind == "unchecked":
            say(f"{before_unchecked}{caution}", err=True)
        else:
            say(str(caution), err=not is_table)


def show_statement(statement: Statement, output_format: str) -> None:
    print_rows(statement.columns, map(attrgetter(*statement.columns), statement.lines), output_format)
    if is_table := output_format == "table":
        blocks = [statement.report_totals, statement.split_totals]
        if statement.first_month < statement.last_month:
            blocks += [{} if statement.by else statement.line_item_totals, statement.month_totals]
        rows = [row for block in blocks if block for row in (*block.items(), ("", None))]
        rows.append(("Total", statement.total))
        say("\n" + table([], [(label, dollars(amount)) for label, amount in rows], right=[1]))
    _say_cautions(statement.cautions, is_table)


def show_comparison(comparison: Comparison, output_format: str) -> None:
    keys, figures = ["customer_id", "report", "line_item"], columns_of(Change)
    if is_table := output_format == "table":
        lines = [(str(line.customer_id), line.report, line.line_item, line) for line in comparison.lines]
        rows = [
            [*labels, *map(dollars, attrgetter(*figures)(change))]
            for *labels, change in (*lines, ("", "", "Total", comparison.total))
        ]
        months = f"{comparison.first_month:%Y-%m}", f"{comparison.second_month:%Y-%m}"
        headers = ["customer", "report", "line item", *months, "change", "quantity", "rate", "share", "other"]
        say(table(headers, rows, right=range(len(keys), len(headers))))
    else:
        print_rows(keys + figures, map(attrgetter(*keys, *figures), comparison.lines), output_format)
    for month, cautions in comparison.cautions.items():
        _say_cautions(cautions, is_table, f"{month:%Y-%m}: ")


def show_journal(journal: Journal, output_format: str, out: Path | None) -> None:
    cautions = list(journal.cautions)
    if out:
        say(f"Wrote {out}. {standing_of(journal)}")
    elif output_format == "table":
        say(as_table(journal))
        cautions = [caution for caution in cautions if caution.kind not in OMISSIONS]
    else:
        print_rows(columns_of(JournalLine), map(cells_of, journal.lines), output_format)
        say(standing_of(journal), err=True)
    for line in of_the_books(cautions):
        say(line, err=True)


def show_closing(done: Closing) -> None:
    say("\n".join(of_the_books(done.cautions) or ["Nothing is missing, unchecked, untied or waiting to load."]) + "\n")
    rows = [(f"{month.book_month:%Y-%m}", *map(dollars, (*month.amounts.values(), month.net))) for month in done.booked]
    say(table(["book month", *KINDS, "net"], rows, right=range(1, 6)) if rows else "There is nothing to book.")
    if done.is_dry_run:
        say(f"\nThis would close the books through {done.month:%Y-%m}. Nothing was recorded.")
    else:
        later = month_after(done.month)
        say(f"\nClosed the books through {done.month:%Y-%m}. Later changes are booked in {later:%Y-%m}.")


def show_reopening(done: Reopening) -> None:
    if done.is_dry_run:
        say(f"This would undo the close of {done.month:%Y-%m}. Nothing was recorded.")
    elif done.closed_through:
        say(f"Reopened {done.month:%Y-%m}. The books are closed through {done.closed_through:%Y-%m}.")
    else:
        say(f"Reopened {done.month:%Y-%m}. No month is closed now.")
