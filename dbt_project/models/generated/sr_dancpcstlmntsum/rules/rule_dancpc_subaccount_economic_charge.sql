-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
-- Day-Ahead Economic NCPC Charge = -Pool Asset Day-Ahead Economic NCPC Credits × Day-Ahead Load Obligation for
-- Charge Allocation / Pool Day-Ahead Load Obligation for Charge Allocation.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        subaccount_id,
        subaccount_name,
        day_ahead_economic_ncpc_charge as day_ahead_economic_ncpc_charge_printed,
        pool_asset_day_ahead_economic_ncpc_credits as pool_asset_day_ahead_economic_ncpc_credits_printed,
        cast(pool_asset_day_ahead_economic_ncpc_credits as double) as pool_asset_day_ahead_economic_ncpc_credits,
        day_ahead_load_obligation_for_charge_allocation as day_ahead_load_obligation_for_charge_allocation_printed,
        cast(day_ahead_load_obligation_for_charge_allocation as double) as day_ahead_load_obligation_for_charge_allocation,
        pool_day_ahead_load_obligation_for_charge_allocation as pool_day_ahead_load_obligation_for_charge_allocation_printed,
        cast(pool_day_ahead_load_obligation_for_charge_allocation as double) as pool_day_ahead_load_obligation_for_charge_allocation,
        {{ lacks_any('absent_columns', ['dancpc_subaccount_economic.day_ahead_economic_ncpc_charge', 'dancpc_subaccount_economic.pool_asset_day_ahead_economic_ncpc_credits', 'dancpc_subaccount_economic.day_ahead_load_obligation_for_charge_allocation', 'dancpc_subaccount_economic.pool_day_ahead_load_obligation_for_charge_allocation']) }} as day_ahead_economic_ncpc_charge_is_not_checkable
    from {{ ref('fct_dancpc_subaccount_economic') }}
    where version_id > {{ judged_through('audit_sr_dancpcstlmntsum') }}
),

stage_1 as (
    select
        *,
        abs(pool_asset_day_ahead_economic_ncpc_credits) * 0.0005 + 0.005
            * (abs(day_ahead_load_obligation_for_charge_allocation) + 0.0005) as part_1
    from figures
),

compared as (
    select
        *,
        cast(day_ahead_economic_ncpc_charge_printed as double) as reported,
        case
            when not day_ahead_economic_ncpc_charge_is_not_checkable then case
                when abs(pool_day_ahead_load_obligation_for_charge_allocation) > 0.0005
                    then -pool_asset_day_ahead_economic_ncpc_credits
                    * day_ahead_load_obligation_for_charge_allocation
                    / pool_day_ahead_load_obligation_for_charge_allocation
                when pool_day_ahead_load_obligation_for_charge_allocation = 0
                    and -pool_asset_day_ahead_economic_ncpc_credits
                    * day_ahead_load_obligation_for_charge_allocation = 0 then 0
            end
        end as expected,
        case
            when abs(pool_day_ahead_load_obligation_for_charge_allocation) > 0.0005 then (part_1
                + abs(-pool_asset_day_ahead_economic_ncpc_credits * day_ahead_load_obligation_for_charge_allocation
                / pool_day_ahead_load_obligation_for_charge_allocation) * 0.0005)
                / (abs(pool_day_ahead_load_obligation_for_charge_allocation) - 0.0005)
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
    'dancpc_subaccount_economic_charge' as rule,
    fails,
    'Day-Ahead Economic NCPC Charge' as column_name,
    source_line,
    operating_date,
    cast(null as string) as hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'dancpc_subaccount_economic', coalesce(trim(leading '0'
            from subaccount_id), ''))
    end as row_key,
    true as is_dollars,
    cast(day_ahead_economic_ncpc_charge_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails then case
            when pool_day_ahead_load_obligation_for_charge_allocation = 0
                and -pool_asset_day_ahead_economic_ncpc_credits
                * day_ahead_load_obligation_for_charge_allocation = 0 then '0'
            else '-[Pool Asset Day-Ahead Economic NCPC Credits] * [Day-Ahead Load Obligation for Charge Allocation] / [Pool Day-Ahead Load Obligation for Charge Allocation]'
        end
    end as formula,
    case
        when fails then '{' || '"Pool Asset Day-Ahead Economic NCPC Credits": '
            || coalesce(cast(pool_asset_day_ahead_economic_ncpc_credits_printed as string), 'null')
            || ', "Day-Ahead Load Obligation for Charge Allocation": '
            || coalesce(cast(day_ahead_load_obligation_for_charge_allocation_printed as string), 'null')
            || ', "Pool Day-Ahead Load Obligation for Charge Allocation": '
            || coalesce(cast(pool_day_ahead_load_obligation_for_charge_allocation_printed as string), 'null')
            || '}'
    end as inputs,
    case
        when fails then case
            when pool_day_ahead_load_obligation_for_charge_allocation = 0
                and -pool_asset_day_ahead_economic_ncpc_credits
                * day_ahead_load_obligation_for_charge_allocation = 0
                then 'There is no load to share by, so nothing is due.'
        end
    end as detail
from judged
