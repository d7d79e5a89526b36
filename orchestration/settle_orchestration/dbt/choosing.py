"""Points a dbt command at some nodes, at a cost that does not grow with the rest of the project."""

from collections.abc import Sequence
from typing import Any
from uuid import uuid4


class Chooser:
    def __init__(self, manifest: Any) -> None:
        self._nodes = manifest.nodes
        self._parents = {
            name: list(node.depends_on.nodes) for name, node in self._nodes.items() if node.depends_on_nodes
        }

    def choose(self, command: str, names: Sequence[str]) -> list[str]:
        """The arguments that select these nodes, given by their unique IDs."""
        # dbt searches the whole project for each name that it is given, and only once for a tag.
        tag, chosen = f"settle_{uuid4().hex}", [name for name in names if name in self._nodes]
        for name in chosen:
            self._nodes[name].tags.append(tag)
        self._link(chosen, through=("ephemeral", "view") if command == "run" else ("ephemeral",))
        return ["--select", f"tag:{tag}", "--indirect-selection", "empty"] if names else []

    def _link(self, chosen: list[str], through: tuple[str, ...]) -> None:
        """Each command walks every edge in search of a circle. Leave it those that it compiles or orders by."""
        linked, waiting = set(chosen), list(chosen)
        while waiting:
            for parent in self._parents.get(waiting.pop(), ()):
                if (
                    parent not in linked
                    and parent in self._nodes
                    and self._nodes[parent].config.materialized in through
                ):
                    linked.add(parent)
                    waiting.append(parent)
        for name, parents in self._parents.items():
            self._nodes[name].depends_on.nodes = list(parents) if name in linked else []
