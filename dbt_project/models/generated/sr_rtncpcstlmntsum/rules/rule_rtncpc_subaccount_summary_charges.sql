-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
-- Real-Time Non-VAR NCPC Charge = Real-Time Economic NCPC Charge + Real-Time LSCPR NCPC Charge + Real-Time SCR
-- NCPC Charge + Real-Time Generator Performance Audit NCPC Charge + Real-Time Minimum Generation Emergency
-- NCPC Charge + Real-Time Posturing NCPC Charge + Rapid Response Pricing Opportunity Cost NCPC Charge +
-- Dispatch Lost Opportunity Cost NCPC Charge.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        subaccount_id,
        subaccount_name,
        real_time_non_var_ncpc_charge as real_time_non_var_ncpc_charge_printed,
        real_time_economic_ncpc_charge as real_time_economic_ncpc_charge_printed,
        cast(real_time_economic_ncpc_charge as double) as real_time_economic_ncpc_charge,
        real_time_lscpr_ncpc_charge as real_time_lscpr_ncpc_charge_printed,
        cast(real_time_lscpr_ncpc_charge as double) as real_time_lscpr_ncpc_charge,
        real_time_scr_ncpc_charge as real_time_scr_ncpc_charge_printed,
        cast(real_time_scr_ncpc_charge as double) as real_time_scr_ncpc_charge,
        real_time_generator_performance_audit_ncpc_charge as real_time_generator_performance_audit_ncpc_charge_printed,
        cast(real_time_generator_performance_audit_ncpc_charge as double) as real_time_generator_performance_audit_ncpc_charge,
        real_time_minimum_generation_emergency_ncpc_charge as real_time_minimum_generation_emergency_ncpc_charge_printed,
        cast(real_time_minimum_generation_emergency_ncpc_charge as double) as real_time_minimum_generation_emergency_ncpc_charge,
        real_time_posturing_ncpc_charge as real_time_posturing_ncpc_charge_printed,
        cast(real_time_posturing_ncpc_charge as double) as real_time_posturing_ncpc_charge,
        rapid_response_pricing_opportunity_cost_ncpc_charge as rapid_response_pricing_opportunity_cost_ncpc_charge_printed,
        cast(rapid_response_pricing_opportunity_cost_ncpc_charge as double) as rapid_response_pricing_opportunity_cost_ncpc_charge,
        dispatch_lost_opportunity_cost_ncpc_charge as dispatch_lost_opportunity_cost_ncpc_charge_printed,
        cast(dispatch_lost_opportunity_cost_ncpc_charge as double) as dispatch_lost_opportunity_cost_ncpc_charge,
        {{ lacks_any('absent_columns', ['rtncpc_subaccount_summary.real_time_non_var_ncpc_charge', 'rtncpc_subaccount_summary.real_time_economic_ncpc_charge', 'rtncpc_subaccount_summary.real_time_lscpr_ncpc_charge', 'rtncpc_subaccount_summary.real_time_scr_ncpc_charge', 'rtncpc_subaccount_summary.real_time_generator_performance_audit_ncpc_charge', 'rtncpc_subaccount_summary.real_time_minimum_generation_emergency_ncpc_charge', 'rtncpc_subaccount_summary.real_time_posturing_ncpc_charge', 'rtncpc_subaccount_summary.rapid_response_pricing_opportunity_cost_ncpc_charge', 'rtncpc_subaccount_summary.dispatch_lost_opportunity_cost_ncpc_charge']) }} as real_time_non_var_ncpc_charge_is_not_checkable
    from {{ ref('fct_rtncpc_subaccount_summary') }}
    where version_id > {{ judged_through('audit_sr_rtncpcstlmntsum') }}
),

compared as (
    select
        *,
        cast(real_time_non_var_ncpc_charge_printed as double) as reported,
        case
            when not real_time_non_var_ncpc_charge_is_not_checkable then real_time_economic_ncpc_charge
                + real_time_lscpr_ncpc_charge + real_time_scr_ncpc_charge
                + real_time_generator_performance_audit_ncpc_charge
                + real_time_minimum_generation_emergency_ncpc_charge + real_time_posturing_ncpc_charge
                + rapid_response_pricing_opportunity_cost_ncpc_charge + dispatch_lost_opportunity_cost_ncpc_charge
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
    'rtncpc_subaccount_summary_charges' as rule,
    fails,
    'Real-Time Non-VAR NCPC Charge' as column_name,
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
    cast(real_time_non_var_ncpc_charge_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails
            then '[Real-Time Economic NCPC Charge] + [Real-Time LSCPR NCPC Charge] + [Real-Time SCR NCPC Charge] + [Real-Time Generator Performance Audit NCPC Charge] + [Real-Time Minimum Generation Emergency NCPC Charge] + [Real-Time Posturing NCPC Charge] + [Rapid Response Pricing Opportunity Cost NCPC Charge] + [Dispatch Lost Opportunity Cost NCPC Charge]'
    end as formula,
    case
        when fails then '{' || '"Real-Time Economic NCPC Charge": '
            || coalesce(cast(real_time_economic_ncpc_charge_printed as string), 'null')
            || ', "Real-Time LSCPR NCPC Charge": '
            || coalesce(cast(real_time_lscpr_ncpc_charge_printed as string), 'null')
            || ', "Real-Time SCR NCPC Charge": ' || coalesce(cast(real_time_scr_ncpc_charge_printed as string),
            'null') || ', "Real-Time Generator Performance Audit NCPC Charge": '
            || coalesce(cast(real_time_generator_performance_audit_ncpc_charge_printed as string), 'null')
            || ', "Real-Time Minimum Generation Emergency NCPC Charge": '
            || coalesce(cast(real_time_minimum_generation_emergency_ncpc_charge_printed as string), 'null')
            || ', "Real-Time Posturing NCPC Charge": '
            || coalesce(cast(real_time_posturing_ncpc_charge_printed as string), 'null')
            || ', "Rapid Response Pricing Opportunity Cost NCPC Charge": '
            || coalesce(cast(rapid_response_pricing_opportunity_cost_ncpc_charge_printed as string), 'null')
            || ', "Dispatch Lost Opportunity Cost NCPC Charge": '
            || coalesce(cast(dispatch_lost_opportunity_cost_ncpc_charge_printed as string), 'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
