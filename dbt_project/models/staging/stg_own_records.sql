-- Generated from settle_store.raw_tables. Do not edit it.
select
    file_name,
    source_line,
    report,
    from_date,
    to_date,
    entity_id,
    column_name,
    value_text,
    customer_id,
    hour_ending,
    value_number,
    hour_column,
    {{ quoted("narrowing") }},
    key_count,
    {{ quoted("sections") }},
    is_for_every_entity,
    filed_record,
    filed_cause
from {{ source('raw', 'raw_own_records') }}
