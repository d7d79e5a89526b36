with decisions as (
    select * from {{ ref('stg_decisions') }}
    qualify row_number() over (partition by issue_id order by decision_number desc) = 1
)

select
    {%- for name in [
        'finding_id', 'rule', 'kind', 'report', 'customer_id', 'operating_date', 'entity_name', 'file_name',
        'source_line', 'column_name', 'reported', 'expected', 'difference', 'tolerance', 'dollar_impact', 'is_latest',
    ] %}
        findings.{{ name }},
    {%- endfor %}
    case when findings.is_corrected then 'resolved' else coalesce(decisions.status, 'open') end as status,
    decisions.note,
    decisions.decided_by,
    decisions.decided_at,
    {%- for name in [
        'detail', 'payment_impact', 'estimated_dispute_deadline', 'deadline_counted_from', 'iso', 'hour_ending',
        'entity_id', 'subaccount_id', 'version', 'settlement_number', 'formula', 'inputs', 'issue_id',
    ] %}
        findings.{{ name }},
    {%- endfor %}
    findings.file_id,
    findings.basis
from {{ ref('fct_findings') }} as findings
left join decisions
    on
        findings.issue_id = decisions.issue_id
        -- Accepting five cents is not accepting the five thousand that a later version makes of them.
        and (
            decisions.status <> 'accepted'
            or coalesce(
                abs(cast(findings.difference as double) - cast(decisions.difference as double))
                <= 2 * cast(findings.tolerance as double) + 1e-6,
                findings.difference is null and decisions.difference is null
            )
        )
