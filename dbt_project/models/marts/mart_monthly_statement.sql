select
    {{ month_of('operating_date') }} as month,
    customer_id,
    report,
    line_item,
    {{ total('amount') }} as amount,
    iso
from {{ ref('mart_daily_amounts') }}
where is_latest
group by all
