"""Files through the readers and the ledger, with no dbt: quick enough for hundreds of cases."""

import tempfile
from pathlib import Path

from settle_catalog.loading import built_in_catalog
from settle_ingest.drop import DropFolder
from settle_ingest.formats import read_documents
from settle_ingest.loader import Loader
from settle_ingest.tables import read_tables
from settle_store import raw_tables
from settle_store.engines import engine_for
from settle_store.workspace import Workspace
from settle_store.workspace.archive import Archive


def read(content, name="report.csv", catalog=None):
    """The file's one document, and its rows by section."""
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, name)).write_bytes(content)
        (document,) = read_documents(path, name, catalog or built_in_catalog())
    frames = read_tables({0: document}).frames
    return document, {section: frame for section, frame in frames.items() if len(frame)}


def values(content, name="report.csv"):
    """All that a file says, apart from where it says it."""
    document, frames = read(content, name)
    assert (document.fault, document.misfit, document.unchecked) == (None, None, {})
    rows = {section: frame.sort("source_line").drop("source_line").rows() for section, frame in frames.items()}
    return document.code, document.customer_id, document.first_date, document.issued_at, rows


def land(home):
    """Take in and land the drop folder. Gives the ledger by file name, and the files left waiting."""
    workspace = Workspace.open(home.path)
    archive = Archive(workspace.archive)
    drop = DropFolder(workspace, archive)
    drop.take_in()
    with engine_for(workspace).landing(raw_tables.all_tables(workspace.catalog)) as landing:
        Loader(workspace, archive, landing).load()
        return {file["file_name"]: file for file in landing.read(raw_tables.FILES)}, drop.waiting
