-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
-- Day-Ahead LSCPR NCPC Charge = -Pool Asset Day-Ahead LSCPR NCPC Credits × Real-Time LSCPR NCPC Load
-- Obligation / Pool Real-Time LSCPR NCPC Load Obligation.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        subaccount_id,
        reliability_region,
        subaccount_name,
        day_ahead_lscpr_ncpc_charge as day_ahead_lscpr_ncpc_charge_printed,
        pool_asset_day_ahead_lscpr_ncpc_credits as pool_asset_day_ahead_lscpr_ncpc_credits_printed,
        cast(pool_asset_day_ahead_lscpr_ncpc_credits as double) as pool_asset_day_ahead_lscpr_ncpc_credits,
        real_time_lscpr_ncpc_load_obligation as real_time_lscpr_ncpc_load_obligation_printed,
        cast(real_time_lscpr_ncpc_load_obligation as double) as real_time_lscpr_ncpc_load_obligation,
        pool_real_time_lscpr_ncpc_load_obligation as pool_real_time_lscpr_ncpc_load_obligation_printed,
        cast(pool_real_time_lscpr_ncpc_load_obligation as double) as pool_real_time_lscpr_ncpc_load_obligation,
        {{ lacks_any('absent_columns', ['dancpc_subaccount_lscpr.day_ahead_lscpr_ncpc_charge', 'dancpc_subaccount_lscpr.pool_asset_day_ahead_lscpr_ncpc_credits', 'dancpc_subaccount_lscpr.real_time_lscpr_ncpc_load_obligation', 'dancpc_subaccount_lscpr.pool_real_time_lscpr_ncpc_load_obligation']) }} as day_ahead_lscpr_ncpc_charge_is_not_checkable
    from {{ ref('fct_dancpc_subaccount_lscpr') }}
    where version_id > {{ judged_through('audit_sr_dancpcstlmntsum') }}
),

stage_1 as (
    select
        *,
        abs(pool_asset_day_ahead_lscpr_ncpc_credits) * 0.0005 + 0.005 * (abs(real_time_lscpr_ncpc_load_obligation)
            + 0.0005) as part_1
    from figures
),

compared as (
    select
        *,
        cast(day_ahead_lscpr_ncpc_charge_printed as double) as reported,
        case
            when not day_ahead_lscpr_ncpc_charge_is_not_checkable then case
                when abs(pool_real_time_lscpr_ncpc_load_obligation) > 0.0005
                    then -pool_asset_day_ahead_lscpr_ncpc_credits * real_time_lscpr_ncpc_load_obligation
                    / pool_real_time_lscpr_ncpc_load_obligation
                when pool_real_time_lscpr_ncpc_load_obligation = 0 and -pool_asset_day_ahead_lscpr_ncpc_credits
                    * real_time_lscpr_ncpc_load_obligation = 0 then 0
            end
        end as expected,
        case
            when abs(pool_real_time_lscpr_ncpc_load_obligation) > 0.0005 then (part_1
                + abs(-pool_asset_day_ahead_lscpr_ncpc_credits * real_time_lscpr_ncpc_load_obligation
                / pool_real_time_lscpr_ncpc_load_obligation) * 0.0005)
                / (abs(pool_real_time_lscpr_ncpc_load_obligation) - 0.0005)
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
    'dancpc_subaccount_lscpr_charge' as rule,
    fails,
    'Day-Ahead LSCPR NCPC Charge' as column_name,
    source_line,
    operating_date,
    cast(null as string) as hour_ending,
    reliability_region as entity_id,
    cast(null as string) as entity_name,
    subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'dancpc_subaccount_lscpr', coalesce(trim(leading '0'
            from subaccount_id), ''), coalesce(cast(reliability_region as string), ''))
    end as row_key,
    true as is_dollars,
    cast(day_ahead_lscpr_ncpc_charge_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails then case
            when pool_real_time_lscpr_ncpc_load_obligation = 0 and -pool_asset_day_ahead_lscpr_ncpc_credits
                * real_time_lscpr_ncpc_load_obligation = 0 then '0'
            else '-[Pool Asset Day-Ahead LSCPR NCPC Credits] * [Real-Time LSCPR NCPC Load Obligation] / [Pool Real-Time LSCPR NCPC Load Obligation]'
        end
    end as formula,
    case
        when fails then '{' || '"Pool Asset Day-Ahead LSCPR NCPC Credits": '
            || coalesce(cast(pool_asset_day_ahead_lscpr_ncpc_credits_printed as string), 'null')
            || ', "Real-Time LSCPR NCPC Load Obligation": '
            || coalesce(cast(real_time_lscpr_ncpc_load_obligation_printed as string), 'null')
            || ', "Pool Real-Time LSCPR NCPC Load Obligation": '
            || coalesce(cast(pool_real_time_lscpr_ncpc_load_obligation_printed as string), 'null') || '}'
    end as inputs,
    case
        when fails then case
            when pool_real_time_lscpr_ncpc_load_obligation = 0 and -pool_asset_day_ahead_lscpr_ncpc_credits
                * real_time_lscpr_ncpc_load_obligation = 0
                then 'There is no load to share by, so nothing is due.'
        end
    end as detail
from judged
