{{ replaces_stale_days() }}

{%- set determinants = ['quantity', 'rate', 'share'] %}

with pairs as (
    select
        version_id,
        previous_version_id
    from {{ ref('dim_versions') }}
    where previous_version_id is not null and {{ is_stale('version_id') }}
),

pair_sides as (
    select
        version_id,
        previous_version_id,
        version_id as side_id,
        true as is_new
    from pairs
    union all
    select
        version_id,
        previous_version_id,
        previous_version_id as side_id,
        false as is_new
    from pairs
),

sides as (
    select
        pair_sides.*,
        items.operating_date,
        items.row_key,
        items.line_item,
        items.hour_ending,
        items.entity_id,
        items.entity_name,
        items.subaccount_id,
        items.source_line,
        items.quantity,
        items.rate,
        items.share,
        items.amount
    from {{ stale_line_items() }} as items
    inner join pair_sides on items.version_id = pair_sides.side_id
    where not items.by_subaccount
),

-- Grouped and not joined, so that no repeated key could count a dollar twice.
matched as (
    select
        version_id,
        previous_version_id,
        operating_date,
        line_item,
        hour_ending,
        entity_id,
        {%- for name in ['entity_name', 'subaccount_id'] %}
            coalesce(max({{ name }}) filter (where is_new), max({{ name }})) as {{ name }},
        {%- endfor %}
        {%- for name in determinants + ['source_line'] %}
            max({{ name }}) filter (where not is_new) as previous_{{ name }},
            max({{ name }}) filter (where is_new) as {{ name }},
        {%- endfor %}
        cast(coalesce(sum(amount) filter (where not is_new), 0) as decimal(28, 2)) as previous_amount,
        cast(coalesce(sum(amount) filter (where is_new), 0) as decimal(28, 2)) as amount
    from sides
    group by version_id, previous_version_id, operating_date, line_item, hour_ending, entity_id, row_key
),

changes as (
    select * from matched
    where amount <> previous_amount
)

{{ rows_to_store('changes') }}
