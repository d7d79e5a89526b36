{{ config(materialized='incremental') }}

-- depends_on: {{ ref('int_own_records') }}
{%- set after = last_version_here() -%}
{%- set sections = recorded_columns(after) -%}
{%- set items = line_items_after(after) -%}
{%- set line_item = 'partition by version_id, source_line, amount_column' -%}
{%- set audits = [] -%}
{%- for report in declared_reports() -%}{%- do audits.append(ref('audit_' ~ report | lower)) -%}{%- endfor %}

{% if sections %}
    with judged as (
        {%- for section, columns in sections.items() %}
            {{ judge_against_records(section, columns, after) }}
            {{ 'union all' if not loop.last }}
        {%- endfor %}
    ),

    cells as (
        select
            judged.version_id,
            judged.source_line,
            judged.column_name,
            items.column_name as amount_column,
            items.whole_column,
            cast(items.quantity as double) as quantity,
            items.rate,
            items.share,
            -- Each of these is NULL unless the cell is that part of the line item.
            case when judged.column_name = items.column_name then cast(items.amount as double) - judged.expected end
                as amount_difference,
            case
                when judged.column_name = items.quantity_column
                    then cast(items.quantity as double) - least(judged.expected, cast(items.quantity_limit as double))
            end as quantity_difference,
            case when judged.column_name = items.share_column then items.share - judged.expected / items.share_unit end
                as share_difference
        from judged
        inner join {{ items }} as items
            on judged.version_id = items.version_id and judged.source_line = items.source_line
        where judged.expected is not null
    ),

    -- Payments must sum, so the quantity moves first and then the share, as in a resettlement.
    determined as (
        select
            *,
            coalesce(amount_difference, quantity_difference * rate * share, quantity * rate * share_difference) as alone,
            coalesce(
                quantity_difference * rate * share,
                (quantity - coalesce(max(quantity_difference) over ({{ line_item }}), 0)) * rate * share_difference
            ) as in_turn
        from cells
    ),

    explained as (
        select
            *,
            coalesce(sum({{ cents('in_turn') }}) over ({{ line_item }}), 0) as by_determinants
        from determined
    ),

    formula_findings as (
        {%- for audit in audits %}
            select
                version_id,
                source_line,
                column_name,
                payment_impact
            from {{ audit }}
            where version_id > {{ after }} and payment_impact is not null
            {{ 'union all' if not loop.last }}
        {%- endfor %}
    ),

    by_formulas as (
        select
            cells.version_id,
            cells.source_line,
            cells.column_name,
            sum(formula_findings.payment_impact) as payment
        from cells
        inner join formula_findings
            on
                cells.version_id = formula_findings.version_id
                and cells.source_line = formula_findings.source_line
                and formula_findings.column_name in (cells.amount_column, cells.whole_column)
        where cells.amount_difference is not null
        group by cells.version_id, cells.source_line, cells.column_name
    ),

    -- A record of the amount itself adds only what the row's other findings do not explain.
    worth as (
        select
            explained.version_id,
            explained.source_line,
            explained.column_name,
            sum(explained.alone) as dollars,
            sum(coalesce(
                explained.in_turn,
                explained.amount_difference - explained.by_determinants - coalesce(by_formulas.payment, 0)
            )) as payment
        from explained
        left join by_formulas
            on
                explained.version_id = by_formulas.version_id
                and explained.source_line = by_formulas.source_line
                and explained.column_name = by_formulas.column_name
        group by explained.version_id, explained.source_line, explained.column_name
    )

    select {{ judged_columns('worth.dollars', 'worth.payment') }}
    from judged
    left join worth
        on
            judged.version_id = worth.version_id
            and judged.source_line = worth.source_line
            and judged.column_name = worth.column_name
{% else %}
    select {{ audit_columns({}) }}
    where false
{% endif %}
