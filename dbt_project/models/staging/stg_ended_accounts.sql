-- Generated from settle_store.raw_tables. Do not edit it.
select
    customer_id,
    report,
    last_date,
    subaccount_id
from {{ source('raw', 'raw_ended_accounts') }}
