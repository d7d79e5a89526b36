-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
{{ config(materialized='ephemeral') }}

{%- set stale = is_stale('version_id') %}
{%- set arrawdsum_details_figures = {
    'Peak Hour Load': {'column': 'peak_hour_load'},
    'NEMA Contract MW': {'column': 'nema_contract_mw'},
    'Asset Related Demand MWs': {'column': 'asset_related_demand_mws'},
    'Adjusted Peak Hour Load': {'column': 'adjusted_peak_hour_load', 'worked_from': [1, 2, 3]},
    'Zonal Peak Hour Load': {'column': 'zonal_peak_hour_load'},
    'Zonal NEMA Contract MW': {'column': 'zonal_nema_contract_mw'},
    'Zonal Asset Related Demand MWs': {'column': 'zonal_asset_related_demand_mws'},
    'Zonal Adjusted Peak Hour Load': {'column': 'zonal_adjusted_peak_hour_load', 'worked_from': [5, 6, 7]},
    'Zonal Load Share Dollars': {'column': 'zonal_load_share_dollars'},
    'Load Share': {'column': 'load_share', 'worked_from': [1, 2, 3, 4, 5, 6, 7, 8]},
    'Excepted Transaction Dollars': {'column': 'excepted_transaction_dollars'},
    'NEMA Contract Dollars': {'column': 'nema_contract_dollars'},
    'Load Share Dollars': {'column': 'load_share_dollars', 'worked_from': [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]},
    'Long-Term Firm Transmission Service Dollars': {'column': 'long_term_firm_transmission_service_dollars'},
    'Asset Related Demand Dollars': {'column': 'asset_related_demand_dollars'},
} %}

with wrong_cells as (
    {{ wrong_cells('audit_sd_arrawdsum', stale) }}
),

arrawdsum_details__rows as (
    {{ shadow_rows('arrawdsum_details', stale, arrawdsum_details_figures) }}
),

arrawdsum_details__stage_1 as (
    select
        *,
        coalesce(adjusted_peak_hour_load__held, case
            when not (coalesce(cast(operating_date as string) < '2019-10-01' and coalesce(excepted_transaction_mw,
                0) <> 0, false)) then peak_hour_load__now + nema_contract_mw__now - asset_related_demand_mws__now
        end, adjusted_peak_hour_load__unchanged) as adjusted_peak_hour_load__now,
        coalesce(zonal_adjusted_peak_hour_load__held, case
            when not (coalesce(cast(operating_date as string) < '2019-10-01'
                and coalesce(zonal_excepted_transaction_mw, 0) <> 0, false)) then zonal_peak_hour_load__now
                + zonal_nema_contract_mw__now - zonal_asset_related_demand_mws__now
        end, zonal_adjusted_peak_hour_load__unchanged) as zonal_adjusted_peak_hour_load__now
    from arrawdsum_details__rows
),

arrawdsum_details__stage_2 as (
    select
        *,
        coalesce(load_share__held, cast(100 as double) * adjusted_peak_hour_load__now
            / nullif(zonal_adjusted_peak_hour_load__now, 0), load_share__unchanged) as load_share__now
    from arrawdsum_details__stage_1
),

arrawdsum_details__stage_3 as (
    select
        *,
        coalesce(load_share_dollars__held, zonal_load_share_dollars__now * load_share__now / 100,
            load_share_dollars__unchanged) as load_share_dollars__now
    from arrawdsum_details__stage_2
)

{{ shadow_amounts('arrawdsum_details__stage_3', arrawdsum_details_figures, entity_id='location_id', amounts=[
    {'label': 'Excepted Transaction Dollars'},
    {'label': 'NEMA Contract Dollars'},
    {'label': 'Load Share Dollars'},
    {'label': 'Long-Term Firm Transmission Service Dollars'},
    {'label': 'Asset Related Demand Dollars'},
]) }}
