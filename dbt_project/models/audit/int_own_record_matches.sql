{{ config(materialized='incremental') }}

-- depends_on: {{ ref('int_own_records') }}
{%- set after = last_version_here() %}

select
    cast(null as bigint) as version_id,
    cast(null as string) as record_id
where false
{%- for section, columns in recorded_columns(after).items() %}
    union distinct
    select
        paired.version_id,
        paired.record_id
    from ({{ rows_with_records(section, columns, after) }}) as paired
{%- endfor %}
