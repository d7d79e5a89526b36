"""The review page and the Dagster UI in a real browser."""

from contextlib import contextmanager
from datetime import date, timedelta
from urllib.parse import urlparse

import pytest
from playwright.sync_api import expect

from corpora import HOSTILE_NAME, issued
from settle.simulator.customer import Asset, Customer
from settle.simulator.daasdt import daasdt

pytestmark = pytest.mark.browser
expect.set_options(timeout=60_000)


@contextmanager
def offline_page(browser, path, width=1200):
    page = browser.new_context(offline=True, viewport={"width": width, "height": 900}).new_page()
    problems = []
    page.on("console", lambda message: message.type in ("error", "warning") and problems.append(message.text))
    page.on("pageerror", problems.append)
    page.on("dialog", lambda dialog: (problems.append(dialog.message), dialog.dismiss()))
    page.on("request", lambda request: request.url.startswith(("file:", "data:")) or problems.append(request.url))
    page.goto(path.as_uri())
    yield page
    assert problems == []


@pytest.mark.parametrize("width", [1200, 375])
def test_the_review_opens_offline_with_charts_and_worked_findings(browser, demo, width):
    with offline_page(browser, demo.path / "review.html", width) as page:
        for title, bars in (("SD_DAASDT", 200), ("SR_RTLOCSUM", 90), ("Resettlements by cause", 4)):
            chart = page.get_by_role("img", name=title).locator("svg")
            assert chart.bounding_box()["height"] > 80 and chart.locator("path").count() >= bars
        finding = page.locator("details").first
        expect(finding.locator("dl")).to_be_hidden()
        finding.locator("summary").click()
        expect(finding.get_by_text("257.40 × 50 / 100 = 128.70")).to_be_visible()
        page.select_option("#status", "resolved")
        expect(page.locator("details").first).to_contain_text("Import FER Credit")
        assert page.evaluate("document.documentElement.scrollWidth") <= width


def test_the_review_stays_light_with_50000_findings_and_a_hostile_name_stays_text(browser, new_home, tmp_path):
    home = new_home()
    customer = Customer(
        assets=tuple(Asset(number, HOSTILE_NAME if number == 7 else f"Asset {number}") for number in range(20))
    )
    for day in (date(2025, 7, 1) + timedelta(days=offset) for offset in range(27)):
        file = daasdt(customer, day, issued(day), idle_rate=0)
        for row in file.tables["credits"].rows:
            row["Customer Share of Product Credit"] -= 1
        home.deliver(file)
    home("run")
    home("report", "--month", "2025-07", "--out", tmp_path / "review.html")
    assert (tmp_path / "review.html").stat().st_size < 20_000_000
    with offline_page(browser, tmp_path / "review.html") as page:
        expect(page.locator("#shown")).to_have_text("Showing 25 of 51,840 open findings.")
        assert page.locator("*").count() < 5000
        page.fill("#search", "alert")
        expect(page.locator("#shown")).to_have_text("Showing 25 of 2,592 open findings.")
        expect(page.locator("summary").first).to_contain_text(HOSTILE_NAME)


def test_the_ui_shows_lineage_and_a_failed_check_with_its_description(browser, demo, tmp_path):
    with demo.copy_to(tmp_path).ui() as service:
        page = browser.new_context(viewport={"width": 1900, "height": 1100}).new_page()
        outside = []

        def keep_local(route):
            if urlparse(route.request.url).hostname == "127.0.0.1":
                return route.continue_()
            outside.append(route.request.url)
            return route.abort()

        page.route("**/*", keep_local)
        page.goto(f"{service.url}/assets/raw_daasdt_frs?view=lineage&lineageScope=downstream&lineageDepth=10")
        for asset in ("raw_daasdt_frs", "stg_daasdt_frs", "fct_daasdt_frs", "mart_discrepancies"):
            expect(page.locator("svg").get_by_text(asset, exact=True).first).to_be_visible()
        page.goto(f"{service.url}/assets/fct_daasdt_frs?view=checks&checkDetail=daasdt_da_tmsr_charge")
        page.get_by_text("daasdt_da_tmsr_charge", exact=True).first.click()
        expect(page.get_by_text("DA TMSR Charge = -Pool DA TMSR Credit × RT Load Obligation for FRS")).to_be_visible()
        expect(page.get_by_text("Failed").first).to_be_visible()
        assert outside == []
