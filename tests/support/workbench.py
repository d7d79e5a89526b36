"""The workbench's app on a port of its own, with no Dagster, and a client that reads its pages and posts its forms."""

import re
import socket
import threading
from contextlib import contextmanager
from decimal import Decimal
from html import unescape
from urllib.parse import parse_qs, urlsplit

import requests
import uvicorn

from driving import wait_for
from settle.api.serving import token_of
from settle.web.server import build_app
from settle_store.workspace import Workspace


class Client(requests.Session):
    def __init__(self, url, token):
        super().__init__()
        self.url, self.token, self.trust_env = url, token, False

    def request(self, method, url, **options):
        return super().request(method, self.url + url, timeout=300, **options)

    def page(self, address):
        response = self.get(address)
        assert response.status_code == 200, (address, response.text[-1500:])
        return response.text

    def form(self, address, action, **with_values):
        """The address and the hidden fields of the first form that posts there and has these values."""
        for target, body in re.findall(r'<form[^>]* action="([^"]*)"(.*?)</form>', self.page(address), re.S):
            fields = {name: unescape(text) for name, text in re.findall(r'"hidden" name="(\w+)" value="(.*?)"', body)}
            if target.endswith(action) and with_values.items() <= fields.items():
                return target, fields
        raise AssertionError(f"{address} has no such form")

    def submit(self, form, **typed):
        return self.post(form[0], data=form[1] | typed)

    def upload(self, name, content, **fields):
        return self.post("/files/upload", files={"files": (name, content)}, data=fields)

    def crawl(self, most_alike=1):
        """Each address that links lead to, with its answer, but only a few that differ in their values alone."""
        addresses, seen, shapes = ["/"], set(), []
        for address in addresses:
            parts = urlsplit(address)
            query = parse_qs(parts.query)
            shape = re.sub("[CF][0-9A-F]{13}", "", parts.path), sorted(query), query.get("format")
            if address not in seen and shapes.count(shape) < most_alike:
                seen.add(address)
                shapes.append(shape)
                yield address, (response := self.get(address))
                if "content-disposition" not in response.headers:
                    addresses += links_in(response.text)


def links_in(text):
    return [unescape(link) for link in re.findall(r'href="(/[^"#]*)', text)]


def amounts_in(text):
    return [Decimal(re.sub("[$,]", "", found).replace("−", "-")) for found in re.findall(r"−?\$[\d,]+\.\d\d", text)]


def part_of(text, name):
    """The section with this ID."""
    return re.search(rf'id="{name}".*?</section>', text, re.S)[0]


@contextmanager
def served(home):
    """Gives a client that has followed the printed link."""
    token = token_of(Workspace.open(home.path))
    server = uvicorn.Server(uvicorn.Config(build_app(home.path), log_level="warning"))
    with socket.create_server(("127.0.0.1", 0)) as listener:
        client = Client(f"http://127.0.0.1:{listener.getsockname()[1]}", token)
        (thread := threading.Thread(target=server.run, args=([listener],))).start()
        try:
            wait_for(lambda: server.started, "the server")
            client.page(f"/words?token={token}")
            yield client
        finally:
            client.close()
            server.should_exit = True
            thread.join()
