-- Generated from settle_store.raw_tables. Do not edit it.
select
    decision_number,
    finding_id,
    issue_id,
    difference,
    status,
    note,
    decided_by,
    decided_at,
    payment_impact
from {{ source('raw', 'raw_decisions') }}
