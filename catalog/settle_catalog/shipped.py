"""The files that come with the package. Listing them parses nothing, so any command may."""

import re
from functools import cache
from importlib.resources import files
from pathlib import Path

SCHEMA = "report.schema.json"


def built_in_files() -> dict[str, str]:
    """Each report file's text, by its name, which is its code."""
    folder = files("settle_catalog") / "reports"
    paths = sorted((path for path in folder.iterdir() if path.name.endswith(".yml")), key=lambda path: path.name)
    return {path.name: path.read_text(encoding="utf-8") for path in paths}


def built_in_codes() -> list[str]:
    return [name.removesuffix(".yml").upper() for name in built_in_files()]


def schema_text() -> str:
    return (files("settle_catalog") / SCHEMA).read_text(encoding="utf-8")


def dbt_dir() -> Path:
    """A wheel has the dbt project within the package. An editable install leaves it at the top of the checkout."""
    package = Path(str(files("settle_catalog"))).resolve()
    return package / "dbt_project" if (package / "dbt_project").is_dir() else package.parents[1] / "dbt_project"


@cache
def core_dbt_files() -> dict[str, str]:
    """Without the rendered reports, the unit tests, and whatever plain dbt has left in the folder."""
    root = dbt_dir()
    paths = [root / "dbt_project.yml", root / "profiles.yml"]
    paths += [path for folder in ("macros", "models", "tests") for path in sorted((root / folder).rglob("*"))]
    names = (path.relative_to(root) for path in paths if path.suffix in (".sql", ".yml", ".md"))
    kept = (name for name in names if not {"generated", "unit_tests"} & set(name.parts))
    texts = {str(name): (root / name).read_text(encoding="utf-8") for name in kept}
    # The hook makes empty raw tables for plain dbt. A workspace has real ones.
    return texts | {"dbt_project.yml": re.sub("(?m)^on-run-start:.*", "", texts["dbt_project.yml"])}
