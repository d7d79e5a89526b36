"""One module for each report. A module that defines `REPORT` is found by being here."""

import pkgutil
from importlib import import_module

from settle_ingest.declarations import Report, Section

_declared: list[Report] = [
    import_module(f"{__name__}.{module.name}").REPORT for module in pkgutil.iter_modules(__path__)
]

REPORTS: dict[str, Report] = {report.code: report for report in _declared}
SECTIONS: dict[str, Section] = {section.name: section for report in _declared for section in report.sections}
