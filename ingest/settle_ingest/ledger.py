"""Compares each valid file with the files that arrived earlier, to tell a new version from a copy or a clash."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import date, datetime
from functools import partial

import polars as pl

from settle_catalog.model import Catalog
from settle_ingest.formats.document import Document, Period
from settle_ingest.tables import Frames, Tables
from settle_ingest.tables.calendar import version_day
from settle_ingest.tables.duplicates import daily_digests, first_difference
from settle_ingest.tables.shortfalls import absent_columns
from settle_ingest.tables.unchecked_duplicates import first_unchecked_difference
from settle_store.clock import last_of_month
from settle_store.errors import Clash

_LANDED = ("loaded", "unchecked", "duplicate")


@dataclass
class FileRecord:
    """A row of `raw_files`."""

    file_id: int
    arrival: int
    file_name: str
    member: str
    sha256: str | None
    content_sha256: str | None
    part_sha256: str | None
    report: str | None
    customer_id: int | None
    customer_name: str | None
    settlement_date: date | None
    last_date: date | None
    dates_line: int | None
    version: datetime | None
    modified_at: datetime
    arrived_at: datetime
    status: str | None = None
    reason: str | None = None
    faulty_section: str | None = None
    absent_sections: str | None = None
    is_clash: bool = False
    row_count: int = 0
    subaccount_id: str | None = None
    title: str | None = None
    iso: str | None = None
    names_itself: bool = False

    @property
    def period(self) -> tuple[object, ...]:
        return self.report, self.customer_id, self.settlement_date, self.subaccount_id


@dataclass(frozen=True)
class FileVersion:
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
    text_digest: str | None = None
    version_id: int = 0
    is_source: bool = False
    subaccount_id: str | None = None
    is_checked: bool = True
    absent_columns: str | None = None
    unchecked_row_count: int = 0
    iso: str = ""
    time_zone: str = ""

    @property
    def period(self) -> tuple[object, ...]:
        return self.report, self.customer_id, self.settlement_date, self.subaccount_id

    @property
    def days(self) -> Period:
        return self.customer_id, self.settlement_date, self.last_date


def claims(file_id: int, document: Document, tables: Tables) -> list[FileVersion]:
    """The versions that a file holds, before they are known to be new or not."""
    assert document.issued_at and document.code
    report, market = document.report if document.is_checked else None, document.market
    version = partial(
        FileVersion,
        file_id,
        document.code,
        issued_at=document.issued_at,
        subaccount_id=document.subaccount_id,
        is_checked=document.is_checked,
        absent_columns=absent_columns(report, tables.bindings[file_id]) if report else None,
        iso=market.code,
        time_zone=market.clock.time_zone,
    )
    if not document.is_download:
        assert document.customer_id is not None and document.first_date and document.last_date
        period = (document.customer_id, document.first_date, document.last_date)
        unchecked = sum(map(len, document.unchecked.values()))
        return [version(*period, row_count=document.row_count, unchecked_row_count=unchecked)]
    if not report:
        return [
            version(*period, row_count=len(block), unchecked_row_count=len(block), digest=digest, text_digest=digest)
            for period, (block, digest) in document.unchecked_days.items()
        ]
    if (section := report.sections[0].name) not in tables.frames:
        return []
    return [
        version(
            customer,
            day,
            last_of_month(day) if report.cadence == "monthly" else day,
            row_count=length,
            digest=digests.whole,
            figures_digest=digests.figures,
            text_digest=digests.texts,
        )
        for customer, day, length, digests in daily_digests(tables.rows_of(file_id, section), report)
    ]


class Ledger:
    def __init__(
        self,
        catalog: Catalog,
        files: Iterable[FileRecord],
        versions: Iterable[FileVersion],
        read: Callable[[int], tuple[Document, Frames]],
        new_ids: Iterator[int],
    ) -> None:
        """`read` gives a file and its rows, and is called only where two files must be compared."""
        self.files = {record.file_id: record for record in files}
        self._catalog = catalog
        self._read = read
        self._held: dict[tuple[object, ...], list[FileVersion]] = defaultdict(list)
        self._by_time: dict[tuple[object, ...], FileVersion] = {}
        self._by_texts: dict[tuple[object, ...], list[FileVersion]] = defaultdict(list)
        self._sources: dict[int, FileVersion] = {}
        self._new_ids = new_ids
        self._loaded_bytes = {
            (record.sha256, record.member): record
            for record in self.files.values()
            if record.status in ("loaded", "unchecked")
        }
        self._hold(versions)

    def _hold(self, versions: Iterable[FileVersion]) -> None:
        for version in versions:
            self._held[version.period].append(version)
            self._by_time.setdefault((version.period, version.is_checked, version.issued_at), version)
            if version.is_source:
                self._sources[version.version_id] = version
                self._by_texts[version.period, version.text_digest].append(version)

    def admit(self, record: FileRecord, claimed: list[FileVersion], is_checked: bool) -> list[FileVersion]:
        """Set the file's status, and number the versions that it holds. Raises `Clash` on a clash."""
        same_versions = [self._same_version(claim) for claim in claimed]
        versions = []
        for claim, same in zip(claimed, same_versions, strict=True):
            version_id = same.version_id if same else next(self._new_ids)
            versions.append(replace(claim, version_id=version_id, is_source=same is None))
        self._hold(versions)

        identity = (record.sha256, record.member)
        if claimed:
            originals = [self.files[same.file_id] for same in same_versions if same] if all(same_versions) else []
        else:
            originals = [self._loaded_bytes[identity]] if identity in self._loaded_bytes else []
        if originals:
            record.status = "duplicate"
            record.reason = f"its rows are already loaded from {originals[0].file_name}."
        else:
            record.status = "loaded" if is_checked else "unchecked"
            record.row_count = sum(version.row_count for version in versions if version.is_source)
            self._loaded_bytes[identity] = record
        return versions

    def file_with_version_of(self, record: FileRecord) -> str | None:
        held = self._held[record.period]
        return next(
            (self.files[version.file_id].file_name for version in held if version.issued_at == record.version), None
        )

    def standing_rejections(self) -> list[FileRecord]:
        """The rejected files that no later one has made good, by taking its name or bringing its version whole."""
        files = self.files.values()
        last_by_name = {record.file_name: record for record in files}
        whole = {(file.period, file.version): file.arrived_at for file in files if file.status in _LANDED}
        return [
            record
            for record in last_by_name.values()
            if record.status == "rejected"
            and (record.is_clash or whole.get((record.period, record.version), datetime.min) <= record.arrived_at)
        ]

    def standing_misfits(self) -> list[FileRecord]:
        """The latest versions that do not fit their report file."""
        latest = (
            max(held, key=lambda version: (version.issued_at, version.is_checked))
            for held in self._held.values()
            if held
        )
        misfits = (version for version in latest if not version.is_checked and version.report in self._catalog.reports)
        file_ids = (self._sources[version.version_id].file_id for version in misfits)
        return [self.files[file_id] for file_id in dict.fromkeys(file_ids)]

    def _same_version(self, claim: FileVersion) -> FileVersion | None:
        """The source of the version already held that this claim repeats."""
        # A checked and an unchecked copy of a version are both kept, and only the checked one counts.
        if rival := self._by_time.get((claim.period, claim.is_checked, claim.issued_at)):
            if difference := self._difference(claim, rival):
                raise Clash(
                    f"{self.files[rival.file_id].file_name} is the same version of {claim.settlement_date} "
                    f"with other values: {difference}. Run `settle forget` on the one that is wrong."
                )
            return self._sources[rival.version_id]
        if claim.digest is None:
            return None
        sources = self._by_texts[claim.period, claim.text_digest]
        likeliest_first = sorted(sources, key=lambda source: source.digest != claim.digest)
        return next((source for source in likeliest_first if not self._difference(claim, source)), None)

    def _difference(self, claim: FileVersion, other: FileVersion) -> str | None:
        ours, theirs = self.files[claim.file_id], self.files[other.file_id]
        same_bytes = (ours.sha256, ours.member) == (theirs.sha256, theirs.member)
        if same_bytes or (claim.digest and claim.digest == other.digest):
            return None
        (document, rows), (other_document, other_rows) = self._contents(claim), self._contents(other)
        declared = first_difference(self._catalog.reports[claim.report], rows, other_rows) if claim.is_checked else None
        return declared or first_unchecked_difference(document, other_document)

    def _contents(self, version: FileVersion) -> tuple[Document, Frames]:
        document, frames = self._read(version.file_id)
        if not (document.is_download and document.report and version.is_checked):
            return document.of_version(version.days), frames
        day = (pl.col("customer_id") == version.customer_id) & (version_day(document.report) == version.settlement_date)
        section = document.report.sections[0].name
        return document, {section: frames[section].filter(day)}
