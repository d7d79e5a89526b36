-- Made by `make generate` from the declarations in settle_ingest.
select
    file_name,
    sha256,
    status,
    reason,
    row_count
from {{ source('raw', 'raw_input_files') }}
