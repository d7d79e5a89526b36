"""Each limit refuses a file under a cap on memory and time."""

import gzip
import subprocess
import time
import zipfile
from contextlib import suppress

import psutil
import pytest

from driving import SETTLE, Home
from reading import land
from saving import zipped

MOST_BYTES, MOST_SECONDS = 600_000_000, 60
LINES = b'"D",1,2,3\r\n' * 100_000


def huge(path):
    with path.open("wb") as file:
        file.write(LINES)
        file.truncate(50_000_000_000)


def gzip_bomb(path):
    path.write_bytes(gzip.compress(LINES) * 3000)


def zip_bomb(path, name="report.csv"):
    with (
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open(name, "w") as member,
    ):
        for _ in range(920):
            member.write(LINES)


def zip_of_gzip_bombs(path):
    """Each is within the limit, and together they are not."""
    path.write_bytes(zipped({f"{n}.csv.gz": gzip.compress(LINES) * 500 for n in range(40)}))


def long_line(path):
    path.write_bytes(gzip.compress(b'"C",') + gzip.compress(b"x" * 10_000_000) * 90)


def entities(path):
    levels = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(12))
    path.write_text(f'<?xml version="1.0"?><!DOCTYPE r [<!ENTITY e0 "x">{levels}]><r>&e12;</r>')


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (huge, "over the limit of 1 GB"),
        (gzip_bomb, "over the limit of 1 GB"),
        (zip_bomb, "over the limit of 1 GB"),
        (zip_of_gzip_bombs, "over the limit of 1 GB"),
        (lambda path: path.write_bytes(zipped({"a.gz": gzip.compress(gzip.compress(LINES))})), "archive in an archive"),
        (long_line, "over the limit of 1 MB"),
        (lambda path: path.write_bytes(b'"C","' + b"x" * 1_000_000 + b'"\r\n'), "over the limit of 1 MB"),
        (lambda path: path.write_bytes(zipped({"a.zip": zipped({"a.csv": LINES})})), "archive in an archive"),
        (lambda path: path.write_bytes(gzip.compress(gzip.compress(LINES))), "archive in an archive"),
        (
            lambda path: path.write_bytes(zipped({f"{n}.csv": b"" for n in range(10_001)})),
            "over 10,000 files",
        ),
        (entities, "entities"),
        (lambda path: path.write_text("<a>\n" * 100_000), "nested"),
    ],
)
def test_a_file_over_a_limit_is_refused_in_bounded_memory(tmp_path, make, words):
    make(path := tmp_path / "report")
    process = psutil.Popen([SETTLE, "read", path], stderr=subprocess.PIPE, text=True)
    deadline = time.monotonic() + MOST_SECONDS
    while process.poll() is None:
        with suppress(psutil.NoSuchProcess):
            if process.memory_info().rss > MOST_BYTES or time.monotonic() > deadline:
                process.kill()
        time.sleep(0.02)
    assert process.returncode == 3
    assert words in process.stderr.read()


def test_a_file_over_the_size_limit_is_in_the_ledger_once_and_not_in_the_archive(tmp_path):
    huge((home := Home(tmp_path)).drop / "huge.csv")
    land(home)
    (file,) = land(home)[0].values()
    assert (file["file_id"], file["status"]) == (1, "rejected") and "1 GB" in file["reason"]
    assert not (tmp_path / "archive" / "files").exists()
