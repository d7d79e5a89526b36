-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
select
    versions.iso, versions.report, versions.customer_id,
    versions.settlement_date as operating_date,
    staged.market_name, staged.class_type, staged.location_id, staged.location_name,
    cast(staged.peak_hour_load as decimal(19, 9)) as peak_hour_load,
    cast(staged.excepted_transaction_mw as decimal(19, 9)) as excepted_transaction_mw,
    cast(staged.nema_contract_mw as decimal(19, 9)) as nema_contract_mw,
    cast(staged.adjusted_peak_hour_load as decimal(19, 9)) as adjusted_peak_hour_load,
    cast(staged.load_share as decimal(19, 9)) as load_share,
    cast(staged.excepted_transaction_dollars as decimal(19, 2)) as excepted_transaction_dollars,
    cast(staged.nema_contract_dollars as decimal(19, 2)) as nema_contract_dollars,
    cast(staged.load_share_dollars as decimal(19, 2)) as load_share_dollars,
    cast(staged.long_term_firm_transmission_service_dollars as decimal(19, 2))
        as long_term_firm_transmission_service_dollars,
    cast(staged.zonal_peak_hour_load as decimal(19, 9)) as zonal_peak_hour_load,
    cast(staged.zonal_excepted_transaction_mw as decimal(19, 9)) as zonal_excepted_transaction_mw,
    cast(staged.zonal_nema_contract_mw as decimal(19, 9)) as zonal_nema_contract_mw,
    cast(staged.zonal_adjusted_peak_hour_load as decimal(19, 9)) as zonal_adjusted_peak_hour_load,
    cast(staged.zonal_excepted_transaction_dollars as decimal(19, 2)) as zonal_excepted_transaction_dollars,
    cast(staged.zonal_nema_contract_dollars as decimal(19, 2)) as zonal_nema_contract_dollars,
    cast(staged.zonal_load_share_dollars as decimal(19, 2)) as zonal_load_share_dollars,
    cast(staged.total_long_term_firm_transmission_service_dollars as decimal(19, 2))
        as total_long_term_firm_transmission_service_dollars,
    cast(staged.locational_arr_scaled_dollars as decimal(19, 2)) as locational_arr_scaled_dollars,
    cast(staged.asset_related_demand_mws as decimal(19, 9)) as asset_related_demand_mws,
    cast(staged.asset_related_demand_dollars as decimal(19, 2)) as asset_related_demand_dollars,
    cast(staged.zonal_asset_related_demand_mws as decimal(19, 9)) as zonal_asset_related_demand_mws,
    cast(staged.zonal_asset_related_demand_dollars as decimal(19, 2)) as zonal_asset_related_demand_dollars,
    staged.layout, staged.extra_columns, staged.version_id, versions.settlement_number, versions.valid_from,
    versions.valid_to, versions.is_latest, staged.file_name, staged.source_line,
    {{ auction_period('staged.market_name') }} as auction_period,
    {{ auction_round('staged.market_name') }} as auction_round,
    versions.subaccount_id as file_subaccount_id
from {{ ref('stg_arrawdsum_details') }} as staged
inner join {{ ref('dim_versions') }} as versions on staged.version_id = versions.version_id
