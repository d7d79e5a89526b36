-- Generated from the report file of SR_DALOCSUM. Do not edit it.
-- depends_on: {{ ref('fct_dalocsum_locations') }}
-- depends_on: {{ ref('fct_dalocsum_subaccounts') }}
{{ config(materialized='incremental') }}

{% if has_versions('SR_DALOCSUM') %}
with cells as (
    select * from {{ ref('rule_dalocsum_generation_obligation') }}
    union all
    select * from {{ ref('rule_dalocsum_load_obligation') }}
    union all
    select * from {{ ref('rule_dalocsum_adjusted_load_obligation') }}
    union all
    select * from {{ ref('rule_dalocsum_adjusted_net_interchange') }}
    union all
    select * from {{ ref('rule_dalocsum_energy') }}
    union all
    select * from {{ ref('rule_dalocsum_congestion') }}
    union all
    select * from {{ ref('rule_dalocsum_loss') }}
    union all
    select * from {{ ref('rule_dalocsum_rollup') }}
    union all
    select * from {{ ref('rule_dalocsum_columns_are_known') }}
    union all
    select * from {{ ref('rule_dalocsum_subaccount_generation_obligation') }}
    union all
    select * from {{ ref('rule_dalocsum_subaccount_load_obligation') }}
    union all
    select * from {{ ref('rule_dalocsum_subaccount_adjusted_load_obligation') }}
    union all
    select * from {{ ref('rule_dalocsum_subaccount_adjusted_net_interchange') }}
    union all
    select * from {{ ref('rule_dalocsum_subaccount_energy') }}
    union all
    select * from {{ ref('rule_dalocsum_subaccount_congestion') }}
    union all
    select * from {{ ref('rule_dalocsum_subaccount_loss') }}
)

{{ audit_of('cells') }}
{% else %}
{{ empty_audit() }}
{% endif %}
