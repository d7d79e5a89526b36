-- Generated from settle_store.raw_tables. Do not edit it.
select
    file_name,
    source_line,
    from_date,
    to_date,
    loss_factor
from {{ source('raw', 'raw_loss_factors') }}
