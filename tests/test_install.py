"""Installed outside the checkout, settle does the same and writes nothing but its workspace."""

import os
import subprocess
import sys

import pytest

from corpora import examples
from driving import ROOT, Home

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


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_package_runs_in_a_workspace_with_a_space(environment, tmp_path, source):
    if source == "wheel":
        # By way of the source distribution, which tries that too.
        run(sys.executable, "-m", "build", "--outdir", tmp_path / "dist", ROOT)
        (package,) = (tmp_path / "dist").glob("*.whl")
    else:
        package = f"git+{ROOT.as_uri()}"
    pip = (environment / "bin" / "python", "-m", "pip")
    run(*pip, "uninstall", "--yes", "iso-settle")
    run(*pip, "install", "--constraint", ROOT / "constraints.txt", package)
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
