-- Generated from settle_store.raw_tables. Do not edit it.
select
    version_id,
    section_number,
    column_number,
    column_name,
    {{ quoted("unit") }}
from {{ source('raw', 'raw_unchecked_columns') }}
