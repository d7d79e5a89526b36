-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
-- Locational ARR Scaled Dollars = Zonal NEMA Contract Dollars + Zonal Load Share Dollars + Zonal Asset Related
-- Demand Dollars.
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
        locational_arr_scaled_dollars as locational_arr_scaled_dollars_printed,
        zonal_nema_contract_dollars as zonal_nema_contract_dollars_printed,
        cast(zonal_nema_contract_dollars as double) as zonal_nema_contract_dollars,
        zonal_load_share_dollars as zonal_load_share_dollars_printed,
        cast(zonal_load_share_dollars as double) as zonal_load_share_dollars,
        zonal_asset_related_demand_dollars as zonal_asset_related_demand_dollars_printed,
        cast(zonal_asset_related_demand_dollars as double) as zonal_asset_related_demand_dollars,
        coalesce((cast(operating_date as string) < '2019-10-01' and coalesce(zonal_excepted_transaction_dollars,
            0) <> 0) or (cast(operating_date as string) < '2012-01-01'
            and coalesce(total_long_term_firm_transmission_service_dollars, 0) <> 0),
            false) as locational_arr_scaled_dollars_is_not_checkable
    from {{ ref('fct_arrawdsum_details') }}
    where {{ is_stale('version_id') }}
),

compared as (
    select
        *,
        cast(locational_arr_scaled_dollars_printed as double) as reported,
        case
            when not locational_arr_scaled_dollars_is_not_checkable then zonal_nema_contract_dollars
                + zonal_load_share_dollars + zonal_asset_related_demand_dollars
        end as expected,
        0.02 as tolerance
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
    'arrawdsum_locational_arr_scaled_dollars' as rule,
    fails,
    'Locational ARR Scaled Dollars' as column_name,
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
    cast(locational_arr_scaled_dollars_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails
            then '[Zonal NEMA Contract Dollars] + [Zonal Load Share Dollars] + [Zonal Asset Related Demand Dollars]'
    end as formula,
    case
        when fails then '{' || '"Zonal NEMA Contract Dollars": '
            || coalesce(cast(zonal_nema_contract_dollars_printed as string), 'null')
            || ', "Zonal Load Share Dollars": ' || coalesce(cast(zonal_load_share_dollars_printed as string),
            'null') || ', "Zonal Asset Related Demand Dollars": '
            || coalesce(cast(zonal_asset_related_demand_dollars_printed as string), 'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
