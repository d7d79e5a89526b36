-- Made by `make generate` from the declarations in settle_ingest.
select
    version_id,
    section,
    column_name,
    source_line
from {{ source('raw', 'raw_unknown_columns') }}
