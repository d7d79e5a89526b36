"""From a finding to a dispute."""

import csv
import hashlib
import io
import subprocess
import zipfile
from datetime import date

import pytest
from openpyxl import load_workbook

from by_hand import report
from corpora import HOSTILE_NAME
from planting import own_records, plant_everything


def sheet_rows(sheet):
    header, *rows = sheet.values
    return [dict(zip(header, row, strict=True)) for row in rows]


def misprinted(day, version, by=25):
    file = report(date(2025, 7, day), version, (301, 100, 10, 50))
    file.tables["fer"].rows[0]["Asset Name"] = HOSTILE_NAME
    file.tables["fer"].rows[0]["Customer Share of Asset FER Credit"] -= by
    return file


@pytest.fixture(scope="module")
def home(new_home):
    home, garden = new_home(), plant_everything()
    one_of_each_rule = {plant.rule: plant.file for plant in garden.plants}
    home.deliver(*one_of_each_rule.values(), *(misprinted(day, "2025-07-09") for day in (1, 2, 3, 4)))
    home.write("inputs/own_records/ours.csv", own_records(garden))
    home("run")
    home.ids = [
        row[0]
        for row in home.rows("select finding_id from mart_discrepancies where customer_id = 1 order by operating_date")
    ]
    return home


def test_explain_works_the_formula_and_shows_the_files_own_line(home):
    printed = home("explain", home.ids[0][:9].lower()).stdout
    for text in (
        "Customer Share of Asset FER Credit = Asset FER Credit × Ownership Share / 100",
        "1000.00 × 50 / 100 = 500",
        "$25.00 underpaid",
        "0.008",
        misprinted(1, "2025-07-09").to_bytes().decode().splitlines()[8],
        "2025-10-09, counted from the version. This is an estimate",
    ):
        assert text in printed
    assert "There is no finding" in home("explain", "F' or 1=1 --", expect=1).stderr


def pack_of(home, folder, *ids):
    home("dispute", *ids, "--out", folder / "pack.zip")
    return zipfile.ZipFile(folder / "pack.zip")


def test_the_pack_has_the_amount_the_deadline_and_the_original_bytes(home, tmp_path):
    pack, original = pack_of(home, tmp_path, *home.ids[:2]), misprinted(1, "2025-07-09")
    note, sha256 = pack.read("cover-note.txt").decode(), hashlib.sha256(original.to_bytes()).hexdigest()
    assert "$50.00 underpaid" in note and "2025-10-09" in note and f"{sha256}\n   Lines    9" in note
    for day in (1, 2):
        assert misprinted(day, "2025-07-09").to_bytes().decode().splitlines()[8] in note
    assert pack.read(f"files/{original.name}") == original.to_bytes()
    assert f"{sha256}  files/{original.name}\n" in pack.read("SHA256SUMS").decode()


def test_a_pack_warns_of_a_column_that_may_be_the_users_notes(home, tmp_path):
    sql = "select finding_id, column_name from mart_discrepancies where rule = 'daasdt_columns_are_known'"
    ((finding, column),) = home.rows(sql)
    assert f'the unknown column "{column}"' in home("dispute", finding, "--out", tmp_path / "pack.zip").stderr


def test_libreoffice_recomputes_every_shape_of_formula_to_our_values(soffice, home, tmp_path):
    expected = dict(home.rows("select finding_id, expected from mart_discrepancies where formula is not null"))
    pack = pack_of(home, tmp_path, *[row[0] for row in home.rows("select finding_id from mart_discrepancies")])
    # Saving through openpyxl drops the stored results, so only a recomputation can bring them back.
    load_workbook(io.BytesIO(pack.read("recomputation.xlsx"))).save(tmp_path / "bare.xlsx")
    assert load_workbook(tmp_path / "bare.xlsx", data_only=True)["Findings"]["D2"].value is None
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(
        [
            soffice,
            profile,
            "--headless",
            "--convert-to",
            "xlsx",
            "--outdir",
            tmp_path / "out",
            tmp_path / "bare.xlsx",
        ],
        check=True,
        capture_output=True,
    )
    rows = sheet_rows(load_workbook(tmp_path / "out" / "bare.xlsx", data_only=True)["Findings"])
    found = {row["Finding ID"]: row["Expected"] for row in rows if row["Expected"] is not None}
    assert len(expected) > 60
    assert found == pytest.approx({name: float(value) for name, value in expected.items()}, abs=1e-6)


def test_a_hostile_name_stays_text_and_negative_amounts_stay_numbers(home, tmp_path):
    sql = "select entity_name, dollar_impact from mart_discrepancies where customer_id = 1 limit 1"
    assert list(csv.reader(io.StringIO(home("query", sql, "--format", "csv").stdout)))[1] == [
        f"'{HOSTILE_NAME}",
        "-25.00",
    ]
    assert home.query(sql) == [{"entity_name": HOSTILE_NAME, "dollar_impact": -25}]
    assert HOSTILE_NAME in home("query", sql).stdout

    home("report", "--month", "2025-07", "--out", tmp_path / "review.html")
    assert "<script>alert" not in (tmp_path / "review.html").read_text()

    home("report", "--month", "2025-07", "--out", tmp_path / "review.xlsx")
    for source in (
        tmp_path / "review.xlsx",
        io.BytesIO(pack_of(home, tmp_path, home.ids[0]).read("recomputation.xlsx")),
    ):
        cells = [cell for row in load_workbook(source)["Findings"].iter_rows() for cell in row]
        assert {cell.data_type for cell in cells if HOSTILE_NAME in str(cell.value)} == {"s"}
        assert {cell.data_type for cell in cells if cell.value == -25} == {"n"}


def test_a_decision_shows_at_once_and_outlives_a_resettlement_and_a_rebuild(home, tmp_path):
    repeated, corrected, grown, disputed = home.ids
    home = home.copy_to(tmp_path)
    note = 'it\'s "known" \\ 100%'
    home("mark", repeated, corrected, grown, "accepted", "--note", note, "--by", "desk")
    home("mark", "--file", misprinted(4, "2025-07-09").name, "disputed")
    sql = "select status, note, decided_by from mart_discrepancies where finding_id = '{}' and decided_at is not null"
    assert home.query(sql.format(repeated)) == [{"status": "accepted", "note": note, "decided_by": "desk"}]
    assert "3 accepted, 1 disputed" in home("status").stdout

    home.deliver(*(misprinted(day, "2025-09-09", by) for day, by in {1: 25, 2: 0, 3: 400, 4: 30}.items()))
    statuses = (
        "select day(operating_date), is_latest, status from mart_discrepancies where customer_id = 1 order by all"
    )
    expected = [
        *((1, False, "accepted"), (1, True, "accepted"), (2, False, "resolved")),
        *((3, False, "accepted"), (3, True, "open"), (4, False, "disputed"), (4, True, "disputed")),
    ]
    home("run", "--strict", expect=4)
    assert home.rows(statuses) == expected

    rules = [rule for (rule,) in home.rows("select distinct rule from mart_discrepancies")]
    home("mark", *(rule for rule in rules if rule != "daasdt_customer_share_of_asset_fer_credit"), "accepted")
    home(
        "mark",
        *(
            row[0]
            for row in home.rows(
                "select finding_id from mart_discrepancies where status = 'open' and rule like '%share_of_asset_fer%'"
            )
        ),
        "disputed",
    )
    home("rebuild")
    assert home.rows(statuses)[:3] == expected[:3]
    assert home.rows("select status from mart_discrepancies where finding_id = ?", disputed) == [("disputed",)]
    assert "0 open findings" in home("run", "--strict").stdout
