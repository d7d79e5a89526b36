"""What one version of a report cannot settle by itself: blanks, missing sections, and PJM's rival downloads."""

from decimal import Decimal

import pytest

from doubts import FILES, SEQUELS, download, version


@pytest.fixture(scope="module")
def home(new_home):
    """Customer 2's wrong version arrives after those that cannot be checked."""
    home = new_home()
    home.deliver(*FILES)
    home.write(
        "inputs/own_records/ours.csv",
        "report,from_date,to_date,entity_id,column,value,customer_id\n"
        "SD_DAASDT,2025-06-01,2025-06-01,302,Ownership Share,100,\n"
        "SD_DAASDT,2052-06-01,2052-06-30,302,Ownership Share,100,\n"
        "SD_DAASDT,2025-06-01,2025-06-01,302,Ownership Share,100,99\n",
    )
    home.write("inputs/loss_factors.csv", "from_date,to_date,loss_factor\n2025-01-01,,5%\n2052-01-01,2052-12-31,6%\n")
    home.deliver(version(2, 6, "wrong"), folder="late/")
    home.printed = home("run", "--strict", expect=4).stdout
    return home


def findings(home, *customers, columns="customer_id, rule, status"):
    sql = f"select {columns} from mart_discrepancies where list_contains(?, customer_id) order by all"
    return home.rows(sql, list(customers))


def net(home, customer):
    return home.value("select sum(amount) from mart_monthly_statement where customer_id = ?", customer)


def test_only_a_pass_or_the_rows_going_resolves_a_finding(home):
    assert findings(home, *SEQUELS, columns="customer_id, settlement_number, status, is_latest, dollar_impact") == [
        (1, 1, "open", True, 5000),
        (2, 1, "open", True, 5000),
        (3, 1, "open", False, 5000),
        (3, 2, "open", True, 5000),
        *((customer, 1, "resolved", False, 5000) for customer in (4, 5, 6, 7)),
    ]


def test_a_finding_that_stands_is_in_status_and_says_why(home):
    ((finding,),) = findings(home, 1, columns="finding_id")
    assert finding in home("status").stdout and finding in home.printed
    assert "A later version lacks an input" in home("explain", finding).stdout


def test_a_section_with_not_even_a_header_is_a_finding_unless_the_report_once_had_none(home):
    ((customer, kind, detail),) = findings(home, 11, 12, columns="customer_id, kind, detail")
    assert (customer, kind) == (11, "completeness") and "Import FER Credits" in detail and "Asset FER" not in detail
    assert net(home, 11) == 1000


def test_downloads_of_one_hour_that_disagree_are_a_finding_on_each_day(home):
    found = findings(home, 21, 22, 23, columns="customer_id, rule, status, day(operating_date), file_name")
    later, earlier = download(21, "08-10 09:05", days=3), download(21, "08-10 08:05", days=2)
    assert found == [(21, "downloads_of_one_hour_agree", "open", day, later.name) for day in (1, 2)]
    assert f"$1000.00, and {earlier.name}" in findings(home, 21, columns="detail")[0][0]
    assert net(home, 21) == 3000


def test_a_download_that_goes_back_is_a_finding_until_one_comes_forward(home):
    rule = "download_keeps_latest_version"
    assert findings(home, 24, 25) == [(24, rule, "open"), (25, rule, "resolved")]
    assert net(home, 24) == net(home, 25) == 2000


def test_pjms_fact_is_as_printed_and_its_line_items_are_to_the_cent(home):
    sql = "select {} from {} where customer_id = 31 order by source_line"
    assert home.rows(sql.format("arr_target_credit", "fct_pjm_arr_target_credits"))[0] == (Decimal("3974.939122921"),)
    amounts = [amount for (amount,) in home.rows(sql.format("amount", "fct_line_items"))]
    assert amounts == [Decimal("3974.94"), Decimal("0.01"), Decimal("-0.03")]
    for mart in ("mart_monthly_statement", "mart_arr_revenue", "mart_pjm_arr_portfolio"):
        assert home.value(f"select sum(amount) from {mart} where customer_id = 31") == Decimal("3974.92")
    assert findings(home, 31) == []
    whole = "select arr_target_credit from fct_pjm_arr_target_credits where customer_id = 32 and arr_id = 0"
    assert home("query", whole, "--format", "csv").stdout.split()[1] == "30000.00"


def test_a_share_of_six_places_may_be_off_by_half_of_its_last(home):
    # $90,000 × 0.0000005 is 4.5 cents. The credit's own rounding and the total's add two thirds of a cent.
    assert findings(home, 32, 33, columns="customer_id, source_line") == [(33, 6), (33, 7)]


def test_status_names_the_lines_of_own_records_that_match_nothing(home):
    status = home("status").stdout
    lines = ("ours.csv, line 2", "ours.csv, line 3", "ours.csv, line 4", "factors.csv, line 2", "factors.csv, line 3")
    assert [text in status for text in lines] == [False, True, True, False, True]
    assert "2 unmatched own records" in home.printed
