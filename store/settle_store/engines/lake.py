"""The raw tables as Parquet files, on any file system that pyarrow knows."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import count
from pathlib import Path
from typing import Any

import polars as pl
from pyarrow import ArrowInvalid, fs, parquet

from settle_catalog.tables import RawTable
from settle_store.frames import frame_of, schema
from settle_store.raw_tables import FILES

RAW_FOLDER = "settle_raw"
TABLES_FOLDER = "settle_tables"
OWNER_FILE = "settle_owner"


def _batch_of(path: str) -> str:
    return Path(path).name.partition(".")[0]


class Lake:
    """A batch has files in each table that it adds to. It counts once its ledger file is there."""

    def __init__(self, storage: str, tables: Mapping[str, RawTable]) -> None:
        self._tables = tables
        if "://" in storage:
            # Hadoop's name for S3.
            self._fs, self._root = fs.FileSystem.from_uri(storage.replace("s3a://", "s3://", 1))
        else:
            self._fs, self._root = fs.LocalFileSystem(), storage

    def _folder(self, table: str) -> str:
        return f"{self._root}/{RAW_FOLDER}/{table}"

    def _files(self, table: str) -> list[str]:
        found = self._fs.get_file_info(fs.FileSelector(self._folder(table), allow_not_found=True))
        return sorted(info.path for info in found if info.path.endswith(".parquet"))

    def has_all(self, names: Collection[str]) -> bool:
        return all(self._fs.get_file_info(self._folder(table)).type == fs.FileType.Directory for table in names)

    def is_damaged(self) -> bool:
        found = self._fs.get_file_info(fs.FileSelector(self._folder(""), allow_not_found=True, recursive=True))
        try:
            for path in (info.path for info in found if info.path.endswith(".parquet")):
                parquet.read_metadata(path, filesystem=self._fs)
        except ArrowInvalid:
            return True
        return False

    def clear(self) -> None:
        """A schema's folder stays, empty, because a shared metastore still has the schema."""
        for folder in (RAW_FOLDER, *(f"{TABLES_FOLDER}/{name}.db" for name in self.schemas())):
            self._fs.delete_dir_contents(f"{self._root}/{folder}", missing_dir_ok=True)

    def schemas(self) -> list[str]:
        """Those that Spark has made a folder for here."""
        found = self._fs.get_file_info(fs.FileSelector(f"{self._root}/{TABLES_FOLDER}", allow_not_found=True))
        return sorted(info.base_name.removesuffix(".db") for info in found if info.base_name.endswith(".db"))

    def claim(self, claimant: bytes) -> bytes:
        """Gives the first who claimed this storage."""
        path = f"{self._root}/{OWNER_FILE}"
        if not self._fs.get_file_info(path).size:
            self._fs.create_dir(self._root)
            with self._fs.open_output_stream(path) as stream:
                stream.write(claimant)
        with self._fs.open_input_stream(path) as stream:
            return bytes(stream.read())

    def recover(self) -> None:
        """Remove what a run left of a batch that it never committed, so that loading it again doubles nothing."""
        committed = set(map(_batch_of, self._files(FILES.name)))
        for table in self._tables.values():
            self._fs.create_dir(self._folder(table.name))
            for path in self._files(table.name) if table.is_appended else []:
                if _batch_of(path) not in committed:
                    self._fs.delete_file(path)

    def remove_models_other_than(self, database: str, tables: set[str]) -> None:
        """A run that is killed while it makes a table leaves a folder, in which Spark refuses to make it again."""
        for info in self._fs.get_file_info(
            fs.FileSelector(f"{self._root}/{TABLES_FOLDER}/{database}.db", allow_not_found=True)
        ):
            if info.type == fs.FileType.Directory and info.base_name not in tables:
                self._fs.delete_dir(info.path)

    def read(self, table: RawTable) -> list[dict[str, Any]]:
        return self.frame(table).to_dicts()

    def frame(self, table: RawTable) -> pl.DataFrame:
        return pl.concat([frame_of(table.columns, []), *map(self._rows_in, self._files(table.name))])

    def _rows_in(self, path: str) -> pl.DataFrame:
        naive = pl.col(pl.Datetime(time_zone="UTC")).dt.replace_time_zone(None)
        return pl.DataFrame(parquet.read_table(path, filesystem=self._fs)).with_columns(naive)

    def count(self, table: RawTable) -> int:
        return sum(parquet.read_metadata(path, filesystem=self._fs).num_rows for path in self._files(table.name))

    def append(self, batch: Mapping[str, pl.DataFrame], sliced: Mapping[str, Iterable[pl.DataFrame]]) -> None:
        name = f"batch-{batch[FILES.name]['file_id'][0]:010}"
        # A file that is read again may have been the first of an earlier batch.
        taken = set(map(_batch_of, self._files(FILES.name)))
        name = next(free for number in count() if (free := f"{name}-{number}") not in taken)
        for table, frames in sliced.items():
            for number, frame in enumerate(frames):
                self._write(table, f"{name}.{number}", frame)
        for table in sorted(batch, key=lambda table: table == FILES.name):
            if len(batch[table]):
                self._write(table, name, batch[table])

    def replace(self, tables: Mapping[str, pl.DataFrame]) -> None:
        for table, frame in tables.items():
            self._write(table, "current", frame)

    def delete(self, table: RawTable, column: str, ids: Sequence[int]) -> None:
        """A Parquet file that loses all its rows stays, because the ledger's may commit a batch of other tables."""
        for path in self._files(table.name):
            is_gone = pl.DataFrame(parquet.read_table(path, columns=[column], filesystem=self._fs))[column].is_in(ids)
            if is_gone.any():
                self._write(table.name, Path(path).stem, self._rows_in(path).filter(~is_gone))

    def reset(self, names: Collection[str]) -> None:
        for name in names:
            self._fs.delete_dir_contents(self._folder(name), missing_dir_ok=True)

    def _write(self, table: str, name: str, frame: pl.DataFrame) -> None:
        frame = frame.cast(pl.Schema(schema(self._tables[table].columns)))
        frame = frame.with_columns(pl.col(pl.Datetime).dt.replace_time_zone("UTC"))
        self._fs.create_dir(self._folder(table))
        # Spark passes over a name that starts with an underscore.
        unfinished = f"{self._folder(table)}/_writing"
        arrow = frame.to_arrow(compat_level=pl.CompatLevel.oldest())
        parquet.write_table(arrow, unfinished, filesystem=self._fs, compression="zstd", store_decimal_as_integer=True)
        self._fs.move(unfinished, f"{self._folder(table)}/{name}.parquet")
