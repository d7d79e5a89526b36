"""The files that ISO New England's own system wrote."""

import json
import re
from collections import Counter
from decimal import Decimal

import pytest

from driving import settle

ARR = "sd_arrawdsum_000000001_2012060100_20120817144827.csv"
DAASDT = "sd_daasdt_000000002_2024111500_20241203135151.csv"
IS_EXCERPT = "file_name like 'EXCERPT%'"
SAMPLES = {
    # The trailer's count of rows, and the net dollars.
    "SD_ARRAWDSUM": (48, "19232.85"),
    "SD_DAASDT": (177, "11856.73"),
    "SD_RTLOAD": (120, None),
    "SR_DALOCSUM": (944, "1298894.37"),
    "SR_DANCPCSTLMNTSUM": (62, "3947650.13"),
    "SR_RSVSTL2": (312, "0.01"),
    "SR_RTLOCSUM": (816, "2442243.11"),
    "SR_RTNCPCSTLMNTSUM": (76, "1655074.83"),
    "TR_SCH2TP": (6, "-212981.35"),
    "TR_SCH3P2": (4, "-47325.24"),
}


@pytest.fixture(scope="module")
def files(samples):
    paths = [path for folder in (samples, samples.with_name("more-samples")) for path in folder.glob("*_0*")]
    return {path.name.partition("_0")[0].upper(): path for path in paths}


@pytest.fixture(scope="module")
def home(new_home, files):
    """Each sample twice: as it is, and under a code that nothing describes."""
    home = new_home()
    for code, path in files.items():
        home.put(path.name, path.read_bytes())
        home.put(f"unknown/{code}.csv", re.sub(code.encode(), f"{code}X".encode(), path.read_bytes(), flags=re.I))
    home.printed = home("run", "--strict", expect=4).stdout
    return home


@pytest.fixture(scope="module")
def later(home, samples, tmp_path_factory):
    """Each unknown code has its drafted report file, and the excerpts of 2026 have come."""
    later = home.copy_to(tmp_path_factory.mktemp("later"))
    for path in later.drop.glob("unknown/*"):
        later("declare", path)
    for path in samples.with_name("newer-samples").glob("EXCERPT_SR_??LOCSUM_*"):
        later.put(path.name, path.read_bytes())
    later("run")
    return later


def nets(home, where="true"):
    return dict(home.rows(f"select report, sum(amount) from fct_line_items where {where} group by 1"))


def test_net_dollars(home):
    expected = {code: Decimal(net) for code, (_, net) in SAMPLES.items() if net}
    assert nets(home) == expected
    assert all(f"{net:,}" in home.printed for net in expected.values())


def test_the_rules_of_the_documented_reports_find_these_and_no_others(home):
    found = home.rows(
        "select file_name, source_line, kind, column_name from mart_discrepancies where basis <> 'sample' order by all"
    )
    assert found == [
        *((ARR, line, "formula", "Locational ARR Scaled Dollars") for line in (11, 12, 15, 16)),
        (DAASDT, 106, "rollup", "RT Load Obligation"),
        (DAASDT, 106, "rollup", "RT Load Obligation for FRS Charge Allocation"),
        (DAASDT, 132, "rollup", "RT Load Obligation"),
        (DAASDT, 132, "rollup", "RT Load Obligation for DA EIR Charge Allocation"),
    ]
    assert home.rows(
        "select reported, expected, dollar_impact from mart_discrepancies where file_name = ? and source_line = 11", ARR
    ) == [(Decimal("2241.45"), Decimal("2270.61"), Decimal("-29.16"))]


def test_the_inferred_rules_find_these_and_no_others(home):
    def found(report, columns):
        return home.rows(f"select {columns} from mart_discrepancies where report = ? order by all", report)

    assert Counter(
        report for (report,) in home.rows("select report from mart_discrepancies where basis = 'sample'")
    ) == {
        "SR_DALOCSUM": 40,
        "SR_RTNCPCSTLMNTSUM": 5,
        "TR_SCH2TP": 3,
    }
    assert found("SR_DALOCSUM", "rule, entity_id, hour_ending") == [
        (rule, 403, f"{hour:02}")
        for rule in ("dalocsum_load_obligation", "dalocsum_subaccount_load_obligation")
        for hour in range(1, 21)
    ]
    assert found("SR_RTNCPCSTLMNTSUM", "source_line") == [(10,), (66,), (115,), (116,), (117,)]
    # One gap: in the units, in their dollars and in the total.
    assert found("TR_SCH2TP", "source_line, kind") == [(8, "rollup")] * 3
    assert found("TR_SCH2TP", "abs(dollar_impact)").count((Decimal("1602.13"),)) == 2


def test_old_samples_are_series_that_have_stopped(home):
    assert "10 stopped series" in home.printed and "missing report" not in home.printed


@pytest.mark.parametrize("code", SAMPLES)
def test_read_prints_every_row(files, code):
    sections = json.loads(settle("read", files[code], "--format", "json").stdout)["sections"]
    assert sum(len(section["rows"]) for section in sections) == SAMPLES[code][0]
    assert all(len(row) == len(section["columns"]) for section in sections for row in section["rows"])


def test_running_twice_changes_nothing_and_starts_no_run(home):
    before = (home.path / "warehouse.duckdb").stat()
    again = home("run")
    assert "nothing new" in again.stdout and "19,232.85" in again.stdout and not again.stderr
    assert (home.path / "warehouse.duckdb").stat().st_mtime_ns == before.st_mtime_ns


def test_under_an_unknown_code_each_lands_unchecked_and_then_loads_from_its_draft(home, later):
    rows = {f"{code}X": count for code, (count, _) in SAMPLES.items()}
    unknown = "select report, status from dim_files where file_name like 'unknown/%'"
    assert dict(home.rows(unknown)) == dict.fromkeys(rows, "unchecked")
    assert dict(home.rows("select report, count(distinct source_line) from fct_unchecked_cells group by 1")) == rows

    assert dict(later.rows(unknown)) == dict.fromkeys(rows, "loaded")
    assert later.value(f"select count(*) from fct_unchecked_cells where not {IS_EXCERPT}") == 0
    tables = [name for (name,) in later.rows("select table_name from information_schema.tables")]
    for code, count in rows.items():
        facts = [name for name in tables if name.startswith(f"fct_{code.lower()}_")]
        assert sum(later.value(f"select count(*) from {name}") for name in facts) == count
    findings = "select finding_id from mart_discrepancies order by 1"
    assert nets(later, f"not {IS_EXCERPT}") == nets(home) and later.rows(findings) == home.rows(findings)


def test_the_excerpts_of_2026_have_all_their_dollars_and_no_finding(later):
    assert nets(later, IS_EXCERPT) == {"SR_RTLOCSUM": Decimal("53624.60"), "SR_DALOCSUM": Decimal("-10167.92")}
    assert later.rows(f"select distinct status from dim_files where {IS_EXCERPT}") == [("loaded",)]
    assert later.rows(f"select rule, source_line from mart_discrepancies where {IS_EXCERPT}") == []
    sql = f"""
        select rule, passed, not_checkable from mart_rule_results
        where {IS_EXCERPT} and rule like '__locsum_adjusted_net%' order by 1
    """
    assert later.rows(sql) == [
        ("dalocsum_adjusted_net_interchange", 4, 0),
        ("rtlocsum_adjusted_net_interchange", 12, 0),
    ]


@pytest.fixture(scope="module")
def linked(home, samples, tmp_path_factory):
    """With the detail of the reserve sample, and the excerpt of awards as it is and with the trailer that it lacks."""
    linked, folder = home.copy_to(tmp_path_factory.mktemp("linked")), samples.with_name("newer-samples")
    for path in (*folder.glob("sr_rsvcharge2_*"), awards := next(folder.glob("EXCERPT_SD_DACLEARED_*"))):
        linked.put(path.name, path.read_bytes())
    linked.put(
        "whole/awards.csv", awards.read_bytes().rstrip() + b"\nT,%d lines\n" % awards.read_bytes().count(b"\nD,")
    )
    linked("run", expect=3)
    return linked


def test_the_two_reserve_samples_agree_and_count_their_cent_once(linked):
    sql = """
        select rule, passed, failed, not_checkable from mart_rule_results
        where rule in ('rsvstl2_charge', 'rsvstl2_pool_credit')
            or rule in ('rsvcharge2_price_ratio', 'rsvcharge2_pool_weighted_load')
        order by 1
    """
    assert [row[1:] for row in linked.rows(sql)] == [(576, 0, 0), (576, 0, 0), (24, 0, 0), (72, 0, 0)]
    assert linked.rows("select rule, source_line from mart_discrepancies where report like 'SR_RSV%'") == []
    assert linked.value("select sum(total_real_time_reserve_charge) from fct_rsvcharge2_zones") == Decimal("0.01")
    assert nets(linked, "report like 'SR_RSV%'") == {"SR_RSVSTL2": Decimal("0.01")}


def test_the_excerpt_of_awards_is_read_only_with_a_trailer(linked):
    sql = "select status from dim_files where report = 'SD_DACLEARED' order by file_name"
    assert linked.rows(sql) == [("rejected",), ("loaded",)]
    assert linked.value("select cleared_mw from fct_dacleared_awards where source_line = 7") == Decimal("114.02")
