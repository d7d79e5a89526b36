"""A small simulated workspace that a release writes, and the answers that every later release must give from it.

`python tests/support/releases.py PYTHON COMMIT` pins the release that is installed for that interpreter.
"""

import csv
import json
import os
import shutil
import subprocess
import sys
import tempfile
from dataclasses import replace
from datetime import date, datetime
from decimal import Decimal
from pathlib import Path

from by_hand import report
from corpora import CUSTOMER, JUNE, examples
from driving import PUBLIC, ROOT, Home
from own_reports import EXAMPLE, example_file, mis_file
from settle.simulator.daasdt import daasdt
from settle.simulator.pjm import PORTFOLIO, arr_target_credits
from settle_catalog.loading import built_in_catalog

RELEASES = ("620b37e", "d32755f")
"""Both wrote format 1. The first had no cases, closes, report files or models of the user's."""

TRUTH = ("archive", "inputs", "reports", "models", "*.jsonl", "format_version", "settle.toml")

_WORKING_TABLES = ("raw_", "stg_", "int_", "audit_", "check_")
_SETTINGS = "ended_accounts = [{ customer_id = 1001, last_date = 2025-06-04 }]\n"
_RECORDS = """\
report,from_date,to_date,entity_id,column,value,hour_ending
SD_DAASDT,2025-06-01,2025-06-01,301,Ownership Share,45,18
SD_DAASDT,2025-06-01,2025-06-01,999,Ownership Share,100,
PJM_ARR_TARGET_CREDITS,2025-06-01,2025-06-03,4100002,ARR MW,80,
PJM_ARR_TARGET_CREDITS,2025-06-02,2025-06-02,4100001,ARR Ownership Share,0.3,
PJM_ARR_TARGET_CREDITS,2025-06-03,2025-06-03,4100003,ARR Target Credit,-40,
"""
_INVOICES = """\
invoice_id,invoice_date,customer_id,report,from_date,to_date,amount
A,2025-06-09,1001,SD_DAASDT,2025-06-01,2025-06-01,{first}
B,2025-10-09,1001,SD_DAASDT,2025-06-01,2025-06-01,-100
"""
_DECISIONS = {
    "daasdt_da_tmsr_charge": "disputed",
    "daasdt_import_fer_credit": "disputed",
    "arrawdsum_load_share": "accepted",
    "pjm_arr_target_credit": "accepted",
    "download_keeps_known_days": "accepted",
}
_TABLES = {
    "line_items": """
        select report, customer_id, operating_date, hour_ending, line_item, entity_id, subaccount_id, quantity,
            round(rate, 6) as rate, round(share, 6) as share, amount, settlement_number, is_latest, file_name,
            source_line
        from fct_line_items""",
    "statements": "select month, customer_id, report, line_item, amount, iso from mart_monthly_statement",
    "findings": """
        select finding_id, status, is_latest, note, decided_by, rule, kind, file_name, source_line, column_name,
            reported, expected, dollar_impact, payment_impact, estimated_dispute_deadline, formula, inputs
        from mart_discrepancies""",
    "resettlements": """
        select report, line_item, sum(change) as change, sum(quantity_effect) as quantity, sum(rate_effect) as rate,
            sum(share_effect) as share, sum(other_effect) as other
        from mart_resettlements group by all""",
    "invoices": "select invoice_id, invoiced, reported, difference, status from mart_invoice_tieout",
    "files": "select file_name, status, row_count from dim_files",
}
_OF_THE_BOOKS = {
    "cases": """
        select case_id, customer_id, report, status, cause, from_date, to_date, amount, deadline, reference, claimed,
            repaid, outstanding, filed_at
        from mart_cases""",
    "closes": "select month, closed_by, closed_at, note from mart_closes",
    "journal": """
        select book_month, month, kind, customer_id, report, line_item, subaccount_id, account, debit, credit,
            is_provisional
        from mart_journal where book_month <= date '2025-09-01'""",
    "own_model": "select report, amount from net_by_report",
    "unchecked": "select report, source_line, column_name, value from fct_unchecked_cells",
}
_REPEATED_BY_PJM = ("CD758FEDC6DC1D", "F04AAA660F216B", "F4ECD9E336D93E", "FDE1BD4553FE10")
_METER = "report,column,customer_id,Date,HE1,HE2,HE3,HE4,HE5\n"
_METER += "SD_EXAMPLE,Customer Load,1001,2025-06-01,-200,-200,,-200,-160\n"
_SHARES = "report,from_date,to_date,customer_id,entity_id,column,value\n"
_SHARES += "SD_DAASDT,2025-06-02,2025-06-03,2,1,Ownership Share,50\n"
_MODEL = "select report, sum(amount) as amount from {{ ref('mart_monthly_statement') }} group by report\n"
_DEFINITIONS = """
import json
from settle_orchestration.definitions import definitions

found = definitions()
keys = sorted(spec.key.to_user_string() for spec in found.resolve_all_asset_specs())
kinds = {"jobs": found.jobs, "sensors": found.sensors, "schedules": found.schedules}
names = {kind: [definition.name for definition in defined] for kind, defined in kinds.items()}
print(json.dumps(names | {"asset_keys": keys}))
"""


def pinned(commit):
    return ROOT / "tests" / "released" / commit


def has_books(commit):
    return commit != "620b37e"


def _run(*command, expect=0, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert done.returncode == expect, done.stdout + done.stderr
    return done.stdout


def _settle(python, home, *arguments, **options):
    if python == sys.executable:
        return home(*arguments, **options).stdout
    return _run(python, "-P", "-m", "settle", *arguments, "--home", home.path, **options)


def write_story(python, home, commit):
    _write_findings(python, home)
    if has_books(commit):
        _write_books(python, home)


def _write_findings(python, home):
    """All five reports with errors, then resettlements, own records, invoices, decisions and a forgotten file."""
    customer = replace(CUSTOMER, assets=CUSTOMER.assets[:1])
    first = examples(customer)
    first["SD_DAASDT"].tables["frs"].rows[4]["DA TMSR Charge"] += 7
    first["SD_DAASDT"].tables["imports"].rows[2]["Import FER Credit"] -= 31
    first["SD_ARRAWDSUM"].tables["details"].rows[1]["Load Share"] += Decimal("0.01")
    first["SR_REGSUM"].tables["subaccounts"].rows[2]["Regulation Obligation"] *= 2
    first["SD_DRCHGDETAIL"].tables["subaccounts"].rows.clear()
    del first["SD_DRCHGDETAIL"].tables["hourly"].rows[100]
    first["PJM_ARR_TARGET_CREDITS"].tables["credits"].rows[8]["ARR Target Credit ($)"] += 1
    resettled = daasdt(replace(customer, load_mw=431), JUNE, datetime(2025, 10, 1), price_factor=1.1)
    resettled.tables["frs"].rows[4]["DA TMSR Charge"] += 9
    dearer = (replace(PORTFOLIO[0], rate="30"), *PORTFOLIO[1:])
    later = arr_target_credits(JUNE, date(2025, 6, 2), datetime(2025, 6, 20), customer_id=1001, portfolio=dearer)
    later.last = date(2025, 6, 3)
    mistake = arr_target_credits(JUNE, JUNE, datetime(2025, 6, 5), customer_id=9)

    home.write("settle.toml", _SETTINGS)
    home.write("inputs/own_records/ours.csv", _RECORDS)
    home.write("inputs/invoices/ours.csv", _INVOICES.format(first=first["SD_DAASDT"].paid))
    home.deliver(*first.values(), mistake)
    home.put("notes.txt", b"These reports are simulated.")
    home.put("cut.csv", resettled.to_bytes()[:700])
    _settle(python, home, "run", expect=3)
    for rule, status in _DECISIONS.items():
        if rule == "download_keeps_known_days":
            home.deliver(resettled, later)
            _settle(python, home, "forget", mistake.name)
            _settle(python, home, "run")
        _settle(python, home, "mark", "--rule", rule, status, "--note", f"On {rule}", "--by", "settlements desk")


def _write_books(python, home):
    """A report and a model of the user's, a wide sheet, an unchecked file, a case repaid in part, closes and an undo.

    Customer 2 owns half of an asset that earns $1,000 a day, and is paid 40% on two days. One day is put right.
    """
    days, by = (date(2025, 6, 2), date(2025, 6, 3)), ("--by", "controller")
    home.write("settle.toml", _SETTINGS.replace("}]", "}, { customer_id = 2, last_date = 2025-06-03 }]"))
    home.write("reports/example.yml", EXAMPLE)
    home.write("models/net_by_report.sql", _MODEL)
    home.write("inputs/own_records/meter.csv", _METER)
    home.write("inputs/own_records/shares.csv", _SHARES)
    home.write("inputs/gl_accounts.csv", "report,line_item,account\nSD_DAASDT,,0420\n")
    home.put(*example_file(wrong_by=2))
    fees = [["Fee Type", "Fee"], ["String", "$"], ["Annual", "-5000.00"]]
    home.put(*mis_file("SD_FEES", "Fees Report", "2025-06-01", "2025-06-05", fees))
    home.deliver(*(report(day, "2025-06-10", (1, 100, 10, 40), customer=2) for day in days))
    _settle(python, home, "run")
    sql = "select case_id from mart_cases where customer_id = 2 and amount = -200"
    case = _settle(python, home, "query", sql, "--format", "csv").split()[1]
    _settle(python, home, "mark", case, "disputed", "--reference", "RBA-7", *by)
    _settle(python, home, "close", "--month", "2025-06", "--note", "Signed", *by)
    home.deliver(report(days[0], "2025-07-20", (1, 100, 10, 50), customer=2))
    _settle(python, home, "run")
    _settle(python, home, "close", "--month", "2025-08", *by)
    _settle(python, home, "close", "--undo", "--note", "One month too many", *by)
    _settle(python, home, "close", "--month", "2025-07", *by)


def corrected(answers):
    """A release's answers, with what it got wrong put right.

    620b37e gave no dollars to a misprinted Load Share, so its line summed to -8.41 although it was paid correctly.

    Both counted a deadline anew from a version that repeated an error. SD_DAASDT's errors of 1 June were invoiced on
    9 June, and have three months. PJM's of 1 and 2 June were issued on 4 June, and have two years.
    """

    def line_corrected(line):
        line = line.replace("Load Share,4.5304,4.52042594,,,", "Load Share,4.5304,4.52042594,,8.41,")
        line = line.replace(",2026-01-09,", ",2025-09-09,")
        return line.replace(",2027-06-20,", ",2027-06-04,") if line.startswith(_REPEATED_BY_PJM) else line

    return {name: "".join(map(line_corrected, text.splitlines(keepends=True))) for name, text in answers.items()}


def printed_answers(python, home, commit):
    """What the commands print, by the name of the file that pins it."""
    answers = {
        f"{name}.csv": _settle(python, home, "query", f"{sql} order by all", "--format", "csv")
        for name, sql in (_TABLES | _OF_THE_BOOKS if has_books(commit) else _TABLES).items()
    }
    as_of = ("statement", "--month", "2025-06", "--as-of", "2025-06-10", "--format", "json")
    return answers | {"statement_as_of.json": _settle(python, home, *as_of)}


def names(python, home):
    """What a user's program may name. A later release may add to each list."""
    sql = "select table_name, column_name from duckdb_columns() order by table_name, column_index"
    tables = {}
    for table, column in csv.reader(_settle(python, home, "query", sql, "--format", "csv").splitlines()):
        if table.startswith(PUBLIC):
            tables.setdefault(table, []).append(column)
    defined = _run(python, "-P", "-c", _DEFINITIONS, env=os.environ | {"SETTLE_HOME": str(home.path)})
    return json.loads(defined) | {"tables": tables}


def _promised_keys(keys, home):
    """Working tables may change, and a report that is not in use has its empty facts but no assets."""
    loaded = {report for (report,) in home.rows("select report from dim_files where status = 'loaded'")}
    unused = (report for code, report in built_in_catalog().reports.items() if code not in loaded)
    empty = {f"fct_{section.name}" for report in unused for section in report.sections}
    return {key for key in keys if not key.startswith(_WORKING_TABLES)} - empty


def assert_has_names(found, released, home):
    assert set(released["jobs"]) <= set(found["jobs"])
    assert _promised_keys(released["asset_keys"], home) - set(found["asset_keys"]) == set()
    assert (found["sensors"], found["schedules"]) == (["new_files"], ["daily"])
    # New columns go last, so that a program that reads them by position goes on working.
    kept = {table: found["tables"].get(table, [])[: len(columns)] for table, columns in released["tables"].items()}
    assert kept == released["tables"]


def _pin(python, commit):
    folder = pinned(commit)
    with tempfile.TemporaryDirectory() as scratch:
        write_story(python, home := Home(Path(scratch)), commit)
        (folder / "answers").mkdir(parents=True)
        for name, text in printed_answers(python, home, commit).items():
            (folder / "answers" / name).write_text(text)
        (folder / "names.json").write_text(json.dumps(names(python, home), indent=1) + "\n")
        (folder / "workspace").mkdir()
        for path in [path for pattern in TRUTH for path in home.path.glob(pattern)]:
            shutil.move(path, folder / "workspace")


if __name__ == "__main__":
    _pin(sys.argv[1], sys.argv[2])
