-- Generated from settle_store.raw_tables. Do not edit it.
select
    section,
    {{ quoted("title") }},
    by_subaccount,
    has_line_items
from {{ source('raw', 'raw_report_sections') }}
