-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
{%- set inputs = [
    'peak_hour_load', 'nema_contract_mw', 'asset_related_demand_mws', 'zonal_load_share_dollars',
    'zonal_peak_hour_load', 'zonal_nema_contract_mw', 'zonal_asset_related_demand_mws', 'zonal_nema_contract_dollars',
    'zonal_asset_related_demand_dollars',
] %}

with figures as (
    select
        version_id, source_line, operating_date, market_name, class_type, location_id, location_name,
        load_share_dollars, locational_arr_scaled_dollars,
        cast(case (cast(operating_date as string) >= '2012-01-01')
            when true then 0.000005
            when false then 0.0005
        end as double) as rounding__1,
        coalesce(cast(operating_date as string) < '2019-10-01' and coalesce(excepted_transaction_mw, 0) <> 0, false)
            as adjusted_peak_hour_load__is_not_checkable,
        coalesce(cast(operating_date as string) < '2019-10-01' and coalesce(zonal_excepted_transaction_mw, 0) <> 0,
            false) as zonal_adjusted_peak_hour_load__is_not_checkable,
        coalesce((cast(operating_date as string) < '2019-10-01' and coalesce(zonal_excepted_transaction_dollars,
            0) <> 0) or (cast(operating_date as string) < '2012-01-01'
            and coalesce(total_long_term_firm_transmission_service_dollars, 0) <> 0), false)
            as locational_arr_scaled_dollars__is_not_checkable,
        {{ as_doubles(inputs) }},
        {{ as_doubles(['adjusted_peak_hour_load', 'zonal_adjusted_peak_hour_load', 'load_share']) }}
    from {{ ref('fct_arrawdsum_details') }}
)

select
    version_id, source_line, operating_date, market_name, class_type, location_id, location_name,
    {{ as_printed(inputs) }},

    -- Adjusted Peak Hour Load = Peak Hour Load + NEMA Contract MW - Asset Related Demand MWs.
    adjusted_peak_hour_load__printed as adjusted_peak_hour_load,
    case
        when not adjusted_peak_hour_load__is_not_checkable then peak_hour_load + nema_contract_mw
            - asset_related_demand_mws
    end as adjusted_peak_hour_load_expected,
    rounding__1 + rounding__1 + rounding__1 + rounding__1 as adjusted_peak_hour_load_tolerance,

    -- Load Share = 100 × Adjusted Peak Hour Load / Zonal Adjusted Peak Hour Load.
    load_share__printed as load_share,
    case
        when abs(zonal_adjusted_peak_hour_load) > rounding__1 then 100 * adjusted_peak_hour_load
            / zonal_adjusted_peak_hour_load
        when zonal_adjusted_peak_hour_load = 0 and 100 * adjusted_peak_hour_load = 0 then 0
    end as load_share_expected,
    case
        when abs(zonal_adjusted_peak_hour_load) > rounding__1 then (100 * rounding__1 + abs(100
            * adjusted_peak_hour_load / zonal_adjusted_peak_hour_load) * rounding__1)
            / (abs(zonal_adjusted_peak_hour_load) - rounding__1)
        else 0
    end + 5e-05 as load_share_tolerance,
    zonal_adjusted_peak_hour_load = 0 and 100 * adjusted_peak_hour_load = 0 as load_share_is_zero_over_zero,

    -- Load Share Dollars = Zonal Load Share Dollars × Load Share / 100.
    load_share_dollars,
    zonal_load_share_dollars * load_share / 100 as load_share_dollars_expected,
    (abs(zonal_load_share_dollars) * 5e-05 + 0.005 * (abs(load_share) + 5e-05)) * 0.01 + 0.005
        as load_share_dollars_tolerance,

    -- Zonal Adjusted Peak Hour Load = Zonal Peak Hour Load + Zonal NEMA Contract MW - Zonal Asset Related Demand MWs.
    zonal_adjusted_peak_hour_load__printed as zonal_adjusted_peak_hour_load,
    case
        when not zonal_adjusted_peak_hour_load__is_not_checkable then zonal_peak_hour_load + zonal_nema_contract_mw
            - zonal_asset_related_demand_mws
    end as zonal_adjusted_peak_hour_load_expected,
    rounding__1 + rounding__1 + rounding__1 + rounding__1 as zonal_adjusted_peak_hour_load_tolerance,

    -- Locational ARR Scaled Dollars = Zonal NEMA Contract Dollars + Zonal Load Share Dollars + Zonal Asset Related
    -- Demand Dollars.
    locational_arr_scaled_dollars,
    case
        when not locational_arr_scaled_dollars__is_not_checkable then zonal_nema_contract_dollars
            + zonal_load_share_dollars + zonal_asset_related_demand_dollars
    end as locational_arr_scaled_dollars_expected,
    0.02 as locational_arr_scaled_dollars_tolerance
from figures
