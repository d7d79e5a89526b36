-- Generated from settle_ingest.raw_tables. Do not edit it.
select
    file_name,
    source_line,
    report,
    from_date,
    to_date,
    entity_id,
    column_name,
    value_text,
    value_number,
    customer_id,
    hour_ending
from {{ source('raw', 'raw_own_records') }}
