"""`settle dbt` sends nothing. A hook in each Python process records any try at the network, and blocks it."""

import os
import subprocess
import sys
from importlib.metadata import version

import pytest

from driving import Home

pytestmark = pytest.mark.slow

HOOK = """
import sys


def record_and_block(event, arguments):
    if event in ("socket.getaddrinfo", "socket.gethostbyname", "socket.connect", "socket.sendto"):
        with open({record!r}, "a") as record:
            print(event, arguments, file=record)
        raise OSError("blocked by the test")


sys.addaudithook(record_and_block)
"""


@pytest.fixture
def record(tmp_path):
    (path := tmp_path / "tries").touch()
    (tmp_path / "sitecustomize.py").write_text(HOOK.format(record=str(path)))
    return path


def hooked(record):
    return os.environ | {"PYTHONPATH": str(record.parent)}


def test_the_hook_sees_a_try(record):
    script = "import socket; socket.getaddrinfo('127.0.0.1', 0)"
    done = subprocess.run([sys.executable, "-c", script], env=hooked(record), capture_output=True, text=True)
    assert "blocked by the test" in done.stderr and "socket.getaddrinfo" in record.read_text()


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        ("test -v", 0, f"dbt-core {version('dbt-core')}"),
        ("--version", 0, f"dbt-core {version('dbt-core')}"),
        ("docs serve -qV", 0, f"dbt-core {version('dbt-core')}"),
        ("deps", 0, "uses no packages"),
        ("deps --add-package some/package@1.0.0", 2, "uses no packages"),
        ("debug --connection --send-anonymous-usage-stats", 0, "connection ok"),
    ],
)
def test_nothing_is_sent(record, tmp_path, arguments, status, words):
    done = Home(tmp_path / "home")("dbt", *arguments.split(), env=hooked(record), expect=status)
    assert words in done.stdout + done.stderr
    assert record.read_text() == ""
