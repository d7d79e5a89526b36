-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
-- Real-Time Minimum Generation Emergency NCPC Charge = -Pool Minimum Generation Emergency NCPC Credits ×
-- Minimum Generation Emergency Charge Allocation MW / Pool Minimum Generation Emergency Charge Allocation MW.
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
        real_time_minimum_generation_emergency_ncpc_charge as real_time_minimum_generation_emergency_ncpc_charge_printed,
        pool_minimum_generation_emergency_ncpc_credits as pool_minimum_generation_emergency_ncpc_credits_printed,
        cast(pool_minimum_generation_emergency_ncpc_credits as double) as pool_minimum_generation_emergency_ncpc_credits,
        minimum_generation_emergency_charge_allocation_mw as minimum_generation_emergency_charge_allocation_mw_printed,
        cast(minimum_generation_emergency_charge_allocation_mw as double) as minimum_generation_emergency_charge_allocation_mw,
        pool_minimum_generation_emergency_charge_allocation_mw as pool_minimum_generation_emergency_charge_allocation_mw_printed,
        cast(pool_minimum_generation_emergency_charge_allocation_mw as double) as pool_minimum_generation_emergency_charge_allocation_mw,
        {{ lacks_any('absent_columns', ['rtncpc_subaccount_hourly_minimum_generation.real_time_minimum_generation_emergency_ncpc_charge', 'rtncpc_subaccount_hourly_minimum_generation.pool_minimum_generation_emergency_ncpc_credits', 'rtncpc_subaccount_hourly_minimum_generation.minimum_generation_emergency_charge_allocation_mw', 'rtncpc_subaccount_hourly_minimum_generation.pool_minimum_generation_emergency_charge_allocation_mw']) }} as real_time_minimum_generation_emergency_ncpc_charge_is_not_checkable
    from {{ ref('fct_rtncpc_subaccount_hourly_minimum_generation') }}
    where version_id > {{ judged_through('audit_sr_rtncpcstlmntsum') }}
),

stage_1 as (
    select
        *,
        abs(pool_minimum_generation_emergency_ncpc_credits) * 0.0005 + 0.005
            * (abs(minimum_generation_emergency_charge_allocation_mw) + 0.0005) as part_1
    from figures
),

compared as (
    select
        *,
        cast(real_time_minimum_generation_emergency_ncpc_charge_printed as double) as reported,
        case
            when not real_time_minimum_generation_emergency_ncpc_charge_is_not_checkable then case
                when abs(pool_minimum_generation_emergency_charge_allocation_mw) > 0.0005
                    then -pool_minimum_generation_emergency_ncpc_credits
                    * minimum_generation_emergency_charge_allocation_mw
                    / pool_minimum_generation_emergency_charge_allocation_mw
                when pool_minimum_generation_emergency_charge_allocation_mw = 0
                    and -pool_minimum_generation_emergency_ncpc_credits
                    * minimum_generation_emergency_charge_allocation_mw = 0 then 0
            end
        end as expected,
        case
            when abs(pool_minimum_generation_emergency_charge_allocation_mw) > 0.0005 then (part_1
                + abs(-pool_minimum_generation_emergency_ncpc_credits
                * minimum_generation_emergency_charge_allocation_mw
                / pool_minimum_generation_emergency_charge_allocation_mw) * 0.0005)
                / (abs(pool_minimum_generation_emergency_charge_allocation_mw) - 0.0005)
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
    'rtncpc_subaccount_hourly_minimum_generation_charge' as rule,
    fails,
    'Real-Time Minimum Generation Emergency NCPC Charge' as column_name,
    source_line,
    operating_date,
    hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'rtncpc_subaccount_hourly_minimum_generation',
            coalesce(trim(leading '0' from subaccount_id), ''), coalesce(hour_ending, ''))
    end as row_key,
    true as is_dollars,
    cast(real_time_minimum_generation_emergency_ncpc_charge_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails then case
            when pool_minimum_generation_emergency_charge_allocation_mw = 0
                and -pool_minimum_generation_emergency_ncpc_credits
                * minimum_generation_emergency_charge_allocation_mw = 0 then '0'
            else '-[Pool Minimum Generation Emergency NCPC Credits] * [Minimum Generation Emergency Charge Allocation MW] / [Pool Minimum Generation Emergency Charge Allocation MW]'
        end
    end as formula,
    case
        when fails then '{' || '"Pool Minimum Generation Emergency NCPC Credits": '
            || coalesce(cast(pool_minimum_generation_emergency_ncpc_credits_printed as string), 'null')
            || ', "Minimum Generation Emergency Charge Allocation MW": '
            || coalesce(cast(minimum_generation_emergency_charge_allocation_mw_printed as string), 'null')
            || ', "Pool Minimum Generation Emergency Charge Allocation MW": '
            || coalesce(cast(pool_minimum_generation_emergency_charge_allocation_mw_printed as string), 'null')
            || '}'
    end as inputs,
    case
        when fails then case
            when pool_minimum_generation_emergency_charge_allocation_mw = 0
                and -pool_minimum_generation_emergency_ncpc_credits
                * minimum_generation_emergency_charge_allocation_mw = 0
                then 'There is no load to share by, so nothing is due.'
        end
    end as detail
from judged
