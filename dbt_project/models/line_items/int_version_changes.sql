{{ config(materialized='incremental') }}

{#- A version that arrives late stands between two others, so what is new here is a pair and not a version. -#}
{%- set new_pairs -%}
    select version_id, previous_version_id
    from {{ ref('dim_versions') }} as versions
    where previous_version_id is not null
    {%- if is_incremental() %}
        and not exists (
            select 1 from {{ this }} as done
            where
                done.line_item is null
                and done.version_id = versions.version_id
                and done.previous_version_id = versions.previous_version_id
        )
    {%- endif %}
{%- endset -%}
{%- set found = look_up(new_pairs) or [] -%}
{%- set version_ids = (found | map('first') | list + found | map('last') | list) | map('int') | unique | sort -%}
{%- set determinants = ['quantity', 'rate', 'share'] %}

with pairs as (
    {{ new_pairs }}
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
    from {{ line_items_after(version_ids[0] - 1 if version_ids else 2 ** 62) }} as items
    inner join pair_sides on items.version_id = pair_sides.side_id
    where
        not items.by_subaccount
        {#- The join decides. A short list spares reading the rest, and a long one costs more than it spares. -#}
        {%- if version_ids | length <= 5000 %}
            and items.version_id in ({{ (version_ids or [0]) | join(', ') }})
        {%- endif %}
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
)

select * from matched
where amount <> previous_amount
union all
-- A row with no line item records that the pair has been compared.
select
    version_id,
    previous_version_id,
    {%- for _ in range(15) %}
        null as blank_{{ loop.index }},
    {%- endfor %}
    null as amount
from pairs
