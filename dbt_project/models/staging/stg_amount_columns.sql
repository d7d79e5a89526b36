-- Generated from settle_store.raw_tables. Do not edit it.
select
    section,
    column_name,
    line_item,
    printed_sign
from {{ source('raw', 'raw_amount_columns') }}
