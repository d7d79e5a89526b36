-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
-- Customer Adjusted Peak Hour Load = Adjusted Peak Hour Load in Details.
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        subaccount_id,
        market_name,
        class_type,
        location_id,
        location_name,
        subaccount_name,
        customer_adjusted_peak_hour_load as customer_adjusted_peak_hour_load_printed,
        details_adjusted_peak_hour_load as details_adjusted_peak_hour_load_printed,
        cast(details_adjusted_peak_hour_load as double) as details_adjusted_peak_hour_load,
        cast(case (cast(operating_date as string) >= '2012-01-01')
            when true then 0.000005
            when false then 0.0005
        end as double) as details_adjusted_peak_hour_load_rounding,
        cast(case (cast(operating_date as string) >= '2012-01-01')
            when true then 0.000005
            when false then 0.0005
        end as double) as customer_adjusted_peak_hour_load_rounding
    from {{ ref('fct_arrawdsum_subaccounts') }}
    where {{ is_stale('version_id') }}
),

compared as (
    select
        *,
        cast(customer_adjusted_peak_hour_load_printed as double) as reported,
        details_adjusted_peak_hour_load as expected,
        details_adjusted_peak_hour_load_rounding + customer_adjusted_peak_hour_load_rounding as tolerance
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
    'arrawdsum_customer_adjusted_peak_hour_load_agrees' as rule,
    fails,
    'Customer Adjusted Peak Hour Load' as column_name,
    source_line,
    operating_date,
    cast(null as string) as hour_ending,
    location_id as entity_id,
    location_name as entity_name,
    subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'arrawdsum_subaccounts', coalesce(trim(leading '0'
            from subaccount_id), ''), coalesce(market_name, ''), coalesce(class_type, ''),
            coalesce(cast(location_id as string), ''))
    end as row_key,
    false as is_dollars,
    cast(customer_adjusted_peak_hour_load_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case when fails then '[Adjusted Peak Hour Load in Details]' end as formula,
    case
        when fails then '{' || '"Adjusted Peak Hour Load in Details": '
            || coalesce(cast(details_adjusted_peak_hour_load_printed as string), 'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
