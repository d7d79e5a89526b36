-- Generated from the report file of SR_RTLOCSUM. Do not edit it.
with amounts_of_rtlocsum_locations as (
    select
        wide.*,
        numbers.item__number
    from {{ ref('fct_rtlocsum_locations') }} as wide
    cross join (
        values
        (1),  -- Real Time Energy Charge/Credit
        (2),  -- Real Time Congestion Charge/Credit
        (3),  -- Real Time Loss Charge/Credit
        (4),  -- Real Time Demand Reduction Credit
        (5)  -- Real Time Demand Reduction Charge
    ) as numbers (item__number)
),

amounts_of_rtlocsum_subaccounts as (
    select
        wide.*,
        numbers.item__number
    from {{ ref('fct_rtlocsum_subaccounts') }} as wide
    cross join (
        values
        (1),  -- Real Time Energy Charge/Credit
        (2),  -- Real Time Congestion Charge/Credit
        (3),  -- Real Time Loss Charge/Credit
        (4),  -- Real Time Demand Reduction Credit
        (5)  -- Real Time Demand Reduction Charge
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
        concat_ws('|', 'rtlocsum_locations', coalesce(hour_ending, ''), coalesce(cast(location_id as string),
            '')) as row_key,
        case item__number
            when 1 then 'Real Time Energy Charge/Credit'
            when 2 then 'Real Time Congestion Charge/Credit'
            when 3 then 'Real Time Loss Charge/Credit'
            when 4 then 'Real Time Demand Reduction Credit'
            when 5 then 'Real Time Demand Reduction Charge'
        end as line_item,
        cast(null as decimal(18, 9)) as quantity,
        cast(null as double) as rate,
        cast(null as double) as share,
        case item__number
            when 1 then cast(real_time_energy_charge_credit as decimal(18, 2))
            when 2 then cast(real_time_congestion_charge_credit as decimal(18, 2))
            when 3 then cast(real_time_loss_charge_credit as decimal(18, 2))
            when 4 then cast(real_time_demand_reduction_credit as decimal(18, 2))
            when 5 then cast(real_time_demand_reduction_charge as decimal(18, 2))
        end as amount,
        case item__number
            when 1 then 'Real Time Energy Charge/Credit'
            when 2 then 'Real Time Congestion Charge/Credit'
            when 3 then 'Real Time Loss Charge/Credit'
            when 4 then 'Real Time Demand Reduction Credit'
            when 5 then 'Real Time Demand Reduction Charge'
        end as column_name,
        false as by_subaccount,
        version_id,
        settlement_number,
        valid_from,
        valid_to,
        is_latest,
        file_name,
        source_line
    from amounts_of_rtlocsum_locations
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
        concat_ws('|', 'rtlocsum_subaccounts', coalesce(trim(leading '0' from subaccount_id), ''),
            coalesce(hour_ending, ''), coalesce(cast(location_id as string), '')) as row_key,
        case item__number
            when 1 then 'Real Time Energy Charge/Credit'
            when 2 then 'Real Time Congestion Charge/Credit'
            when 3 then 'Real Time Loss Charge/Credit'
            when 4 then 'Real Time Demand Reduction Credit'
            when 5 then 'Real Time Demand Reduction Charge'
        end as line_item,
        cast(null as decimal(18, 9)) as quantity,
        cast(null as double) as rate,
        cast(null as double) as share,
        case item__number
            when 1 then cast(real_time_energy_charge_credit as decimal(18, 2))
            when 2 then cast(real_time_congestion_charge_credit as decimal(18, 2))
            when 3 then cast(real_time_loss_charge_credit as decimal(18, 2))
            when 4 then cast(real_time_demand_reduction_credit as decimal(18, 2))
            when 5 then cast(real_time_demand_reduction_charge as decimal(18, 2))
        end as amount,
        case item__number
            when 1 then 'Real Time Energy Charge/Credit'
            when 2 then 'Real Time Congestion Charge/Credit'
            when 3 then 'Real Time Loss Charge/Credit'
            when 4 then 'Real Time Demand Reduction Credit'
            when 5 then 'Real Time Demand Reduction Charge'
        end as column_name,
        true as by_subaccount,
        version_id,
        settlement_number,
        valid_from,
        valid_to,
        is_latest,
        file_name,
        source_line
    from amounts_of_rtlocsum_subaccounts
)

select * from items
where amount is not null
