-- Generated from the report file of SR_RTLOCSUM. Do not edit it.
-- depends_on: {{ ref('fct_rtlocsum_locations') }}
-- depends_on: {{ ref('fct_rtlocsum_subaccounts') }}
-- depends_on: {{ ref('fct_rtlocsum_five_minutes') }}
-- depends_on: {{ ref('fct_rtlocsum_subaccount_five_minutes') }}
{{ config(materialized='incremental') }}

{% if has_versions('SR_RTLOCSUM') %}
with cells as (
    select * from {{ ref('rule_rtlocsum_generation_obligation') }}
    union all
    select * from {{ ref('rule_rtlocsum_load_obligation') }}
    union all
    select * from {{ ref('rule_rtlocsum_adjusted_load_obligation') }}
    union all
    select * from {{ ref('rule_rtlocsum_adjusted_net_interchange') }}
    union all
    select * from {{ ref('rule_rtlocsum_mlrlo') }}
    union all
    select * from {{ ref('rule_rtlocsum_rollup') }}
    union all
    select * from {{ ref('rule_rtlocsum_columns_are_known') }}
    union all
    select * from {{ ref('rule_rtlocsum_subaccount_generation_obligation') }}
    union all
    select * from {{ ref('rule_rtlocsum_subaccount_load_obligation') }}
    union all
    select * from {{ ref('rule_rtlocsum_subaccount_adjusted_load_obligation') }}
    union all
    select * from {{ ref('rule_rtlocsum_subaccount_adjusted_net_interchange') }}
    union all
    select * from {{ ref('rule_rtlocsum_subaccount_mlrlo') }}
)

{{ audit_of('cells') }}
{% else %}
{{ empty_audit() }}
{% endif %}
