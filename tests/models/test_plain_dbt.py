"""The checked-in dbt project works by itself, as in a fresh clone."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from driving import ROOT

LEFT_BY_DBT = ("target", "logs", "warehouse.duckdb*", ".user.yml")


@pytest.mark.slow
def test_plain_dbt_builds_the_project_runs_its_unit_tests_and_documents_it(tmp_path):
    project = shutil.copytree(ROOT / "dbt_project", tmp_path / "project", ignore=shutil.ignore_patterns(*LEFT_BY_DBT))
    checked_in = set(project.rglob("*"))

    def dbt(*arguments):
        variables = {name: value for name, value in os.environ.items() if not name.startswith(("DBT_", "SETTLE_"))}
        command = [Path(sys.executable).with_name("dbt"), *arguments]
        done = subprocess.run(command, cwd=project, env=variables, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout[-5000:]
        assert "Deprecat" not in done.stdout

    dbt("build")
    results = json.loads((project / "target/run_results.json").read_text())["results"]
    passed = [result["unique_id"].split(".") for result in results if result["status"] == "pass"]
    pages = (yaml.safe_load(path.read_text()) for path in (project / "models/unit_tests").glob("*.yml"))
    unit_tests = {test["name"] for page in pages for test in page["unit_tests"]}
    assert unit_tests and {name[-1] for name in passed if name[0] == "unit_test"} == unit_tests
    assert {"daasdt_da_tmsr_charge", "own_records_agree"} <= {name[2] for name in passed if name[0] == "test"}

    dbt("docs", "generate")
    built = json.loads((project / "target/catalog.json").read_text())["nodes"]
    assert "da_tmsr_charge_expected" in built["model.settle.check_daasdt_frs"]["columns"]
    declared = json.loads((project / "target/manifest.json").read_text())["nodes"]
    spellings = {"string": "varchar", "int": "integer"}
    for name in (name for name in built if "/generated/" in declared[name]["original_file_path"] and ".fct_" in name):
        assert [(column["name"], column["type"].lower()) for column in built[name]["columns"].values()] == [
            (column["name"], spellings.get(column["data_type"], column["data_type"].replace(" ", "")))
            for column in declared[name]["columns"].values()
        ]

    left = {path.relative_to(project).parts[0] for path in set(project.rglob("*")) - checked_in}
    ignored = (ROOT / ".gitignore").read_text()
    assert [name for name in left if f"/dbt_project/{name}" not in ignored] == []
