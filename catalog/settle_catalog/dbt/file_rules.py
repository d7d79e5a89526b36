"""The models of the rules that a file is consistent and complete."""

from dataclasses import replace

from settle_catalog.dbt.layout import cast, indented, null, ref, select, unpivoted, wrapped
from settle_catalog.dbt.rows import identity, printed
from settle_catalog.dbt.rule_model import Check, RuleModel, as_json
from settle_catalog.formula.sql import as_sql
from settle_catalog.formula.text import bracketed
from settle_catalog.kinds import TEXT
from settle_catalog.model import Column, Section
from settle_catalog.quoting import identifier, literal
from settle_catalog.rules import Agreement, Blank, EveryHour, KnownColumns, KnownValues
from settle_catalog.spelling import fold

_USUAL = "Value on the other rows"


def _picked(model: RuleModel, section: Section, labels: list[str | None], sql_type: str) -> str:
    names = (label and identifier(section.by_header[fold(label)].name) for label in labels)
    return model.pick([cast(name, sql_type) for name in names], sql_type)


def agreement_model(model: RuleModel, rule: Agreement) -> str:
    """Each figure beside the one that its hour has most often. The odd one out is the finding."""
    columns = [model.section.by_label[label] for label, _ in rule.columns]
    is_small = all(
        column.kind.type == "decimal" and column.kind.precision - column.kind.scale <= 9 for column in columns
    )
    sql_type = "decimal(18, 9)" if is_small else "decimal(28, 9)"
    is_hourly = "hour_ending" in model.section.by_name
    selects = []
    carried: dict[str, str] = {}

    def carry(name: str) -> str:
        carried[f"key__{name}"] = identifier(name)
        return f"key__{name}"

    # Putting a key together costs more than the comparison, and only a failure needs it.
    row_key = "row_key" if rule.also_in else identity(model.section, carry)["row_key"]
    for section in (model.section, *map(model.report.section, rule.also_in)):
        row = {name: name for name in ("version_id", "operating_date", "source_line")} | identity(section)
        if not rule.also_in:
            del row["row_key"]
            row |= {name: sql for name, sql in carried.items() if name in row_key}
        row["figure_hour"] = f"coalesce({row['hour_ending']}, '')" if is_hourly else "''"
        row[model.number] = model.number if columns[1:] else "1"
        row["figure_per"] = f"coalesce({_picked(model, section, [per for _, per in rule.columns], 'string')}, '')"
        row["figure"] = _picked(model, section, [label for label, _ in rule.columns], sql_type)
        table = ref(f"fct_{section.name}")
        if columns[1:]:
            model.ctes[f"cells_of_{section.name}"] = unpivoted(table, columns, model.number)
            table = f"cells_of_{section.name}"
        selects.append(select(row, f"from {table}", f"where {model.is_new}"))
    group = ["version_id", "operating_date", "figure_hour", model.number, "figure_per"]
    hour = ", ".join(group)
    on = (f"figures.{it} = usual.{it}" for it in group)
    model.inlined = [*model.ctes, "figures"]
    model.ctes |= {
        "figures": "\nunion all\n".join(selects),
        "counted": select(
            [*group, "figure as usual_figure", "min(source_line) as usual_line", "count(*) as times"],
            "from figures",
            "where figure is not null",
            f"group by {hour}, figure",
        ),
        "usual": select(
            ["*", f"sum(times) over (partition by {hour}) as repeats"],
            "from counted",
            f"qualify\n{indented(f'row_number() over (partition by {hour} order by times desc, usual_line asc) = 1')}",
        ),
        "paired": select(
            ["figures.*", "usual.usual_figure", "usual.usual_line", "usual.repeats"],
            "from figures",
            "left join usual\n" + indented("on\n" + indented("\nand ".join(on))),
        ),
    }
    model.identity = {name: name for name in model.identity} | {"row_key": row_key}
    check = Check(
        columns[0],
        "figure",
        "case when repeats > 1 and figure is not null then cast(usual_figure as double) end",
        "0",
        formula=bracketed(_USUAL),
        inputs={_USUAL: as_json("usual_figure")},
        detail="'Line ' || cast(usual_line as string) || ' has the value that this hour has most often, or first.'",
    )
    return model.sql([replace(check, column=column) for column in columns], is_unpivoted=True)


def blank_model(model: RuleModel, rule: Blank) -> str:
    model.ctes["figures"] = model.new_rows(f"fct_{model.section.name}")
    retired = [(model.section.by_label[label], where) for label, where in rule.columns]
    checks = [
        Check(
            column,
            identifier(column.name) if column.kind.is_number else None,
            fails=f"{identifier(column.name)} is not null",
            applies=as_sql(where, printed(model.section)) if where else None,
            detail="'The column is retired, and should be blank.'",
        )
        for column, where in retired
    ]
    return model.sql(checks)


def known_values_model(model: RuleModel, rule: KnownValues) -> str:
    model.ctes["figures"] = model.new_rows(f"fct_{model.section.name}")
    column = model.section.by_label[rule.column]
    name, rest = identifier(column.name), f'" is not one of {", ".join(column.values)}.'
    fails = f"{name} not in ({', '.join(map(literal, column.values))})"
    return model.sql([Check(column, fails=fails, detail=f"'\"' || {name} || {literal(rest)}")])


def known_columns_model(model: RuleModel, rule: KnownColumns) -> str:
    """One row for each undeclared column, or one for a version that has none."""
    model.ctes["headers"] = select(
        {
            "version_id": "versions.version_id",
            "operating_date": "versions.settlement_date",
            "source_line": "extra.source_line",
            "section_name": "extra.section",
            "unknown_column": "extra.column_name",
        },
        f"from {ref('dim_versions')} as versions",
        "left join {{ source('raw', 'raw_unknown_columns') }} as extra on versions.version_id = extra.version_id",
        "where {{ is_stale('versions.version_id') }}"
        f" and versions.report = '{model.report.code}' and versions.is_checked",
    )
    model.identity = dict.fromkeys(model.identity, null("string"))
    model.identity |= {"entity_id": null("bigint"), "row_key": "section_name"}
    model.column_name = "unknown_column"
    whose = "The ISO does not document" if rule.basis == "documented" else "The report file does not declare"
    detail = literal(f"{whose} this column. Its values are kept in extra_columns, and count for no dollars.")
    return model.sql([Check(Column("", TEXT), fails="unknown_column is not null", detail=detail)])


def every_hour_model(model: RuleModel, rule: EveryHour) -> str:
    """Every hour of each version that has rows. A missing hour takes the line before the gap, or else the first."""
    section, is_monthly = model.section, model.report.cadence == "monthly"
    day = "{{ month_of('hours.operating_date') }}" if is_monthly else "hours.operating_date"
    by_version = "partition by versions.version_id"
    model.ctes["present"] = select(
        ["version_id", "operating_date", "hour_ending", "min(source_line) as source_line"],
        f"from {ref(f'fct_{section.name}')}",
        f"where {model.is_new}",
        "group by version_id, operating_date, hour_ending",
    )
    model.ctes["every_hour"] = select(
        {
            "version_id": "versions.version_id",
            "operating_date": "hours.operating_date",
            "hour_ending": "hours.hour_ending",
            "is_missing": "present.source_line is null",
            "source_line": "coalesce(present.source_line, "
            f"max(present.source_line) over ({by_version} order by hours.interval_start_utc), "
            f"min(present.source_line) over ({by_version}))",
        },
        f"from {ref('dim_versions')} as versions",
        f"inner join {ref('dim_hours')} as hours on versions.settlement_date = {day}",
        "left join present\n"
        + indented(
            wrapped(
                "on versions.version_id = present.version_id and hours.operating_date = present.operating_date "
                "and hours.hour_ending = present.hour_ending"
            )
        ),
        "where versions.version_id in (select with_rows.version_id from present as with_rows)",
    )
    when = tuple(column for column in section.columns if column.name in ("operating_date", "hour_ending"))
    key = tuple(name for name in section.key if name in ("operating_date", "hour_ending"))
    model.identity = identity(
        replace(section, columns=when, key=key or tuple(it.name for it in when), entity_id=None, entity_names=())
    )
    detail = (
        "'Hour ' || hour_ending || ' of ' || cast(operating_date as string) "
        "|| ' has no row. The line cited is the one next to the gap.'"
    )
    return model.sql([Check(section.by_name["hour_ending"], fails="is_missing", detail=detail)])
