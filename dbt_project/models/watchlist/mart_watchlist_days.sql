select
    entries.watch_id,
    days.operating_date,
    cast(round(days.quantity, 3) as decimal(28, 3)) as quantity,
    cast(round(days.first_quantity, 3) as decimal(28, 3)) as first_quantity
from {{ ref('int_watchlist') }} as entries
inner join {{ ref('int_watched_days') }} as days on entries.series_key = days.series_key
where days.operating_date between {{ add_days('entries.from_date', -42) }} and {{ add_days('entries.to_date', 14) }}
