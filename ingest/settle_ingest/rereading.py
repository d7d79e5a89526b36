"""When a report file is added, changed or removed, replaces the rows of just the files that it can affect.

The result must be what loading the whole archive would give, IDs included. Where it cannot be, `MustReload` is raised.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain, count

import polars as pl

from settle_catalog.markets import market_of
from settle_catalog.model import Catalog
from settle_catalog.tables import section_table
from settle_ingest.batches import Batch
from settle_ingest.formats.document import Document
from settle_ingest.ledger import FileRecord, FileVersion
from settle_store import raw_tables
from settle_store.engines.interface import Landing
from settle_store.fingerprints import fingerprint
from settle_store.frames import frame_of

_BY_VERSION = (
    raw_tables.HOLDINGS,
    raw_tables.UNKNOWN_COLUMNS,
    raw_tables.UNKNOWN_DOLLARS,
    raw_tables.UNCHECKED_COLUMNS,
    raw_tables.UNCHECKED_CELLS,
)
_TURNED_AWAY = ("rejected", "skipped")


class MustReload(Exception):
    """Nothing is damaged, but only loading the whole archive again gives the right rows and IDs."""


def _readings(catalog: Catalog) -> pl.DataFrame:
    stamps = {code: fingerprint(list(report.reading())) for code, report in catalog.reports.items()}
    rows = (
        {"report": code, "table_name": section_table(report, section).name, "fingerprint": stamps[code]}
        for code, report in catalog.reports.items()
        for section in report.sections
    )
    return frame_of(raw_tables.READINGS.columns, rows)


class Rereading:
    def __init__(
        self, catalog: Catalog, landing: Landing, files: list[FileRecord], versions: list[FileVersion]
    ) -> None:
        self._landing = landing
        self._files = {record.file_id: record for record in files}
        self._file_ids: dict[int, list[int]] = defaultdict(list)
        """By arrival."""
        for record in files:
            self._file_ids[record.arrival].append(record.file_id)
        self._versions = versions
        self._before, self._now = landing.frame(raw_tables.READINGS), _readings(catalog)
        if self._before["fingerprint"].has_nulls():
            raise MustReload("A run died while it replaced rows.")
        self.reports: set[str] = {code for code, _, _ in set(self._before.rows()) ^ set(self._now.rows())}
        """The codes of those that are now read differently."""
        self._markets = set(map(market_of, self.reports))

    def arrivals(self) -> list[int]:
        """The numbers of the archived files to read again."""
        return sorted({record.arrival for record in self._files.values() if self._may_change(record)})

    def _may_change(self, record: FileRecord) -> bool:
        if record.report in self.reports:
            return True
        if record.names_itself or record.status == "forgotten":
            return False
        if not record.report or record.status in _TURNED_AWAY:
            return True
        # It was known by its title, its columns or its name on disk, which a changed report may now match too.
        # MIS is the last format to be tried, so another market's report may take an MIS file, and never the reverse.
        market = market_of(record.report)
        return market in self._markets or "mis" in market.readers

    def version_ids(self) -> Iterator[int]:
        """The IDs that the changed reports' versions had, and then new ones."""
        last = max((version.version_id for version in self._versions), default=0)
        return chain(self._old_version_ids(), count(last + 1))

    def _old_version_ids(self) -> list[int]:
        return sorted({version.version_id for version in self._versions if version.report in self.reports})

    def start(self, build_number: int) -> None:
        """Remove the changed reports' rows. If the run dies before `finish`, the next one loads all again."""
        self._landing.replace({raw_tables.READINGS.name: self._now.clear(1)})
        if version_ids := self._old_version_ids():
            self._mark_stale(build_number)
            for table in _BY_VERSION:
                self._landing.delete(table, "version_id", version_ids)
        readings = pl.concat([self._before, self._now]).filter(pl.col("report").is_in(self.reports))
        self._landing.reset(set(readings["table_name"]))

    def _mark_stale(self, build_number: int) -> None:
        """The days as they were, some of which may lose their versions. The new ones follow from `raw_reports`."""
        table = raw_tables.STALE_DAYS
        old = (version for version in self._versions if version.report in self.reports)
        days = frame_of(table.columns, (vars(version) | {"build_number": build_number} for version in old))
        self._landing.replace({table.name: self._landing.frame(table).vstack(days).unique()})

    def part_to_replace(self, batch: Batch) -> Batch:
        """The batch without the files of other reports, which must have stayed as they were."""
        found = [(source.number, file_id) for file_id, source in batch.sources.items()]
        numbers = sorted({number for number, _ in found})
        if found != [(number, file_id) for number in numbers for file_id in self._file_ids[number]]:
            raise MustReload("An archived file now gives more or fewer reports, so later files have other IDs.")
        replaced = {
            file_id: document
            for file_id, document in batch.documents.items()
            if self._is_replaced(self._files[file_id], document)
        }
        return Batch({file_id: batch.sources[file_id] for file_id in replaced}, replaced, batch.tables)

    def _is_replaced(self, record: FileRecord, document: Document) -> bool:
        if {record.report, document.code} <= {None, *self.reports}:
            return True
        if not _is_as_recorded(record, document):
            raise MustReload(f"{record.file_name} has changed for a report whose other files were not read again.")
        return False

    def write(self, tables: Mapping[str, pl.DataFrame], sliced: Mapping[str, Iterable[pl.DataFrame]]) -> None:
        if file_ids := tables[raw_tables.FILES.name]["file_id"].to_list():
            self._landing.delete(raw_tables.FILES, "file_id", file_ids)
            self._landing.append(tables, sliced)

    def finish(self, versions: list[FileVersion]) -> None:
        """`versions` are all that are now landed, in the order of their files."""
        version_ids = [version.version_id for version in versions if version.is_source]
        if version_ids != list(range(1, len(version_ids) + 1)):
            raise MustReload("A file now holds more or fewer versions, so later versions have other IDs.")
        self._landing.replace({raw_tables.READINGS.name: self._now})


def _is_as_recorded(record: FileRecord, document: Document) -> bool:
    was_valid = record.status not in _TURNED_AWAY or record.is_clash
    return (
        (document.code, document.issued_at, document.subaccount_id)
        == (record.report, record.version, record.subaccount_id)
        and (document.fault is None) == was_valid
        # A download's record takes these from its rows where its heading lacks them.
        and document.customer_id in (None, record.customer_id)
        and (not document.last_date or document.first_date in (None, record.settlement_date))
    )
