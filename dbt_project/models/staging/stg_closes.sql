-- Generated from settle_ingest.raw_tables. Do not edit it.
select
    close_month,
    previous_month,
    closed_by,
    closed_at,
    note
from {{ source('raw', 'raw_closes') }}
