"""What is done about trouble: wait for it to pass, then restart everything, then tell the user."""

from itertools import count
from typing import Any

from settle_orchestration.instance import damaged_databases
from settle_orchestration.service.deployment import Deployment
from settle_orchestration.service.health import Trouble, trouble_at
from settle_store.errors import SettleError
from settle_store.existing import open_existing
from settle_store.notify import notify
from settle_store.workspace import Workspace

CHECK_SECONDS = 10

_LONGEST_CHECK_SECONDS = 30
"""Any more time between checks is a machine that was paused or asleep, and no trouble of Dagster's."""
_THOROUGH_EVERY = 30
_LONGEST_PATIENCE_SECONDS = 900


class Watchdog:
    def __init__(self, workspace: Workspace, deployment: Deployment) -> None:
        self._workspace = workspace
        """With the last settings that could be read, so that broken ones can be told of."""
        self._deployment = deployment
        self._checks = count(1)
        self._failure: str | None = None
        self._can_restart_help = False
        self._seconds = self._restarted_at = 0
        self._has_told = False

    def tell(self, event: str, **details: Any) -> None:
        if warning := notify(self._workspace, event, **details):
            self._deployment.log(warning)

    def tend(self) -> None:
        try:
            self._failure = self._deployment.keep_running()
        except OSError as error:
            self._failure = f"Dagster cannot be started: {error}"

    def _trouble(self) -> Trouble | None:
        try:
            self._workspace = open_existing(self._workspace.home)
        except SettleError as error:
            return Trouble(str(error), restart_after=None, tell_after=2 * CHECK_SECONDS)
        if damaged := damaged_databases(self._workspace, thorough=next(self._checks) % _THOROUGH_EVERY == 0):
            return Trouble(f"{damaged[0]} is damaged.", restart_after=0)
        return Trouble(self._failure, tell_after=0) if self._failure else trouble_at(self._deployment.port)

    def check(self, seconds: int) -> None:
        """`seconds` have passed since the last check."""
        if not (trouble := self._trouble()):
            if self._has_told:
                self._deployment.log("The service is working again.")
                self.tell("service_recovered")
            self._seconds = self._restarted_at = 0
            self._has_told = False
            return
        if self._can_restart_help != (trouble.restart_after is not None):
            # A long run before a failure is not part of it.
            self._can_restart_help, self._seconds, self._restarted_at = not self._can_restart_help, 0, 0
        self._seconds += min(seconds, _LONGEST_CHECK_SECONDS)
        if self._seconds >= trouble.tell_after and not self._has_told:
            self._has_told = True
            self._deployment.log(f"The service is not loading files. {trouble.words}")
            self.tell("service_failed", error=trouble.words)
        if trouble.restart_after is not None:
            patience = max(trouble.restart_after, min(2 * self._restarted_at, _LONGEST_PATIENCE_SECONDS))
            if self._seconds - self._restarted_at >= patience:
                self._restart(trouble)

    def _restart(self, trouble: Trouble) -> None:
        self._deployment.log(f"{trouble.words} Dagster is started again.")
        self._restarted_at = self._seconds
        try:
            self._deployment.restart()
        except OSError as error:
            self._deployment.log(f"Dagster cannot be started: {error}")
