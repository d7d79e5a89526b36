-- Generated from the report file of SR_REGSUM. Do not edit it.
-- Net Regulation Settlement = Regulation Service Credit + Regulation Capacity Credit + Regulation Make Whole
-- Cost Payment + Regulation Up Reserve Charge Credit + Regulation Charge + Regulation Make Whole Cost Charge +
-- Regulation Up Reserve Charge.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        subaccount_id,
        hour_ending,
        subaccount_name,
        net_regulation_settlement as net_regulation_settlement_printed,
        regulation_service_credit as regulation_service_credit_printed,
        cast(regulation_service_credit as double) as regulation_service_credit,
        regulation_capacity_credit as regulation_capacity_credit_printed,
        cast(regulation_capacity_credit as double) as regulation_capacity_credit,
        regulation_make_whole_cost_payment as regulation_make_whole_cost_payment_printed,
        cast(regulation_make_whole_cost_payment as double) as regulation_make_whole_cost_payment,
        case
            when layout in ('from_2017_03_01') then regulation_up_reserve_charge_credit
            else 0
        end as regulation_up_reserve_charge_credit_printed,
        cast(case
            when layout in ('from_2017_03_01') then regulation_up_reserve_charge_credit
            else 0
        end as double) as regulation_up_reserve_charge_credit,
        case
            when layout in ('from_2017_03_01') then cast(0.005 as double)
            else 0
        end as regulation_up_reserve_charge_credit_rounding,
        regulation_charge as regulation_charge_printed,
        cast(regulation_charge as double) as regulation_charge,
        regulation_make_whole_cost_charge as regulation_make_whole_cost_charge_printed,
        cast(regulation_make_whole_cost_charge as double) as regulation_make_whole_cost_charge,
        case
            when layout in ('from_2017_03_01') then regulation_up_reserve_charge
            else 0
        end as regulation_up_reserve_charge_printed,
        cast(case
            when layout in ('from_2017_03_01') then regulation_up_reserve_charge
            else 0
        end as double) as regulation_up_reserve_charge,
        case
            when layout in ('from_2017_03_01') then cast(0.005 as double)
            else 0
        end as regulation_up_reserve_charge_rounding,
        coalesce(layout = 'before_2015_03_31', false) as net_regulation_settlement_is_not_checkable
    from {{ ref('fct_regsum_subaccounts') }}
    where {{ is_stale('version_id') }}
),

compared as (
    select
        *,
        cast(net_regulation_settlement_printed as double) as reported,
        case
            when not net_regulation_settlement_is_not_checkable then regulation_service_credit
                + regulation_capacity_credit + regulation_make_whole_cost_payment
                + regulation_up_reserve_charge_credit + regulation_charge + regulation_make_whole_cost_charge
                + regulation_up_reserve_charge
        end as expected,
        regulation_up_reserve_charge_credit_rounding + 0.015 + 0.005 + 0.005 + regulation_up_reserve_charge_rounding
            + 0.005 as tolerance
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
    'regsum_subaccount_net_regulation_settlement' as rule,
    fails,
    'Net Regulation Settlement' as column_name,
    source_line,
    operating_date,
    hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'regsum_subaccounts', coalesce(trim(leading '0'
            from subaccount_id), ''), coalesce(hour_ending, ''))
    end as row_key,
    true as is_dollars,
    cast(net_regulation_settlement_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails
            then '[Regulation Service Credit] + [Regulation Capacity Credit] + [Regulation Make Whole Cost Payment] + [Regulation Up Reserve Charge Credit] + [Regulation Charge] + [Regulation Make Whole Cost Charge] + [Regulation Up Reserve Charge]'
    end as formula,
    case
        when fails then '{' || '"Regulation Service Credit": '
            || coalesce(cast(regulation_service_credit_printed as string), 'null')
            || ', "Regulation Capacity Credit": '
            || coalesce(cast(regulation_capacity_credit_printed as string), 'null')
            || ', "Regulation Make Whole Cost Payment": '
            || coalesce(cast(regulation_make_whole_cost_payment_printed as string), 'null')
            || ', "Regulation Up Reserve Charge Credit": '
            || coalesce(cast(regulation_up_reserve_charge_credit_printed as string), 'null')
            || ', "Regulation Charge": ' || coalesce(cast(regulation_charge_printed as string), 'null')
            || ', "Regulation Make Whole Cost Charge": '
            || coalesce(cast(regulation_make_whole_cost_charge_printed as string), 'null')
            || ', "Regulation Up Reserve Charge": '
            || coalesce(cast(regulation_up_reserve_charge_printed as string), 'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
