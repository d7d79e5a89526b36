"""Installed outside the checkout, settle does the same and writes nothing but its workspace."""

import os
import subprocess
import sys

import pytest

from corpora import examples
from driving import ROOT, Home
from releases import RELEASES, assert_has_names, names, printed_answers, write_story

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


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_package_runs_in_a_workspace_with_a_space(environment, tmp_path, source):
    if source == "wheel":
        # By way of the source distribution, which tries that too.
        run(sys.executable, "-m", "build", "--outdir", tmp_path / "dist", ROOT)
        (package,) = (tmp_path / "dist").glob("*.whl")
    else:
        package = f"git+{ROOT.as_uri()}"
    install(environment, package)
    (site_packages,) = environment.glob("lib/python*/site-packages")
    assert not {"ingest", "cli", "orchestration", "dbt_project", "tests"} & {
        path.name for path in site_packages.iterdir()
    }

    home, files = Home(tmp_path / "my workspace"), examples().values()
    home.deliver(*files)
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

    assert f"{sum(file.paid for file in files):,}" in printed
    assert snapshot(environment) == before
    assert list(elsewhere.iterdir()) == []


@pytest.mark.parametrize("commit", RELEASES.values())
def test_a_releases_whole_workspace_answers_before_any_run_and_upgrades_with_nothing_lost(
    environment, tmp_path, commit
):
    install(environment, f"git+{ROOT.as_uri()}@{commit}")
    release, home = environment / "bin" / "python", Home(tmp_path / "workspace")
    write_story(release, home)
    answers, released_names = printed_answers(release, home), names(release, home)
    status = run(release, "-P", "-m", "settle", "status", "--home", home.path)
    finding = home.value("select finding_id from mart_discrepancies where is_latest and status = 'disputed'")
    with home.dagster() as instance:
        runs = {past.run_id for past in instance.get_runs()}

    def assert_answers():
        assert printed_answers(sys.executable, home) == answers
        assert home("status").stdout.startswith(status.partition("\n\n")[0])
        assert status.rpartition("\n\n")[2] in home("status").stdout
        assert "disputed (marked by settlements desk" in home("explain", finding).stdout
        home("dispute", finding, "--out", tmp_path / "pack.zip")
        for name in ("review.html", "review.xlsx"):
            home("report", "--month", "2025-06", "--out", tmp_path / name)

    assert_answers()
    upgrade = home("run")
    assert "nothing new" in upgrade.stdout and "Loading files" in upgrade.stderr and "Warning" not in upgrade.stderr
    assert_answers()
    assert_has_names(names(sys.executable, home), released_names)
    with home.dagster() as instance:
        assert runs < {past.run_id for past in instance.get_runs()}
