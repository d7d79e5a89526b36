-- Generated from the report file of TR_SCH3P2. Do not edit it.
-- depends_on: {{ ref('fct_sch3p2_charges') }}
-- depends_on: {{ ref('fct_sch3p2_subaccounts') }}
{{ config(materialized='incremental') }}

{% if has_versions('TR_SCH3P2') %}
with cells as (
    select * from {{ ref('rule_sch3p2_charges') }}
    union all
    select * from {{ ref('rule_sch3p2_rollup') }}
    union all
    select * from {{ ref('rule_sch3p2_columns_are_known') }}
    union all
    select * from {{ ref('rule_sch3p2_subaccount_charges') }}
)

{{ audit_of('cells') }}
{% else %}
{{ empty_audit() }}
{% endif %}
