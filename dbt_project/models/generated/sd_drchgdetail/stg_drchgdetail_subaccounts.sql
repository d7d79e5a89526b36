-- Generated from the report file of SD_DRCHGDETAIL. Do not edit it.
select
    version_id, file_name, source_line, layout, extra_columns, subaccount_id, subaccount_name, operating_date,
    hour_ending, subaccount_allocation_mw, subaccount_charge
from {{ source('raw', 'raw_drchgdetail_subaccounts') }}
