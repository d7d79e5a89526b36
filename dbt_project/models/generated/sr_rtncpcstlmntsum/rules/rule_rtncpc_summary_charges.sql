-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
-- Participant Real-Time Non-VAR NCPC Charge = Participant Real-Time Economic NCPC Charge + Participant
-- Real-Time LSCPR NCPC Charge + Participant Real-Time SCR NCPC Charge + Participant Real-Time Generator
-- Performance Audit NCPC Charge + Participant Real-Time Minimum Generation Emergency NCPC Charge + Participant
-- Real-Time Posturing NCPC Charge + Participant Rapid Response Pricing Opportunity Cost NCPC Charge +
-- Participant Dispatch Lost Opportunity Cost NCPC Charge.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        row_place,
        participant_real_time_non_var_ncpc_charge as participant_real_time_non_var_ncpc_charge_printed,
        participant_real_time_economic_ncpc_charge as participant_real_time_economic_ncpc_charge_printed,
        cast(participant_real_time_economic_ncpc_charge as double) as participant_real_time_economic_ncpc_charge,
        participant_real_time_lscpr_ncpc_charge as participant_real_time_lscpr_ncpc_charge_printed,
        cast(participant_real_time_lscpr_ncpc_charge as double) as participant_real_time_lscpr_ncpc_charge,
        participant_real_time_scr_ncpc_charge as participant_real_time_scr_ncpc_charge_printed,
        cast(participant_real_time_scr_ncpc_charge as double) as participant_real_time_scr_ncpc_charge,
        participant_real_time_generator_performance_audit_ncpc_charge as participant_real_time_generator_performance_audit_ncpc_charge_printed,
        cast(participant_real_time_generator_performance_audit_ncpc_charge as double) as participant_real_time_generator_performance_audit_ncpc_charge,
        participant_real_time_minimum_generation_emergency_ncpc_charge as participant_real_time_minimum_generation_emergency_ncpc_charge_printed,
        cast(participant_real_time_minimum_generation_emergency_ncpc_charge as double) as participant_real_time_minimum_generation_emergency_ncpc_charge,
        participant_real_time_posturing_ncpc_charge as participant_real_time_posturing_ncpc_charge_printed,
        cast(participant_real_time_posturing_ncpc_charge as double) as participant_real_time_posturing_ncpc_charge,
        participant_rapid_response_pricing_opportunity_cost_ncpc_charge as participant_rapid_response_pricing_opportunity_cost_ncpc_charge_printed,
        cast(participant_rapid_response_pricing_opportunity_cost_ncpc_charge as double) as participant_rapid_response_pricing_opportunity_cost_ncpc_charge,
        participant_dispatch_lost_opportunity_cost_ncpc_charge as participant_dispatch_lost_opportunity_cost_ncpc_charge_printed,
        cast(participant_dispatch_lost_opportunity_cost_ncpc_charge as double) as participant_dispatch_lost_opportunity_cost_ncpc_charge,
        {{ lacks_any('absent_columns', ['rtncpc_summary.participant_real_time_non_var_ncpc_charge', 'rtncpc_summary.participant_real_time_economic_ncpc_charge', 'rtncpc_summary.participant_real_time_lscpr_ncpc_charge', 'rtncpc_summary.participant_real_time_scr_ncpc_charge', 'rtncpc_summary.participant_real_time_generator_performance_audit_ncpc_charge', 'rtncpc_summary.participant_real_time_minimum_generation_emergency_ncpc_charge', 'rtncpc_summary.participant_real_time_posturing_ncpc_charge', 'rtncpc_summary.participant_rapid_response_pricing_opportunity_cost_ncpc_charge', 'rtncpc_summary.participant_dispatch_lost_opportunity_cost_ncpc_charge']) }} as participant_real_time_non_var_ncpc_charge_is_not_checkable
    from {{ ref('fct_rtncpc_summary') }}
    where version_id > {{ judged_through('audit_sr_rtncpcstlmntsum') }}
),

compared as (
    select
        *,
        cast(participant_real_time_non_var_ncpc_charge_printed as double) as reported,
        case
            when not participant_real_time_non_var_ncpc_charge_is_not_checkable
                then participant_real_time_economic_ncpc_charge + participant_real_time_lscpr_ncpc_charge
                + participant_real_time_scr_ncpc_charge
                + participant_real_time_generator_performance_audit_ncpc_charge
                + participant_real_time_minimum_generation_emergency_ncpc_charge
                + participant_real_time_posturing_ncpc_charge
                + participant_rapid_response_pricing_opportunity_cost_ncpc_charge
                + participant_dispatch_lost_opportunity_cost_ncpc_charge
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
    'rtncpc_summary_charges' as rule,
    fails,
    'Participant Real-Time Non-VAR NCPC Charge' as column_name,
    source_line,
    operating_date,
    cast(null as string) as hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'rtncpc_summary', coalesce(cast(row_place as string),
            ''))
    end as row_key,
    true as is_dollars,
    cast(participant_real_time_non_var_ncpc_charge_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails
            then '[Participant Real-Time Economic NCPC Charge] + [Participant Real-Time LSCPR NCPC Charge] + [Participant Real-Time SCR NCPC Charge] + [Participant Real-Time Generator Performance Audit NCPC Charge] + [Participant Real-Time Minimum Generation Emergency NCPC Charge] + [Participant Real-Time Posturing NCPC Charge] + [Participant Rapid Response Pricing Opportunity Cost NCPC Charge] + [Participant Dispatch Lost Opportunity Cost NCPC Charge]'
    end as formula,
    case
        when fails then '{' || '"Participant Real-Time Economic NCPC Charge": '
            || coalesce(cast(participant_real_time_economic_ncpc_charge_printed as string), 'null')
            || ', "Participant Real-Time LSCPR NCPC Charge": '
            || coalesce(cast(participant_real_time_lscpr_ncpc_charge_printed as string), 'null')
            || ', "Participant Real-Time SCR NCPC Charge": '
            || coalesce(cast(participant_real_time_scr_ncpc_charge_printed as string), 'null')
            || ', "Participant Real-Time Generator Performance Audit NCPC Charge": '
            || coalesce(cast(participant_real_time_generator_performance_audit_ncpc_charge_printed as string),
            'null') || ', "Participant Real-Time Minimum Generation Emergency NCPC Charge": '
            || coalesce(cast(participant_real_time_minimum_generation_emergency_ncpc_charge_printed as string),
            'null') || ', "Participant Real-Time Posturing NCPC Charge": '
            || coalesce(cast(participant_real_time_posturing_ncpc_charge_printed as string), 'null')
            || ', "Participant Rapid Response Pricing Opportunity Cost NCPC Charge": '
            || coalesce(cast(participant_rapid_response_pricing_opportunity_cost_ncpc_charge_printed as string),
            'null') || ', "Participant Dispatch Lost Opportunity Cost NCPC Charge": '
            || coalesce(cast(participant_dispatch_lost_opportunity_cost_ncpc_charge_printed as string), 'null')
            || '}'
    end as inputs,
    cast(null as string) as detail
from judged
