-- Generated from settle_store.raw_tables. Do not edit it.
select
    file_id,
    version_id,
    section,
    column_name,
    source_line,
    is_declared_elsewhere,
    amount,
    figure_count,
    unreadable_count
from {{ source('raw', 'raw_unknown_dollars') }}
