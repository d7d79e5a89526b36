"""Installed outside the checkout, settle does the same and writes nothing but its workspace."""

import os
import re
import shlex
import shutil
import subprocess
import sys
import zipfile

import pytest

import pjm_desk
from corpora import JUNE, examples, issued
from driving import ROOT, Home
from releases import RELEASES, assert_has_names, corrected, names, printed_answers, write_story

pytestmark = pytest.mark.install


def run(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def snapshot(folder):
    return {path: path.stat().st_mtime_ns for path in folder.rglob("*") if path.is_file()}


@pytest.fixture(scope="module")
def environment(tmp_path_factory):
    folder = tmp_path_factory.mktemp("an install")
    run(sys.executable, "-m", "venv", folder)
    return folder


def install(environment, package):
    pip = (environment / "bin" / "python", "-m", "pip")
    run(*pip, "uninstall", "--yes", "iso-settle")
    run(*pip, "install", "--constraint", ROOT / "constraints.txt", package)


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    """From a checkout as Git on Windows makes one, and by way of the source distribution, which tries that too."""
    folder = tmp_path_factory.mktemp("a wheel")
    run("git", "clone", "--config", "core.symlinks=false", "--config", "core.autocrlf=true", ROOT, folder / "clone")
    run(sys.executable, "-m", "build", "--outdir", folder / "dist", folder / "clone")
    (built,) = (folder / "dist").glob("*.whl")
    return built


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_package_runs_in_a_workspace_with_a_space(environment, wheel, tmp_path, source):
    install(environment, wheel if source == "wheel" else f"git+{ROOT.as_uri()}")
    (site_packages,) = environment.glob("lib/python*/site-packages")
    (metadata,) = site_packages.glob("iso_settle-*/METADATA")
    assert "Requires-Python: <3.14,>=3.11" in metadata.read_text()
    assert not {"catalog", "store", "ingest", "orchestration", "app", "dbt_project", "tests"} & {
        path.name for path in site_packages.iterdir()
    }

    home, file = Home(tmp_path / "my workspace"), examples()["SD_ARRAWDSUM"]
    home.deliver(file)
    (elsewhere := tmp_path / "elsewhere").mkdir()
    before = snapshot(environment)
    options = {"cwd": elsewhere, "env": os.environ | {"HOME": str(elsewhere), "SETTLE_HOME": str(home.path)}}
    printed = run(environment / "bin" / "settle", "run", "--strict", **options)
    run(
        environment / "bin" / "settle",
        "report",
        "--month",
        "2025-06",
        "--out",
        tmp_path / "review.html",
        **options,
    )

    # The workbench's templates, style and script are in the wheel too.
    app = "from settle.web import server; import pathlib, sys; server.build_app(pathlib.Path(sys.argv[1]))"
    run(environment / "bin" / "python", "-c", app, home.path, **options)
    assert (site_packages / "settle/web/templates/today.html").exists()

    assert f"{file.paid:,}" in printed
    assert snapshot(environment) == before
    assert list(elsewhere.iterdir()) == []


def follow(name, step_count, environment, tmp_path):
    """Writes each file that a page shows, and runs each command, which must print what the page says."""
    home, page = Home(tmp_path / "workspace"), (ROOT / "docs" / name).read_text()
    steps = re.findall(
        r"^`([\w/.]+)`(?:, with `(.*)` mistyped as `(.*)`)?:\n\n(?:```(?:csv|yaml)\n([^`]*))?"
        r"|^\$ settle (.*)\n((?:[^$`].*\n)*)",
        page,
        re.M,
    )
    assert len(steps) == step_count
    for path, right, wrong, text, command, shown in steps:
        if path:
            home.write(path, text or (home.path / path).read_text().replace(right, wrong))
            continue
        done = subprocess.run(
            [environment / "bin" / "settle", *shlex.split(command)], cwd=tmp_path, capture_output=True, text=True
        )
        assert done.returncode == (3 if "rejected" in shown else 0), done.stdout + done.stderr
        for part in re.split("[\n…]", shown):
            assert " ".join(part.split()) in " ".join(done.stdout.split()), command
    return home


def test_a_user_with_only_the_wheel_follows_the_page_on_adding_a_report(environment, wheel, tmp_path):
    install(environment, wheel)
    home = follow("adding-a-report.md", 11, environment, tmp_path)
    assert "$36.00 underpaid" in zipfile.ZipFile(tmp_path / "pack.zip").read("cover-note.txt").decode()
    assert {"report.schema.json", "built-in"} == {path.name for path in (home.path / ".settle/catalog").iterdir()}


def test_a_user_with_only_the_wheel_takes_a_pjm_report_to_a_case_and_a_bill_to_the_journal(
    environment, wheel, tmp_path
):
    install(environment, wheel)
    home = follow("pjm.md", 14, environment, tmp_path)
    assert "$400.00" in zipfile.ZipFile(tmp_path / "pack.zip").read("cover-note.txt").decode()
    closed = "select sum(credit - debit) as owed from mart_journal where is_offset and not is_provisional"
    assert home.query(closed) == [{"owed": 8100}]
    assert "5400 PJM administration" in (tmp_path / "october.csv").read_text()


@pytest.mark.parametrize(
    "commit", [*(pytest.param(old, marks=pytest.mark.slow) for old in RELEASES[:-1]), RELEASES[-1]]
)
def test_a_releases_whole_workspace_is_rebuilt_once_by_the_first_command_with_nothing_lost(
    environment, tmp_path, commit
):
    install(environment, f"git+{ROOT.as_uri()}@{commit}")
    release, home = environment / "bin" / "python", Home(tmp_path / "workspace")
    write_story(release, home, commit)
    (pjm := Home(tmp_path / "pjm")).put("hourly.csv", pjm_desk.hourly(JUNE, JUNE, issued(JUNE)))
    pjm.put("bill.csv", pjm_desk.bill(JUNE, issued(JUNE, 35), (1301, "Scheduling", 20)))
    assert "2 skipped" in run(release, "-P", "-m", "settle", "run", "--home", pjm.path)
    shutil.rmtree(pjm.drop)
    assert "1 loaded, 1 unchecked" in Home(pjm.path)("run").stdout
    answers, released_names = printed_answers(release, home, commit), names(release, home)
    status = run(release, "-P", "-m", "settle", "status", "--home", home.path)
    finding = home.value(
        "select finding_id from mart_discrepancies where is_latest and note is not null and status = 'disputed'"
    )
    with home.dagster() as instance:
        runs = {past.run_id for past in instance.get_runs()}

    first = home.whole("query", "select 1 as one", "--format", "csv")
    assert first.stdout.split() == ["one", "1"] and "this once" in first.stderr and "Warning" not in first.stderr
    assert printed_answers(sys.executable, home, commit) == corrected(answers)
    shown = home("status")
    assert shown.stdout.startswith(status.partition("\n\n")[0]) and shown.stderr == ""
    # The releases called a roll-up documented.
    assert status.rpartition("\n\n")[2].replace("  rollup, ", "  rollup (inferred), ") in shown.stdout
    assert "disputed (marked by settlements desk" in home("explain", finding).stdout
    home("dispute", finding, "--out", tmp_path / "pack.zip")
    for name in ("review.html", "review.xlsx"):
        home("report", "--month", "2025-06", "--out", tmp_path / name)
    assert "nothing new" in home("run").stdout
    refusal = subprocess.run([release, "-P", "-m", "settle", "status", "--home", home.path], capture_output=True)
    assert b"Upgrade settle" in refusal.stderr
    assert_has_names(names(sys.executable, home), released_names, home)
    with home.dagster() as instance:
        assert runs < {past.run_id for past in instance.get_runs()}


OLD_CLIENT = """
import duckdb, sys

connection = duckdb.connect(sys.argv[1], read_only=True)
for table in sys.argv[2:]:
    print(duckdb.__version__[:3], table, len(connection.execute(f"select * from {table}").fetchall()))
print(connection.execute("select sum(amount) from fct_line_items where is_latest").fetchone()[0])
"""


@pytest.mark.parametrize("version", ["1.1", "1.4"])
def test_a_duckdb_1_client_opens_the_published_warehouse(undisturbed, tmp_path, version):
    run(sys.executable, "-m", "pip", "install", "--no-deps", "--target", tmp_path, f"duckdb=={version}.*")
    tables, warehouse = undisturbed.public_tables(), undisturbed.path / "warehouse.duckdb"
    printed = run(sys.executable, "-c", OLD_CLIENT, warehouse, *tables, env=os.environ | {"PYTHONPATH": str(tmp_path)})
    net = undisturbed.value("select sum(amount) from mart_monthly_statement")
    counts = (f"{version} {name} {undisturbed.value(f'select count(*) from {name}')}" for name in tables)
    assert printed.splitlines() == [*counts, str(net)]
