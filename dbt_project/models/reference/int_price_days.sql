select
    days.*,
    files.file_name,
    row_number() over (
        partition by days.iso, days.market, days.operating_date order by days.issued_at desc, days.file_id desc
    ) = 1 as is_latest
from {{ source('raw', 'raw_price_days') }} as days
inner join {{ source('raw', 'raw_files') }} as files on days.file_id = files.file_id
