-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
-- Load Share Dollars = Zonal Load Share Dollars × Load Share / 100.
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
        load_share_dollars as load_share_dollars_printed,
        zonal_load_share_dollars as zonal_load_share_dollars_printed,
        cast(zonal_load_share_dollars as double) as zonal_load_share_dollars,
        load_share as load_share_printed,
        cast(load_share as double) as load_share
    from {{ ref('fct_arrawdsum_details') }}
    where {{ is_stale('version_id') }}
),

compared as (
    select
        *,
        cast(load_share_dollars_printed as double) as reported,
        zonal_load_share_dollars * load_share / 100 as expected,
        (abs(zonal_load_share_dollars) * 5e-05 + 0.005 * (abs(load_share) + 5e-05)) * 0.01 + 0.005 as tolerance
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
    'arrawdsum_load_share_dollars' as rule,
    fails,
    'Load Share Dollars' as column_name,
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
    true as is_dollars,
    cast(load_share_dollars_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    {{ to_the_cent("load_share_dollars_printed") }} as billed,
    case when fails then '[Zonal Load Share Dollars] * [Load Share] / 100' end as formula,
    case
        when fails then '{' || '"Zonal Load Share Dollars": '
            || coalesce(cast(zonal_load_share_dollars_printed as string), 'null') || ', "Load Share": '
            || coalesce(cast(load_share_printed as string), 'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
