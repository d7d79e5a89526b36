"""What the review page and the workbench are both made of: a template environment, parts, a style and charts."""

import re
from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from jinja2 import ChoiceLoader, Environment, PackageLoader, StrictUndefined
from markupsafe import Markup, escape

from settle.api.books.closes import closed_in_words
from settle.api.month import total
from settle.api.month.words import money
from settle.wording import cases, watchlist
from settle_store.changes import CAUSES
from settle_store.errors import counted
from settle_store.workspace.stored_rows import Row


def _unbroken(amount: Decimal | None) -> Markup:
    """Dollars within a sentence, where a line could end after the sign."""
    return Markup('<span class="n">{}</span>').format(money(amount))


def _typeset(sentence: str) -> Markup:
    """Escaped, with `commands` set as code, and amounts and dates kept on one line."""
    text = re.sub(r"`([^`]+)`", r"<code>\1</code>", str(escape(sentence)))
    return Markup(re.sub(r"−?\$[\d,]+\.\d\d|(?<= )\d{4}-\d\d-\d\d\b", r'<span class="n">\g<0></span>', text))


def _grouped(records: Iterable[Row], *columns: str) -> dict[tuple[Any, ...], list[Row]]:
    groups = defaultdict(list)
    for record in records:
        groups[tuple(record[column] for column in columns)].append(record)
    return groups


def environment_for(package: str) -> Environment:
    """With that package's templates, and these."""
    environment = Environment(
        loader=ChoiceLoader([PackageLoader(package), PackageLoader(__name__)]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(money=money, unbroken=_unbroken, total=total, grouped=_grouped, typeset=_typeset)
    environment.filters.update(counted=counted, number="{:,}".format)
    environment.globals.update(cases=cases, watchlist=watchlist, causes=CAUSES, closed_in_words=closed_in_words)
    return environment
