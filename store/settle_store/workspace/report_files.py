"""The workspace's catalog: the built-in reports, and the user's in `reports/`."""

import hashlib
import json
import re
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from settle_catalog.shipped import built_in_codes
from settle_catalog.spelling import suggestion
from settle_store.workspace.durable import read_derived, write_atomically
from settle_store.workspace.user_files import Notice, read_user_files

if TYPE_CHECKING:
    from settle_catalog.model import Catalog

_FOLDER = "reports"
_CODE = re.compile(r"""^["']?code["']? *: *["']?(\w+)""", re.MULTILINE)


@dataclass(frozen=True)
class Loaded:
    catalog: "Catalog"
    notices: list[Notice]
    own_codes: frozenset[str]
    """Of the reports that the user's files describe."""


class ReportFiles:
    """Read once, so that a whole run sees one catalog. Nothing is parsed until `loaded` is asked for."""

    def __init__(self, home: Path, rules_off: tuple[str, ...] = ()) -> None:
        self._kept = home / ".settle" / "last_good_reports.json"
        self.rules_off = rules_off
        self.files = read_user_files(home / _FOLDER, (".yml", ".yaml"))
        unread = [notice.file_name for notice in self.files.notices if notice.status == "rejected"]
        self._saved = read_derived(self._kept, dict)
        self.last_good = {
            name: text
            for name, text in self._saved.items()
            if isinstance(text, str)
            and (
                name in self.files.texts
                or any(f"{_FOLDER}/{name}/".startswith(f"{path.rstrip('/')}/") for path in unread)
            )
        }
        """The text with which each file that is still there last had no mistake."""

    def codes(self) -> list[str]:
        """Those that a setting may name. A mistake elsewhere in a report file does not make the setting wrong."""
        texts = (*self.files.texts.values(), *self.last_good.values())
        return list(dict.fromkeys([*built_in_codes(), *(code for text in texts for code in _CODE.findall(text))]))

    @cached_property
    def loaded(self) -> Loaded:
        # The schema and the parser take a third of a second, which only a run has need to pay.
        from settle_catalog.files.mistakes import Mistake
        from settle_catalog.loading import linked, unlinked_built_ins, with_report

        catalog, notices = unlinked_built_ins(), list(self.files.notices)
        good: dict[str, str] = {}
        file_of: dict[str, str] = {}

        def add(name: str, text: str) -> None:
            nonlocal catalog
            wider, report = with_report(catalog, text)
            if file_of.setdefault(report.code, name) != name:
                line = text.count("\n", 0, found.start()) + 1 if (found := _CODE.search(text)) else 1
                raise Mistake(f"{_FOLDER}/{file_of[report.code]} describes {report.code} already.", line=line)
            catalog, good[name] = wider, text
            if report.code in unlinked_built_ins().reports:
                notices.append(Notice(f"{_FOLDER}/{name}", "replacing", f"it replaces the built-in {report.code}."))

        # Where two files clash, the one that is new or changed is the one at fault.
        names = sorted({*self.files.texts, *self.last_good})
        names.sort(
            key=lambda name: (self.files.texts.get(name) != self.last_good.get(name), name not in self.last_good)
        )
        for name in names:
            text, mistakes = self.files.texts.get(name), []
            for version in (text, self.last_good.get(name)):
                try:
                    if version is not None and name not in good:
                        add(name, version)
                except Mistake as mistake:
                    mistakes.append(mistake)
            if text is not None and good.get(name) != text:
                outcome = "Its last good version stays in force." if name in good else "The file is left out."
                digest = hashlib.sha256(text.encode()).hexdigest()
                notices.append(Notice(f"{_FOLDER}/{name}", "rejected", f"{mistakes[0]} {outcome}", digest))
        if good != self._saved:
            write_atomically(self._kept, json.dumps(good).encode())
        self.last_good = good
        catalog, faults = linked(catalog, good.values())
        for code, fault in faults:
            if name := file_of.get(code, ""):
                digest = hashlib.sha256(good[name].encode()).hexdigest()
                notices.append(Notice(f"{_FOLDER}/{name}", "rejected", f"{fault} The rest is in force.", digest))
            else:
                reason = f"a link of the built-in {code} does not fit your report files, and is left out: {fault}"
                notices.append(Notice(f"{_FOLDER}/", "replacing", reason))
        for rule in (rule for rule in self.rules_off if rule not in catalog.rule_names):
            reason = f'rules_off names "{rule}", which is no rule. {suggestion(rule, catalog.rule_names)}'
            notices.append(Notice("settle.toml", "rejected", reason))
        return Loaded(replace(catalog, rules_off=frozenset(self.rules_off)), notices, frozenset(file_of))
