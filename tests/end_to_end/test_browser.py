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
            assert chart.bounding_box()["height"] > 80 and chart.locator("rect").count() >= bars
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
        page.emulate_media(media="print")
        expect(page.locator("#filter")).to_contain_text("Only the first 2,000 of the 2,592 that match are listed.")


def test_the_findings_and_the_cases_add_up_to_the_headline(browser, demo):
    with offline_page(browser, demo.path / "review.html") as page:
        # The demo's planted errors: 412.50, 180.25, 96.40, and 4.5 MW of an ARR on three days.
        expect(page.locator(".attention li").first).to_contain_text("$856.58 underpaid")
        assert sum(amounts(page.locator("summary > .n").all_inner_texts())) == Decimal("-856.58")
        expect(page.locator("#sum")).to_contain_text("−$856.58")
        *of_cases, in_all = amounts(page.locator("#cases td[data-label='Open in October']").all_inner_texts())
        assert sum(of_cases) == in_all == Decimal("-856.58")
        expect(page.locator("#why")).to_contain_text("−$1,104.08 in all, and not −$856.58")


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


def listed_ids(page):
    return set(re.findall("F[0-9A-F]{13}", " ".join(page.locator("summary small").all_inner_texts())))


SEARCHES = {
    "day(operating_date) = 21": (
        *("21 October", "October 21", "21st of Oct", "Oct. 21, 2026", "2026-10-21", "10/21", "10/21/26"),
        *("21/10/2026", "21.10.2026", "21-Oct-2026"),
    ),
    "day(operating_date) = 1": ("1 October", "oct 1", "10/01/2026"),
    "hour_ending = '14'": ("hour 14", "hour ending 14", "HE14", "14:00", "2 pm"),
    "hour_ending = '02'": ("hour 2", "HE 02"),
    "day(operating_date) = 5 and hour_ending = '14'": ("5 October, hour 14", "hour 14 October 5"),
    "abs(payment_impact) = 55.81": ("$55.81", "55.8", "-$55.81", "(55.81)", "$167.43", "167.43 dollars"),
    "55 in (floor(abs(payment_impact)), floor(abs(dollar_impact)))": ("$55", "55 dollars"),
    "entity_name = 'Granite Falls 1' and day(operating_date) = 14": ("Granite Falls 1 October 14",),
    "false": ("21 November", "21 October 2025", "hour 25", "$5,581"),
}


def test_a_day_an_hour_or_an_amount_finds_only_its_own_rows(browser, demo):
    with offline_page(browser, demo.path / "review.html") as page:
        page.select_option("#status", "")
        for condition, searches in SEARCHES.items():
            sql = f"select finding_id from mart_discrepancies where month(operating_date) = 10 and {condition}"
            expected = {name for (name,) in demo.rows(sql)}
            assert expected or condition == "false", condition
            for words in searches:
                page.fill("#search", words)
                while page.locator("#more").is_visible():
                    page.click("#more")
                assert listed_ids(page) == expected, words


def test_a_filed_case_is_found_by_its_reference_and_its_amount(browser, demo, tmp_path):
    home = demo.copy_to(tmp_path)
    by_case = "select case_id, list(finding_id) from mart_discrepancies where payment_impact = ? group by 1"
    ((case, findings),), ((other, _),) = (demo.rows(by_case, Decimal(amount)) for amount in ("-55.81", "-412.50"))
    home("mark", case, "disputed", "--reference", "BLI-20")
    home("mark", other, "disputed", "--reference", "BLI-2041")
    home("report", "--month", "2026-10", "--out", tmp_path / "review.html")
    with offline_page(browser, tmp_path / "review.html") as page:
        for words in ("bli-20", "BLI-20 arr", "$167.43", case):
            page.fill("#search", words)
            assert listed_ids(page) == set(findings), words
            expect(page.locator("#status")).to_have_value("disputed")
        page.select_option("#status", "open")
        expect(page.locator("#filter")).to_contain_text("also finds 3 with another status")


def test_a_print_has_every_match_and_the_screen_says_how_many_it_lists(browser, demo):
    count = demo.value("select count(*) from mart_discrepancies where month(operating_date) = 10")
    with offline_page(browser, demo.path / "review.html") as page:
        page.select_option("#status", "")
        expect(page.locator("#filter")).to_contain_text(f"Only the first 25 of the {count} that match are listed.")
        pages = len(re.findall(rb"/Type /Page\b", page.pdf()))
        expect(page.locator("details")).to_have_count(25)
        while page.locator("#more").is_visible():
            page.click("#more")
        expect(page.locator("details")).to_have_count(count)
        assert pages == len(re.findall(rb"/Type /Page\b", page.pdf())) > count / 15


def test_going_back_to_the_page_keeps_the_boxes_and_the_list_together(browser, demo, tmp_path):
    (tmp_path / "other.html").write_text("Another page")
    with offline_page(browser, demo.path / "review.html") as page:
        page.select_option("#status", "resolved")
        page.fill("#search", "hour 14")
        before = listed_ids(page)
        page.goto((tmp_path / "other.html").as_uri())
        page.go_back()
        expect(page.locator("#status")).to_have_value("resolved")
        expect(page.locator("#search")).to_have_value("hour 14")
        assert listed_ids(page) == before != set()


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
