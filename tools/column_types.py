"""Builds an empty workspace, and writes down the types of its columns. `make generate` runs it."""

import json
import tempfile
from collections import defaultdict
from pathlib import Path

from settle_orchestration import runner
from settle_orchestration.dbt.columns import TYPES_FILE, types_to_keep
from settle_orchestration.dbt.graph import Graph
from settle_orchestration.dbt.manifests import last_manifest
from settle_store.engines import engine_for
from settle_store.workspace import Workspace

PATH = Path("orchestration/settle_orchestration/dbt", TYPES_FILE)

_COLUMNS = """
    select table_name, column_name, data_type from information_schema.columns
    where table_catalog <> 'temp' order by table_name, ordinal_position
"""


def text_for(workspace: Workspace) -> str:
    built: dict[str, dict[str, str]] = defaultdict(dict)
    with engine_for(workspace).reader() as reader:
        for table, column, sql_type in reader.query(_COLUMNS).rows:
            built[table][column] = sql_type
    return json.dumps(types_to_keep(Graph(last_manifest(workspace)), built), indent=1) + "\n"


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        runner.run(empty := Workspace.open(home), lambda *_: None)
        PATH.write_text(text_for(empty))
