-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
-- Load Share Dollars = Customer Load Share Dollars × Subaccount Adjusted Peak Hour Load / Customer Adjusted
-- Peak Hour Load.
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
        load_share_dollars as load_share_dollars_printed,
        customer_load_share_dollars as customer_load_share_dollars_printed,
        cast(customer_load_share_dollars as double) as customer_load_share_dollars,
        subaccount_adjusted_peak_hour_load as subaccount_adjusted_peak_hour_load_printed,
        cast(subaccount_adjusted_peak_hour_load as double) as subaccount_adjusted_peak_hour_load,
        cast(case (cast(operating_date as string) >= '2012-01-01')
            when true then 0.000005
            when false then 0.0005
        end as double) as subaccount_adjusted_peak_hour_load_rounding,
        customer_adjusted_peak_hour_load as customer_adjusted_peak_hour_load_printed,
        cast(customer_adjusted_peak_hour_load as double) as customer_adjusted_peak_hour_load,
        cast(case (cast(operating_date as string) >= '2012-01-01')
            when true then 0.000005
            when false then 0.0005
        end as double) as customer_adjusted_peak_hour_load_rounding
    from {{ ref('fct_arrawdsum_subaccounts') }}
    where {{ is_stale('version_id') }}
),

stage_1 as (
    select
        *,
        abs(customer_load_share_dollars) * subaccount_adjusted_peak_hour_load_rounding + 0.005
            * (abs(subaccount_adjusted_peak_hour_load) + subaccount_adjusted_peak_hour_load_rounding) as part_1
    from figures
),

compared as (
    select
        *,
        cast(load_share_dollars_printed as double) as reported,
        case
            when abs(customer_adjusted_peak_hour_load) > customer_adjusted_peak_hour_load_rounding
                then customer_load_share_dollars * subaccount_adjusted_peak_hour_load
                / customer_adjusted_peak_hour_load
            when customer_adjusted_peak_hour_load = 0 and customer_load_share_dollars
                * subaccount_adjusted_peak_hour_load = 0 then 0
        end as expected,
        case
            when abs(customer_adjusted_peak_hour_load) > customer_adjusted_peak_hour_load_rounding then (part_1
                + abs(customer_load_share_dollars * subaccount_adjusted_peak_hour_load
                / customer_adjusted_peak_hour_load) * customer_adjusted_peak_hour_load_rounding)
                / (abs(customer_adjusted_peak_hour_load) - customer_adjusted_peak_hour_load_rounding)
            else 0
        end + 0.005 as tolerance
    from stage_1
),

judged as (
    select
        *,
        {{ differs('reported', 'expected', 'tolerance') }} as fails
    from compared
)

select
    version_id,
    'arrawdsum_subaccount_load_share_dollars' as rule,
    fails,
    'Load Share Dollars' as column_name,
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
    true as is_dollars,
    cast(load_share_dollars_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails then case
            when customer_adjusted_peak_hour_load = 0 and customer_load_share_dollars
                * subaccount_adjusted_peak_hour_load = 0 then '0'
            else '[Customer Load Share Dollars] * [Subaccount Adjusted Peak Hour Load] / [Customer Adjusted Peak Hour Load]'
        end
    end as formula,
    case
        when fails then '{' || '"Customer Load Share Dollars": '
            || coalesce(cast(customer_load_share_dollars_printed as string), 'null')
            || ', "Subaccount Adjusted Peak Hour Load": '
            || coalesce(cast(subaccount_adjusted_peak_hour_load_printed as string), 'null')
            || ', "Customer Adjusted Peak Hour Load": '
            || coalesce(cast(customer_adjusted_peak_hour_load_printed as string), 'null') || '}'
    end as inputs,
    case
        when fails then case
            when customer_adjusted_peak_hour_load = 0 and customer_load_share_dollars
                * subaccount_adjusted_peak_hour_load = 0 then 'There is no load to share by, so nothing is due.'
        end
    end as detail
from judged
