-- Generated from settle_store.raw_tables. Do not edit it.
select
    customer_id,
    report,
    from_date,
    to_date
from {{ source('raw', 'raw_closed_days') }}
