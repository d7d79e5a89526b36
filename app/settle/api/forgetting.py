"""Which file `settle forget` means, and what is withdrawn with it."""

from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from settle.api.run_result import Run
from settle.api.running import run
from settle.api.upgrading import rebuild_if_outdated
from settle.api.watching import Watcher
from settle_store.engines import engine_for
from settle_store.errors import SettleError
from settle_store.workspace import Workspace
from settle_store.workspace.archive import Archive, Withdrawal, sha256_of
from settle_store.workspace.filings import record_progress
from settle_store.workspace.lock import run_lock
from settle_store.workspace.state import State
from settle_store.workspace.stored_rows import Row

_PROGRESS = """
    select progress.case_id, progress.claim_number, progress.filed_key as line_key, progress.version,
        progress.line_amount, progress.due, progress.paid, progress.taken_back
    from fct_claim_progress as progress
    where progress.is_judged and not progress.is_saved and exists (
        select 1 from fct_claim_versions as claims
        inner join dim_versions as versions
            on versions.version_id in (claims.version_id, claims.disputed_version_id)
        inner join dim_files as files on versions.file_id = files.file_id
        where files.arrival = ? and not versions.is_latest and claims.case_id = progress.case_id
            and claims.claim_number = progress.claim_number and claims.line_key = progress.line_key
    )
    order by progress.case_id, progress.claim_number, progress.filed_key, progress.version
"""


@dataclass(frozen=True)
class Forgetting:
    file_name: str | None
    """None if the file was forgotten already."""
    copies_still_loaded: tuple[str, ...]
    """Other files that hold the same version, and so keep its dollars in the totals."""
    run: Run


def _files(workspace: Workspace, archive: Archive, of_hash: str | None) -> list[Row]:
    """The ledger's files, and then the whole of each file that is not in the ledger as such.

    That is a file of several reports, or a file that no run has finished with, perhaps because it makes runs fail.
    """
    try:
        with engine_for(workspace).reader() as reader:
            known = reader.query("select * from dim_files where file_id is not null order by file_id").records()
    except SettleError:
        known = []
    listed = {file["arrival"] for file in known if not file["member"]}
    known += [
        {"arrival": number, "file_name": arrival.name, "sha256": arrival.sha256, "content_sha256": None, "member": ""}
        for number, arrival in enumerate(archive.arrivals, 1)
        if number not in listed
    ]
    return [file for file in known if of_hash in (None, file["sha256"])]


def _named(workspace: Workspace, files: list[Row], given: str) -> list[Row]:
    """The files that the user means, oldest first. More than one only if a name had several contents."""
    path = Path(given).resolve()
    names = {given, *([str(path.relative_to(workspace.drop))] if path.is_relative_to(workspace.drop) else [])}
    hashes = {given.lower()} if len(given) >= 8 else set()
    if path.is_file() and not path.is_relative_to(workspace.drop):
        # Such as a file of a folder that was given with --drop.
        hashes.add(sha256_of(path))
    for candidates in (
        [file for file in files if file["file_name"] in names],
        [file for file in files if not file["member"] and (file["sha256"] or "").startswith(tuple(hashes))][:1],
        [file for file in files if Path(file["file_name"]).name == given],
    ):
        if len(found := sorted({file["file_name"] for file in candidates})) > 1:
            raise SettleError(f"{given} could be any of {', '.join(found)}. Give the whole name.")
        if candidates:
            return sorted(candidates, key=lambda file: file["arrival"])
    if not names.isdisjoint(State.read(workspace).unreadable):
        raise SettleError(f"{given} could not be opened, so it was never taken in. Mend it or remove it.")
    raise SettleError(f"No file named {given} has been taken in. The names are in dim_files.")


def _withdrawals(archive: Archive, file: Row) -> list[Withdrawal]:
    hashes = [file.get(name) for name in ("sha256", "content_sha256", "part_sha256")]
    return [withdrawal for withdrawal in archive.withdrawals if withdrawal.covers(file["file_name"], hashes)]


def _save_repayments(workspace: Workspace, file: Row) -> None:
    """A replaced version may be all that shows what a claim's line was paid before, or what repaid it."""
    if "file_id" in file and workspace.filings.check().byte_count:
        with engine_for(workspace).reader() as reader:
            steps = reader.query(_PROGRESS, file["arrival"]).records()
        if steps:
            record_progress(workspace, file["file_name"], steps)


def withdraw(
    workspace: Workspace, given: str, who: str, note: str | None, of_hash: str | None = None
) -> tuple[str, Row | None]:
    """What was done, in words, and to which file. `of_hash` chooses among the files of one name."""
    archive = Archive(workspace.archive)
    files = _named(workspace, _files(workspace, archive, of_hash), given)
    standing = [file for file in files if not _withdrawals(archive, file)]
    if not standing:
        return f"{given} is already forgotten.", None
    file = standing[-1]
    own_sha256 = file.get("part_sha256") or file["content_sha256"]
    sha256 = own_sha256 or file["sha256"]
    # Tidying away a second copy must not take the first one's dollars with it, nor a bad member its whole .zip.
    by_name = file.get("status") == "duplicate" or not sha256 or (file["member"] and not own_sha256)
    _save_repayments(workspace, file)
    archive.forget(Withdrawal(sha256, file["file_name"] if by_name else None), file["file_name"], who, note)
    earlier = " An earlier file of that name is kept: forget it again to withdraw that too." * (len(standing) > 1)
    return f"Forgot {file['file_name']}.{earlier} To let it in again, add --undo.", file


def _copies_still_loaded(workspace: Workspace, file: Row) -> list[str]:
    if file.get("status") not in ("loaded", "unchecked", "duplicate") or file["customer_id"] is None:
        return []
    parts = ("report", "customer_id", "settlement_date", "version")
    same = " and ".join(f"{part} = ?" for part in parts)
    sql = f"select file_name, subaccount_id from dim_files where status in ('loaded', 'unchecked') and {same}"
    with engine_for(workspace).reader() as reader:
        found = reader.query(sql, *(file[part] for part in parts)).rows
        return [name for name, subaccount in found if subaccount == file.get("subaccount_id")]


def restore(workspace: Workspace, given: str, who: str, note: str | None, of_hash: str | None = None) -> str:
    archive = Archive(workspace.archive)
    files = _named(workspace, _files(workspace, archive, of_hash), given)
    withdrawals = {withdrawal for file in files for withdrawal in _withdrawals(archive, file)}
    if not withdrawals:
        raise SettleError(f"{given} is not forgotten.")
    archive.restore(withdrawals, files[-1]["file_name"], who, note)
    return f"Let {files[-1]['file_name']} in again."


def forget_at_next_run(
    workspace: Workspace, name: str, sha256: str | None, undo: bool, who: str, note: str | None
) -> None:
    """For the workbench, whose service starts the run."""
    with run_lock(workspace, on_wait=lambda: None):
        (restore if undo else withdraw)(workspace, name, who, note, sha256)


def _upgrade(workspace: Workspace, watcher: Watcher) -> None:
    # The file to forget may be the very one that makes a rebuild fail.
    with suppress(SettleError):
        rebuild_if_outdated(workspace, watcher)


def forget(workspace: Workspace, watcher: Watcher, given: str, who: str, note: str | None, verbose: bool) -> Forgetting:
    with run_lock(workspace, watcher.waiting):
        _upgrade(workspace, watcher)
        done, file = withdraw(workspace, given, who, note)
        watcher.did(done)
        rebuilt = run(workspace, watcher, verbose, rebuild=True)
        if not file:
            return Forgetting(None, (), rebuilt)
        return Forgetting(file["file_name"], tuple(_copies_still_loaded(workspace, file)), rebuilt)


def undo_forget(workspace: Workspace, watcher: Watcher, given: str, who: str, note: str | None, verbose: bool) -> Run:
    with run_lock(workspace, watcher.waiting):
        _upgrade(workspace, watcher)
        watcher.did(restore(workspace, given, who, note))
        return run(workspace, watcher, verbose, rebuild=True)
