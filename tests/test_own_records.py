"""Own records as people keep them: narrowed by any key, for every entity, and as wide sheets."""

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
        *((f"HE2,{it},HE3", LONG, "1,2,3", {"02": 1, "02X": 2, "03": 3}) for it in ("HE2X", "02X", "HE02*", "HE2")),
        ("HE2,HE3", LONG, "1,3", {"02": 1, "03": 3}),
        *(("HE2,HE2X,HE25", ORDINARY, f"1,{it},{it}", {"02": 1}) for it in ("", "0.000")),
        *(("HE2,HE3,HE4", SHORT, f"{it},9", {"03": 5, "04": 9}) for it in (",5", "5,", "0,5", "5,0", "5,5")),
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
