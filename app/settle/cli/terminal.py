"""Writing to the terminal. A user's text is shown, and never obeyed."""

import sys
from collections.abc import Iterable, Sequence

import click

from settle.documents.rows import WRITERS
from settle.wording import table
from settle_store.errors import printable


def say(text: str = "", err: bool = False) -> None:
    click.echo("\n".join(map(printable, text.split("\n"))), err=err)


def say_each(lines: Iterable[str], indent: str = "", err: bool = False) -> None:
    """A line break within one of them is spelt out."""
    for line in lines:
        say(indent + printable(line), err)


def warn(*warnings: object) -> None:
    for warning in warnings:
        say(f"Warning: {warning}", err=True)


def print_rows(columns: Sequence[str], rows: Iterable[Sequence[object]], output_format: str) -> None:
    if output_format == "table":
        say(table(columns, rows))
    else:
        WRITERS[output_format](sys.stdout, columns, rows)
