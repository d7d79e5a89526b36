"""The files that come with the package. Listing them parses nothing, so any command may."""

from importlib.resources import files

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
