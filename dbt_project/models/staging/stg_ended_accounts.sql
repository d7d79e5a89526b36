-- Generated from settle_ingest.raw_tables. Do not edit it.
select
    customer_id,
    report,
    last_date
from {{ source('raw', 'raw_ended_accounts') }}
