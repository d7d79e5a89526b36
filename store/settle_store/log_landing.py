"""Lands the decisions, filings and closes that are new."""

from dataclasses import asdict, replace

import polars as pl

from settle_store.engines.interface import Landing
from settle_store.frames import frame_of
from settle_store.raw_tables import LOGS
from settle_store.workspace import Workspace
from settle_store.workspace.log_changes import changes_since


def land_logs(workspace: Workspace, landing: Landing, keep_deleted: bool = False) -> set[str]:
    """Gives the tables written. With `keep_deleted`, the rows of a log that is gone stay, for a run to tell of."""
    marks = {row["file_name"]: row for row in landing.read(LOGS)}
    written: set[str] = set()
    for change in list(changes_since(workspace, marks.values())):
        if keep_deleted and not change.log.path.exists():
            continue
        parts = {
            table: [landing.frame(table) if change.kept.row_count else frame_of(table.columns, [])]
            for table in change.tables
        }
        for table, rows in change.new_rows():
            parts[table].append(frame_of(table.columns, rows))
        frames = {table.name: pl.concat(found) for table, found in parts.items()}
        # Spark replaces one table at a time, so no mark may stand while its rows are half replaced.
        if marks.pop(change.log.name, None):
            landing.replace({LOGS.name: frame_of(LOGS.columns, marks.values())})
        marks[change.log.name] = asdict(replace(change.now, row_count=len(frames[change.tables[0].name])))
        landing.replace(frames | {LOGS.name: frame_of(LOGS.columns, marks.values())})
        written |= {*frames, LOGS.name}
    return written
