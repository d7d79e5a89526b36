-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
select
    version_id, file_name, source_line, layout, extra_columns, market_name, class_type, location_id,
    location_name, peak_hour_load, excepted_transaction_mw, nema_contract_mw, adjusted_peak_hour_load,
    load_share, excepted_transaction_dollars, nema_contract_dollars, load_share_dollars,
    long_term_firm_transmission_service_dollars, zonal_peak_hour_load, zonal_excepted_transaction_mw,
    zonal_nema_contract_mw, zonal_adjusted_peak_hour_load, zonal_excepted_transaction_dollars,
    zonal_nema_contract_dollars, zonal_load_share_dollars, total_long_term_firm_transmission_service_dollars,
    locational_arr_scaled_dollars, asset_related_demand_mws, asset_related_demand_dollars,
    zonal_asset_related_demand_mws, zonal_asset_related_demand_dollars
from {{ source('raw', 'raw_arrawdsum_details') }}
