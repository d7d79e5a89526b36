-- Generated from settle_store.raw_tables. Do not edit it.
select
    filing_number,
    case_id,
    issue_id,
    version,
    line_key,
    {{ quoted("claimed") }},
    {{ quoted("allowance") }},
    {{ quoted("shortfall") }},
    line_amount,
    amount_row,
    amount_column,
    filed_record,
    row_key,
    difference,
    is_of_another_case
from {{ source('raw', 'raw_case_claims') }}
