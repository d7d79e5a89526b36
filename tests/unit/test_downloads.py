"""PJM's hourly, five-minute, monthly and wide reports, through the readers and the ledger. All are simulated."""

import re
from datetime import date, datetime
from decimal import Decimal
from functools import reduce
from itertools import permutations

import pytest

import pjm_desk as desk
from driving import Home
from pjm_desk import CUSTOMER, LONG_DAY, SHORT_DAY
from reading import land, read
from settle.documents.drafting.draft import drafts_of
from settle.simulator.printing import hours_of
from settle_catalog.files.mistakes import Mistake
from settle_catalog.loading import built_in_catalog, with_report
from settle_store import raw_tables
from settle_store.engines import engine_for
from settle_store.errors import Rejected, Skipped
from settle_store.workspace import Workspace

CATALOG = reduce(lambda catalog, text: with_report(catalog, text)[0], desk.REPORT_FILES.values(), built_in_catalog())
DAY, NEXT, THIRD = (date(2025, 10, day) for day in (1, 2, 3))
MADE = datetime(2025, 11, 20, 9)
EXAMPLES = {
    "hourly": desk.hourly(LONG_DAY, date(2025, 11, 3), MADE),
    "five-minute": desk.five_minutes(LONG_DAY, MADE),
    "monthly": desk.monthly(date(2025, 9, 1), date(2025, 10, 31), MADE),
    "wide": desk.wide(date(2025, 11, 1), LONG_DAY, MADE),
}
IN_XML = {f"{name} XML": desk.as_xml(content) for name, content in EXAMPLES.items() if name != "monthly"}


@pytest.fixture
def home(tmp_path):
    return Home(tmp_path)


def rows_of(content, catalog=CATALOG):
    document, frames = read(content, catalog=catalog)
    assert (document.fault, document.misfit) == (None, None)
    (frame,) = frames.values()
    return frame.sort("source_line").drop("source_line")


def misfit_of(content):
    document, frames = read(content, catalog=CATALOG)
    assert not frames and not document.fault
    return document.misfit


def landed(home, table):
    workspace = Workspace.open(home.path)
    with engine_for(workspace).landing(raw_tables.all_tables(workspace.catalog)) as landing:
        return landing.frame(raw_tables.all_tables(workspace.catalog)[table])


@pytest.mark.parametrize("day", [DAY, LONG_DAY, SHORT_DAY])
def test_one_cell_gives_the_day_and_the_hour(day):
    rows = rows_of(desk.hourly(day, day, MADE))
    assert rows["hour_ending"].to_list() == hours_of(day) and set(rows["operating_date"]) == {day}


@pytest.mark.parametrize("star", ["*", ""])
@pytest.mark.parametrize("day", [DAY, LONG_DAY, SHORT_DAY])
def test_each_hour_has_twelve_intervals_whether_or_not_the_repeated_one_is_starred(day, star):
    rows = rows_of(desk.five_minutes(day, MADE, star))
    assert rows["hour_ending"].to_list() == [hour for hour in hours_of(day) for _ in range(12)]
    assert set(rows["operating_date"]) == {day} and rows["ept_interval_ending"][-1] == "24:00"


@pytest.mark.parametrize("day", [LONG_DAY, SHORT_DAY])
def test_a_report_may_print_the_dated_hour_beside_its_interval(day):
    text = desk.FIVE_MINUTES.replace("      Deviation MW: mw", "      Deviation MW: mw\n      EPT Hour Ending: hour")
    lines = desk.five_minutes(day, MADE, star="").decode().splitlines()
    hours = ["EPT Hour Ending", *(f"{day:%m/%d/%Y} {desk.hour_label(start)}" for start in desk.starts(day, 5))]
    lines[4:-1] = [f"{line},{hour}" for line, hour in zip(lines[4:-1], hours, strict=True)]
    rows = rows_of("\n".join(lines).encode(), with_report(built_in_catalog(), text)[0])
    assert rows["hour_ending"].to_list() == [hour for hour in hours_of(day) for _ in range(12)]


def test_a_repeated_hour_with_neither_a_star_nor_its_time_in_gmt_is_not_guessed():
    content = re.sub(rb"(:[0-9]{2}),[0-9/]+ [0-9:]+", rb"\1,", desk.five_minutes(LONG_DAY, MADE, star=""))
    assert "repeats the key" in misfit_of(content).cause


@pytest.mark.parametrize("day", [DAY, LONG_DAY, SHORT_DAY])
def test_a_wide_reports_columns_are_the_hours_of_their_day(day):
    (row,) = rows_of(desk.wide(day, day, MADE)).to_dicts()
    credits = {name[7:].upper(): value for name, value in row.items() if name.startswith("credit_") and value}
    assert credits == {hour: place for place, hour in enumerate(hours_of(day), 1)}


@pytest.mark.parametrize("spelling", ['"October, 2025"', "Oct-25", "2025-10", "10/2025", "10/01/2025"])
def test_a_month_is_read_as_pjm_and_excel_write_it(spelling):
    content = desk.monthly(DAY, date(2025, 10, 31), MADE).replace(b'"October, 2025"', spelling.encode())
    assert rows_of(content).select("operating_date", "rate_mw").rows() == [(DAY, Decimal("0.58"))]


@pytest.mark.parametrize("name", IN_XML)
def test_xml_gives_the_rows_of_the_csv(name):
    assert rows_of(IN_XML[name]).equals(rows_of(EXAMPLES[name.removesuffix(" XML")]))


def test_the_times_that_excel_writes_are_the_same_times():
    content = desk.five_minutes(DAY, MADE)
    saved = content.replace(b"10/01/2025 24:00", b"10/02/2025 00:00")
    saved = re.sub(rb"10/0([12])/2025 0?([0-9]+:[0-9]{2}),", rb"10/\1/2025 \2,", saved)
    assert saved != content and rows_of(saved).equals(rows_of(content))


@pytest.mark.parametrize(
    ("name", "old", "new", "line", "cause"),
    [
        ("hourly", b"R,11/03/2025 02,", b"R,11/03/2025 02*,", 32, "only on the day that clocks go back"),
        ("hourly", b"11/03/2025 05,1", b"11/03/2025 25,1", 35, "past the end of a day"),
        ("hourly", b"11/03/2025 05,1", b"11/04/2025 05,1", 35, "outside the file's period"),
        ("hourly", b"11/02/2025 01,11/02/2025 05", b"11/02/2025 01,11/02/2025 09", 6, "the row gives in GMT"),
        ("hourly", b"305.00", b"n/a", 6, "is not a number"),
        ("five-minute", b" 14:05,11", b" 14:07,11", 186, "step of 5 minutes"),
        ("wide", b",9,1,2,,3", b",9,1,2,5,3", 6, "only on the day that clocks go back"),
        ("wide", b"EPT HE 02*", b"Spare", 7, "the header lacks this column"),
        ("monthly", b"September, 2025", b"soon", 6, "is not a month"),
    ],
)
def test_a_file_that_does_not_fit_is_unchecked_with_its_line_and_cause(name, old, new, line, cause):
    misfit = misfit_of(EXAMPLES[name].replace(old, new, 1))
    assert cause in misfit.cause and misfit.line == line


def test_a_file_that_lacks_a_column_or_has_another_loads_as_any_reports_does(home):
    desk.describe(home)
    home.put("a.csv", desk.hourly(DAY, DAY, MADE).replace(b"LMP ($/MWh)", b"Fee ($)"))
    file = land(home)[0]["a.csv"]
    assert file["status"] == "loaded" and "it lacks LMP ($/MWh)" in file["reason"]
    assert landed(home, "raw_holdings")["absent_columns"].to_list() == ["spot.lmp_mwh"]
    assert landed(home, "raw_unknown_dollars")["amount"].to_list() == [24 * Decimal("30.50")]


def test_hours_with_no_date_are_not_put_on_the_first_of_several_days():
    catalog = with_report(built_in_catalog(), desk.HOURLY.replace("cadence: daily", "cadence: none"))[0]
    one, two = (re.sub(rb"SIMPWR,[0-9/]+ ", b"SIMPWR,", desk.hourly(DAY, last, MADE)) for last in (DAY, NEXT))
    assert set(rows_of(one, catalog)["operating_date"]) == {DAY}
    assert "not for one day" in read(two, catalog=catalog)[0].misfit.cause


@pytest.mark.parametrize(
    ("charge", "status", "table", "count"),
    [
        (b"305.00", "loaded", "raw_spot", 48),
        (b"$305", "loaded", "raw_spot", 48),
        (b"?", "unchecked", "raw_unchecked_cells", 432),
    ],
)
def test_a_large_files_text_is_let_go_and_no_row_is_lost(home, monkeypatch, charge, status, table, count):
    monkeypatch.setattr("settle_ingest.tables._LARGE_ROWS", 10)
    monkeypatch.setattr("settle_ingest.tables.per_cell._FIRST_SLICE_ROWS", 20)
    monkeypatch.setattr("settle_ingest.tables.per_cell._SLICE_ROWS", 10)
    desk.describe(home)
    home.put("a.csv", desk.hourly(DAY, NEXT, MADE).replace(b"305.00,1\r\nEnd", charge + b",1\r\nEnd"))
    assert (land(home)[0]["a.csv"]["status"], len(landed(home, table))) == (status, count)


def test_a_part_of_a_month_cannot_replace_a_monthly_reports_days():
    catalog = with_report(built_in_catalog(), desk.MONTHLY.replace("Month: month", "Month: date"))[0]
    content = desk.monthly(DAY, date(2025, 10, 15), MADE).replace(b'"October, 2025"', b"10/15/2025")
    assert "Download whole months" in read(content, catalog=catalog)[0].misfit.cause


def test_a_row_whose_name_has_total_in_it_is_kept_and_a_total_row_is_not():
    content = desk.monthly(DAY, date(2025, 10, 31), MADE).replace(b"PSEG", b"TOTAL PETRO")
    assert rows_of(content.replace(b"End of", b"7002,Total,,100,,58.00\r\nEnd of"))["zone"].to_list() == ["TOTAL PETRO"]


def test_xml_of_another_report_with_some_of_the_columns_is_not_taken_for_a_declared_one():
    document, _ = read(IN_XML["hourly XML"].replace(b"LOAD>", b"DEVIATION>"), catalog=CATALOG)
    assert document.report is None and document.code.startswith("PJM_UNTITLED_")


def test_xml_that_two_report_files_fit_alike_is_rejected_naming_both():
    twin = desk.HOURLY.replace("PJM_SPOT", "PJM_TWIN").replace("Spot Charges", "Twin").replace("spot:", "twin:")
    assert "PJM_SPOT and PJM_TWIN" in read(IN_XML["hourly XML"], catalog=with_report(CATALOG, twin)[0])[0].fault.cause


@pytest.mark.parametrize("name", EXAMPLES | IN_XML)
def test_a_report_that_nothing_describes_lands_with_every_cell_and_a_cut_one_is_rejected(home, name):
    content = (EXAMPLES | IN_XML)[name]
    home.put("whole", content)
    home.put("cut", content[:-40])
    files, _ = land(home)
    assert (files["whole"]["status"], files["cut"]["status"]) == ("unchecked", "rejected")
    lines = EXAMPLES[name.removesuffix(" XML")].replace(b", 2025", b" 2025").splitlines()[5:-1]
    assert len(landed(home, "raw_unchecked_cells")) == sum(bool(cell) for line in lines for cell in line.split(b","))
    assert len(landed(home, "raw_holdings")) == (1 if name.startswith("five") else 2)


def test_an_unchecked_download_has_a_version_for_each_customer_and_day(home):
    both = (CUSTOMER, 8)
    home.put("1.csv", desk.hourly(DAY, NEXT, datetime(2025, 10, 4), customers=both))
    home.put("2.csv", desk.hourly(DAY, THIRD, datetime(2025, 10, 6), wrong=NEXT, customers=both))
    home.put("3.csv", desk.hourly(THIRD, THIRD, datetime(2025, 10, 8)))
    home.put("4.csv", desk.hourly(DAY, NEXT, datetime(2025, 10, 4), customers=both).replace(b"305.00", b"305"))
    home.put("5.csv", desk.hourly(DAY, DAY, datetime(2025, 10, 4), load=11))
    files = land(home)[0].values()
    assert [(file["status"], file["row_count"]) for file in files] == [
        *(("unchecked", 96), ("unchecked", 96), ("duplicate", 0), ("duplicate", 0), ("rejected", 0))
    ]
    assert {(file["report"], file["customer_name"]) for file in files} == {("PJM_SPOT_CHARGES", "Simulated Power, LLC")}


OVERLAPPING = [
    desk.hourly(date(2025, 10, 31), LONG_DAY, datetime(2025, 11, 4)),
    desk.hourly(date(2025, 11, 1), date(2025, 11, 3), datetime(2025, 11, 6)),
    desk.hourly(LONG_DAY, LONG_DAY, datetime(2025, 11, 8), load=12),
]


@pytest.mark.parametrize("order", list(permutations(OVERLAPPING)), ids=lambda _: "")
def test_overlapping_downloads_land_each_hour_of_each_version_once_in_any_order(home, order):
    desk.describe(home)
    for number, content in enumerate(order):
        home.put(f"{number}.csv", content)
        land(home)
    hours = landed(home, "raw_spot").group_by("operating_date", "load_mwh").len().sort("operating_date", "load_mwh")
    assert [(day.day, load, count) for day, load, count in hours.rows()] == [
        *((31, 10, 24), (1, 10, 24), (2, 10, 25), (2, 12, 25), (3, 10, 24))
    ]


@pytest.mark.parametrize("name", EXAMPLES | IN_XML)
def test_a_downloads_draft_loads_unedited_with_its_days_and_hours(home, name):
    content = (EXAMPLES | IN_XML)[name]
    (draft,) = drafts_of(home.put("file", content), Workspace.open(home.path))
    rows, expected = rows_of(content, with_report(built_in_catalog(), draft.text)[0]), rows_of(content)
    when = [column for column in ("customer_id", "operating_date", "hour_ending") if column in expected]
    assert rows.select(when).equals(expected.select(when)) and rows["extra_columns"].is_null().all()


@pytest.mark.parametrize(
    ("text", "old", "new", "cause"),
    [
        (desk.HOURLY, "      Customer ID: integer\n", "", "needs the column Customer ID"),
        (desk.HOURLY, "cadence: daily", "cadence: monthly", "its cadence is daily"),
        (desk.HOURLY, "Day-Ahead LMP", "Day-Ahead Hub LMP", 'PJM has no price "Day-Ahead Hub LMP"'),
        (desk.HOURLY, "PJM_SPOT", "PJM_BILL", "Choose another code"),
        (desk.MONTHLY, "cadence: monthly", "cadence: daily", "cadence is monthly"),
        (desk.WIDE, "Meter ID: integer", "Meter ID: hour", "either a column of hours or columns by hour"),
    ],
    ids=lambda value: value[:20],
)
def test_a_report_file_that_could_misplace_a_row_is_refused(text, old, new, cause):
    with pytest.raises(Mistake, match=cause):
        with_report(built_in_catalog(), text.replace(old, new))


def test_a_public_posting_in_the_same_frame_is_skipped():
    posting = b"Reserve Prices\r\nStart Date:,10/01/2025\r\nEPT Hour Ending,GMT Hour Ending,Price\r\nEnd of Report\r\n"
    assert isinstance(read(posting)[0].fault, Skipped)


@pytest.mark.parametrize("feed", ["da", "rt"])
@pytest.mark.parametrize("day", [DAY, LONG_DAY, SHORT_DAY])
def test_data_miners_hours_are_those_of_the_reports(day, feed):
    rows = rows_of(desk.prices(day, feed=feed))
    assert rows["hour_ending"].to_list() == hours_of(day) and set(rows["operating_date"]) == {day}
    assert rows.select("lmp", "energy_component", "congestion_component").unique().rows() == [(30.5, 30, 0.5)]


@pytest.mark.parametrize(
    ("content", "kind", "cause"),
    [
        (desk.prices(DAY)[:-12], Rejected, "cut off"),
        (desk.prices(DAY, feed="rt", minutes=5), Skipped, "only hourly prices"),
        (desk.prices(DAY).replace(b"voltage", b"total_lmp_rt"), Skipped, "side by side"),
        (desk.prices(DAY).replace(b"datetime_beginning_utc", b"when"), Rejected, "datetime_beginning_utc"),
    ],
    ids=["cut off", "five minutes", "both markets", "no UTC"],
)
def test_an_export_that_could_give_a_wrong_price_is_not_loaded(content, kind, cause):
    fault = read(content)[0].fault
    assert isinstance(fault, kind) and cause in str(fault)
