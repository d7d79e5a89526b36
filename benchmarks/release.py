"""The release that a day is measured against, installed from the repository's history."""

import subprocess
import sys
from pathlib import Path

COMMIT = "d32755f"
_ROOT = Path(__file__).parent.parent


def installed_release() -> Path:
    """Its `settle` command. It is kept in `build/` for the next benchmark."""
    folder = _ROOT / "build" / f"release-{COMMIT}"
    python, done = folder / ".venv" / "bin" / "python", folder / "installed"
    if not done.exists():
        print(f"Installing {COMMIT}…", flush=True)
        source = subprocess.run(["git", "archive", COMMIT], cwd=_ROOT, capture_output=True, check=False)
        if source.returncode:
            raise SystemExit(f"The benchmark needs a clone with its history, which has {COMMIT}.")
        folder.mkdir(parents=True, exist_ok=True)
        subprocess.run(["tar", "-x"], cwd=folder, input=source.stdout, check=True)
        subprocess.run([sys.executable, "-m", "venv", ".venv"], cwd=folder, check=True)
        # pandas is here for the script, and pandera and DuckDB import it if they can. So both sides have it.
        install = ["pip", "install", "--quiet", "--constraint", "constraints.txt", "--editable", ".", "pandas"]
        subprocess.run([python, "-m", *install], cwd=folder, check=True)
        compile_sources(python, folder)
        done.touch()
    return python.with_name("settle")


def compile_sources(python: Path | str = sys.executable, root: Path = _ROOT) -> None:
    """As an install would. PYTHONDONTWRITEBYTECODE may be set."""
    rooms = [name for name in ("catalog", "store", "ingest", "orchestration", "app", "cli") if (root / name).is_dir()]
    subprocess.run([python, "-m", "compileall", "-q", *rooms], cwd=root, check=True)
