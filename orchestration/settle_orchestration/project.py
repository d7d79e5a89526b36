"""The dbt project that ships with the package, and how dbt is set up for a workspace."""

import os
from functools import cache
from importlib.resources import files
from pathlib import Path

from settle_ingest.engines import engine_for
from settle_ingest.workspace import Workspace
from settle_orchestration.fingerprints import fingerprint, fingerprint_of_files


def project_dir() -> Path:
    """A wheel has it within the package. An editable install leaves it at the top of the checkout."""
    package = Path(str(files("settle_orchestration"))).resolve()
    return package / "dbt_project" if (package / "dbt_project").is_dir() else package.parents[1] / "dbt_project"


@cache
def project_fingerprint() -> str:
    return fingerprint_of_files(project_dir(), (".sql", ".yml", ".md"))


def manifest_path(workspace: Workspace) -> Path:
    """Where the parse of this very project is kept."""
    return workspace.build / f"manifest-{fingerprint(project_fingerprint(), workspace.settings.engine)}.json"


def dbt_environment(workspace: Workspace) -> dict[str, str]:
    # The user's own dbt settings belong to their other projects, and could change what is built here.
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("DBT_")}
    return {
        **inherited,
        **engine_for(workspace).dbt_environment(),
        "SETTLE_HOME": str(workspace.home),
        "DBT_PROJECT_DIR": str(project_dir()),
        "DBT_PROFILES_DIR": str(project_dir()),
        "DBT_TARGET": workspace.settings.engine,
        "DBT_TARGET_PATH": str(workspace.build / "target"),
        "DBT_LOG_PATH": str(workspace.logs),
        "DBT_SEND_ANONYMOUS_USAGE_STATS": "false",
        "DO_NOT_TRACK": "1",
    }
