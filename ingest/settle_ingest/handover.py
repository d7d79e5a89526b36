"""Pickles between a run and its reading process. Frames go through files, so that both never hold a large one."""

import io
import pickle
import sys
from pathlib import Path
from typing import IO, Any
from uuid import uuid4


def send(value: object, stream: IO[bytes], folder: Path) -> None:
    class Sender(pickle.Pickler):
        def persistent_id(self, found: Any) -> str | None:
            # A process that has no frame has not imported polars.
            if not (polars := sys.modules.get("polars")) or not isinstance(found, polars.DataFrame):
                return None
            found.write_ipc(folder / (name := uuid4().hex), compression="lz4")
            return name

    # Whole or not at all, so that a full disk can be told of.
    Sender(buffer := io.BytesIO(), pickle.HIGHEST_PROTOCOL).dump(value)
    pickle.dump(buffer.getbuffer().nbytes, stream)
    stream.write(buffer.getbuffer())
    stream.flush()


def receive(stream: IO[bytes]) -> bytes:
    """What `send` wrote, for `unpack`. Raises `EOFError` if the sender has died."""
    if len(packed := stream.read(size := pickle.load(stream))) != size:
        raise EOFError
    return packed


def unpack(packed: bytes, folder: Path) -> Any:
    class Receiver(pickle.Unpickler):
        def persistent_load(self, name: str) -> object:
            import polars as pl

            # polars would take a path with * or [ for a pattern.
            with (folder / name).open("rb") as stream:
                frame = pl.read_ipc(stream)
            (folder / name).unlink()
            return frame

    return Receiver(io.BytesIO(packed)).load()
