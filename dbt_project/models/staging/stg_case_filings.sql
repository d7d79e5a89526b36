-- Generated from settle_store.raw_tables. Do not edit it.
select
    filing_number,
    case_id,
    status,
    {{ quoted("reference") }},
    note,
    decided_by,
    decided_at,
    report,
    customer_id,
    {{ quoted("cause") }},
    from_date,
    to_date,
    {{ quoted("deadline") }}
from {{ source('raw', 'raw_case_filings') }}
