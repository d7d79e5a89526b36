-- Generated from the report file of SR_RTLOCSUM. Do not edit it.
-- Real Time Adjusted Load Obligation = Real Time Load Obligation + Real Time Internal Bilateral For Market
-- Purchases + Real Time Internal Bilateral For Market Sales.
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
        real_time_adjusted_load_obligation as real_time_adjusted_load_obligation_printed,
        real_time_load_obligation as real_time_load_obligation_printed,
        cast(real_time_load_obligation as double) as real_time_load_obligation,
        real_time_internal_bilateral_for_market_purchases as real_time_internal_bilateral_for_market_purchases_printed,
        cast(real_time_internal_bilateral_for_market_purchases as double) as real_time_internal_bilateral_for_market_purchases,
        real_time_internal_bilateral_for_market_sales as real_time_internal_bilateral_for_market_sales_printed,
        cast(real_time_internal_bilateral_for_market_sales as double) as real_time_internal_bilateral_for_market_sales,
        {{ lacks_any('absent_columns', ['rtlocsum_locations.real_time_adjusted_load_obligation', 'rtlocsum_locations.real_time_load_obligation', 'rtlocsum_locations.real_time_internal_bilateral_for_market_purchases', 'rtlocsum_locations.real_time_internal_bilateral_for_market_sales']) }} as real_time_adjusted_load_obligation_is_not_checkable
    from {{ ref('fct_rtlocsum_locations') }}
    where version_id > {{ judged_through('audit_sr_rtlocsum') }}
),

compared as (
    select
        *,
        cast(real_time_adjusted_load_obligation_printed as double) as reported,
        case
            when not real_time_adjusted_load_obligation_is_not_checkable then real_time_load_obligation
                + real_time_internal_bilateral_for_market_purchases + real_time_internal_bilateral_for_market_sales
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
    'rtlocsum_adjusted_load_obligation' as rule,
    fails,
    'Real Time Adjusted Load Obligation' as column_name,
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
    cast(real_time_adjusted_load_obligation_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails
            then '[Real Time Load Obligation] + [Real Time Internal Bilateral For Market Purchases] + [Real Time Internal Bilateral For Market Sales]'
    end as formula,
    case
        when fails then '{' || '"Real Time Load Obligation": '
            || coalesce(cast(real_time_load_obligation_printed as string), 'null')
            || ', "Real Time Internal Bilateral For Market Purchases": '
            || coalesce(cast(real_time_internal_bilateral_for_market_purchases_printed as string), 'null')
            || ', "Real Time Internal Bilateral For Market Sales": '
            || coalesce(cast(real_time_internal_bilateral_for_market_sales_printed as string), 'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
