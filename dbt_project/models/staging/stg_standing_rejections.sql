-- Made by `make generate` from the declarations in settle_ingest.
select file_id
from {{ source('raw', 'raw_standing_rejections') }}
