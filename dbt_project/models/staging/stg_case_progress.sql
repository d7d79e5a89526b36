-- Generated from settle_store.raw_tables. Do not edit it.
select
    case_id,
    claim_number,
    line_key,
    version,
    line_amount,
    {{ quoted("due") }},
    {{ quoted("paid") }},
    taken_back
from {{ source('raw', 'raw_case_progress') }}
