-- Generated from settle_store.raw_tables. Do not edit it.
select
    file_name,
    source_line,
    report,
    line_item,
    {{ quoted("account") }},
    customer_id,
    subaccount_id
from {{ source('raw', 'raw_gl_accounts') }}
