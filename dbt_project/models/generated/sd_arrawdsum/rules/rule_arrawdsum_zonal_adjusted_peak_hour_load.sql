-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
-- Zonal Adjusted Peak Hour Load = Zonal Peak Hour Load + Zonal NEMA Contract MW - Zonal Asset Related Demand
-- MWs.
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
        zonal_adjusted_peak_hour_load as zonal_adjusted_peak_hour_load_printed,
        zonal_peak_hour_load as zonal_peak_hour_load_printed,
        cast(zonal_peak_hour_load as double) as zonal_peak_hour_load,
        cast(case (cast(operating_date as string) >= '2012-01-01')
            when true then 0.000005
            when false then 0.0005
        end as double) as zonal_peak_hour_load_rounding,
        zonal_nema_contract_mw as zonal_nema_contract_mw_printed,
        cast(zonal_nema_contract_mw as double) as zonal_nema_contract_mw,
        cast(case (cast(operating_date as string) >= '2012-01-01')
            when true then 0.000005
            when false then 0.0005
        end as double) as zonal_nema_contract_mw_rounding,
        zonal_asset_related_demand_mws as zonal_asset_related_demand_mws_printed,
        cast(zonal_asset_related_demand_mws as double) as zonal_asset_related_demand_mws,
        cast(case (cast(operating_date as string) >= '2012-01-01')
            when true then 0.000005
            when false then 0.0005
        end as double) as zonal_asset_related_demand_mws_rounding,
        coalesce(cast(operating_date as string) < '2019-10-01' and coalesce(zonal_excepted_transaction_mw, 0) <> 0,
            false) as zonal_adjusted_peak_hour_load_is_not_checkable,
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
        cast(zonal_adjusted_peak_hour_load_printed as double) as reported,
        case
            when not zonal_adjusted_peak_hour_load_is_not_checkable then zonal_peak_hour_load
                + zonal_nema_contract_mw - zonal_asset_related_demand_mws
        end as expected,
        zonal_peak_hour_load_rounding + zonal_nema_contract_mw_rounding + zonal_asset_related_demand_mws_rounding
            + zonal_adjusted_peak_hour_load_rounding as tolerance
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
    'arrawdsum_zonal_adjusted_peak_hour_load' as rule,
    fails,
    'Zonal Adjusted Peak Hour Load' as column_name,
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
    cast(zonal_adjusted_peak_hour_load_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails then '[Zonal Peak Hour Load] + [Zonal NEMA Contract MW] - [Zonal Asset Related Demand MWs]'
    end as formula,
    case
        when fails then '{' || '"Zonal Peak Hour Load": '
            || coalesce(cast(zonal_peak_hour_load_printed as string), 'null') || ', "Zonal NEMA Contract MW": '
            || coalesce(cast(zonal_nema_contract_mw_printed as string), 'null')
            || ', "Zonal Asset Related Demand MWs": '
            || coalesce(cast(zonal_asset_related_demand_mws_printed as string), 'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
