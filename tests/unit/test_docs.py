"""The docs say what the product does, and generated files say what the report files do."""

import re
import shlex
from dataclasses import fields

import pytest

from driving import ROOT, settle
from settle.main import cli
from settle_store.workspace.settings import Settings
from tools.generate import generated, leftovers

PAGES = {path: path.read_text() for path in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]}
QUERIES = [query for text in PAGES.values() for query in re.findall(r"```sql\n(.*?)```", text, re.DOTALL)]


@pytest.mark.parametrize("query", QUERIES, ids=lambda query: query.splitlines()[0])
def test_every_query_gives_rows_on_the_demo(demo, query):
    assert demo.rows(query)


def test_the_walk_through_a_close_prints_what_it_shows(demo, tmp_path):
    home = demo.copy_to(tmp_path / "workspace")
    sessions = "".join(re.findall(r"```console\n(.*?)```", PAGES[ROOT / "docs" / "month-close.md"], re.DOTALL))
    steps = re.findall(r'^\$ settle ((?:[^"\n]|"[^"]*")*)\n((?:[^$].*\n|\n)*)', sessions, re.MULTILINE)
    assert len(steps) >= 8
    for command, shown in steps:
        printed = settle(*shlex.split(command), "--home", home.path, cwd=tmp_path).stdout.split()
        for line in shown.splitlines():
            assert " ".join(line.replace("…", "").split()) in " ".join(printed), command


def test_every_link_leads_somewhere():
    links = [(path, link) for path, text in PAGES.items() for link in re.findall(r"\]\((?!http)([^)#]+)", text)]
    assert links and [link for path, link in links if not (path.parent / link).exists()] == []


def test_every_command_setting_and_public_table_is_documented(demo):
    docs = "".join(PAGES.values())
    tables = [name for (name,) in demo.rows("show tables") if name.startswith(("mart_", "dim_"))]
    names = [*(f"`settle {name}" for name in cli.commands), *(f"`{name}`" for name in tables)]
    assert [name for name in [*names, *(f"`{field.name}`" for field in fields(Settings))] if name not in docs] == []


def test_make_generate_has_nothing_to_change():
    assert [path for path, text in generated(ROOT).items() if not path.exists() or path.read_text() != text] == []
    assert leftovers(ROOT) == set()
