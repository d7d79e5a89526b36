-- Generated from the report file of SR_RTLOCSUM. Do not edit it.
-- Real Time Load Obligation = Revenue Metered Load + Scheduled Exports + Internal Bilateral For Load.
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
        real_time_load_obligation as real_time_load_obligation_printed,
        revenue_metered_load as revenue_metered_load_printed,
        cast(revenue_metered_load as double) as revenue_metered_load,
        scheduled_exports as scheduled_exports_printed,
        cast(scheduled_exports as double) as scheduled_exports,
        internal_bilateral_for_load as internal_bilateral_for_load_printed,
        cast(internal_bilateral_for_load as double) as internal_bilateral_for_load,
        {{ lacks_any('absent_columns', ['rtlocsum_locations.real_time_load_obligation', 'rtlocsum_locations.revenue_metered_load', 'rtlocsum_locations.scheduled_exports', 'rtlocsum_locations.internal_bilateral_for_load']) }} as real_time_load_obligation_is_not_checkable
    from {{ ref('fct_rtlocsum_locations') }}
    where version_id > {{ judged_through('audit_sr_rtlocsum') }}
),

compared as (
    select
        *,
        cast(real_time_load_obligation_printed as double) as reported,
        case
            when not real_time_load_obligation_is_not_checkable then revenue_metered_load + scheduled_exports
                + internal_bilateral_for_load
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
    'rtlocsum_load_obligation' as rule,
    fails,
    'Real Time Load Obligation' as column_name,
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
    cast(real_time_load_obligation_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails then '[Revenue Metered Load] + [Scheduled Exports] + [Internal Bilateral For Load]'
    end as formula,
    case
        when fails then '{' || '"Revenue Metered Load": '
            || coalesce(cast(revenue_metered_load_printed as string), 'null') || ', "Scheduled Exports": '
            || coalesce(cast(scheduled_exports_printed as string), 'null')
            || ', "Internal Bilateral For Load": '
            || coalesce(cast(internal_bilateral_for_load_printed as string), 'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
