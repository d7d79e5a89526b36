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
    case
        when findings.is_corrected then 'resolved'
        when decisions.status = 'disputed' and filings.status = 'denied' then 'denied'
        else coalesce(decisions.status, 'open')
    end as status,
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
    findings.basis,
    members.case_id
from {{ ref('fct_findings') }} as findings
left join {{ ref('int_case_members') }} as members on findings.issue_id = members.issue_id
left join {{ ref('int_filings') }} as filings on members.case_id = filings.case_id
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
