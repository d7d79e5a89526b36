-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
select
    versions.iso, versions.report, versions.customer_id,
    versions.settlement_date as operating_date,
    staged.subaccount_id, staged.subaccount_name, staged.market_name, staged.class_type, staged.location_id,
    staged.location_name,
    cast(staged.peak_hour_load as decimal(19, 9)) as peak_hour_load,
    cast(staged.nema_contract_mw as decimal(19, 9)) as nema_contract_mw,
    cast(staged.subaccount_adjusted_peak_hour_load as decimal(19, 9)) as subaccount_adjusted_peak_hour_load,
    cast(staged.customer_adjusted_peak_hour_load as decimal(19, 9)) as customer_adjusted_peak_hour_load,
    cast(staged.nema_contract_dollars as decimal(19, 2)) as nema_contract_dollars,
    cast(staged.load_share_dollars as decimal(19, 2)) as load_share_dollars,
    cast(staged.asset_related_demand_mws as decimal(19, 9)) as asset_related_demand_mws,
    cast(staged.asset_related_demand_dollars as decimal(19, 2)) as asset_related_demand_dollars,
    staged.layout, staged.extra_columns, staged.version_id, versions.settlement_number, versions.valid_from,
    versions.valid_to, versions.is_latest, staged.file_name, staged.source_line,
    {{ auction_period('staged.market_name') }} as auction_period,
    {{ auction_round('staged.market_name') }} as auction_round,
    cast(in_arrawdsum_details.adjusted_peak_hour_load as decimal(19, 9)) as details_adjusted_peak_hour_load,
    cast(in_arrawdsum_details.load_share_dollars as decimal(19, 2)) as customer_load_share_dollars,
    versions.subaccount_id as file_subaccount_id,
    cast(in_arrawdsum_details.excepted_transaction_mw as decimal(19, 9)) as customer_excepted_transaction_mw
from {{ ref('stg_arrawdsum_subaccounts') }} as staged
inner join {{ ref('dim_versions') }} as versions on staged.version_id = versions.version_id
left join {{ ref('stg_arrawdsum_details') }} as in_arrawdsum_details
    on staged.version_id = in_arrawdsum_details.version_id
        and staged.market_name = in_arrawdsum_details.market_name
        and staged.class_type = in_arrawdsum_details.class_type
        and staged.location_id = in_arrawdsum_details.location_id
