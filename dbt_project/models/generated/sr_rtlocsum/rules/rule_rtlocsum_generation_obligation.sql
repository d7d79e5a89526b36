-- Generated from the report file of SR_RTLOCSUM. Do not edit it.
-- Real Time Generation Obligation = Revenue Metered Generation + Scheduled Imports.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        hour_ending,
        location_id,
        location_name,
        real_time_generation_obligation as real_time_generation_obligation_printed,
        revenue_metered_generation as revenue_metered_generation_printed,
        cast(revenue_metered_generation as double) as revenue_metered_generation,
        scheduled_imports as scheduled_imports_printed,
        cast(scheduled_imports as double) as scheduled_imports,
        {{ lacks_any('absent_columns', ['rtlocsum_locations.real_time_generation_obligation', 'rtlocsum_locations.revenue_metered_generation', 'rtlocsum_locations.scheduled_imports']) }} as real_time_generation_obligation_is_not_checkable
    from {{ ref('fct_rtlocsum_locations') }}
    where version_id > {{ judged_through('audit_sr_rtlocsum') }}
),

compared as (
    select
        *,
        cast(real_time_generation_obligation_printed as double) as reported,
        case
            when not real_time_generation_obligation_is_not_checkable then revenue_metered_generation
                + scheduled_imports
        end as expected,
        0.0015 as tolerance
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
    'rtlocsum_generation_obligation' as rule,
    fails,
    'Real Time Generation Obligation' as column_name,
    source_line,
    operating_date,
    hour_ending,
    location_id as entity_id,
    location_name as entity_name,
    cast(null as string) as subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'rtlocsum_locations', coalesce(hour_ending, ''),
            coalesce(cast(location_id as string), ''))
    end as row_key,
    false as is_dollars,
    cast(real_time_generation_obligation_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case when fails then '[Revenue Metered Generation] + [Scheduled Imports]' end as formula,
    case
        when fails then '{' || '"Revenue Metered Generation": '
            || coalesce(cast(revenue_metered_generation_printed as string), 'null') || ', "Scheduled Imports": '
            || coalesce(cast(scheduled_imports_printed as string), 'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
