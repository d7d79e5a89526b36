"""The workbench over HTTP. The expected dollars are planted by the simulator, given by hand, or summed in plain SQL."""

import csv
import io
import re
import zipfile
from concurrent.futures import ThreadPoolExecutor
from datetime import date
from decimal import Decimal
from urllib.parse import urlencode

import openpyxl
import pytest

from by_hand import report
from corpora import HOSTILE_NAME
from settle_store.notify import notify
from settle_store.workspace import Workspace
from settle_store.workspace.archive import Archive
from settle_store.workspace.lock import run_lock
from workbench import Client, amounts_in, links_in, part_of, served

SHARE = "Customer Share of Asset FER Credit"
MARKUP = '<img src=x onerror="alert(1)">{{ 7*7 }}'
SETTINGS = 'books_begin = "2025-06"\nended_accounts = [{ customer_id = 1, last_date = 2025-06-01 }]'
FILE = "it's <i>&sha=1#.csv"
BAD_RECORDS = "report,from_date,to_date,entity_id,column,value\nSD_DAASDT,soon,later,1,Ownership Share,1\n"
INVOICES = f"""\
invoice_id,invoice_date,customer_id,report,from_date,to_date,amount
"{MARKUP.replace('"', '""')}",2025-06-09,1,SD_DAASDT,2025-06-01,2025-06-01,490
"""


def june_first(issued, short):
    """$500 is due."""
    file = report(date(2025, 6, 1), issued, (1, 100, 10, 50))
    file.tables["fer"].rows[0].update({SHARE: Decimal(500 - short), "Asset Name": HOSTILE_NAME})
    return file


@pytest.fixture(scope="module")
def small(new_home):
    """June is $7 short, and $100 of May is older than the books."""
    home = new_home()
    home.write("settle.toml", SETTINGS)
    home.write("inputs/invoices/ours.csv", INVOICES)
    home.write("inputs/own_records/bad.csv", BAD_RECORDS)
    home.put(FILE, june_first("2025-06-04", 7).to_bytes())
    home.put("bad.csv", report(date(2025, 5, 30), "2025-06-04", (1, 77, 10, 50)).to_bytes().replace(b"77", b"<b>", 1))
    home.deliver(
        *(
            report(date(2025, 5, 31), issued, (1, mwh, 10, 50))
            for issued, mwh in (("2025-06-03", 10), ("2025-06-05", 20))
        )
    )
    home("run", expect=3)
    return home


@pytest.fixture
def home(small, tmp_path):
    return small.copy_to(tmp_path)


@pytest.fixture
def client(home):
    with served(home) as client:
        yield client


@pytest.fixture
def case(home):
    return f"/cases/{home.value('select case_id from mart_cases')}"


@pytest.fixture(scope="module")
def on_demo(demo, tmp_path_factory):
    home = demo.copy_to(tmp_path_factory.mktemp("workbench"))
    with served(home) as client:
        yield home, client


def decisions(home):
    return [(row["action"], row["acted_by"]) for row in home.query("select * from mart_activity order by 1, action")]


def kept(home):
    files = (path for path in home.path.rglob("*") if path.is_file() and ".settle" not in path.parts)
    return {path: (path.stat().st_size, path.stat().st_mtime_ns) for path in files}


def test_every_link_of_the_demo_leads_to_a_page_that_needs_no_terminal_and_changes_nothing(on_demo):
    home, client = on_demo
    before, found = kept(home), dict(client.crawl())
    assert len(found) > 50 and dict.fromkeys(found, 200) == {a: r.status_code for a, r in found.items()}
    pages = [response.text for response in found.values() if "content-disposition" not in response.headers]
    assert not any("<code>settle " in text or re.search(r'(src|href)="(https?:)?//', text) for text in pages)
    assert kept(home) == before


def test_each_level_of_the_statement_sums_to_the_one_above_down_to_a_line_of_the_file(on_demo):
    home, client = on_demo
    above = home.value("select sum(amount) from mart_monthly_statement where month = '2026-10-01'")
    address = "/statement?month=2026-10"
    for choice in ("report=SD_DAASDT", "item=Asset+FER+Credit", "day=2026-10-06", "hour=14", "line="):
        rows = re.findall(r"<tr.*?</tr>", part_of(client.page(address), "parts"), re.S)[1:]
        *parts, total = (amounts_in(row)[-1] for row in rows)
        assert sum(parts) == total == above
        downloaded = csv.DictReader(io.StringIO(client.get(f"{address}&download=csv").content.decode("utf-8-sig")))
        assert [Decimal(row["amount"]) for row in downloaded] == parts
        row = next(row for row in rows if choice in row)
        above, (address,) = amounts_in(row)[-1], links_in(row)
    assert f"<td>{above}</td>" in part_of(client.page(address), "cells")


def test_two_months_differ_by_the_difference_of_their_totals(on_demo):
    home, client = on_demo
    first, second = (
        home.value("select sum(amount) from mart_monthly_statement where month = ?", date(2026, month, 1))
        for month in (9, 10)
    )
    total = client.page("/statement/months?month=2026-10").partition('<tr class="sum">')[2]
    assert amounts_in(total)[:3] == [first, second, second - first]


def test_a_pack_takes_in_the_cases_that_its_address_adds(on_demo):
    (first,), (second,) = on_demo[0].rows("select case_id from mart_cases order by amount limit 2")
    text = on_demo[1].page(f"/cases/{first}/pack?with={second}")
    (link,) = (link for link in links_in(text) if "pack.zip" in link)
    note = zipfile.ZipFile(io.BytesIO(on_demo[1].get(link).content)).read("cover-note.txt").decode()
    assert "$592.75 underpaid" in text and "$592.75 underpaid" in note


def test_cases_are_filtered_and_sorted(on_demo):
    def amounts(**asked):
        return amounts_in(part_of(on_demo[1].page(f"/cases?{urlencode(asked)}"), "cases"))

    assert amounts()[:2] == [Decimal("-412.50"), Decimal("-180.25")]
    assert amounts(order="deadline")[0] == amounts(q="northern INTERFACE")[0] == -75
    assert amounts(customer=7001) == amounts(report="PJM_ARR_TARGET_CREDITS") == [Decimal("-167.43")]
    assert "No case matches." in on_demo[1].page("/cases?q=%27+or+1%3D1+--")


@pytest.mark.parametrize(
    "address",
    [
        "/?since=yesterday",
        "/?since=0001-01-01",
        "/cases?order=1;drop",
        "/cases?page=-1",
        "/cases?customer=99999999999999999999",
        "/cases?download=exe",
        "/cases/C0000",
        "/cases/%27",
        "/findings/%00",
        "/statement?month=2026-13",
        "/statement?customer=5",
        "/statement/versions?report=SD_DAASDT&customer=1001&day=2026-10-06&first=0",
        "/statement/months?month=2001-01",
        "/invoices/lines?id=none",
        "/files/lines?name=../settle.toml",
        "/files/original?name=inputs/../settle.toml",
        "/close/pack?month=2026-10",
        "/close/decide",
        "/nowhere",
    ],
)
def test_a_wrong_address_is_refused_in_words(on_demo, address):
    response = on_demo[1].get(address)
    assert 400 <= response.status_code < 500 and 'role="alert"' in response.text


def test_an_entry_is_dismissed_once_and_can_be_put_back(demo, tmp_path):
    with served(demo.copy_to(tmp_path)) as client:
        assert client.page("/watchlist").count("<circle") > 40
        form = client.form("/watchlist", "dismiss")
        assert "Nothing open is on the watchlist" in client.submit(form, by="first", note="Sold").text
        assert client.submit(form, by="second", note="Other").status_code == 409
        assert "Dismissed by first" in client.page("/watchlist?all=yes")
        assert "Boston Retail" in client.submit(client.form("/watchlist?all=yes", "dismiss")).text


def test_a_users_text_stays_text_on_every_page_and_in_every_download(client, case):
    client.submit(client.form(case, "decide", status="disputed"), reference=MARKUP, note=MARKUP, by=MARKUP)
    found = dict(client.crawl(most_alike=6))
    assert {address for address, response in found.items() if response.status_code != 200} == set()
    pages = "".join(response.text for response in found.values() if "content-disposition" not in response.headers)
    assert "&lt;script&gt;" in pages and "&lt;img src=x" in pages and "{{ 7*7 }}" in pages
    assert not re.search("<script>|<img|<i>&sha", pages)
    lines = "/statement?report=SD_DAASDT&item=Asset+FER+Credit&day=2025-06-01&hour=01&download="
    assert "'=1+1" in client.get(f"{lines}csv").text
    cells = openpyxl.load_workbook(io.BytesIO(client.get(f"{lines}xlsx").content))["Rows"][2]
    assert [cell.data_type for cell in cells if cell.value == HOSTILE_NAME] == ["s"]


@pytest.mark.parametrize(("name", "cell"), [("bad.csv", "&lt;b&gt;"), ("inputs/own_records/bad.csv", "soon")])
def test_a_rejected_file_opens_at_its_faulty_line(client, name, cell):
    (address,) = (
        link for link in links_in(part_of(client.page("/files"), "rejected")) if urlencode({"name": name}) in link
    )
    assert cell in re.search('<tr class="cited">.*?</tr>', client.page(address))[0]


def test_a_workbooks_line_is_shown_even_if_a_cell_has_a_line_break(client, home):
    book = openpyxl.Workbook()
    for row in (["report", "our\nnote"], ["SD_DAASDT", "two\nlines"]):
        book.active.append(row)
    book.save(home.path / "inputs/own_records/bad.csv")
    assert "<td>two lines</td>" in part_of(client.page("/files/lines?name=inputs/own_records/bad.csv&line=2"), "cells")


def test_two_versions_are_compared_by_line_item_and_by_cause(client):
    text = client.page(links_in(part_of(client.page("/statement?month=2025-05"), "resettled"))[0])
    assert amounts_in(part_of(text, "items"))[:3] == [50, 100, 50]
    assert amounts_in(part_of(text, "rows")) == [50, 100, 50, 50]


def test_an_invoice_line_is_set_against_the_reports(client):
    assert amounts_in(part_of(client.page("/invoices"), "untied")) == [490, 493, -3]


def test_a_decision_shows_at_once_while_a_run_holds_the_workspace(client, home, case):
    form = client.form(case, "decide", status="disputed")
    with run_lock(Workspace.open(home.path)):
        text = client.submit(form, reference="D-1", by="desk").text
        assert "disputed as D-1" in text and amounts_in(part_of(text, "repayment")) == [7, 0, 7]
        assert "1 dispute waiting" in client.page("/")
    assert "cover-note.txt" in zipfile.ZipFile(io.BytesIO(client.get(f"{case}/pack.zip").content)).namelist()


def test_a_decision_at_the_terminal_shows_on_a_page_that_was_seen_before(client, home, case):
    assert "1 open case" in client.page("/")
    home("mark", case.rpartition("/")[2], "accepted")
    assert "1 open case" not in client.page("/")


def test_of_several_who_decide_at_once_one_is_recorded_and_the_others_are_told(client, home, case):
    form = client.form(case, "decide", status="accepted")

    def decide(name):
        with Client(client.url, None) as own:
            own.cookies.update(client.cookies)
            return own.submit(form, by=name, note=f"The words of {name}")

    with ThreadPoolExecutor(4) as pool:
        answers = dict(zip(names := ["a", "b", "c", "d"], pool.map(decide, names), strict=True))
    (first,) = (name for name, answer in answers.items() if answer.status_code == 200)
    assert decisions(home) == [("mark accepted", first)]
    for name in set(names) - {first}:
        assert answers[name].status_code == 409
        assert f"The last decision is by {first}" in answers[name].text and f"The words of {name}" in answers[name].text


def test_a_form_is_refused_once_a_run_has_changed_its_dollars(client, home, case):
    forms = [client.form(case, "decide", status="accepted"), client.form("/close?month=2025-06", "/close/decide")]
    held = client.form("/close?month=2025-06", "book")
    home.deliver(june_first("2025-07-04", 70), report(date(2025, 5, 31), "2025-07-05", (1, 30, 10, 50)))
    home("run")
    assert [client.submit(form).status_code for form in forms] == [409, 409]
    assert client.submit(held, **{"as": "actual"}).status_code == 409
    assert decisions(home) == []
    assert "Closed the books" in client.submit(client.form("/close?month=2025-06", "/close/decide")).text


def test_a_run_that_changes_no_dollar_of_a_form_refuses_nothing(client, home, case):
    forms = [client.form(case, "decide", status="accepted"), client.form("/close?month=2025-06", "/close/decide")]
    home("rebuild")
    assert [client.submit(form).status_code for form in forms] == [200, 200]


def test_held_dollars_are_decided_and_a_close_is_made_and_undone_once(client, home):
    address = "/close?month=2025-06"
    assert amounts_in(part_of(client.page(address), "held")) == [100]
    for decision, change in (("actual", 100), ("undo", -100)):
        notice = client.submit(client.form(address, "book"), **{"as": decision}).text.partition("changes by")[2]
        assert amounts_in(notice)[0] == change
    client.submit(client.form(address, "book"), **{"as": "opening"})
    assert amounts_in(part_of(client.page(address), "close"))[-1] == 493 + 50

    close = client.form(address, "/close/decide")
    assert "June 2025 is closed" in client.submit(close, by="first").text
    assert "is closed already, by first" in client.submit(close, by="second").text
    undo = client.form(address, "/close/decide", undo="yes")
    assert "Reopened June 2025." in client.submit(undo).text
    client.submit(client.form(address, "/close/decide"), by="third")
    assert client.submit(undo).status_code == 409
    assert [row["closed_by"] for row in home.query("select * from mart_closes")] == ["third"]


def test_the_header_names_the_user_only_when_the_setting_says_so(home, case):
    with served(home) as client:
        client.headers["X-Remote-User"] = "forged"
        client.submit(client.form(case, "decide", status="accepted"), by="typed")
    home.write("settle.toml", f'workbench_user_header = "X-Remote-User"\n{SETTINGS}')
    with served(home) as client:
        client.headers["X-Remote-User"] = "côté".encode()
        client.submit(client.form(case, "decide", status="open"), by="forged")
    assert sorted(decisions(home)) == [("mark accepted", "typed"), ("mark open", "côté")]


def test_the_file_that_is_shown_is_forgotten_and_not_a_later_one_of_its_name(client, home):
    sha256 = home.value("select sha256 from dim_files where file_name = ?", FILE)
    home.put(FILE, june_first("2025-07-04", 0).to_bytes())
    home("run")
    address = f"/files/lines?{urlencode({'name': FILE, 'sha': sha256[:12]})}"
    assert "A run is about to start" in client.submit(client.form(address, "forget"), by="desk").text
    home("run")
    sql = "select status from dim_files where file_name = ? order by arrival"
    assert home.rows(sql, FILE) == [("forgotten",), ("loaded",)] and 'id="loading"' not in client.page("/files")
    client.submit(client.form(address, "forget", undo="yes"), by="desk")
    assert Archive(home.path / "archive").withdrawals == []


def test_an_input_is_removed_only_as_it_was_seen_and_a_copy_is_kept(client, home):
    address, path = "/files/lines?name=inputs/own_records/bad.csv", home.path / "inputs/own_records/bad.csv"
    stale = client.form(address, "remove")
    path.write_text("edited")
    assert client.submit(stale).status_code == 409 and path.exists()
    client.submit(client.form(address, "remove"))
    assert not path.exists() and [copy.read_text() for copy in home.path.glob("archive/replaced/*")] == ["edited"]


def test_a_failed_run_is_shown_until_one_finishes(client, home):
    notify(Workspace.open(home.path), "run_failed", run_id=None, error="The disk is full.")
    assert "The disk is full." in client.page("/")
    home("run")
    assert "The disk is full." not in client.page("/")
