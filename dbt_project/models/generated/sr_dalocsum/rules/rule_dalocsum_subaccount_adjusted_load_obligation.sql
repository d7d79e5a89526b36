-- Generated from the report file of SR_DALOCSUM. Do not edit it.
-- Day Ahead Adjusted Load Obligation = Day Ahead Load Obligation + Day Ahead Internal Bilateral For Purchases
-- + Day Ahead Internal Bilateral For Sales.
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
        day_ahead_adjusted_load_obligation as day_ahead_adjusted_load_obligation_printed,
        day_ahead_load_obligation as day_ahead_load_obligation_printed,
        cast(day_ahead_load_obligation as double) as day_ahead_load_obligation,
        day_ahead_internal_bilateral_for_purchases as day_ahead_internal_bilateral_for_purchases_printed,
        cast(day_ahead_internal_bilateral_for_purchases as double) as day_ahead_internal_bilateral_for_purchases,
        day_ahead_internal_bilateral_for_sales as day_ahead_internal_bilateral_for_sales_printed,
        cast(day_ahead_internal_bilateral_for_sales as double) as day_ahead_internal_bilateral_for_sales,
        coalesce(coalesce(day_ahead_cleared_sodera_load, 0) <> 0 or coalesce(day_ahead_cleared_sodera_generation,
            0) <> 0, false)
            or {{ lacks_any('absent_columns', ['dalocsum_subaccounts.day_ahead_adjusted_load_obligation', 'dalocsum_subaccounts.day_ahead_load_obligation', 'dalocsum_subaccounts.day_ahead_internal_bilateral_for_purchases', 'dalocsum_subaccounts.day_ahead_internal_bilateral_for_sales']) }} as day_ahead_adjusted_load_obligation_is_not_checkable
    from {{ ref('fct_dalocsum_subaccounts') }}
    where version_id > {{ judged_through('audit_sr_dalocsum') }}
),

compared as (
    select
        *,
        cast(day_ahead_adjusted_load_obligation_printed as double) as reported,
        case
            when not day_ahead_adjusted_load_obligation_is_not_checkable then day_ahead_load_obligation
                + day_ahead_internal_bilateral_for_purchases + day_ahead_internal_bilateral_for_sales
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
    'dalocsum_subaccount_adjusted_load_obligation' as rule,
    fails,
    'Day Ahead Adjusted Load Obligation' as column_name,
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
    cast(day_ahead_adjusted_load_obligation_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails
            then '[Day Ahead Load Obligation] + [Day Ahead Internal Bilateral For Purchases] + [Day Ahead Internal Bilateral For Sales]'
    end as formula,
    case
        when fails then '{' || '"Day Ahead Load Obligation": '
            || coalesce(cast(day_ahead_load_obligation_printed as string), 'null')
            || ', "Day Ahead Internal Bilateral For Purchases": '
            || coalesce(cast(day_ahead_internal_bilateral_for_purchases_printed as string), 'null')
            || ', "Day Ahead Internal Bilateral For Sales": '
            || coalesce(cast(day_ahead_internal_bilateral_for_sales_printed as string), 'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
