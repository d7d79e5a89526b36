"""A workspace that a release stored gives the answers that the release gave."""

import json
import shutil
import sys

import pytest

from releases import RELEASES, assert_has_names, corrected, names, pinned, printed_answers


@pytest.fixture(scope="module", params=RELEASES)
def home(request, new_home):
    home = new_home()
    home.commit, home.pin = request.param, pinned(request.param)
    shutil.rmtree(home.path / "archive")
    shutil.copytree(home.pin / "workspace", home.path, dirs_exist_ok=True)
    # Its rejected file is news to a workspace that has never run.
    home.printed = home("run", expect=3)
    return home


def test_it_opens_with_no_warning(home):
    assert "Warning" not in home.printed.stderr


def test_dollars_findings_and_decisions_are_the_same(home):
    answers = corrected({path.name: path.read_text() for path in (home.pin / "answers").iterdir()})
    expected = {name: text.splitlines() for name, text in answers.items()}
    assert {
        name: text.splitlines() for name, text in printed_answers(sys.executable, home, home.commit).items()
    } == expected


def test_every_table_column_job_and_promised_asset_key_is_still_there(home):
    assert_has_names(names(sys.executable, home), json.loads((home.pin / "names.json").read_text()), home)
