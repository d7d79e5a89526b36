-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
-- The customer's dollars on each row of SR_RTNCPCSTLMNTSUM that has a wrong cell, as each is put right.
{{ config(materialized='ephemeral') }}

with wrong_cells as (
    {{ wrong_cells('audit_sr_rtncpcstlmntsum') }}
),

rtncpc_summary__cells as (
    select
        *,
        cause_line as source_line,
        cause_column as wrong_column,
        case cause_column
            when 'Sum of Participant Real-Time Economic NCPC Charge in Economic' then 1
            when 'Sum of Participant Real-Time LSCPR NCPC Charge in LSCPR' then 2
            when 'Sum of Participant Real-Time SCR NCPC Charge in SCR' then 3
            when 'Sum of Participant Real-Time Generator Performance Audit NCPC Charge in Audit' then 4
            when 'Sum of Participant Real-Time Minimum Generation Emergency NCPC Charge in Hourly Minimum Generation'
                then 5
            when 'Sum of Participant Real-Time Minimum Generation Emergency NCPC Charge in Minimum Generation'
                then 6
            when 'Sum of Participant Real-Time Posturing NCPC Charge in Posturing' then 7
            when 'Sum of Participant Rapid Response Pricing Opportunity Cost NCPC Charge in Rapid Response' then 8
            when 'Sum of Participant Dispatch Lost Opportunity Cost NCPC Charge in Lost Opportunity' then 9
            when 'Participant Real-Time Economic NCPC Charge' then 10
            when 'Participant Real-Time LSCPR NCPC Charge' then 11
            when 'Participant Real-Time SCR NCPC Charge' then 12
            when 'Participant Real-Time Generator Performance Audit NCPC Charge' then 13
            when 'Participant Real-Time Minimum Generation Emergency NCPC Charge' then 14
            when 'Participant Real-Time Posturing NCPC Charge' then 15
            when 'Participant Rapid Response Pricing Opportunity Cost NCPC Charge' then 16
            when 'Participant Dispatch Lost Opportunity Cost NCPC Charge' then 17
            when 'Participant Real-Time Economic NCPC Credit' then 18
            when 'Participant Real-Time LSCPR NCPC Credit' then 19
            when 'Participant Real-Time SCR NCPC Credit' then 20
            when 'Participant Real-Time Generator Performance Audit NCPC Credit' then 21
            when 'Participant Real-Time Minimum Generation Emergency NCPC Credit' then 22
            when 'Participant Real-Time Posturing NCPC Credit' then 23
            when 'Participant Rapid Response Pricing Opportunity Cost NCPC Credit' then 24
            when 'Participant Dispatch Lost Opportunity Cost NCPC Credit' then 25
            when 'Participant Real-Time LV VAR NCPC Credit' then 26
            when 'Participant Real-Time HV VAR NCPC Credit' then 27
        end as turn,
        is_own as is_put_in
    from wrong_cells
    where section_name = 'rtncpc_summary'
        and cause_column in ('Sum of Participant Real-Time Economic NCPC Charge in Economic',
        'Sum of Participant Real-Time LSCPR NCPC Charge in LSCPR',
        'Sum of Participant Real-Time SCR NCPC Charge in SCR',
        'Sum of Participant Real-Time Generator Performance Audit NCPC Charge in Audit',
        'Sum of Participant Real-Time Minimum Generation Emergency NCPC Charge in Hourly Minimum Generation',
        'Sum of Participant Real-Time Minimum Generation Emergency NCPC Charge in Minimum Generation',
        'Sum of Participant Real-Time Posturing NCPC Charge in Posturing',
        'Sum of Participant Rapid Response Pricing Opportunity Cost NCPC Charge in Rapid Response',
        'Sum of Participant Dispatch Lost Opportunity Cost NCPC Charge in Lost Opportunity',
        'Participant Real-Time Economic NCPC Charge', 'Participant Real-Time LSCPR NCPC Charge',
        'Participant Real-Time SCR NCPC Charge',
        'Participant Real-Time Generator Performance Audit NCPC Charge',
        'Participant Real-Time Minimum Generation Emergency NCPC Charge',
        'Participant Real-Time Posturing NCPC Charge',
        'Participant Rapid Response Pricing Opportunity Cost NCPC Charge',
        'Participant Dispatch Lost Opportunity Cost NCPC Charge', 'Participant Real-Time Economic NCPC Credit',
        'Participant Real-Time LSCPR NCPC Credit', 'Participant Real-Time SCR NCPC Credit',
        'Participant Real-Time Generator Performance Audit NCPC Credit',
        'Participant Real-Time Minimum Generation Emergency NCPC Credit',
        'Participant Real-Time Posturing NCPC Credit',
        'Participant Rapid Response Pricing Opportunity Cost NCPC Credit',
        'Participant Dispatch Lost Opportunity Cost NCPC Credit', 'Participant Real-Time LV VAR NCPC Credit',
        'Participant Real-Time HV VAR NCPC Credit')
),

rtncpc_summary__held as (
    select
        version_id,
        source_line,
        wrong_column,
        cause_line,
        cause_column,
        is_own,
        difference,
        moment,
        max(case
            when held_column = 'Sum of Participant Real-Time Economic NCPC Charge in Economic' then held_figure
        end) as rtncpc_economic_participant_real_time_economic_ncpc_charge_sum__held,
        max(case
            when held_column = 'Sum of Participant Real-Time LSCPR NCPC Charge in LSCPR' then held_figure
        end) as rtncpc_lscpr_participant_real_time_lscpr_ncpc_charge_sum__held,
        max(case
            when held_column = 'Sum of Participant Real-Time SCR NCPC Charge in SCR' then held_figure
        end) as rtncpc_scr_participant_real_time_scr_ncpc_charge_sum__held,
        max(case
            when held_column = 'Sum of Participant Real-Time Generator Performance Audit NCPC Charge in Audit'
                then held_figure
        end) as rtncpc_audit_participant_real_time_generator_performance_audit_ncpc_charge_sum__held,
        max(case
            when held_column = 'Sum of Participant Real-Time Minimum Generation Emergency NCPC Charge in Hourly Minimum Generation'
                then held_figure
        end) as rtncpc_hourly_minimum_generation_participant_real_time_minimum_generation_emergency_ncpc_charge_sum__held,
        max(case
            when held_column = 'Sum of Participant Real-Time Minimum Generation Emergency NCPC Charge in Minimum Generation'
                then held_figure
        end) as rtncpc_minimum_generation_participant_real_time_minimum_generation_emergency_ncpc_charge_sum__held,
        max(case
            when held_column = 'Sum of Participant Real-Time Posturing NCPC Charge in Posturing' then held_figure
        end) as rtncpc_posturing_participant_real_time_posturing_ncpc_charge_sum__held,
        max(case
            when held_column = 'Sum of Participant Rapid Response Pricing Opportunity Cost NCPC Charge in Rapid Response'
                then held_figure
        end) as rtncpc_rapid_response_participant_rapid_response_pricing_opportunity_cost_ncpc_charge_sum__held,
        max(case
            when held_column = 'Sum of Participant Dispatch Lost Opportunity Cost NCPC Charge in Lost Opportunity'
                then held_figure
        end) as rtncpc_lost_opportunity_participant_dispatch_lost_opportunity_cost_ncpc_charge_sum__held,
        max(case
            when held_column = 'Participant Real-Time Economic NCPC Charge' then held_figure
        end) as participant_real_time_economic_ncpc_charge__held,
        max(case
            when held_column = 'Participant Real-Time LSCPR NCPC Charge' then held_figure
        end) as participant_real_time_lscpr_ncpc_charge__held,
        max(case
            when held_column = 'Participant Real-Time SCR NCPC Charge' then held_figure
        end) as participant_real_time_scr_ncpc_charge__held,
        max(case
            when held_column = 'Participant Real-Time Generator Performance Audit NCPC Charge' then held_figure
        end) as participant_real_time_generator_performance_audit_ncpc_charge__held,
        max(case
            when held_column = 'Participant Real-Time Minimum Generation Emergency NCPC Charge' then held_figure
        end) as participant_real_time_minimum_generation_emergency_ncpc_charge__held,
        max(case
            when held_column = 'Participant Real-Time Posturing NCPC Charge' then held_figure
        end) as participant_real_time_posturing_ncpc_charge__held,
        max(case
            when held_column = 'Participant Rapid Response Pricing Opportunity Cost NCPC Charge' then held_figure
        end) as participant_rapid_response_pricing_opportunity_cost_ncpc_charge__held,
        max(case
            when held_column = 'Participant Dispatch Lost Opportunity Cost NCPC Charge' then held_figure
        end) as participant_dispatch_lost_opportunity_cost_ncpc_charge__held,
        max(case
            when held_column = 'Participant Real-Time Economic NCPC Credit' then held_figure
        end) as participant_real_time_economic_ncpc_credit__held,
        max(case
            when held_column = 'Participant Real-Time LSCPR NCPC Credit' then held_figure
        end) as participant_real_time_lscpr_ncpc_credit__held,
        max(case
            when held_column = 'Participant Real-Time SCR NCPC Credit' then held_figure
        end) as participant_real_time_scr_ncpc_credit__held,
        max(case
            when held_column = 'Participant Real-Time Generator Performance Audit NCPC Credit' then held_figure
        end) as participant_real_time_generator_performance_audit_ncpc_credit__held,
        max(case
            when held_column = 'Participant Real-Time Minimum Generation Emergency NCPC Credit' then held_figure
        end) as participant_real_time_minimum_generation_emergency_ncpc_credit__held,
        max(case
            when held_column = 'Participant Real-Time Posturing NCPC Credit' then held_figure
        end) as participant_real_time_posturing_ncpc_credit__held,
        max(case
            when held_column = 'Participant Rapid Response Pricing Opportunity Cost NCPC Credit' then held_figure
        end) as participant_rapid_response_pricing_opportunity_cost_ncpc_credit__held,
        max(case
            when held_column = 'Participant Dispatch Lost Opportunity Cost NCPC Credit' then held_figure
        end) as participant_dispatch_lost_opportunity_cost_ncpc_credit__held,
        max(case
            when held_column = 'Participant Real-Time LV VAR NCPC Credit' then held_figure
        end) as participant_real_time_lv_var_ncpc_credit__held,
        max(case
            when held_column = 'Participant Real-Time HV VAR NCPC Credit' then held_figure
        end) as participant_real_time_hv_var_ncpc_credit__held
    from ({{ shadow_moments('rtncpc_summary__cells') }})
    group by version_id, source_line, wrong_column, cause_line, cause_column, is_own, difference, moment
),

rtncpc_summary__printed as (
    select
        version_id as row__version,
        source_line as row__line,
        operating_date as row__day,
        'Real-Time Economic NCPC Charge' as participant_real_time_economic_ncpc_charge__line_item,
        cast(null as string) as participant_real_time_economic_ncpc_charge__hour_ending,
        cast(null as bigint) as participant_real_time_economic_ncpc_charge__entity_id,
        'Real-Time LSCPR NCPC Charge' as participant_real_time_lscpr_ncpc_charge__line_item,
        cast(null as string) as participant_real_time_lscpr_ncpc_charge__hour_ending,
        cast(null as bigint) as participant_real_time_lscpr_ncpc_charge__entity_id,
        'Real-Time SCR NCPC Charge' as participant_real_time_scr_ncpc_charge__line_item,
        cast(null as string) as participant_real_time_scr_ncpc_charge__hour_ending,
        cast(null as bigint) as participant_real_time_scr_ncpc_charge__entity_id,
        'Real-Time Generator Performance Audit NCPC Charge' as participant_real_time_generator_performance_audit_ncpc_charge__line_item,
        cast(null as string) as participant_real_time_generator_performance_audit_ncpc_charge__hour_ending,
        cast(null as bigint) as participant_real_time_generator_performance_audit_ncpc_charge__entity_id,
        'Real-Time Minimum Generation Emergency NCPC Charge' as participant_real_time_minimum_generation_emergency_ncpc_charge__line_item,
        cast(null as string) as participant_real_time_minimum_generation_emergency_ncpc_charge__hour_ending,
        cast(null as bigint) as participant_real_time_minimum_generation_emergency_ncpc_charge__entity_id,
        'Real-Time Posturing NCPC Charge' as participant_real_time_posturing_ncpc_charge__line_item,
        cast(null as string) as participant_real_time_posturing_ncpc_charge__hour_ending,
        cast(null as bigint) as participant_real_time_posturing_ncpc_charge__entity_id,
        'Rapid Response Pricing Opportunity Cost NCPC Charge' as participant_rapid_response_pricing_opportunity_cost_ncpc_charge__line_item,
        cast(null as string) as participant_rapid_response_pricing_opportunity_cost_ncpc_charge__hour_ending,
        cast(null as bigint) as participant_rapid_response_pricing_opportunity_cost_ncpc_charge__entity_id,
        'Dispatch Lost Opportunity Cost NCPC Charge' as participant_dispatch_lost_opportunity_cost_ncpc_charge__line_item,
        cast(null as string) as participant_dispatch_lost_opportunity_cost_ncpc_charge__hour_ending,
        cast(null as bigint) as participant_dispatch_lost_opportunity_cost_ncpc_charge__entity_id,
        'Real-Time Economic NCPC Credit' as participant_real_time_economic_ncpc_credit__line_item,
        cast(null as string) as participant_real_time_economic_ncpc_credit__hour_ending,
        cast(null as bigint) as participant_real_time_economic_ncpc_credit__entity_id,
        'Real-Time LSCPR NCPC Credit' as participant_real_time_lscpr_ncpc_credit__line_item,
        cast(null as string) as participant_real_time_lscpr_ncpc_credit__hour_ending,
        cast(null as bigint) as participant_real_time_lscpr_ncpc_credit__entity_id,
        'Real-Time SCR NCPC Credit' as participant_real_time_scr_ncpc_credit__line_item,
        cast(null as string) as participant_real_time_scr_ncpc_credit__hour_ending,
        cast(null as bigint) as participant_real_time_scr_ncpc_credit__entity_id,
        'Real-Time Generator Performance Audit NCPC Credit' as participant_real_time_generator_performance_audit_ncpc_credit__line_item,
        cast(null as string) as participant_real_time_generator_performance_audit_ncpc_credit__hour_ending,
        cast(null as bigint) as participant_real_time_generator_performance_audit_ncpc_credit__entity_id,
        'Real-Time Minimum Generation Emergency NCPC Credit' as participant_real_time_minimum_generation_emergency_ncpc_credit__line_item,
        cast(null as string) as participant_real_time_minimum_generation_emergency_ncpc_credit__hour_ending,
        cast(null as bigint) as participant_real_time_minimum_generation_emergency_ncpc_credit__entity_id,
        'Real-Time Posturing NCPC Credit' as participant_real_time_posturing_ncpc_credit__line_item,
        cast(null as string) as participant_real_time_posturing_ncpc_credit__hour_ending,
        cast(null as bigint) as participant_real_time_posturing_ncpc_credit__entity_id,
        'Rapid Response Pricing Opportunity Cost NCPC Credit' as participant_rapid_response_pricing_opportunity_cost_ncpc_credit__line_item,
        cast(null as string) as participant_rapid_response_pricing_opportunity_cost_ncpc_credit__hour_ending,
        cast(null as bigint) as participant_rapid_response_pricing_opportunity_cost_ncpc_credit__entity_id,
        'Dispatch Lost Opportunity Cost NCPC Credit' as participant_dispatch_lost_opportunity_cost_ncpc_credit__line_item,
        cast(null as string) as participant_dispatch_lost_opportunity_cost_ncpc_credit__hour_ending,
        cast(null as bigint) as participant_dispatch_lost_opportunity_cost_ncpc_credit__entity_id,
        'Real-Time LV VAR NCPC Credit' as participant_real_time_lv_var_ncpc_credit__line_item,
        cast(null as string) as participant_real_time_lv_var_ncpc_credit__hour_ending,
        cast(null as bigint) as participant_real_time_lv_var_ncpc_credit__entity_id,
        'Real-Time HV VAR NCPC Credit' as participant_real_time_hv_var_ncpc_credit__line_item,
        cast(null as string) as participant_real_time_hv_var_ncpc_credit__hour_ending,
        cast(null as bigint) as participant_real_time_hv_var_ncpc_credit__entity_id,
        cast(rtncpc_economic_participant_real_time_economic_ncpc_charge_sum as double) as rtncpc_economic_participant_real_time_economic_ncpc_charge_sum__printed,
        {{ lacks_any('absent_columns', ['rtncpc_summary.participant_real_time_economic_ncpc_charge', 'rtncpc_economic.participant_real_time_economic_ncpc_charge']) }} as participant_real_time_economic_ncpc_charge__is_unchecked,
        cast(participant_real_time_economic_ncpc_charge as double) as participant_real_time_economic_ncpc_charge__printed,
        cast(rtncpc_lscpr_participant_real_time_lscpr_ncpc_charge_sum as double) as rtncpc_lscpr_participant_real_time_lscpr_ncpc_charge_sum__printed,
        {{ lacks_any('absent_columns', ['rtncpc_summary.participant_real_time_lscpr_ncpc_charge', 'rtncpc_lscpr.participant_real_time_lscpr_ncpc_charge']) }} as participant_real_time_lscpr_ncpc_charge__is_unchecked,
        cast(participant_real_time_lscpr_ncpc_charge as double) as participant_real_time_lscpr_ncpc_charge__printed,
        cast(rtncpc_scr_participant_real_time_scr_ncpc_charge_sum as double) as rtncpc_scr_participant_real_time_scr_ncpc_charge_sum__printed,
        {{ lacks_any('absent_columns', ['rtncpc_summary.participant_real_time_scr_ncpc_charge', 'rtncpc_scr.participant_real_time_scr_ncpc_charge']) }} as participant_real_time_scr_ncpc_charge__is_unchecked,
        cast(participant_real_time_scr_ncpc_charge as double) as participant_real_time_scr_ncpc_charge__printed,
        cast(rtncpc_audit_participant_real_time_generator_performance_audit_ncpc_charge_sum as double) as rtncpc_audit_participant_real_time_generator_performance_audit_ncpc_charge_sum__printed,
        {{ lacks_any('absent_columns', ['rtncpc_summary.participant_real_time_generator_performance_audit_ncpc_charge', 'rtncpc_audit.participant_real_time_generator_performance_audit_ncpc_charge']) }} as participant_real_time_generator_performance_audit_ncpc_charge__is_unchecked,
        cast(participant_real_time_generator_performance_audit_ncpc_charge as double) as participant_real_time_generator_performance_audit_ncpc_charge__printed,
        cast(rtncpc_hourly_minimum_generation_participant_real_time_minimum_generation_emergency_ncpc_charge_sum as double) as rtncpc_hourly_minimum_generation_participant_real_time_minimum_generation_emergency_ncpc_charge_sum__printed,
        cast(rtncpc_minimum_generation_participant_real_time_minimum_generation_emergency_ncpc_charge_sum as double) as rtncpc_minimum_generation_participant_real_time_minimum_generation_emergency_ncpc_charge_sum__printed,
        {{ lacks_any('absent_columns', ['rtncpc_summary.participant_real_time_minimum_generation_emergency_ncpc_charge', 'rtncpc_hourly_minimum_generation.participant_real_time_minimum_generation_emergency_ncpc_charge', 'rtncpc_minimum_generation.participant_real_time_minimum_generation_emergency_ncpc_charge']) }} as participant_real_time_minimum_generation_emergency_ncpc_charge__is_unchecked,
        cast(participant_real_time_minimum_generation_emergency_ncpc_charge as double) as participant_real_time_minimum_generation_emergency_ncpc_charge__printed,
        cast(rtncpc_posturing_participant_real_time_posturing_ncpc_charge_sum as double) as rtncpc_posturing_participant_real_time_posturing_ncpc_charge_sum__printed,
        {{ lacks_any('absent_columns', ['rtncpc_summary.participant_real_time_posturing_ncpc_charge', 'rtncpc_posturing.participant_real_time_posturing_ncpc_charge']) }} as participant_real_time_posturing_ncpc_charge__is_unchecked,
        cast(participant_real_time_posturing_ncpc_charge as double) as participant_real_time_posturing_ncpc_charge__printed,
        cast(rtncpc_rapid_response_participant_rapid_response_pricing_opportunity_cost_ncpc_charge_sum as double) as rtncpc_rapid_response_participant_rapid_response_pricing_opportunity_cost_ncpc_charge_sum__printed,
        {{ lacks_any('absent_columns', ['rtncpc_summary.participant_rapid_response_pricing_opportunity_cost_ncpc_charge', 'rtncpc_rapid_response.participant_rapid_response_pricing_opportunity_cost_ncpc_charge']) }} as participant_rapid_response_pricing_opportunity_cost_ncpc_charge__is_unchecked,
        cast(participant_rapid_response_pricing_opportunity_cost_ncpc_charge as double) as participant_rapid_response_pricing_opportunity_cost_ncpc_charge__printed,
        cast(rtncpc_lost_opportunity_participant_dispatch_lost_opportunity_cost_ncpc_charge_sum as double) as rtncpc_lost_opportunity_participant_dispatch_lost_opportunity_cost_ncpc_charge_sum__printed,
        {{ lacks_any('absent_columns', ['rtncpc_summary.participant_dispatch_lost_opportunity_cost_ncpc_charge', 'rtncpc_lost_opportunity.participant_dispatch_lost_opportunity_cost_ncpc_charge']) }} as participant_dispatch_lost_opportunity_cost_ncpc_charge__is_unchecked,
        cast(participant_dispatch_lost_opportunity_cost_ncpc_charge as double) as participant_dispatch_lost_opportunity_cost_ncpc_charge__printed,
        cast(participant_real_time_economic_ncpc_credit as double) as participant_real_time_economic_ncpc_credit__printed,
        cast(participant_real_time_lscpr_ncpc_credit as double) as participant_real_time_lscpr_ncpc_credit__printed,
        cast(participant_real_time_scr_ncpc_credit as double) as participant_real_time_scr_ncpc_credit__printed,
        cast(participant_real_time_generator_performance_audit_ncpc_credit as double) as participant_real_time_generator_performance_audit_ncpc_credit__printed,
        cast(participant_real_time_minimum_generation_emergency_ncpc_credit as double) as participant_real_time_minimum_generation_emergency_ncpc_credit__printed,
        cast(participant_real_time_posturing_ncpc_credit as double) as participant_real_time_posturing_ncpc_credit__printed,
        cast(participant_rapid_response_pricing_opportunity_cost_ncpc_credit as double) as participant_rapid_response_pricing_opportunity_cost_ncpc_credit__printed,
        cast(participant_dispatch_lost_opportunity_cost_ncpc_credit as double) as participant_dispatch_lost_opportunity_cost_ncpc_credit__printed,
        cast(participant_real_time_lv_var_ncpc_credit as double) as participant_real_time_lv_var_ncpc_credit__printed,
        cast(participant_real_time_hv_var_ncpc_credit as double) as participant_real_time_hv_var_ncpc_credit__printed
    from {{ ref('fct_rtncpc_summary') }}
    where {{ is_to_be_shadowed('version_id') }}
),

rtncpc_summary__rows as (
    select
        held.*,
        printed.*
    from rtncpc_summary__held as held
    inner join rtncpc_summary__printed as printed
        on held.version_id = printed.row__version and held.source_line = printed.row__line
),

rtncpc_summary__stage_1 as (
    select
        *,
        coalesce(rtncpc_economic_participant_real_time_economic_ncpc_charge_sum__held,
            rtncpc_economic_participant_real_time_economic_ncpc_charge_sum__printed) as rtncpc_economic_participant_real_time_economic_ncpc_charge_sum__now,
        coalesce(rtncpc_lscpr_participant_real_time_lscpr_ncpc_charge_sum__held,
            rtncpc_lscpr_participant_real_time_lscpr_ncpc_charge_sum__printed) as rtncpc_lscpr_participant_real_time_lscpr_ncpc_charge_sum__now,
        coalesce(rtncpc_scr_participant_real_time_scr_ncpc_charge_sum__held,
            rtncpc_scr_participant_real_time_scr_ncpc_charge_sum__printed) as rtncpc_scr_participant_real_time_scr_ncpc_charge_sum__now,
        coalesce(rtncpc_audit_participant_real_time_generator_performance_audit_ncpc_charge_sum__held,
            rtncpc_audit_participant_real_time_generator_performance_audit_ncpc_charge_sum__printed) as rtncpc_audit_participant_real_time_generator_performance_audit_ncpc_charge_sum__now,
        coalesce(rtncpc_hourly_minimum_generation_participant_real_time_minimum_generation_emergency_ncpc_charge_sum__held,
            rtncpc_hourly_minimum_generation_participant_real_time_minimum_generation_emergency_ncpc_charge_sum__printed) as rtncpc_hourly_minimum_generation_participant_real_time_minimum_generation_emergency_ncpc_charge_sum__now,
        coalesce(rtncpc_minimum_generation_participant_real_time_minimum_generation_emergency_ncpc_charge_sum__held,
            rtncpc_minimum_generation_participant_real_time_minimum_generation_emergency_ncpc_charge_sum__printed) as rtncpc_minimum_generation_participant_real_time_minimum_generation_emergency_ncpc_charge_sum__now,
        coalesce(rtncpc_posturing_participant_real_time_posturing_ncpc_charge_sum__held,
            rtncpc_posturing_participant_real_time_posturing_ncpc_charge_sum__printed) as rtncpc_posturing_participant_real_time_posturing_ncpc_charge_sum__now,
        coalesce(rtncpc_rapid_response_participant_rapid_response_pricing_opportunity_cost_ncpc_charge_sum__held,
            rtncpc_rapid_response_participant_rapid_response_pricing_opportunity_cost_ncpc_charge_sum__printed) as rtncpc_rapid_response_participant_rapid_response_pricing_opportunity_cost_ncpc_charge_sum__now,
        coalesce(rtncpc_lost_opportunity_participant_dispatch_lost_opportunity_cost_ncpc_charge_sum__held,
            rtncpc_lost_opportunity_participant_dispatch_lost_opportunity_cost_ncpc_charge_sum__printed) as rtncpc_lost_opportunity_participant_dispatch_lost_opportunity_cost_ncpc_charge_sum__now,
        coalesce(participant_real_time_economic_ncpc_credit__held,
            participant_real_time_economic_ncpc_credit__printed) as participant_real_time_economic_ncpc_credit__now,
        coalesce(participant_real_time_lscpr_ncpc_credit__held,
            participant_real_time_lscpr_ncpc_credit__printed) as participant_real_time_lscpr_ncpc_credit__now,
        coalesce(participant_real_time_scr_ncpc_credit__held,
            participant_real_time_scr_ncpc_credit__printed) as participant_real_time_scr_ncpc_credit__now,
        coalesce(participant_real_time_generator_performance_audit_ncpc_credit__held,
            participant_real_time_generator_performance_audit_ncpc_credit__printed) as participant_real_time_generator_performance_audit_ncpc_credit__now,
        coalesce(participant_real_time_minimum_generation_emergency_ncpc_credit__held,
            participant_real_time_minimum_generation_emergency_ncpc_credit__printed) as participant_real_time_minimum_generation_emergency_ncpc_credit__now,
        coalesce(participant_real_time_posturing_ncpc_credit__held,
            participant_real_time_posturing_ncpc_credit__printed) as participant_real_time_posturing_ncpc_credit__now,
        coalesce(participant_rapid_response_pricing_opportunity_cost_ncpc_credit__held,
            participant_rapid_response_pricing_opportunity_cost_ncpc_credit__printed) as participant_rapid_response_pricing_opportunity_cost_ncpc_credit__now,
        coalesce(participant_dispatch_lost_opportunity_cost_ncpc_credit__held,
            participant_dispatch_lost_opportunity_cost_ncpc_credit__printed) as participant_dispatch_lost_opportunity_cost_ncpc_credit__now,
        coalesce(participant_real_time_lv_var_ncpc_credit__held,
            participant_real_time_lv_var_ncpc_credit__printed) as participant_real_time_lv_var_ncpc_credit__now,
        coalesce(participant_real_time_hv_var_ncpc_credit__held,
            participant_real_time_hv_var_ncpc_credit__printed) as participant_real_time_hv_var_ncpc_credit__now
    from rtncpc_summary__rows
),

rtncpc_summary__stage_2 as (
    select
        *,
        coalesce(participant_real_time_economic_ncpc_charge__held, case
            when not participant_real_time_economic_ncpc_charge__is_unchecked
                then cast(rtncpc_economic_participant_real_time_economic_ncpc_charge_sum__now as double)
        end, case
            when rtncpc_economic_participant_real_time_economic_ncpc_charge_sum__held is null
                then participant_real_time_economic_ncpc_charge__printed
        end) as participant_real_time_economic_ncpc_charge__now,
        coalesce(participant_real_time_lscpr_ncpc_charge__held, case
            when not participant_real_time_lscpr_ncpc_charge__is_unchecked
                then cast(rtncpc_lscpr_participant_real_time_lscpr_ncpc_charge_sum__now as double)
        end, case
            when rtncpc_lscpr_participant_real_time_lscpr_ncpc_charge_sum__held is null
                then participant_real_time_lscpr_ncpc_charge__printed
        end) as participant_real_time_lscpr_ncpc_charge__now,
        coalesce(participant_real_time_scr_ncpc_charge__held, case
            when not participant_real_time_scr_ncpc_charge__is_unchecked
                then cast(rtncpc_scr_participant_real_time_scr_ncpc_charge_sum__now as double)
        end, case
            when rtncpc_scr_participant_real_time_scr_ncpc_charge_sum__held is null
                then participant_real_time_scr_ncpc_charge__printed
        end) as participant_real_time_scr_ncpc_charge__now,
        coalesce(participant_real_time_generator_performance_audit_ncpc_charge__held, case
            when not participant_real_time_generator_performance_audit_ncpc_charge__is_unchecked
                then cast(rtncpc_audit_participant_real_time_generator_performance_audit_ncpc_charge_sum__now as double)
        end, case
            when rtncpc_audit_participant_real_time_generator_performance_audit_ncpc_charge_sum__held is null
                then participant_real_time_generator_performance_audit_ncpc_charge__printed
        end) as participant_real_time_generator_performance_audit_ncpc_charge__now,
        coalesce(participant_real_time_minimum_generation_emergency_ncpc_charge__held, case
            when not participant_real_time_minimum_generation_emergency_ncpc_charge__is_unchecked
                then cast(rtncpc_hourly_minimum_generation_participant_real_time_minimum_generation_emergency_ncpc_charge_sum__now as double)
                + cast(rtncpc_minimum_generation_participant_real_time_minimum_generation_emergency_ncpc_charge_sum__now as double)
        end, case
            when rtncpc_hourly_minimum_generation_participant_real_time_minimum_generation_emergency_ncpc_charge_sum__held is null
                and rtncpc_minimum_generation_participant_real_time_minimum_generation_emergency_ncpc_charge_sum__held is null
                then participant_real_time_minimum_generation_emergency_ncpc_charge__printed
        end) as participant_real_time_minimum_generation_emergency_ncpc_charge__now,
        coalesce(participant_real_time_posturing_ncpc_charge__held, case
            when not participant_real_time_posturing_ncpc_charge__is_unchecked
                then cast(rtncpc_posturing_participant_real_time_posturing_ncpc_charge_sum__now as double)
        end, case
            when rtncpc_posturing_participant_real_time_posturing_ncpc_charge_sum__held is null
                then participant_real_time_posturing_ncpc_charge__printed
        end) as participant_real_time_posturing_ncpc_charge__now,
        coalesce(participant_rapid_response_pricing_opportunity_cost_ncpc_charge__held, case
            when not participant_rapid_response_pricing_opportunity_cost_ncpc_charge__is_unchecked
                then cast(rtncpc_rapid_response_participant_rapid_response_pricing_opportunity_cost_ncpc_charge_sum__now as double)
        end, case
            when rtncpc_rapid_response_participant_rapid_response_pricing_opportunity_cost_ncpc_charge_sum__held is null
                then participant_rapid_response_pricing_opportunity_cost_ncpc_charge__printed
        end) as participant_rapid_response_pricing_opportunity_cost_ncpc_charge__now,
        coalesce(participant_dispatch_lost_opportunity_cost_ncpc_charge__held, case
            when not participant_dispatch_lost_opportunity_cost_ncpc_charge__is_unchecked
                then cast(rtncpc_lost_opportunity_participant_dispatch_lost_opportunity_cost_ncpc_charge_sum__now as double)
        end, case
            when rtncpc_lost_opportunity_participant_dispatch_lost_opportunity_cost_ncpc_charge_sum__held is null
                then participant_dispatch_lost_opportunity_cost_ncpc_charge__printed
        end) as participant_dispatch_lost_opportunity_cost_ncpc_charge__now
    from rtncpc_summary__stage_1
),

rtncpc_summary__amounts as (
    select
        wide.*,
        numbers.item__number
    from rtncpc_summary__stage_2 as wide
    cross join (
        values
        (1),  -- Participant Real-Time Economic NCPC Charge
        (2),  -- Participant Real-Time LSCPR NCPC Charge
        (3),  -- Participant Real-Time SCR NCPC Charge
        (4),  -- Participant Real-Time Generator Performance Audit NCPC Charge
        (5),  -- Participant Real-Time Minimum Generation Emergency NCPC Charge
        (6),  -- Participant Real-Time Posturing NCPC Charge
        (7),  -- Participant Rapid Response Pricing Opportunity Cost NCPC Charge
        (8),  -- Participant Dispatch Lost Opportunity Cost NCPC Charge
        (9),  -- Participant Real-Time Economic NCPC Credit
        (10),  -- Participant Real-Time LSCPR NCPC Credit
        (11),  -- Participant Real-Time SCR NCPC Credit
        (12),  -- Participant Real-Time Generator Performance Audit NCPC Credit
        (13),  -- Participant Real-Time Minimum Generation Emergency NCPC Credit
        (14),  -- Participant Real-Time Posturing NCPC Credit
        (15),  -- Participant Rapid Response Pricing Opportunity Cost NCPC Credit
        (16),  -- Participant Dispatch Lost Opportunity Cost NCPC Credit
        (17),  -- Participant Real-Time LV VAR NCPC Credit
        (18)  -- Participant Real-Time HV VAR NCPC Credit
    ) as numbers (item__number)
),

rtncpc_economic__cells as (
    select
        *,
        cause_line as source_line,
        cause_column as wrong_column,
        case cause_column
            when 'Participant Real-Time NCPC Load Obligation Deviation' then 1
            when 'Participant Real-Time Generation Deviation' then 2
            when 'Participant Real-Time Increment Deviation' then 3
            when 'Participant Real-Time NCPC Import Deviation' then 4
            when 'Participant Demand Reduction Deviation' then 5
            when 'Participant Real-Time Deviation' then 6
            when 'Pool Real-Time Deviation' then 7
            when 'Pool Real-Time Economic NCPC Credits' then 8
            when 'Participant Real-Time Economic NCPC Charge' then 9
        end as turn,
        is_own as is_put_in
    from wrong_cells
    where section_name = 'rtncpc_economic'
        and cause_column in ('Participant Real-Time NCPC Load Obligation Deviation',
        'Participant Real-Time Generation Deviation', 'Participant Real-Time Increment Deviation',
        'Participant Real-Time NCPC Import Deviation', 'Participant Demand Reduction Deviation',
        'Participant Real-Time Deviation', 'Pool Real-Time Deviation', 'Pool Real-Time Economic NCPC Credits',
        'Participant Real-Time Economic NCPC Charge')
),

rtncpc_economic__held as (
    select
        version_id,
        source_line,
        wrong_column,
        cause_line,
        cause_column,
        is_own,
        difference,
        moment,
        max(case
            when held_column = 'Participant Real-Time NCPC Load Obligation Deviation' then held_figure
        end) as participant_real_time_ncpc_load_obligation_deviation__held,
        max(case
            when held_column = 'Participant Real-Time Generation Deviation' then held_figure
        end) as participant_real_time_generation_deviation__held,
        max(case
            when held_column = 'Participant Real-Time Increment Deviation' then held_figure
        end) as participant_real_time_increment_deviation__held,
        max(case
            when held_column = 'Participant Real-Time NCPC Import Deviation' then held_figure
        end) as participant_real_time_ncpc_import_deviation__held,
        max(case
            when held_column = 'Participant Demand Reduction Deviation' then held_figure
        end) as participant_demand_reduction_deviation__held,
        max(case
            when held_column = 'Participant Real-Time Deviation' then held_figure
        end) as participant_real_time_deviation__held,
        max(case
            when held_column = 'Pool Real-Time Deviation' then held_figure
        end) as pool_real_time_deviation__held,
        max(case
            when held_column = 'Pool Real-Time Economic NCPC Credits' then held_figure
        end) as pool_real_time_economic_ncpc_credits__held,
        max(case
            when held_column = 'Participant Real-Time Economic NCPC Charge' then held_figure
        end) as participant_real_time_economic_ncpc_charge__held
    from ({{ shadow_moments('rtncpc_economic__cells') }})
    group by version_id, source_line, wrong_column, cause_line, cause_column, is_own, difference, moment
),

rtncpc_economic__printed as (
    select
        version_id as row__version,
        source_line as row__line,
        operating_date as row__day,
        'Real-Time Economic NCPC Charge' as participant_real_time_economic_ncpc_charge__line_item,
        cast(null as string) as participant_real_time_economic_ncpc_charge__hour_ending,
        cast(null as bigint) as participant_real_time_economic_ncpc_charge__entity_id,
        cast(pool_real_time_economic_ncpc_credits as double) as pool_real_time_economic_ncpc_credits__printed,
        cast(participant_real_time_ncpc_load_obligation_deviation as double) as participant_real_time_ncpc_load_obligation_deviation__printed,
        cast(participant_real_time_generation_deviation as double) as participant_real_time_generation_deviation__printed,
        cast(participant_real_time_increment_deviation as double) as participant_real_time_increment_deviation__printed,
        cast(participant_real_time_ncpc_import_deviation as double) as participant_real_time_ncpc_import_deviation__printed,
        cast(participant_demand_reduction_deviation as double) as participant_demand_reduction_deviation__printed,
        {{ lacks_any('absent_columns', ['rtncpc_economic.participant_real_time_deviation', 'rtncpc_economic.participant_real_time_ncpc_load_obligation_deviation', 'rtncpc_economic.participant_real_time_generation_deviation', 'rtncpc_economic.participant_real_time_increment_deviation', 'rtncpc_economic.participant_real_time_ncpc_import_deviation', 'rtncpc_economic.participant_demand_reduction_deviation']) }} as participant_real_time_deviation__is_unchecked,
        cast(participant_real_time_deviation as double) as participant_real_time_deviation__printed,
        cast(pool_real_time_deviation as double) as pool_real_time_deviation__printed,
        {{ lacks_any('absent_columns', ['rtncpc_economic.participant_real_time_economic_ncpc_charge', 'rtncpc_economic.pool_real_time_economic_ncpc_credits', 'rtncpc_economic.participant_real_time_deviation', 'rtncpc_economic.pool_real_time_deviation']) }} as participant_real_time_economic_ncpc_charge__is_unchecked,
        cast(participant_real_time_economic_ncpc_charge as double) as participant_real_time_economic_ncpc_charge__printed
    from {{ ref('fct_rtncpc_economic') }}
    where {{ is_to_be_shadowed('version_id') }}
),

rtncpc_economic__rows as (
    select
        held.*,
        printed.*
    from rtncpc_economic__held as held
    inner join rtncpc_economic__printed as printed
        on held.version_id = printed.row__version and held.source_line = printed.row__line
),

rtncpc_economic__stage_1 as (
    select
        *,
        coalesce(pool_real_time_economic_ncpc_credits__held,
            pool_real_time_economic_ncpc_credits__printed) as pool_real_time_economic_ncpc_credits__now,
        coalesce(participant_real_time_ncpc_load_obligation_deviation__held,
            participant_real_time_ncpc_load_obligation_deviation__printed) as participant_real_time_ncpc_load_obligation_deviation__now,
        coalesce(participant_real_time_generation_deviation__held,
            participant_real_time_generation_deviation__printed) as participant_real_time_generation_deviation__now,
        coalesce(participant_real_time_increment_deviation__held,
            participant_real_time_increment_deviation__printed) as participant_real_time_increment_deviation__now,
        coalesce(participant_real_time_ncpc_import_deviation__held,
            participant_real_time_ncpc_import_deviation__printed) as participant_real_time_ncpc_import_deviation__now,
        coalesce(participant_demand_reduction_deviation__held,
            participant_demand_reduction_deviation__printed) as participant_demand_reduction_deviation__now,
        coalesce(pool_real_time_deviation__held, pool_real_time_deviation__printed) as pool_real_time_deviation__now
    from rtncpc_economic__rows
),

rtncpc_economic__stage_2 as (
    select
        *,
        coalesce(participant_real_time_deviation__held, case
            when not participant_real_time_deviation__is_unchecked
                then cast(participant_real_time_ncpc_load_obligation_deviation__now as double)
                + cast(participant_real_time_generation_deviation__now as double)
                + cast(participant_real_time_increment_deviation__now as double)
                + cast(participant_real_time_ncpc_import_deviation__now as double)
                + cast(participant_demand_reduction_deviation__now as double)
        end, case
            when participant_real_time_ncpc_load_obligation_deviation__held is null
                and participant_real_time_generation_deviation__held is null
                and participant_real_time_increment_deviation__held is null
                and participant_real_time_ncpc_import_deviation__held is null
                and participant_demand_reduction_deviation__held is null
                then participant_real_time_deviation__printed
        end) as participant_real_time_deviation__now
    from rtncpc_economic__stage_1
),

rtncpc_economic__stage_3 as (
    select
        *,
        coalesce(participant_real_time_economic_ncpc_charge__held, case
            when not participant_real_time_economic_ncpc_charge__is_unchecked
                then -cast(pool_real_time_economic_ncpc_credits__now as double)
                * cast(participant_real_time_deviation__now as double)
                / nullif(cast(pool_real_time_deviation__now as double), 0)
        end, case
            when pool_real_time_economic_ncpc_credits__held is null
                and participant_real_time_ncpc_load_obligation_deviation__held is null
                and participant_real_time_generation_deviation__held is null
                and participant_real_time_increment_deviation__held is null
                and participant_real_time_ncpc_import_deviation__held is null
                and participant_demand_reduction_deviation__held is null
                and participant_real_time_deviation__held is null and pool_real_time_deviation__held is null
                then participant_real_time_economic_ncpc_charge__printed
        end) as participant_real_time_economic_ncpc_charge__now
    from rtncpc_economic__stage_2
),

rtncpc_lscpr__cells as (
    select
        *,
        cause_line as source_line,
        cause_column as wrong_column,
        case cause_column
            when 'Participant Real-Time LSCPR NCPC Load Obligation' then 1
            when 'Pool Real-Time LSCPR NCPC Load Obligation' then 2
            when 'Pool Real-Time LSCPR NCPC Credits' then 3
            when 'Participant Real-Time LSCPR NCPC Charge' then 4
        end as turn,
        is_own as is_put_in
    from wrong_cells
    where section_name = 'rtncpc_lscpr' and cause_column in ('Participant Real-Time LSCPR NCPC Load Obligation',
        'Pool Real-Time LSCPR NCPC Load Obligation', 'Pool Real-Time LSCPR NCPC Credits',
        'Participant Real-Time LSCPR NCPC Charge')
),

rtncpc_lscpr__held as (
    select
        version_id,
        source_line,
        wrong_column,
        cause_line,
        cause_column,
        is_own,
        difference,
        moment,
        max(case
            when held_column = 'Participant Real-Time LSCPR NCPC Load Obligation' then held_figure
        end) as participant_real_time_lscpr_ncpc_load_obligation__held,
        max(case
            when held_column = 'Pool Real-Time LSCPR NCPC Load Obligation' then held_figure
        end) as pool_real_time_lscpr_ncpc_load_obligation__held,
        max(case
            when held_column = 'Pool Real-Time LSCPR NCPC Credits' then held_figure
        end) as pool_real_time_lscpr_ncpc_credits__held,
        max(case
            when held_column = 'Participant Real-Time LSCPR NCPC Charge' then held_figure
        end) as participant_real_time_lscpr_ncpc_charge__held
    from ({{ shadow_moments('rtncpc_lscpr__cells') }})
    group by version_id, source_line, wrong_column, cause_line, cause_column, is_own, difference, moment
),

rtncpc_lscpr__printed as (
    select
        version_id as row__version,
        source_line as row__line,
        operating_date as row__day,
        'Real-Time LSCPR NCPC Charge' as participant_real_time_lscpr_ncpc_charge__line_item,
        cast(null as string) as participant_real_time_lscpr_ncpc_charge__hour_ending,
        cast(null as bigint) as participant_real_time_lscpr_ncpc_charge__entity_id,
        cast(pool_real_time_lscpr_ncpc_credits as double) as pool_real_time_lscpr_ncpc_credits__printed,
        cast(participant_real_time_lscpr_ncpc_load_obligation as double) as participant_real_time_lscpr_ncpc_load_obligation__printed,
        cast(pool_real_time_lscpr_ncpc_load_obligation as double) as pool_real_time_lscpr_ncpc_load_obligation__printed,
        {{ lacks_any('absent_columns', ['rtncpc_lscpr.participant_real_time_lscpr_ncpc_charge', 'rtncpc_lscpr.pool_real_time_lscpr_ncpc_credits', 'rtncpc_lscpr.participant_real_time_lscpr_ncpc_load_obligation', 'rtncpc_lscpr.pool_real_time_lscpr_ncpc_load_obligation']) }} as participant_real_time_lscpr_ncpc_charge__is_unchecked,
        cast(participant_real_time_lscpr_ncpc_charge as double) as participant_real_time_lscpr_ncpc_charge__printed
    from {{ ref('fct_rtncpc_lscpr') }}
    where {{ is_to_be_shadowed('version_id') }}
),

rtncpc_lscpr__rows as (
    select
        held.*,
        printed.*
    from rtncpc_lscpr__held as held
    inner join rtncpc_lscpr__printed as printed
        on held.version_id = printed.row__version and held.source_line = printed.row__line
),

rtncpc_lscpr__stage_1 as (
    select
        *,
        coalesce(pool_real_time_lscpr_ncpc_credits__held,
            pool_real_time_lscpr_ncpc_credits__printed) as pool_real_time_lscpr_ncpc_credits__now,
        coalesce(participant_real_time_lscpr_ncpc_load_obligation__held,
            participant_real_time_lscpr_ncpc_load_obligation__printed) as participant_real_time_lscpr_ncpc_load_obligation__now,
        coalesce(pool_real_time_lscpr_ncpc_load_obligation__held,
            pool_real_time_lscpr_ncpc_load_obligation__printed) as pool_real_time_lscpr_ncpc_load_obligation__now
    from rtncpc_lscpr__rows
),

rtncpc_lscpr__stage_2 as (
    select
        *,
        coalesce(participant_real_time_lscpr_ncpc_charge__held, case
            when not participant_real_time_lscpr_ncpc_charge__is_unchecked
                then -cast(pool_real_time_lscpr_ncpc_credits__now as double)
                * cast(participant_real_time_lscpr_ncpc_load_obligation__now as double)
                / nullif(cast(pool_real_time_lscpr_ncpc_load_obligation__now as double), 0)
        end, case
            when pool_real_time_lscpr_ncpc_credits__held is null
                and participant_real_time_lscpr_ncpc_load_obligation__held is null
                and pool_real_time_lscpr_ncpc_load_obligation__held is null
                then participant_real_time_lscpr_ncpc_charge__printed
        end) as participant_real_time_lscpr_ncpc_charge__now
    from rtncpc_lscpr__stage_1
),

rtncpc_scr__cells as (
    select
        *,
        cause_line as source_line,
        cause_column as wrong_column,
        1 as turn,
        is_own as is_put_in
    from wrong_cells
    where section_name = 'rtncpc_scr' and cause_column in ('Participant Real-Time SCR NCPC Charge')
),

rtncpc_scr__held as (
    select
        version_id,
        source_line,
        wrong_column,
        cause_line,
        cause_column,
        is_own,
        difference,
        moment,
        max(case
            when held_column = 'Participant Real-Time SCR NCPC Charge' then held_figure
        end) as participant_real_time_scr_ncpc_charge__held
    from ({{ shadow_moments('rtncpc_scr__cells') }})
    group by version_id, source_line, wrong_column, cause_line, cause_column, is_own, difference, moment
),

rtncpc_scr__printed as (
    select
        version_id as row__version,
        source_line as row__line,
        operating_date as row__day,
        'Real-Time SCR NCPC Charge' as participant_real_time_scr_ncpc_charge__line_item,
        cast(null as string) as participant_real_time_scr_ncpc_charge__hour_ending,
        cast(null as bigint) as participant_real_time_scr_ncpc_charge__entity_id,
        cast(participant_real_time_scr_ncpc_charge as double) as participant_real_time_scr_ncpc_charge__printed
    from {{ ref('fct_rtncpc_scr') }}
    where {{ is_to_be_shadowed('version_id') }}
),

rtncpc_scr__rows as (
    select
        held.*,
        printed.*
    from rtncpc_scr__held as held
    inner join rtncpc_scr__printed as printed
        on held.version_id = printed.row__version and held.source_line = printed.row__line
),

rtncpc_scr__stage_1 as (
    select
        *,
        coalesce(participant_real_time_scr_ncpc_charge__held,
            participant_real_time_scr_ncpc_charge__printed) as participant_real_time_scr_ncpc_charge__now
    from rtncpc_scr__rows
),

rtncpc_audit__cells as (
    select
        *,
        cause_line as source_line,
        cause_column as wrong_column,
        case cause_column
            when 'Participant Real-Time Generator Performance Audit NCPC Load Obligation' then 1
            when 'Pool Real-Time Generator Performance Audit NCPC Load Obligation' then 2
            when 'Pool Real-Time Generator Performance Audit NCPC Credits' then 3
            when 'Participant Real-Time Generator Performance Audit NCPC Charge' then 4
        end as turn,
        is_own as is_put_in
    from wrong_cells
    where section_name = 'rtncpc_audit'
        and cause_column in ('Participant Real-Time Generator Performance Audit NCPC Load Obligation',
        'Pool Real-Time Generator Performance Audit NCPC Load Obligation',
        'Pool Real-Time Generator Performance Audit NCPC Credits',
        'Participant Real-Time Generator Performance Audit NCPC Charge')
),

rtncpc_audit__held as (
    select
        version_id,
        source_line,
        wrong_column,
        cause_line,
        cause_column,
        is_own,
        difference,
        moment,
        max(case
            when held_column = 'Participant Real-Time Generator Performance Audit NCPC Load Obligation'
                then held_figure
        end) as participant_real_time_generator_performance_audit_ncpc_load_obligation__held,
        max(case
            when held_column = 'Pool Real-Time Generator Performance Audit NCPC Load Obligation' then held_figure
        end) as pool_real_time_generator_performance_audit_ncpc_load_obligation__held,
        max(case
            when held_column = 'Pool Real-Time Generator Performance Audit NCPC Credits' then held_figure
        end) as pool_real_time_generator_performance_audit_ncpc_credits__held,
        max(case
            when held_column = 'Participant Real-Time Generator Performance Audit NCPC Charge' then held_figure
        end) as participant_real_time_generator_performance_audit_ncpc_charge__held
    from ({{ shadow_moments('rtncpc_audit__cells') }})
    group by version_id, source_line, wrong_column, cause_line, cause_column, is_own, difference, moment
),

rtncpc_audit__printed as (
    select
        version_id as row__version,
        source_line as row__line,
        operating_date as row__day,
        'Real-Time Generator Performance Audit NCPC Charge' as participant_real_time_generator_performance_audit_ncpc_charge__line_item,
        cast(null as string) as participant_real_time_generator_performance_audit_ncpc_charge__hour_ending,
        cast(null as bigint) as participant_real_time_generator_performance_audit_ncpc_charge__entity_id,
        cast(pool_real_time_generator_performance_audit_ncpc_credits as double) as pool_real_time_generator_performance_audit_ncpc_credits__printed,
        cast(participant_real_time_generator_performance_audit_ncpc_load_obligation as double) as participant_real_time_generator_performance_audit_ncpc_load_obligation__printed,
        cast(pool_real_time_generator_performance_audit_ncpc_load_obligation as double) as pool_real_time_generator_performance_audit_ncpc_load_obligation__printed,
        {{ lacks_any('absent_columns', ['rtncpc_audit.participant_real_time_generator_performance_audit_ncpc_charge', 'rtncpc_audit.pool_real_time_generator_performance_audit_ncpc_credits', 'rtncpc_audit.participant_real_time_generator_performance_audit_ncpc_load_obligation', 'rtncpc_audit.pool_real_time_generator_performance_audit_ncpc_load_obligation']) }} as participant_real_time_generator_performance_audit_ncpc_charge__is_unchecked,
        cast(participant_real_time_generator_performance_audit_ncpc_charge as double) as participant_real_time_generator_performance_audit_ncpc_charge__printed
    from {{ ref('fct_rtncpc_audit') }}
    where {{ is_to_be_shadowed('version_id') }}
),

rtncpc_audit__rows as (
    select
        held.*,
        printed.*
    from rtncpc_audit__held as held
    inner join rtncpc_audit__printed as printed
        on held.version_id = printed.row__version and held.source_line = printed.row__line
),

rtncpc_audit__stage_1 as (
    select
        *,
        coalesce(pool_real_time_generator_performance_audit_ncpc_credits__held,
            pool_real_time_generator_performance_audit_ncpc_credits__printed) as pool_real_time_generator_performance_audit_ncpc_credits__now,
        coalesce(participant_real_time_generator_performance_audit_ncpc_load_obligation__held,
            participant_real_time_generator_performance_audit_ncpc_load_obligation__printed) as participant_real_time_generator_performance_audit_ncpc_load_obligation__now,
        coalesce(pool_real_time_generator_performance_audit_ncpc_load_obligation__held,
            pool_real_time_generator_performance_audit_ncpc_load_obligation__printed) as pool_real_time_generator_performance_audit_ncpc_load_obligation__now
    from rtncpc_audit__rows
),

rtncpc_audit__stage_2 as (
    select
        *,
        coalesce(participant_real_time_generator_performance_audit_ncpc_charge__held, case
            when not participant_real_time_generator_performance_audit_ncpc_charge__is_unchecked
                then -cast(pool_real_time_generator_performance_audit_ncpc_credits__now as double)
                * cast(participant_real_time_generator_performance_audit_ncpc_load_obligation__now as double)
                / nullif(cast(pool_real_time_generator_performance_audit_ncpc_load_obligation__now as double), 0)
        end, case
            when pool_real_time_generator_performance_audit_ncpc_credits__held is null
                and participant_real_time_generator_performance_audit_ncpc_load_obligation__held is null
                and pool_real_time_generator_performance_audit_ncpc_load_obligation__held is null
                then participant_real_time_generator_performance_audit_ncpc_charge__printed
        end) as participant_real_time_generator_performance_audit_ncpc_charge__now
    from rtncpc_audit__stage_1
),

rtncpc_minimum_generation__cells as (
    select
        *,
        cause_line as source_line,
        cause_column as wrong_column,
        1 as turn,
        is_own as is_put_in
    from wrong_cells
    where section_name = 'rtncpc_minimum_generation'
        and cause_column in ('Participant Real-Time Minimum Generation Emergency NCPC Charge')
),

rtncpc_minimum_generation__held as (
    select
        version_id,
        source_line,
        wrong_column,
        cause_line,
        cause_column,
        is_own,
        difference,
        moment,
        max(case
            when held_column = 'Participant Real-Time Minimum Generation Emergency NCPC Charge' then held_figure
        end) as participant_real_time_minimum_generation_emergency_ncpc_charge__held
    from ({{ shadow_moments('rtncpc_minimum_generation__cells') }})
    group by version_id, source_line, wrong_column, cause_line, cause_column, is_own, difference, moment
),

rtncpc_minimum_generation__printed as (
    select
        version_id as row__version,
        source_line as row__line,
        operating_date as row__day,
        'Real-Time Minimum Generation Emergency NCPC Charge' as participant_real_time_minimum_generation_emergency_ncpc_charge__line_item,
        cast(null as string) as participant_real_time_minimum_generation_emergency_ncpc_charge__hour_ending,
        cast(null as bigint) as participant_real_time_minimum_generation_emergency_ncpc_charge__entity_id,
        cast(participant_real_time_minimum_generation_emergency_ncpc_charge as double) as participant_real_time_minimum_generation_emergency_ncpc_charge__printed
    from {{ ref('fct_rtncpc_minimum_generation') }}
    where {{ is_to_be_shadowed('version_id') }}
),

rtncpc_minimum_generation__rows as (
    select
        held.*,
        printed.*
    from rtncpc_minimum_generation__held as held
    inner join rtncpc_minimum_generation__printed as printed
        on held.version_id = printed.row__version and held.source_line = printed.row__line
),

rtncpc_minimum_generation__stage_1 as (
    select
        *,
        coalesce(participant_real_time_minimum_generation_emergency_ncpc_charge__held,
            participant_real_time_minimum_generation_emergency_ncpc_charge__printed) as participant_real_time_minimum_generation_emergency_ncpc_charge__now
    from rtncpc_minimum_generation__rows
),

rtncpc_posturing__cells as (
    select
        *,
        cause_line as source_line,
        cause_column as wrong_column,
        case cause_column
            when 'Participant Real-Time Postured NCPC Load Obligation' then 1
            when 'Pool Real-Time Postured NCPC Load Obligation' then 2
            when 'Pool Posturing NCPC Credits' then 3
            when 'Participant Real-Time Posturing NCPC Charge' then 4
        end as turn,
        is_own as is_put_in
    from wrong_cells
    where section_name = 'rtncpc_posturing'
        and cause_column in ('Participant Real-Time Postured NCPC Load Obligation',
        'Pool Real-Time Postured NCPC Load Obligation', 'Pool Posturing NCPC Credits',
        'Participant Real-Time Posturing NCPC Charge')
),

rtncpc_posturing__held as (
    select
        version_id,
        source_line,
        wrong_column,
        cause_line,
        cause_column,
        is_own,
        difference,
        moment,
        max(case
            when held_column = 'Participant Real-Time Postured NCPC Load Obligation' then held_figure
        end) as participant_real_time_postured_ncpc_load_obligation__held,
        max(case
            when held_column = 'Pool Real-Time Postured NCPC Load Obligation' then held_figure
        end) as pool_real_time_postured_ncpc_load_obligation__held,
        max(case
            when held_column = 'Pool Posturing NCPC Credits' then held_figure
        end) as pool_posturing_ncpc_credits__held,
        max(case
            when held_column = 'Participant Real-Time Posturing NCPC Charge' then held_figure
        end) as participant_real_time_posturing_ncpc_charge__held
    from ({{ shadow_moments('rtncpc_posturing__cells') }})
    group by version_id, source_line, wrong_column, cause_line, cause_column, is_own, difference, moment
),

rtncpc_posturing__printed as (
    select
        version_id as row__version,
        source_line as row__line,
        operating_date as row__day,
        'Real-Time Posturing NCPC Charge' as participant_real_time_posturing_ncpc_charge__line_item,
        cast(null as string) as participant_real_time_posturing_ncpc_charge__hour_ending,
        cast(null as bigint) as participant_real_time_posturing_ncpc_charge__entity_id,
        cast(pool_posturing_ncpc_credits as double) as pool_posturing_ncpc_credits__printed,
        cast(participant_real_time_postured_ncpc_load_obligation as double) as participant_real_time_postured_ncpc_load_obligation__printed,
        cast(pool_real_time_postured_ncpc_load_obligation as double) as pool_real_time_postured_ncpc_load_obligation__printed,
        {{ lacks_any('absent_columns', ['rtncpc_posturing.participant_real_time_posturing_ncpc_charge', 'rtncpc_posturing.pool_posturing_ncpc_credits', 'rtncpc_posturing.participant_real_time_postured_ncpc_load_obligation', 'rtncpc_posturing.pool_real_time_postured_ncpc_load_obligation']) }} as participant_real_time_posturing_ncpc_charge__is_unchecked,
        cast(participant_real_time_posturing_ncpc_charge as double) as participant_real_time_posturing_ncpc_charge__printed
    from {{ ref('fct_rtncpc_posturing') }}
    where {{ is_to_be_shadowed('version_id') }}
),

rtncpc_posturing__rows as (
    select
        held.*,
        printed.*
    from rtncpc_posturing__held as held
    inner join rtncpc_posturing__printed as printed
        on held.version_id = printed.row__version and held.source_line = printed.row__line
),

rtncpc_posturing__stage_1 as (
    select
        *,
        coalesce(pool_posturing_ncpc_credits__held,
            pool_posturing_ncpc_credits__printed) as pool_posturing_ncpc_credits__now,
        coalesce(participant_real_time_postured_ncpc_load_obligation__held,
            participant_real_time_postured_ncpc_load_obligation__printed) as participant_real_time_postured_ncpc_load_obligation__now,
        coalesce(pool_real_time_postured_ncpc_load_obligation__held,
            pool_real_time_postured_ncpc_load_obligation__printed) as pool_real_time_postured_ncpc_load_obligation__now
    from rtncpc_posturing__rows
),

rtncpc_posturing__stage_2 as (
    select
        *,
        coalesce(participant_real_time_posturing_ncpc_charge__held, case
            when not participant_real_time_posturing_ncpc_charge__is_unchecked
                then -cast(pool_posturing_ncpc_credits__now as double)
                * cast(participant_real_time_postured_ncpc_load_obligation__now as double)
                / nullif(cast(pool_real_time_postured_ncpc_load_obligation__now as double), 0)
        end, case
            when pool_posturing_ncpc_credits__held is null
                and participant_real_time_postured_ncpc_load_obligation__held is null
                and pool_real_time_postured_ncpc_load_obligation__held is null
                then participant_real_time_posturing_ncpc_charge__printed
        end) as participant_real_time_posturing_ncpc_charge__now
    from rtncpc_posturing__stage_1
),

rtncpc_rapid_response__cells as (
    select
        *,
        cause_line as source_line,
        cause_column as wrong_column,
        case cause_column
            when 'Participant Rapid Response Pricing Opportunity Cost NCPC Load Obligation' then 1
            when 'Pool Rapid Response Pricing Opportunity Cost Load NCPC Obligation' then 2
            when 'Pool Rapid Response Pricing Opportunity Cost NCPC Credits' then 3
            when 'Participant Rapid Response Pricing Opportunity Cost NCPC Charge' then 4
        end as turn,
        is_own as is_put_in
    from wrong_cells
    where section_name = 'rtncpc_rapid_response'
        and cause_column in ('Participant Rapid Response Pricing Opportunity Cost NCPC Load Obligation',
        'Pool Rapid Response Pricing Opportunity Cost Load NCPC Obligation',
        'Pool Rapid Response Pricing Opportunity Cost NCPC Credits',
        'Participant Rapid Response Pricing Opportunity Cost NCPC Charge')
),

rtncpc_rapid_response__held as (
    select
        version_id,
        source_line,
        wrong_column,
        cause_line,
        cause_column,
        is_own,
        difference,
        moment,
        max(case
            when held_column = 'Participant Rapid Response Pricing Opportunity Cost NCPC Load Obligation'
                then held_figure
        end) as participant_rapid_response_pricing_opportunity_cost_ncpc_load_obligation__held,
        max(case
            when held_column = 'Pool Rapid Response Pricing Opportunity Cost Load NCPC Obligation' then held_figure
        end) as pool_rapid_response_pricing_opportunity_cost_load_ncpc_obligation__held,
        max(case
            when held_column = 'Pool Rapid Response Pricing Opportunity Cost NCPC Credits' then held_figure
        end) as pool_rapid_response_pricing_opportunity_cost_ncpc_credits__held,
        max(case
            when held_column = 'Participant Rapid Response Pricing Opportunity Cost NCPC Charge' then held_figure
        end) as participant_rapid_response_pricing_opportunity_cost_ncpc_charge__held
    from ({{ shadow_moments('rtncpc_rapid_response__cells') }})
    group by version_id, source_line, wrong_column, cause_line, cause_column, is_own, difference, moment
),

rtncpc_rapid_response__printed as (
    select
        version_id as row__version,
        source_line as row__line,
        operating_date as row__day,
        'Rapid Response Pricing Opportunity Cost NCPC Charge' as participant_rapid_response_pricing_opportunity_cost_ncpc_charge__line_item,
        cast(null as string) as participant_rapid_response_pricing_opportunity_cost_ncpc_charge__hour_ending,
        cast(null as bigint) as participant_rapid_response_pricing_opportunity_cost_ncpc_charge__entity_id,
        cast(pool_rapid_response_pricing_opportunity_cost_ncpc_credits as double) as pool_rapid_response_pricing_opportunity_cost_ncpc_credits__printed,
        cast(participant_rapid_response_pricing_opportunity_cost_ncpc_load_obligation as double) as participant_rapid_response_pricing_opportunity_cost_ncpc_load_obligation__printed,
        cast(pool_rapid_response_pricing_opportunity_cost_load_ncpc_obligation as double) as pool_rapid_response_pricing_opportunity_cost_load_ncpc_obligation__printed,
        {{ lacks_any('absent_columns', ['rtncpc_rapid_response.participant_rapid_response_pricing_opportunity_cost_ncpc_charge', 'rtncpc_rapid_response.pool_rapid_response_pricing_opportunity_cost_ncpc_credits', 'rtncpc_rapid_response.participant_rapid_response_pricing_opportunity_cost_ncpc_load_obligation', 'rtncpc_rapid_response.pool_rapid_response_pricing_opportunity_cost_load_ncpc_obligation']) }} as participant_rapid_response_pricing_opportunity_cost_ncpc_charge__is_unchecked,
        cast(participant_rapid_response_pricing_opportunity_cost_ncpc_charge as double) as participant_rapid_response_pricing_opportunity_cost_ncpc_charge__printed
    from {{ ref('fct_rtncpc_rapid_response') }}
    where {{ is_to_be_shadowed('version_id') }}
),

rtncpc_rapid_response__rows as (
    select
        held.*,
        printed.*
    from rtncpc_rapid_response__held as held
    inner join rtncpc_rapid_response__printed as printed
        on held.version_id = printed.row__version and held.source_line = printed.row__line
),

rtncpc_rapid_response__stage_1 as (
    select
        *,
        coalesce(pool_rapid_response_pricing_opportunity_cost_ncpc_credits__held,
            pool_rapid_response_pricing_opportunity_cost_ncpc_credits__printed) as pool_rapid_response_pricing_opportunity_cost_ncpc_credits__now,
        coalesce(participant_rapid_response_pricing_opportunity_cost_ncpc_load_obligation__held,
            participant_rapid_response_pricing_opportunity_cost_ncpc_load_obligation__printed) as participant_rapid_response_pricing_opportunity_cost_ncpc_load_obligation__now,
        coalesce(pool_rapid_response_pricing_opportunity_cost_load_ncpc_obligation__held,
            pool_rapid_response_pricing_opportunity_cost_load_ncpc_obligation__printed) as pool_rapid_response_pricing_opportunity_cost_load_ncpc_obligation__now
    from rtncpc_rapid_response__rows
),

rtncpc_rapid_response__stage_2 as (
    select
        *,
        coalesce(participant_rapid_response_pricing_opportunity_cost_ncpc_charge__held, case
            when not participant_rapid_response_pricing_opportunity_cost_ncpc_charge__is_unchecked
                then -cast(pool_rapid_response_pricing_opportunity_cost_ncpc_credits__now as double)
                * cast(participant_rapid_response_pricing_opportunity_cost_ncpc_load_obligation__now as double)
                / nullif(cast(pool_rapid_response_pricing_opportunity_cost_load_ncpc_obligation__now as double), 0)
        end, case
            when pool_rapid_response_pricing_opportunity_cost_ncpc_credits__held is null
                and participant_rapid_response_pricing_opportunity_cost_ncpc_load_obligation__held is null
                and pool_rapid_response_pricing_opportunity_cost_load_ncpc_obligation__held is null
                then participant_rapid_response_pricing_opportunity_cost_ncpc_charge__printed
        end) as participant_rapid_response_pricing_opportunity_cost_ncpc_charge__now
    from rtncpc_rapid_response__stage_1
),

rtncpc_lost_opportunity__cells as (
    select
        *,
        cause_line as source_line,
        cause_column as wrong_column,
        case cause_column
            when 'Participant Dispatch Lost Opportunity Cost NCPC Load Obligation' then 1
            when 'Pool Dispatch Lost Opportunity Cost Load NCPC Obligation' then 2
            when 'Pool Dispatch Lost Opportunity Cost NCPC Credits' then 3
            when 'Participant Dispatch Lost Opportunity Cost NCPC Charge' then 4
        end as turn,
        is_own as is_put_in
    from wrong_cells
    where section_name = 'rtncpc_lost_opportunity'
        and cause_column in ('Participant Dispatch Lost Opportunity Cost NCPC Load Obligation',
        'Pool Dispatch Lost Opportunity Cost Load NCPC Obligation',
        'Pool Dispatch Lost Opportunity Cost NCPC Credits',
        'Participant Dispatch Lost Opportunity Cost NCPC Charge')
),

rtncpc_lost_opportunity__held as (
    select
        version_id,
        source_line,
        wrong_column,
        cause_line,
        cause_column,
        is_own,
        difference,
        moment,
        max(case
            when held_column = 'Participant Dispatch Lost Opportunity Cost NCPC Load Obligation' then held_figure
        end) as participant_dispatch_lost_opportunity_cost_ncpc_load_obligation__held,
        max(case
            when held_column = 'Pool Dispatch Lost Opportunity Cost Load NCPC Obligation' then held_figure
        end) as pool_dispatch_lost_opportunity_cost_load_ncpc_obligation__held,
        max(case
            when held_column = 'Pool Dispatch Lost Opportunity Cost NCPC Credits' then held_figure
        end) as pool_dispatch_lost_opportunity_cost_ncpc_credits__held,
        max(case
            when held_column = 'Participant Dispatch Lost Opportunity Cost NCPC Charge' then held_figure
        end) as participant_dispatch_lost_opportunity_cost_ncpc_charge__held
    from ({{ shadow_moments('rtncpc_lost_opportunity__cells') }})
    group by version_id, source_line, wrong_column, cause_line, cause_column, is_own, difference, moment
),

rtncpc_lost_opportunity__printed as (
    select
        version_id as row__version,
        source_line as row__line,
        operating_date as row__day,
        'Dispatch Lost Opportunity Cost NCPC Charge' as participant_dispatch_lost_opportunity_cost_ncpc_charge__line_item,
        cast(null as string) as participant_dispatch_lost_opportunity_cost_ncpc_charge__hour_ending,
        cast(null as bigint) as participant_dispatch_lost_opportunity_cost_ncpc_charge__entity_id,
        cast(pool_dispatch_lost_opportunity_cost_ncpc_credits as double) as pool_dispatch_lost_opportunity_cost_ncpc_credits__printed,
        cast(participant_dispatch_lost_opportunity_cost_ncpc_load_obligation as double) as participant_dispatch_lost_opportunity_cost_ncpc_load_obligation__printed,
        cast(pool_dispatch_lost_opportunity_cost_load_ncpc_obligation as double) as pool_dispatch_lost_opportunity_cost_load_ncpc_obligation__printed,
        {{ lacks_any('absent_columns', ['rtncpc_lost_opportunity.participant_dispatch_lost_opportunity_cost_ncpc_charge', 'rtncpc_lost_opportunity.pool_dispatch_lost_opportunity_cost_ncpc_credits', 'rtncpc_lost_opportunity.participant_dispatch_lost_opportunity_cost_ncpc_load_obligation', 'rtncpc_lost_opportunity.pool_dispatch_lost_opportunity_cost_load_ncpc_obligation']) }} as participant_dispatch_lost_opportunity_cost_ncpc_charge__is_unchecked,
        cast(participant_dispatch_lost_opportunity_cost_ncpc_charge as double) as participant_dispatch_lost_opportunity_cost_ncpc_charge__printed
    from {{ ref('fct_rtncpc_lost_opportunity') }}
    where {{ is_to_be_shadowed('version_id') }}
),

rtncpc_lost_opportunity__rows as (
    select
        held.*,
        printed.*
    from rtncpc_lost_opportunity__held as held
    inner join rtncpc_lost_opportunity__printed as printed
        on held.version_id = printed.row__version and held.source_line = printed.row__line
),

rtncpc_lost_opportunity__stage_1 as (
    select
        *,
        coalesce(pool_dispatch_lost_opportunity_cost_ncpc_credits__held,
            pool_dispatch_lost_opportunity_cost_ncpc_credits__printed) as pool_dispatch_lost_opportunity_cost_ncpc_credits__now,
        coalesce(participant_dispatch_lost_opportunity_cost_ncpc_load_obligation__held,
            participant_dispatch_lost_opportunity_cost_ncpc_load_obligation__printed) as participant_dispatch_lost_opportunity_cost_ncpc_load_obligation__now,
        coalesce(pool_dispatch_lost_opportunity_cost_load_ncpc_obligation__held,
            pool_dispatch_lost_opportunity_cost_load_ncpc_obligation__printed) as pool_dispatch_lost_opportunity_cost_load_ncpc_obligation__now
    from rtncpc_lost_opportunity__rows
),

rtncpc_lost_opportunity__stage_2 as (
    select
        *,
        coalesce(participant_dispatch_lost_opportunity_cost_ncpc_charge__held, case
            when not participant_dispatch_lost_opportunity_cost_ncpc_charge__is_unchecked
                then -cast(pool_dispatch_lost_opportunity_cost_ncpc_credits__now as double)
                * cast(participant_dispatch_lost_opportunity_cost_ncpc_load_obligation__now as double)
                / nullif(cast(pool_dispatch_lost_opportunity_cost_load_ncpc_obligation__now as double), 0)
        end, case
            when pool_dispatch_lost_opportunity_cost_ncpc_credits__held is null
                and participant_dispatch_lost_opportunity_cost_ncpc_load_obligation__held is null
                and pool_dispatch_lost_opportunity_cost_load_ncpc_obligation__held is null
                then participant_dispatch_lost_opportunity_cost_ncpc_charge__printed
        end) as participant_dispatch_lost_opportunity_cost_ncpc_charge__now
    from rtncpc_lost_opportunity__stage_1
),

rtncpc_hourly_minimum_generation__cells as (
    select
        *,
        cause_line as source_line,
        cause_column as wrong_column,
        case cause_column
            when 'Participant Minimum Generation Emergency Charge Allocation MW' then 1
            when 'Pool Minimum Generation Emergency Charge Allocation MW' then 2
            when 'Pool Minimum Generation Emergency NCPC Credits' then 3
            when 'Participant Real-Time Minimum Generation Emergency NCPC Charge' then 4
        end as turn,
        is_own as is_put_in
    from wrong_cells
    where section_name = 'rtncpc_hourly_minimum_generation'
        and cause_column in ('Participant Minimum Generation Emergency Charge Allocation MW',
        'Pool Minimum Generation Emergency Charge Allocation MW',
        'Pool Minimum Generation Emergency NCPC Credits',
        'Participant Real-Time Minimum Generation Emergency NCPC Charge')
),

rtncpc_hourly_minimum_generation__held as (
    select
        version_id,
        source_line,
        wrong_column,
        cause_line,
        cause_column,
        is_own,
        difference,
        moment,
        max(case
            when held_column = 'Participant Minimum Generation Emergency Charge Allocation MW' then held_figure
        end) as participant_minimum_generation_emergency_charge_allocation_mw__held,
        max(case
            when held_column = 'Pool Minimum Generation Emergency Charge Allocation MW' then held_figure
        end) as pool_minimum_generation_emergency_charge_allocation_mw__held,
        max(case
            when held_column = 'Pool Minimum Generation Emergency NCPC Credits' then held_figure
        end) as pool_minimum_generation_emergency_ncpc_credits__held,
        max(case
            when held_column = 'Participant Real-Time Minimum Generation Emergency NCPC Charge' then held_figure
        end) as participant_real_time_minimum_generation_emergency_ncpc_charge__held
    from ({{ shadow_moments('rtncpc_hourly_minimum_generation__cells') }})
    group by version_id, source_line, wrong_column, cause_line, cause_column, is_own, difference, moment
),

rtncpc_hourly_minimum_generation__printed as (
    select
        version_id as row__version,
        source_line as row__line,
        operating_date as row__day,
        'Real-Time Minimum Generation Emergency NCPC Charge' as participant_real_time_minimum_generation_emergency_ncpc_charge__line_item,
        cast(null as string) as participant_real_time_minimum_generation_emergency_ncpc_charge__hour_ending,
        cast(null as bigint) as participant_real_time_minimum_generation_emergency_ncpc_charge__entity_id,
        cast(pool_minimum_generation_emergency_ncpc_credits as double) as pool_minimum_generation_emergency_ncpc_credits__printed,
        cast(participant_minimum_generation_emergency_charge_allocation_mw as double) as participant_minimum_generation_emergency_charge_allocation_mw__printed,
        cast(pool_minimum_generation_emergency_charge_allocation_mw as double) as pool_minimum_generation_emergency_charge_allocation_mw__printed,
        {{ lacks_any('absent_columns', ['rtncpc_hourly_minimum_generation.participant_real_time_minimum_generation_emergency_ncpc_charge', 'rtncpc_hourly_minimum_generation.pool_minimum_generation_emergency_ncpc_credits', 'rtncpc_hourly_minimum_generation.participant_minimum_generation_emergency_charge_allocation_mw', 'rtncpc_hourly_minimum_generation.pool_minimum_generation_emergency_charge_allocation_mw']) }} as participant_real_time_minimum_generation_emergency_ncpc_charge__is_unchecked,
        cast(participant_real_time_minimum_generation_emergency_ncpc_charge as double) as participant_real_time_minimum_generation_emergency_ncpc_charge__printed
    from {{ ref('fct_rtncpc_hourly_minimum_generation') }}
    where {{ is_to_be_shadowed('version_id') }}
),

rtncpc_hourly_minimum_generation__rows as (
    select
        held.*,
        printed.*
    from rtncpc_hourly_minimum_generation__held as held
    inner join rtncpc_hourly_minimum_generation__printed as printed
        on held.version_id = printed.row__version and held.source_line = printed.row__line
),

rtncpc_hourly_minimum_generation__stage_1 as (
    select
        *,
        coalesce(pool_minimum_generation_emergency_ncpc_credits__held,
            pool_minimum_generation_emergency_ncpc_credits__printed) as pool_minimum_generation_emergency_ncpc_credits__now,
        coalesce(participant_minimum_generation_emergency_charge_allocation_mw__held,
            participant_minimum_generation_emergency_charge_allocation_mw__printed) as participant_minimum_generation_emergency_charge_allocation_mw__now,
        coalesce(pool_minimum_generation_emergency_charge_allocation_mw__held,
            pool_minimum_generation_emergency_charge_allocation_mw__printed) as pool_minimum_generation_emergency_charge_allocation_mw__now
    from rtncpc_hourly_minimum_generation__rows
),

rtncpc_hourly_minimum_generation__stage_2 as (
    select
        *,
        coalesce(participant_real_time_minimum_generation_emergency_ncpc_charge__held, case
            when not participant_real_time_minimum_generation_emergency_ncpc_charge__is_unchecked
                then -cast(pool_minimum_generation_emergency_ncpc_credits__now as double)
                * cast(participant_minimum_generation_emergency_charge_allocation_mw__now as double)
                / nullif(cast(pool_minimum_generation_emergency_charge_allocation_mw__now as double), 0)
        end, case
            when pool_minimum_generation_emergency_ncpc_credits__held is null
                and participant_minimum_generation_emergency_charge_allocation_mw__held is null
                and pool_minimum_generation_emergency_charge_allocation_mw__held is null
                then participant_real_time_minimum_generation_emergency_ncpc_charge__printed
        end) as participant_real_time_minimum_generation_emergency_ncpc_charge__now
    from rtncpc_hourly_minimum_generation__stage_1
)

select
    version_id,
    source_line,
    wrong_column,
    cause_line,
    cause_column,
    is_own,
    difference,
    moment,
    row__day as operating_date,
    case item__number
        when 1 then participant_real_time_economic_ncpc_charge__line_item
        when 2 then participant_real_time_lscpr_ncpc_charge__line_item
        when 3 then participant_real_time_scr_ncpc_charge__line_item
        when 4 then participant_real_time_generator_performance_audit_ncpc_charge__line_item
        when 5 then participant_real_time_minimum_generation_emergency_ncpc_charge__line_item
        when 6 then participant_real_time_posturing_ncpc_charge__line_item
        when 7 then participant_rapid_response_pricing_opportunity_cost_ncpc_charge__line_item
        when 8 then participant_dispatch_lost_opportunity_cost_ncpc_charge__line_item
        when 9 then participant_real_time_economic_ncpc_credit__line_item
        when 10 then participant_real_time_lscpr_ncpc_credit__line_item
        when 11 then participant_real_time_scr_ncpc_credit__line_item
        when 12 then participant_real_time_generator_performance_audit_ncpc_credit__line_item
        when 13 then participant_real_time_minimum_generation_emergency_ncpc_credit__line_item
        when 14 then participant_real_time_posturing_ncpc_credit__line_item
        when 15 then participant_rapid_response_pricing_opportunity_cost_ncpc_credit__line_item
        when 16 then participant_dispatch_lost_opportunity_cost_ncpc_credit__line_item
        when 17 then participant_real_time_lv_var_ncpc_credit__line_item
        when 18 then participant_real_time_hv_var_ncpc_credit__line_item
    end as line_item,
    case item__number
        when 1 then participant_real_time_economic_ncpc_charge__hour_ending
        when 2 then participant_real_time_lscpr_ncpc_charge__hour_ending
        when 3 then participant_real_time_scr_ncpc_charge__hour_ending
        when 4 then participant_real_time_generator_performance_audit_ncpc_charge__hour_ending
        when 5 then participant_real_time_minimum_generation_emergency_ncpc_charge__hour_ending
        when 6 then participant_real_time_posturing_ncpc_charge__hour_ending
        when 7 then participant_rapid_response_pricing_opportunity_cost_ncpc_charge__hour_ending
        when 8 then participant_dispatch_lost_opportunity_cost_ncpc_charge__hour_ending
        when 9 then participant_real_time_economic_ncpc_credit__hour_ending
        when 10 then participant_real_time_lscpr_ncpc_credit__hour_ending
        when 11 then participant_real_time_scr_ncpc_credit__hour_ending
        when 12 then participant_real_time_generator_performance_audit_ncpc_credit__hour_ending
        when 13 then participant_real_time_minimum_generation_emergency_ncpc_credit__hour_ending
        when 14 then participant_real_time_posturing_ncpc_credit__hour_ending
        when 15 then participant_rapid_response_pricing_opportunity_cost_ncpc_credit__hour_ending
        when 16 then participant_dispatch_lost_opportunity_cost_ncpc_credit__hour_ending
        when 17 then participant_real_time_lv_var_ncpc_credit__hour_ending
        when 18 then participant_real_time_hv_var_ncpc_credit__hour_ending
    end as hour_ending,
    case item__number
        when 1 then participant_real_time_economic_ncpc_charge__entity_id
        when 2 then participant_real_time_lscpr_ncpc_charge__entity_id
        when 3 then participant_real_time_scr_ncpc_charge__entity_id
        when 4 then participant_real_time_generator_performance_audit_ncpc_charge__entity_id
        when 5 then participant_real_time_minimum_generation_emergency_ncpc_charge__entity_id
        when 6 then participant_real_time_posturing_ncpc_charge__entity_id
        when 7 then participant_rapid_response_pricing_opportunity_cost_ncpc_charge__entity_id
        when 8 then participant_dispatch_lost_opportunity_cost_ncpc_charge__entity_id
        when 9 then participant_real_time_economic_ncpc_credit__entity_id
        when 10 then participant_real_time_lscpr_ncpc_credit__entity_id
        when 11 then participant_real_time_scr_ncpc_credit__entity_id
        when 12 then participant_real_time_generator_performance_audit_ncpc_credit__entity_id
        when 13 then participant_real_time_minimum_generation_emergency_ncpc_credit__entity_id
        when 14 then participant_real_time_posturing_ncpc_credit__entity_id
        when 15 then participant_rapid_response_pricing_opportunity_cost_ncpc_credit__entity_id
        when 16 then participant_dispatch_lost_opportunity_cost_ncpc_credit__entity_id
        when 17 then participant_real_time_lv_var_ncpc_credit__entity_id
        when 18 then participant_real_time_hv_var_ncpc_credit__entity_id
    end as entity_id,
    case item__number
        when 1 then 'Participant Real-Time Economic NCPC Charge'
        when 2 then 'Participant Real-Time LSCPR NCPC Charge'
        when 3 then 'Participant Real-Time SCR NCPC Charge'
        when 4 then 'Participant Real-Time Generator Performance Audit NCPC Charge'
        when 5 then 'Participant Real-Time Minimum Generation Emergency NCPC Charge'
        when 6 then 'Participant Real-Time Posturing NCPC Charge'
        when 7 then 'Participant Rapid Response Pricing Opportunity Cost NCPC Charge'
        when 8 then 'Participant Dispatch Lost Opportunity Cost NCPC Charge'
        when 9 then 'Participant Real-Time Economic NCPC Credit'
        when 10 then 'Participant Real-Time LSCPR NCPC Credit'
        when 11 then 'Participant Real-Time SCR NCPC Credit'
        when 12 then 'Participant Real-Time Generator Performance Audit NCPC Credit'
        when 13 then 'Participant Real-Time Minimum Generation Emergency NCPC Credit'
        when 14 then 'Participant Real-Time Posturing NCPC Credit'
        when 15 then 'Participant Rapid Response Pricing Opportunity Cost NCPC Credit'
        when 16 then 'Participant Dispatch Lost Opportunity Cost NCPC Credit'
        when 17 then 'Participant Real-Time LV VAR NCPC Credit'
        when 18 then 'Participant Real-Time HV VAR NCPC Credit'
    end as amount_column,
    1 as printed_sign,
    case item__number
        when 1 then true
        when 2 then true
        when 3 then true
        when 4 then true
        when 5 then true
        when 6 then true
        when 7 then true
        when 8 then true
        when 9 then false
        when 10 then false
        when 11 then false
        when 12 then false
        when 13 then false
        when 14 then false
        when 15 then false
        when 16 then false
        when 17 then false
        when 18 then false
    end as sums_details,
    case item__number
        when 1 then {{ within_range("participant_real_time_economic_ncpc_charge__now") }}
        when 2 then {{ within_range("participant_real_time_lscpr_ncpc_charge__now") }}
        when 3 then {{ within_range("participant_real_time_scr_ncpc_charge__now") }}
        when 4 then {{ within_range("participant_real_time_generator_performance_audit_ncpc_charge__now") }}
        when 5 then {{ within_range("participant_real_time_minimum_generation_emergency_ncpc_charge__now") }}
        when 6 then {{ within_range("participant_real_time_posturing_ncpc_charge__now") }}
        when 7 then {{ within_range("participant_rapid_response_pricing_opportunity_cost_ncpc_charge__now") }}
        when 8 then {{ within_range("participant_dispatch_lost_opportunity_cost_ncpc_charge__now") }}
        when 9 then {{ within_range("participant_real_time_economic_ncpc_credit__now") }}
        when 10 then {{ within_range("participant_real_time_lscpr_ncpc_credit__now") }}
        when 11 then {{ within_range("participant_real_time_scr_ncpc_credit__now") }}
        when 12 then {{ within_range("participant_real_time_generator_performance_audit_ncpc_credit__now") }}
        when 13 then {{ within_range("participant_real_time_minimum_generation_emergency_ncpc_credit__now") }}
        when 14 then {{ within_range("participant_real_time_posturing_ncpc_credit__now") }}
        when 15 then {{ within_range("participant_rapid_response_pricing_opportunity_cost_ncpc_credit__now") }}
        when 16 then {{ within_range("participant_dispatch_lost_opportunity_cost_ncpc_credit__now") }}
        when 17 then {{ within_range("participant_real_time_lv_var_ncpc_credit__now") }}
        when 18 then {{ within_range("participant_real_time_hv_var_ncpc_credit__now") }}
    end as amount
from rtncpc_summary__amounts
where case item__number
    when 1 then wrong_column in ('Sum of Participant Real-Time Economic NCPC Charge in Economic',
        'Participant Real-Time Economic NCPC Charge')
    when 2 then wrong_column in ('Sum of Participant Real-Time LSCPR NCPC Charge in LSCPR',
        'Participant Real-Time LSCPR NCPC Charge')
    when 3 then wrong_column in ('Sum of Participant Real-Time SCR NCPC Charge in SCR',
        'Participant Real-Time SCR NCPC Charge')
    when 4
        then wrong_column in ('Sum of Participant Real-Time Generator Performance Audit NCPC Charge in Audit',
        'Participant Real-Time Generator Performance Audit NCPC Charge')
    when 5
        then wrong_column in ('Sum of Participant Real-Time Minimum Generation Emergency NCPC Charge in Hourly Minimum Generation',
        'Sum of Participant Real-Time Minimum Generation Emergency NCPC Charge in Minimum Generation',
        'Participant Real-Time Minimum Generation Emergency NCPC Charge')
    when 6 then wrong_column in ('Sum of Participant Real-Time Posturing NCPC Charge in Posturing',
        'Participant Real-Time Posturing NCPC Charge')
    when 7
        then wrong_column in ('Sum of Participant Rapid Response Pricing Opportunity Cost NCPC Charge in Rapid Response',
        'Participant Rapid Response Pricing Opportunity Cost NCPC Charge')
    when 8
        then wrong_column in ('Sum of Participant Dispatch Lost Opportunity Cost NCPC Charge in Lost Opportunity',
        'Participant Dispatch Lost Opportunity Cost NCPC Charge')
    when 9 then wrong_column in ('Participant Real-Time Economic NCPC Credit')
    when 10 then wrong_column in ('Participant Real-Time LSCPR NCPC Credit')
    when 11 then wrong_column in ('Participant Real-Time SCR NCPC Credit')
    when 12 then wrong_column in ('Participant Real-Time Generator Performance Audit NCPC Credit')
    when 13 then wrong_column in ('Participant Real-Time Minimum Generation Emergency NCPC Credit')
    when 14 then wrong_column in ('Participant Real-Time Posturing NCPC Credit')
    when 15 then wrong_column in ('Participant Rapid Response Pricing Opportunity Cost NCPC Credit')
    when 16 then wrong_column in ('Participant Dispatch Lost Opportunity Cost NCPC Credit')
    when 17 then wrong_column in ('Participant Real-Time LV VAR NCPC Credit')
    when 18 then wrong_column in ('Participant Real-Time HV VAR NCPC Credit')
end
union all
select
    version_id,
    source_line,
    wrong_column,
    cause_line,
    cause_column,
    is_own,
    difference,
    moment,
    row__day as operating_date,
    participant_real_time_economic_ncpc_charge__line_item as line_item,
    participant_real_time_economic_ncpc_charge__hour_ending as hour_ending,
    participant_real_time_economic_ncpc_charge__entity_id as entity_id,
    'Participant Real-Time Economic NCPC Charge' as amount_column,
    1 as printed_sign,
    false as sums_details,
    {{ within_range("participant_real_time_economic_ncpc_charge__now") }} as amount
from rtncpc_economic__stage_3
where wrong_column in ('Pool Real-Time Economic NCPC Credits',
    'Participant Real-Time NCPC Load Obligation Deviation', 'Participant Real-Time Generation Deviation',
    'Participant Real-Time Increment Deviation', 'Participant Real-Time NCPC Import Deviation',
    'Participant Demand Reduction Deviation', 'Participant Real-Time Deviation', 'Pool Real-Time Deviation',
    'Participant Real-Time Economic NCPC Charge')
union all
select
    version_id,
    source_line,
    wrong_column,
    cause_line,
    cause_column,
    is_own,
    difference,
    moment,
    row__day as operating_date,
    participant_real_time_lscpr_ncpc_charge__line_item as line_item,
    participant_real_time_lscpr_ncpc_charge__hour_ending as hour_ending,
    participant_real_time_lscpr_ncpc_charge__entity_id as entity_id,
    'Participant Real-Time LSCPR NCPC Charge' as amount_column,
    1 as printed_sign,
    false as sums_details,
    {{ within_range("participant_real_time_lscpr_ncpc_charge__now") }} as amount
from rtncpc_lscpr__stage_2
where wrong_column in ('Pool Real-Time LSCPR NCPC Credits',
    'Participant Real-Time LSCPR NCPC Load Obligation', 'Pool Real-Time LSCPR NCPC Load Obligation',
    'Participant Real-Time LSCPR NCPC Charge')
union all
select
    version_id,
    source_line,
    wrong_column,
    cause_line,
    cause_column,
    is_own,
    difference,
    moment,
    row__day as operating_date,
    participant_real_time_scr_ncpc_charge__line_item as line_item,
    participant_real_time_scr_ncpc_charge__hour_ending as hour_ending,
    participant_real_time_scr_ncpc_charge__entity_id as entity_id,
    'Participant Real-Time SCR NCPC Charge' as amount_column,
    1 as printed_sign,
    false as sums_details,
    {{ within_range("participant_real_time_scr_ncpc_charge__now") }} as amount
from rtncpc_scr__stage_1
where wrong_column in ('Participant Real-Time SCR NCPC Charge')
union all
select
    version_id,
    source_line,
    wrong_column,
    cause_line,
    cause_column,
    is_own,
    difference,
    moment,
    row__day as operating_date,
    participant_real_time_generator_performance_audit_ncpc_charge__line_item as line_item,
    participant_real_time_generator_performance_audit_ncpc_charge__hour_ending as hour_ending,
    participant_real_time_generator_performance_audit_ncpc_charge__entity_id as entity_id,
    'Participant Real-Time Generator Performance Audit NCPC Charge' as amount_column,
    1 as printed_sign,
    false as sums_details,
    {{ within_range("participant_real_time_generator_performance_audit_ncpc_charge__now") }} as amount
from rtncpc_audit__stage_2
where wrong_column in ('Pool Real-Time Generator Performance Audit NCPC Credits',
    'Participant Real-Time Generator Performance Audit NCPC Load Obligation',
    'Pool Real-Time Generator Performance Audit NCPC Load Obligation',
    'Participant Real-Time Generator Performance Audit NCPC Charge')
union all
select
    version_id,
    source_line,
    wrong_column,
    cause_line,
    cause_column,
    is_own,
    difference,
    moment,
    row__day as operating_date,
    participant_real_time_minimum_generation_emergency_ncpc_charge__line_item as line_item,
    participant_real_time_minimum_generation_emergency_ncpc_charge__hour_ending as hour_ending,
    participant_real_time_minimum_generation_emergency_ncpc_charge__entity_id as entity_id,
    'Participant Real-Time Minimum Generation Emergency NCPC Charge' as amount_column,
    1 as printed_sign,
    false as sums_details,
    {{ within_range("participant_real_time_minimum_generation_emergency_ncpc_charge__now") }} as amount
from rtncpc_minimum_generation__stage_1
where wrong_column in ('Participant Real-Time Minimum Generation Emergency NCPC Charge')
union all
select
    version_id,
    source_line,
    wrong_column,
    cause_line,
    cause_column,
    is_own,
    difference,
    moment,
    row__day as operating_date,
    participant_real_time_posturing_ncpc_charge__line_item as line_item,
    participant_real_time_posturing_ncpc_charge__hour_ending as hour_ending,
    participant_real_time_posturing_ncpc_charge__entity_id as entity_id,
    'Participant Real-Time Posturing NCPC Charge' as amount_column,
    1 as printed_sign,
    false as sums_details,
    {{ within_range("participant_real_time_posturing_ncpc_charge__now") }} as amount
from rtncpc_posturing__stage_2
where wrong_column in ('Pool Posturing NCPC Credits', 'Participant Real-Time Postured NCPC Load Obligation',
    'Pool Real-Time Postured NCPC Load Obligation', 'Participant Real-Time Posturing NCPC Charge')
union all
select
    version_id,
    source_line,
    wrong_column,
    cause_line,
    cause_column,
    is_own,
    difference,
    moment,
    row__day as operating_date,
    participant_rapid_response_pricing_opportunity_cost_ncpc_charge__line_item as line_item,
    participant_rapid_response_pricing_opportunity_cost_ncpc_charge__hour_ending as hour_ending,
    participant_rapid_response_pricing_opportunity_cost_ncpc_charge__entity_id as entity_id,
    'Participant Rapid Response Pricing Opportunity Cost NCPC Charge' as amount_column,
    1 as printed_sign,
    false as sums_details,
    {{ within_range("participant_rapid_response_pricing_opportunity_cost_ncpc_charge__now") }} as amount
from rtncpc_rapid_response__stage_2
where wrong_column in ('Pool Rapid Response Pricing Opportunity Cost NCPC Credits',
    'Participant Rapid Response Pricing Opportunity Cost NCPC Load Obligation',
    'Pool Rapid Response Pricing Opportunity Cost Load NCPC Obligation',
    'Participant Rapid Response Pricing Opportunity Cost NCPC Charge')
union all
select
    version_id,
    source_line,
    wrong_column,
    cause_line,
    cause_column,
    is_own,
    difference,
    moment,
    row__day as operating_date,
    participant_dispatch_lost_opportunity_cost_ncpc_charge__line_item as line_item,
    participant_dispatch_lost_opportunity_cost_ncpc_charge__hour_ending as hour_ending,
    participant_dispatch_lost_opportunity_cost_ncpc_charge__entity_id as entity_id,
    'Participant Dispatch Lost Opportunity Cost NCPC Charge' as amount_column,
    1 as printed_sign,
    false as sums_details,
    {{ within_range("participant_dispatch_lost_opportunity_cost_ncpc_charge__now") }} as amount
from rtncpc_lost_opportunity__stage_2
where wrong_column in ('Pool Dispatch Lost Opportunity Cost NCPC Credits',
    'Participant Dispatch Lost Opportunity Cost NCPC Load Obligation',
    'Pool Dispatch Lost Opportunity Cost Load NCPC Obligation',
    'Participant Dispatch Lost Opportunity Cost NCPC Charge')
union all
select
    version_id,
    source_line,
    wrong_column,
    cause_line,
    cause_column,
    is_own,
    difference,
    moment,
    row__day as operating_date,
    participant_real_time_minimum_generation_emergency_ncpc_charge__line_item as line_item,
    participant_real_time_minimum_generation_emergency_ncpc_charge__hour_ending as hour_ending,
    participant_real_time_minimum_generation_emergency_ncpc_charge__entity_id as entity_id,
    'Participant Real-Time Minimum Generation Emergency NCPC Charge' as amount_column,
    1 as printed_sign,
    false as sums_details,
    {{ within_range("participant_real_time_minimum_generation_emergency_ncpc_charge__now") }} as amount
from rtncpc_hourly_minimum_generation__stage_2
where wrong_column in ('Pool Minimum Generation Emergency NCPC Credits',
    'Participant Minimum Generation Emergency Charge Allocation MW',
    'Pool Minimum Generation Emergency Charge Allocation MW',
    'Participant Real-Time Minimum Generation Emergency NCPC Charge')
