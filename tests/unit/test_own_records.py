"""Own records as people keep them: narrowed by any key, for every entity, and as wide sheets."""

from datetime import date, datetime, time, timedelta
from decimal import Decimal

import pytest

from saving import workbook
from settle_catalog.loading import built_in_catalog
from settle_ingest.inputs import read_inputs

LIST = "report,from_date,to_date,entity_id,column,value"
JUNE = "2025-06-01,2025-06-30"
WIDE = "report,column,customer_id,Asset ID,Date"
METER = "SD_DAASDT,DA Cleared Energy,1001,301"
ORDINARY, LONG, SHORT = "2025-06-01", "2025-11-02", "2026-03-08"


@pytest.fixture
def read(tmp_path):
    def read(content, *columns, name="a.csv"):
        """The records' columns, or why the file is rejected."""
        (tmp_path / "own_records").mkdir(exist_ok=True)
        (tmp_path / "own_records" / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        tables = read_inputs(tmp_path, built_in_catalog())
        return tables["raw_input_files"]["reason"][0] or tables["raw_own_records"].select(columns).rows()

    return read


@pytest.mark.parametrize(
    ("more", "line", "expected"),
    [
        ("Product Type", "301,Product Clearing Price,5,da tmsr", (301, None, "Product Type = DA TMSR")),
        ("Product Type", "301,Product Clearing Price,5,", (301, None, None)),
        ("Subaccount ID,Asset ID", ",Ownership Share,5.0,007,301", (301, None, "Subaccount ID = 7")),
        ("Trading Interval", ",FER Price,5,7", (None, "07", None)),
        ("Location ID", ",FER Price,5,4011", (None, None, "Location ID = 4011")),
        # Neither a name nor another report's key tells these rows apart, so they are notes.
        ("Asset Name,Class Type", "301,Ownership Share,5,Granite,ONPEAK", (301, None, None)),
    ],
)
def test_a_key_column_narrows_a_record(read, more, line, expected):
    assert read(f"{LIST},{more}\nSD_DAASDT,{JUNE},{line}\n", "entity_id", "hour_ending", "narrowing") == [expected]


@pytest.mark.parametrize(
    ("line", "sections", "is_for_every_entity"),
    [
        (f"SD_DAASDT,{JUNE},,FER Price,5", "daasdt_asset_fer daasdt_imports daasdt_exports", True),
        (f"SD_DAASDT,{JUNE},,RT Load Obligation,5", "daasdt_frs daasdt_eir", False),
        # A total is not each of its parts.
        (f"SR_RSVSTL2,{JUNE},,Real-Time Reserve Credit,5", "rsvstl2_hourly", False),
        (f"SR_RSVSTL2,{JUNE},7,Real-Time Reserve Credit,5", "rsvstl2_assets", False),
        (f"SR_DANCPCSTLMNTSUM,{JUNE},,Participant Day-Ahead Economic NCPC Charge,5", "dancpc_summary", False),
    ],
)
def test_a_record_is_for_each_section_that_has_its_figure(read, line, sections, is_for_every_entity):
    assert read(f"{LIST}\n{line}\n", "sections", "is_for_every_entity") == [(sections, is_for_every_entity)]


@pytest.mark.parametrize("spelling", ["HE{}", "he {:02}", "H{}", "{}", "Hour {}", "Hour Ending {}", "{}:00", "{:02}00"])
def test_a_wide_sheet_has_a_record_for_each_cell_that_is_not_blank(read, spelling):
    hours = ",".join(spelling.format(hour) for hour in range(1, 25))
    values = ",".join("" if hour == 5 else f"{hour}.5" for hour in range(1, 25))
    found = read(f"{WIDE},{hours}\n{METER},6/1/2025,{values}\n", "entity_id", "hour_ending", "value_number")
    assert found == [(301, f"{hour:02}", hour + 0.5) for hour in range(1, 25) if hour != 5]


def test_a_wide_sheet_may_be_a_workbook(read):
    rows = [[*WIDE.split(","), 1, 2], [*METER.split(","), ORDINARY, 1200.5, None]]
    assert read(workbook(rows), "hour_column", "value_number", name="a.xlsx") == [("HE01", 1200.5)]


@pytest.mark.parametrize(
    ("hours", "day", "values", "expected"),
    [
        *(
            (f"HE2,{header},HE3", LONG, "1,2,3", {"02": 1, "02X": 2, "03": 3})
            for header in ("HE2X", "02X", "HE02*", "HE2")
        ),
        ("HE2,HE3", LONG, "1,3", {"02": 1, "03": 3}),
        *(("HE2,HE2X,HE25", ORDINARY, f"1,{idle},{idle}", {"02": 1}) for idle in ("", "0.000")),
        *(("HE2,HE3,HE4", SHORT, f"{cells},9", {"03": 5, "04": 9}) for cells in (",5", "5,", "0,5", "5,0", "5,5")),
        ("HE2,HE3", SHORT, "0,", {"03": 0}),
        ("23:00,0:00", ORDINARY, "1,2", {"23": 1, "24": 2}),
    ],
)
def test_a_wide_sheet_has_both_clock_changes(read, hours, day, values, expected):
    assert dict(read(f"{WIDE},{hours}\n{METER},{day},{values}\n", "hour_ending", "value_number")) == expected


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (f"{WIDE},HE2,HE3\n{METER},{SHORT},1,2", "line 2, HE02: 2026-03-08 has 23 hours, so one of HE2 and HE3"),
        (f"{WIDE},HE2,HE2X\n{METER},{ORDINARY},1,2", 'line 2, HE02X: 2025-06-01 has 24 hours, so "2" is for no hour'),
        (f"{WIDE},HE24,HE25\n{METER},{LONG},1,2", "line 2, HE25: the column may be the last hour or the repeated"),
        (f"{WIDE},HE0,HE1\n{METER},{ORDINARY},1,2", "line 1, HE0: this is no hour ending"),
        (f"{WIDE},HB1,HB2\n{METER},{ORDINARY},1,2", "line 1, HB1: if this is an hour ending"),
        (f"{WIDE},HE1,HE01\n{METER},{ORDINARY},1,2", "line 1, HE01: the header has this column twice"),
        (f"{WIDE},HE1,HE2\n{METER},{ORDINARY},1,n/a", 'line 2, HE02: "n/a" is not a number'),
        (f"{WIDE},HE1,HE2\n{METER},{ORDINARY},1,200.5,", "line 2: the line has more cells than the header"),
        (f"report,column,Date,HE1\nSD_ARRAWDSUM,Load Share,{ORDINARY},1", "line 2, HE01: SD_ARRAWDSUM has no hours"),
        (f"report,column,Aset ID,Date,HE1\nSD_DAASDT,FER Price,1,{ORDINARY},1", "line 1, Aset ID: if this is Asset ID"),
        (f"report,column,Meter,Date,HE1\nSD_DAASDT,DA Cleared Energy,1,{ORDINARY},1", "line 2, HE01: no column says"),
        (f"{LIST},Prodcut Type\nSD_DAASDT,{JUNE},1,Strike Price,5,DA EIR", "line 1, Prodcut Type: if this is Product"),
        (f"{LIST},Product Type\nSD_DAASDT,{JUNE},1,Strike Price,5,EIR", 'line 2, Product Type: "EIR" is not one of'),
        (f"{LIST},Product Type\nSD_DAASDT,{JUNE},1,FER Price,5,DA EIR", "line 2, Product Type: the rows that have FER"),
        (f"{LIST},Asset ID\nSD_DAASDT,{JUNE},1,Strike Price,5,2", 'line 2, Asset ID: "2" differs from'),
    ],
)
def test_what_could_be_read_two_ways_is_rejected(read, content, reason):
    assert read(f"{content}\n").startswith(reason)


def day_line(day, labels, values):
    return f"{WIDE},{','.join(f'HE{label}' for label in labels)}\n{METER},{day},{','.join(map(str, values))}\n"


def hourly_list(day, header, rests):
    """Each rest is a value and the cells under `header`."""
    return f"{LIST},{header}\n" + "".join(f"SD_DAASDT,{day},{day},301,DA Cleared Energy,{rest}\n" for rest in rests)


def busy_hours(read, content):
    return {hour: value for hour, value in read(content, "hour_ending", "value_number") if value}


@pytest.mark.parametrize("idle", [0, ""])
@pytest.mark.parametrize(("day", "count", "hour"), [(LONG, 25, "11"), (SHORT, 23, "13")])
def test_a_day_numbered_from_one_has_its_hours_by_the_clock(read, day, count, hour, idle):
    """The 12th hour of the day ends at 11:00 once clocks have gone back, and at 13:00 once they have gone forward."""
    values = [7 if number == 12 else idle for number in range(1, count + 1)]
    assert busy_hours(read, day_line(day, range(1, 26), [*values, "", ""][:25])) == {hour: 7}
    if idle == 0:
        assert busy_hours(read, day_line(day, range(1, count + 1), values)) == {hour: 7}
        lines = [f"{value},{number}" for number, value in enumerate(values, 1)]
        assert busy_hours(read, hourly_list(day, "HE", lines)) == {hour: 7}


def test_a_25th_column_beside_the_second_is_the_repeated_hour(read):
    assert busy_hours(read, day_line(LONG, (2, 25, 3), (1, 2, 3))) == {"02": 1, "02X": 2, "03": 3}


@pytest.mark.parametrize(
    ("day", "values", "words"),
    [(SHORT, [0] * 11 + [7] + [0] * 12, "may be HE2 or HE24"), (LONG, [5] * 24 + [0], "HE25 may be the last")],
)
def test_a_day_that_fits_both_numberings_is_named_and_the_other_days_load(tmp_path, day, values, words):
    (tmp_path / "own_records").mkdir()
    other_day = f"{METER},{ORDINARY}," + ",".join((["1"] * 24 + [""])[: len(values)])
    (tmp_path / "own_records/a.csv").write_text(day_line(day, range(1, len(values) + 1), values) + other_day)
    tables = read_inputs(tmp_path, built_in_catalog())
    (left_out,) = tables["raw_input_files"].filter(status="skipped").to_dicts()
    assert left_out["file_name"] == "own_records/a.csv/line 2" and words in left_out["reason"]
    assert tables["raw_own_records"]["from_date"].to_list() == [date(2025, 6, 1)] * 24


@pytest.mark.parametrize(
    ("midnight", "number_format"),
    [(timedelta(days=1), "[h]:mm"), (1, "h:mm"), (datetime(1900, 1, 1), "h:mm"), (time(), "h:mm"), ("12:00 AM", "@")],
)
def test_midnight_is_the_last_hour_however_a_spreadsheet_stores_it(read, midnight, number_format):
    rows = [[*WIDE.split(","), time(23), midnight], [*METER.split(","), ORDINARY, 5, 6]]
    content = workbook(rows, formats={"G1": number_format})
    assert read(content, "hour_ending", "value_number", name="a.xlsx") == [("23", 5), ("24", 6)]


@pytest.mark.parametrize("header", ["HE", "H.E.", "Hour End", "hr_ending"])
def test_a_lists_hour_may_have_another_header_and_any_spelling(read, header):
    content = hourly_list(ORDINARY, header, ["5,1", "6,HE02", "7,14:00", "8,2400"])
    assert busy_hours(read, content) == {"01": 5, "02": 6, "14": 7, "24": 8}


@pytest.mark.parametrize(
    ("header", "flags"),
    [
        ("DSTFlag", "N N Y N"),
        ("Is DST", "TRUE TRUE FALSE FALSE"),
        ("Repeated Hour", "  * "),
        ("Time Zone", "EDT EDT EST EST"),
    ],
)
def test_a_flag_tells_the_repeated_hour_whichever_way_it_is_set(read, header, flags):
    lines = [f"{rest},{flag}" for rest, flag in zip(("5,1", "6,2", "7,2", "8,3"), flags.split(" "), strict=True)]
    assert busy_hours(read, hourly_list(LONG, f"hour_ending,{header}", lines)) == {"01": 5, "02": 6, "02X": 7, "03": 8}


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (f"{WIDE},0015,0030,0045,0100\n{METER},{ORDINARY},1,1,1,1", "line 1, 0015: this is a part of an hour"),
        (f"{WIDE},HE1,Second,HE3\n{METER},{ORDINARY},1,2,3", "line 1, Second: if this is an hour ending"),
        (f"{WIDE},HE1,DST Hour\n{METER},{LONG},1,2", "line 1, DST Hour: if this is an hour ending"),
        (f"{WIDE},UOM,HE1\n{METER},{ORDINARY},GWh,900", 'line 2, UOM: "GWh" is not applied'),
        (f"{WIDE},Multiplier,HE1\n{METER},{ORDINARY},40,9", 'line 2, Multiplier: "40" is not applied'),
        (f"Meter data (kWh)\n{WIDE},HE1\n{METER},{ORDINARY},900", 'line 1: the title says "kWh"'),
        (f"{WIDE},TZ,HE1\n{METER},{ORDINARY},UTC,9", 'line 2, TZ: the hours are in "UTC"'),
        (
            f"{WIDE},Direction,HE1,HE2\n{METER},{ORDINARY},Out,4,\n{METER},{ORDINARY},In,,1",
            'line 3, Direction: "In" is a second channel, beside "Out" on line 2',
        ),
        (hourly_list(ORDINARY, "Interval", ["5,14"]), 'line 2, Interval: "14" is not read'),
        (
            hourly_list(ORDINARY, "Stunde", ["5,8", "5,9"]),
            "line 3, Stunde: only this column tells the line from line 2",
        ),
        (hourly_list(ORDINARY, "HE,Part", ["5,8,1", "5,8,2"]), "line 3, Part: only this column"),
        (hourly_list(ORDINARY, "HE", ["5,0:15"]), 'line 2, hour_ending: "0:15" is within an hour'),
        (hourly_list(ORDINARY, "HE", ["5,25"]), "line 2, hour_ending: 2025-06-01 has 24 hours"),
        (hourly_list(ORDINARY, "HE7", ["5,6"]), "line 2, HE7: a sheet has a column for each hour, or"),
        (hourly_list(LONG, "HE,DST", ["5,2,Y", "6,2,N"]), "line 2, DST: the flag does not show which hour 2"),
    ],
)
def test_a_column_that_changes_what_a_figure_means_is_never_a_note(read, content, reason):
    assert read(f"{content}\n").startswith(reason)


def test_columns_that_change_nothing_are_notes(read):
    header = f"{WIDE},Unit,UOM,Channel,Time Zone,Updated,HE1,HE2,Total,2025 budget"
    line = f"{METER},{ORDINARY},Granite 1,MWh,Delivered,EPT,2025-06-03 09:15,4,5,9,12000"
    assert busy_hours(read, f"{header}\n{line}\nTotal,,,,,,,,,,4,5,9,\n") == {"01": 4, "02": 5}


def test_a_merged_cell_has_its_value_in_each_row_and_hour_that_it_covers(read):
    rows = [
        ["Awards"],
        [*WIDE.split(","), "HE1", "HE2"],
        [*METER.split(","), "2025-06-01", 4, 5],
        [None, None, None, None, "2025-06-02", 6, None],
    ]
    content = workbook(rows, merged=["A1:G1", "A3:A4", "B3:B4", "C3:C4", "D3:D4", "F4:G4"])
    found = read(content, "customer_id", "entity_id", "value_number", name="a.xlsx")
    assert found == [(1001, 301, value) for value in (4, 5, 6, 6)]


LOAD = "SD_RTLOAD,Load Reading,1001,403"


@pytest.mark.parametrize(
    ("meter", "notes", "cells", "expected"),
    [
        (LOAD, "unit", "kWh", ("1.5", None, False)),
        (LOAD, "Units", "(kWh).", ("1.5", None, False)),
        (LOAD, "UOM,Sign", "KWH,Load positive", ("-1.5", None, True)),
        (LOAD, "sign", "reversed", ("-1500", None, True)),
        (LOAD, "sign", "as reported", ("1500", None, True)),
        (LOAD, "unit,tolerance", "kWh,20", ("1.5", "0.02", False)),
        (LOAD, "sign,Tolerance", "reversed,0.2%", ("-1500", "3", True)),
        # Output is not load, so it keeps its sign in a sheet that has both.
        (METER, "sign", "load positive", ("1500", None, False)),
    ],
)
def test_a_line_may_say_its_unit_its_sign_and_its_tolerance(read, meter, notes, cells, expected):
    sheet = f"{WIDE},{notes},HE1\n{meter},{ORDINARY},{cells},1500"
    value, tolerance, is_stated = expected
    found = read(sheet, "value_number", "own_tolerance", "has_stated_sign")
    assert found == [(Decimal(value), tolerance and Decimal(tolerance), is_stated)]


@pytest.mark.parametrize("tolerance", ["-1", "150%", "roughly"])
def test_a_tolerance_that_is_none_is_refused(read, tolerance):
    assert f'line 2, tolerance: "{tolerance}"' in read(f"{WIDE},tolerance,HE1\n{LOAD},{ORDINARY},{tolerance},5")


@pytest.mark.parametrize(("unit", "cause"), [("", "it is blank"), ("kWh delivered", '"kWh delivered" is not applied')])
def test_a_unit_in_doubt_is_refused(read, unit, cause):
    sheet = f"{WIDE},unit,HE1\n{LOAD},{ORDINARY},kWh,5\n{LOAD},2025-06-02,{unit},5"
    assert f"line 3, unit: {cause}" in read(sheet)
