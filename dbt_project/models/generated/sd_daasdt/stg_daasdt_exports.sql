-- Generated from the report file of SD_DAASDT. Do not edit it.
select
    version_id, file_name, source_line, layout, extra_columns, hour_ending, external_transaction_id,
    subaccount_id, subaccount_name, location_id, location_name, da_cleared_export, fer_price,
    {{ quoted("export_fer_charge") }}
from {{ source('raw', 'raw_daasdt_exports') }}
