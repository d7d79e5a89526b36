-- Generated from the report file of SR_RTLOCSUM. Do not edit it.
-- Real Time Adjusted Net Interchange = Real Time Generation Obligation + Real Time Adjusted Load Obligation +
-- Real Time SATOA Obligation.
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
        real_time_adjusted_net_interchange as real_time_adjusted_net_interchange_printed,
        real_time_generation_obligation as real_time_generation_obligation_printed,
        cast(real_time_generation_obligation as double) as real_time_generation_obligation,
        real_time_adjusted_load_obligation as real_time_adjusted_load_obligation_printed,
        cast(real_time_adjusted_load_obligation as double) as real_time_adjusted_load_obligation,
        coalesce(real_time_satoa_obligation, 0) as real_time_satoa_obligation_printed,
        cast(coalesce(real_time_satoa_obligation, 0) as double) as real_time_satoa_obligation,
        case
            when real_time_satoa_obligation is not null then cast(0.0005 as double)
            else 0
        end as real_time_satoa_obligation_rounding,
        coalesce(lower(coalesce(location_type, '')) = lower('SATOA NODE') and real_time_satoa_obligation is null,
            false)
            or {{ lacks_any('absent_columns', ['rtlocsum_locations.real_time_adjusted_net_interchange', 'rtlocsum_locations.real_time_generation_obligation', 'rtlocsum_locations.real_time_adjusted_load_obligation', 'rtlocsum_locations.location_type']) }} as real_time_adjusted_net_interchange_is_not_checkable
    from {{ ref('fct_rtlocsum_locations') }}
    where version_id > {{ judged_through('audit_sr_rtlocsum') }}
),

compared as (
    select
        *,
        cast(real_time_adjusted_net_interchange_printed as double) as reported,
        case
            when not real_time_adjusted_net_interchange_is_not_checkable then real_time_generation_obligation
                + real_time_adjusted_load_obligation + real_time_satoa_obligation
        end as expected,
        real_time_satoa_obligation_rounding + 0.001 + 0.0005 as tolerance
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
    'rtlocsum_adjusted_net_interchange' as rule,
    fails,
    'Real Time Adjusted Net Interchange' as column_name,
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
    cast(real_time_adjusted_net_interchange_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails
            then '[Real Time Generation Obligation] + [Real Time Adjusted Load Obligation] + [Real Time SATOA Obligation]'
    end as formula,
    case
        when fails then '{' || '"Real Time Generation Obligation": '
            || coalesce(cast(real_time_generation_obligation_printed as string), 'null')
            || ', "Real Time Adjusted Load Obligation": '
            || coalesce(cast(real_time_adjusted_load_obligation_printed as string), 'null')
            || ', "Real Time SATOA Obligation": '
            || coalesce(cast(real_time_satoa_obligation_printed as string), 'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
