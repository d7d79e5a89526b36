-- Made by `make generate` from the declarations in settle_ingest.
select
    file_name,
    reason
from {{ source('raw', 'raw_unreadable_files') }}
