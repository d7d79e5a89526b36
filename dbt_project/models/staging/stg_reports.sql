-- Generated from settle_store.raw_tables. Do not edit it.
select
    report,
    iso,
    cadence,
    versions_by_day,
    last_date,
    lag_days,
    dispute_months,
    today,
    {{ quoted("basis") }},
    is_strict,
    has_line_items,
    market_today
from {{ source('raw', 'raw_reports') }}
