-- Made by `make generate` from the declarations in settle_ingest.
select
    report,
    iso,
    cadence,
    versions_by_day,
    last_date,
    lag_days,
    dispute_months,
    today,
    checked_through
from {{ source('raw', 'raw_reports') }}
