"""The shapes of rule. Each names its columns by their labels."""

from dataclasses import dataclass
from typing import Literal

from settle_catalog.formula.tree import Node

Basis = Literal["documented", "sample", "user", "inferred"]
INFERRED = {
    "sample": "This rule is inferred from a sample file. The ISO does not document it.",
    "inferred": "This rule is inferred. The ISO's description does not state it in full.",
}
"""The bases of the rules that we inferred, each with the sentence that says so."""
RuleKind = Literal["formula", "rollup", "consistency", "completeness", "own_records", "public_price"]


@dataclass(frozen=True)
class Rule:
    name: str
    """Finding IDs are made from it."""
    kind: RuleKind
    basis: Basis
    description: str


@dataclass(frozen=True)
class FormulaRule(Rule):
    column: str
    formula: Node
    unless: Node | None = None
    """The rows that are not checkable."""
    either_sign: bool = False


@dataclass(frozen=True)
class Summed:
    column: str
    theirs: str
    either_sign: bool = False
    where: Node | None = None
    parts: tuple[str, ...] = ()
    """The columns whose rounding each row carries, where that is not the column's own."""
    unless: Node | None = None
    """The customer's rows that are not checkable."""


@dataclass(frozen=True)
class Rollup(Rule):
    subaccounts: str
    columns: tuple[Summed, ...]


@dataclass(frozen=True)
class Agreement(Rule):
    columns: tuple[tuple[str, str | None], ...]
    """Each with the column for each of whose values it may differ."""
    also_in: tuple[str, ...]


@dataclass(frozen=True)
class Blank(Rule):
    columns: tuple[tuple[str, Node | None], ...]
    """Each with the condition for the rows in which it is retired, if not all."""


@dataclass(frozen=True)
class KnownValues(Rule):
    column: str


@dataclass(frozen=True)
class EveryHour(Rule):
    pass


@dataclass(frozen=True)
class KnownColumns(Rule):
    pass


@dataclass(frozen=True)
class CoreRule(Rule):
    """One that looks beyond a single version, or at every report. A hand-written model evaluates it."""

    model: str
    is_for_downloads: bool = False


CORE_RULES = (
    CoreRule(
        "download_keeps_known_days",
        "completeness",
        "inferred",
        "A later download has rows for each known day that it spans.",
        "audit_across_files",
        is_for_downloads=True,
    ),
    CoreRule(
        "download_keeps_latest_version",
        "consistency",
        "inferred",
        "A later download does not go back to figures that have been replaced.",
        "audit_across_files",
        is_for_downloads=True,
    ),
    CoreRule(
        "downloads_of_one_hour_agree",
        "consistency",
        "inferred",
        "Downloads that were made within an hour have the same figures for a day.",
        "audit_across_files",
        is_for_downloads=True,
    ),
    CoreRule(
        "report_has_every_section",
        "completeness",
        "inferred",
        "An ISO New England file has each section of its report, with rows or without.",
        "audit_across_files",
    ),
    CoreRule(
        "subaccount_file_stands_alone",
        "consistency",
        "inferred",
        "A day that has a file of dollars for one subaccount has none for the whole customer.",
        "audit_across_files",
    ),
    CoreRule(
        "own_records_agree",
        "own_records",
        "user",
        "Each row of a report has the value that our own records give.",
        "audit_own_records",
    ),
    CoreRule(
        "own_records_entity_reported",
        "own_records",
        "user",
        "A report has a row for each entity that our own records expect.",
        "audit_across_files",
    ),
)
