"""The other end of `BatchReader`: reads each file that it is sent, until its input closes."""

import pickle
import sys
from contextlib import suppress
from pathlib import Path

from settle_ingest.batches import Batch, read_batch
from settle_ingest.handover import send


def _reply(reply: Batch | OSError | str | None) -> None:
    try:
        send(reply, sys.stdout.buffer, Path(sys.argv[1]))
    except OSError as error:
        send(error, sys.stdout.buffer, Path(sys.argv[1]))


def _answer() -> Batch | OSError | str:
    source, first_id, catalog, withdrawals = pickle.load(sys.stdin.buffer)
    try:
        return read_batch([source], first_id, catalog, withdrawals)
    except MemoryError:
        return "it ran out of memory"
    except OSError as error:
        return error
    except Exception as error:
        return f"{type(error).__name__}, {str(error)[:200]}"


if __name__ == "__main__":
    with suppress(EOFError, BrokenPipeError):
        while True:
            # Says that it is ready, so that a process that cannot start is not blamed on a file.
            _reply(None)
            _reply(_answer())
