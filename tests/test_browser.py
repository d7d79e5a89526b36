"""The review page in a real browser."""

import re
import shlex
from contextlib import contextmanager
from datetime import date, timedelta
from decimal import Decimal

import pytest
from playwright.sync_api import expect

from corpora import HOSTILE_NAME, issued
from settle.simulator.customer import Asset, Customer
from settle.simulator.daasdt import daasdt

pytestmark = pytest.mark.browser
expect.set_options(timeout=60_000)

BROKEN_AMOUNTS = r"""() => {
    const broken = [], walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
        for (const found of walker.currentNode.data.matchAll(/−\$[\d,.]+/g)) {
            const range = new Range();
            range.setStart(walker.currentNode, found.index);
            range.setEnd(walker.currentNode, found.index + found[0].length);
            if (new Set([...range.getClientRects()].map((it) => it.top)).size > 1) broken.push(found[0]);
        }
    }
    return broken;
}"""


def amounts(texts):
    return [Decimal(re.sub("[$,]", "", text.split()[0].replace("−", "-").replace("none", "0"))) for text in texts]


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


@pytest.mark.parametrize("width", [1200, 360, 320])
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
        page.select_option("#status", "")
        page.evaluate("document.querySelectorAll('details').forEach((it) => { it.open = true; })")
        assert page.evaluate("document.documentElement.scrollWidth") <= width
        assert page.evaluate(BROKEN_AMOUNTS) == []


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


def test_the_findings_and_the_cases_add_up_to_the_headline(browser, demo):
    with offline_page(browser, demo.path / "review.html") as page:
        # The demo's planted errors: 412.50, 180.25, 96.40, and 4.5 MW of an ARR on three days.
        expect(page.locator(".attention li").first).to_contain_text("$856.58 underpaid")
        assert sum(amounts(page.locator("summary > .n").all_inner_texts())) == Decimal("-856.58")
        expect(page.locator("#sum")).to_contain_text("−$856.58")
        *of_cases, in_all = amounts(page.locator("#cases td[data-label='Open in October']").all_inner_texts())
        assert sum(of_cases) == in_all == Decimal("-856.58")
        expect(page.locator("#why")).to_contain_text("−$1,104.07 in all, and not −$856.58")


def test_a_director_reads_names_distinct_titles_units_and_the_likely_cause(browser, demo):
    with offline_page(browser, demo.path / "review.html") as page:
        expect(page.locator(".card").first).to_contain_text("Day Ahead Ancillary Services Settlement Detail")
        expect(page.locator("#cases")).to_contain_text("Simulated Power, LLC (customer 1001)")
        expect(page.locator("#terms")).to_contain_text("Ten-minute spinning reserve")
        expect(page.locator("#invoices tr", has=page.locator(".cause"))).to_have_text(
            [re.compile("NE-2610-2.*the report of 17 October 2026 is missing", re.DOTALL)]
        )
        (finding := page.locator("details", has_text="ARR MW").first).click()
        for text in ("80 MW", "75.50 MW", "-4.50 MW", "at about $12.4022 for each MW, is −$55.81", "55.81 too low"):
            expect(finding.locator("dl")).to_contain_text(text)
        page.select_option("#status", "")
        while page.locator("#more").is_visible():
            page.click("#more")
        titles = page.locator("summary b").all_inner_texts()
        assert len(set(titles)) == len(titles) > 200


def test_a_search_takes_amounts_and_words_and_a_print_says_what_it_hides(browser, demo):
    with offline_page(browser, demo.path / "review.html") as page:
        for words, count in {
            "-412.5": 1,
            "−$55.81": 3,
            "granite  fer": 1,
            "october cliffs 30": 1,
            "tmsr cliffs": 0,
        }.items():
            page.fill("#search", words)
            expect(page.locator("details")).to_have_count(count)
        page.fill("#search", "arr mw")
        page.emulate_media(media="print")
        in_all = demo.value("select count(*) from mart_discrepancies where month(operating_date) = 10")
        printed = page.locator("#findings").inner_text()
        assert f"Status: open. Search: “arr mw”. This hides {in_all - 3} of {in_all} findings." in printed
        ids = demo.rows("select finding_id from mart_discrepancies where column_name = 'ARR MW'")
        assert set(re.findall("F[0-9A-F]{13}", printed)) == {name for (name,) in ids}


def test_disputes_that_wait_need_attention_with_their_dollars(browser, demo, tmp_path):
    home = demo.copy_to(tmp_path)
    home("mark", *(name for (name,) in home.rows("select case_id from mart_cases where status = 'open'")), "disputed")
    home("report", "--month", "2026-10", "--out", tmp_path / "review.html")
    with offline_page(browser, tmp_path / "review.html") as page:
        expect(page.locator(".attention")).not_to_contain_text("open")
        for text in ("5 disputes waiting", "9 disputed findings, we are $856.58 underpaid", "$856.58 is outstanding"):
            expect(page.locator("#disputes")).to_contain_text(text)
        expect(page.locator("#disputes")).to_contain_text("overcharged. Of $856.58 claimed")
        expect(page.locator("#shown")).to_have_text("Showing 9 of 9 disputed findings.")


def test_the_label_follows_the_data_and_a_rejected_file_can_be_dismissed(browser, demo, tmp_path):
    home = demo.copy_to(tmp_path / "home")
    for day in (date(2026, 10, 2), date(2025, 7, 1)):
        content = daasdt(Customer(id=5), day, issued(day)).to_bytes().replace(b"Simulated Power", b"Other Power")
        home.put(f"simulated/{day}.csv", content)
    home.put("it's cut.csv", content[:-40])
    home("run", expect=3)
    for month, labels in {"2026-09": ["Simulated data"], "2026-10": ["Partly simulated"], "2025-07": []}.items():
        home("report", "--month", month, "--out", tmp_path / "review.html")
        with offline_page(browser, tmp_path / "review.html") as page:
            assert page.locator("#simulated").all_inner_texts() == labels
            advice = page.locator("#rejections + ul small").all_inner_texts()
    assert shlex.split(advice[0].partition(": ")[2]) == ["settle", "forget", "it's cut.csv"]
