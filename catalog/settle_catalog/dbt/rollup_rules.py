"""The model of a rule that subaccounts sum to the customer's row."""

from settle_catalog.dbt.layout import indented, joined_on, ref, select, wrapped
from settle_catalog.dbt.rows import (
    identity_columns,
    in_layouts,
    input_rounding,
    is_excepted,
    lacks_any,
    printed,
    rounding,
    whole_sum,
)
from settle_catalog.dbt.rule_model import Check, RuleModel, as_json, with_either_sign
from settle_catalog.formula.recomputation import Error, error_sql, plus, times
from settle_catalog.formula.sql import Sql, as_sql
from settle_catalog.formula.text import bracketed
from settle_catalog.formula.tree import labels_in
from settle_catalog.model import PLACE, Section
from settle_catalog.quoting import identifier
from settle_catalog.rules import Rollup, Summed

_SUM = "Sum of the subaccounts"


def _row_rounding(section: Section, summed: Summed) -> Error:
    parts = [input_rounding(section, section.by_label[part]) for part in summed.parts]
    return plus(*parts) if parts else rounding(section, section.by_label[summed.column])


def _applies(model: RuleModel, summed: Summed) -> str | None:
    """A file is not judged on a column that it need not have."""
    section, column = model.section, model.section.by_label[summed.column]
    conditions = [as_sql(summed.where, printed(section)) if summed.where else in_layouts(column)]
    if column.optional and not model.report.is_strict:
        conditions.append(f"not {lacks_any([(section, column)])}")
    given = list(filter(None, conditions))
    return " and ".join(f"({condition})" for condition in given) if given[1:] else next(iter(given), None)


def _check(model: RuleModel, split: Section, summed: Summed, total: str, rows: str, line: str) -> Check:
    section = model.section
    column = section.by_label[summed.column]
    ours = identifier(column.name)
    conditions = [f"({total} is not null or ({rows} is null and {ours} is not null))"]
    if not model.report.is_strict:
        conditions.append(f"not {lacks_any([(section, column), (split, split.by_label[summed.theirs])])}")
    if summed.unless:
        conditions.append(f"not {is_excepted(section, summed.unless)}")
    is_checkable = " and ".join(conditions)
    count = Sql(f"cast(1 + coalesce({rows}, 0) as double)")
    check = Check(
        column,
        ours,
        f"case when {is_checkable} then coalesce(cast({total} as double), 0) end",
        error_sql(times(count, _row_rounding(section, summed))).text,
        applies=_applies(model, summed),
        formula=bracketed(_SUM),
        inputs={_SUM: as_json(f"coalesce({total}, 0)")},
        detail=f"'Subaccount rows: ' || cast(coalesce({rows}, 0) as string) "
        f"|| coalesce(', from line ' || cast({line} as string), '') || '.'",
    )
    return with_either_sign(check) if summed.either_sign else check


def rollup_model(model: RuleModel, rule: Rollup) -> str:
    """Only versions that have subaccount rows are judged.

    Sums that have no customer's row are judged on their own first line, unless the gap is a missing hour and so a
    finding already.
    """
    section, split = model.section, model.report.section(rule.subaccounts)
    key = ["version_id", *map(identifier, section.key)]
    shared = ["operating_date", "layout", "source_line", *["absent_columns"] * (not model.report.is_strict)]
    wanted = dict.fromkeys([*shared, *identity_columns(section)])
    about = [name for name in wanted if name not in section.key]
    in_both = [identifier(it) for it in about if it in (*shared, *split.by_name)]
    labels = (label for summed in rule.columns for label in (summed.column, *summed.parts, *labels_in(summed.unless)))
    ours = [section.by_label[label] for label in labels]
    rows, line = model.fresh_name("split_rows"), model.fresh_name("split_line")
    totals = {it: model.fresh_name(f"split_{section.by_label[it.column].name}") for it in rule.columns}

    model.ctes["split"] = select(
        {name: name for name in key}
        | {name: f"min({name})" for name in in_both}
        | {rows: "count(*)"}
        | {total: whole_sum(split.by_label[summed.theirs]) for summed, total in totals.items()},
        f"from {ref(f'fct_{split.name}')}",
        f"where {model.is_new}",
        f"group by {', '.join(key)}",
    )
    model.ctes["customer"] = select(
        ["*"],
        f"from {ref(f'fct_{section.name}')}",
        f"where {model.is_new} and version_id in (select split.version_id from split)",
    )
    own_names = [*about, *(it.name for it in ours), *(it.places.name for it in ours if it.kind.has_places)]
    columns = {identifier(name): f"customer.{identifier(name)}" for name in own_names}
    columns |= {name: f"coalesce(customer.{name}, split.{name})" for name in (*key, *in_both)}
    if not section.key:
        columns[PLACE] = f"coalesce(customer.{PLACE}, 1)"
    columns |= {name: f"split.{name}" for name in (rows, *totals.values())} | {line: "split.source_line"}
    on = joined_on("customer", "split", map(section.by_name.__getitem__, section.key))
    clauses = ["from customer", f"full outer join split\n{indented(wrapped(f'on {on}'))}"]
    if "hour_ending" in section.key:
        model.ctes["with_hours"] = f"select distinct version_id from {ref(f'stg_{section.name}')}\nwhere {model.is_new}"
        clauses += [
            "left join with_hours on split.version_id = with_hours.version_id",
            "where customer.version_id is not null or with_hours.version_id is null",
        ]
    model.ctes["paired"] = select(columns, *clauses)
    return model.sql([_check(model, split, summed, total, rows, line) for summed, total in totals.items()])
