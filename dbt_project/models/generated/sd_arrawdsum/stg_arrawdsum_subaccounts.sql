-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
select
    version_id, file_name, source_line, layout, extra_columns, subaccount_id, subaccount_name, market_name,
    class_type, location_id, location_name, peak_hour_load, nema_contract_mw,
    subaccount_adjusted_peak_hour_load, customer_adjusted_peak_hour_load, nema_contract_dollars,
    load_share_dollars, asset_related_demand_mws, asset_related_demand_dollars
from {{ source('raw', 'raw_arrawdsum_subaccounts') }}
