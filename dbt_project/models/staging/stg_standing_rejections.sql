-- Generated from settle_ingest.raw_tables. Do not edit it.
select file_id
from {{ source('raw', 'raw_standing_rejections') }}
