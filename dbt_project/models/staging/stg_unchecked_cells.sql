-- Generated from settle_store.raw_tables. Do not edit it.
select
    version_id,
    section_number,
    column_number,
    source_line,
    {{ quoted("value") }},
    is_plain,
    {{ quoted("number") }}
from {{ source('raw', 'raw_unchecked_cells') }}
