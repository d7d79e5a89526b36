"""The names of one workspace's definitions. With a prefix, none is another workspace's or anyone else's."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Self

import dagster as dg

from settle_orchestration.pipeline import Pipeline
from settle_store.errors import SettleError


@dataclass(frozen=True)
class Naming:
    prefix: tuple[str, ...] = ()

    @classmethod
    def of(cls, key_prefix: str | Sequence[str] | None) -> Self:
        parts = tuple(key_prefix.split("/") if isinstance(key_prefix, str) and key_prefix else key_prefix or ())
        if not all(re.fullmatch("[A-Za-z0-9_-]+", part) for part in parts):
            raise SettleError(f"key_prefix may have only letters, digits, _ and -, and is {key_prefix!r}.")
        return cls(parts)

    def key(self, table: str) -> dg.AssetKey:
        return dg.AssetKey([*self.prefix, table])

    def tables(self, keys: Iterable[dg.AssetKey]) -> set[str]:
        return {key.path[-1] for key in keys if tuple(key.path[:-1]) == self.prefix}

    def name(self, word: str) -> str:
        return "_".join([*self.prefix, word]).replace("-", "_")

    @property
    def job(self) -> str:
        return self.name("settle")

    @property
    def resource(self) -> str:
        """Every step requires it, so that any selection of assets holds the workspace's lock."""
        return self.name("settle_pipeline")

    def is_to_publish(self, context: dg.AssetExecutionContext) -> bool:
        return context.run.asset_selection is None or self.key("warehouse") in context.run.asset_selection

    def pipeline(self, context: dg.AssetExecutionContext | dg.HookContext) -> Pipeline:
        pipeline: Pipeline = getattr(context.resources, self.resource)
        return pipeline
