"""A changed report file replaces the rows of the files that it can affect, and gives what a whole reload gives."""

import io
import zipfile
from contextlib import suppress
from datetime import date, datetime
from itertools import count

import pytest

from driving import Home
from own_reports import EXAMPLE, example_file, mis_file
from settle.simulator.pjm import arr_target_credits
from settle_ingest import batches
from settle_ingest.drop import DropFolder
from settle_ingest.loader import Loader
from settle_ingest.rereading import MustReload
from settle_store import raw_tables
from settle_store.engines import engine_for
from settle_store.workspace import Workspace
from settle_store.workspace.archive import Archive

WITHOUT_POOL_LOAD = EXAMPLE.replace("      Pool Load: mw\n", "").replace(" / [Pool Load]", "")
RENAMED = EXAMPLE.replace("example_hourly", "example_hours")
STRICT = EXAMPLE.replace("cadence:", "strict: true\ncadence:").replace("Pool Load: mw", "Pool Load: mw\n      Fee: mw")


def other_file(day):
    section = [["Hour", "Load"], ["Hour End", "MW"], ["01", "5"]]
    return mis_file("SD_OTHER", "Other Report", day, "2025-07-01", section)


def zipped(*files):
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        for name, content in files:
            archive.writestr(name, content)
    return packed.getvalue()


class Desk:
    """A workspace that is landed and never built. On Spark that is a folder of Parquet files, with no Spark."""

    def __init__(self, path, engine, monkeypatch):
        self.home, self.names_read, self._numbers = Home(path), [], count(10)
        self.home.write("settle.toml", f'engine = "{engine}"\n')
        read_documents = batches.read_documents

        def noting(path, name, *rest):
            self.names_read.append(name.partition("/")[2])
            return read_documents(path, name, *rest)

        monkeypatch.setattr(batches, "read_documents", noting)

    def put(self, *files):
        for name, content in files:
            self.home.put(f"{(number := next(self._numbers))}/{name}", content, age=9000 - number)

    def describe(self, text):
        (self.home.path / "reports/mine.yml").unlink(missing_ok=True)
        if text:
            self.home.write("reports/mine.yml", text)

    def land(self, anew=False, tamper=lambda landing: None):
        """The rows of each table that comes from the archived files."""
        workspace = Workspace.open(self.home.path)
        workspace.build.mkdir(parents=True, exist_ok=True)
        archive, engine = Archive(workspace.archive), engine_for(workspace)
        DropFolder(workspace, archive).take_in()
        self.names_read.clear()
        if anew:
            engine.clear()
        tables = raw_tables.all_tables(workspace.catalog)
        with engine.landing(tables) as landing:
            tamper(landing)
            Loader(workspace, archive, landing).load()
            self.stale_days = set(landing.frame(raw_tables.STALE_DAYS).select("report", "settlement_date").rows())
            frames = {
                name: landing.frame(table)
                for name, table in tables.items()
                if table.is_appended and table.report in (None, "SD_EXAMPLE", "PJM_ARR_TARGET_CREDITS")
            }
        return {name: frame.sort(frame.columns).to_dicts() for name, frame in frames.items()}


@pytest.fixture(params=["duckdb", "spark"])
def desk(request, tmp_path, monkeypatch):
    return Desk(tmp_path, request.param, monkeypatch)


def statuses(tables):
    return [file["status"] for file in tables["raw_files"]]


def test_describing_editing_and_removing_a_report_read_only_the_files_that_could_be_its(desk):
    first, second = example_file(), example_file("2025-06-02")
    desk.put(first, other_file("2025-06-01"), first, example_file(load=100), ("notes.txt", b"Call Ann"))
    desk.put(("both.zip", zipped(other_file("2025-06-02"), second)), other_file("2025-06-03"))
    desk.home.deliver(arr_target_credits(date(2025, 6, 1), date(2025, 6, 2), datetime(2025, 7, 1)))
    before = desk.land()
    for text, table in ((EXAMPLE, "hourly"), (WITHOUT_POOL_LOAD, "hourly"), (RENAMED, "hours"), (None, None)):
        desk.describe(text)
        landed = desk.land()
        assert set(desk.names_read) == {first[0], "notes.txt", "both.zip"}
        assert desk.stale_days == {("SD_EXAMPLE", date(2025, 6, 1)), ("SD_EXAMPLE", date(2025, 6, 2))}
        assert not table or len(landed[f"raw_example_{table}"]) == 48
        assert desk.land() == landed and not desk.names_read
        assert landed == (desk.land(anew=True) if text else before)


def test_a_new_file_is_numbered_after_those_that_were_read_again(desk):
    desk.put(example_file(), other_file("2025-06-01"))
    desk.land()
    desk.describe(EXAMPLE)
    desk.put(example_file("2025-06-02"))
    landed = desk.land()
    assert [(row["file_id"], row["version_id"]) for row in landed["raw_holdings"]] == [(1, 1), (2, 2), (3, 3)]
    assert landed == desk.land(anew=True)


def test_an_unchecked_download_that_came_last_is_claimed_with_no_reload(desk):
    download = arr_target_credits(date(2025, 6, 1), date(2025, 6, 2), datetime(2025, 7, 1))
    desk.put(other_file("2025-06-01"), ("mine.csv", download.to_bytes().replace(b"ARR Target Credits", b"Mine", 1)))
    assert statuses(desk.land()) == ["unchecked", "unchecked"]
    desk.describe(
        "code: PJM_MINE\niso: PJM\ntitle: Mine\ncadence: daily\nsections:\n  mine:\n"
        "    key: [Customer ID, Date, ARR ID]\n    columns: {Customer ID: integer, Date: date, ARR ID: integer}\n"
    )
    landed = desk.land()
    assert (statuses(landed), desk.names_read) == (["unchecked", "loaded"], ["mine.csv"])
    assert landed == desk.land(anew=True)


def test_a_file_that_loses_its_version_before_other_versions_needs_a_reload(desk):
    desk.put(example_file(), other_file("2025-06-01"))
    desk.land()
    desk.describe(STRICT)
    with pytest.raises(MustReload, match="more or fewer versions"):
        desk.land()


def test_a_file_that_passes_from_one_report_to_another_needs_a_reload(desk):
    name, content = example_file()
    desk.put((name.replace("SD_EXAMPLE", "SD_OTHER"), content.replace(name.encode(), b"")))
    assert [file["report"] for file in desk.land()["raw_files"]] == ["SD_OTHER"]
    desk.describe(EXAMPLE)
    with pytest.raises(MustReload, match="has changed for a report"):
        desk.land()


class Killed(Exception):
    pass


def test_a_run_that_dies_at_any_write_leaves_the_right_rows_or_asks_for_a_reload(desk):
    desk.put(example_file(), other_file("2025-06-01"))
    desk.describe(EXAMPLE)
    expected = desk.land()
    for writes_allowed in count():
        writes = count()

        def die_in_time(landing, writes=writes, allowed=writes_allowed):
            def dying(write):
                def attempt(*arguments):
                    if next(writes) >= allowed:
                        raise Killed
                    write(*arguments)

                return attempt

            for name in ("append", "replace", "delete", "reset"):
                setattr(landing, name, dying(getattr(landing, name)))

        desk.describe(WITHOUT_POOL_LOAD)
        with suppress(Killed):
            desk.land(tamper=die_in_time)
            break
        # The edit is undone, so only what the dead run left shows that anything is amiss.
        desk.describe(EXAMPLE)
        try:
            assert desk.land() == expected
        except MustReload:
            desk.land(anew=True)
    assert writes_allowed > 5
