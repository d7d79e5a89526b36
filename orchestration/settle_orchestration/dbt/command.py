"""`python -m settle_orchestration.dbt.command ARGS`: dbt's own command line, inside the engine's session."""

import sys

from dbt.cli.main import cli

from settle_ingest.engines import engine_for
from settle_ingest.workspace import Workspace

if __name__ == "__main__":
    with engine_for(Workspace.open()).dbt_session():
        cli.main(sys.argv[1:], prog_name="settle dbt")
