-- Generated from the report file of SR_DALOCSUM. Do not edit it.
with amounts_of_dalocsum_locations as (
    select
        wide.*,
        numbers.item__number
    from {{ ref('fct_dalocsum_locations') }} as wide
    cross join (
        values
        (1),  -- Day Ahead Energy Charge / Credit
        (2),  -- Day Ahead Congestion Charge / Credit
        (3)  -- Day Ahead Loss Charge / Credit
    ) as numbers (item__number)
),

amounts_of_dalocsum_subaccounts as (
    select
        wide.*,
        numbers.item__number
    from {{ ref('fct_dalocsum_subaccounts') }} as wide
    cross join (
        values
        (1),  -- Day Ahead Energy Charge / Credit
        (2),  -- Day Ahead Congestion Charge / Credit
        (3)  -- Day Ahead Loss Charge / Credit
    ) as numbers (item__number)
),

items as (
    select
        iso,
        report,
        customer_id,
        operating_date,
        interval_start_utc,
        interval_minutes,
        hour_ending,
        location_id as entity_id,
        location_name as entity_name,
        coalesce(cast(null as string), file_subaccount_id) as subaccount_id,
        cast(null as string) as subaccount_name,
        concat_ws('|', 'dalocsum_locations', coalesce(hour_ending, ''), coalesce(cast(location_id as string),
            '')) as row_key,
        case item__number
            when 1 then 'Day Ahead Energy Charge / Credit'
            when 2 then 'Day Ahead Congestion Charge / Credit'
            when 3 then 'Day Ahead Loss Charge / Credit'
        end as line_item,
        try_cast(day_ahead_adjusted_net_interchange as decimal(18, 9)) as quantity,
        case item__number
            when 1 then cast(day_ahead_energy_component as double)
            when 2 then cast(day_ahead_congestion_component as double)
            when 3 then cast(day_ahead_marginal_loss_component as double)
        end as rate,
        cast(1 as double) as share,
        case item__number
            when 1 then cast(day_ahead_energy_charge_credit as decimal(18, 2))
            when 2 then cast(day_ahead_congestion_charge_credit as decimal(18, 2))
            when 3 then cast(day_ahead_loss_charge_credit as decimal(18, 2))
        end as amount,
        case item__number
            when 1 then 'Day Ahead Energy Charge / Credit'
            when 2 then 'Day Ahead Congestion Charge / Credit'
            when 3 then 'Day Ahead Loss Charge / Credit'
        end as column_name,
        false as by_subaccount,
        version_id,
        settlement_number,
        valid_from,
        valid_to,
        is_latest,
        file_name,
        source_line
    from amounts_of_dalocsum_locations
    union all
    select
        iso,
        report,
        customer_id,
        operating_date,
        interval_start_utc,
        interval_minutes,
        hour_ending,
        location_id as entity_id,
        location_name as entity_name,
        coalesce(subaccount_id, file_subaccount_id) as subaccount_id,
        subaccount_name,
        concat_ws('|', 'dalocsum_subaccounts', coalesce(trim(leading '0' from subaccount_id), ''),
            coalesce(hour_ending, ''), coalesce(cast(location_id as string), '')) as row_key,
        case item__number
            when 1 then 'Day Ahead Energy Charge / Credit'
            when 2 then 'Day Ahead Congestion Charge / Credit'
            when 3 then 'Day Ahead Loss Charge / Credit'
        end as line_item,
        try_cast(day_ahead_adjusted_net_interchange as decimal(18, 9)) as quantity,
        case item__number
            when 1 then cast(day_ahead_energy_component as double)
            when 2 then cast(day_ahead_congestion_component as double)
            when 3 then cast(day_ahead_marginal_loss_component as double)
        end as rate,
        cast(1 as double) as share,
        case item__number
            when 1 then cast(day_ahead_energy_charge_credit as decimal(18, 2))
            when 2 then cast(day_ahead_congestion_charge_credit as decimal(18, 2))
            when 3 then cast(day_ahead_loss_charge_credit as decimal(18, 2))
        end as amount,
        case item__number
            when 1 then 'Day Ahead Energy Charge / Credit'
            when 2 then 'Day Ahead Congestion Charge / Credit'
            when 3 then 'Day Ahead Loss Charge / Credit'
        end as column_name,
        true as by_subaccount,
        version_id,
        settlement_number,
        valid_from,
        valid_to,
        is_latest,
        file_name,
        source_line
    from amounts_of_dalocsum_subaccounts
)

select * from items
where amount is not null
