-- Made by `make generate` from the declarations in settle_ingest.
select
    file_name,
    source_line,
    from_date,
    to_date,
    loss_factor
from {{ source('raw', 'raw_loss_factors') }}
