select
    report,
    customer_id,
    settlement_date,
    rule,
    {%- for outcome in ['passed', 'failed', 'not_checkable'] %}
        cast(coalesce(sum(row_count) filter (where outcome = '{{ outcome }}'), 0) as bigint) as {{ outcome }},
    {%- endfor %}
    is_latest,
    version_id,
    file_id
from {{ ref('int_audit') }}
group by report, customer_id, settlement_date, rule, is_latest, version_id, file_id
