"""Which file `settle forget` means, and what is withdrawn with it."""

from pathlib import Path
from typing import Any

from settle_ingest.archive import Archive, Withdrawal
from settle_ingest.engines import engine_for
from settle_ingest.errors import SettleError
from settle_ingest.workspace import Workspace

Record = dict[str, Any]


def _files(workspace: Workspace, archive: Archive) -> list[Record]:
    """The archive's files, with what the warehouse knows of them. A file that makes runs fail is not there yet."""
    try:
        with engine_for(workspace).reader() as reader:
            known = reader.query("select * from raw_files order by file_id").records()
    except SettleError:
        known = []
    loaded_through = max((file["arrival"] for file in known), default=0)
    later = [
        {
            "arrival": number,
            "file_name": arrival.name,
            "sha256": arrival.sha256,
            "member": "",
            "status": "archived",
        }
        for number, arrival in enumerate(archive.arrivals, 1)
        if number > loaded_through
    ]
    return [file | {"dropped": archive.arrivals[file["arrival"] - 1]} for file in known + later]


def _named(workspace: Workspace, files: list[Record], given: str) -> list[Record]:
    """The files that the user means, oldest first. More than one only if a name had several contents."""
    path = Path(given).resolve()
    names = {given, *([str(path.relative_to(workspace.drop))] if path.is_relative_to(workspace.drop) else [])}
    whole_files = [file | {"file_name": file["dropped"].name, "member": ""} for file in files if file["member"]]
    for candidates in (
        [file for file in files if file["file_name"] in names],
        [file for file in whole_files if file["file_name"] in names],
        [file for file in files + whole_files if not file["member"] and _is_hash_of(given, file)][:1],
        [file for file in files if Path(file["file_name"]).name == path.name],
    ):
        if len(found := sorted({file["file_name"] for file in candidates})) > 1:
            raise SettleError(f"{given} could be any of {', '.join(found)}. Give the whole name.")
        if candidates:
            return candidates
    raise SettleError(f"No file named {given} has been taken in. The names are in dim_files.")


def _is_hash_of(text: str, file: Record) -> bool:
    return len(text) >= 8 and (file["sha256"] or "").startswith(text.lower())


def _withdrawals(archive: Archive, file: Record) -> list[Withdrawal]:
    return [withdrawal for withdrawal in archive.withdrawals if withdrawal.covers(file["dropped"], file["member"])]


def forget(workspace: Workspace, given: str) -> str:
    archive = Archive(workspace.archive)
    files = _files(workspace, archive)
    standing = [file for file in _named(workspace, files, given) if not _withdrawals(archive, file)]
    if not standing:
        return f"{given} is already forgotten."
    file = standing[-1]
    # Tidying away a second copy must not take the first one's dollars with it.
    is_copy = any(other["sha256"] == file["sha256"] and other["arrival"] < file["arrival"] for other in files)
    name = file["dropped"].name if is_copy or not file["sha256"] else None
    archive.forget(Withdrawal(file["sha256"], file["member"], name))
    earlier = " An earlier file of that name is kept: forget it again to withdraw that too." * (len(standing) > 1)
    return f"Forgot {file['file_name']}.{earlier} To let it in again, add --undo."


def restore(workspace: Workspace, given: str) -> str:
    archive = Archive(workspace.archive)
    files = _named(workspace, _files(workspace, archive), given)
    withdrawals = {withdrawal for file in files for withdrawal in _withdrawals(archive, file)}
    if not withdrawals:
        raise SettleError(f"{given} is not forgotten.")
    archive.restore(withdrawals)
    return f"Let {files[-1]['file_name']} in again."
