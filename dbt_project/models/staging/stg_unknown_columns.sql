-- Generated from settle_store.raw_tables. Do not edit it.
select
    version_id,
    section,
    column_name,
    source_line
from {{ source('raw', 'raw_unknown_columns') }}
