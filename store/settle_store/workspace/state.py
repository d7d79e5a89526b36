"""How far the last run got. Without this file, everything is rebuilt."""

import json
from dataclasses import asdict, dataclass, field
from typing import Any, Self

from settle_store.workspace import Workspace
from settle_store.workspace.durable import read_derived, write_atomically


@dataclass
class State:
    reading: str | None = None
    """A fingerprint of the code and the settings that filled the raw tables. With another, all is loaded again."""
    landed: str | None = None
    built: str | None = None
    published: str | None = None
    """A fingerprint of all that the warehouse is made from, as each of the three stages last finished with it."""
    today: str | None = None
    """The dates, in UTC and at the ISOs, on which that was landed."""
    has_files: bool = False
    """Whether the archive had a file then."""
    reports: list[str] = field(default_factory=list)
    """The reports in use, which are the ones that dbt is given."""
    landed_for: str | None = None
    """The fingerprint of the reports for which the raw tables and the empty facts were landed."""
    landed_columns: str | None = None
    """The same for their columns alone."""
    stale_reports: list[str] = field(default_factory=list)
    """The reports that raw_stale_days names."""
    builds: int = 0
    """How many builds have finished since the models were last empty. The first works out every day."""
    project: str | None = None
    """The fingerprint of the dbt project that was last built."""
    models: dict[str, str] = field(default_factory=dict)
    """The fingerprint of the SQL from which each model was made."""
    left_out: dict[str, str] = field(default_factory=dict)
    """The files of `models/` that failed in the last build, each with the reason."""
    failing_checks: dict[str, int] = field(default_factory=dict)
    """How many failures each failing check last found, by its table and its name."""
    unselected: list[str] = field(default_factory=list)
    """The raw tables that the last run wrote without having been launched with them."""
    user_stamps: dict[str, str] = field(default_factory=dict)
    """A hash of each input, report file and setting that was landed, by its path."""
    unreadable: dict[str, str] = field(default_factory=dict)
    """What could not be opened in the drop folder, with the reason."""
    run_id: str | None = None
    """The Dagster run that holds the lock, or died holding it."""

    @classmethod
    def read(cls, workspace: Workspace) -> Self:
        saved = read_derived(workspace.private / "state.json", dict)
        kinds = {name: str | None if value is None else type(value) for name, value in asdict(cls()).items()}
        is_sound = all(name in kinds and isinstance(value, kinds[name]) for name, value in saved.items())
        return cls(**saved) if is_sound else cls()

    @classmethod
    def update(cls, workspace: Workspace, **changes: Any) -> None:
        state = vars(cls.read(workspace))
        if state | changes != state:
            write_atomically(workspace.private / "state.json", json.dumps(state | changes, indent=1).encode())
