"""The short cuts that a large workspace takes give the answers of the long way."""

import hashlib
import json
from datetime import date, datetime, timedelta

import polars as pl
import pytest
from settle_ingest.own_records.edits import edited_spans

from corpora import CUSTOMER, JUNE, issued
from driving import Home
from reading import land, read, values
from settle.api import findings
from settle.api import month as review_month
from settle.documents.review import page, write_review
from settle.simulator.daasdt import daasdt
from settle.simulator.pjm import arr_target_credits
from settle_ingest import ledger
from settle_ingest.tables import sameness, validation, vectorized
from settle_store.engines import duckdb_overlay, engine_for
from settle_store.errors import SettleError
from settle_store.workspace import Workspace, decisions, journals


def decision(number, **changes):
    entry = {"finding_id": f"F{number}", "issue_id": f"i{number}", "difference": None if number % 2 else "-1.50"}
    entry |= {"status": "accepted", "note": 'O\'Brien \\ "Côte"', "decided_by": "desk"}
    return entry | {"decided_at": "2026-01-05T14:00:00"} | changes


def decisions_shown(workspace):
    with engine_for(workspace).reader() as reader:
        return reader.query("select * from raw_decisions order by decision_number").records()


@pytest.fixture(scope="module")
def decided(half_way, tmp_path_factory):
    """Three decisions are landed."""
    home = half_way.copy_to(tmp_path_factory.mktemp("decided"))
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

    monkeypatch.setattr(journals, "read_decisions", reading)
    for numbers in ([0, 1, 2], [0, 1, 2, 3], [0, 7, 2, 3], [0]):
        workspace.decisions.path.write_text("".join(json.dumps(decision(number)) + "\n" for number in numbers))
        workspace.decisions.trust()
        shown = [(row["decision_number"], row["issue_id"]) for row in decisions_shown(workspace)]
        assert shown == [(place, f"i{number}") for place, number in enumerate(numbers, 1)]
    assert starts == [landed, 0, 0]


def test_many_new_decisions_are_read_in_bulk_to_the_same_rows(workspace, monkeypatch):
    workspace.decisions.append(map(decision, range(3, 3001)))
    with monkeypatch.context() as patch:
        patch.delattr(journals, "read_decisions")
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


def test_the_days_of_an_edit_are_those_of_the_records_that_came_went_or_changed():
    def records(*rows):
        rows = [(report, date(2025, 6, first), date(2025, 6, last), value) for report, first, last, value in rows]
        return pl.DataFrame(rows, schema=["report", "from_date", "to_date", "value"], orient="row")

    before = records(("A", 1, 1, 5), ("A", 2, 4, 5), ("A", 9, 9, None), ("A", 20, 20, 5), ("B", 3, 3, 5))
    after = records(("A", 9, 9, None), ("A", 1, 1, 5), ("A", 2, 4, 6), ("A", 3, 3, 1), ("A", 5, 5, 1), ("B", 4, 4, 5))
    assert edited_spans(before, before.reverse()) == []
    assert edited_spans(before, after) == [
        ["A", "2025-06-02", "2025-06-05"],
        ["A", "2025-06-20", "2025-06-20"],
        ["B", "2025-06-03", "2025-06-04"],
    ]


def test_a_file_parsed_and_validated_in_parts_has_the_same_rows_and_the_same_fault(monkeypatch):
    file = daasdt(CUSTOMER, JUNE, issued(JUNE))
    good = file.to_bytes()
    rows = file.tables["credits"].rows
    rows += [dict(rows[40]), dict(rows[3])]
    whole = values(good), str(read(file.to_bytes())[0].fault)
    assert f"repeats the key of line {file.line_of(rows[3])}" in whole[1]
    monkeypatch.setattr(vectorized, "_RUN_BYTES", 2000)
    monkeypatch.setattr(validation, "_PART_ROWS", 20)
    assert (values(good), str(read(file.to_bytes())[0].fault)) == whole


def test_downloads_with_other_labels_are_new_versions_without_a_comparison(tmp_path, monkeypatch):
    home = Home(tmp_path)
    for number, label in enumerate("ABCA"):
        home.deliver(arr_target_credits(JUNE, JUNE + timedelta(9), datetime(2025, 7, 1 + number), label=label))
    monkeypatch.delattr(ledger, "first_difference")
    assert [file["status"] for file in land(home)[0].values()] == ["loaded", "loaded", "loaded", "duplicate"]


@pytest.mark.parametrize("name", ["one line", "two\nlines", ""])
def test_a_days_digest_is_that_of_its_rows_written_alone(name):
    frame = pl.DataFrame({"name": ["a", name, None, "d"], "number": [1, None, 3, 4]})
    alone = (frame[start:end].write_csv(include_header=False) for start, end in ((0, 1), (1, 3), (3, 4)))
    expected = [hashlib.sha256(text.encode()).hexdigest()[:16] for text in alone]
    assert list(sameness._digests_of_runs(frame, [1, 2, 1])) == expected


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
