"""Where settle cannot run, it says so and says what to do."""

import shutil
import subprocess
import sys

import pytest

from driving import ROOT
from settle_store.errors import SettleError
from settle_store.workspace import Workspace


def make(folder, *arguments, **pythons):
    """`make`, on a machine whose only interpreters are these. Each says its name if it is asked for a venv."""
    (tools := folder / "bin").mkdir()
    for name, version in pythons.items():
        (path := tools / name.replace("_", ".")).write_text(
            f'#!/bin/sh\n[ "$1" = -c ] || {{ echo "chose {path.name}"; exit 1; }}\n'
            f'exec "{sys.executable}" -c "import sys; sys.version_info = {version}; $2"\n'
        )
        path.chmod(0o755)
    for name in ("Makefile", "pyproject.toml", "constraints.txt"):
        shutil.copy(ROOT / name, folder)
    command = [shutil.which("make"), "install", *arguments]
    return subprocess.run(command, cwd=folder, env={"PATH": str(tools)}, capture_output=True, text=True)


def test_make_passes_over_a_python_that_is_too_new(tmp_path):
    assert "chose python3.12" in make(tmp_path, python3=(3, 14, 0), python3_12=(3, 12, 1)).stdout


@pytest.mark.parametrize("version", [(3, 10, 9), (3, 14, 0)])
def test_make_says_which_python_to_install(tmp_path, version):
    done = make(tmp_path, python3=version)
    assert done.returncode and "Python 3.11, 3.12 or 3.13" in done.stderr and "chose" not in done.stdout


def test_windows_is_pointed_to_wsl(tmp_path, monkeypatch):
    assert "WSL" in make(tmp_path, "OS=Windows_NT").stderr
    with monkeypatch.context() as patch, pytest.raises(SettleError, match="WSL"):
        patch.setattr(sys, "platform", "win32")
        Workspace.open(tmp_path / "home")
    assert not (tmp_path / "home").exists()
