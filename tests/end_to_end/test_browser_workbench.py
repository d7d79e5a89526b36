"""A morning, a dispute and a close in Chromium, against `settle ui` with its daemon. No step uses the terminal.

An asset is due 100 MWh × $10 × 50% = $500 a day. The tests follow one workspace, in order.
"""

import csv
import re
import socket
import subprocess
import zipfile
from contextlib import contextmanager
from datetime import date
from decimal import Decimal
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from by_hand import report
from driving import ROOT, wait_for
from programs import require_program
from workbench import served

pytestmark = pytest.mark.browser
expect.set_options(timeout=60_000)

A_RUN = 600_000
SHARE = "Customer Share of Asset FER Credit"
SETTINGS = """\
sensor_seconds = 2
quiet_seconds = 0
books_begin = "2025-06"
ended_accounts = [{ customer_id = 1, last_date = 2025-06-03 }]
"""
NGINX = """\
daemon off;
master_process off;
pid {folder}/pid;
events {{}}
http {{
    access_log off;
    {temporary}
    {server}
}}
"""
UNLABELLED = "[...document.querySelectorAll('input:not([type=hidden]), select')].filter((it) => !it.labels[0]).length"


def upload_of(day, issued, short=0):
    file = report(date.fromisoformat(day), issued, (1, 100, 10, 50))
    file.tables["fer"].rows[0][SHARE] -= short
    return {"name": file.name, "mimeType": "text/csv", "buffer": file.to_bytes()}


@contextmanager
def opened(browser, link, width=1280, **options):
    """Nothing may come from another address, and the console must stay quiet."""
    page = browser.new_context(viewport={"width": width, "height": 900}, **options).new_page()
    page.set_default_timeout(120_000)
    problems, host = [], urlsplit(link).netloc
    page.on("console", lambda message: message.type == "error" and problems.append(message.text))
    page.on("pageerror", problems.append)
    page.on("request", lambda request: urlsplit(request.url).netloc == host or problems.append(request.url))
    page.goto(link)
    yield page
    page.context.close()
    assert problems == []


@pytest.fixture(scope="module")
def home(new_home):
    (home := new_home()).write("settle.toml", SETTINGS)
    return home


@pytest.fixture(scope="module")
def page(browser, home):
    with home.ui() as service, opened(browser, service.workbench_link) as page:
        yield page


def go(page, name):
    page.get_by_role("navigation", name="Pages").get_by_role("link", name=name, exact=True).click()


def upload(page, *files):
    go(page, "Files")
    page.get_by_label("Choose files").set_input_files(list(files))
    page.get_by_role("button", name="Upload").click()
    expect(page.locator("#loading")).to_be_visible()


def wait_until_loaded(page, file):
    """With no click, as the page follows by itself."""
    expect(page.locator("#all")).to_contain_text(file["name"], timeout=A_RUN)


def downloaded(page, name):
    with page.expect_download() as download:
        page.get_by_role("link", name=name, exact=True).click()
    return Path(download.value.path())


def test_a_morning_goes_from_an_empty_workspace_to_a_line_of_the_isos_file(page):
    expect(page.get_by_text("How to begin")).to_be_visible()
    assert "token" not in page.url
    bad = upload_of("2025-06-02", "2025-06-05")
    bad["buffer"] = bad["buffer"].replace(b"GENERATOR", b"WINDMILL")
    days = ("2025-05-31", 0), ("2025-06-01", 0), ("2025-06-03", 7)
    upload(page, bad, *(upload_of(day, "2025-06-06", short) for day, short in days))
    wait_until_loaded(page, bad)
    expect(page.locator("#calendar li.missing")).to_have_text("2")
    page.locator("#rejected a").click()
    expect(page.locator(".cited")).to_contain_text("WINDMILL")

    go(page, "Today")
    for words in (
        r"3 new days, in 1 report\s*\$1,493\.00",
        r"1 new case\s*−\$7\.00",
        "1 file rejected",
        "1 late report",
    ):
        expect(page.locator("#changes")).to_contain_text(re.compile(words))
    page.locator(".new_days a").first.click()
    for name in ("Asset FER Credit", "Tuesday 3 June", "Hour ending 01", ", line "):
        page.locator("#parts").get_by_role("link", name=name).click()
    expect(page.locator("#cells tr", has_text=SHARE)).to_have_text(f"{SHARE}493")


def test_a_dispute_is_filed_by_keyboard_and_followed_to_its_repayment(page):
    go(page, "Cases")
    page.get_by_role("link", name="does not follow its formula").press("Enter")
    expect(page.locator("#worked")).to_contain_text("1000.00 × 50 / 100 = 500")
    expect(page.get_by_role("img", name=SHARE).locator("rect")).to_have_count(2)
    case = page.url
    page.get_by_role("link", name="Dispute pack").click()
    assert "$7.00 underpaid" in zipfile.ZipFile(downloaded(page, "Download the pack")).read("cover-note.txt").decode()

    page.goto(case)
    for _ in range(30):
        page.keyboard.press("Tab")
        if page.evaluate("document.activeElement.name") == "reference":
            break
    page.keyboard.type("D-2291")
    page.keyboard.press("Enter")
    expect(page.locator("#status")).to_have_text("disputed as D-2291")
    expect(page.locator("#repayment .sum")).to_contain_text("$7.00")

    upload(
        page,
        corrected := upload_of("2025-06-03", "2025-07-10"),
        upload_of("2025-06-02", "2025-06-05", 0) | {"name": "again.csv"},
    )
    wait_until_loaded(page, corrected)
    expect(page.locator("#all")).to_contain_text("again.csv", timeout=A_RUN)
    page.goto(case)
    expect(page.locator("#status")).to_have_text("resolved as D-2291")
    expect(page.locator("#repayment")).to_contain_text(re.compile(r"Repaid\s*\$7\.00\s*Outstanding\s*\$0\.00"))


def test_a_month_is_closed_and_its_later_resettlement_leads_the_next_morning(page):
    go(page, "Close")
    expect(page.locator("#held")).to_contain_text("May 2025")
    page.get_by_role("button", name="Our ledger has it already").click()
    expect(page.locator("#net")).to_have_text("$1,500.00")
    page.locator("#close").get_by_label("Your name").fill("controller")
    page.get_by_label("I have read what is still open").check()
    page.get_by_role("button", name="Close June 2025").click()
    expect(page.locator("#standing")).to_contain_text("was closed by controller")
    lines = list(csv.DictReader(downloaded(page, "CSV").read_text().splitlines()))
    assert sum(Decimal(line["credit"]) for line in lines) == sum(Decimal(line["debit"]) for line in lines) == 1500
    assert zipfile.ZipFile(downloaded(page, "Auditor's pack")).namelist()

    upload(page, later := upload_of("2025-06-01", "2025-10-01", short=40))
    wait_until_loaded(page, later)
    go(page, "Today")
    expect(page.locator(".change").first).to_contain_text(re.compile(r"1 closed month changed: 2025-06\s*−\$40\.00"))
    page.locator("#attention").get_by_role("link", name="1 closed month changed").click()
    expect(page.locator("#close")).to_contain_text(re.compile(r"Adjustments\s*−\$40\.00"))

    page.get_by_role("link", name="June 2025").click()
    page.get_by_text("Undo this close").click()
    page.get_by_role("button", name="Reopen June 2025").click()
    expect(page.locator("#net")).to_have_text("$1,460.00")


@pytest.fixture(scope="module")
def demo_home(demo, tmp_path_factory):
    return demo.copy_to(tmp_path_factory.mktemp("workbench"))


def test_every_page_of_the_demo_fits_360_pixels_and_labels_its_fields(browser, demo_home):
    with served(demo_home) as client, opened(browser, f"{client.url}/?token={client.token}", width=360) as page:
        found = [address for address, response in client.crawl() if "<main" in response.text]
        finding = demo_home.value("select min(finding_id) from mart_discrepancies")
        found += [f"/findings/{finding}", "/statement/versions?report=SD_DAASDT&customer=1001&day=2026-10-06"]
        addresses = {re.sub("[CF][0-9A-F]{13}", "", urlsplit(address).path): address for address in found}
        assert len(addresses) == 15
        for address in addresses.values():
            page.goto(client.url + address)
            page.evaluate("document.querySelectorAll('details').forEach((it) => { it.open = true; })")
            assert (page.evaluate("document.documentElement.scrollWidth"), page.evaluate(UNLABELLED)) == (360, 0), (
                address
            )


def documented_server(folder, port, client):
    """The docs' block, with this test's ports and files and without TLS."""
    server = re.search(r"```nginx\n(.*?)```", (ROOT / "docs/team.md").read_text(), re.S)[1]
    changes = {
        r"listen .*;": f"listen 127.0.0.1:{port};",
        r"ssl_certificate.*;": "",
        "/etc/nginx/settle.passwords": f"{folder}/passwords",
        "http://127.0.0.1:3100": client.url,
        "YOUR_TOKEN": client.token,
    }
    for pattern, text in changes.items():
        server, count = re.subn(pattern, text, server)
        assert count, pattern
    return server


def test_behind_the_documented_nginx_a_decision_records_the_user_who_logged_in(browser, demo_home, tmp_path):
    nginx = require_program("nginx", "nginx", "/usr/sbin/nginx")
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    url, settings = f"http://127.0.0.1:{port}", (demo_home.path / "settle.toml").read_text()
    demo_home.write("settle.toml", f'workbench_url = "{url}"\nworkbench_user_header = "X-Remote-User"\n{settings}')
    (tmp_path / "passwords").write_text("analyst:{PLAIN}secret\n")
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    temporary = " ".join(f"{kind}_temp_path {tmp_path}/{kind};" for kind in kinds)

    def is_listening():
        assert process.poll() is None
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", port)) == 0

    with served(demo_home) as client:
        server = documented_server(tmp_path, port, client)
        (tmp_path / "nginx.conf").write_text(NGINX.format(folder=tmp_path, temporary=temporary, server=server))
        with subprocess.Popen([nginx, "-e", "stderr", "-c", tmp_path / "nginx.conf"]) as process:
            try:
                wait_for(is_listening, "nginx", every=0.1)
                client.url = url
                assert client.get("/cases").status_code == 401
                login = {"http_credentials": {"username": "analyst", "password": "secret"}}
                with opened(browser, f"{url}/cases", extra_http_headers={"X-Remote-User": "forged"}, **login) as page:
                    page.locator("#cases td a").first.click()
                    page.get_by_text("Accept the grid operator's figure").click()
                    page.get_by_role("button", name="Accept").click()
                    expect(page.locator("#history")).to_contain_text("Accepted by analyst")
                    # Over nginx's own limit of 1 MB.
                    upload(page, {"name": "large.csv", "mimeType": "text/csv", "buffer": b"x\n" * 1_000_000})
            finally:
                process.terminate()
    assert demo_home.query("select distinct acted_by from mart_activity") == [{"acted_by": "analyst"}]
