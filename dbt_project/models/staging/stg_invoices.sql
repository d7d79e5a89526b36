-- Generated from settle_store.raw_tables. Do not edit it.
select
    file_name,
    source_line,
    invoice_id,
    invoice_date,
    customer_id,
    report,
    from_date,
    to_date,
    amount,
    line_item
from {{ source('raw', 'raw_invoices') }}
