-- Format 1 stored a decision without its dollars. They are those of the finding that was marked.
with decisions as (
    select
        decisions.*,
        coalesce(cast(decisions.payment_impact as decimal(28, 2)), marked.payment_impact, 0) as seen
    from {{ source('raw', 'raw_decisions') }} as decisions
    left join {{ ref('fct_findings') }} as marked on decisions.finding_id = marked.finding_id
    qualify row_number() over (partition by decisions.issue_id order by decisions.decision_number desc) = 1
),

filed as (
    select distinct issue_id from {{ ref('int_claims') }}
),

claimed as (
    select
        unclaimed.finding_id,
        {{ total('payments.payment + unclaimed.unclaimed') }} as payment
    from {{ ref('fct_unclaimed') }} as unclaimed
    inner join {{ ref('fct_finding_payments') }} as payments
        on unclaimed.finding_id = payments.finding_id and unclaimed.line_key = payments.line_key
    group by unclaimed.finding_id
),

findings as (
    select
        findings.*,
        findings.payment_impact - coalesce(claimed.payment, 0) as unclaimed,
        filed.issue_id is not null as is_filed
    from {{ ref('fct_findings') }} as findings
    left join filed on findings.issue_id = filed.issue_id
    left join claimed on findings.finding_id = claimed.finding_id
),

-- A decision covers the dollars that were seen. An accepted $0.05 that grows to $5,000 is open again.
covered as (
    select
        findings.*,
        decisions.note,
        decisions.decided_by,
        decisions.decided_at,
        decisions.status as decided,
        case
            when decisions.status = 'open' then true
            when decisions.status = 'disputed' and findings.is_filed
                then not findings.is_latest or coalesce(findings.unclaimed, 0) = 0
            -- A dispute with no filing names no figure, so it stands until most of its dollars are new.
            when decisions.status = 'disputed'
                then not {{ has_outgrown('2 * decisions.seen', 'coalesce(findings.payment_impact, 0)') }}
            when {{ has_outgrown('decisions.seen', 'coalesce(findings.payment_impact, 0)') }} then false
            else coalesce(
                abs(cast(findings.difference as double) - cast(decisions.difference as double))
                <= 2 * cast(coalesce(findings.tolerance, 0) as double) + 1e-6,
                findings.difference is null and decisions.difference is null
            )
        end as is_covered
    from findings
    left join decisions on findings.issue_id = decisions.issue_id
),

judged as (
    select
        covered.*,
        members.case_id,
        case
            when covered.is_corrected then 'resolved'
            when covered.decided is null or not covered.is_covered then 'open'
            when covered.decided = 'disputed' and filings.status = 'denied' then 'denied'
            else covered.decided
        end as status
    from covered
    left join {{ ref('int_case_members') }} as members on covered.issue_id = members.issue_id
    left join {{ ref('int_filings') }} as filings on members.case_id = filings.case_id
)

select
    {%- for name in [
        'finding_id', 'rule', 'kind', 'report', 'customer_id', 'operating_date', 'entity_name', 'file_name',
        'source_line', 'column_name', 'reported', 'expected', 'difference', 'tolerance', 'dollar_impact', 'is_latest',
        'status',
    ] %}
        {{ name }},
    {%- endfor %}
    {%- for name in ['note', 'decided_by', 'decided_at'] %}
        case when is_covered then {{ name }} end as {{ name }},
    {%- endfor %}
    {%- for name in [
        'detail', 'payment_impact', 'estimated_dispute_deadline', 'deadline_counted_from', 'iso', 'hour_ending',
        'entity_id', 'subaccount_id', 'version', 'settlement_number', 'formula', 'inputs', 'issue_id', 'file_id',
        'basis', 'case_id',
    ] %}
        {{ name }},
    {%- endfor %}
    cast(case when is_latest and status = 'open' then unclaimed end as decimal(28, 2)) as open_amount,
    is_filed,
    is_estimate,
    not_counted
from judged
