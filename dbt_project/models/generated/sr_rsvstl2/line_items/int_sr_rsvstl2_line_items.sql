-- Generated from the report file of SR_RSVSTL2. Do not edit it.
with amounts_of_rsvstl2_hourly as (
    select
        wide.*,
        numbers.item__number
    from {{ ref('fct_rsvstl2_hourly') }} as wide
    cross join (
        values
        (1),  -- Real-Time Reserve Credit
        (2)  -- Real-Time Reserve Charge
    ) as numbers (item__number)
),

amounts_of_rsvstl2_subaccounts as (
    select
        wide.*,
        numbers.item__number
    from {{ ref('fct_rsvstl2_subaccounts') }} as wide
    cross join (
        values
        (1),  -- Real-Time Reserve Credit
        (2)  -- Real-Time Reserve Charge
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
        cast(null as bigint) as entity_id,
        cast(null as string) as entity_name,
        coalesce(cast(null as string), file_subaccount_id) as subaccount_id,
        cast(null as string) as subaccount_name,
        concat_ws('|', 'rsvstl2_hourly', coalesce(hour_ending, '')) as row_key,
        case item__number
            when 1 then 'Real-Time Reserve Credit'
            when 2 then 'Real-Time Reserve Charge'
        end as line_item,
        cast(null as decimal(18, 9)) as quantity,
        cast(null as double) as rate,
        cast(null as double) as share,
        case item__number
            when 1 then cast(real_time_reserve_credit as decimal(18, 2))
            when 2 then cast(real_time_reserve_charge as decimal(18, 2))
        end as amount,
        case item__number
            when 1 then 'Real-Time Reserve Credit'
            when 2 then 'Real-Time Reserve Charge'
        end as column_name,
        false as by_subaccount,
        version_id,
        settlement_number,
        valid_from,
        valid_to,
        is_latest,
        file_name,
        source_line
    from amounts_of_rsvstl2_hourly
    union all
    select
        iso,
        report,
        customer_id,
        operating_date,
        interval_start_utc,
        interval_minutes,
        hour_ending,
        cast(null as bigint) as entity_id,
        cast(null as string) as entity_name,
        coalesce(subaccount_id, file_subaccount_id) as subaccount_id,
        subaccount_name,
        concat_ws('|', 'rsvstl2_subaccounts', coalesce(cast(row_place as string), '')) as row_key,
        case item__number
            when 1 then 'Real-Time Reserve Credit'
            when 2 then 'Real-Time Reserve Charge'
        end as line_item,
        cast(null as decimal(18, 9)) as quantity,
        cast(null as double) as rate,
        cast(null as double) as share,
        case item__number
            when 1 then cast(real_time_reserve_credit as decimal(18, 2))
            when 2 then cast(real_time_reserve_charge as decimal(18, 2))
        end as amount,
        case item__number
            when 1 then 'Real-Time Reserve Credit'
            when 2 then 'Real-Time Reserve Charge'
        end as column_name,
        true as by_subaccount,
        version_id,
        settlement_number,
        valid_from,
        valid_to,
        is_latest,
        file_name,
        source_line
    from amounts_of_rsvstl2_subaccounts
)

select * from items
where amount is not null
