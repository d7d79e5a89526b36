-- Made by `make generate` from the declarations in settle_ingest.
select
    decision_number,
    finding_id,
    issue_id,
    difference,
    status,
    note,
    decided_by,
    decided_at
from {{ source('raw', 'raw_decisions') }}
