-- Generated from the report file of SR_REGSUM. Do not edit it.
-- Regulation Make Whole Cost Charge = -Pool Regulation Make Whole Cost Payment × Load for Allocation / Pool
-- Load for Allocation.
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
        regulation_make_whole_cost_charge as regulation_make_whole_cost_charge_printed,
        pool_regulation_make_whole_cost_payment as pool_regulation_make_whole_cost_payment_printed,
        cast(pool_regulation_make_whole_cost_payment as double) as pool_regulation_make_whole_cost_payment,
        allocation_load as allocation_load_printed,
        cast(allocation_load as double) as allocation_load,
        pool_allocation_load as pool_allocation_load_printed,
        cast(pool_allocation_load as double) as pool_allocation_load,
        coalesce(layout = 'before_2015_03_31', false) as regulation_make_whole_cost_charge_is_not_checkable
    from {{ ref('fct_regsum_subaccounts') }}
    where {{ is_stale('version_id') }}
),

compared as (
    select
        *,
        cast(regulation_make_whole_cost_charge_printed as double) as reported,
        case
            when not regulation_make_whole_cost_charge_is_not_checkable then case
                when abs(pool_allocation_load) > 0.0005 then -pool_regulation_make_whole_cost_payment
                    * allocation_load / pool_allocation_load
                when pool_allocation_load = 0 and -pool_regulation_make_whole_cost_payment * allocation_load = 0
                    then 0
            end
        end as expected,
        case
            when abs(pool_allocation_load) > 0.0005 then (abs(pool_regulation_make_whole_cost_payment) * 0.0005
                + 0.005 * (abs(allocation_load) + 0.0005) + abs(-pool_regulation_make_whole_cost_payment
                * allocation_load / pool_allocation_load) * 0.0005) / (abs(pool_allocation_load) - 0.0005)
            else 0
        end + 0.005 as tolerance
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
    'regsum_subaccount_make_whole_cost_charge' as rule,
    fails,
    'Regulation Make Whole Cost Charge' as column_name,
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
    cast(regulation_make_whole_cost_charge_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails then case
            when pool_allocation_load = 0 and -pool_regulation_make_whole_cost_payment * allocation_load = 0
                then '0'
            else '-[Pool Regulation Make Whole Cost Payment] * [Load for Allocation] / [Pool Load for Allocation]'
        end
    end as formula,
    case
        when fails then '{' || '"Pool Regulation Make Whole Cost Payment": '
            || coalesce(cast(pool_regulation_make_whole_cost_payment_printed as string), 'null')
            || ', "Load for Allocation": ' || coalesce(cast(allocation_load_printed as string), 'null')
            || ', "Pool Load for Allocation": ' || coalesce(cast(pool_allocation_load_printed as string),
            'null') || '}'
    end as inputs,
    case
        when fails then case
            when pool_allocation_load = 0 and -pool_regulation_make_whole_cost_payment * allocation_load = 0
                then 'There is no load to share by, so nothing is due.'
        end
    end as detail
from judged
