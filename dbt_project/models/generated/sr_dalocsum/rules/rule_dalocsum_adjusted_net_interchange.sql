-- Generated from the report file of SR_DALOCSUM. Do not edit it.
-- Day Ahead Adjusted Net Interchange = Day Ahead Generation Obligation + Day Ahead Adjusted Load Obligation +
-- Day Ahead Demand Reduction Obligation.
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
        day_ahead_adjusted_net_interchange as day_ahead_adjusted_net_interchange_printed,
        day_ahead_generation_obligation as day_ahead_generation_obligation_printed,
        cast(day_ahead_generation_obligation as double) as day_ahead_generation_obligation,
        day_ahead_adjusted_load_obligation as day_ahead_adjusted_load_obligation_printed,
        cast(day_ahead_adjusted_load_obligation as double) as day_ahead_adjusted_load_obligation,
        day_ahead_demand_reduction_obligation as day_ahead_demand_reduction_obligation_printed,
        cast(day_ahead_demand_reduction_obligation as double) as day_ahead_demand_reduction_obligation,
        coalesce(coalesce(day_ahead_cleared_sodera_load, 0) <> 0 or coalesce(day_ahead_cleared_sodera_generation,
            0) <> 0, false)
            or {{ lacks_any('absent_columns', ['dalocsum_locations.day_ahead_adjusted_net_interchange', 'dalocsum_locations.day_ahead_generation_obligation', 'dalocsum_locations.day_ahead_adjusted_load_obligation', 'dalocsum_locations.day_ahead_demand_reduction_obligation']) }} as day_ahead_adjusted_net_interchange_is_not_checkable
    from {{ ref('fct_dalocsum_locations') }}
    where version_id > {{ judged_through('audit_sr_dalocsum') }}
),

compared as (
    select
        *,
        cast(day_ahead_adjusted_net_interchange_printed as double) as reported,
        case
            when not day_ahead_adjusted_net_interchange_is_not_checkable then day_ahead_generation_obligation
                + day_ahead_adjusted_load_obligation + day_ahead_demand_reduction_obligation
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
    'dalocsum_adjusted_net_interchange' as rule,
    fails,
    'Day Ahead Adjusted Net Interchange' as column_name,
    source_line,
    operating_date,
    hour_ending,
    location_id as entity_id,
    location_name as entity_name,
    cast(null as string) as subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'dalocsum_locations', coalesce(hour_ending, ''),
            coalesce(cast(location_id as string), ''))
    end as row_key,
    false as is_dollars,
    cast(day_ahead_adjusted_net_interchange_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails
            then '[Day Ahead Generation Obligation] + [Day Ahead Adjusted Load Obligation] + [Day Ahead Demand Reduction Obligation]'
    end as formula,
    case
        when fails then '{' || '"Day Ahead Generation Obligation": '
            || coalesce(cast(day_ahead_generation_obligation_printed as string), 'null')
            || ', "Day Ahead Adjusted Load Obligation": '
            || coalesce(cast(day_ahead_adjusted_load_obligation_printed as string), 'null')
            || ', "Day Ahead Demand Reduction Obligation": '
            || coalesce(cast(day_ahead_demand_reduction_obligation_printed as string), 'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
