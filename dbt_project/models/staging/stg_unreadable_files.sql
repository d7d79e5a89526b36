-- Generated from settle_ingest.raw_tables. Do not edit it.
select
    file_name,
    reason
from {{ source('raw', 'raw_unreadable_files') }}
