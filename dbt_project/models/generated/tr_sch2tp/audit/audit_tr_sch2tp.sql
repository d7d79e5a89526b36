-- Generated from the report file of TR_SCH2TP. Do not edit it.
-- depends_on: {{ ref('fct_sch2tp_blocks') }}
-- depends_on: {{ ref('fct_sch2tp_subaccounts') }}
{{ config(materialized='incremental') }}

{% if has_versions('TR_SCH2TP') %}
with cells as (
    select * from {{ ref('rule_sch2tp_transaction_units') }}
    union all
    select * from {{ ref('rule_sch2tp_volumetric') }}
    union all
    select * from {{ ref('rule_sch2tp_submitted_virtuals') }}
    union all
    select * from {{ ref('rule_sch2tp_cleared_virtuals') }}
    union all
    select * from {{ ref('rule_sch2tp_submitted_ftr_bids') }}
    union all
    select * from {{ ref('rule_sch2tp_cleared_ftr_bids') }}
    union all
    select * from {{ ref('rule_sch2tp_total') }}
    union all
    select * from {{ ref('rule_sch2tp_rollup') }}
    union all
    select * from {{ ref('rule_sch2tp_columns_are_known') }}
    union all
    select * from {{ ref('rule_sch2tp_subaccount_transaction_units') }}
    union all
    select * from {{ ref('rule_sch2tp_subaccount_volumetric') }}
    union all
    select * from {{ ref('rule_sch2tp_subaccount_submitted_virtuals') }}
    union all
    select * from {{ ref('rule_sch2tp_subaccount_cleared_virtuals') }}
    union all
    select * from {{ ref('rule_sch2tp_subaccount_submitted_ftr_bids') }}
    union all
    select * from {{ ref('rule_sch2tp_subaccount_cleared_ftr_bids') }}
    union all
    select * from {{ ref('rule_sch2tp_subaccount_total') }}
)

{{ audit_of('cells') }}
{% else %}
{{ empty_audit() }}
{% endif %}
