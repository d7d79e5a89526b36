-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
with amounts_of_rtncpc_summary as (
    select
        wide.*,
        numbers.item__number
    from {{ ref('fct_rtncpc_summary') }} as wide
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

amounts_of_rtncpc_subaccount_summary as (
    select
        wide.*,
        numbers.item__number
    from {{ ref('fct_rtncpc_subaccount_summary') }} as wide
    cross join (
        values
        (1),  -- Real-Time Economic NCPC Charge
        (2),  -- Real-Time LSCPR NCPC Charge
        (3),  -- Real-Time SCR NCPC Charge
        (4),  -- Real-Time Generator Performance Audit NCPC Charge
        (5),  -- Real-Time Minimum Generation Emergency NCPC Charge
        (6),  -- Real-Time Posturing NCPC Charge
        (7),  -- Rapid Response Pricing Opportunity Cost NCPC Charge
        (8),  -- Dispatch Lost Opportunity Cost NCPC Charge
        (9),  -- Real-Time Economic NCPC Credit
        (10),  -- Real-Time LSCPR NCPC Credit
        (11),  -- Real-Time SCR NCPC Credit
        (12),  -- Real-Time Generator Performance Audit NCPC Credit
        (13),  -- Real-Time Minimum Generation Emergency NCPC Credit
        (14),  -- Real-Time Posturing NCPC Credit
        (15),  -- Rapid Response Pricing Opportunity Cost NCPC Credit
        (16),  -- Dispatch Lost Opportunity Cost NCPC Credit
        (17),  -- Real-Time LV VAR NCPC Credit
        (18)  -- Real-Time HV VAR NCPC Credit
    ) as numbers (item__number)
),

items as (
    select
        iso,
        report,
        customer_id,
        operating_date,
        cast(null as timestamp) as interval_start_utc,
        cast(null as int) as interval_minutes,
        cast(null as string) as hour_ending,
        cast(null as bigint) as entity_id,
        cast(null as string) as entity_name,
        coalesce(cast(null as string), file_subaccount_id) as subaccount_id,
        cast(null as string) as subaccount_name,
        concat_ws('|', 'rtncpc_summary', coalesce(cast(row_place as string), '')) as row_key,
        case item__number
            when 1 then 'Real-Time Economic NCPC Charge'
            when 2 then 'Real-Time LSCPR NCPC Charge'
            when 3 then 'Real-Time SCR NCPC Charge'
            when 4 then 'Real-Time Generator Performance Audit NCPC Charge'
            when 5 then 'Real-Time Minimum Generation Emergency NCPC Charge'
            when 6 then 'Real-Time Posturing NCPC Charge'
            when 7 then 'Rapid Response Pricing Opportunity Cost NCPC Charge'
            when 8 then 'Dispatch Lost Opportunity Cost NCPC Charge'
            when 9 then 'Real-Time Economic NCPC Credit'
            when 10 then 'Real-Time LSCPR NCPC Credit'
            when 11 then 'Real-Time SCR NCPC Credit'
            when 12 then 'Real-Time Generator Performance Audit NCPC Credit'
            when 13 then 'Real-Time Minimum Generation Emergency NCPC Credit'
            when 14 then 'Real-Time Posturing NCPC Credit'
            when 15 then 'Rapid Response Pricing Opportunity Cost NCPC Credit'
            when 16 then 'Dispatch Lost Opportunity Cost NCPC Credit'
            when 17 then 'Real-Time LV VAR NCPC Credit'
            when 18 then 'Real-Time HV VAR NCPC Credit'
        end as line_item,
        cast(null as decimal(18, 9)) as quantity,
        cast(null as double) as rate,
        cast(null as double) as share,
        case item__number
            when 1 then cast(participant_real_time_economic_ncpc_charge as decimal(18, 2))
            when 2 then cast(participant_real_time_lscpr_ncpc_charge as decimal(18, 2))
            when 3 then cast(participant_real_time_scr_ncpc_charge as decimal(18, 2))
            when 4 then cast(participant_real_time_generator_performance_audit_ncpc_charge as decimal(18, 2))
            when 5 then cast(participant_real_time_minimum_generation_emergency_ncpc_charge as decimal(18, 2))
            when 6 then cast(participant_real_time_posturing_ncpc_charge as decimal(18, 2))
            when 7 then cast(participant_rapid_response_pricing_opportunity_cost_ncpc_charge as decimal(18, 2))
            when 8 then cast(participant_dispatch_lost_opportunity_cost_ncpc_charge as decimal(18, 2))
            when 9 then cast(participant_real_time_economic_ncpc_credit as decimal(18, 2))
            when 10 then cast(participant_real_time_lscpr_ncpc_credit as decimal(18, 2))
            when 11 then cast(participant_real_time_scr_ncpc_credit as decimal(18, 2))
            when 12 then cast(participant_real_time_generator_performance_audit_ncpc_credit as decimal(18, 2))
            when 13 then cast(participant_real_time_minimum_generation_emergency_ncpc_credit as decimal(18, 2))
            when 14 then cast(participant_real_time_posturing_ncpc_credit as decimal(18, 2))
            when 15 then cast(participant_rapid_response_pricing_opportunity_cost_ncpc_credit as decimal(18, 2))
            when 16 then cast(participant_dispatch_lost_opportunity_cost_ncpc_credit as decimal(18, 2))
            when 17 then cast(participant_real_time_lv_var_ncpc_credit as decimal(18, 2))
            when 18 then cast(participant_real_time_hv_var_ncpc_credit as decimal(18, 2))
        end as amount,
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
        end as column_name,
        false as by_subaccount,
        version_id,
        settlement_number,
        valid_from,
        valid_to,
        is_latest,
        file_name,
        source_line
    from amounts_of_rtncpc_summary
    union all
    select
        iso,
        report,
        customer_id,
        operating_date,
        cast(null as timestamp) as interval_start_utc,
        cast(null as int) as interval_minutes,
        cast(null as string) as hour_ending,
        cast(null as bigint) as entity_id,
        cast(null as string) as entity_name,
        coalesce(subaccount_id, file_subaccount_id) as subaccount_id,
        subaccount_name,
        concat_ws('|', 'rtncpc_subaccount_summary', coalesce(trim(leading '0' from subaccount_id), '')) as row_key,
        case item__number
            when 1 then 'Real-Time Economic NCPC Charge'
            when 2 then 'Real-Time LSCPR NCPC Charge'
            when 3 then 'Real-Time SCR NCPC Charge'
            when 4 then 'Real-Time Generator Performance Audit NCPC Charge'
            when 5 then 'Real-Time Minimum Generation Emergency NCPC Charge'
            when 6 then 'Real-Time Posturing NCPC Charge'
            when 7 then 'Rapid Response Pricing Opportunity Cost NCPC Charge'
            when 8 then 'Dispatch Lost Opportunity Cost NCPC Charge'
            when 9 then 'Real-Time Economic NCPC Credit'
            when 10 then 'Real-Time LSCPR NCPC Credit'
            when 11 then 'Real-Time SCR NCPC Credit'
            when 12 then 'Real-Time Generator Performance Audit NCPC Credit'
            when 13 then 'Real-Time Minimum Generation Emergency NCPC Credit'
            when 14 then 'Real-Time Posturing NCPC Credit'
            when 15 then 'Rapid Response Pricing Opportunity Cost NCPC Credit'
            when 16 then 'Dispatch Lost Opportunity Cost NCPC Credit'
            when 17 then 'Real-Time LV VAR NCPC Credit'
            when 18 then 'Real-Time HV VAR NCPC Credit'
        end as line_item,
        cast(null as decimal(18, 9)) as quantity,
        cast(null as double) as rate,
        cast(null as double) as share,
        case item__number
            when 1 then cast(real_time_economic_ncpc_charge as decimal(18, 2))
            when 2 then cast(real_time_lscpr_ncpc_charge as decimal(18, 2))
            when 3 then cast(real_time_scr_ncpc_charge as decimal(18, 2))
            when 4 then cast(real_time_generator_performance_audit_ncpc_charge as decimal(18, 2))
            when 5 then cast(real_time_minimum_generation_emergency_ncpc_charge as decimal(18, 2))
            when 6 then cast(real_time_posturing_ncpc_charge as decimal(18, 2))
            when 7 then cast(rapid_response_pricing_opportunity_cost_ncpc_charge as decimal(18, 2))
            when 8 then cast(dispatch_lost_opportunity_cost_ncpc_charge as decimal(18, 2))
            when 9 then cast(real_time_economic_ncpc_credit as decimal(18, 2))
            when 10 then cast(real_time_lscpr_ncpc_credit as decimal(18, 2))
            when 11 then cast(real_time_scr_ncpc_credit as decimal(18, 2))
            when 12 then cast(real_time_generator_performance_audit_ncpc_credit as decimal(18, 2))
            when 13 then cast(real_time_minimum_generation_emergency_ncpc_credit as decimal(18, 2))
            when 14 then cast(real_time_posturing_ncpc_credit as decimal(18, 2))
            when 15 then cast(rapid_response_pricing_opportunity_cost_ncpc_credit as decimal(18, 2))
            when 16 then cast(dispatch_lost_opportunity_cost_ncpc_credit as decimal(18, 2))
            when 17 then cast(real_time_lv_var_ncpc_credit as decimal(18, 2))
            when 18 then cast(real_time_hv_var_ncpc_credit as decimal(18, 2))
        end as amount,
        case item__number
            when 1 then 'Real-Time Economic NCPC Charge'
            when 2 then 'Real-Time LSCPR NCPC Charge'
            when 3 then 'Real-Time SCR NCPC Charge'
            when 4 then 'Real-Time Generator Performance Audit NCPC Charge'
            when 5 then 'Real-Time Minimum Generation Emergency NCPC Charge'
            when 6 then 'Real-Time Posturing NCPC Charge'
            when 7 then 'Rapid Response Pricing Opportunity Cost NCPC Charge'
            when 8 then 'Dispatch Lost Opportunity Cost NCPC Charge'
            when 9 then 'Real-Time Economic NCPC Credit'
            when 10 then 'Real-Time LSCPR NCPC Credit'
            when 11 then 'Real-Time SCR NCPC Credit'
            when 12 then 'Real-Time Generator Performance Audit NCPC Credit'
            when 13 then 'Real-Time Minimum Generation Emergency NCPC Credit'
            when 14 then 'Real-Time Posturing NCPC Credit'
            when 15 then 'Rapid Response Pricing Opportunity Cost NCPC Credit'
            when 16 then 'Dispatch Lost Opportunity Cost NCPC Credit'
            when 17 then 'Real-Time LV VAR NCPC Credit'
            when 18 then 'Real-Time HV VAR NCPC Credit'
        end as column_name,
        true as by_subaccount,
        version_id,
        settlement_number,
        valid_from,
        valid_to,
        is_latest,
        file_name,
        source_line
    from amounts_of_rtncpc_subaccount_summary
)

select * from items
where amount is not null
