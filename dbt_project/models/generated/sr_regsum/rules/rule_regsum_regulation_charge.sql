-- Generated from the report file of SR_REGSUM. Do not edit it.
-- Regulation Charge = -(Pool Regulation Service Credit + Pool Regulation Capacity Credit) × Load for
-- Allocation / Pool Load for Allocation.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        hour_ending,
        regulation_charge as regulation_charge_printed,
        pool_regulation_service_credit as pool_regulation_service_credit_printed,
        cast(pool_regulation_service_credit as double) as pool_regulation_service_credit,
        pool_regulation_capacity_credit as pool_regulation_capacity_credit_printed,
        cast(pool_regulation_capacity_credit as double) as pool_regulation_capacity_credit,
        allocation_load as allocation_load_printed,
        cast(allocation_load as double) as allocation_load,
        pool_allocation_load as pool_allocation_load_printed,
        cast(pool_allocation_load as double) as pool_allocation_load
    from {{ ref('fct_regsum_participant') }}
    where {{ is_stale('version_id') }}
),

stage_1 as (
    select
        *,
        abs((pool_regulation_service_credit + pool_regulation_capacity_credit)) * 0.0005 + 0.01
            * (abs(allocation_load) + 0.0005) as part_1
    from figures
),

compared as (
    select
        *,
        cast(regulation_charge_printed as double) as reported,
        case
            when abs(pool_allocation_load) > 0.0005 then -(pool_regulation_service_credit
                + pool_regulation_capacity_credit) * allocation_load / pool_allocation_load
            when pool_allocation_load = 0 and -(pool_regulation_service_credit + pool_regulation_capacity_credit)
                * allocation_load = 0 then 0
        end as expected,
        case
            when abs(pool_allocation_load) > 0.0005 then (part_1 + abs(-(pool_regulation_service_credit
                + pool_regulation_capacity_credit) * allocation_load / pool_allocation_load) * 0.0005)
                / (abs(pool_allocation_load) - 0.0005)
            else 0
        end + 0.005 as tolerance
    from stage_1
),

judged as (
    select
        *,
        {{ differs('reported', 'expected', 'tolerance') }} as fails
    from compared
)

select
    version_id,
    'regsum_regulation_charge' as rule,
    fails,
    'Regulation Charge' as column_name,
    source_line,
    operating_date,
    hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'regsum_participant', coalesce(hour_ending, ''))
    end as row_key,
    true as is_dollars,
    cast(regulation_charge_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    {{ to_the_cent("regulation_charge_printed") }} as billed,
    case
        when fails then case
            when pool_allocation_load = 0 and -(pool_regulation_service_credit
                + pool_regulation_capacity_credit) * allocation_load = 0 then '0'
            else '-([Pool Regulation Service Credit] + [Pool Regulation Capacity Credit]) * [Load for Allocation] / [Pool Load for Allocation]'
        end
    end as formula,
    case
        when fails then '{' || '"Pool Regulation Service Credit": '
            || coalesce(cast(pool_regulation_service_credit_printed as string), 'null')
            || ', "Pool Regulation Capacity Credit": '
            || coalesce(cast(pool_regulation_capacity_credit_printed as string), 'null')
            || ', "Load for Allocation": ' || coalesce(cast(allocation_load_printed as string), 'null')
            || ', "Pool Load for Allocation": ' || coalesce(cast(pool_allocation_load_printed as string),
            'null') || '}'
    end as inputs,
    case
        when fails then case
            when pool_allocation_load = 0 and -(pool_regulation_service_credit
                + pool_regulation_capacity_credit) * allocation_load = 0
                then 'There is no load to share by, so nothing is due.'
        end
    end as detail
from judged
