-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
-- depends_on: {{ ref('fct_rtncpc_summary') }}
-- depends_on: {{ ref('fct_rtncpc_economic') }}
-- depends_on: {{ ref('fct_rtncpc_deviations') }}
-- depends_on: {{ ref('fct_rtncpc_lscpr') }}
-- depends_on: {{ ref('fct_rtncpc_scr') }}
-- depends_on: {{ ref('fct_rtncpc_audit') }}
-- depends_on: {{ ref('fct_rtncpc_minimum_generation') }}
-- depends_on: {{ ref('fct_rtncpc_posturing') }}
-- depends_on: {{ ref('fct_rtncpc_rapid_response') }}
-- depends_on: {{ ref('fct_rtncpc_lost_opportunity') }}
-- depends_on: {{ ref('fct_rtncpc_subaccount_summary') }}
-- depends_on: {{ ref('fct_rtncpc_subaccount_economic') }}
-- depends_on: {{ ref('fct_rtncpc_subaccount_deviations') }}
-- depends_on: {{ ref('fct_rtncpc_subaccount_lscpr') }}
-- depends_on: {{ ref('fct_rtncpc_subaccount_audit') }}
-- depends_on: {{ ref('fct_rtncpc_subaccount_minimum_generation') }}
-- depends_on: {{ ref('fct_rtncpc_subaccount_posturing') }}
-- depends_on: {{ ref('fct_rtncpc_subaccount_rapid_response') }}
-- depends_on: {{ ref('fct_rtncpc_subaccount_lost_opportunity') }}
-- depends_on: {{ ref('fct_rtncpc_hourly_minimum_generation') }}
-- depends_on: {{ ref('fct_rtncpc_subaccount_hourly_minimum_generation') }}
{{ config(materialized='incremental') }}

{% if has_versions('SR_RTNCPCSTLMNTSUM') %}
with cells as (
    select * from {{ ref('rule_rtncpc_summary_economic_charge') }}
    union all
    select * from {{ ref('rule_rtncpc_summary_lscpr_charge') }}
    union all
    select * from {{ ref('rule_rtncpc_summary_scr_charge') }}
    union all
    select * from {{ ref('rule_rtncpc_summary_audit_charge') }}
    union all
    select * from {{ ref('rule_rtncpc_summary_minimum_generation_charge') }}
    union all
    select * from {{ ref('rule_rtncpc_summary_posturing_charge') }}
    union all
    select * from {{ ref('rule_rtncpc_summary_rapid_response_charge') }}
    union all
    select * from {{ ref('rule_rtncpc_summary_lost_opportunity_charge') }}
    union all
    select * from {{ ref('rule_rtncpc_summary_charges') }}
    union all
    select * from {{ ref('rule_rtncpc_summary_credits') }}
    union all
    select * from {{ ref('rule_rtncpc_summary_net') }}
    union all
    select * from {{ ref('rule_rtncpc_summary_rollup') }}
    union all
    select * from {{ ref('rule_rtncpc_summary_columns_are_known') }}
    union all
    select * from {{ ref('rule_rtncpc_economic_deviation') }}
    union all
    select * from {{ ref('rule_rtncpc_economic_charge') }}
    union all
    select * from {{ ref('rule_rtncpc_economic_rollup') }}
    union all
    select * from {{ ref('rule_rtncpc_deviations_rollup') }}
    union all
    select * from {{ ref('rule_rtncpc_lscpr_charge') }}
    union all
    select * from {{ ref('rule_rtncpc_lscpr_rollup') }}
    union all
    select * from {{ ref('rule_rtncpc_audit_charge') }}
    union all
    select * from {{ ref('rule_rtncpc_audit_rollup') }}
    union all
    select * from {{ ref('rule_rtncpc_posturing_charge') }}
    union all
    select * from {{ ref('rule_rtncpc_posturing_rollup') }}
    union all
    select * from {{ ref('rule_rtncpc_rapid_response_charge') }}
    union all
    select * from {{ ref('rule_rtncpc_rapid_response_rollup') }}
    union all
    select * from {{ ref('rule_rtncpc_lost_opportunity_charge') }}
    union all
    select * from {{ ref('rule_rtncpc_lost_opportunity_rollup') }}
    union all
    select * from {{ ref('rule_rtncpc_subaccount_summary_charges') }}
    union all
    select * from {{ ref('rule_rtncpc_subaccount_summary_credits') }}
    union all
    select * from {{ ref('rule_rtncpc_subaccount_summary_net') }}
    union all
    select * from {{ ref('rule_rtncpc_subaccount_economic_deviation') }}
    union all
    select * from {{ ref('rule_rtncpc_subaccount_economic_charge') }}
    union all
    select * from {{ ref('rule_rtncpc_subaccount_lscpr_charge') }}
    union all
    select * from {{ ref('rule_rtncpc_subaccount_audit_charge') }}
    union all
    select * from {{ ref('rule_rtncpc_subaccount_posturing_charge') }}
    union all
    select * from {{ ref('rule_rtncpc_subaccount_rapid_response_charge') }}
    union all
    select * from {{ ref('rule_rtncpc_subaccount_lost_opportunity_charge') }}
    union all
    select * from {{ ref('rule_rtncpc_hourly_minimum_generation_charge') }}
    union all
    select * from {{ ref('rule_rtncpc_hourly_minimum_generation_rollup') }}
    union all
    select * from {{ ref('rule_rtncpc_subaccount_hourly_minimum_generation_charge') }}
)

{{ audit_of('cells') }}
{% else %}
{{ empty_audit() }}
{% endif %}
