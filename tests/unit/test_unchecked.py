"""What lands unchecked and what is still rejected, below dbt."""

import pytest

import whole_folder as folder
from corpora import examples
from driving import Home
from own_reports import EXAMPLE, mis_file
from reading import land, read
from settle_catalog.loading import built_in_catalog, with_report

NAME, WHOLE = folder.UNKNOWN[0]


def for_subaccount(number, content=WHOLE):
    return content.replace(b".CSV", b"_%09d.CSV" % number)


def test_an_unknown_reports_files_are_versions_copies_clashes_or_broken(tmp_path):
    home = Home(tmp_path)
    lines = WHOLE.splitlines(keepends=True)
    files = {
        "a first.csv": (WHOLE, "unchecked"),
        "b saved again.csv": (WHOLE.replace(b"10.25", b"10.250"), "duplicate"),
        "c clash.csv": (WHOLE.replace(b"10.25", b"10.26"), "rejected"),
        "d cut off.csv": (b"".join(lines[:-1]), "rejected"),
        "e row lost.csv": (b"".join([*lines[:-2], lines[-1]]), "rejected"),
        "f subaccount.csv": (for_subaccount(9001), "unchecked"),
        "g another.csv": (for_subaccount(9002, WHOLE.replace(b"10.25", b"3")), "unchecked"),
    }
    for name, (content, _) in files.items():
        home.put(name, content)
    landed, _ = land(home)
    assert {name: row["status"] for name, row in landed.items()} == {
        name: status for name, (_, status) in files.items()
    }
    assert "a first.csv" in landed["c clash.csv"]["reason"]
    assert "trailer" in landed["d cut off.csv"]["reason"] and "trailer" in landed["e row lost.csv"]["reason"]


@pytest.mark.parametrize("change", ["a column gone", "a key repeated"])
def test_a_documented_report_is_still_rejected(change):
    file = examples()["SD_DRCHGDETAIL"]
    table = next(iter(file.tables.values()))
    if change == "a column gone":
        table.units.popitem()
    else:
        table.rows.append(dict(table.rows[0]))
    document, _ = read(file.to_bytes())
    assert document.fault and not document.unchecked


HEADER = ["Trading Interval", "Pool Payment", "Customer Load", "Pool Load", "Customer Charge"]
UNITS = ["Hour End", "$", "MW", "MW", "$"]
ROWS = [["01", "1000.00", "-200", "-8000", "-25.00"], ["02", "1200.00", "-190", "-7600", "-30.00"]]
SECTION = [HEADER, UNITS, *ROWS]


def less(position):
    return [row[:position] + row[position + 1 :] for row in SECTION]


@pytest.mark.parametrize(
    ("sections", "rows", "unchecked"),
    [
        pytest.param([[[*row, "1"] for row in SECTION]], 2, [], id="a column added"),
        pytest.param([less(1)], 2, [], id="an input dropped"),
        pytest.param([SECTION, [["Note"], ["String"], ["x"]]], 2, [2], id="a section added"),
        pytest.param([SECTION, SECTION], 2, [2], id="a twin added"),
        pytest.param([less(0)], None, [1], id="the key dropped"),
        pytest.param([less(4)], None, [1], id="the line item dropped"),
        pytest.param([[*SECTION, ROWS[0]]], None, [1], id="a key repeated"),
        pytest.param([[*SECTION, ["03", "1", "1", "1", "n/a"]]], None, [1], id="text in a number"),
    ],
)
def test_a_users_report_that_is_out_of_date_rejects_nothing(sections, rows, unchecked):
    _, content = mis_file("SD_EXAMPLE", "Example Charges Report", "2025-06-01", "2025-06-04", *sections)
    document, frames = read(content, catalog=with_report(built_in_catalog(), EXAMPLE)[0])
    assert not document.fault and list(document.unchecked) == unchecked
    assert bool(document.misfit) == (rows is None)
    assert [len(frame) for frame in (frames or {}).values()] == ([rows] if rows else [])

    strict, _ = read(content, catalog=with_report(built_in_catalog(), EXAMPLE + "strict: true\n")[0])
    assert bool(strict.fault) == (len(sections[0][0]) <= len(HEADER))
