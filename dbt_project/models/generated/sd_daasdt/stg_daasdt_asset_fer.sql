-- Generated from the report file of SD_DAASDT. Do not edit it.
select
    version_id, file_name, source_line, layout, extra_columns, hour_ending, asset_id, asset_name, subaccount_id,
    subaccount_name, asset_type, ownership_share, da_cleared_energy, fer_price, asset_fer_credit,
    customer_share_of_asset_fer_credit
from {{ source('raw', 'raw_daasdt_asset_fer') }}
