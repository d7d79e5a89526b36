"""The workspace's own dbt project: the shipped one, its catalog rendered, and the user's models."""

import json
import os
from collections.abc import Collection
from dataclasses import asdict, dataclass
from functools import cache, cached_property
from importlib.resources import files
from pathlib import Path

from settle_catalog.shipped import SCHEMA, built_in_files, schema_text
from settle_orchestration.dbt import user_models
from settle_store.engines import engine_for
from settle_store.fingerprints import fingerprint, fingerprint_of_files
from settle_store.workspace import Workspace
from settle_store.workspace.durable import read_derived, write_atomically
from settle_store.workspace.user_files import Notice, read_user_files

_SUFFIXES = (".sql", ".yml", ".md")


def _package(name: str) -> Path:
    return Path(str(files(name))).resolve()


def shipped_dir() -> Path:
    """A wheel has it within the package. An editable install leaves it at the top of the checkout."""
    package = _package("settle_orchestration")
    return package / "dbt_project" if (package / "dbt_project").is_dir() else package.parents[1] / "dbt_project"


@cache
def _hand_written() -> dict[str, str]:
    root = shipped_dir()
    paths = {str(path.relative_to(root)): path for path in sorted(root.rglob("*")) if path.suffix in _SUFFIXES}
    return {name: path.read_text(encoding="utf-8") for name, path in paths.items() if "/generated/" not in name}


@cache
def _release() -> str:
    code = (
        fingerprint_of_files(_package(name), (".py", ".yml")) for name in ("settle_catalog", "settle_orchestration")
    )
    return fingerprint(_hand_written(), *code)


@dataclass(frozen=True)
class Stamp:
    """What a run needs to know of the project before it has parsed a report file."""

    files: str
    """A fingerprint of the project as it is rendered, so a comment in a report file does not change it."""
    reading: str
    """One of all that decides how a file is read."""
    aiming: str
    """One of all else that decides which cells an own record speaks of."""
    name_hints: dict[str, str]
    """The report that a file is likely to hold, by a word in its name."""
    notices: list[Notice]


class Project:
    def __init__(self, workspace: Workspace) -> None:
        self.workspace = workspace
        self.folder = workspace.build / "project"
        self.stamp_path = workspace.build / "project.json"
        """Written when a change is first seen."""
        self.user_files = read_user_files(workspace.models, user_models.SUFFIXES)

    @cached_property
    def _files(self) -> dict[str, str]:
        from settle_catalog.dbt import render

        return user_models.added_to(_hand_written() | render(self.workspace.catalog), self.user_files.texts)

    @cached_property
    def stamp(self) -> Stamp:
        reports, path, engine = self.workspace.report_files, self.stamp_path, self.workspace.settings.engine

        def sources() -> str:
            return fingerprint(_release(), engine, reports.files, reports.last_good, reports.rules_off, self.user_files)

        match read_derived(path, dict):
            case {"sources": found, "stamp": dict(saved), "check": check} if (found, check) == (
                sources(),
                fingerprint(saved),
            ):
                return Stamp(**saved | {"notices": [Notice(**notice) for notice in saved["notices"]]})
        known = reports.loaded.catalog.reports.values()
        stamp = Stamp(
            fingerprint(self._files, engine),
            fingerprint([list(report.reading()) for report in known]),
            fingerprint([list(report.aiming()) for report in known]),
            {word.lower(): report.code for report in known for word in (report.code, report.download_name) if word},
            [*reports.loaded.notices, *self.user_files.notices],
        )
        note = {"sources": sources(), "stamp": asdict(stamp), "check": fingerprint(asdict(stamp))}
        write_atomically(path, json.dumps(note).encode())
        return stamp

    def write(self, leaving_out: Collection[str] = ()) -> None:
        """Only what differs is written, so that dbt parses only that. `leaving_out` names files of `models/`."""
        note = self.workspace.build / "written.json"

        def as_it_is() -> list[str]:
            return [self.stamp.files, fingerprint_of_files(self.folder, (*_SUFFIXES, ".yaml")), *sorted(leaving_out)]

        # Rendering takes longer than reading what was rendered.
        if read_derived(note, list) != as_it_is():
            unwanted = set(map(user_models.path_in_project, leaving_out))
            changed = _mirror(self.folder, {name: text for name, text in self._files.items() if name not in unwanted})
            if any(name.startswith("macros/") for name in changed):
                # The list of reports decides what several models depend on.
                (self.workspace.build / "target" / "partial_parse.msgpack").unlink(missing_ok=True)
            write_atomically(note, json.dumps(as_it_is()).encode())
        examples = {f"built-in/{name}": text for name, text in built_in_files().items()}
        _mirror(self.workspace.private / "catalog", examples | {SCHEMA: schema_text()})

    def dbt_environment(self) -> dict[str, str]:
        workspace = self.workspace
        # The user's own dbt settings belong to their other projects, and could change what is built here.
        inherited = {name: value for name, value in os.environ.items() if not name.startswith("DBT_")}
        return {
            **inherited,
            **engine_for(workspace).dbt_environment(),
            "SETTLE_HOME": str(workspace.home),
            "DBT_PROJECT_DIR": str(self.folder),
            "DBT_PROFILES_DIR": str(self.folder),
            "DBT_TARGET": workspace.settings.engine,
            "DBT_TARGET_PATH": str(workspace.build / "target"),
            "DBT_LOG_PATH": str(workspace.logs),
            "DBT_SEND_ANONYMOUS_USAGE_STATS": "false",
            "DO_NOT_TRACK": "1",
        }


def _mirror(folder: Path, texts: dict[str, str]) -> list[str]:
    """Make the folder hold just these files. Gives the names of those that had to change."""
    held = {str(path.relative_to(folder)): path for path in folder.rglob("*") if path.is_file()}
    changed = [name for name, text in texts.items() if name not in held or held[name].read_bytes() != text.encode()]
    for name in (gone := held.keys() - texts.keys()):
        held[name].unlink()
    for name in changed:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(texts[name].encode())
    return [*changed, *gone]
