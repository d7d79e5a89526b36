"""Findings that overlap count each dollar once. Every expected value is worked out by hand."""

from datetime import date, datetime
from decimal import Decimal

import pytest

from by_hand import report, with_load
from settle.simulator.pjm import Arr, arr_target_credits

DAY = date(2025, 6, 1)
RECORDS = """\
report,from_date,to_date,entity_id,column,value
SD_DAASDT,2025-06-01,2025-06-01,1,DA Cleared Energy,120
SD_DAASDT,2025-06-01,2025-06-01,1,Ownership Share,60
SD_DAASDT,2025-06-01,2025-06-01,1,Customer Share of Asset FER Credit,725
SD_DAASDT,2025-06-01,2025-06-01,2,Customer Share of Asset FER Credit,500
SD_DAASDT,2025-06-01,2025-06-01,3,Customer Share of Asset FER Credit,530
SD_DAASDT,2025-06-01,2025-06-01,,DA TMNSR Charge,7
PJM_ARR_TARGET_CREDITS,2025-06-01,2025-06-01,4,ARR Target Credit,10
"""


@pytest.fixture(scope="module")
def home(new_home):
    # Each asset earns 100 MWh × $10 × 50% = $500. The load is charged $80 where it owes $50.
    file = report(DAY, "2025-06-04", *((asset, 100, 10, 50) for asset in (1, 2, 3)))
    with_load(file, -100, -1000, 500, -80)
    file.tables["fer"].rows[1].update({"Asset FER Credit": 900, "Customer Share of Asset FER Credit": 430})
    file.tables["subaccount frs"].add("A", "All", "01", -100, 0, 0, -100, -1000, 500, -50, *[0] * 10)
    # The ARR earns 10 MW × $2 × 0.5 = $10.
    download = arr_target_credits(
        DAY, DAY, datetime(2025, 6, 4), portfolio=(Arr(4, "PTP", "Z", "S", "10", "2", "0.5"),)
    )
    download.tables["credits"].rows[0].update({"ARR Total Target Credit ($)": 16, "ARR Target Credit ($)": 8})
    home = new_home()
    home.deliver(file, download)
    home.write("inputs/own_records/ours.csv", RECORDS)
    home("run")
    return home


SHARE = "Customer Share of Asset FER Credit"


@pytest.mark.parametrize(
    ("entity", "expected"),
    [
        # 20 MWh × $10 × 50%, then 120 MWh × $10 × 10%, and $5 that neither explains.
        pytest.param(
            1,
            [
                (SHARE, "own_records", -225, -5),
                ("DA Cleared Energy", "own_records", -100, -100),
                ("Ownership Share", "own_records", -100, -120),
            ],
            id="quantity, share and amount",
        ),
        pytest.param(
            2,
            [("Asset FER Credit", "formula", -100, -50), (SHARE, "formula", -20, -20), (SHARE, "own_records", -70, 0)],
            id="two formulas and the amount",
        ),
        pytest.param(3, [(SHARE, "own_records", -30, -30)], id="the amount alone"),
        pytest.param(
            4,
            [("ARR Target Credit ($)", "own_records", -2, 0), ("ARR Total Target Credit ($)", "formula", -4, -2)],
            id="PJM",
        ),
        pytest.param(
            None,
            [
                ("DA TMNSR Charge", "own_records", -7, -7),
                ("DA TMSR Charge", "formula", -30, -30),
                ("DA TMSR Charge", "rollup", -30, None),
            ],
            id="two line items of one row",
        ),
    ],
)
def test_a_rows_findings_sum_to_what_it_was_underpaid(home, entity, expected):
    sql = """
        select column_name, kind, dollar_impact, payment_impact from mart_discrepancies
        where entity_id is not distinct from ? and dollar_impact is not null order by all
    """
    assert home.rows(sql, entity) == expected


def test_a_dispute_and_the_review_count_each_dollar_once(home, tmp_path):
    underpaid = Decimal(225 + 70 + 30 + 2 + 7 + 30)
    ids = [row[0] for row in home.rows("select finding_id from mart_discrepancies")]
    done = home("dispute", *ids, "--out", tmp_path / "pack.zip")
    assert done.stdout.endswith(f"Amount: ${underpaid:.2f} underpaid or overcharged, net.\n")
    assert "more than one ISO" in done.stderr
    home("report", "--month", "2025-06", "--out", tmp_path / "review.html")
    assert f"${underpaid:.2f}</span> underpaid or overcharged" in (tmp_path / "review.html").read_text()


def test_a_dispute_of_an_amount_that_other_findings_explain_names_them(home, tmp_path):
    own, *others = (
        row[0] for row in home.rows("select finding_id from mart_discrepancies where entity_id = 2 order by kind desc")
    )
    warned = home("dispute", own, "--out", tmp_path / "pack.zip").stderr
    assert len(others) == 2 and all(f"{other} is on the same line as {own}" in warned for other in others)
