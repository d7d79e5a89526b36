"""Seeded property tests of the readers."""

from datetime import date
from decimal import Decimal
from unittest.mock import patch

from hypothesis import given, settings
from hypothesis import strategies as st

from corpora import JUNE, issued
from reading import read, values
from saving import FORMS
from settle.simulator.customer import Customer
from settle.simulator.daasdt import daasdt
from settle.simulator.pjm import arr_target_credits
from settle_ingest.formats import mis
from settle_ingest.reading.sheets import TextSheet
from settle_store.errors import Rejected, Skipped

names = st.text("abcXYZ019 ,;'\"&<>()%é€-", min_size=1, max_size=20).map(str.strip).filter(bool)


def figures(places):
    return st.integers(-(10**11), 10**11).map(lambda whole: Decimal(whole).scaleb(-places))


def small_mis():
    file = daasdt(Customer(assets=()), JUNE, issued(JUNE))
    file.tables = {name: file.tables[name] for name in ("imports", "exports")}
    for table in file.tables.values():
        del table.rows[4:]
    return file


def small_pjm(**options):
    return arr_target_credits(JUNE, date(2025, 6, 2), issued(JUNE), **options)


@settings(max_examples=200)
@given(st.sampled_from(sorted(FORMS)), st.lists(st.tuples(names, figures(3), figures(2)), min_size=1, max_size=4))
def test_what_is_written_and_saved_reads_back_equal(form, cells):
    file = small_mis()
    file.tables["imports"].rows[0]["DA Cleared Import"] = Decimal("1234.50")
    rows = file.tables["exports"].rows = file.tables["exports"].rows[: len(cells)]
    for row, (name, mwh, dollars) in zip(rows, cells, strict=True):
        row.update({"Location Name": name, "DA Cleared Export": mwh, "Export FER Charge": dollars})
    document, frames = read(FORMS[form](file))
    assert document.fault is None
    assert frames["daasdt_exports"].select("location_name", "da_cleared_export", "export_fer_charge").rows() == cells


ORIGINALS = [
    (small_mis().to_bytes(), 8),
    *((FORMS[form](small_mis()), 8) for form in ("saved from Excel", "semicolons", "UTF-16", "gzip", "zip", "xlsx")),
    (small_pjm().to_bytes(), None),
    (small_pjm(is_xml=True).to_bytes(), None),
]
damage = st.tuples(
    st.floats(0, 1),
    st.one_of(st.integers(0, 3), st.integers(0, 400)),
    st.one_of(
        st.binary(max_size=4),
        st.sampled_from([b'"', b",", b"\r\n", b"\0", b"9" * 30, b"e999", b"<", b"\xff"]),
    ),
)


def damaged(content, wounds):
    for place, length, insert in wounds:
        start = int(place * len(content))
        content = content[:start] + insert + content[start + length :]
    return content


@settings(max_examples=800)
@given(st.sampled_from(ORIGINALS), st.lists(damage, min_size=1, max_size=3))
def test_damage_gives_a_named_refusal_or_every_row(original, wounds):
    content, counted_rows = original
    document, frames = read(damaged(content, wounds))
    if document.fault:
        assert isinstance(document.fault, Rejected | Skipped) and len(str(document.fault)) > 10
        assert not frames
    elif counted_rows:
        assert sum(map(len, frames.values())) == counted_rows


@settings(max_examples=300)
@given(st.lists(damage, min_size=1, max_size=2))
def test_the_fast_path_never_reads_what_the_careful_one_would_not(wounds):
    content = damaged(small_mis().to_bytes(), wounds)
    if content.startswith(b'"C",') and read(content)[0].fault is None:
        # A blank first line keeps a file off the fast path.
        assert values(b"\r\n" + content) == values(content)


@settings(max_examples=300)
@given(st.lists(damage, min_size=1, max_size=2))
def test_the_early_look_at_a_long_file_turns_away_none_that_would_load(wounds):
    content = damaged(small_mis().to_bytes(), wounds)
    whole = read(content)[0]
    with patch.object(TextSheet, "is_long", True), patch.object(mis, "_trailer_looks_right", lambda sheet: False):
        early = read(content)[0]
    assert (early.fault is None) == (whole.fault is None)
    assert whole.fault or early.blocks == whole.blocks


@given(st.sampled_from(ORIGINALS), st.floats(0, 0.98))
def test_a_file_that_is_cut_short_is_never_loaded_or_taken_for_whole(original, fraction):
    content = original[0]
    document, frames = read(content[: int(len(content.rstrip(b",;\r\n")) * fraction)])
    assert document.fault and not frames and not document.is_whole


def test_a_quote_left_open_on_a_sections_last_row_cannot_swallow_its_dollars():
    lines = small_mis().to_bytes().split(b"\r\n")
    last = max(number for number, line in enumerate(lines) if line.startswith(b'"D"'))
    lines[last] = lines[last].replace(b'Interface"', b'Interface""')
    assert f"line {last + 1}: " in str(read(b"\r\n".join(lines))[0].fault)
