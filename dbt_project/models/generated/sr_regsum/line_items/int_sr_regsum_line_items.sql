-- Generated from the report file of SR_REGSUM. Do not edit it.
with amounts_of_regsum_participant as (
    select
        wide.*,
        numbers.item__number
    from {{ ref('fct_regsum_participant') }} as wide
    cross join (
        values
        (1),  -- Regulation Service Credit
        (2),  -- Regulation Capacity Credit
        (3),  -- Regulation Make Whole Cost Payment
        (4),  -- Regulation Charge
        (5),  -- Regulation Make Whole Cost Charge
        (6),  -- Regulation Up Reserve Charge
        (7)  -- Regulation Up Reserve Charge Credit
    ) as numbers (item__number)
),

amounts_of_regsum_subaccounts as (
    select
        wide.*,
        numbers.item__number
    from {{ ref('fct_regsum_subaccounts') }} as wide
    cross join (
        values
        (1),  -- Regulation Service Credit
        (2),  -- Regulation Capacity Credit
        (3),  -- Regulation Make Whole Cost Payment
        (4),  -- Regulation Charge
        (5),  -- Regulation Make Whole Cost Charge
        (6),  -- Regulation Up Reserve Charge
        (7)  -- Regulation Up Reserve Charge Credit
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
        concat_ws('|', 'regsum_participant', coalesce(hour_ending, '')) as row_key,
        case item__number
            when 1 then 'Regulation Service Credit'
            when 2 then 'Regulation Capacity Credit'
            when 3 then 'Regulation Make Whole Cost Payment'
            when 4 then 'Regulation Charge'
            when 5 then 'Regulation Make Whole Cost Charge'
            when 6 then 'Regulation Up Reserve Charge'
            when 7 then 'Regulation Up Reserve Charge Credit'
        end as line_item,
        case item__number
            when 4 then try_cast(allocation_load as decimal(18, 9))
            when 5 then try_cast(allocation_load as decimal(18, 9))
            when 7 then try_cast(allocation_load as decimal(18, 9))
        end as quantity,
        case item__number
            when 4 then -(cast(pool_regulation_service_credit as double)
                + cast(pool_regulation_capacity_credit as double)) / nullif(cast(pool_allocation_load as double), 0)
            when 5 then -cast(pool_regulation_make_whole_cost_payment as double)
                / nullif(cast(pool_allocation_load as double), 0)
            when 7 then -cast(case
                when layout in ('from_2017_03_01') then pool_regulation_up_reserve_charge
                else 0
            end as double) / nullif(cast(pool_allocation_load as double), 0)
        end as rate,
        case item__number
            when 4 then cast(1 as double)
            when 5 then cast(1 as double)
            when 7 then cast(1 as double)
        end as share,
        case item__number
            when 1 then cast(regulation_service_credit as decimal(18, 2))
            when 2 then cast(regulation_capacity_credit as decimal(18, 2))
            when 3 then cast(regulation_make_whole_cost_payment as decimal(18, 2))
            when 4 then cast(regulation_charge as decimal(18, 2))
            when 5 then cast(regulation_make_whole_cost_charge as decimal(18, 2))
            when 6 then cast(regulation_up_reserve_charge as decimal(18, 2))
            when 7 then cast(regulation_up_reserve_charge_credit as decimal(18, 2))
        end as amount,
        case item__number
            when 1 then 'Regulation Service Credit'
            when 2 then 'Regulation Capacity Credit'
            when 3 then 'Regulation Make Whole Cost Payment'
            when 4 then 'Regulation Charge'
            when 5 then 'Regulation Make Whole Cost Charge'
            when 6 then 'Regulation Up Reserve Charge'
            when 7 then 'Regulation Up Reserve Charge Credit'
        end as column_name,
        false as by_subaccount,
        version_id,
        settlement_number,
        valid_from,
        valid_to,
        is_latest,
        file_name,
        source_line
    from amounts_of_regsum_participant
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
        concat_ws('|', 'regsum_subaccounts', coalesce(trim(leading '0' from subaccount_id), ''),
            coalesce(hour_ending, '')) as row_key,
        case item__number
            when 1 then 'Regulation Service Credit'
            when 2 then 'Regulation Capacity Credit'
            when 3 then 'Regulation Make Whole Cost Payment'
            when 4 then 'Regulation Charge'
            when 5 then 'Regulation Make Whole Cost Charge'
            when 6 then 'Regulation Up Reserve Charge'
            when 7 then 'Regulation Up Reserve Charge Credit'
        end as line_item,
        case item__number
            when 4 then try_cast(allocation_load as decimal(18, 9))
            when 5 then try_cast(allocation_load as decimal(18, 9))
            when 7 then try_cast(allocation_load as decimal(18, 9))
        end as quantity,
        case item__number
            when 4 then -(cast(pool_regulation_service_credit as double)
                + cast(pool_regulation_capacity_credit as double)) / nullif(cast(pool_allocation_load as double), 0)
            when 5 then -cast(pool_regulation_make_whole_cost_payment as double)
                / nullif(cast(pool_allocation_load as double), 0)
            when 7 then -cast(case
                when layout in ('from_2017_03_01') then pool_regulation_up_reserve_charge
                else 0
            end as double) / nullif(cast(pool_allocation_load as double), 0)
        end as rate,
        case item__number
            when 4 then cast(1 as double)
            when 5 then cast(1 as double)
            when 7 then cast(1 as double)
        end as share,
        case item__number
            when 1 then cast(regulation_service_credit as decimal(18, 2))
            when 2 then cast(regulation_capacity_credit as decimal(18, 2))
            when 3 then cast(regulation_make_whole_cost_payment as decimal(18, 2))
            when 4 then cast(regulation_charge as decimal(18, 2))
            when 5 then cast(regulation_make_whole_cost_charge as decimal(18, 2))
            when 6 then cast(regulation_up_reserve_charge as decimal(18, 2))
            when 7 then cast(regulation_up_reserve_charge_credit as decimal(18, 2))
        end as amount,
        case item__number
            when 1 then 'Regulation Service Credit'
            when 2 then 'Regulation Capacity Credit'
            when 3 then 'Regulation Make Whole Cost Payment'
            when 4 then 'Regulation Charge'
            when 5 then 'Regulation Make Whole Cost Charge'
            when 6 then 'Regulation Up Reserve Charge'
            when 7 then 'Regulation Up Reserve Charge Credit'
        end as column_name,
        true as by_subaccount,
        version_id,
        settlement_number,
        valid_from,
        valid_to,
        is_latest,
        file_name,
        source_line
    from amounts_of_regsum_subaccounts
)

select * from items
where amount is not null
