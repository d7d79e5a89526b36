"""Drafting a report file, and looking at one section of a file."""

import json

import pytest
import yaml

import whole_folder as folder
from corpora import INFERRED, inferred_example
from driving import Home, settle
from own_reports import mis_file
from reading import read
from settle.documents.drafting.draft import drafts_of
from settle_catalog.loading import built_in_catalog, with_report
from settle_store.workspace import Workspace

TWIN = [["Asset ID", "Amount"], ["Number", "$"]]
AWKWARD = {
    "repeated labels": [[["Amount", "amount", "Amount"], ["$", "$", "MW"], ["1.00", "2.00", "3.125"]]],
    "twin sections": [[*TWIN, ["1", "2.50"]], [*TWIN, ["1", "3.50"], ["1", "4.50"]]],
    "empty sections": [TWIN, [*TWIN, ["1", "3.50"]], [["Other"], ["String"]]],
    "a column with no name": [[["A", "", "C"], ["$", "$", "$"], ["1", "2", "3"]]],
    "units that mislead": [
        [["Price", "ID", "Hour", "Day"], ["$", "Number", "Hour End", "Date"], ["1.234567", "x", "99", "soon"]]
    ],
    "labels that are code": [[["{{ 1 }}", "a]'; --", "select", "Report", "1"], ["$"] * 5, ["1", "2", "3", "4", "5"]]],
}


@pytest.fixture
def home(tmp_path):
    return Home(tmp_path)


def awkward(name):
    return mis_file("SS_NEW", "New: {{ report }} #1", "2025-06-02", "2025-06-05", *AWKWARD[name])[1]


def rows_through_its_draft(content, tmp_path):
    (path := tmp_path / "file.csv").write_bytes(content)
    (draft,) = drafts_of(path, Workspace.open(Home(tmp_path / "home").path))
    for section in yaml.safe_load(draft.text)["sections"].values():
        assert all(
            isinstance(kind, str) or not {"formula", "line_item"} & set(kind) for kind in section["columns"].values()
        )
    catalog, report = with_report(built_in_catalog(), draft.text)
    document, frames = read(content, catalog=catalog)
    assert not (document.fault or document.misfit or document.unchecked)
    return [len(frames.get(section.name, [])) for section in report.sections]


@pytest.mark.parametrize("name", AWKWARD)
def test_an_awkward_files_draft_loads_unedited(name, tmp_path):
    assert rows_through_its_draft(awkward(name), tmp_path) == [len(section) - 2 for section in AWKWARD[name]]


@pytest.mark.parametrize("code", INFERRED)
def test_a_simulated_reports_draft_loads_unedited(code, tmp_path):
    file = inferred_example(code)
    content = file.to_bytes().replace(code.encode(), b"SS_NEW")
    assert rows_through_its_draft(content, tmp_path) == [len(table.rows) for table in file.tables.values()]


def test_declare_overwrites_nothing(home):
    home.put("new.csv", awkward("twin sections"))
    assert "with 2 sections" in home("declare", home.drop / "new.csv").stdout
    (path,) = (home.path / "reports").iterdir()
    path.write_text(edited := path.read_text() + "# Mine.\n")
    assert "left as it is" in home("declare", home.drop / "new.csv", expect=1).stderr
    moved = path.rename(path.with_name("mine.yaml"))
    assert "left as it is" in home("declare", home.drop / "new.csv", expect=1).stderr
    assert list(path.parent.iterdir()) == [moved] and moved.read_text() == edited


@pytest.mark.parametrize(
    ("content", "status", "cause"),
    [(folder.FITS.to_bytes(), 1, "built in"), (awkward("twin sections")[:-15], 3, "trailer"), (b"Hello", 3, "report")],
    ids=["built in", "cut off", "no report"],
)
def test_declare_says_why_it_drafts_nothing(home, content, status, cause):
    home.put("file.csv", content)
    assert cause in home("declare", home.drop / "file.csv", expect=status).stderr
    assert not list(home.path.glob("reports/*"))


def test_read_prints_one_section(tmp_path):
    (path := tmp_path / "file.csv").write_bytes(awkward("twin sections"))
    printed = settle("read", path, "--section", "2", "--format", "csv").stdout
    assert "3.50" in printed and "4.50" in printed and "2.50" not in printed
    (section,) = json.loads(settle("read", path, "--section", "1", "--format", "json").stdout)["sections"]
    assert len(section["rows"]) == 1
    assert "2 sections" in settle("read", path, "--section", "3", expect=1).stderr
