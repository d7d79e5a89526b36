"""Every log of what the user decided is kept by one mechanism, which mends damage or refuses the log."""

import json
import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from releases import pinned
from settle_store.errors import SettleError
from settle_store.workspace import Workspace, kept_logs
from settle_store.workspace.log import mendings

NAMES = ("decisions.jsonl", "cases.jsonl", "closes.jsonl")


def entry(month):
    return {"finding_id": f"F{month}", "case_id": f"C{month}", "close_month": f"2025-{month:02}-01", "amount": "100.00"}


def months(log):
    return [(int(found["close_month"][5:7]), found["amount"]) for found in log.entries()]


def whole(*numbers):
    return [(number, "100.00") for number in numbers]


def written(path, name):
    log = kept_logs(Workspace.open(path).home)[name]
    log.append([entry(8), entry(9)])
    log.append([entry(10)])
    return log


@pytest.fixture(params=NAMES)
def log(request, tmp_path):
    return written(tmp_path, request.param)


def lines(content, *order):
    return b"".join(content.splitlines(keepends=True)[place] for place in order)


DAMAGE = {
    "two bytes cut off": lambda content: content[:-2],
    "the last line lost": lambda content: lines(content, 0, 1),
    "a middle line lost": lambda content: lines(content, 0, 2),
    "two lines swapped": lambda content: lines(content, 1, 0, 2),
    "an amount edited": lambda content: content.replace(b"100.00", b"900.00", 1),
    "emptied": lambda content: b"",
    "filled with zeros": lambda content: bytes(len(content)),
    "saved as UTF-16": lambda content: content.decode().encode("utf-16"),
    "deleted": lambda content: None,
}


def damage(path, how):
    if (content := DAMAGE[how](path.read_bytes())) is None:
        path.unlink()
    else:
        path.write_bytes(content)


@pytest.mark.parametrize("has_working_files", [True, False])
@pytest.mark.parametrize("how", DAMAGE)
def test_a_damaged_log_is_mended_from_its_copy_before_it_is_added_to(log, how, has_working_files):
    damage(log.path, how)
    if not has_working_files:
        shutil.rmtree(log.home / ".settle")
        Workspace.open(log.home)
    log.append([entry(11)])
    assert months(log) == whole(8, 9, 10, 11)
    assert log.path.read_bytes() == log.copy.read_bytes()
    (warning,) = mendings(log.home)
    assert warning.startswith(log.name) and "mended" in warning


@pytest.mark.parametrize("how", DAMAGE)
def test_a_damaged_copy_is_made_again(log, how):
    before = log.path.read_bytes()
    damage(log.copy, how)
    log.check()
    assert log.path.read_bytes() == log.copy.read_bytes() == before
    assert "copy" in mendings(log.home)[0]


@pytest.mark.parametrize("how", DAMAGE)
def test_damage_to_both_copies_is_refused_and_neither_is_touched(log, how):
    for path in (log.path, log.copy):
        damage(path, how)
    before = [path.exists() and path.read_bytes() for path in (log.path, log.copy)]
    for use in (log.entries, lambda: log.append([entry(11)])):
        with pytest.raises(SettleError, match=f"Restore the file from a backup.*--trust {log.name}"):
            use()
    assert [path.exists() and path.read_bytes() for path in (log.path, log.copy)] == before


def test_a_cut_line_is_refused_when_nothing_shows_that_it_never_counted(log):
    damage(log.path, "two bytes cut off")
    log.copy.unlink()
    shutil.rmtree(log.home / ".settle")
    Workspace.open(log.home)
    with pytest.raises(SettleError, match="line 3 is not as settle wrote it"):
        log.entries()
    assert log.trust() == [3] and months(log) == whole(8, 9)
    (kept,) = (log.home / "archive" / "damaged").iterdir()
    assert b"2025-10-01" in kept.read_bytes()


@pytest.mark.parametrize("added", [b'{"close_month": "2025-1', json.dumps(entry(12)).encode() + b"\n"])
def test_a_line_that_a_kill_cut_off_or_that_was_typed_does_not_count_and_is_kept_aside(log, added):
    log.path.write_bytes(log.path.read_bytes() + added)
    log.append([entry(11)])
    assert months(log) == whole(8, 9, 10, 11)
    (kept,) = (log.home / "archive" / "damaged").iterdir()
    assert kept.read_bytes().endswith(added) and kept.name in mendings(log.home)[0]


def test_an_editors_line_breaks_are_no_damage(log):
    for path in (log.path, log.copy):
        path.write_bytes(b"\xef\xbb\xbf\r\n" + path.read_bytes().replace(b"\n", b"\r\n").rstrip())
    log.append([entry(11)])
    assert months(log) == whole(8, 9, 10, 11) and not mendings(log.home)


def test_a_log_that_is_newer_than_its_copy_loses_nothing(log):
    """As after a kill between the two writes, or a restore of an older archive/."""
    damage(log.copy, "the last line lost")
    assert months(log) == whole(8, 9, 10) and log.copy.read_bytes() == log.path.read_bytes()


def test_another_workspaces_log_is_not_taken_for_this_ones(log, tmp_path):
    other = kept_logs(Workspace.open(tmp_path / "other").home)[log.name]
    other.append(map(entry, range(1, 6)))
    shutil.copy(other.path, log.path)
    with pytest.raises(SettleError, match="different histories"):
        log.entries()


def test_writers_and_readers_at_once_lose_nothing_and_see_no_damage(log):
    with ThreadPoolExecutor(4) as pool:
        counts = list(pool.map(lambda _: log.append([entry(1)] * 50) or len(log.entries()), range(20)))
    assert max(counts) == 3 + 20 * 50 and all(count % 50 == 3 for count in counts) and not mendings(log.home)


@settings(max_examples=60)
@given(st.lists(st.tuples(st.booleans(), st.floats(0, 1), st.integers(0, 9), st.binary(max_size=3)), max_size=3))
def test_any_bytes_changed_give_the_whole_log_or_a_refusal(tmp_path_factory, changes):
    log = written(tmp_path_factory.mktemp("log"), "closes.jsonl")
    for is_copy, place, length, content in changes:
        before = (path := log.copy if is_copy else log.path).read_bytes()
        start = int(place * len(before))
        path.write_bytes(before[:start] + content + before[start + length :])
    try:
        assert months(log) == whole(8, 9, 10)
    except SettleError:
        assert len({is_copy for is_copy, *_ in changes}) == 2


@pytest.fixture
def format_1(tmp_path):
    return shutil.copytree(pinned("d32755f") / "workspace", tmp_path / "home")


def test_format_1s_logs_are_sealed_with_every_entry_as_it_was(format_1):
    logs = kept_logs(format_1)
    before = {name: list(map(json.loads, log.path.read_text().splitlines())) for name, log in logs.items()}
    Workspace.open(format_1)
    for name, log in logs.items():
        unsealed = [{key: value for key, value in found.items() if key != "seal"} for found in log.entries()]
        assert unsealed == before[name]
    assert (format_1 / "format_version").read_text() == "2\n" and not mendings(format_1)


def test_a_close_that_was_cut_before_the_upgrade_is_refused(format_1):
    damage(format_1 / "closes.jsonl", "two bytes cut off")
    before = (format_1 / "closes.jsonl").read_bytes()
    with pytest.raises(SettleError, match="Restore the file"):
        Workspace.open(format_1).closes.entries()
    assert (format_1 / "closes.jsonl").read_bytes() == before


def test_a_lost_format_stamp_does_not_make_an_edit_believed(log):
    for path in (log.path, log.copy):
        damage(path, "an amount edited")
    (log.home / "format_version").unlink()
    Workspace.open(log.home)
    with pytest.raises(SettleError, match="line 1 is not as settle wrote it"):
        log.entries()
