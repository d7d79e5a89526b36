"""What each odd file gets, and the faults that other readers of these files have had."""

import gzip
import re
from dataclasses import replace
from datetime import date, datetime
from decimal import Decimal
from itertools import permutations

import pytest

from corpora import CUSTOMER, JUNE, LONG_DAY, SHORT_DAY, examples, issued
from driving import Home
from reading import land, read, values
from saving import edited, grid, padded, short_hours, text, workbook, zipped
from settle.api.forgetting import withdraw
from settle.simulator.daasdt import daasdt
from settle.simulator.pjm import PORTFOLIO, arr_target_credits
from settle_store.errors import Rejected, SettleError, Skipped
from settle_store.workspace import Workspace


def day_of(day=JUNE):
    return daasdt(CUSTOMER, day, issued(day), idle_rate=0)


def download(last=3, created=datetime(2025, 6, 5, 9), **options):
    return arr_target_credits(JUNE, date(2025, 6, last), created, **options)


def fault_of(content, name="report.csv"):
    return read(content, name)[0].fault


def relabelled(file, old, new):
    return edited(file, cell=lambda column, value: new if (column, value) == ("Trading Interval", old) else value)


@pytest.fixture
def home(tmp_path):
    return Home(tmp_path)


def statuses(home):
    return {name: file["status"] for name, file in land(home)[0].items()}


def test_the_short_days_public_labels_read_the_same():
    file = day_of(SHORT_DAY)
    assert values(relabelled(file, "03", "02").to_bytes()) == values(file.to_bytes())


def test_two_hours_never_collide_on_the_short_day():
    fault = fault_of(relabelled(day_of(SHORT_DAY), "04", "02").to_bytes())
    assert fault.column == "Trading Interval" and "23 hours" in fault.cause


def test_02x_is_neither_dropped_nor_folded_into_02():
    hours = read(short_hours(day_of(LONG_DAY)).to_bytes())[1]["daasdt_frs"]["hour_ending"].to_list()
    assert len(hours) == 25 and hours[:4] == ["01", "02", "02X", "03"]


def test_02x_on_an_ordinary_day_is_rejected():
    assert "only on the day that clocks go back" in fault_of(relabelled(day_of(), "05", "02X").to_bytes()).cause


def test_blank_lines_and_footnotes_after_the_trailer_do_not_fail_a_good_file():
    content = day_of().to_bytes()
    assert values(content + b'\r\n,,,\r\n"C","A footnote"\r\n') == values(content)


def test_a_note_beside_the_trailer_does_not_hide_its_count():
    content = day_of().to_bytes()
    noted = content.rstrip() + b",,checked 6/5\r\n"
    assert values(noted) == values(content)
    assert "the trailer says" in fault_of(noted.replace(b'"T","', b'"T","1')).cause


def test_a_quoted_empty_amount_stays_null():
    file = day_of()
    file.tables["credits"].rows[0]["Product Credit"] = ""
    assert read(file.to_bytes())[1]["daasdt_asset_credits"]["product_credit"][0] is None


def test_more_comment_lines_and_a_preamble_do_not_shift_the_header():
    content = day_of().to_bytes()
    preamble = b'"C","Security Section"\r\n"S","/1/iso"\r\n"E","End of Security Section"\r\n'
    assert values(preamble + content.replace(b'"H"', b'"C","Note"\r\n"H"', 1)) == values(content)


def test_the_content_is_believed_over_the_name_on_disk():
    file = day_of()
    assert values(file.to_bytes(), "SR_REGSUM_000000009_2012060100_20120817144827.CSV")[:4] == (
        "SD_DAASDT",
        1001,
        JUNE,
        datetime(2025, 6, 4, 12),
    )


@pytest.mark.parametrize("unmoved", ["C", "CT"])
def test_comments_that_stay_put_when_the_columns_move_are_still_believed(unmoved):
    file, name = day_of(), "SD_DAASDT_000000009_2012060100_20120817144827.CSV"
    rows = [row if row[0] in unmoved else row[::-1] for row in padded(grid(file))]
    assert values(text(rows).encode(), name) == values(file.to_bytes())


def test_the_name_on_disk_serves_where_the_content_is_silent():
    file = day_of()
    uncommented = file.to_bytes().split(b"\r\n", 4)[4]
    assert values(uncommented, file.name) == values(file.to_bytes())
    assert "customer ID" in fault_of(uncommented).cause


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (b"No data exists for this period.\r\n", "no data exists"),
        (
            b'"C","Regulation Market Report"\r\n"C","x"\r\n"C","No data exists for this period."\r\n',
            "no data exists",
        ),
        (b'"T","0 lines"\r\n', "no data exists"),
        (b"0 lines", "no data exists"),
        (b"", "empty"),
        (b"name,phone\r\nDesk,555\r\n", "no report"),
        (b"%PDF-1.7\n", "not a text file"),
        (b"<html><body>Sign in<br></body></html>", "no report"),
        (b"<notes><note><to>Desk</to></note></notes>", "no rows of a report"),
        (
            b"FTR Target Credits\r\nFTR ID,Path,MW\r\nEnd of Report\r\n",
            "FTR Target Credits",
        ),
    ],
)
def test_what_is_no_report_of_ours_is_skipped_with_the_reason(content, reason):
    fault = fault_of(content)
    assert isinstance(fault, Skipped) and reason in str(fault)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        (b'"T","6', b'"T","7', "the trailer says"),
        (b'"DA TMOR"', b'"DA OTHER"', '"DA OTHER" is not one of DA TMSR'),
        (b'"D","05"', b'"D","25"', '"25" is not an hour ending'),
        (b'"D","05",301', b'"D","05",3.01E+02', "is not a whole number"),
        (b'"GENERATOR",50,"DA TMSR"', b'"GENERATOR",50,,"DA TMSR"', "under no column name"),
        (b'"D","05"', b'"X","05"', "not a type of line"),
        (b'"Granite Falls 1"', b'"Granite Falls 1', "line 7"),
        (b'"T"', b'"H","Mystery","Column"\r\n"H","$","$"\r\n"T"', "unknown section"),
        (b"Date: 06/01/2025", b"Date: 13/01/2025", "ambiguous"),
        (b"Date: 06/01/2025", b"Date: 6/1/25", "ambiguous"),
    ],
)
def test_a_fault_is_rejected_with_its_line_and_cause(old, new, words):
    fault = fault_of(day_of().to_bytes().replace(old, new, 1))
    assert isinstance(fault, Rejected) and fault.line and words in str(fault)


def test_a_line_that_ends_among_its_figures_is_rejected():
    lines = day_of().to_bytes().split(b"\r\n")
    lines[6] = lines[6].rpartition(b",")[0]
    fault = fault_of(b"\r\n".join(lines))
    assert (fault.line, fault.column) == (7, "Customer Share of Product Close-Out Charge")


@pytest.mark.parametrize(("delimiter", "mark", "cell"), [(";", ",", "1.234"), (";", ",", "12.5"), (",", ".", "1,23")])
def test_an_ambiguous_number_is_rejected(delimiter, mark, cell):
    rows = grid(day_of(), lambda value: f"{value:f}".replace(".", mark))
    rows[6][9] = cell
    fault = fault_of(text(rows, delimiter).encode())
    assert (fault.line, fault.column) == (7, "Product Obligation") and f'"{cell}" is ambiguous' in fault.cause


def test_a_formula_that_was_never_calculated_is_no_blank():
    rows = grid(day_of(), float)
    rows[6][11] = "=J7*K7"
    assert '"=J7*K7" is not a number' in fault_of(workbook(rows)).cause


def test_a_date_outside_the_files_month_is_rejected():
    file = examples()["SD_DRCHGDETAIL"]
    file.tables["hourly"].rows[3]["Trading Date"] = date(2018, 1, 2)
    assert "outside the file's period" in fault_of(file.to_bytes()).cause


def pjm_rows(content):
    return values(content)[4]


def test_pjm_reads_the_same_as_xml_as_a_bare_table_and_with_a_pasted_total():
    content = download().to_bytes()
    bare = b"\r\n".join(content.split(b"\r\n")[4:-2])
    total = content.replace(b"End of", b",,06/01/2025 - 06/03/2025,Total,,,,,,,,19648.38,6987.63,\r\nEnd of")
    assert pjm_rows(content) == pjm_rows(download(is_xml=True).to_bytes()) == pjm_rows(bare) == pjm_rows(total)


def test_eschedules_names_are_aliases_and_an_export_without_credits_is_rejected():
    content = renamed = download().to_bytes()
    old = {"Customer ID": "ORG_ID", "Customer Code": "ORG_NAME", ",Date,": ",DAY,", "Sink PNODE Name": "SINK"}
    for name, alias in (old | {"Source PNODE Name": "SOURCE", "ARR Rate ($/MW per day)": "ARR_CLEARING_PRICE"}).items():
        renamed = renamed.replace(name.encode(), alias.encode())
    assert pjm_rows(renamed) == pjm_rows(content)
    export = b"ORG_ID,ORG_NAME,DAY,ARR_ID,ZONE,SINK,SOURCE,ARR_MW,ARR_CLEARING_PRICE\n1,A,06/01/2007,5,Z,B,C,1,2\n"
    assert "ARR Total Target Credit ($), ARR Target Credit ($)" in fault_of(export).cause


def test_pjms_creation_time_is_eastern():
    assert read(download(created=datetime(2025, 6, 5, 13, 15, 40)).to_bytes())[0].issued_at == datetime(
        2025, 6, 5, 17, 15, 40
    )


def test_a_pjm_heading_may_have_each_label_and_its_value_in_one_cell():
    content = download().to_bytes()
    joined, count = re.subn(rb"(\(EPT\)|Date):, ?", rb"\1: ", content)
    assert count == 3 and values(joined) == values(content)


@pytest.mark.parametrize("order", list(permutations(range(4))))
def test_moving_columns_under_a_pjm_heading_never_loses_its_time_or_dates_in_silence(order):
    rows = [[*(row[position] for position in order), *row[4:]] for row in padded(grid(download()))]
    document = read(text(rows).encode())[0]
    if document.fault:
        assert isinstance(document.fault, Rejected) and document.fault.line in (2, 3)
    else:
        heading = (document.issued_at, document.first_date, document.last_date)
        assert heading == (datetime(2025, 6, 5, 13), JUNE, date(2025, 6, 3))


def test_copies_count_once_and_a_clash_names_the_other_file(home):
    file = examples()["SD_ARRAWDSUM"]
    as_excel = grid(
        edited(file, cell=lambda _, value: "7" if value == "007" else value),
        lambda value: f"{float(value):.10g}",
    )
    home.put("a.csv", file.to_bytes())
    home.put("b.csv", file.to_bytes())
    home.put("c.csv", text(padded(as_excel)).encode())
    home.put("d.gz", gzip.compress(file.to_bytes()))
    file.tables["details"].rows[1]["Load Share Dollars"] += Decimal("0.01")
    home.put("e.csv", file.to_bytes())
    files, _ = land(home)
    assert [file["status"] for file in files.values()] == [
        "loaded",
        "duplicate",
        "duplicate",
        "duplicate",
        "rejected",
    ]
    assert re.match(r"a\.csv is the same version .* line 8, Load Share Dollars", files["e.csv"]["reason"])
    assert [file["row_count"] for file in files.values()] == [54, 0, 0, 0, 0]


def test_a_pjm_day_is_a_version_by_its_values_and_label(home):
    home.put("1.csv", download().to_bytes())
    home.put("2.csv", download(5, datetime(2025, 6, 7)).to_bytes())
    home.put("3.csv", text(grid(download(5, datetime(2025, 6, 8)), lambda value: f"{float(value):.9g}")).encode())
    home.put("4.csv", download(2, datetime(2025, 6, 9), label="B").to_bytes())
    home.put("5.csv", download(portfolio=(replace(PORTFOLIO[0], mw="1"), *PORTFOLIO[1:])).to_bytes())
    assert [(file["status"], file["row_count"]) for file in land(home)[0].values()] == [
        ("loaded", 9),
        ("loaded", 6),
        ("duplicate", 0),
        ("loaded", 6),
        ("rejected", 0),
    ]


def test_each_report_in_a_zip_is_judged_by_itself(home):
    good = day_of().to_bytes()
    members = {
        "good.csv": good,
        "cut.csv": good[:-30],
        "notes.txt": b"hello",
        "inner.zip": zipped({"a": good}),
    }
    home.put("june.zip", zipped(members))
    assert statuses(home) == {
        "june.zip/good.csv": "loaded",
        "june.zip/cut.csv": "rejected",
        "june.zip/notes.txt": "skipped",
        "june.zip/inner.zip": "rejected",
    }


def test_hidden_and_unfinished_files_are_ignored(home):
    for name in (
        ".a.csv",
        "~$a.xlsx",
        "a.csv.part",
        "a.TMP",
        "a.csv.crdownload",
        ".sync/a.csv",
        "june/a.csv",
    ):
        home.put(name, day_of().to_bytes())
    assert statuses(home) == {"june/a.csv": "loaded"}


def test_a_fresh_file_waits_only_if_it_cannot_be_shown_to_be_whole(home):
    whole, pjm = day_of().to_bytes(), download().to_bytes()
    fresh = {
        "whole.csv": whole,
        "bad.csv": whole.replace(b'"DA TMOR"', b'"?"'),
        "half.csv": whole[: len(whole) // 2],
        "half.gz": gzip.compress(whole)[:-20],
        "bare.csv": b"\r\n".join(pjm.split(b"\r\n")[4:-2]),
    }
    for name, content in fresh.items():
        home.put(name, content, age=0)
    home.put("old half.csv", fresh["half.csv"], age=61)
    files, waiting = land(home)
    assert {name: file["status"] for name, file in files.items()} == {
        "whole.csv": "loaded",
        "bad.csv": "rejected",
        "old half.csv": "rejected",
    }
    assert set(waiting) == {"half.csv", "half.gz", "bare.csv"}


def test_a_name_that_is_saved_again_is_another_file_and_the_archive_keeps_both(home):
    first, second = day_of().to_bytes(), day_of(date(2025, 6, 2)).to_bytes()
    for content in (first, second, second):
        home.put("report.csv", content)
        files, _ = land(home)
    assert files["report.csv"]["file_id"] == 2
    assert {path.read_bytes() for path in (home.path / "archive" / "files").iterdir()} == {first, second}


def test_a_journal_line_that_a_kill_cut_off_is_dropped(home):
    home.put("a.csv", day_of().to_bytes())
    land(home)
    with (home.path / "archive" / "journal.jsonl").open("ab") as journal:
        journal.write(b'{"event": "arr')
    home.put("b.csv", download().to_bytes())
    assert statuses(home) == statuses(home) == {"a.csv": "loaded", "b.csv": "loaded"}


@pytest.mark.parametrize("end", [b",BAYSIDE,160", b",5737.37,14"])
def test_a_pjm_line_that_ends_early_is_rejected(end):
    content = download().to_bytes()
    bare = content[content.index(b"Customer ID") : content.rindex(end) + len(end)]
    assert "the line ends before this column" in fault_of(bare).cause


def test_a_pjm_row_with_no_arr_id_is_never_taken_for_a_total():
    content = download().to_bytes().replace(b"4100001", b"", 1).replace(b"BAYSIDE", b"TOTAL PETRO")
    assert fault_of(content).column == "ARR ID"


def test_a_pjm_download_with_no_data_is_skipped():
    assert isinstance(fault_of(b"ARR Target Credits\r\nNo data exists for this period.\r\n"), Skipped)


def test_downloading_a_file_again_clears_the_rejection_of_a_bad_copy(home):
    good = day_of().to_bytes()
    for content, status in ((good, "loaded"), (good[:-30], "rejected"), (good, "duplicate")):
        home.put("a.csv", content)
        assert statuses(home) == {"a.csv": status}


def test_a_forgotten_report_stays_out_in_any_packing(home):
    content, other = day_of().to_bytes(), download().to_bytes()
    home.put("june/a.csv", content)
    land(home)
    workspace = Workspace.open(home.path)
    with pytest.raises(SettleError):
        withdraw(workspace, "july/a.csv", "desk", None)
    withdraw(workspace, "a.csv", "desk", None)
    home.put("b.gz", gzip.compress(content))
    home.put("c.zip", zipped({"a.csv": content, "other.csv": other}))
    found = statuses(home)
    assert [found[name] for name in ("b.gz", "c.zip/a.csv", "c.zip/other.csv")] == ["forgotten", "forgotten", "loaded"]


def test_a_file_that_is_known_is_not_read_again(home, monkeypatch):
    home.put("a.csv", day_of().to_bytes())
    land(home)
    for reader in (
        "settle_ingest.drop.sha256_of",
        "settle_ingest.formats.read_documents",
        "settle_ingest.batches.read_documents",
    ):
        monkeypatch.delattr(reader)
    assert statuses(home) == {"a.csv": "loaded"}
