-- Generated from the report file of SD_RTLOAD. Do not edit it.
-- depends_on: {{ ref('fct_rtload_readings') }}
{{ config(materialized='incremental') }}

{% if has_versions('SD_RTLOAD') %}
with cells as (
    select * from {{ ref('rule_rtload_share_of_load_reading') }}
    union all
    select * from {{ ref('rule_rtload_columns_are_known') }}
)

{{ audit_of('cells') }}
{% else %}
{{ empty_audit() }}
{% endif %}
