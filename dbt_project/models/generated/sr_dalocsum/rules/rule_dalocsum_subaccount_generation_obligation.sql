-- Generated from the report file of SR_DALOCSUM. Do not edit it.
-- Day Ahead Generation Obligation = Day Ahead Cleared Generation + Day Ahead Cleared Increments + Day Ahead
-- Cleared Imports.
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
        day_ahead_generation_obligation as day_ahead_generation_obligation_printed,
        day_ahead_cleared_generation as day_ahead_cleared_generation_printed,
        cast(day_ahead_cleared_generation as double) as day_ahead_cleared_generation,
        day_ahead_cleared_increments as day_ahead_cleared_increments_printed,
        cast(day_ahead_cleared_increments as double) as day_ahead_cleared_increments,
        day_ahead_cleared_imports as day_ahead_cleared_imports_printed,
        cast(day_ahead_cleared_imports as double) as day_ahead_cleared_imports,
        coalesce(coalesce(day_ahead_cleared_sodera_load, 0) <> 0 or coalesce(day_ahead_cleared_sodera_generation,
            0) <> 0, false)
            or {{ lacks_any('absent_columns', ['dalocsum_subaccounts.day_ahead_generation_obligation', 'dalocsum_subaccounts.day_ahead_cleared_generation', 'dalocsum_subaccounts.day_ahead_cleared_increments', 'dalocsum_subaccounts.day_ahead_cleared_imports']) }} as day_ahead_generation_obligation_is_not_checkable
    from {{ ref('fct_dalocsum_subaccounts') }}
    where version_id > {{ judged_through('audit_sr_dalocsum') }}
),

compared as (
    select
        *,
        cast(day_ahead_generation_obligation_printed as double) as reported,
        case
            when not day_ahead_generation_obligation_is_not_checkable then day_ahead_cleared_generation
                + day_ahead_cleared_increments + day_ahead_cleared_imports
        end as expected,
        0.002 as tolerance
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
    'dalocsum_subaccount_generation_obligation' as rule,
    fails,
    'Day Ahead Generation Obligation' as column_name,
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
    cast(day_ahead_generation_obligation_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails
            then '[Day Ahead Cleared Generation] + [Day Ahead Cleared Increments] + [Day Ahead Cleared Imports]'
    end as formula,
    case
        when fails then '{' || '"Day Ahead Cleared Generation": '
            || coalesce(cast(day_ahead_cleared_generation_printed as string), 'null')
            || ', "Day Ahead Cleared Increments": '
            || coalesce(cast(day_ahead_cleared_increments_printed as string), 'null')
            || ', "Day Ahead Cleared Imports": ' || coalesce(cast(day_ahead_cleared_imports_printed as string),
            'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
