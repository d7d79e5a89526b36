"""Two lines of the inputs that speak of one thing: a conflict if they differ, and harmless if they do not."""

import pytest

from driving import Home
from saving import zipped
from settle_catalog.loading import built_in_catalog
from settle_ingest.inputs import read_inputs
from settle_store import raw_tables
from settle_store.engines import engine_for
from settle_store.workspace import Workspace

RECORDS = "report,from_date,to_date,entity_id,column,value,hour_ending\n"
RECORD = "SD_DAASDT,2025-06-01,2025-06-01,301,DA Cleared Energy,{},7\n"
INVOICES = "invoice_id,invoice_date,customer_id,report,from_date,to_date,amount\n"
KINDS = {
    "own records": ("own_records/a.csv", "own_records/b.csv", RECORDS, RECORD),
    "wide sheets": (
        "own_records/a.csv",
        "own_records/b.csv",
        "report,column,Asset ID,Date,HE1,HE2\n",
        "SD_DAASDT,DA Cleared Energy,301,2025-06-01,9,{}\n",
    ),
    "loss factors": ("loss_factors.csv", "loss_factors.txt", "from_date,loss_factor\n", "2025-01-01,{}%\n"),
    "accounts": ("gl_accounts.csv", "gl_accounts.txt", "report,line_item,account\n", "SD_DAASDT,,{}\n"),
    "invoices": ("invoices/a.csv", "invoices/b.csv", INVOICES, "A,2025-07-01,1,SD_DAASDT,2025-06-01,2025-06-30,{}\n"),
}
every_kind = pytest.mark.parametrize(("first", "second", "header", "line"), KINDS.values(), ids=KINDS)


def read(folder, files, landed=None):
    """The tables, and the reason for each file that has one."""
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    tables = read_inputs(folder, built_in_catalog(), landed)
    return tables, dict(tables["raw_input_files"].drop_nulls("reason").select("file_name", "reason").rows())


def row_count(tables):
    return sum(len(tables[table.name]) for table in raw_tables.INPUT_PLACES.values())


@every_kind
def test_two_files_that_disagree_are_both_left_out_and_name_each_other(tmp_path, first, second, header, line):
    tables, reasons = read(tmp_path, {first: header + line.format(4), second: f"{header}\n{line.format(5)}"})
    assert row_count(tables) == 0 and set(tables["raw_input_files"]["status"]) == {"rejected"}
    assert reasons[first].startswith("line 2, ") and f"{second}, line 3" in reasons[first]
    assert reasons[second].startswith("line 3, ") and f"{first}, line 2" in reasons[second]


@every_kind
def test_a_file_that_contradicts_itself_takes_no_other_with_it(tmp_path, first, second, header, line):
    files = {first: header + line.format(4) + line.format(5), second: header + line.format(4)}
    tables, reasons = read(tmp_path, files)
    assert list(reasons) == [first] and reasons[first].startswith("line 3, ") and f"{first}, line 2" in reasons[first]
    assert row_count(tables) > 0


@every_kind
def test_a_copy_of_a_file_is_harmless(tmp_path, first, second, header, line):
    tables, reasons = read(tmp_path, dict.fromkeys((first, second), header + line.format(4)))
    assert reasons == {} and row_count(tables) > 0 and len(tables["raw_invoices"]) <= 1


def test_a_copy_of_an_invoice_with_one_uncovered_line_changed_is_a_conflict(tmp_path):
    text = INVOICES + KINDS["invoices"][3].format(4) + "A,2025-07-01,,,,,{}\n"
    _, reasons = read(tmp_path, {"invoices/a.csv": text.format(7), "invoices/b.csv": text.format(8)})
    assert reasons["invoices/a.csv"].startswith('line 3, invoice_id: the invoice "A" is in invoices/b.csv, line 3 too')


def test_two_members_of_one_file_conflict_too(tmp_path):
    members = {"x.csv": RECORDS + RECORD.format(4), "y.csv": RECORDS + RECORD.format("4.5")}
    (reason,) = read(tmp_path, {"own_records/a.zip": zipped(members)})[1].values()
    assert reason.startswith('y.csv, line 2, value: "4.5" conflicts with "4" in own_records/a.zip/x.csv, line 2')


def test_records_of_another_reach_or_an_equal_value_do_not_conflict(tmp_path):
    lines = [RECORD.format(4), RECORD.format("4.00"), RECORD.format(5).replace(",7", ",")]
    keyed = "report,from_date,to_date,column,value,Asset ID,Transaction ID\n" + "".join(
        f"SD_DAASDT,2025-06-01,2025-06-01,FER Price,{rest}\n" for rest in ("1,301,", "2,,301")
    )
    tables, reasons = read(tmp_path, {"own_records/a.csv": RECORDS + "".join(lines), "own_records/b.csv": keyed})
    assert (reasons, row_count(tables)) == ({}, 5)


def test_a_conflict_with_a_file_that_is_not_read_again_stands_until_one_is_mended_or_removed(tmp_path):
    workspace = Workspace.open(Home(tmp_path).path)
    with engine_for(workspace).landing(raw_tables.all_tables(workspace.catalog)) as landing:

        def values_after(**files):
            named = {f"own_records/{name}.csv": RECORDS + text for name, text in files.items()}
            tables, reasons = read(workspace.inputs, named, landing)
            landing.replace(tables)
            return sorted(tables["raw_own_records"]["value_number"]), len(reasons)

        assert values_after(a=RECORD.format(4)) == ([4], 0)
        assert values_after(b=RECORD.format(5)) == ([], 2)
        assert values_after(c=RECORD.format(9).replace("301", "302")) == ([9], 2)
        assert values_after(b=RECORD.format(4)) == ([4, 4, 9], 0)
        assert values_after(b=RECORD.format(6)) == ([9], 2)
        (workspace.inputs / "own_records/a.csv").unlink()
        assert values_after() == ([6, 9], 0)


@pytest.mark.parametrize(
    ("days", "is_conflict"),
    [("2025-06-07,2025-06-13", True), ("2025-06-08,2025-06-14", False), ("2025-06-07,2025-06-08", False)],
)
def test_two_periods_of_one_length_must_agree_on_the_days_that_they_share(tmp_path, days, is_conflict):
    line = "SD_DAASDT,{},301,Ownership Share,{},\n"
    first, second = RECORDS + line.format("2025-06-01,2025-06-07", 50), RECORDS + line.format(days, 40)
    _, reasons = read(tmp_path, {"own_records/a.csv": second, "own_records/b.csv": first})
    assert len(reasons) == (2 if is_conflict else 0)
