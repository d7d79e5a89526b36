"""A pipeline run takes seconds, so tests share workspaces, and a new one starts with its models built."""

import os
from pathlib import Path

import pytest
from filelock import FileLock
from hypothesis import settings

import history
import warm_dbt
from driving import Home
from programs import require_program
from settle_store.dbt_project import Project
from settle_store.workspace import Workspace

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")
os.environ.pop("SETTLE_HOME", None)


def pytest_addoption(parser):
    parser.addoption("--quick", action="store_true", help="Leave out the tests that need a pipeline run, or are slow.")
    parser.addoption("--every-report", action="store_true", help="Compare Spark with DuckDB on every shipped report.")


def _turn(item):
    """One worker makes the shared workspaces while the other needs none. The short modules fill the end."""
    if item.path.stem == "test_clients":
        return 0
    return {
        "models": 1,
        "released": 2,
        "end_to_end": 3,
    }.get(item.path.parent.name, 4)


def pytest_collection_modifyitems(config, items):
    items.sort(key=_turn)
    if config.getoption("quick"):
        slow = {item for item in items if "made_once" in item.fixturenames or item.get_closest_marker("slow")}
        config.hook.pytest_deselected(items=list(slow))
        items[:] = [item for item in items if item not in slow]


@pytest.fixture(scope="session", autouse=True)
def shared(tmp_path_factory):
    """A folder that all of this session's workers see. CI names an empty one, which its sessions share."""
    base = tmp_path_factory.getbasetemp()
    folder = Path(os.environ.get("SETTLE_TEST_SHARED", base.parent if "PYTEST_XDIST_WORKER" in os.environ else base))
    (parses := folder / "parses").mkdir(exist_ok=True)
    os.environ[warm_dbt.PARSES] = str(parses)
    return folder


@pytest.fixture(scope="session")
def made_once(shared):
    """A workspace that the first worker to ask for it builds. Tests that change one take a copy."""

    def make(name, build):
        with FileLock(shared / f"{name}.lock"):
            home, done = Home(shared / name), shared / f"{name}.done"
            if not done.exists():
                build(home)
                done.touch()
        return home

    return make


@pytest.fixture(scope="session")
def blank(made_once):
    """A workspace that has been run with no files."""
    return made_once("blank", lambda home: home.whole("run"))


@pytest.fixture(scope="session")
def new_home(made_once, tmp_path_factory):
    """Makes a workspace with no files. Most tests deliver SD_DAASDT, so its models are built already."""

    def build(home):
        Project(Workspace.open(home.path)).use(["SD_DAASDT"])
        home("run")

    ready = made_once("ready", build)
    return lambda: ready.copy_to(tmp_path_factory.mktemp("a workspace"))


@pytest.fixture(scope="session")
def demo(made_once, blank):
    def build(home):
        blank.copy_to(home.path)
        home.write("printed.txt", home.whole("demo").stdout)

    return made_once("demo", build)


@pytest.fixture(scope="session")
def samples():
    if "SETTLE_SAMPLES" not in os.environ:
        pytest.skip("SETTLE_SAMPLES does not name the folder of real ISO New England files")
    return Path(os.environ["SETTLE_SAMPLES"])


@pytest.fixture(scope="session")
def soffice():
    return require_program("LibreOffice", "soffice")


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    path = os.environ.get("SETTLE_CHROMIUM") or require_program("Chromium", "chromium", "chromium-browser")
    with sync_playwright() as playwright:
        flags = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
        yield playwright.chromium.launch(executable_path=path, args=flags)


@pytest.fixture(scope="session")
def half_way(made_once, blank):
    """The history's first delivery, loaded."""

    def build(home):
        blank.copy_to(home.path)
        history.write_inputs(home)
        home.deliver(*history.deliveries()[0])
        home.put("notes.txt", b"Not a report.")
        home.put("cut.csv", history.deliveries()[0][2].to_bytes()[:-20])
        home.whole("run", expect=3)

    return made_once("half_way", build)


@pytest.fixture(scope="session")
def undisturbed(made_once, half_way):
    """The same workspace after one more run, with the second delivery."""

    def build(home):
        half_way.copy_to(home.path)
        home.deliver(*history.deliveries()[1])
        home.whole("run")

    return made_once("undisturbed", build)
