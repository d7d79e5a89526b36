"""Zips, workbooks and exports that hold several customers' reports. Their names may speak of any of the customers."""

from collections.abc import Sequence
from functools import cache
from typing import Any

from settle_ingest.formats.mis_heading import NAME_ALONE
from settle_store.engines.interface import Reader, Result

SHARED_FILE = "(a file of several customers)"
# A PJM download of several customers has no customer ID.
_NAMES = """
    select distinct file_name from dim_files
    where report is not null and coalesce(customer_id = ?, true) and sha256 in (
        select sha256 from dim_files where customer_id <> ? or (customer_id is null and report is not null)
    )
"""


def _stand_in(file_name: str) -> str:
    """The ISO's own name for a report is kept."""
    last_part = file_name.rpartition("/")[2]
    return f"{SHARED_FILE}/{last_part}" if NAME_ALONE.fullmatch(last_part) else SHARED_FILE


class SharedFiles:
    """Those that hold a report of one customer."""

    def __init__(self, reader: Reader, customer: int) -> None:
        names = (name for (name,) in reader.query(_NAMES, customer, customer).rows)
        self._stand_ins = {name: _stand_in(name) for name in sorted(names, key=len, reverse=True)}

    def reworded(self, sentence: str) -> str:
        for name, stand_in in self._stand_ins.items():
            sentence = sentence.replace(name, stand_in)
        return sentence

    def unnamed_in(self, result: Result) -> Result:
        """The rows, with a stand-in wherever they cite one of these files or mention it."""
        reworded = cache(self.reworded)

        def unnamed(row: Sequence[Any]) -> list[Any]:
            cells = dict(zip(result.columns, row, strict=True))
            if cells.get("file_name") in self._stand_ins:
                cells["file_name"] = self._stand_ins[cells["file_name"]]
            cells |= {column: reworded(cells[column]) for column in ("detail", "reason") if cells.get(column)}
            return list(cells.values())

        return Result(result.columns, map(unnamed, result.rows)) if self._stand_ins else result
