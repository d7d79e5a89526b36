-- Generated from settle_store.raw_tables. Do not edit it.
select
    file_name,
    sha256,
    status,
    reason,
    row_count
from {{ source('raw', 'raw_input_files') }}
