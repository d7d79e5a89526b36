-- Generated from settle_store.raw_tables. Do not edit it.
select
    close_month,
    previous_month,
    closed_by,
    closed_at,
    note
from {{ source('raw', 'raw_closes') }}
