"""inputs/gl_accounts.csv, as people save it."""

from datetime import date

import pytest

from saving import workbook
from settle_catalog.loading import built_in_catalog
from settle_ingest.inputs import read_inputs
from settle_store.errors import SettleError
from settle_store.workspace.settings import read_settings

HEADER = "report,line_item,account\n"


def read(folder, content, name="gl_accounts.csv"):
    (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    tables = read_inputs(folder, built_in_catalog())
    rows = tables["raw_gl_accounts"].select("report", "line_item", "account", "customer_id", "subaccount_id").rows()
    return rows, tables["raw_input_files"]["reason"].drop_nulls().to_list()


@pytest.mark.parametrize(
    "content",
    [
        f"{HEADER}SD_DAASDT,,0400.10\n,,9999\n",
        "\ufeffChart of accounts\r\n\r\nAccount;Line Item;Report;Notes\r\n0400.10;;sd_daasdt;Ours\r\n 9999 ;;;\r\n",
        "report\tline_item\taccount\tcustomer_id\nSD_DAASDT\t\t0400.10\t\n\t\t9999\t\n".encode("utf-16"),
    ],
)
def test_an_account_is_text_however_the_file_is_saved(tmp_path, content):
    expected = [("SD_DAASDT", None, "0400.10", None, None), (None, None, "9999", None, None)]
    assert read(tmp_path, content) == (expected, [])


def test_a_workbooks_number_is_the_account_that_it_shows(tmp_path):
    content = workbook([["report", "line_item", "account", "subaccount_id"], ["sr_capacity", "", 4000, 7]])
    assert read(tmp_path, content, "gl_accounts.xlsx") == ([("SR_CAPACITY", None, "4000", None, "7")], [])


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (f"{HEADER}SD_DAASDT,Asset FER Credit,\n", "line 2, account: the cell is blank"),
        (f"{HEADER},FER Credit,1\n,fer credit,2\n", 'gl_accounts.csv, line 2 sends the same dollars to "1"'),
        (f"{HEADER},,4.00123E+11\n", "has lost digits"),
        ("report,line_item,account,subaccount\n,,1,7\n", "if this is subaccount_id"),
        (f"SD_DAASDT,,1\n{HEADER},,2\n", "data comes before the header"),
    ],
)
def test_a_chart_that_could_misplace_dollars_is_rejected_whole(tmp_path, content, reason):
    rows, (given,) = read(tmp_path, content)
    assert rows == [] and reason in given


def test_an_account_in_the_settings_needs_its_quotes(tmp_path):
    (tmp_path / "settle.toml").write_text("offset_account = 1200")
    with pytest.raises(SettleError, match="offset_account must be an account in quotes"):
        read_settings(tmp_path / "settle.toml")


@pytest.mark.parametrize(
    ("number", "number_format", "shown"),
    [
        (75, "00000", "00075"),
        (123456, "0000", "123456"),
        (6100.5, "0.00", "6100.50"),
        (1610005, "00-0000-00", "01-6100-05"),
        (610005, r'"GL "0000\.00;[Red]0', "GL 6100.05"),
        (6100, "0_)", "6100"),
        (6100, "#,##0.00", "6100"),
    ],
)
def test_an_account_is_as_its_format_shows_it(tmp_path, number, number_format, shown):
    content = workbook([HEADER.strip().split(","), [None, None, number]], formats={"C2": number_format})
    assert read(tmp_path, content, "gl_accounts.xlsx") == ([(None, None, shown, None, None)], [])


@pytest.mark.parametrize(
    ("value", "number_format", "reason"),
    [(6100.25, "0", "by its format"), (date(6100, 1, 1), "mmm-yy", "turned into a date"), (10**16, "0", "lost digits")],
)
def test_an_account_that_a_spreadsheet_has_changed_is_rejected(tmp_path, value, number_format, reason):
    content = workbook([HEADER.strip().split(","), [None, None, value]], formats={"C2": number_format})
    rows, (given,) = read(tmp_path, content, "gl_accounts.xlsx")
    assert rows == [] and given.startswith("line 2, account") and reason in given


@pytest.mark.parametrize(
    ("typed", "shown"),
    [('="0075"', "0075"), ('"=""0075"""', "0075"), ("'0075", "0075"), ("75\xa0E\u0301nergie", "75 Énergie")],
)
def test_an_account_in_a_text_file_is_what_the_user_sees(tmp_path, typed, shown):
    assert read(tmp_path, f"{HEADER},,{typed}\n") == ([(None, None, shown, None, None)], [])


def test_a_merged_subaccount_is_each_rows(tmp_path):
    rows = [["report", "line_item", "account", "subaccount_id"], [None, "A", 1, 7], [None, "B", 2]]
    found, _ = read(tmp_path, workbook(rows, merged=["D2:D3"], formats={"D2": "000"}), "gl_accounts.xlsx")
    assert [row[-1] for row in found] == ["007", "007"]
