"""Each package imports only what docs/architecture.md allows it, and no module imports itself by way of others."""

import ast
from graphlib import TopologicalSorter

from driving import ROOT

ROOMS = {
    "settle_catalog": "catalog",
    "settle_store": "store",
    "settle_ingest": "ingest",
    "settle_orchestration": "orchestration",
    "settle": "app",
}
MODULES = {
    ".".join(path.relative_to(ROOT / folder).with_suffix("").parts).removesuffix(".__init__"): path
    for folder in ROOMS.values()
    for path in (ROOT / folder).rglob("*.py")
}


def imports_of(path):
    """Those within functions too."""
    found = set()
    for node in ast.walk(ast.parse(path.read_text())):
        if isinstance(node, ast.Import):
            found |= {alias.name for alias in node.names}
        elif isinstance(node, ast.ImportFrom):
            found |= {
                name if (name := f"{node.module}.{alias.name}") in MODULES else node.module for alias in node.names
            }
    return found & MODULES.keys()


IMPORTS = {module: imports_of(path) for module, path in MODULES.items()}


def test_a_room_imports_only_those_before_it():
    def place(module):
        return list(ROOMS).index(module.partition(".")[0])

    assert [(module, other) for module in IMPORTS for other in IMPORTS[module] if place(other) > place(module)] == []


def test_there_is_no_import_circle():
    assert len(list(TopologicalSorter(IMPORTS).static_order())) == len(MODULES) > 100
