-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
-- Participant Real-Time Minimum Generation Emergency NCPC Charge = -Pool Minimum Generation Emergency NCPC
-- Credits × Participant Minimum Generation Emergency Charge Allocation MW / Pool Minimum Generation Emergency
-- Charge Allocation MW.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        hour_ending,
        participant_real_time_minimum_generation_emergency_ncpc_charge as participant_real_time_minimum_generation_emergency_ncpc_charge_printed,
        pool_minimum_generation_emergency_ncpc_credits as pool_minimum_generation_emergency_ncpc_credits_printed,
        cast(pool_minimum_generation_emergency_ncpc_credits as double) as pool_minimum_generation_emergency_ncpc_credits,
        participant_minimum_generation_emergency_charge_allocation_mw as participant_minimum_generation_emergency_charge_allocation_mw_printed,
        cast(participant_minimum_generation_emergency_charge_allocation_mw as double) as participant_minimum_generation_emergency_charge_allocation_mw,
        pool_minimum_generation_emergency_charge_allocation_mw as pool_minimum_generation_emergency_charge_allocation_mw_printed,
        cast(pool_minimum_generation_emergency_charge_allocation_mw as double) as pool_minimum_generation_emergency_charge_allocation_mw,
        {{ lacks_any('absent_columns', ['rtncpc_hourly_minimum_generation.participant_real_time_minimum_generation_emergency_ncpc_charge', 'rtncpc_hourly_minimum_generation.pool_minimum_generation_emergency_ncpc_credits', 'rtncpc_hourly_minimum_generation.participant_minimum_generation_emergency_charge_allocation_mw', 'rtncpc_hourly_minimum_generation.pool_minimum_generation_emergency_charge_allocation_mw']) }} as participant_real_time_minimum_generation_emergency_ncpc_charge_is_not_checkable
    from {{ ref('fct_rtncpc_hourly_minimum_generation') }}
    where version_id > {{ judged_through('audit_sr_rtncpcstlmntsum') }}
),

stage_1 as (
    select
        *,
        abs(pool_minimum_generation_emergency_ncpc_credits) * 0.0005 + 0.005
            * (abs(participant_minimum_generation_emergency_charge_allocation_mw) + 0.0005) as part_1
    from figures
),

compared as (
    select
        *,
        cast(participant_real_time_minimum_generation_emergency_ncpc_charge_printed as double) as reported,
        case
            when not participant_real_time_minimum_generation_emergency_ncpc_charge_is_not_checkable then case
                when abs(pool_minimum_generation_emergency_charge_allocation_mw) > 0.0005
                    then -pool_minimum_generation_emergency_ncpc_credits
                    * participant_minimum_generation_emergency_charge_allocation_mw
                    / pool_minimum_generation_emergency_charge_allocation_mw
                when pool_minimum_generation_emergency_charge_allocation_mw = 0
                    and -pool_minimum_generation_emergency_ncpc_credits
                    * participant_minimum_generation_emergency_charge_allocation_mw = 0 then 0
            end
        end as expected,
        case
            when abs(pool_minimum_generation_emergency_charge_allocation_mw) > 0.0005 then (part_1
                + abs(-pool_minimum_generation_emergency_ncpc_credits
                * participant_minimum_generation_emergency_charge_allocation_mw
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
    'rtncpc_hourly_minimum_generation_charge' as rule,
    fails,
    'Participant Real-Time Minimum Generation Emergency NCPC Charge' as column_name,
    source_line,
    operating_date,
    hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'rtncpc_hourly_minimum_generation', coalesce(hour_ending,
            ''))
    end as row_key,
    true as is_dollars,
    cast(participant_real_time_minimum_generation_emergency_ncpc_charge_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    {{ to_the_cent("participant_real_time_minimum_generation_emergency_ncpc_charge_printed") }} as billed,
    case
        when fails then case
            when pool_minimum_generation_emergency_charge_allocation_mw = 0
                and -pool_minimum_generation_emergency_ncpc_credits
                * participant_minimum_generation_emergency_charge_allocation_mw = 0 then '0'
            else '-[Pool Minimum Generation Emergency NCPC Credits] * [Participant Minimum Generation Emergency Charge Allocation MW] / [Pool Minimum Generation Emergency Charge Allocation MW]'
        end
    end as formula,
    case
        when fails then '{' || '"Pool Minimum Generation Emergency NCPC Credits": '
            || coalesce(cast(pool_minimum_generation_emergency_ncpc_credits_printed as string), 'null')
            || ', "Participant Minimum Generation Emergency Charge Allocation MW": '
            || coalesce(cast(participant_minimum_generation_emergency_charge_allocation_mw_printed as string),
            'null') || ', "Pool Minimum Generation Emergency Charge Allocation MW": '
            || coalesce(cast(pool_minimum_generation_emergency_charge_allocation_mw_printed as string), 'null')
            || '}'
    end as inputs,
    case
        when fails then case
            when pool_minimum_generation_emergency_charge_allocation_mw = 0
                and -pool_minimum_generation_emergency_ncpc_credits
                * participant_minimum_generation_emergency_charge_allocation_mw = 0
                then 'There is no load to share by, so nothing is due.'
        end
    end as detail
from judged
