-- Generated from the report file of SR_DALOCSUM. Do not edit it.
-- Day Ahead Load Obligation = Day Ahead Cleared Demand Bids + Day Ahead Cleared Decrements + Day Ahead Cleared
-- Exports + Day Ahead Cleared Asset Related Demand Bids.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        subaccount_id,
        hour_ending,
        location_id,
        location_name,
        subaccount_name,
        day_ahead_load_obligation as day_ahead_load_obligation_printed,
        day_ahead_cleared_demand_bids as day_ahead_cleared_demand_bids_printed,
        cast(day_ahead_cleared_demand_bids as double) as day_ahead_cleared_demand_bids,
        day_ahead_cleared_decrements as day_ahead_cleared_decrements_printed,
        cast(day_ahead_cleared_decrements as double) as day_ahead_cleared_decrements,
        day_ahead_cleared_exports as day_ahead_cleared_exports_printed,
        cast(day_ahead_cleared_exports as double) as day_ahead_cleared_exports,
        day_ahead_cleared_asset_related_demand_bids as day_ahead_cleared_asset_related_demand_bids_printed,
        cast(day_ahead_cleared_asset_related_demand_bids as double) as day_ahead_cleared_asset_related_demand_bids,
        coalesce(coalesce(day_ahead_cleared_sodera_load, 0) <> 0 or coalesce(day_ahead_cleared_sodera_generation,
            0) <> 0, false)
            or {{ lacks_any('absent_columns', ['dalocsum_subaccounts.day_ahead_load_obligation', 'dalocsum_subaccounts.day_ahead_cleared_demand_bids', 'dalocsum_subaccounts.day_ahead_cleared_decrements', 'dalocsum_subaccounts.day_ahead_cleared_exports', 'dalocsum_subaccounts.day_ahead_cleared_asset_related_demand_bids']) }} as day_ahead_load_obligation_is_not_checkable
    from {{ ref('fct_dalocsum_subaccounts') }}
    where version_id > {{ judged_through('audit_sr_dalocsum') }}
),

compared as (
    select
        *,
        cast(day_ahead_load_obligation_printed as double) as reported,
        case
            when not day_ahead_load_obligation_is_not_checkable then day_ahead_cleared_demand_bids
                + day_ahead_cleared_decrements + day_ahead_cleared_exports
                + day_ahead_cleared_asset_related_demand_bids
        end as expected,
        0.0025 as tolerance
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
    'dalocsum_subaccount_load_obligation' as rule,
    fails,
    'Day Ahead Load Obligation' as column_name,
    source_line,
    operating_date,
    hour_ending,
    location_id as entity_id,
    location_name as entity_name,
    subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'dalocsum_subaccounts', coalesce(trim(leading '0'
            from subaccount_id), ''), coalesce(hour_ending, ''), coalesce(cast(location_id as string), ''))
    end as row_key,
    false as is_dollars,
    cast(day_ahead_load_obligation_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails
            then '[Day Ahead Cleared Demand Bids] + [Day Ahead Cleared Decrements] + [Day Ahead Cleared Exports] + [Day Ahead Cleared Asset Related Demand Bids]'
    end as formula,
    case
        when fails then '{' || '"Day Ahead Cleared Demand Bids": '
            || coalesce(cast(day_ahead_cleared_demand_bids_printed as string), 'null')
            || ', "Day Ahead Cleared Decrements": '
            || coalesce(cast(day_ahead_cleared_decrements_printed as string), 'null')
            || ', "Day Ahead Cleared Exports": ' || coalesce(cast(day_ahead_cleared_exports_printed as string),
            'null') || ', "Day Ahead Cleared Asset Related Demand Bids": '
            || coalesce(cast(day_ahead_cleared_asset_related_demand_bids_printed as string), 'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
