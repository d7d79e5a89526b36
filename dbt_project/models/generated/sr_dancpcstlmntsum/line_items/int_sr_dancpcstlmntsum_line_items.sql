-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
with amounts_of_dancpc_summary as (
    select
        wide.*,
        numbers.item__number
    from {{ ref('fct_dancpc_summary') }} as wide
    cross join (
        values
        (1),  -- Participant Day-Ahead Economic NCPC Charge
        (2),  -- Participant Day-Ahead LSCPR NCPC Charge
        (3),  -- Participant Day-Ahead SCR NCPC Charge
        (4),  -- Participant Day-Ahead Economic NCPC Credit
        (5),  -- Participant Day-Ahead LSCPR NCPC Credit
        (6),  -- Participant Day-Ahead SCR NCPC Credit
        (7),  -- Participant Day-Ahead LV VAR NCPC Credit
        (8)  -- Participant Day-Ahead HV VAR NCPC Credit
    ) as numbers (item__number)
),

amounts_of_dancpc_subaccount_summary as (
    select
        wide.*,
        numbers.item__number
    from {{ ref('fct_dancpc_subaccount_summary') }} as wide
    cross join (
        values
        (1),  -- Day-Ahead Economic NCPC Charge
        (2),  -- Day-Ahead LSCPR NCPC Charge
        (3),  -- Day-Ahead SCR NCPC Charge
        (4),  -- Day-Ahead Economic NCPC Credit
        (5),  -- Day-Ahead LSCPR NCPC Credit
        (6),  -- Day-Ahead SCR NCPC Credit
        (7),  -- Day-Ahead LV VAR NCPC Credit
        (8)  -- Day-Ahead HV VAR NCPC Credit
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
        concat_ws('|', 'dancpc_summary', coalesce(cast(row_place as string), '')) as row_key,
        case item__number
            when 1 then 'Day-Ahead Economic NCPC Charge'
            when 2 then 'Day-Ahead LSCPR NCPC Charge'
            when 3 then 'Day-Ahead SCR NCPC Charge'
            when 4 then 'Day-Ahead Economic NCPC Credit'
            when 5 then 'Day-Ahead LSCPR NCPC Credit'
            when 6 then 'Day-Ahead SCR NCPC Credit'
            when 7 then 'Day-Ahead LV VAR NCPC Credit'
            when 8 then 'Day-Ahead HV VAR NCPC Credit'
        end as line_item,
        cast(null as decimal(18, 9)) as quantity,
        cast(null as double) as rate,
        cast(null as double) as share,
        case item__number
            when 1 then cast(participant_day_ahead_economic_ncpc_charge as decimal(18, 2))
            when 2 then cast(participant_day_ahead_lscpr_ncpc_charge as decimal(18, 2))
            when 3 then cast(participant_day_ahead_scr_ncpc_charge as decimal(18, 2))
            when 4 then cast(participant_day_ahead_economic_ncpc_credit as decimal(18, 2))
            when 5 then cast(participant_day_ahead_lscpr_ncpc_credit as decimal(18, 2))
            when 6 then cast(participant_day_ahead_scr_ncpc_credit as decimal(18, 2))
            when 7 then cast(participant_day_ahead_lv_var_ncpc_credit as decimal(18, 2))
            when 8 then cast(participant_day_ahead_hv_var_ncpc_credit as decimal(18, 2))
        end as amount,
        case item__number
            when 1 then 'Participant Day-Ahead Economic NCPC Charge'
            when 2 then 'Participant Day-Ahead LSCPR NCPC Charge'
            when 3 then 'Participant Day-Ahead SCR NCPC Charge'
            when 4 then 'Participant Day-Ahead Economic NCPC Credit'
            when 5 then 'Participant Day-Ahead LSCPR NCPC Credit'
            when 6 then 'Participant Day-Ahead SCR NCPC Credit'
            when 7 then 'Participant Day-Ahead LV VAR NCPC Credit'
            when 8 then 'Participant Day-Ahead HV VAR NCPC Credit'
        end as column_name,
        false as by_subaccount,
        version_id,
        settlement_number,
        valid_from,
        valid_to,
        is_latest,
        file_name,
        source_line
    from amounts_of_dancpc_summary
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
        concat_ws('|', 'dancpc_subaccount_summary', coalesce(trim(leading '0' from subaccount_id), '')) as row_key,
        case item__number
            when 1 then 'Day-Ahead Economic NCPC Charge'
            when 2 then 'Day-Ahead LSCPR NCPC Charge'
            when 3 then 'Day-Ahead SCR NCPC Charge'
            when 4 then 'Day-Ahead Economic NCPC Credit'
            when 5 then 'Day-Ahead LSCPR NCPC Credit'
            when 6 then 'Day-Ahead SCR NCPC Credit'
            when 7 then 'Day-Ahead LV VAR NCPC Credit'
            when 8 then 'Day-Ahead HV VAR NCPC Credit'
        end as line_item,
        cast(null as decimal(18, 9)) as quantity,
        cast(null as double) as rate,
        cast(null as double) as share,
        case item__number
            when 1 then cast(day_ahead_economic_ncpc_charge as decimal(18, 2))
            when 2 then cast(day_ahead_lscpr_ncpc_charge as decimal(18, 2))
            when 3 then cast(day_ahead_scr_ncpc_charge as decimal(18, 2))
            when 4 then cast(day_ahead_economic_ncpc_credit as decimal(18, 2))
            when 5 then cast(day_ahead_lscpr_ncpc_credit as decimal(18, 2))
            when 6 then cast(day_ahead_scr_ncpc_credit as decimal(18, 2))
            when 7 then cast(day_ahead_lv_var_ncpc_credit as decimal(18, 2))
            when 8 then cast(day_ahead_hv_var_ncpc_credit as decimal(18, 2))
        end as amount,
        case item__number
            when 1 then 'Day-Ahead Economic NCPC Charge'
            when 2 then 'Day-Ahead LSCPR NCPC Charge'
            when 3 then 'Day-Ahead SCR NCPC Charge'
            when 4 then 'Day-Ahead Economic NCPC Credit'
            when 5 then 'Day-Ahead LSCPR NCPC Credit'
            when 6 then 'Day-Ahead SCR NCPC Credit'
            when 7 then 'Day-Ahead LV VAR NCPC Credit'
            when 8 then 'Day-Ahead HV VAR NCPC Credit'
        end as column_name,
        true as by_subaccount,
        version_id,
        settlement_number,
        valid_from,
        valid_to,
        is_latest,
        file_name,
        source_line
    from amounts_of_dancpc_subaccount_summary
)

select * from items
where amount is not null
