"""A DuckDB database's files on disk, and a way to write them under a path that DuckDB misreads."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb

from settle_store.workspace.durable import replacing

STORAGE_VERSION = "v1.0.0"
"""The oldest DuckDB that can open what is written. dbt's profile has it too."""


def log_of(database: Path) -> Path:
    return database.with_name(f"{database.name}.wal")


@contextmanager
def lent_to_temporary_folder(private: Path) -> Iterator[None]:
    """DuckDB cannot write a file with ? in its real path: it would put the log of /a?b/c.duckdb in /a.wal?b/.

    So the file is a link to a temporary copy while it is written. A run that is killed leaves only the link, and the
    next one loads the archive again.
    """
    if private.is_symlink():
        log_of(private).unlink(missing_ok=True)
        private.unlink()
    with tempfile.TemporaryDirectory(prefix="settle-") as folder:
        lent = Path(folder, private.name)
        if private.exists():
            shutil.copyfile(private, lent)
        else:
            # DuckDB does not follow a link to nothing.
            duckdb.connect(lent, config={"storage_compatibility_version": STORAGE_VERSION}).close()
        with replacing(private) as link:
            link.symlink_to(lent)
        if log_of(private).exists():
            shutil.move(log_of(private), log_of(lent))
        try:
            yield
        finally:
            # The file comes last, so that it is never there without its log.
            for source, target in ((log_of(lent), log_of(private)), (lent, private)):
                if source.exists():
                    with replacing(target) as scratch:
                        shutil.copyfile(source, scratch)
