-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
-- The subaccounts sum to the customer's row in: Participant Real-Time Economic NCPC Charge; Participant
-- Real-Time LSCPR NCPC Charge; Participant Real-Time SCR NCPC Charge; Participant Real-Time Generator
-- Performance Audit NCPC Charge; Participant Real-Time Minimum Generation Emergency NCPC Charge; Participant
-- Real-Time Posturing NCPC Charge; Participant Rapid Response Pricing Opportunity Cost NCPC Charge;
-- Participant Dispatch Lost Opportunity Cost NCPC Charge; Participant Real-Time Non-VAR NCPC Charge;
-- Participant Real-Time Economic NCPC Credit; Participant Real-Time LSCPR NCPC Credit; Participant Real-Time
-- SCR NCPC Credit; Participant Real-Time Generator Performance Audit NCPC Credit; Participant Real-Time
-- Minimum Generation Emergency NCPC Credit; Participant Real-Time Posturing NCPC Credit; Participant Rapid
-- Response Pricing Opportunity Cost NCPC Credit; Participant Dispatch Lost Opportunity Cost NCPC Credit;
-- Participant Real-Time Non-VAR NCPC Credit; Participant Real-Time LV VAR NCPC Credit; Participant Real-Time
-- HV VAR NCPC Credit.
{{ config(materialized='ephemeral') }}

with split as (
    select
        version_id,
        min(operating_date) as operating_date,
        min(layout) as layout,
        min(source_line) as source_line,
        min(absent_columns) as absent_columns,
        count(*) as split_rows,
        case
            when count(real_time_economic_ncpc_charge) = count(*) then sum(real_time_economic_ncpc_charge)
        end as split_participant_real_time_economic_ncpc_charge,
        case
            when count(real_time_lscpr_ncpc_charge) = count(*) then sum(real_time_lscpr_ncpc_charge)
        end as split_participant_real_time_lscpr_ncpc_charge,
        case
            when count(real_time_scr_ncpc_charge) = count(*) then sum(real_time_scr_ncpc_charge)
        end as split_participant_real_time_scr_ncpc_charge,
        case
            when count(real_time_generator_performance_audit_ncpc_charge) = count(*)
                then sum(real_time_generator_performance_audit_ncpc_charge)
        end as split_participant_real_time_generator_performance_audit_ncpc_charge,
        case
            when count(real_time_minimum_generation_emergency_ncpc_charge) = count(*)
                then sum(real_time_minimum_generation_emergency_ncpc_charge)
        end as split_participant_real_time_minimum_generation_emergency_ncpc_charge,
        case
            when count(real_time_posturing_ncpc_charge) = count(*) then sum(real_time_posturing_ncpc_charge)
        end as split_participant_real_time_posturing_ncpc_charge,
        case
            when count(rapid_response_pricing_opportunity_cost_ncpc_charge) = count(*)
                then sum(rapid_response_pricing_opportunity_cost_ncpc_charge)
        end as split_participant_rapid_response_pricing_opportunity_cost_ncpc_charge,
        case
            when count(dispatch_lost_opportunity_cost_ncpc_charge) = count(*)
                then sum(dispatch_lost_opportunity_cost_ncpc_charge)
        end as split_participant_dispatch_lost_opportunity_cost_ncpc_charge,
        case
            when count(real_time_non_var_ncpc_charge) = count(*) then sum(real_time_non_var_ncpc_charge)
        end as split_participant_real_time_non_var_ncpc_charge,
        case
            when count(real_time_economic_ncpc_credit) = count(*) then sum(real_time_economic_ncpc_credit)
        end as split_participant_real_time_economic_ncpc_credit,
        case
            when count(real_time_lscpr_ncpc_credit) = count(*) then sum(real_time_lscpr_ncpc_credit)
        end as split_participant_real_time_lscpr_ncpc_credit,
        case
            when count(real_time_scr_ncpc_credit) = count(*) then sum(real_time_scr_ncpc_credit)
        end as split_participant_real_time_scr_ncpc_credit,
        case
            when count(real_time_generator_performance_audit_ncpc_credit) = count(*)
                then sum(real_time_generator_performance_audit_ncpc_credit)
        end as split_participant_real_time_generator_performance_audit_ncpc_credit,
        case
            when count(real_time_minimum_generation_emergency_ncpc_credit) = count(*)
                then sum(real_time_minimum_generation_emergency_ncpc_credit)
        end as split_participant_real_time_minimum_generation_emergency_ncpc_credit,
        case
            when count(real_time_posturing_ncpc_credit) = count(*) then sum(real_time_posturing_ncpc_credit)
        end as split_participant_real_time_posturing_ncpc_credit,
        case
            when count(rapid_response_pricing_opportunity_cost_ncpc_credit) = count(*)
                then sum(rapid_response_pricing_opportunity_cost_ncpc_credit)
        end as split_participant_rapid_response_pricing_opportunity_cost_ncpc_credit,
        case
            when count(dispatch_lost_opportunity_cost_ncpc_credit) = count(*)
                then sum(dispatch_lost_opportunity_cost_ncpc_credit)
        end as split_participant_dispatch_lost_opportunity_cost_ncpc_credit,
        case
            when count(real_time_non_var_ncpc_credit) = count(*) then sum(real_time_non_var_ncpc_credit)
        end as split_participant_real_time_non_var_ncpc_credit,
        case
            when count(real_time_lv_var_ncpc_credit) = count(*) then sum(real_time_lv_var_ncpc_credit)
        end as split_participant_real_time_lv_var_ncpc_credit,
        case
            when count(real_time_hv_var_ncpc_credit) = count(*) then sum(real_time_hv_var_ncpc_credit)
        end as split_participant_real_time_hv_var_ncpc_credit
    from {{ ref('fct_rtncpc_subaccount_summary') }}
    where version_id > {{ judged_through('audit_sr_rtncpcstlmntsum') }}
    group by version_id
),

customer as (
    select *
    from {{ ref('fct_rtncpc_summary') }}
    where version_id > {{ judged_through('audit_sr_rtncpcstlmntsum') }}
        and version_id in (select split.version_id from split)
),

paired as (
    select
        coalesce(customer.operating_date, split.operating_date) as operating_date,
        coalesce(customer.layout, split.layout) as layout,
        coalesce(customer.source_line, split.source_line) as source_line,
        coalesce(customer.absent_columns, split.absent_columns) as absent_columns,
        coalesce(customer.row_place, 1) as row_place,
        customer.participant_real_time_economic_ncpc_charge,
        customer.participant_real_time_lscpr_ncpc_charge,
        customer.participant_real_time_scr_ncpc_charge,
        customer.participant_real_time_generator_performance_audit_ncpc_charge,
        customer.participant_real_time_minimum_generation_emergency_ncpc_charge,
        customer.participant_real_time_posturing_ncpc_charge,
        customer.participant_rapid_response_pricing_opportunity_cost_ncpc_charge,
        customer.participant_dispatch_lost_opportunity_cost_ncpc_charge,
        customer.participant_real_time_non_var_ncpc_charge,
        customer.participant_real_time_economic_ncpc_credit,
        customer.participant_real_time_lscpr_ncpc_credit,
        customer.participant_real_time_scr_ncpc_credit,
        customer.participant_real_time_generator_performance_audit_ncpc_credit,
        customer.participant_real_time_minimum_generation_emergency_ncpc_credit,
        customer.participant_real_time_posturing_ncpc_credit,
        customer.participant_rapid_response_pricing_opportunity_cost_ncpc_credit,
        customer.participant_dispatch_lost_opportunity_cost_ncpc_credit,
        customer.participant_real_time_non_var_ncpc_credit,
        customer.participant_real_time_lv_var_ncpc_credit,
        customer.participant_real_time_hv_var_ncpc_credit,
        coalesce(customer.version_id, split.version_id) as version_id,
        split.split_rows,
        split.split_participant_real_time_economic_ncpc_charge,
        split.split_participant_real_time_lscpr_ncpc_charge,
        split.split_participant_real_time_scr_ncpc_charge,
        split.split_participant_real_time_generator_performance_audit_ncpc_charge,
        split.split_participant_real_time_minimum_generation_emergency_ncpc_charge,
        split.split_participant_real_time_posturing_ncpc_charge,
        split.split_participant_rapid_response_pricing_opportunity_cost_ncpc_charge,
        split.split_participant_dispatch_lost_opportunity_cost_ncpc_charge,
        split.split_participant_real_time_non_var_ncpc_charge,
        split.split_participant_real_time_economic_ncpc_credit,
        split.split_participant_real_time_lscpr_ncpc_credit,
        split.split_participant_real_time_scr_ncpc_credit,
        split.split_participant_real_time_generator_performance_audit_ncpc_credit,
        split.split_participant_real_time_minimum_generation_emergency_ncpc_credit,
        split.split_participant_real_time_posturing_ncpc_credit,
        split.split_participant_rapid_response_pricing_opportunity_cost_ncpc_credit,
        split.split_participant_dispatch_lost_opportunity_cost_ncpc_credit,
        split.split_participant_real_time_non_var_ncpc_credit,
        split.split_participant_real_time_lv_var_ncpc_credit,
        split.split_participant_real_time_hv_var_ncpc_credit,
        split.source_line as split_line
    from customer
    full outer join split
        on customer.version_id = split.version_id
),

each_cell as (
    select
        wide.*,
        numbers.column_number
    from paired as wide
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
        (9),  -- Participant Real-Time Non-VAR NCPC Charge
        (10),  -- Participant Real-Time Economic NCPC Credit
        (11),  -- Participant Real-Time LSCPR NCPC Credit
        (12),  -- Participant Real-Time SCR NCPC Credit
        (13),  -- Participant Real-Time Generator Performance Audit NCPC Credit
        (14),  -- Participant Real-Time Minimum Generation Emergency NCPC Credit
        (15),  -- Participant Real-Time Posturing NCPC Credit
        (16),  -- Participant Rapid Response Pricing Opportunity Cost NCPC Credit
        (17),  -- Participant Dispatch Lost Opportunity Cost NCPC Credit
        (18),  -- Participant Real-Time Non-VAR NCPC Credit
        (19),  -- Participant Real-Time LV VAR NCPC Credit
        (20)  -- Participant Real-Time HV VAR NCPC Credit
    ) as numbers (column_number)
),

compared as (
    select
        *,
        case column_number
            when 1 then cast(participant_real_time_economic_ncpc_charge as double)
            when 2 then cast(participant_real_time_lscpr_ncpc_charge as double)
            when 3 then cast(participant_real_time_scr_ncpc_charge as double)
            when 4 then cast(participant_real_time_generator_performance_audit_ncpc_charge as double)
            when 5 then cast(participant_real_time_minimum_generation_emergency_ncpc_charge as double)
            when 6 then cast(participant_real_time_posturing_ncpc_charge as double)
            when 7 then cast(participant_rapid_response_pricing_opportunity_cost_ncpc_charge as double)
            when 8 then cast(participant_dispatch_lost_opportunity_cost_ncpc_charge as double)
            when 9 then cast(participant_real_time_non_var_ncpc_charge as double)
            when 10 then cast(participant_real_time_economic_ncpc_credit as double)
            when 11 then cast(participant_real_time_lscpr_ncpc_credit as double)
            when 12 then cast(participant_real_time_scr_ncpc_credit as double)
            when 13 then cast(participant_real_time_generator_performance_audit_ncpc_credit as double)
            when 14 then cast(participant_real_time_minimum_generation_emergency_ncpc_credit as double)
            when 15 then cast(participant_real_time_posturing_ncpc_credit as double)
            when 16 then cast(participant_rapid_response_pricing_opportunity_cost_ncpc_credit as double)
            when 17 then cast(participant_dispatch_lost_opportunity_cost_ncpc_credit as double)
            when 18 then cast(participant_real_time_non_var_ncpc_credit as double)
            when 19 then cast(participant_real_time_lv_var_ncpc_credit as double)
            when 20 then cast(participant_real_time_hv_var_ncpc_credit as double)
        end as reported,
        case column_number
            when 1 then case
                when (split_participant_real_time_economic_ncpc_charge is not null or (split_rows is null
                    and participant_real_time_economic_ncpc_charge is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_summary.participant_real_time_economic_ncpc_charge', 'rtncpc_subaccount_summary.real_time_economic_ncpc_charge']) }}
                    then coalesce(cast(split_participant_real_time_economic_ncpc_charge as double), 0)
            end
            when 2 then case
                when (split_participant_real_time_lscpr_ncpc_charge is not null or (split_rows is null
                    and participant_real_time_lscpr_ncpc_charge is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_summary.participant_real_time_lscpr_ncpc_charge', 'rtncpc_subaccount_summary.real_time_lscpr_ncpc_charge']) }}
                    then coalesce(cast(split_participant_real_time_lscpr_ncpc_charge as double), 0)
            end
            when 3 then case
                when (split_participant_real_time_scr_ncpc_charge is not null or (split_rows is null
                    and participant_real_time_scr_ncpc_charge is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_summary.participant_real_time_scr_ncpc_charge', 'rtncpc_subaccount_summary.real_time_scr_ncpc_charge']) }}
                    then coalesce(cast(split_participant_real_time_scr_ncpc_charge as double), 0)
            end
            when 4 then case
                when (split_participant_real_time_generator_performance_audit_ncpc_charge is not null
                    or (split_rows is null
                    and participant_real_time_generator_performance_audit_ncpc_charge is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_summary.participant_real_time_generator_performance_audit_ncpc_charge', 'rtncpc_subaccount_summary.real_time_generator_performance_audit_ncpc_charge']) }}
                    then coalesce(cast(split_participant_real_time_generator_performance_audit_ncpc_charge as double),
                    0)
            end
            when 5 then case
                when (split_participant_real_time_minimum_generation_emergency_ncpc_charge is not null
                    or (split_rows is null
                    and participant_real_time_minimum_generation_emergency_ncpc_charge is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_summary.participant_real_time_minimum_generation_emergency_ncpc_charge', 'rtncpc_subaccount_summary.real_time_minimum_generation_emergency_ncpc_charge']) }}
                    then coalesce(cast(split_participant_real_time_minimum_generation_emergency_ncpc_charge as double),
                    0)
            end
            when 6 then case
                when (split_participant_real_time_posturing_ncpc_charge is not null or (split_rows is null
                    and participant_real_time_posturing_ncpc_charge is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_summary.participant_real_time_posturing_ncpc_charge', 'rtncpc_subaccount_summary.real_time_posturing_ncpc_charge']) }}
                    then coalesce(cast(split_participant_real_time_posturing_ncpc_charge as double), 0)
            end
            when 7 then case
                when (split_participant_rapid_response_pricing_opportunity_cost_ncpc_charge is not null
                    or (split_rows is null
                    and participant_rapid_response_pricing_opportunity_cost_ncpc_charge is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_summary.participant_rapid_response_pricing_opportunity_cost_ncpc_charge', 'rtncpc_subaccount_summary.rapid_response_pricing_opportunity_cost_ncpc_charge']) }}
                    then coalesce(cast(split_participant_rapid_response_pricing_opportunity_cost_ncpc_charge as double),
                    0)
            end
            when 8 then case
                when (split_participant_dispatch_lost_opportunity_cost_ncpc_charge is not null
                    or (split_rows is null and participant_dispatch_lost_opportunity_cost_ncpc_charge is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_summary.participant_dispatch_lost_opportunity_cost_ncpc_charge', 'rtncpc_subaccount_summary.dispatch_lost_opportunity_cost_ncpc_charge']) }}
                    then coalesce(cast(split_participant_dispatch_lost_opportunity_cost_ncpc_charge as double), 0)
            end
            when 9 then case
                when (split_participant_real_time_non_var_ncpc_charge is not null or (split_rows is null
                    and participant_real_time_non_var_ncpc_charge is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_summary.participant_real_time_non_var_ncpc_charge', 'rtncpc_subaccount_summary.real_time_non_var_ncpc_charge']) }}
                    then coalesce(cast(split_participant_real_time_non_var_ncpc_charge as double), 0)
            end
            when 10 then case
                when (split_participant_real_time_economic_ncpc_credit is not null or (split_rows is null
                    and participant_real_time_economic_ncpc_credit is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_summary.participant_real_time_economic_ncpc_credit', 'rtncpc_subaccount_summary.real_time_economic_ncpc_credit']) }}
                    then coalesce(cast(split_participant_real_time_economic_ncpc_credit as double), 0)
            end
            when 11 then case
                when (split_participant_real_time_lscpr_ncpc_credit is not null or (split_rows is null
                    and participant_real_time_lscpr_ncpc_credit is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_summary.participant_real_time_lscpr_ncpc_credit', 'rtncpc_subaccount_summary.real_time_lscpr_ncpc_credit']) }}
                    then coalesce(cast(split_participant_real_time_lscpr_ncpc_credit as double), 0)
            end
            when 12 then case
                when (split_participant_real_time_scr_ncpc_credit is not null or (split_rows is null
                    and participant_real_time_scr_ncpc_credit is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_summary.participant_real_time_scr_ncpc_credit', 'rtncpc_subaccount_summary.real_time_scr_ncpc_credit']) }}
                    then coalesce(cast(split_participant_real_time_scr_ncpc_credit as double), 0)
            end
            when 13 then case
                when (split_participant_real_time_generator_performance_audit_ncpc_credit is not null
                    or (split_rows is null
                    and participant_real_time_generator_performance_audit_ncpc_credit is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_summary.participant_real_time_generator_performance_audit_ncpc_credit', 'rtncpc_subaccount_summary.real_time_generator_performance_audit_ncpc_credit']) }}
                    then coalesce(cast(split_participant_real_time_generator_performance_audit_ncpc_credit as double),
                    0)
            end
            when 14 then case
                when (split_participant_real_time_minimum_generation_emergency_ncpc_credit is not null
                    or (split_rows is null
                    and participant_real_time_minimum_generation_emergency_ncpc_credit is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_summary.participant_real_time_minimum_generation_emergency_ncpc_credit', 'rtncpc_subaccount_summary.real_time_minimum_generation_emergency_ncpc_credit']) }}
                    then coalesce(cast(split_participant_real_time_minimum_generation_emergency_ncpc_credit as double),
                    0)
            end
            when 15 then case
                when (split_participant_real_time_posturing_ncpc_credit is not null or (split_rows is null
                    and participant_real_time_posturing_ncpc_credit is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_summary.participant_real_time_posturing_ncpc_credit', 'rtncpc_subaccount_summary.real_time_posturing_ncpc_credit']) }}
                    then coalesce(cast(split_participant_real_time_posturing_ncpc_credit as double), 0)
            end
            when 16 then case
                when (split_participant_rapid_response_pricing_opportunity_cost_ncpc_credit is not null
                    or (split_rows is null
                    and participant_rapid_response_pricing_opportunity_cost_ncpc_credit is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_summary.participant_rapid_response_pricing_opportunity_cost_ncpc_credit', 'rtncpc_subaccount_summary.rapid_response_pricing_opportunity_cost_ncpc_credit']) }}
                    then coalesce(cast(split_participant_rapid_response_pricing_opportunity_cost_ncpc_credit as double),
                    0)
            end
            when 17 then case
                when (split_participant_dispatch_lost_opportunity_cost_ncpc_credit is not null
                    or (split_rows is null and participant_dispatch_lost_opportunity_cost_ncpc_credit is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_summary.participant_dispatch_lost_opportunity_cost_ncpc_credit', 'rtncpc_subaccount_summary.dispatch_lost_opportunity_cost_ncpc_credit']) }}
                    then coalesce(cast(split_participant_dispatch_lost_opportunity_cost_ncpc_credit as double), 0)
            end
            when 18 then case
                when (split_participant_real_time_non_var_ncpc_credit is not null or (split_rows is null
                    and participant_real_time_non_var_ncpc_credit is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_summary.participant_real_time_non_var_ncpc_credit', 'rtncpc_subaccount_summary.real_time_non_var_ncpc_credit']) }}
                    then coalesce(cast(split_participant_real_time_non_var_ncpc_credit as double), 0)
            end
            when 19 then case
                when (split_participant_real_time_lv_var_ncpc_credit is not null or (split_rows is null
                    and participant_real_time_lv_var_ncpc_credit is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_summary.participant_real_time_lv_var_ncpc_credit', 'rtncpc_subaccount_summary.real_time_lv_var_ncpc_credit']) }}
                    then coalesce(cast(split_participant_real_time_lv_var_ncpc_credit as double), 0)
            end
            when 20 then case
                when (split_participant_real_time_hv_var_ncpc_credit is not null or (split_rows is null
                    and participant_real_time_hv_var_ncpc_credit is not null))
                    and not {{ lacks_any('absent_columns', ['rtncpc_summary.participant_real_time_hv_var_ncpc_credit', 'rtncpc_subaccount_summary.real_time_hv_var_ncpc_credit']) }}
                    then coalesce(cast(split_participant_real_time_hv_var_ncpc_credit as double), 0)
            end
        end as expected,
        case column_number
            when 1 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 2 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 3 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 4 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 5 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 6 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 7 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 8 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 9 then cast(1 + coalesce(split_rows, 0) as double) * 0.04
            when 10 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 11 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 12 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 13 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 14 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 15 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 16 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 17 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 18 then cast(1 + coalesce(split_rows, 0) as double) * 0.04
            when 19 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 20 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
        end as tolerance
    from each_cell
),

judged as (
    select
        *,
        {{ differs('reported', 'expected', 'tolerance') }} as fails
    from compared
)

select
    version_id,
    'rtncpc_summary_rollup' as rule,
    fails,
    case column_number
        when 1 then 'Participant Real-Time Economic NCPC Charge'
        when 2 then 'Participant Real-Time LSCPR NCPC Charge'
        when 3 then 'Participant Real-Time SCR NCPC Charge'
        when 4 then 'Participant Real-Time Generator Performance Audit NCPC Charge'
        when 5 then 'Participant Real-Time Minimum Generation Emergency NCPC Charge'
        when 6 then 'Participant Real-Time Posturing NCPC Charge'
        when 7 then 'Participant Rapid Response Pricing Opportunity Cost NCPC Charge'
        when 8 then 'Participant Dispatch Lost Opportunity Cost NCPC Charge'
        when 9 then 'Participant Real-Time Non-VAR NCPC Charge'
        when 10 then 'Participant Real-Time Economic NCPC Credit'
        when 11 then 'Participant Real-Time LSCPR NCPC Credit'
        when 12 then 'Participant Real-Time SCR NCPC Credit'
        when 13 then 'Participant Real-Time Generator Performance Audit NCPC Credit'
        when 14 then 'Participant Real-Time Minimum Generation Emergency NCPC Credit'
        when 15 then 'Participant Real-Time Posturing NCPC Credit'
        when 16 then 'Participant Rapid Response Pricing Opportunity Cost NCPC Credit'
        when 17 then 'Participant Dispatch Lost Opportunity Cost NCPC Credit'
        when 18 then 'Participant Real-Time Non-VAR NCPC Credit'
        when 19 then 'Participant Real-Time LV VAR NCPC Credit'
        when 20 then 'Participant Real-Time HV VAR NCPC Credit'
    end as column_name,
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
    case column_number
        when 1 then cast(participant_real_time_economic_ncpc_charge as decimal(30, 9))
        when 2 then cast(participant_real_time_lscpr_ncpc_charge as decimal(30, 9))
        when 3 then cast(participant_real_time_scr_ncpc_charge as decimal(30, 9))
        when 4 then cast(participant_real_time_generator_performance_audit_ncpc_charge as decimal(30, 9))
        when 5 then cast(participant_real_time_minimum_generation_emergency_ncpc_charge as decimal(30, 9))
        when 6 then cast(participant_real_time_posturing_ncpc_charge as decimal(30, 9))
        when 7 then cast(participant_rapid_response_pricing_opportunity_cost_ncpc_charge as decimal(30, 9))
        when 8 then cast(participant_dispatch_lost_opportunity_cost_ncpc_charge as decimal(30, 9))
        when 9 then cast(participant_real_time_non_var_ncpc_charge as decimal(30, 9))
        when 10 then cast(participant_real_time_economic_ncpc_credit as decimal(30, 9))
        when 11 then cast(participant_real_time_lscpr_ncpc_credit as decimal(30, 9))
        when 12 then cast(participant_real_time_scr_ncpc_credit as decimal(30, 9))
        when 13 then cast(participant_real_time_generator_performance_audit_ncpc_credit as decimal(30, 9))
        when 14 then cast(participant_real_time_minimum_generation_emergency_ncpc_credit as decimal(30, 9))
        when 15 then cast(participant_real_time_posturing_ncpc_credit as decimal(30, 9))
        when 16 then cast(participant_rapid_response_pricing_opportunity_cost_ncpc_credit as decimal(30, 9))
        when 17 then cast(participant_dispatch_lost_opportunity_cost_ncpc_credit as decimal(30, 9))
        when 18 then cast(participant_real_time_non_var_ncpc_credit as decimal(30, 9))
        when 19 then cast(participant_real_time_lv_var_ncpc_credit as decimal(30, 9))
        when 20 then cast(participant_real_time_hv_var_ncpc_credit as decimal(30, 9))
    end as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case when fails then '[Sum of the subaccounts]' end as formula,
    case
        when fails then case column_number
            when 1 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_real_time_economic_ncpc_charge, 0) as string),
                'null') || '}'
            when 2 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_real_time_lscpr_ncpc_charge, 0) as string), 'null')
                || '}'
            when 3 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_real_time_scr_ncpc_charge, 0) as string), 'null')
                || '}'
            when 4 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_real_time_generator_performance_audit_ncpc_charge,
                0) as string), 'null') || '}'
            when 5 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_real_time_minimum_generation_emergency_ncpc_charge,
                0) as string), 'null') || '}'
            when 6 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_real_time_posturing_ncpc_charge, 0) as string),
                'null') || '}'
            when 7 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_rapid_response_pricing_opportunity_cost_ncpc_charge,
                0) as string), 'null') || '}'
            when 8 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_dispatch_lost_opportunity_cost_ncpc_charge,
                0) as string), 'null') || '}'
            when 9 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_real_time_non_var_ncpc_charge, 0) as string),
                'null') || '}'
            when 10 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_real_time_economic_ncpc_credit, 0) as string),
                'null') || '}'
            when 11 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_real_time_lscpr_ncpc_credit, 0) as string), 'null')
                || '}'
            when 12 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_real_time_scr_ncpc_credit, 0) as string), 'null')
                || '}'
            when 13 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_real_time_generator_performance_audit_ncpc_credit,
                0) as string), 'null') || '}'
            when 14 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_real_time_minimum_generation_emergency_ncpc_credit,
                0) as string), 'null') || '}'
            when 15 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_real_time_posturing_ncpc_credit, 0) as string),
                'null') || '}'
            when 16 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_rapid_response_pricing_opportunity_cost_ncpc_credit,
                0) as string), 'null') || '}'
            when 17 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_dispatch_lost_opportunity_cost_ncpc_credit,
                0) as string), 'null') || '}'
            when 18 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_real_time_non_var_ncpc_credit, 0) as string),
                'null') || '}'
            when 19 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_real_time_lv_var_ncpc_credit, 0) as string), 'null')
                || '}'
            when 20 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_participant_real_time_hv_var_ncpc_credit, 0) as string), 'null')
                || '}'
        end
    end as inputs,
    case
        when fails then 'Subaccount rows: ' || cast(coalesce(split_rows, 0) as string)
            || coalesce(', from line ' || cast(split_line as string), '') || '.'
    end as detail
from judged
