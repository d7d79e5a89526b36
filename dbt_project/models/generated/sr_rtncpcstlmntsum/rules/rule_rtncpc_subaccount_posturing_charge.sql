-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
-- Real-Time Posturing NCPC Charge = -Pool Posturing NCPC Credits × Real-Time Postured NCPC Load Obligation /
-- Pool Real-Time Postured NCPC Load Obligation.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        subaccount_id,
        subaccount_name,
        real_time_posturing_ncpc_charge as real_time_posturing_ncpc_charge_printed,
        pool_posturing_ncpc_credits as pool_posturing_ncpc_credits_printed,
        cast(pool_posturing_ncpc_credits as double) as pool_posturing_ncpc_credits,
        real_time_postured_ncpc_load_obligation as real_time_postured_ncpc_load_obligation_printed,
        cast(real_time_postured_ncpc_load_obligation as double) as real_time_postured_ncpc_load_obligation,
        pool_real_time_postured_ncpc_load_obligation as pool_real_time_postured_ncpc_load_obligation_printed,
        cast(pool_real_time_postured_ncpc_load_obligation as double) as pool_real_time_postured_ncpc_load_obligation,
        {{ lacks_any('absent_columns', ['rtncpc_subaccount_posturing.real_time_posturing_ncpc_charge', 'rtncpc_subaccount_posturing.pool_posturing_ncpc_credits', 'rtncpc_subaccount_posturing.real_time_postured_ncpc_load_obligation', 'rtncpc_subaccount_posturing.pool_real_time_postured_ncpc_load_obligation']) }} as real_time_posturing_ncpc_charge_is_not_checkable
    from {{ ref('fct_rtncpc_subaccount_posturing') }}
    where version_id > {{ judged_through('audit_sr_rtncpcstlmntsum') }}
),

stage_1 as (
    select
        *,
        abs(pool_posturing_ncpc_credits) * 0.0005 + 0.005 * (abs(real_time_postured_ncpc_load_obligation)
            + 0.0005) as part_1
    from figures
),

compared as (
    select
        *,
        cast(real_time_posturing_ncpc_charge_printed as double) as reported,
        case
            when not real_time_posturing_ncpc_charge_is_not_checkable then case
                when abs(pool_real_time_postured_ncpc_load_obligation) > 0.0005 then -pool_posturing_ncpc_credits
                    * real_time_postured_ncpc_load_obligation / pool_real_time_postured_ncpc_load_obligation
                when pool_real_time_postured_ncpc_load_obligation = 0 and -pool_posturing_ncpc_credits
                    * real_time_postured_ncpc_load_obligation = 0 then 0
            end
        end as expected,
        case
            when abs(pool_real_time_postured_ncpc_load_obligation) > 0.0005 then (part_1
                + abs(-pool_posturing_ncpc_credits * real_time_postured_ncpc_load_obligation
                / pool_real_time_postured_ncpc_load_obligation) * 0.0005)
                / (abs(pool_real_time_postured_ncpc_load_obligation) - 0.0005)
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
    'rtncpc_subaccount_posturing_charge' as rule,
    fails,
    'Real-Time Posturing NCPC Charge' as column_name,
    source_line,
    operating_date,
    cast(null as string) as hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'rtncpc_subaccount_posturing', coalesce(trim(leading '0'
            from subaccount_id), ''))
    end as row_key,
    true as is_dollars,
    cast(real_time_posturing_ncpc_charge_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails then case
            when pool_real_time_postured_ncpc_load_obligation = 0 and -pool_posturing_ncpc_credits
                * real_time_postured_ncpc_load_obligation = 0 then '0'
            else '-[Pool Posturing NCPC Credits] * [Real-Time Postured NCPC Load Obligation] / [Pool Real-Time Postured NCPC Load Obligation]'
        end
    end as formula,
    case
        when fails then '{' || '"Pool Posturing NCPC Credits": '
            || coalesce(cast(pool_posturing_ncpc_credits_printed as string), 'null')
            || ', "Real-Time Postured NCPC Load Obligation": '
            || coalesce(cast(real_time_postured_ncpc_load_obligation_printed as string), 'null')
            || ', "Pool Real-Time Postured NCPC Load Obligation": '
            || coalesce(cast(pool_real_time_postured_ncpc_load_obligation_printed as string), 'null') || '}'
    end as inputs,
    case
        when fails then case
            when pool_real_time_postured_ncpc_load_obligation = 0 and -pool_posturing_ncpc_credits
                * real_time_postured_ncpc_load_obligation = 0
                then 'There is no load to share by, so nothing is due.'
        end
    end as detail
from judged
