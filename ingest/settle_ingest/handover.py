"""A batch goes from the reading process to the run through files, so that both never hold a large one."""

import pickle
import sys
from pathlib import Path
from typing import Any
from uuid import uuid4


def put_down(value: object, folder: Path) -> Path:
    """The file for `pick_up`. Each frame has one of its own beside it."""

    class Sender(pickle.Pickler):
        def persistent_id(self, found: Any) -> str | None:
            # A process that has no frame has not imported polars.
            if not (polars := sys.modules.get("polars")) or not isinstance(found, polars.DataFrame):
                return None
            found.write_ipc(folder / (name := uuid4().hex), compression="lz4")
            return name

    with (path := folder / uuid4().hex).open("wb") as stream:
        Sender(stream, pickle.HIGHEST_PROTOCOL).dump(value)
    return path


def pick_up(path: Path) -> Any:
    """Deletes the files as it reads them."""

    class Receiver(pickle.Unpickler):
        def persistent_load(self, name: str) -> object:
            import polars as pl

            # polars would take a path with * or [ for a pattern.
            with path.with_name(name).open("rb") as stream:
                frame = pl.read_ipc(stream)
            path.with_name(name).unlink()
            return frame

    with path.open("rb") as stream:
        value = Receiver(stream).load()
    path.unlink()
    return value
