-- An excerpt replaces no other file whole, so its prices are ranked one by one, where they are read.
select
    days.*,
    files.file_name,
    days.is_excerpt or row_number() over (
        partition by days.iso, days.market, days.operating_date order by days.issued_at desc, days.file_id desc
    ) = 1 as is_latest
from {{ source('raw', 'raw_price_days') }} as days
inner join {{ source('raw', 'raw_files') }} as files on days.file_id = files.file_id
