"""The docs say what the product does, and generated files say what the report files do."""

import re

from driving import ROOT
from tools.generate import generated, leftovers

PAGES = {path: path.read_text() for path in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]}


def test_every_link_leads_somewhere():
    links = [(path, link) for path, text in PAGES.items() for link in re.findall(r"\]\((?!http)([^)#]+)", text)]
    assert links and [link for path, link in links if not (path.parent / link).exists()] == []


def test_make_generate_has_nothing_to_change():
    assert [path for path, text in generated(ROOT).items() if not path.exists() or path.read_text() != text] == []
    assert leftovers(ROOT) == set()
