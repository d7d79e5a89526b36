"""A month's review, as a page or a workbook."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from pathlib import Path

from settle.api.coverage import require_customer
from settle.api.month import Month
from settle_store.engines import engine_for
from settle_store.workspace import Workspace
from settle_store.workspace.durable import replacing


@dataclass(frozen=True)
class Review:
    path: Path
    month: date
    net_dollars: Decimal


def write_review(workspace: Workspace, first_day: date, out: Path, customer: int | None = None) -> Review:
    with engine_for(workspace).reader() as reader, replacing(out) as scratch:
        require_customer(reader, customer)
        month = Month(reader, workspace.catalog, first_day, customer)
        if out.suffix.lower() == ".xlsx":
            from settle.documents.review.workbook import write_workbook

            write_workbook(workspace, month, scratch)
        else:
            from settle.documents.review.page import render_page

            scratch.write_text(render_page(workspace, month), encoding="utf-8")
        return Review(out, first_day, month.net_dollars)
