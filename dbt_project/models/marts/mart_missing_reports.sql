select
    report,
    customer_id,
    settlement_date,
    due_date
from {{ ref('mart_report_calendar') }}
where status = 'missing'
