-- Generated from the report file of SR_REGSUM. Do not edit it.
{%- set inputs = [
    'pool_regulation_mwh', 'allocation_load', 'pool_allocation_load', 'pool_regulation_service_credit',
    'pool_regulation_capacity_credit', 'pool_regulation_make_whole_cost_payment', 'regulation_service_credit',
    'regulation_capacity_credit', 'regulation_make_whole_cost_payment',
] %}

with figures as (
    select
        version_id, source_line, operating_date, hour_ending, net_regulation_settlement, layout,
        cast(case
            when layout in ('from_2017_03_01') then regulation_up_reserve_charge_credit
            else 0
        end as double) as regulation_up_reserve_charge_credit,
        regulation_up_reserve_charge_credit as regulation_up_reserve_charge_credit__printed,
        cast(case when layout in ('from_2017_03_01') then regulation_up_reserve_charge else 0 end as double)
            as regulation_up_reserve_charge,
        regulation_up_reserve_charge as regulation_up_reserve_charge__printed,
        cast(case when layout in ('from_2017_03_01') then pool_regulation_up_reserve_charge else 0 end as double)
            as pool_regulation_up_reserve_charge,
        pool_regulation_up_reserve_charge as pool_regulation_up_reserve_charge__printed,
        coalesce(layout = 'before_2015_03_31', false) as regulation_make_whole_cost_charge__is_not_checkable,
        case when layout in ('from_2017_03_01') then cast(0.005 as double) else 0 end as rounding__1,
        coalesce(layout = 'before_2015_03_31', false) as net_regulation_settlement__is_not_checkable,
        {{ as_doubles(inputs) }},
        {{ as_doubles(['regulation_obligation', 'regulation_charge', 'regulation_make_whole_cost_charge']) }}
    from {{ ref('fct_regsum_participant') }}
),

stage_1 as (
    select
        *,
        abs((pool_regulation_service_credit + pool_regulation_capacity_credit)) * 0.0005 + 0.01 * (abs(allocation_load)
            + 0.0005) as part__1
    from figures
)

select
    version_id, source_line, operating_date, hour_ending,
    regulation_up_reserve_charge__printed as regulation_up_reserve_charge,
    layout,
    pool_regulation_up_reserve_charge__printed as pool_regulation_up_reserve_charge,
    {{ as_printed(inputs) }},

    -- Regulation Obligation = Pool Regulation MWh × Load for Allocation / Pool Load for Allocation, with either sign.
    regulation_obligation__printed as regulation_obligation,
    case when regulation_obligation__printed < 0 then -1 else 1 end * abs(case
        when abs(pool_allocation_load) > 0.0005 then pool_regulation_mwh * allocation_load / pool_allocation_load
        when pool_allocation_load = 0 and pool_regulation_mwh * allocation_load = 0 then 0
    end) as regulation_obligation_expected,
    case
        when abs(pool_allocation_load) > 0.0005 then (abs(pool_regulation_mwh) * 0.0005 + 0.0005
            * (abs(allocation_load) + 0.0005) + abs(pool_regulation_mwh * allocation_load / pool_allocation_load)
            * 0.0005) / (abs(pool_allocation_load) - 0.0005)
        else 0
    end + 0.0005 as regulation_obligation_tolerance,
    pool_allocation_load = 0 and pool_regulation_mwh * allocation_load = 0
        as regulation_obligation_is_zero_over_zero,

    -- Regulation Charge = -(Pool Regulation Service Credit + Pool Regulation Capacity Credit) × Load for Allocation /
    -- Pool Load for Allocation.
    regulation_charge__printed as regulation_charge,
    case
        when abs(pool_allocation_load) > 0.0005 then -(pool_regulation_service_credit
            + pool_regulation_capacity_credit) * allocation_load / pool_allocation_load
        when pool_allocation_load = 0 and -(pool_regulation_service_credit + pool_regulation_capacity_credit)
            * allocation_load = 0 then 0
    end as regulation_charge_expected,
    case
        when abs(pool_allocation_load) > 0.0005 then (part__1 + abs(-(pool_regulation_service_credit
            + pool_regulation_capacity_credit) * allocation_load / pool_allocation_load) * 0.0005)
            / (abs(pool_allocation_load) - 0.0005)
        else 0
    end + 0.005 as regulation_charge_tolerance,
    pool_allocation_load = 0 and -(pool_regulation_service_credit + pool_regulation_capacity_credit)
        * allocation_load = 0 as regulation_charge_is_zero_over_zero,

    -- Regulation Make Whole Cost Charge = -Pool Regulation Make Whole Cost Payment × Load for Allocation / Pool Load
    -- for Allocation.
    regulation_make_whole_cost_charge__printed as regulation_make_whole_cost_charge,
    case
        when not regulation_make_whole_cost_charge__is_not_checkable then case
            when abs(pool_allocation_load) > 0.0005 then -pool_regulation_make_whole_cost_payment * allocation_load
                / pool_allocation_load
            when pool_allocation_load = 0 and -pool_regulation_make_whole_cost_payment * allocation_load = 0 then 0
        end
    end as regulation_make_whole_cost_charge_expected,
    case
        when abs(pool_allocation_load) > 0.0005 then (abs(pool_regulation_make_whole_cost_payment) * 0.0005 + 0.005
            * (abs(allocation_load) + 0.0005) + abs(-pool_regulation_make_whole_cost_payment * allocation_load
            / pool_allocation_load) * 0.0005) / (abs(pool_allocation_load) - 0.0005)
        else 0
    end + 0.005 as regulation_make_whole_cost_charge_tolerance,
    pool_allocation_load = 0 and -pool_regulation_make_whole_cost_payment * allocation_load = 0
        as regulation_make_whole_cost_charge_is_zero_over_zero,

    -- Net Regulation Settlement = Regulation Service Credit + Regulation Capacity Credit + Regulation Make Whole Cost
    -- Payment + Regulation Up Reserve Charge Credit + Regulation Charge + Regulation Make Whole Cost Charge +
    -- Regulation Up Reserve Charge.
    net_regulation_settlement,
    case
        when not net_regulation_settlement__is_not_checkable then regulation_service_credit
            + regulation_capacity_credit + regulation_make_whole_cost_payment + regulation_up_reserve_charge_credit
            + regulation_charge + regulation_make_whole_cost_charge + regulation_up_reserve_charge
    end as net_regulation_settlement_expected,
    rounding__1 + 0.015 + 0.005 + 0.005 + rounding__1 + 0.005 as net_regulation_settlement_tolerance,

    -- Regulation Up Reserve Charge Credit = -Pool Regulation Up Reserve Charge × Load for Allocation / Pool Load for
    -- Allocation.
    regulation_up_reserve_charge_credit__printed as regulation_up_reserve_charge_credit,
    case
        when abs(pool_allocation_load) > 0.0005 then -pool_regulation_up_reserve_charge * allocation_load
            / pool_allocation_load
        when pool_allocation_load = 0 and -pool_regulation_up_reserve_charge * allocation_load = 0 then 0
    end as regulation_up_reserve_charge_credit_expected,
    case
        when abs(pool_allocation_load) > 0.0005 then (abs(pool_regulation_up_reserve_charge) * 0.0005 + rounding__1
            * (abs(allocation_load) + 0.0005) + abs(-pool_regulation_up_reserve_charge * allocation_load
            / pool_allocation_load) * 0.0005) / (abs(pool_allocation_load) - 0.0005)
        else 0
    end + 0.005 as regulation_up_reserve_charge_credit_tolerance,
    pool_allocation_load = 0 and -pool_regulation_up_reserve_charge * allocation_load = 0
        as regulation_up_reserve_charge_credit_is_zero_over_zero
from stage_1
