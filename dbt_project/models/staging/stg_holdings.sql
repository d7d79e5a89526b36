-- Generated from settle_store.raw_tables. Do not edit it.
select
    file_id,
    version_id,
    report,
    customer_id,
    settlement_date,
    last_date,
    issued_at,
    digest,
    figures_digest,
    text_digest,
    is_source,
    row_count,
    subaccount_id,
    is_checked,
    absent_columns,
    unchecked_row_count
from {{ source('raw', 'raw_holdings') }}
