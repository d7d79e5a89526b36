{{ config(materialized='incremental') }}

-- depends_on: {{ ref('int_own_records') }}
{%- set after = last_version_here() -%}
{%- set sections = recorded_columns(after) -%}
{%- set items = line_items_after(after) %}

{% if sections %}
    with judged as (
        {%- for section, columns in sections.items() %}
            {{ judge_against_records(section, columns, after) }}
            {{ 'union all' if not loop.last }}
        {%- endfor %}
    ),

    -- What the line items of a row would lose if the cell said what our record does.
    worth as (
        select
            judged.version_id,
            judged.source_line,
            judged.column_name,
            sum(case judged.column_name
                when items.column_name then cast(items.amount as double) - judged.expected
                when items.quantity_column
                    then (cast(items.quantity as double) - least(judged.expected, cast(items.quantity_limit as double)))
                    * items.rate * items.share
                when items.share_column
                    then cast(items.quantity as double) * items.rate * (items.share - judged.expected / items.share_unit)
            end) as dollars
        from judged
        inner join {{ items }} as items
            on judged.version_id = items.version_id and judged.source_line = items.source_line
        where judged.expected is not null
        group by judged.version_id, judged.source_line, judged.column_name
    )

    select {{ judged_columns('worth.dollars') }}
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
