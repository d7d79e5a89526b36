"""The short cuts that a large workspace takes give the answers of the long way."""

import json

import pytest

from corpora import JUNE
from settle.api import findings
from settle.api import month as review_month
from settle.documents.review import page, write_review
from settle_store.engines import duckdb_overlay, engine_for
from settle_store.errors import SettleError
from settle_store.workspace import Workspace, decisions, log_changes


def decision(number, **changes):
    entry = {"finding_id": f"F{number}", "issue_id": f"i{number}", "difference": None if number % 2 else "-1.50"}
    entry |= {"status": "accepted", "note": 'O\'Brien \\ "Côte"', "decided_by": "desk"}
    return entry | {"decided_at": "2026-01-05T14:00:00"} | changes


def decisions_shown(workspace):
    with engine_for(workspace).reader() as reader:
        return reader.query("select * from raw_decisions order by decision_number").records()


@pytest.fixture(scope="module")
def decided(new_home):
    """Three decisions are landed."""
    home = new_home()
    Workspace.open(home.path).decisions.append(map(decision, range(3)))
    home("run")
    return home


@pytest.fixture
def workspace(decided, tmp_path):
    return Workspace.open(decided.copy_to(tmp_path).path)


def test_landed_decisions_are_not_read_again_unless_they_change(workspace, monkeypatch):
    starts, landed = [], workspace.decisions.check().byte_count

    def reading(workspace, start, *rest):
        starts.append(start)
        return decisions.read_decisions(workspace, start, *rest)

    monkeypatch.setattr(log_changes, "read_decisions", reading)
    for numbers in ([0, 1, 2], [0, 1, 2, 3], [0, 7, 2, 3], [0]):
        workspace.decisions.path.write_text("".join(json.dumps(decision(number)) + "\n" for number in numbers))
        workspace.decisions.trust()
        shown = [(row["decision_number"], row["issue_id"]) for row in decisions_shown(workspace)]
        assert shown == [(place, f"i{number}") for place, number in enumerate(numbers, 1)]
    assert starts == [landed, 0, 0]


def test_many_new_decisions_are_read_in_bulk_to_the_same_rows(workspace, monkeypatch):
    workspace.decisions.append(map(decision, range(3, 3001)))
    with monkeypatch.context() as patch:
        patch.delattr(log_changes, "read_decisions")
        in_bulk = decisions_shown(workspace)
    monkeypatch.setattr(duckdb_overlay, "_MANY_BYTES", 10**9)
    monkeypatch.setattr(decisions, "_BLOCK", 50_000)
    assert in_bulk == decisions_shown(workspace)
    assert [(row["decision_number"], row["issue_id"]) for row in in_bulk] == [(n + 1, f"i{n}") for n in range(3001)]


@pytest.mark.parametrize(
    "bad",
    [{"finding_id": "F1"}, decision(1, status="closed"), decision(1, difference="x"), decision(1, decided_at="")],
)
def test_a_bad_line_among_many_new_decisions_is_named(workspace, monkeypatch, bad):
    monkeypatch.setattr(decisions, "_BLOCK", 50_000)
    workspace.decisions.append([*map(decision, range(3, 2000)), bad, decision(0)])
    with pytest.raises(SettleError, match="line 2001 is no decision"):
        decisions_shown(workspace)


def test_many_findings_are_looked_up_in_one_query(half_way, monkeypatch):
    ids = [name for (name,) in half_way.rows("select finding_id from fct_findings order by 1 desc")]
    monkeypatch.delattr(findings, "matching")
    with engine_for(Workspace.open(half_way.path)).reader() as reader:
        assert [found.finding_id for found in findings.by_ids(reader, map(str.lower, ids))] == ids


def test_the_review_page_says_what_it_leaves_out_and_counts_it_all(half_way, tmp_path, monkeypatch):
    home = half_way.copy_to(tmp_path / "home")
    sql = "select finding_id from fct_findings where operating_date between '2025-06-01' and '2025-06-30'"
    largest, second, *rest = home.rows(f"{sql} order by coalesce(abs(dollar_impact), -1) desc")
    home("mark", largest[0], "accepted")
    monkeypatch.setattr(review_month, "MOST_FINDINGS", 5)
    monkeypatch.setattr(page, "_MOST_ROWS", 1)
    write_review(Workspace.open(home.path), JUNE, tmp_path / "review.html", None)
    text = " ".join((tmp_path / "review.html").read_text().split())
    assert f"This page has 5 of {len(rest) + 2} findings" in text and f"with {len(rest) + 1} open findings" in text
    assert f"It leaves out {len(rest) - 3}, of which {len(rest) - 4} are open" in text
    assert second[0] in text and largest[0] not in text
    assert "This page leaves out 1 of 2 lines" in text
