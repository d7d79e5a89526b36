"""Where the files of the workspace's `models/` lie in its dbt project."""

from collections.abc import Mapping

_MODELS, _TESTS = "models/user/", "tests/user/"
_AS_TABLES = """\
    # A table fails when it is built, where a view might fail only when it is read.
    user:
      +materialized: table
"""
_LONGEST_REASON = 600


def path_in_project(name: str) -> str:
    """SQL in `models/tests/` is a test, and any other is a model."""
    stem, _, suffix = name.rpartition(".")
    name = f"{stem}.{suffix.lower()}"
    is_test = name.startswith("tests/") and name.endswith(".sql")
    return _TESTS + name.removeprefix("tests/") if is_test else _MODELS + name


def users_name_for(path: str) -> str | None:
    """The path in `models/` of a file of the project. None for one of settle's."""
    if path.startswith(_TESTS):
        return f"tests/{path.removeprefix(_TESTS)}"
    return path.removeprefix(_MODELS) if path.startswith(_MODELS) else None


def with_users_files(project: Mapping[str, str], texts: Mapping[str, str]) -> dict[str, str]:
    files = {**project, **{path_in_project(name): text for name, text in texts.items()}}
    if any(name.startswith(_MODELS) and name.endswith(".sql") for name in files):
        files["dbt_project.yml"] += _AS_TABLES
    return files


def in_brief(message: str | None) -> str:
    """dbt's message on one line, with the user's own paths."""
    text = (message or "dbt gave no reason.").replace(_MODELS, "models/").replace(_TESTS, "models/tests/")
    text = " ".join(text.split())
    return text if len(text) <= _LONGEST_REASON else f"{text[:_LONGEST_REASON]}…"
