-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
-- Day-Ahead Economic NCPC Charge = -Pool Day-Ahead Economic NCPC Credits × IF(NCPC Credit Type = "IMPORT",
-- Day-Ahead Load Obligation / Pool Day-Ahead Load Obligation, Day-Ahead Generation Obligation / Pool Day-Ahead
-- Generation Obligation).
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        subaccount_id,
        hour_ending,
        external_node_id,
        ncpc_credit_type,
        external_node_name,
        subaccount_name,
        day_ahead_economic_ncpc_charge as day_ahead_economic_ncpc_charge_printed,
        pool_day_ahead_economic_ncpc_credits as pool_day_ahead_economic_ncpc_credits_printed,
        cast(pool_day_ahead_economic_ncpc_credits as double) as pool_day_ahead_economic_ncpc_credits,
        day_ahead_load_obligation as day_ahead_load_obligation_printed,
        cast(day_ahead_load_obligation as double) as day_ahead_load_obligation,
        pool_day_ahead_load_obligation as pool_day_ahead_load_obligation_printed,
        cast(pool_day_ahead_load_obligation as double) as pool_day_ahead_load_obligation,
        day_ahead_generation_obligation as day_ahead_generation_obligation_printed,
        cast(day_ahead_generation_obligation as double) as day_ahead_generation_obligation,
        pool_day_ahead_generation_obligation as pool_day_ahead_generation_obligation_printed,
        cast(pool_day_ahead_generation_obligation as double) as pool_day_ahead_generation_obligation,
        coalesce(lower(coalesce(ncpc_credit_type, '')) <> lower('IMPORT') and lower(coalesce(ncpc_credit_type,
            '')) <> lower('EXPORT'), false)
            or {{ lacks_any('absent_columns', ['dancpc_subaccount_external_nodes.day_ahead_economic_ncpc_charge', 'dancpc_subaccount_external_nodes.pool_day_ahead_economic_ncpc_credits', 'dancpc_subaccount_external_nodes.day_ahead_load_obligation', 'dancpc_subaccount_external_nodes.pool_day_ahead_load_obligation', 'dancpc_subaccount_external_nodes.day_ahead_generation_obligation', 'dancpc_subaccount_external_nodes.pool_day_ahead_generation_obligation', 'dancpc_subaccount_external_nodes.ncpc_credit_type']) }} as day_ahead_economic_ncpc_charge_is_not_checkable
    from {{ ref('fct_dancpc_subaccount_external_nodes') }}
    where version_id > {{ judged_through('audit_sr_dancpcstlmntsum') }}
),

stage_1 as (
    select
        *,
        case
            when abs(pool_day_ahead_load_obligation) > 0.0005 then day_ahead_load_obligation
                / pool_day_ahead_load_obligation
            when pool_day_ahead_load_obligation = 0 and day_ahead_load_obligation = 0 then 0
        end as part_1,
        case
            when abs(pool_day_ahead_load_obligation) > 0.0005 then (abs(day_ahead_load_obligation
                / pool_day_ahead_load_obligation) * 0.0005 + 0.0005) / (abs(pool_day_ahead_load_obligation)
                - 0.0005)
            else 0
        end as part_2,
        case
            when abs(pool_day_ahead_generation_obligation) > 0.0005 then day_ahead_generation_obligation
                / pool_day_ahead_generation_obligation
            when pool_day_ahead_generation_obligation = 0 and day_ahead_generation_obligation = 0 then 0
        end as part_3,
        case
            when abs(pool_day_ahead_generation_obligation) > 0.0005 then (abs(day_ahead_generation_obligation
                / pool_day_ahead_generation_obligation) * 0.0005 + 0.0005)
                / (abs(pool_day_ahead_generation_obligation) - 0.0005)
            else 0
        end as part_4
    from figures
),

stage_2 as (
    select
        *,
        case
            when lower(ncpc_credit_type) = lower('IMPORT') then part_1
            when not (lower(ncpc_credit_type) = lower('IMPORT')) then part_3
        end as part_5
    from stage_1
),

compared as (
    select
        *,
        cast(day_ahead_economic_ncpc_charge_printed as double) as reported,
        case
            when not day_ahead_economic_ncpc_charge_is_not_checkable then -pool_day_ahead_economic_ncpc_credits
                * part_5
        end as expected,
        abs(pool_day_ahead_economic_ncpc_credits) * case
            when lower(ncpc_credit_type) = lower('IMPORT') then part_2
            else part_4
        end + 0.005 * (abs(part_5) + case
            when lower(ncpc_credit_type) = lower('IMPORT') then part_2
            else part_4
        end) + 0.005 as tolerance
    from stage_2
),

judged as (
    select
        *,
        {{ differs('reported', 'expected', 'tolerance') }} as fails
    from compared
)

select
    version_id,
    'dancpc_subaccount_external_nodes_charge' as rule,
    fails,
    'Day-Ahead Economic NCPC Charge' as column_name,
    source_line,
    operating_date,
    hour_ending,
    external_node_id as entity_id,
    external_node_name as entity_name,
    subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'dancpc_subaccount_external_nodes',
            coalesce(trim(leading '0' from subaccount_id), ''), coalesce(hour_ending, ''),
            coalesce(cast(external_node_id as string), ''), coalesce(ncpc_credit_type, ''))
    end as row_key,
    true as is_dollars,
    cast(day_ahead_economic_ncpc_charge_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails then case
            when (pool_day_ahead_load_obligation = 0 and day_ahead_load_obligation = 0)
                or (pool_day_ahead_generation_obligation = 0 and day_ahead_generation_obligation = 0)
                then '-[Pool Day-Ahead Economic NCPC Credits] * IF([NCPC Credit Type] = "IMPORT", IFERROR([Day-Ahead Load Obligation] / [Pool Day-Ahead Load Obligation], 0), IFERROR([Day-Ahead Generation Obligation] / [Pool Day-Ahead Generation Obligation], 0))'
            else '-[Pool Day-Ahead Economic NCPC Credits] * IF([NCPC Credit Type] = "IMPORT", [Day-Ahead Load Obligation] / [Pool Day-Ahead Load Obligation], [Day-Ahead Generation Obligation] / [Pool Day-Ahead Generation Obligation])'
        end
    end as formula,
    case
        when fails then '{' || '"Pool Day-Ahead Economic NCPC Credits": '
            || coalesce(cast(pool_day_ahead_economic_ncpc_credits_printed as string), 'null')
            || ', "Day-Ahead Load Obligation": ' || coalesce(cast(day_ahead_load_obligation_printed as string),
            'null') || ', "Pool Day-Ahead Load Obligation": '
            || coalesce(cast(pool_day_ahead_load_obligation_printed as string), 'null')
            || ', "Day-Ahead Generation Obligation": '
            || coalesce(cast(day_ahead_generation_obligation_printed as string), 'null')
            || ', "Pool Day-Ahead Generation Obligation": '
            || coalesce(cast(pool_day_ahead_generation_obligation_printed as string), 'null')
            || ', "NCPC Credit Type": ' || coalesce({{ json_text("ncpc_credit_type") }}, 'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
