"""Judges each valid file against those before it: a new version, a copy, or a clash."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from datetime import date, datetime
from typing import Any

import polars as pl

from settle_ingest.declarations import Report
from settle_ingest.errors import Clash
from settle_ingest.formats.document import Document
from settle_ingest.reports import REPORTS
from settle_ingest.tables import Frames
from settle_ingest.tables.sameness import digest, first_difference

Record = dict[str, Any]
"""A row of `raw_files`."""


@dataclass(frozen=True)
class Holding:
    """A row of `raw_holdings`."""

    file_id: int
    report: str
    customer_id: int
    settlement_date: date
    last_date: date
    issued_at: datetime
    row_count: int
    digest: str | None = None
    figures_digest: str | None = None
    version_id: int = 0
    is_source: bool = False

    @property
    def period(self) -> tuple[str, int, date]:
        return self.report, self.customer_id, self.settlement_date


def claims(file_id: int, document: Document, report: Report, frames: Frames) -> list[Holding]:
    """The versions that a file holds, before they are known to be new or not."""
    assert document.issued_at
    if not report.versions_by_day:
        assert document.customer_id is not None and document.first_date and document.last_date
        period = (document.customer_id, document.first_date, document.last_date)
        return [Holding(file_id, report.code, *period, document.issued_at, document.row_count)]
    section = report.sections[0]
    if section.name not in frames:
        return []
    days = frames[section.name].filter(file_id=file_id).partition_by("customer_id", "operating_date", as_dict=True)
    holdings = []
    for (customer, day), rows in sorted(days.items()):
        digests = (digest(rows, section), digest(rows, section, leaving_out="version_label"))
        holdings.append(Holding(file_id, report.code, customer, day, day, document.issued_at, len(rows), *digests))
    return holdings


class Ledger:
    def __init__(self, files: Iterable[Record], holdings: Iterable[Holding], read: Callable[[int], Frames]) -> None:
        """`read` gives a file's rows, and is called only where two files must be compared."""
        self.files = {record["file_id"]: record for record in files}
        self._read = read
        self._held: dict[tuple[str, int, date], list[Holding]] = defaultdict(list)
        self.last_version = 0
        self._loaded_bytes = {
            (record["sha256"], record["member"]): record
            for record in self.files.values()
            if record["status"] == "loaded"
        }
        self._hold(holdings)

    def _hold(self, holdings: Iterable[Holding]) -> None:
        for holding in holdings:
            self._held[holding.period].append(holding)
            self.last_version = max(self.last_version, holding.version_id)

    def judge(self, record: Record, claimed: list[Holding]) -> list[Holding]:
        """Set the file's status, and give its holdings their versions. Raises `Clash` on a clash."""
        twins = [self._twin(claim) for claim in claimed]
        holdings = []
        for claim, twin in zip(claimed, twins, strict=True):
            self.last_version += twin is None
            version_id = twin.version_id if twin else self.last_version
            holdings.append(replace(claim, version_id=version_id, is_source=twin is None))
        self._hold(holdings)

        identity = (record["sha256"], record["member"])
        if claimed:
            originals = [self.files[twin.file_id] for twin in twins if twin] if all(twins) else []
        else:
            originals = [self._loaded_bytes[identity]] if identity in self._loaded_bytes else []
        if originals:
            record.update(status="duplicate", reason=f"its rows are already loaded from {originals[0]['file_name']}.")
        else:
            record.update(status="loaded", row_count=sum(h.row_count for h in holdings if h.is_source))
            self._loaded_bytes[identity] = record
        return holdings

    def file_with_version_of(self, record: Record) -> str | None:
        held = self._held[record["report"], record["customer_id"], record["settlement_date"]]
        return next((self.files[it.file_id]["file_name"] for it in held if it.issued_at == record["version"]), None)

    def standing_rejections(self) -> list[Record]:
        """The rejected files that no later one has made good, by taking its name or bringing its version whole."""

        def version(record: Record) -> tuple[object, ...]:
            return tuple(record[part] for part in ("report", "customer_id", "settlement_date", "version"))

        files = self.files.values()
        last_by_name = {record["file_name"]: record for record in files}
        whole = {
            version(record): record["arrived_at"] for record in files if record["status"] in ("loaded", "duplicate")
        }
        return [
            record
            for record in last_by_name.values()
            if record["status"] == "rejected"
            and (record["is_clash"] or whole.get(version(record), datetime.min) <= record["arrived_at"])
        ]

    def _twin(self, claim: Holding) -> Holding | None:
        """The source of the version already held that this claim repeats."""
        held = self._held[claim.period]
        sources = [holding for holding in held if holding.is_source]
        if rival := next((holding for holding in held if holding.issued_at == claim.issued_at), None):
            if difference := self._difference(claim, rival):
                raise Clash(
                    f"{self.files[rival.file_id]['file_name']} is the same version of {claim.settlement_date} "
                    f"with other values: {difference}. Run `settle forget` on the one that is wrong."
                )
            return next(source for source in sources if source.version_id == rival.version_id)
        if claim.digest is None:
            return None
        likeliest_first = sorted(sources, key=lambda source: source.digest != claim.digest)
        return next((source for source in likeliest_first if not self._difference(claim, source)), None)

    def _difference(self, claim: Holding, other: Holding) -> str | None:
        ours, theirs = self.files[claim.file_id], self.files[other.file_id]
        same_bytes = (ours["sha256"], ours["member"]) == (theirs["sha256"], theirs["member"])
        if same_bytes or (claim.digest and claim.digest == other.digest):
            return None
        return first_difference(self._rows(claim), self._rows(other))

    def _rows(self, holding: Holding) -> Frames:
        frames = self._read(holding.file_id)
        if not REPORTS[holding.report].versions_by_day:
            return frames
        day = (pl.col("customer_id") == holding.customer_id) & (pl.col("operating_date") == holding.settlement_date)
        section = REPORTS[holding.report].sections[0].name
        return {section: frames[section].filter(day)}
