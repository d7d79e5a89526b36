-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
-- depends_on: {{ ref('fct_dancpc_summary') }}
-- depends_on: {{ ref('fct_dancpc_economic') }}
-- depends_on: {{ ref('fct_dancpc_lscpr') }}
-- depends_on: {{ ref('fct_dancpc_external_nodes') }}
-- depends_on: {{ ref('fct_dancpc_scr') }}
-- depends_on: {{ ref('fct_dancpc_subaccount_summary') }}
-- depends_on: {{ ref('fct_dancpc_subaccount_economic') }}
-- depends_on: {{ ref('fct_dancpc_subaccount_lscpr') }}
-- depends_on: {{ ref('fct_dancpc_subaccount_external_nodes') }}
{{ config(materialized='incremental') }}

{% if has_versions('SR_DANCPCSTLMNTSUM') %}
with cells as (
    select * from {{ ref('rule_dancpc_summary_economic_charge') }}
    union all
    select * from {{ ref('rule_dancpc_summary_lscpr_charge') }}
    union all
    select * from {{ ref('rule_dancpc_summary_scr_charge') }}
    union all
    select * from {{ ref('rule_dancpc_summary_charges') }}
    union all
    select * from {{ ref('rule_dancpc_summary_credits') }}
    union all
    select * from {{ ref('rule_dancpc_summary_net') }}
    union all
    select * from {{ ref('rule_dancpc_summary_rollup') }}
    union all
    select * from {{ ref('rule_dancpc_summary_columns_are_known') }}
    union all
    select * from {{ ref('rule_dancpc_economic_charge') }}
    union all
    select * from {{ ref('rule_dancpc_economic_dard_charge') }}
    union all
    select * from {{ ref('rule_dancpc_economic_total') }}
    union all
    select * from {{ ref('rule_dancpc_economic_rollup') }}
    union all
    select * from {{ ref('rule_dancpc_lscpr_charge') }}
    union all
    select * from {{ ref('rule_dancpc_lscpr_rollup') }}
    union all
    select * from {{ ref('rule_dancpc_external_nodes_charge') }}
    union all
    select * from {{ ref('rule_dancpc_external_nodes_rollup') }}
    union all
    select * from {{ ref('rule_dancpc_subaccount_summary_charges') }}
    union all
    select * from {{ ref('rule_dancpc_subaccount_summary_credits') }}
    union all
    select * from {{ ref('rule_dancpc_subaccount_summary_net') }}
    union all
    select * from {{ ref('rule_dancpc_subaccount_economic_charge') }}
    union all
    select * from {{ ref('rule_dancpc_subaccount_economic_dard_charge') }}
    union all
    select * from {{ ref('rule_dancpc_subaccount_lscpr_charge') }}
    union all
    select * from {{ ref('rule_dancpc_subaccount_external_nodes_charge') }}
)

{{ audit_of('cells') }}
{% else %}
{{ empty_audit() }}
{% endif %}
