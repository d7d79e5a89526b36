-- Generated from settle_store.raw_tables. Do not edit it.
select
    file_name,
    reason
from {{ source('raw', 'raw_unreadable_files') }}
