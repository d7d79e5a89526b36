"""The short cuts that are taken with large files give the answers of the long way."""

import hashlib
from datetime import datetime, timedelta

import polars as pl
import pytest

from corpora import CUSTOMER, JUNE, issued
from driving import Home
from reading import land, read, values
from settle.simulator.daasdt import daasdt
from settle.simulator.pjm import arr_target_credits
from settle_ingest import ledger
from settle_ingest.tables import duplicates, validation, vectorized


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
    assert list(duplicates._digests_of_runs(frame, [1, 2, 1])) == expected
