"""Clean simulated files: the simulator, which shares no formula with dbt, is the witness."""

from collections import Counter
from datetime import date, datetime, timedelta
from decimal import Decimal

import pytest

from corpora import CUSTOMER, INFERRED, JUNE, LONG_DAY, SHORT_DAY, clean_corpus, issued
from settle.simulator.daasdt import daasdt
from settle.simulator.pjm import arr_target_credits
from settle.simulator.public_prices import public_prices
from settle_catalog.loading import built_in_catalog

FILES = clean_corpus()


@pytest.fixture(scope="module")
def home(new_home):
    renamed = daasdt(CUSTOMER, date(2025, 8, 1), issued(date(2025, 8, 1)))
    for table in ("credits", "fer"):
        renamed.tables[table].rows[0]["Asset Name"] = "The same ID under another name"
    overlapping = arr_target_credits(date(2019, 5, 1), date(2019, 5, 2), datetime(2019, 6, 1), has_market_name=False)
    FILES.append(renamed)
    home = new_home()
    home.deliver(*FILES, *public_prices(JUNE))
    home.deliver(overlapping, folder="later/")
    home.write(
        "inputs/own_records/ours.csv",
        "report,from_date,to_date,entity_id,column,value\nSD_DAASDT,2025-06-01,2025-06-30,301,Ownership Share,50\n",
    )
    home("run", "--strict")
    return home


def test_they_give_no_finding(home):
    assert home.rows("select rule, file_name, source_line, reported, expected from mart_discrepancies") == []


def test_every_rule_passes_on_some_rows(home):
    sql = "select rule from dim_rules except select rule from mart_rule_results where passed > 0"
    assert home.rows(sql) == []


def test_the_documented_reports_have_fifty_formulas(home):
    counts = dict(
        home.rows("select report, count(*) from dim_rules where kind = 'formula' and basis <> 'sample' group by 1")
    )
    assert counts == {
        "SD_DAASDT": 30,
        "SD_ARRAWDSUM": 6,
        "SR_REGSUM": 10,
        "SD_DRCHGDETAIL": 2,
        "PJM_ARR_TARGET_CREDITS": 2,
    }


def test_a_rule_is_documented_only_if_the_description_states_it(home):
    inferred = {rule for (rule,) in home.rows("select rule from dim_rules where basis = 'inferred'")}
    shares = ("regulation_obligation", "regulation_charge", "make_whole_cost_charge", "up_reserve_charge_credit")
    assert inferred == {
        *(f"regsum_{whose}{share}" for whose in ("", "subaccount_") for share in shares),
        *(f"{section}_rollup" for section in ("regsum", "drchgdetail", "arrawdsum", "daasdt_frs", "daasdt_eir")),
        *(f"{section}_has_every_hour" for section in ("regsum", "drchgdetail", "daasdt_frs", "daasdt_eir")),
        *("daasdt_asset_prices_agree", "daasdt_fer_price_agrees"),
        *("daasdt_frs_pool_figures_agree", "daasdt_eir_pool_figures_agree"),
        *("arrawdsum_zonal_adjusted_peak_hour_load", "arrawdsum_customer_adjusted_peak_hour_load_agrees"),
        *("download_keeps_known_days", "download_keeps_latest_version", "downloads_of_one_hour_agree"),
        *(f"daasdt_{section}_fer_price_is_public" for section in ("asset_fer", "imports", "exports")),
        *(
            f"daasdt_asset_credits_{price}_is_public"
            for price in ("product_clearing_price", "strike_price", "hub_rt_lmp")
        ),
        *("report_has_every_section", "subaccount_file_stands_alone"),
    }


def test_the_rules_of_just_the_reports_that_rest_on_a_sample_say_so(home):
    found = home.rows("select distinct report, basis = 'sample' from dim_rules where report is not null")
    assert sorted(found) == sorted((code, code in INFERRED) for code in built_in_catalog().reports)


def test_real_time_energy_is_recomputed_only_from_five_minute_rows_and_day_ahead_energy_always(home):
    sql = "select sum(recomputed), sum(only_loaded) from mart_coverage where report = ?"
    day_ahead, real_time = (
        sum(file.paid for file in FILES if file.name.startswith(code)) for code in ("SR_DAL", "SR_RTL")
    )
    assert home.rows(sql, "SR_DALOCSUM") == [(day_ahead, 0)]
    summed = sum(file.paid for file in FILES if "five_minutes" in file.tables and file.tables["five_minutes"].rows)
    ((recomputed, only_loaded),) = home.rows(sql, "SR_RTLOCSUM")
    # Each five-minute amount is rounded.
    assert abs(recomputed - summed) < 1 < abs(summed) and recomputed + only_loaded == real_time


def test_each_files_line_items_sum_to_what_was_paid(home):
    found = dict(home.rows("select file_name, sum(amount) from fct_line_items group by 1"))
    assert found == {
        file.name: file.paid
        for file in FILES
        if not file.name.startswith(("SD_RTLOAD", "SD_DACLEARED", "SR_RSVCHARGE2"))
    }
    assert home.value("select sum(amount) from mart_monthly_statement") == sum(file.paid for file in FILES)


def test_they_cover_every_section_and_layout_and_the_extremes(home):
    empty = [name for name in built_in_catalog().sections if not home.value(f"select count(*) from fct_{name}")]
    # The sample has no row of these to simulate.
    assert empty == ["rtncpc_minimum_generation", "rtncpc_subaccount_minimum_generation"]
    assert {layout for (layout,) in home.rows("select layout from fct_regsum_subaccounts")} == set(
        built_in_catalog().reports["SR_REGSUM"].layouts
    )
    assert home.rows(
        "select min(product_clearing_price), max(product_clearing_price) from fct_daasdt_asset_credits"
    ) == [(-150, 2000)]
    assert home.value("select count(*) from fct_daasdt_frs where frs_load = 0") == 24


def test_an_amount_is_its_quantity_times_rate_times_share(home):
    """But for real-time energy, whose amounts are sums over five-minute prices."""
    sql = """
        select count(*), count(*) filter (
            where abs(amount - quantity * rate * share) > 0.011 + 0.00051 * abs(rate) + 2e-6 * abs(amount)
        ) from fct_line_items where quantity is not null and report <> 'SR_RTLOCSUM'
    """
    ((checked, wrong),) = home.rows(sql)
    assert checked > 10_000 and wrong == 0


@pytest.mark.parametrize(
    ("day", "hours", "starts"),
    [(LONG_DAY, 25, {"01": 4, "02": 5, "02X": 6, "03": 7}), (SHORT_DAY, 23, {"01": 5, "03": 6, "04": 7})],
)
def test_clock_changes_become_utc_intervals(home, day, hours, starts):
    found = dict(
        home.rows(
            "select distinct hour_ending, interval_start_utc from fct_line_items "
            "where operating_date = ? and hour_ending is not null",
            day,
        )
    )
    assert len(set(found.values())) == len(found) == hours
    assert {hour: found[hour] for hour in starts} == {
        hour: datetime(day.year, day.month, day.day, start) for hour, start in starts.items()
    }


@pytest.mark.parametrize(("day", "hours", "midnight_utc"), [(LONG_DAY, 25, 4), (SHORT_DAY, 23, 5)])
def test_each_five_minute_row_has_its_own_start(home, day, hours, midnight_utc):
    found = home.rows(
        "select interval_start_utc, interval_minutes from fct_rtlocsum_five_minutes where operating_date = ? "
        "and location_id = (select min(location_id) from fct_rtlocsum_five_minutes) order by source_line",
        day,
    )
    midnight = datetime(day.year, day.month, day.day, midnight_utc)
    assert found == [(midnight + timedelta(minutes=minute), 5) for minute in range(0, hours * 60, 5)]
    assert home.rows("select distinct interval_minutes from fct_rtlocsum_locations") == [(60,)]


def test_an_idle_hour_is_counted_as_not_checkable(home):
    file = FILES[0]
    idle = sum(row["Product Type"] is None for row in file.tables["credits"].rows)
    sql = (
        "select passed, failed, not_checkable from mart_rule_results where file_name = ? "
        "and rule = 'daasdt_product_credit'"
    )
    assert idle and home.rows(sql, file.name) == [(len(file.tables["credits"].rows) - idle, 0, idle)]


def test_the_first_regulation_layouts_undocumented_formulas_are_not_checkable(home):
    sql = "select rule from mart_rule_results where file_name like 'SR_REGSUM%_2014110200_%' and passed = 0 order by 1"
    assert [rule for (rule,) in home.rows(sql)] == [
        "regsum_make_whole_cost_charge",
        "regsum_net_regulation_settlement",
        "regsum_subaccount_make_whole_cost_charge",
        "regsum_subaccount_net_regulation_settlement",
        "regsum_subaccount_regulation_charge",
    ]


def test_subaccounts_split_the_dollars_and_never_double_them(home):
    sql = """
        select report, customer_id, month, whole.amount, split.amount, split_items.amount, split_items.lines
        from (select report, customer_id, month, sum(amount) as amount from mart_monthly_statement group by all) whole
        full join (
            select report, customer_id, month, sum(amount) as amount from mart_subaccount_statement group by all
        ) split using (report, customer_id, month)
        full join (
            select report, customer_id, date_trunc('month', operating_date)::date as month,
                sum(amount) as amount, count(*) as lines
            from fct_subaccount_line_items group by all
        ) split_items using (report, customer_id, month)
    """
    for *_, whole, split, items, lines in home.rows(sql):
        assert split == items and abs(whole - split) <= Decimal("0.001") * lines + Decimal("0.1")
    file = FILES[3]
    expected = sum(row["Subaccount Charge"] for row in file.tables["subaccounts"].rows if row["Subaccount ID"] == "007")
    sql = (
        "select amount from mart_subaccount_statement where customer_id = 1001 and month = '2018-02-01' "
        "and subaccount_id = '007'"
    )
    assert home.value(sql) == expected


def test_arr_revenue_is_by_month_iso_and_zone(home):
    expected = Counter()
    for row in FILES[1].tables["details"].rows:
        awards = ("NEMA Contract Dollars", "Load Share Dollars", "Asset Related Demand Dollars")
        expected["ISONE", row["Location Name"]] += sum(row[name] for name in awards)
    for row in FILES[4].tables["credits"].rows:
        expected["PJM", row["Zone"]] += row["ARR Target Credit ($)"]
    found = home.rows(
        "select iso, zone, amount from mart_arr_revenue where customer_id = 1001 and month = '2025-06-01'"
    )
    assert {(iso, zone): amount for iso, zone, amount in found} == expected


def test_the_pjm_portfolio_is_by_day_zone_and_type(home):
    sql = (
        "select arr_type, arr_mw, owned_mw, amount from mart_pjm_arr_portfolio "
        "where operating_date = '2019-05-01' and zone = 'PSEG'"
    )
    assert home.rows(sql) == [("Network", Decimal("160.012"), Decimal("40.003"), Decimal("1434.34"))]


def test_a_market_name_is_split_where_it_has_a_round(home):
    sql = (
        "select distinct auction_period, auction_round from fct_arrawdsum_details "
        "where operating_date = '2025-06-01' order by all"
    )
    assert home.rows(sql) == [("2025 Annual", 1), ("2025 Annual", 2), ("JUN 2025 JUN", None)]


def test_every_model_and_public_column_is_described(home):
    assert home.rows("select view_name from duckdb_views() where not internal and coalesce(comment, '') = ''") == []
    sql = (
        "select table_name, column_name from duckdb_columns() "
        "where regexp_matches(table_name, '^(dim|fct|mart)_') and coalesce(comment, '') = ''"
    )
    assert home.rows(sql) == []
