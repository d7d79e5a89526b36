"""The files that are in no figure yet, because no run has loaded them."""

from dataclasses import dataclass, field

from settle_ingest.drop import DropFolder
from settle_ingest.recovery import unrecoverable
from settle_store.engines.interface import Reader
from settle_store.errors import SettleError
from settle_store.workspace import Workspace
from settle_store.workspace.archive import Archive


@dataclass
class Folders:
    archived: list[str] = field(default_factory=list)
    dropped: list[str] = field(default_factory=list)
    """The files that are not archived yet."""
    warnings: list[str] = field(default_factory=list)
    withdrawals: int = 0
    """How many times a file has been forgotten or let in again."""

    def waiting(self, loaded: int) -> list[str]:
        """Given how many of the archive's files the warehouse has."""
        return list(dict.fromkeys(self.archived[loaded:] + self.dropped))


def files_loaded(reader: Reader) -> int:
    ((loaded,),) = reader.query("select coalesce(max(arrival), 0) from dim_files").rows
    return int(loaded)


def look_at_folders(workspace: Workspace) -> Folders:
    folders = Folders()
    try:
        archive = Archive(workspace.archive)
        folders.archived = [arrival.name for arrival in archive.arrivals]
        folders.withdrawals = len(archive.actions)
        folders.warnings += unrecoverable(archive)
        folders.dropped = DropFolder(workspace, archive).new_names()
    except (SettleError, OSError) as error:
        folders.warnings.append(str(error))
    return folders
