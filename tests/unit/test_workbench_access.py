"""Who is let in to the workbench, and what an upload may do. The workspace is empty, so no run is needed."""

from contextlib import closing
from http.client import HTTPConnection

import pytest

from driving import Home
from settle.api import uploads
from settle.web.server import build_app
from workbench import Client, served

PROXY = 'workbench_url = "https://Settle.example.com:443/"\nworkbench_user_header = "X-Remote-User"'


@pytest.fixture
def home(tmp_path):
    return Home(tmp_path / "workspace")


@pytest.fixture
def client(home):
    with served(home) as client:
        yield client


def files_in(folder):
    return {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_no_address_answers_without_the_token(client, home):
    stranger = Client(client.url, None)
    for route in build_app(home.path).routes:
        method = "POST" if "POST" in route.methods else "GET"
        for asked in (route.path, f"{route.path}?token={client.token[:-1]}", f"{route.path}?token=é"):
            response = stranger.request(method, asked)
            assert response.status_code == 403 and home.path.name not in response.text
    assert not stranger.cookies


def test_the_link_sets_a_cookie_that_no_script_reads_and_no_page_repeats_the_token(client):
    response = Client(client.url, None).get(f"/files?token={client.token}")
    assert "HttpOnly" in response.headers["set-cookie"] and client.token not in response.text
    assert "default-src 'none'" in response.headers["content-security-policy"]


def test_only_its_owner_can_read_the_token(client, home):
    assert (home.path / ".settle/workbench-token").stat().st_mode & 0o077 == 0


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "https://other.example"},
        {"Origin": "null"},
        {"Origin": "http://127.0.0.1:1"},
        {"Host": "other.example"},
        {"Sec-Fetch-Site": "same-site"},
    ],
)
def test_a_foreign_origin_or_host_is_refused_even_with_the_token(client, home, headers):
    headers = headers | {"Authorization": f"token {client.token}"}
    assert client.get("/", headers=headers).status_code == 403
    assert client.post("/files/upload", files={"files": ("a.csv", b"1")}, headers=headers).status_code == 403
    assert files_in(home.drop) == {}


def test_behind_a_proxy_a_change_needs_its_address_and_a_user(home):
    home.write("settle.toml", PROXY)
    with served(home) as client:
        proxied = {"Host": "settle.example.com", "Authorization": f"token {client.token}"}

        def status(**headers):
            return client.post(
                "/files/upload", files={"files": ("a.csv", b"1")}, headers=proxied | headers, allow_redirects=False
            ).status_code

        assert status(Origin="https://settle.example.com") == 403
        assert status(**{"Origin": "http://settle.example.com", "X-Remote-User": "desk"}) == 403
        assert status(**{"Origin": "https://settle.example.com", "X-Remote-User": "desk"}) == 303
        assert Client(client.url, None).get("/", headers={"X-Remote-User": "desk"}).status_code == 403


@pytest.mark.parametrize("address", ["/", "/cases", "/watchlist", "/statement", "/invoices", "/close"])
def test_an_empty_workspace_explains_how_to_begin(client, address):
    assert "How to begin" in client.page(address)


def test_an_upload_waits_in_the_drop_folder_with_the_time_that_its_file_had(client, home):
    response = client.upload("Côte <b>.csv", b"1", modified="1700000000000")
    assert "Waiting to load: Côte &lt;b&gt;.csv" in response.text and "Added 1 file." in response.text
    assert files_in(home.drop) == {"Côte <b>.csv": b"1"}
    assert (home.drop / "Côte <b>.csv").stat().st_mtime == 1_700_000_000


@pytest.mark.parametrize("kind", ["reports", "own_records", "gl_accounts"])
@pytest.mark.parametrize(
    "name", ["../settle.toml", "/a.csv", "..\\a.csv", "..", ".hidden", "a.part", "a" * 300, "a\tb"]
)
def test_a_name_cannot_leave_its_folder_or_be_one_that_no_run_reads(client, home, kind, name):
    before = files_in(home.path.parent)
    response = client.upload(name, b"1", kind=kind, replace="yes")
    assert response.status_code == 422 and "Refused 1 file." in response.text
    assert files_in(home.path.parent) == before


def test_another_file_is_replaced_only_when_asked_and_is_then_kept(client, home):
    client.upload("a.csv", b"old", kind="invoices")
    assert "Had 1 file already." in client.upload("a.csv", b"old", kind="invoices").text
    assert "a.csv is there already" in client.upload("a.csv", b"new", kind="invoices").text
    assert files_in(home.path / "inputs") == {"invoices/a.csv": b"old"}
    assert "Replaced 1 file." in client.upload("a.csv", b"new", kind="invoices", replace="yes").text
    assert files_in(home.path / "inputs") == {"invoices/a.csv": b"new"}
    assert list(files_in(home.path / "archive/replaced").values()) == [b"old"]


def test_a_workbook_of_accounts_takes_the_place_of_the_csv_and_of_no_backup(client, home):
    home.write("inputs/gl_accounts.csv", "old")
    home.write("inputs/gl_accounts.bak", "older")
    assert client.upload("Chart 2026.xlsx", b"new", kind="gl_accounts").status_code == 422
    client.upload("Chart 2026.xlsx", b"new", kind="gl_accounts", replace="yes")
    assert files_in(home.path / "inputs") == {"gl_accounts.xlsx": b"new", "gl_accounts.bak": b"older"}


def test_an_input_that_no_run_would_read_replaces_nothing(client, home):
    home.write("inputs/gl_accounts.csv", "old")
    assert "must end in" in client.upload("Chart.pdf", b"new", kind="gl_accounts", replace="yes").text
    assert files_in(home.path / "inputs") == {"gl_accounts.csv": b"old"}


def test_replacing_a_link_leaves_the_file_that_it_led_to(client, home, tmp_path):
    (outside := tmp_path / "outside.csv").write_text("theirs")
    (home.drop / "a.csv").symlink_to(outside)
    client.upload("a.csv", b"ours", replace="yes")
    assert (outside.read_text(), (home.drop / "a.csv").read_text()) == ("theirs", "ours")


def test_an_upload_over_the_limit_is_refused_before_it_is_sent(client):
    with closing(HTTPConnection(client.url.removeprefix("http://"), timeout=60)) as connection:
        headers = {"Content-Length": "2000000000", "Authorization": f"token {client.token}"}
        connection.request("POST", "/files/upload", headers=headers)
        response = connection.getresponse()
        assert response.status == 413 and b"1 GB" in response.read()


def test_a_file_over_the_limit_leaves_nothing_behind(client, home, monkeypatch):
    monkeypatch.setattr(uploads, "MAX_BYTES", 10)
    assert "over the limit" in client.upload("a.csv", b"x" * 11).text
    assert files_in(home.drop) == {}
