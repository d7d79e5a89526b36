-- Generated from settle_ingest.raw_tables. Do not edit it.
select
    filing_number,
    case_id,
    issue_id,
    version,
    line_key,
    {{ quoted("claimed") }},
    {{ quoted("allowance") }}
from {{ source('raw', 'raw_case_claims') }}
