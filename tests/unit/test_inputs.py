"""The user's own files, and settle.toml."""

from decimal import Decimal

import pytest

from saving import workbook
from settle_catalog.loading import built_in_catalog
from settle_ingest.inputs import read_inputs
from settle_store.errors import SettleError
from settle_store.workspace.settings import read_settings

RECORDS = "report,from_date,to_date,entity_id,column,value,hour_ending\n"
INVOICES = "invoice_id,invoice_date,customer_id,report,from_date,to_date,amount\n"
INVOICE = "A,2025-07-01,1,SD_DAASDT,2025-06-01,2025-06-30,10\n"


def read(folder, name, content):
    (folder / name).parent.mkdir(exist_ok=True)
    (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_inputs(folder, built_in_catalog())


@pytest.mark.parametrize(
    ("name", "content", "reason"),
    [
        (
            "own_records/a.csv",
            f"{RECORDS}SD_OTHER,2025-06-01,2025-06-30,1,X,1,",
            'line 2, report: "SD_OTHER" is not one of',
        ),
        (
            "own_records/a.csv",
            f"{RECORDS}SD_DAASDT,2025-06-01,2025-06-30,1,Share,1,",
            'line 2, column: "Share" is not a column',
        ),
        (
            "own_records/a.csv",
            f"{RECORDS}SD_DAASDT,2025-06-01,2025-06-30,1,RT Load Obligation,1,",
            "must be blank",
        ),
        (
            "own_records/a.csv",
            f"{RECORDS}SD_ARRAWDSUM,2025-06-01,2025-06-30,1,Load Share,1,5",
            "has no hours",
        ),
        (
            "own_records/a.csv",
            f"{RECORDS}SD_DAASDT,2025-06-01,2025-06-30,1,Ownership Share,half,",
            'value: "half" is not a number',
        ),
        (
            "own_records/a.csv",
            f"{RECORDS}SD_DAASDT,2025-06-02,2025-06-01,1,Ownership Share,1,",
            "is before from_date",
        ),
        ("own_records/a.csv", RECORDS.replace("hour_ending", "hour"), "if this is hour_ending"),
        ("invoices/a.csv", INVOICES.replace("amount", "amount,Line Item Name"), "if this is line_item"),
        ("invoices/a.csv", INVOICES.replace(",amount", ""), "missing the column amount"),
        (
            "invoices/a.csv",
            INVOICES + INVOICE * 2,
            "line 3, invoice_id: the line repeats invoices/a.csv, line 2",
        ),
        (
            "invoices/a.csv",
            (INVOICES + INVOICE.replace("2025-07-01", "01/07/2025")).replace(",", ";"),
            "ambiguous as a date",
        ),
        ("loss_factors.csv", "from_date,loss_factor\n2025-01-01,5.5", "write 5.5% or 0.055"),
    ],
)
def test_a_faulty_input_is_left_out_whole_with_the_reason(tmp_path, name, content, reason):
    tables = read(tmp_path, name, content)
    (file,) = tables.pop("raw_input_files").to_dicts()
    assert file["status"] == "rejected" and reason in file["reason"]
    assert all(frame.is_empty() for frame in tables.values())


def test_a_backup_is_never_read(tmp_path):
    tables = read(tmp_path, "loss_factors.csv.bak", "from_date,loss_factor\n2025-01-01,2%")
    assert tables["raw_loss_factors"].is_empty() and tables["raw_input_files"]["status"].to_list() == ["skipped"]


def test_an_input_may_be_a_workbook(tmp_path):
    tables = read(tmp_path, "loss_factors.xlsx", workbook([["From date", "Loss factor"], ["6/1/2025", "8%"]], "Notes"))
    assert tables["raw_loss_factors"]["loss_factor"].to_list() == [Decimal("0.08")]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("quiet_second = 5", "Did you mean quiet_seconds?"),
        ('quiet_seconds = "5"', "must be a whole number"),
        ('engine = "postgres"', '"duckdb" or "spark"'),
        ("engine = ", "cannot be read"),
        ('# Ours\ndrop = "C:\\Users\\desk"', "line 2: a backslash between double quotes"),
        ('drop = "D:\\temp\\new"', "drop: a backslash between double quotes"),
        ('notify_command = ["D:\\bin\\notify"]', "notify_command: a backslash"),
        ("quiet_seconds\N{NO-BREAK SPACE}= 5", "line 1: the line has a no-break space"),
        ("drop = \u201cfiles\u201d", "line 1: the line has curly quotes"),
        ("lag_days_by_report = { SD_OTHER = 1 }", "SD_OTHER"),
        ('ended_accounts = [{ customer_id = 1, last_date = "soon" }]', "last_date = 2025-12-31"),
        ("[spark_conf]\nspark.executor.memory = '4g'", "in quotes"),
    ],
)
def test_a_faulty_setting_is_named(tmp_path, text, words):
    (path := tmp_path / "settle.toml").write_text(text)
    with pytest.raises(SettleError) as error:
        read_settings(path)
    assert words in str(error.value) and "settle.toml" in str(error.value)
