-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
{%- set inputs = [
    'peak_hour_load', 'nema_contract_mw', 'asset_related_demand_mws', 'details_adjusted_peak_hour_load',
    'customer_load_share_dollars',
] %}

with figures as (
    select
        version_id, source_line, operating_date, subaccount_id, market_name, class_type, location_id, location_name,
        subaccount_name, load_share_dollars,
        cast(case (cast(operating_date as string) >= '2012-01-01')
            when true then 0.000005
            when false then 0.0005
        end as double) as rounding__1,
        coalesce(cast(operating_date as string) < '2019-10-01' and coalesce(customer_excepted_transaction_mw, 0) <> 0,
            false) as subaccount_adjusted_peak_hour_load__is_not_checkable,
        {{ as_doubles(inputs) }},
        {{ as_doubles(['subaccount_adjusted_peak_hour_load', 'customer_adjusted_peak_hour_load']) }}
    from {{ ref('fct_arrawdsum_subaccounts') }}
),

stage_1 as (
    select
        *,
        abs(customer_load_share_dollars) * rounding__1 + 0.005 * (abs(subaccount_adjusted_peak_hour_load)
            + rounding__1) as part__1
    from figures
)

select
    version_id, source_line, operating_date, subaccount_id, market_name, class_type, location_id, location_name,
    subaccount_name,
    {{ as_printed(inputs) }},

    -- Subaccount Adjusted Peak Hour Load = Peak Hour Load + NEMA Contract MW - Asset Related Demand MWs.
    subaccount_adjusted_peak_hour_load__printed as subaccount_adjusted_peak_hour_load,
    case
        when not subaccount_adjusted_peak_hour_load__is_not_checkable then peak_hour_load + nema_contract_mw
            - asset_related_demand_mws
    end as subaccount_adjusted_peak_hour_load_expected,
    rounding__1 + rounding__1 + rounding__1 + rounding__1 as subaccount_adjusted_peak_hour_load_tolerance,

    -- Customer Adjusted Peak Hour Load = Adjusted Peak Hour Load in Details.
    customer_adjusted_peak_hour_load__printed as customer_adjusted_peak_hour_load,
    details_adjusted_peak_hour_load as customer_adjusted_peak_hour_load_expected,
    rounding__1 + rounding__1 as customer_adjusted_peak_hour_load_tolerance,

    -- Load Share Dollars = Customer Load Share Dollars × Subaccount Adjusted Peak Hour Load / Customer Adjusted Peak
    -- Hour Load.
    load_share_dollars,
    case
        when abs(customer_adjusted_peak_hour_load) > rounding__1 then customer_load_share_dollars
            * subaccount_adjusted_peak_hour_load / customer_adjusted_peak_hour_load
        when customer_adjusted_peak_hour_load = 0 and customer_load_share_dollars
            * subaccount_adjusted_peak_hour_load = 0 then 0
    end as load_share_dollars_expected,
    case
        when abs(customer_adjusted_peak_hour_load) > rounding__1 then (part__1 + abs(customer_load_share_dollars
            * subaccount_adjusted_peak_hour_load / customer_adjusted_peak_hour_load) * rounding__1)
            / (abs(customer_adjusted_peak_hour_load) - rounding__1)
        else 0
    end + 0.005 as load_share_dollars_tolerance,
    customer_adjusted_peak_hour_load = 0 and customer_load_share_dollars * subaccount_adjusted_peak_hour_load = 0
        as load_share_dollars_is_zero_over_zero
from stage_1
