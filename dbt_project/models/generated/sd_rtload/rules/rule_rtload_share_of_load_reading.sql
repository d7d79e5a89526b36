-- Generated from the report file of SD_RTLOAD. Do not edit it.
-- Share of Load Reading = Load Reading × Ownership Share / 100.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        hour_ending,
        asset_id,
        location_id,
        subaccount_id,
        asset_name,
        subaccount_name,
        share_of_load_reading as share_of_load_reading_printed,
        load_reading as load_reading_printed,
        cast(load_reading as double) as load_reading,
        ownership_share as ownership_share_printed,
        cast(ownership_share as double) as ownership_share,
        {{ lacks_any('absent_columns', ['rtload_readings.share_of_load_reading', 'rtload_readings.load_reading', 'rtload_readings.ownership_share']) }} as share_of_load_reading_is_not_checkable
    from {{ ref('fct_rtload_readings') }}
    where version_id > {{ judged_through('audit_sd_rtload') }}
),

compared as (
    select
        *,
        cast(share_of_load_reading_printed as double) as reported,
        case
            when not share_of_load_reading_is_not_checkable then load_reading * ownership_share / 100
        end as expected,
        (abs(load_reading) * 5e-05 + 0.0005 * (abs(ownership_share) + 5e-05)) * 0.01 + 0.0005 as tolerance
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
    'rtload_share_of_load_reading' as rule,
    fails,
    'Share of Load Reading' as column_name,
    source_line,
    operating_date,
    hour_ending,
    asset_id as entity_id,
    asset_name as entity_name,
    subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'rtload_readings', coalesce(hour_ending, ''),
            coalesce(cast(asset_id as string), ''), coalesce(cast(location_id as string), ''),
            coalesce(trim(leading '0' from subaccount_id), ''))
    end as row_key,
    false as is_dollars,
    cast(share_of_load_reading_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case when fails then '[Load Reading] * [Ownership Share] / 100' end as formula,
    case
        when fails then '{' || '"Load Reading": ' || coalesce(cast(load_reading_printed as string), 'null')
            || ', "Ownership Share": ' || coalesce(cast(ownership_share_printed as string), 'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
