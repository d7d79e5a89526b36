select
    {{ month_of('valid_from') }} as issue_month,
    {{ month_of('operating_date') }} as month,
    customer_id,
    report,
    line_item,
    {{ total('change') }} as adjustment
from {{ ref('mart_resettlements') }}
where {{ month_of('valid_from') }} > {{ month_of('operating_date') }}
group by all
