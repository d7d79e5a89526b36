-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
-- Real-Time Non-VAR NCPC Credit = Real-Time Economic NCPC Credit + Real-Time LSCPR NCPC Credit + Real-Time SCR
-- NCPC Credit + Real-Time Generator Performance Audit NCPC Credit + Real-Time Minimum Generation Emergency
-- NCPC Credit + Real-Time Posturing NCPC Credit + Rapid Response Pricing Opportunity Cost NCPC Credit +
-- Dispatch Lost Opportunity Cost NCPC Credit.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        subaccount_id,
        subaccount_name,
        real_time_non_var_ncpc_credit as real_time_non_var_ncpc_credit_printed,
        real_time_economic_ncpc_credit as real_time_economic_ncpc_credit_printed,
        cast(real_time_economic_ncpc_credit as double) as real_time_economic_ncpc_credit,
        real_time_lscpr_ncpc_credit as real_time_lscpr_ncpc_credit_printed,
        cast(real_time_lscpr_ncpc_credit as double) as real_time_lscpr_ncpc_credit,
        real_time_scr_ncpc_credit as real_time_scr_ncpc_credit_printed,
        cast(real_time_scr_ncpc_credit as double) as real_time_scr_ncpc_credit,
        real_time_generator_performance_audit_ncpc_credit as real_time_generator_performance_audit_ncpc_credit_printed,
        cast(real_time_generator_performance_audit_ncpc_credit as double) as real_time_generator_performance_audit_ncpc_credit,
        real_time_minimum_generation_emergency_ncpc_credit as real_time_minimum_generation_emergency_ncpc_credit_printed,
        cast(real_time_minimum_generation_emergency_ncpc_credit as double) as real_time_minimum_generation_emergency_ncpc_credit,
        real_time_posturing_ncpc_credit as real_time_posturing_ncpc_credit_printed,
        cast(real_time_posturing_ncpc_credit as double) as real_time_posturing_ncpc_credit,
        rapid_response_pricing_opportunity_cost_ncpc_credit as rapid_response_pricing_opportunity_cost_ncpc_credit_printed,
        cast(rapid_response_pricing_opportunity_cost_ncpc_credit as double) as rapid_response_pricing_opportunity_cost_ncpc_credit,
        dispatch_lost_opportunity_cost_ncpc_credit as dispatch_lost_opportunity_cost_ncpc_credit_printed,
        cast(dispatch_lost_opportunity_cost_ncpc_credit as double) as dispatch_lost_opportunity_cost_ncpc_credit,
        {{ lacks_any('absent_columns', ['rtncpc_subaccount_summary.real_time_non_var_ncpc_credit', 'rtncpc_subaccount_summary.real_time_economic_ncpc_credit', 'rtncpc_subaccount_summary.real_time_lscpr_ncpc_credit', 'rtncpc_subaccount_summary.real_time_scr_ncpc_credit', 'rtncpc_subaccount_summary.real_time_generator_performance_audit_ncpc_credit', 'rtncpc_subaccount_summary.real_time_minimum_generation_emergency_ncpc_credit', 'rtncpc_subaccount_summary.real_time_posturing_ncpc_credit', 'rtncpc_subaccount_summary.rapid_response_pricing_opportunity_cost_ncpc_credit', 'rtncpc_subaccount_summary.dispatch_lost_opportunity_cost_ncpc_credit']) }} as real_time_non_var_ncpc_credit_is_not_checkable
    from {{ ref('fct_rtncpc_subaccount_summary') }}
    where version_id > {{ judged_through('audit_sr_rtncpcstlmntsum') }}
),

compared as (
    select
        *,
        cast(real_time_non_var_ncpc_credit_printed as double) as reported,
        case
            when not real_time_non_var_ncpc_credit_is_not_checkable then real_time_economic_ncpc_credit
                + real_time_lscpr_ncpc_credit + real_time_scr_ncpc_credit
                + real_time_generator_performance_audit_ncpc_credit
                + real_time_minimum_generation_emergency_ncpc_credit + real_time_posturing_ncpc_credit
                + rapid_response_pricing_opportunity_cost_ncpc_credit + dispatch_lost_opportunity_cost_ncpc_credit
        end as expected,
        0.045 as tolerance
    from figures
),

judged as (
    select
        *,
        {{ differs('reported', 'expected', 'tolerance') }} as fails
    from compared
)

select
    version_id,
    'rtncpc_subaccount_summary_credits' as rule,
    fails,
    'Real-Time Non-VAR NCPC Credit' as column_name,
    source_line,
    operating_date,
    cast(null as string) as hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'rtncpc_subaccount_summary', coalesce(trim(leading '0'
            from subaccount_id), ''))
    end as row_key,
    true as is_dollars,
    cast(real_time_non_var_ncpc_credit_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails
            then '[Real-Time Economic NCPC Credit] + [Real-Time LSCPR NCPC Credit] + [Real-Time SCR NCPC Credit] + [Real-Time Generator Performance Audit NCPC Credit] + [Real-Time Minimum Generation Emergency NCPC Credit] + [Real-Time Posturing NCPC Credit] + [Rapid Response Pricing Opportunity Cost NCPC Credit] + [Dispatch Lost Opportunity Cost NCPC Credit]'
    end as formula,
    case
        when fails then '{' || '"Real-Time Economic NCPC Credit": '
            || coalesce(cast(real_time_economic_ncpc_credit_printed as string), 'null')
            || ', "Real-Time LSCPR NCPC Credit": '
            || coalesce(cast(real_time_lscpr_ncpc_credit_printed as string), 'null')
            || ', "Real-Time SCR NCPC Credit": ' || coalesce(cast(real_time_scr_ncpc_credit_printed as string),
            'null') || ', "Real-Time Generator Performance Audit NCPC Credit": '
            || coalesce(cast(real_time_generator_performance_audit_ncpc_credit_printed as string), 'null')
            || ', "Real-Time Minimum Generation Emergency NCPC Credit": '
            || coalesce(cast(real_time_minimum_generation_emergency_ncpc_credit_printed as string), 'null')
            || ', "Real-Time Posturing NCPC Credit": '
            || coalesce(cast(real_time_posturing_ncpc_credit_printed as string), 'null')
            || ', "Rapid Response Pricing Opportunity Cost NCPC Credit": '
            || coalesce(cast(rapid_response_pricing_opportunity_cost_ncpc_credit_printed as string), 'null')
            || ', "Dispatch Lost Opportunity Cost NCPC Credit": '
            || coalesce(cast(dispatch_lost_opportunity_cost_ncpc_credit_printed as string), 'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
