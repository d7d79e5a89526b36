-- Generated from settle_store.raw_tables. Do not edit it.
select file_id
from {{ source('raw', 'raw_standing_rejections') }}
