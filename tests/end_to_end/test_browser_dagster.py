"""The Dagster UI in a real browser."""

from urllib.parse import urlparse

import pytest
import yaml
from playwright.sync_api import expect

pytestmark = pytest.mark.browser
expect.set_options(timeout=60_000)

MARKUP = "# ![a](http://example.invalid/a.png) **b** _c_ ~~d~~ <img src=x> [e](x) www.example.invalid &lt; a|b \\* $x$"
FOREIGN = "![a](x) <b>notes.txt"


@pytest.fixture(scope="module")
def home(demo, tmp_path_factory):
    home = demo.copy_to(tmp_path_factory.mktemp("ui_*of*_demo"))
    home.write("settle.toml", "sensor_seconds = 5\nquiet_seconds = 3000\n" + (home.path / "settle.toml").read_text())
    home.write("models/mine.sql", "select 1.5 as figure")
    columns = [{"name": "figure", "description": MARKUP}]
    home.write("models/mine.yml", yaml.dump({"models": [{"name": "mine", "description": MARKUP, "columns": columns}]}))
    home.put(FOREIGN, b"Not a report.")
    home.put("copy.csv", next(home.drop.glob("simulated/SR_REGSUM/*")).read_bytes())
    home.in_dagster("run")
    home.put("half.csv", b'"C","SD_DAASDT', age=0)
    return home


@pytest.fixture(scope="module")
def visit(browser, home):
    with home.ui() as service:
        page = browser.new_context(viewport={"width": 1900, "height": 1400}).new_page()
        outside = []

        def keep_local(route):
            if urlparse(route.request.url).hostname == "127.0.0.1":
                return route.continue_()
            outside.append(route.request.url)
            return route.abort()

        def go(path):
            page.goto(f"{service.url}{path}")
            return page

        page.route("**/*", keep_local)
        yield go
        page.close()
        assert outside == []


def test_the_commands_runs_are_among_the_runs(visit, home):
    page = visit("/runs")
    with home.dagster() as instance:
        expect(page.get_by_text(instance.get_runs()[0].run_id[:8]).first).to_be_visible()


def test_the_whole_lineage_is_a_few_groups_and_a_table_leads_to_the_findings(visit):
    page = visit("/asset-groups")
    for group in ("files", "reports", "marts", "published"):
        expect(page.locator("svg").get_by_text(group, exact=True).first).to_be_visible()
    assert page.locator("svg foreignObject").count() < 30
    page = visit("/assets/raw_daasdt_frs?view=lineage&lineageScope=downstream&lineageDepth=10")
    for asset in ("raw_daasdt_frs", "stg_daasdt_frs", "fct_daasdt_frs", "mart_discrepancies"):
        expect(page.locator("svg").get_by_text(asset, exact=True).first).to_be_visible()
    expect(visit("/assets/stg_daasdt_frs").get_by_role("row", name="da_tmsr_charge")).to_contain_text("decimal(18, 2)")


def test_a_failed_check_shows_its_rule_and_its_rows(visit, home):
    ((finding, file),) = home.rows(
        "select finding_id, file_name from fct_findings where rule = 'daasdt_da_tmsr_charge'"
    )
    page = visit("/assets/fct_daasdt_frs?view=checks&checkDetail=daasdt_da_tmsr_charge")
    expect(page.get_by_text("DA TMSR Charge = -Pool DA TMSR Credit × RT Load Obligation for FRS")).to_be_visible()
    for text in (finding, file, "-180.25", f"settle explain {finding}"):
        expect(page.get_by_text(text, exact=True)).to_be_visible()


def test_the_warehouse_shows_its_place_and_what_is_wrong(visit, home):
    page = visit("/assets/warehouse")
    expect(page.get_by_text(f"It is at {home.path / 'warehouse.duckdb'}")).to_be_visible()
    for text in (home.value("select arg_min(case_id, amount) from mart_cases"), "daasdt_da_tmsr_charge"):
        expect(page.get_by_role("cell", name=text, exact=True)).to_be_visible()


def test_the_drop_folder_names_each_file_and_the_sensor_the_one_it_waits_for(visit, home):
    page = visit("/assets/drop_folder")
    expect(page.get_by_text(f"It is at {home.drop}")).to_be_visible()
    for text in (FOREIGN, "skipped", "copy.csv", "duplicate"):
        expect(page.get_by_role("cell", name=text, exact=True)).to_be_visible()
    page = visit("/locations/settle_orchestration.definitions/sensors/new_files")
    expect(page.get_by_text(f"Every 5 s it looks in {home.drop}")).to_be_visible()
    page.get_by_role("button", name="0 runs requested").first.click()
    expect(page.get_by_text("Waiting for half.csv").first).to_be_visible()


def test_a_users_descriptions_stay_text_and_their_model_has_types(visit):
    page = visit("/assets/mine")
    expect(page.get_by_text(MARKUP, exact=True)).to_have_count(2)
    expect(page.get_by_role("row", name="figure").first).to_contain_text("decimal(2, 1)")
    expect(page.locator("[href*='example.invalid'], [src*='example.invalid'], [href=x], [src=x]")).to_have_count(0)
