-- Made by `make generate` from the declarations in settle_ingest.
select
    customer_id,
    report,
    last_date
from {{ source('raw', 'raw_ended_accounts') }}
