"""Holds the archive's files against its log, and puts right what can be. Each function gives warnings."""

from collections.abc import Iterable

from settle_ingest.drop import DropFolder, Progress
from settle_store.clock import utc_now
from settle_store.errors import some_of
from settle_store.workspace.archive import Archive, Arrival


def take_in_and_recover(drop: DropFolder, read_drop: bool, progress: Progress) -> list[str]:
    archive = drop.archive
    unlisted, gone = archive.discrepancies()
    if read_drop:
        # First, so that a file that is still in the drop folder is listed again under its own name.
        drop.take_in(progress)
    warnings = _list_again(drop, unlisted)
    if restored := [arrival.name for arrival in gone if restore_from_drop(drop, arrival)]:
        warnings.append(
            f"The archive had lost its copy of {some_of(restored)}. It was taken again from the drop folder."
        )
    return warnings


def _list_again(drop: DropFolder, unlisted: Iterable[str]) -> list[str]:
    archive = drop.archive
    listed = {arrival.sha256: arrival.name for arrival in archive.arrivals}
    names, found, damaged = [], [], []
    for sha256 in unlisted:
        if sha256 in listed:
            names.append(listed[sha256])
        elif archive.holds(sha256):
            status = archive.path(sha256).stat()
            name, modified_ns = drop.last_seen_as(sha256) or (f"recovered/{sha256[:12]}", status.st_mtime_ns)
            found.append(Arrival(name, sha256, status.st_size, modified_ns, utc_now().isoformat()))
            names.append(name)
        else:
            damaged.append(f"{archive.path(sha256)} is not in the archive's log, and is damaged. It is not loaded.")
    archive.record_arrivals(found)
    recovered = f"The archive's log had lost {some_of(names)}. It was recovered from the archived files."
    return [recovered, *damaged] if names else damaged


def restore_from_drop(drop: DropFolder, arrival: Arrival) -> bool:
    assert arrival.sha256
    names = [arrival.name, *(drop.last_seen_as(arrival.sha256) or ())[:1]]
    paths = (drop.workspace.drop / str(name) for name in names)
    return any(path.is_file() and drop.archive.keep(path, arrival.sha256, "restorer") for path in paths)


def unrecoverable(archive: Archive) -> list[str]:
    if names := [arrival.name for arrival in archive.discrepancies()[1]]:
        return [
            f"The archive's copy of {some_of(names)} is missing or changed, so the warehouse could not be rebuilt. "
            "Drop the original again, restore archive/files from a backup, or withdraw it with `settle forget`."
        ]
    return []
