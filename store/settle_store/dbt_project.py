"""The workspace's own dbt project: the shipped core, the reports in use as rendered, and the user's models."""

import json
import os
import re
from collections.abc import Collection, Iterable
from dataclasses import asdict, dataclass
from functools import cache, cached_property
from pathlib import Path

from settle_catalog.shipped import SCHEMA, built_in_files, core_dbt_files, schema_text
from settle_store.engines import engine_for
from settle_store.fingerprints import fingerprint, fingerprint_of_code, fingerprint_of_files
from settle_store.raw_tables import all_tables
from settle_store.users_models import with_users_files
from settle_store.workspace import Workspace
from settle_store.workspace.durable import read_derived, write_atomically
from settle_store.workspace.state import State
from settle_store.workspace.user_files import Notice, read_user_files

_SUFFIXES = (".sql", ".yml", ".yaml", ".md")


@cache
def release() -> str:
    """A fingerprint of the code that writes the project."""
    return fingerprint(core_dbt_files(), fingerprint_of_code("settle_catalog"), fingerprint_of_code("settle_store"))


@dataclass(frozen=True)
class Stamp:
    """What a run needs to know of the report files, kept so that a run with nothing to do parses none."""

    meaning: str
    """A fingerprint of the reports. A comment in a report file does not change it."""
    models: str
    """A fingerprint of the user's models, the engine and the release."""
    reading: str
    """A fingerprint of all in the report files that decides how a file is read."""
    name_hints: dict[str, str]
    """The report that a file is likely to hold, by a word in its name."""
    named_by_models: list[str]
    """The reports whose tables the user's models name."""
    notices: list[Notice]


class Project:
    def __init__(self, workspace: Workspace) -> None:
        self.workspace = workspace
        self.folder = workspace.build / "project"
        self.graph_path = workspace.build / "graph.json"
        self.user_files = read_user_files(workspace.models, _SUFFIXES)

    @cached_property
    def stamp(self) -> Stamp:
        reports, path = self.workspace.report_files, self.workspace.build / "project.json"

        def sources() -> str:
            engine = self.workspace.settings.engine
            return fingerprint(release(), engine, reports.files, reports.last_good, reports.rules_off, self.user_files)

        saved = read_derived(path, dict)
        if saved.get("check") == fingerprint(sources(), stamp := saved.get("stamp", {})):
            return Stamp(**stamp | {"notices": [Notice(**notice) for notice in stamp["notices"]]})
        new = self._new_stamp()
        write_atomically(
            path, json.dumps({"stamp": asdict(new), "check": fingerprint(sources(), asdict(new))}).encode()
        )
        return new

    def _new_stamp(self) -> Stamp:
        loaded, models = self.workspace.report_files.loaded, self.user_files
        reports = loaded.catalog.reports.values()
        meaning = [(report, report.sections) for report in reports], sorted(loaded.catalog.rules_off)
        named = set(re.findall(r"\b(?:raw|stg|fct)_(\w+)", " ".join(models.texts.values()).lower()))
        return Stamp(
            fingerprint(meaning),
            fingerprint(models.texts, self.workspace.settings.engine, release()),
            fingerprint([list(report.reading()) for report in reports]),
            {word.lower(): report.code for report in reports for word in (report.code, report.download_name) if word},
            [report.code for report in reports if named & {section.name for section in report.sections}],
            [*loaded.notices, *models.notices],
        )

    def reports_named_in(self, file_names: Iterable[str]) -> set[str]:
        names = "\n".join(file_names).lower()
        return {code for word, code in self.stamp.name_hints.items() if word in names}

    @property
    def reports(self) -> list[str]:
        """The reports in use. Landing may add one in the middle of a run."""
        in_use = {*State.read(self.workspace).reports, *self.stamp.named_by_models}
        return sorted(in_use & set(self.stamp.name_hints.values()))

    def use(self, reports: Iterable[str]) -> None:
        """A report stays in use from then on. The caller holds the lock."""
        State.update(self.workspace, reports=sorted({*self.reports, *reports}))

    @property
    def reports_fingerprint(self) -> str:
        return fingerprint(self.stamp.meaning, self.reports)

    @property
    def fingerprint(self) -> str:
        return fingerprint(self.reports_fingerprint, self.stamp.models)

    def columns_have_changed(self) -> bool:
        """Whether a report file has been edited since the raw tables were landed, in a way that changes them."""
        return State.read(self.workspace).landed_columns not in (None, self.stamp.reading)

    def empty_facts(self) -> dict[str, dict[str, str]]:
        """The column types of each fact whose report is not in use. Landing makes these, so that any query works."""
        from settle_catalog.dbt.facts import fact_types

        in_use = self.reports
        unused = (report for code, report in self.workspace.catalog.reports.items() if code not in in_use)
        return {f"fct_{section.name}": fact_types(report, section) for report in unused for section in report.sections}

    def landed_tables(self) -> list[str]:
        """The tables that dbt does not make."""
        catalog, in_use = self.workspace.catalog, self.reports
        unused = (report for code, report in catalog.reports.items() if code not in in_use)
        return [*all_tables(catalog), *(f"fct_{section.name}" for report in unused for section in report.sections)]

    def write(self, leaving_out: Collection[str] = ()) -> None:
        """Only what differs is written, so that dbt parses only that. `leaving_out` names files of `models/`."""
        note = self.workspace.build / "written.json"

        def as_it_is() -> list[str]:
            return [self.fingerprint, fingerprint_of_files(self.folder, _SUFFIXES), *sorted(leaving_out)]

        # Rendering takes longer than reading what was rendered.
        if read_derived(note, list) != as_it_is():
            from settle_catalog.dbt import render

            models = {name: text for name, text in self.user_files.texts.items() if name not in leaving_out}
            texts = with_users_files(core_dbt_files() | render(self.workspace.catalog, self.reports), models)
            macros = {self.folder / name: text.encode() for name, text in texts.items() if name.startswith("macros/")}
            if not all(path.exists() and path.read_bytes() == text for path, text in macros.items()):
                # The list of reports is a macro, and dbt's partial parsing misses the models that call it indirectly.
                (self.workspace.build / "target" / "partial_parse.msgpack").unlink(missing_ok=True)
            _mirror(self.folder, texts)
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


def _mirror(folder: Path, texts: dict[str, str]) -> None:
    """Make the folder hold just these files."""
    held = {str(path.relative_to(folder)): path for path in folder.rglob("*") if path.is_file()}
    for name in held.keys() - texts.keys():
        held[name].unlink()
    for name, text in texts.items():
        if name not in held or held[name].read_bytes() != text.encode():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(text.encode())
