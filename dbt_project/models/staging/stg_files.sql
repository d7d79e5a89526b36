-- Made by `make generate` from the declarations in settle_ingest.
select
    file_id,
    arrival,
    file_name,
    member,
    sha256,
    content_sha256,
    report,
    customer_id,
    customer_name,
    settlement_date,
    last_date,
    dates_line,
    version,
    status,
    reason,
    faulty_section,
    is_clash,
    row_count,
    modified_at,
    arrived_at
from {{ source('raw', 'raw_files') }}
