"""Text as editors and spreadsheets save it: every encoding, and what YAML would take for something else."""

import pytest

from corpora import examples
from reading import read
from settle_catalog.files.mistakes import Mistake
from settle_catalog.loading import built_in_catalog, with_report
from settle_ingest.reading.sheets import HEAD_BYTES, TextSheet
from settle_store.workspace.settings import read_settings
from settle_store.workspace.user_files import read_user_files

ENCODINGS = ["utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-le", "utf-16-be"]
REPORT = """\
code: SD_FEES
title: Fees
cadence: none
sections:
  fees:
    key: [Trading Interval]
    columns:
      Trading Interval: hour
      Fee:
        kind: dollars
        line_item: {}
"""


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("word", ["é", "Ñu", "€5", "O’Neil", "±×÷", "a\xa0b", "plain"])
def test_a_short_file_keeps_its_characters_in_every_encoding(tmp_path, encoding, word):
    # An even length is valid UTF-16 too.
    for padding in ("", " "):
        for text in (f"{word},b\n1,2{padding}\n", f"-- {word}\nselect 1{padding}\n"):
            assert TextSheet.of(text.encode(encoding)).text == text
            (tmp_path / "a.sql").write_bytes(text.encode(encoding))
            assert read_user_files(tmp_path, (".sql",)).texts == {"a.sql": text}
        (tmp_path / "settle.toml").write_bytes(f'drop = "{word}"{padding}\r\n'.encode(encoding))
        assert read_settings(tmp_path / "settle.toml").drop == word


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_a_long_file_is_read_rightly_wherever_its_accents_fall(encoding):
    """After its start, and across the end of its start."""
    header = "report,column,Asset ID,Date,HE1,HE2,HE3,HE4,HE5,HE6,HE7,HE8,Opérateur\n"
    for text in ("1,2\n" * HEAD_BYTES + "Côte", *(header + " " * shift + "1€€,2\n" * HEAD_BYTES for shift in range(4))):
        sheet = TextSheet.of(text.encode(encoding))
        assert sheet.text == text and sheet.head[:80] == text[:80]


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_a_reports_heading_and_rows_keep_their_accents(encoding):
    file = examples()["SD_DAASDT"]
    text = file.to_bytes().decode().replace("Granite", "Côte’s")
    name = read(file.to_bytes())[0].customer_name
    document, frames = read(text.replace(name, "Énergie").encode(encoding))
    assert document.customer_name == "Énergie" and "Côte’s Falls 1" in frames["daasdt_asset_credits"]["asset_name"]


def test_a_model_that_is_no_text_is_named(tmp_path):
    (tmp_path / "a.sql").write_bytes(b"\x81\0\0\0\x01\x02\x03")
    assert "Save it as UTF-8" in read_user_files(tmp_path, (".sql",)).notices[0].reason


def line_items(text):
    return [item.name.value for item in with_report(built_in_catalog(), text)[1].sections[0].line_items]


@pytest.mark.parametrize(
    ("typed", "names"),
    [
        *((word, []) for word in ("off", "False", "N", "null", "~")),
        *((word, ["Fee"]) for word in ("on", "True", "true #counted")),
        ("'Tariff #4 Fee'", ["Tariff #4 Fee"]),
        ("Tariff Fee  # as on the bill", ["Tariff Fee"]),
    ],
)
def test_a_line_item_is_a_switch_or_its_whole_name(typed, names):
    assert line_items(REPORT.format(typed)) == names


@pytest.mark.parametrize("typed", ["Tariff #4 Fee", "Tariff # 4", "\n          name: Tariff #B", "{name: Tariff #4}"])
def test_a_name_that_a_comment_would_cut_is_a_mistake(typed):
    with pytest.raises(Mistake, match=r"line 1[12]: .* the start of a comment"):
        line_items(REPORT.format(typed))


@pytest.mark.parametrize(
    ("old", "new", "line"),
    [("  ", "\xa0\xa0", 5), ("        kind", "\xa0 " * 4 + "kind", 10), ("title: ", "title:\xa0", 2)],
)
def test_no_break_spaces_in_a_report_file_are_named(old, new, line):
    with pytest.raises(Mistake, match=f"line {line}: The line has a no-break space"):
        line_items(REPORT.format("true").replace(old, new))
