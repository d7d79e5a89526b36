"""The other end of `BatchReader`: reads each file that it is sent, until its input closes."""

import pickle
import sys
from contextlib import suppress
from pathlib import Path

from settle_ingest.batches import read_batch
from settle_ingest.handover import put_down


def _reply(reply: Path | OSError | str | None) -> None:
    pickle.dump(reply, sys.stdout.buffer)
    sys.stdout.buffer.flush()


def _answer() -> Path | OSError | str:
    source, first_id, catalog, withdrawals = pickle.load(sys.stdin.buffer)
    try:
        return put_down(read_batch([source], first_id, catalog, withdrawals), Path(sys.argv[1]))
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
