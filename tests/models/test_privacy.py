"""A dispute's pack and one customer's review leave the building, so they hold nothing private or of another's."""

import gzip
import hashlib
import io
import zipfile
from datetime import date, datetime
from decimal import Decimal

import pytest
from openpyxl import Workbook, load_workbook
from openpyxl.comments import Comment

from by_hand import report
from saving import FORMS, grid, text, workbook, zipped
from settle.documents.dispute.extracts import extract_report
from settle.simulator.pjm import Arr, arr_target_credits
from settle_catalog.loading import built_in_catalog
from settle_ingest.reading.containers import unpack

OURS, THEIRS = 140, 95959
SECRETS = ("Rival", "95959", "86420", "86,420", "hush")
SHARE = "Customer Share of Asset FER Credit"


def ours(day):
    """Each day is short by its own number of dollars, on line 9."""
    file = report(date(2025, 6, day), "2025-06-25", (300 + day, 100, 10, 50), customer=OURS)
    file.tables["fer"].rows[0][SHARE] -= day
    return file


def theirs(day):
    file = report(date(2025, 6, day), "2025-06-25", (900, 86420, 1, 100), customer=THEIRS)
    file.tables["fer"].rows[0].update({"Asset Name": "Rival Ridge", SHARE: Decimal(86420 - 3)})
    return file


def download(day, is_xml=False):
    """PJM's, headed by the other customer's account, with a row of theirs and then one of ours that is $2 short."""
    when = (date(2025, 6, day), date(2025, 6, day), datetime(2025, 6, 25))
    rival, own = Arr(1, "PTP", "BGE", "Rival", "86420", "1", "1"), Arr(day, "PTP", "BGE", "CLIFFS", "10", "2", "1")
    file = arr_target_credits(*when, customer_id=THEIRS, portfolio=(rival,), is_xml=is_xml)
    (row,) = arr_target_credits(*when, customer_id=OURS, portfolio=(own,)).tables["credits"].rows
    row["ARR Target Credit ($)"] -= 2
    file.tables["credits"].rows.append(row)
    return file.to_bytes()


def annotated_workbook(day, with_other_sheets):
    book, out = Workbook(), io.BytesIO()
    for row in [["hush: ask counsel first"], [], *grid(ours(day), float, lambda value: value)]:
        book.active.append(row)
    book.active["B4"].comment = Comment("hush", "Desk")
    book.active["F5"] = "hush, beside the heading"
    if with_other_sheets:
        book.active.title = "Not Rival"
        other = book.create_sheet("Rival")
        for row in grid(theirs(day), float, lambda value: value):
            other.append(row)
        book.create_sheet("Notes").append(["hush"])
        book["Notes"].sheet_state = "hidden"
    book.save(out)
    return out.getvalue()


PACKED = gzip.compress(ours(3).to_bytes())
PLAIN_WORKBOOK = workbook(grid(ours(9), float, lambda value: value))
DROPPED = {
    "plain/first.csv": ours(1).to_bytes(),
    "Rival and us.zip": zipped(
        {
            "june/second.csv": ours(2).to_bytes(),
            "june/third.csv.gz": PACKED,
            "june/book.xlsx": annotated_workbook(4, with_other_sheets=True),
            "Rival/second.csv": theirs(2).to_bytes(),
            "hush.txt": b"hush",
            "hush.zip": zipped({"a.csv": theirs(3).to_bytes()}),
        }
    ),
    "alone.zip": zipped({"fifth.csv": ours(5).to_bytes(), ".hush": b"hush"}),
    "Rival export.csv": theirs(6).to_bytes() + ours(6).to_bytes() + b"hush\r\n" + theirs(7).to_bytes(),
    "commented.xlsx": annotated_workbook(7, with_other_sheets=False),
    "noted.csv": b"hush\r\n" + ours(8).to_bytes() + b'"C","hush"\r\n',
    "ninth.xlsx": PLAIN_WORKBOOK,
    "95959 download.csv": download(10),
    "95959 download.xml": download(11, is_xml=True),
    "95959 one line.xml": download(12, is_xml=True).replace(b"\r", b"").replace(b"\n", b""),
    "Rival cut.csv": theirs(13).to_bytes()[:-20],
    "Rival cut download.csv": download(14)[:-20],
    "ours cut.csv": ours(15).to_bytes()[:-20],
}
INVOICES = "invoice_id,invoice_date,customer_id,report,from_date,to_date,amount\n"


@pytest.fixture(scope="module")
def home(new_home):
    home = new_home()
    for name, content in DROPPED.items():
        home.put(name, content)
    ended = ", ".join(f"{{ customer_id = {number}, last_date = 2025-06-13 }}" for number in (OURS, THEIRS))
    home.write("settle.toml", f"ended_accounts = [{ended}]")
    home.write("inputs/invoices/Rival.csv", f"{INVOICES}R-1,2025-06-30,{THEIRS},SD_DAASDT,2025-06-01,2025-06-30,86420x")
    home.write(
        "inputs/invoices/june.csv",
        f"{INVOICES}J-1,2025-06-30,{OURS},SD_DAASDT,2025-06-01,2025-06-02,997\n"
        f"J-1,2025-06-30,{THEIRS},SD_DAASDT,2025-06-01,2025-06-02,86420\n",
    )
    home.write(
        "inputs/own_records/hush.csv",
        "report,from_date,to_date,entity_id,column,value\nSD_DAASDT,2025-06-01,2025-06-01,301,Ownership Share,60\n",
    )
    home.write("reports/Rival.yml", "hush: [")
    home("run", expect=3)
    home.ids = dict(home.rows("select finding_id, day(operating_date) from fct_findings where customer_id = ?", OURS))
    return home


def all_text(name, content):
    """A file's name and text, and those of everything that is packed in it."""
    if content.startswith(b"\x1f\x8b"):
        return all_text(name, gzip.decompress(content))
    if not content.startswith(b"PK"):
        return f"{name}\n{content.decode(errors='replace')}"
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = [part for part in archive.namelist() if "theme" not in part]
        return name + "".join(all_text(part, archive.read(part)) for part in parts)


def secrets_in(path):
    found = all_text("", path.read_bytes())
    return [secret for secret in SECRETS if secret in found]


@pytest.fixture(scope="module")
def pack(home):
    home("dispute", *home.ids, "--out", home.path / "pack.zip")
    return zipfile.ZipFile(home.path / "pack.zip")


def sheet_rows(book, name):
    header, *rows = book[name].values
    return [dict(zip(header, row, strict=True)) for row in rows]


@pytest.fixture(scope="module")
def cited(home, pack):
    """A row of the pack's Findings for each day."""
    rows = sheet_rows(load_workbook(io.BytesIO(pack.read("recomputation.xlsx"))), "Findings")
    return {home.ids[row["Finding ID"]]: row for row in rows}


def test_a_pack_holds_nothing_private_or_of_another_customer(home, pack, cited, tmp_path):
    assert sorted(cited) == list(range(1, 13))
    assert secrets_in(home.path / "pack.zip") == []
    cases = [name for (name,) in home.rows("select case_id from mart_cases where customer_id = ?", OURS)]
    home("dispute", *cases, "--out", tmp_path / "cases.zip")
    assert secrets_in(tmp_path / "cases.zip") == []


def test_a_whole_file_and_a_zips_member_are_enclosed_byte_for_byte(pack, cited):
    assert {cited[day]["File"]: pack.read(cited[day]["File"]) for day in (1, 2, 3, 5, 9)} == {
        "files/first.csv": ours(1).to_bytes(),
        "files/second.csv": ours(2).to_bytes(),
        "files/third.csv.gz": PACKED,
        "files/fifth.csv": ours(5).to_bytes(),
        "files/ninth.xlsx": PLAIN_WORKBOOK,
    }


def test_an_extract_is_the_reports_own_lines_and_the_pack_says_which(pack, cited):
    assert [pack.read(cited[day]["File"]) for day in (6, 8)] == [ours(6).to_bytes(), ours(8).to_bytes()]
    before, length = (len(file.to_bytes().splitlines()) for file in (theirs(6), ours(6)))
    assert (cited[6]["Line"], cited[6]["Line as received"]) == (9, before + 9)
    note = pack.read("cover-note.txt").decode()
    assert f"An extract of what we received: lines {before + 1} to {before + length}." in note
    assert "Extracts among them: 7." in note


def test_each_cited_line_is_found_in_the_enclosed_file(pack, cited):
    for day in (4, 6, 7, 8, 10, 11, 12):
        line = pack.read(cited[day]["File"]).decode().splitlines()[cited[day]["Line"] - 1]
        assert (f"Asset {300 + day}" if day < 10 else "CLIFFS") in line
        assert line in pack.read("cover-note.txt").decode()


def test_the_checksums_are_of_all_that_is_enclosed(pack, cited):
    sums = {name: hashlib.sha256(pack.read(name)).hexdigest() for name in pack.namelist() if name.startswith("files/")}
    assert pack.read("SHA256SUMS").decode().splitlines() == [f"{sha256}  {name}" for name, sha256 in sums.items()]
    assert {row["File"]: row["SHA-256"] for row in cited.values()} == sums


def is_all_report(path, iso):
    catalog = built_in_catalog()
    (extract,) = (extract_report(member.content, iso, path.name, catalog, None) for member in unpack(path))
    return extract.is_all


@pytest.mark.parametrize("form", FORMS)
def test_a_report_with_nothing_beside_it_is_whole_in_any_form(form, tmp_path):
    pjm = arr_target_credits(date(2025, 6, 1), date(2025, 6, 2), datetime(2025, 6, 25))
    for iso, file in {"ISONE": ours(1), "PJM": pjm}.items():
        (path := tmp_path / file.name).write_bytes(FORMS[form](file))
        assert is_all_report(path, iso) == (form != "a title above")


def test_the_isos_own_files_are_whole(samples):
    paths = [path for path in samples.iterdir() if path.suffix.lower() == ".csv"]
    assert paths and all(is_all_report(path, "ISONE") for path in paths)


def test_a_note_beside_pjms_heading_or_below_its_footer_is_left_out(tmp_path):
    rows = grid(arr_target_credits(date(2025, 6, 1), date(2025, 6, 1), datetime(2025, 6, 25)))
    noted = [rows[0], rows[1], [*rows[2], "", "hush"], *rows[3:], ["hush"]]
    (path := tmp_path / "a.csv").write_bytes(text(noted).encode())
    (member,) = unpack(path)
    extract = extract_report(member.content, "PJM", path.name, built_in_catalog(), None)
    assert "".join(line for _, line in extract.lines) == text(rows)


@pytest.mark.parametrize("suffix", ["html", "xlsx"])
def test_one_customers_review_has_nothing_of_anothers(home, suffix, tmp_path):
    home = home.copy_to(tmp_path / "home")
    case = home.value("select min(case_id) from mart_cases where customer_id = ?", THEIRS)
    home("mark", case, "disputed", "--reference", "Rival-7")
    home("close", "--month", "2025-06", "--note", "hush, Rival is late")
    home("report", "--month", "2025-06", "--out", (everyones := tmp_path / f"all.{suffix}"))
    home("report", "--month", "2025-06", "--customer", OURS, "--out", (own := tmp_path / f"own.{suffix}"))
    assert {"Rival", "95959", "hush"} <= set(secrets_in(everyones))
    # The name of our own records' file is this customer's to see.
    found = all_text("", own.read_bytes()).replace("own_records/hush.csv", "")
    assert [secret for secret in SECRETS if secret in found] == []
    assert "ours cut.csv" in found and "rejected files whose customer is not known" in found


def test_one_customers_statement_and_marks_have_nothing_of_anothers(home):
    for command in (("statement", "--month", "2025-06"), ("compare", "2025-06", "2025-06")):
        done = home(*command, "--customer", OURS)
        assert "SD_DAASDT" in done.stdout
        assert [secret for secret in SECRETS if secret in done.stdout + done.stderr] == []
    assert f"Would mark {len(home.ids)} findings" in home("mark", "accepted", "--customer", OURS, "--dry-run").stdout


def test_the_review_names_the_days_that_no_invoice_covers(home, tmp_path):
    home("report", "--month", "2025-06", "--customer", OURS, "--out", tmp_path / "own.xlsx")
    items = {row["Item"]: row["What"] for row in sheet_rows(load_workbook(tmp_path / "own.xlsx"), "Needs attention")}
    # Days 3 to 9 have $500 less the day's number, and PJM's three days have $18 each.
    what = items[f"Not compared: ${7 * 500 - sum(range(3, 10)) + 3 * 18:,}.00 of the net is on no invoice"]
    assert "(customer 140): 3 to 9 June." in what and "(customer 140): 10 to 12 June." in what
