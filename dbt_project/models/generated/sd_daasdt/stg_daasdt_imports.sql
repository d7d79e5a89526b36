-- Generated from the report file of SD_DAASDT. Do not edit it.
select
    version_id, file_name, source_line, layout, extra_columns, hour_ending, external_transaction_id,
    subaccount_id, subaccount_name, location_id, location_name, da_cleared_import, rt_import_offer,
    corresponding_transaction, fer_price, import_fer_credit
from {{ source('raw', 'raw_daasdt_imports') }}
