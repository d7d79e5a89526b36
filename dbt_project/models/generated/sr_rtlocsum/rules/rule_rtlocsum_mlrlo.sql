-- Generated from the report file of SR_RTLOCSUM. Do not edit it.
-- Marginal Loss Revenue Load Obligation (MLRLO) = Real Time Load Obligation For Charge Allocation + Real Time
-- Internal Bilateral For Market Purchases Impacting MLRLO + Real Time Internal Bilateral For Market Sales
-- Impacting MLRLO.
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
        {{ quoted("mlrlo") }} as mlrlo_printed,
        real_time_load_obligation_for_charge_allocation as real_time_load_obligation_for_charge_allocation_printed,
        cast(real_time_load_obligation_for_charge_allocation as double) as real_time_load_obligation_for_charge_allocation,
        real_time_internal_bilateral_for_market_purchases_impacting_mlrlo as real_time_internal_bilateral_for_market_purchases_impacting_mlrlo_printed,
        cast(real_time_internal_bilateral_for_market_purchases_impacting_mlrlo as double) as real_time_internal_bilateral_for_market_purchases_impacting_mlrlo,
        real_time_internal_bilateral_for_market_sales_impacting_mlrlo as real_time_internal_bilateral_for_market_sales_impacting_mlrlo_printed,
        cast(real_time_internal_bilateral_for_market_sales_impacting_mlrlo as double) as real_time_internal_bilateral_for_market_sales_impacting_mlrlo,
        {{ lacks_any('absent_columns', ['rtlocsum_locations.mlrlo', 'rtlocsum_locations.real_time_load_obligation_for_charge_allocation', 'rtlocsum_locations.real_time_internal_bilateral_for_market_purchases_impacting_mlrlo', 'rtlocsum_locations.real_time_internal_bilateral_for_market_sales_impacting_mlrlo']) }} as mlrlo_is_not_checkable
    from {{ ref('fct_rtlocsum_locations') }}
    where version_id > {{ judged_through('audit_sr_rtlocsum') }}
),

compared as (
    select
        *,
        cast(mlrlo_printed as double) as reported,
        case
            when not mlrlo_is_not_checkable then real_time_load_obligation_for_charge_allocation
                + real_time_internal_bilateral_for_market_purchases_impacting_mlrlo
                + real_time_internal_bilateral_for_market_sales_impacting_mlrlo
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
    'rtlocsum_mlrlo' as rule,
    fails,
    'Marginal Loss Revenue Load Obligation (MLRLO)' as column_name,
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
    cast(mlrlo_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails
            then '[Real Time Load Obligation For Charge Allocation] + [Real Time Internal Bilateral For Market Purchases Impacting MLRLO] + [Real Time Internal Bilateral For Market Sales Impacting MLRLO]'
    end as formula,
    case
        when fails then '{' || '"Real Time Load Obligation For Charge Allocation": '
            || coalesce(cast(real_time_load_obligation_for_charge_allocation_printed as string), 'null')
            || ', "Real Time Internal Bilateral For Market Purchases Impacting MLRLO": '
            || coalesce(cast(real_time_internal_bilateral_for_market_purchases_impacting_mlrlo_printed as string),
            'null') || ', "Real Time Internal Bilateral For Market Sales Impacting MLRLO": '
            || coalesce(cast(real_time_internal_bilateral_for_market_sales_impacting_mlrlo_printed as string),
            'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
