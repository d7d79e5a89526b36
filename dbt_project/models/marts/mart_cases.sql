with found as (
    select
        findings.case_id,
        coalesce(min(findings.report) filter (where members.root_id = members.issue_id), min(findings.report))
            as report,
        bool_or(findings.is_latest and findings.is_estimate) as is_estimate,
        min(findings.not_counted) filter (where findings.is_latest) as not_counted,
        min(findings.customer_id) as customer_id,
        min(members.cause) as cause,
        min(findings.operating_date) as from_date,
        max(findings.operating_date) as to_date,
        count(*) filter (where findings.is_latest) as finding_count,
        {%- for status in ['open', 'accepted'] %}
            count(*) filter (where findings.is_latest and findings.status = '{{ status }}') as {{ status }}_count,
        {%- endfor %}
        sum(findings.payment_impact) filter (where findings.is_latest) as amount,
        sum(findings.open_amount) as open_amount,
        min(findings.estimated_dispute_deadline) filter (where findings.is_latest) as deadline,
        min(findings.entity_id) = max(findings.entity_id) as has_one_entity,
        min(findings.entity_id) as entity_id,
        bool_or(findings.basis in ('sample', 'inferred') and members.root_id = members.issue_id) as is_inferred
    from {{ ref('mart_discrepancies') }} as findings
    inner join {{ ref('int_found_cases') }} as members on findings.issue_id = members.issue_id
    group by findings.case_id
),

recovered as (
    select
        *,
        claimed - repaid as outstanding
    from {{ ref('int_repayments') }}
),

cases as (
    select
        {%- for name in ['case_id', 'report', 'customer_id', 'cause'] %}
            coalesce(filings.{{ name }}, found.{{ name }}) as {{ name }},
        {%- endfor %}
        least(filings.from_date, found.from_date) as from_date,
        greatest(filings.to_date, found.to_date) as to_date,
        {%- for name in ['finding_count', 'open_count', 'accepted_count'] %}
            coalesce(found.{{ name }}, 0) as {{ name }},
        {%- endfor %}
        {%- for name in ['claimed', 'repaid', 'outstanding'] %}
            case when filings.case_id is not null then coalesce(recovered.{{ name }}, 0) end as {{ name }},
        {%- endfor %}
        -- If a filed case has no findings any more, its amount is what has not been repaid.
        case
            when found.case_id is null then -recovered.outstanding
            when found.finding_count = 0 then 0
            else found.amount
        end as amount,
        coalesce(found.open_amount, 0) as open_amount,
        coalesce(found.deadline, filings.deadline) as deadline,
        filings.status as filed_status,
        coalesce(found.is_inferred, false) as is_inferred,
        coalesce(found.is_estimate, false) as is_estimate,
        found.not_counted,
        filings.own_amount,
        filings.reference,
        filings.filed_at,
        found.case_id is null and recovered.case_id is null as cannot_be_followed,
        case when found.has_one_entity then found.entity_id end as entity_id
    from found
    full outer join {{ ref('int_filings') }} as filings on found.case_id = filings.case_id
    left join recovered on filings.case_id = recovered.case_id
),

judged as (
    select
        *,
        case
            when
                filed_status in ('disputed', 'denied')
                and (outstanding <> 0 or finding_count > open_count + accepted_count or cannot_be_followed)
                then filed_status
            when open_count > 0 then 'open'
            when finding_count > accepted_count then 'disputed'
            when accepted_count > 0 or outstanding <> 0 then 'accepted'
            else 'resolved'
        end as status
    from cases
)

select
    judged.case_id,
    judged.report,
    judged.customer_id,
    judged.cause,
    judged.from_date,
    judged.to_date,
    judged.finding_count,
    cast(judged.amount as decimal(28, 2)) as amount,
    judged.status,
    judged.deadline,
    judged.reference,
    {%- for name in ['claimed', 'repaid', 'outstanding'] %}
        cast(judged.{{ name }} as decimal(28, 2)) as {{ name }},
    {%- endfor %}
    judged.open_count as open_findings,
    coalesce(
        judged.deadline < (select max(reports.market_today) from {{ source('raw', 'raw_reports') }} as reports), false
    ) as deadline_has_passed,
    judged.entity_id,
    judged.is_inferred,
    judged.filed_at,
    cast(judged.open_amount as decimal(28, 2)) as open_amount,
    judged.is_estimate,
    judged.not_counted,
    cast(judged.own_amount as decimal(28, 2)) as own_amount,
    coalesce(
        judged.filed_status is null and judged.not_counted is null and abs(judged.amount) < (
            select max(settings.small_case_dollars) from {{ source('raw', 'raw_review_settings') }} as settings
        ),
        false
    ) as is_small
from judged
