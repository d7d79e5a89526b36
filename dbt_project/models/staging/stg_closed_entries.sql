-- Generated from settle_store.raw_tables. Do not edit it.
select
    book_month,
    {{ quoted("month") }},
    {{ quoted("kind") }},
    customer_id,
    report,
    line_item,
    subaccount_id,
    amount,
    {{ quoted("account") }},
    offset_account,
    is_unmapped,
    {{ quoted("method") }}
from {{ source('raw', 'raw_closed_entries') }}
