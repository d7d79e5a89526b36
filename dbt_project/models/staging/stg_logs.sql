-- Generated from settle_store.raw_tables. Do not edit it.
select
    file_name,
    byte_count,
    {{ quoted("checksum") }},
    row_count
from {{ source('raw', 'raw_logs') }}
