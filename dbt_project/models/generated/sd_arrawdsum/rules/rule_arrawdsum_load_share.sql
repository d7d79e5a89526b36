-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
-- Load Share = 100 × Adjusted Peak Hour Load / Zonal Adjusted Peak Hour Load.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        market_name,
        class_type,
        location_id,
        location_name,
        load_share as load_share_printed,
        adjusted_peak_hour_load as adjusted_peak_hour_load_printed,
        cast(adjusted_peak_hour_load as double) as adjusted_peak_hour_load,
        cast(case (cast(operating_date as string) >= '2012-01-01')
            when true then 0.000005
            when false then 0.0005
        end as double) as adjusted_peak_hour_load_rounding,
        zonal_adjusted_peak_hour_load as zonal_adjusted_peak_hour_load_printed,
        cast(zonal_adjusted_peak_hour_load as double) as zonal_adjusted_peak_hour_load,
        cast(case (cast(operating_date as string) >= '2012-01-01')
            when true then 0.000005
            when false then 0.0005
        end as double) as zonal_adjusted_peak_hour_load_rounding
    from {{ ref('fct_arrawdsum_details') }}
    where {{ is_stale('version_id') }}
),

compared as (
    select
        *,
        cast(load_share_printed as double) as reported,
        case
            when abs(zonal_adjusted_peak_hour_load) > zonal_adjusted_peak_hour_load_rounding then 100
                * adjusted_peak_hour_load / zonal_adjusted_peak_hour_load
            when zonal_adjusted_peak_hour_load = 0 and 100 * adjusted_peak_hour_load = 0 then 0
        end as expected,
        case
            when abs(zonal_adjusted_peak_hour_load) > zonal_adjusted_peak_hour_load_rounding then (100
                * adjusted_peak_hour_load_rounding + abs(100 * adjusted_peak_hour_load
                / zonal_adjusted_peak_hour_load) * zonal_adjusted_peak_hour_load_rounding)
                / (abs(zonal_adjusted_peak_hour_load) - zonal_adjusted_peak_hour_load_rounding)
            else 0
        end + 5e-05 as tolerance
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
    'arrawdsum_load_share' as rule,
    fails,
    'Load Share' as column_name,
    source_line,
    operating_date,
    cast(null as string) as hour_ending,
    location_id as entity_id,
    location_name as entity_name,
    cast(null as string) as subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'arrawdsum_details', coalesce(market_name, ''),
            coalesce(class_type, ''), coalesce(cast(location_id as string), ''))
    end as row_key,
    false as is_dollars,
    cast(load_share_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails then case
            when zonal_adjusted_peak_hour_load = 0 and 100 * adjusted_peak_hour_load = 0 then '0'
            else '100 * [Adjusted Peak Hour Load] / [Zonal Adjusted Peak Hour Load]'
        end
    end as formula,
    case
        when fails then '{' || '"Adjusted Peak Hour Load": '
            || coalesce(cast(adjusted_peak_hour_load_printed as string), 'null')
            || ', "Zonal Adjusted Peak Hour Load": '
            || coalesce(cast(zonal_adjusted_peak_hour_load_printed as string), 'null') || '}'
    end as inputs,
    case
        when fails then case
            when zonal_adjusted_peak_hour_load = 0 and 100 * adjusted_peak_hour_load = 0
                then 'There is no load to share by, so nothing is due.'
        end
    end as detail
from judged
