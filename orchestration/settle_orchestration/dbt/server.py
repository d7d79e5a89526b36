"""The other end of `DbtProcess`: runs each dbt command that it is sent, on the manifest of the last `parse`."""

import gc
import json
import os
import sys
import threading
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from queue import SimpleQueue
from typing import IO, Any

from settle_store.engines import engine_for
from settle_store.errors import SettleError
from settle_store.workspace import Workspace


def _listen(commands: "SimpleQueue[list[str] | None]") -> None:
    for line in sys.stdin:
        commands.put(json.loads(line))
    # The run is gone, and its lock with it. dbt must not write on while the next run starts.
    os._exit(1)


def _reply(replies: IO[str], invocation: Any, logged: list[str]) -> None:
    results = [
        [getattr(result, "node", result).unique_id, str(result.status), result.failures, result.message]
        for result in getattr(invocation.result, "results", [])
    ]
    error = str(invocation.exception) if invocation.exception else None
    outcome = json.dumps({"results": results, "logged": logged, "error": error})
    print("null", outcome, sep="\n", file=replies, flush=True)


def answer(commands: Iterable[list[str]], replies: IO[str]) -> None:
    """A command's reply is JSON lines: one for each node as it finishes, then null, then the outcome."""
    from dbt.cli.main import dbtRunner, dbtRunnerResult

    logged: list[str] = []
    writing = threading.Lock()

    def note(event: Any) -> None:
        if event.info.name == "JinjaLogInfo":
            logged.append(event.info.msg)
        elif event.info.name == "NodeFinished":
            node, result = event.data.node_info.unique_id, event.data.run_result
            # Each of dbt's threads calls this.
            with writing:
                print(json.dumps([node, result.status, result.num_failures, result.message]), file=replies, flush=True)

    with ExitStack() as session:
        manifest: Any = None
        has_session = False
        for command in commands:
            logged.clear()
            if command[0] == "parse":
                invocation = dbtRunner().invoke(command)
                manifest = invocation.result
            else:
                try:
                    # Not before the first command, because the raw tables may still be landing.
                    if not has_session:
                        session.enter_context(engine_for(Workspace.open()).dbt_session())
                        has_session = True
                    invocation = dbtRunner(manifest, [note]).invoke(command)
                except SettleError as error:
                    invocation = dbtRunnerResult(False, error)
            _reply(replies, invocation, logged)


def _tidying_after_parse(commands: Iterable[list[str]]) -> Iterator[list[str]]:
    """dbt is idle then, and the landing files need the memory."""
    for command in commands:
        yield command
        if command[0] == "parse":
            gc.collect()


def serve() -> None:
    # Whatever dbt or Spark prints goes to the log, and never between the replies.
    replies = os.fdopen(os.dup(sys.stdout.fileno()), "w")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    commands: SimpleQueue[list[str] | None] = SimpleQueue()
    threading.Thread(target=_listen, args=(commands,), daemon=True).start()
    # Collecting dbt's garbage as often as Python would is a large part of a run. This bound still keeps memory down.
    gc.set_threshold(1_000_000, 20, 100)
    answer(_tidying_after_parse(iter(commands.get, None)), replies)
    sys.stdout.flush()
    # Everything is on disk, and taking the interpreter apart would only add half a second.
    os._exit(0)


if __name__ == "__main__":
    serve()
