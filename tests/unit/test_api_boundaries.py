"""What the API may read and import, and that it keeps up with the commands."""

import ast
import re
import subprocess
import sys

import pytest

from driving import ROOT
from settle import Settle
from settle.main import cli

APP = ROOT / "app" / "settle"
IN_THE_STORE = ("announcing.py", "changes.py", "lists.py", "omissions.py")
READERS = [*APP.rglob("*.py"), *(ROOT / "store" / "settle_store" / name for name in IN_THE_STORE)]


def tables_named(source, prefixes):
    texts = (node.value for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Constant))
    return [name for text in texts if isinstance(text, str) for name in re.findall(rf"\b(?:{prefixes})_\w*", text)]


def private_tables(source):
    return tables_named(source, "raw|stg|int|audit")


@pytest.mark.parametrize("source", ['"select 1 from stg_files"', 'f"select 1 from int_{report}_line_items"'])
def test_a_private_table_is_noticed_even_if_its_name_is_put_together(source):
    assert private_tables(source)


def test_no_sql_of_the_app_or_of_the_summary_names_a_private_table():
    sources = {path: path.read_text() for path in READERS}
    assert any("mart_cases" in tables_named(source, "mart") for source in sources.values())
    assert {path: names for path, source in sources.items() if (names := private_tables(source))} == {}


def test_only_the_commands_print_or_know_of_click():
    others = [path for path in APP.rglob("*.py") if "cli" not in path.relative_to(APP).parts and path.stem != "main"]
    prints = re.compile(r"import click|settle\.cli|\bprint\(|sys\.std(out|err)")
    assert others and [path for path in others if prints.search(path.read_text())] == []


@pytest.mark.parametrize("command", cli.commands)
def test_each_command_has_a_method_of_the_same_name(command):
    assert getattr(Settle, command).__doc__


def test_starting_imports_no_slow_library():
    slow = {"dagster", "dbt", "duckdb", "jinja2", "starlette", "pandas", "pandera", "polars", "pyarrow", "xlsxwriter"}
    program = "import sys, settle.main; print(*sys.modules)"
    imported = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, text=True, check=True
    ).stdout.split()
    assert "settle.api.desk" in imported and slow.isdisjoint(imported)
