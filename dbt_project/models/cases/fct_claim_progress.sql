{{ config(materialized='table') }}

{%- set step = ['case_id', 'claim_number', 'line_key', 'version_id'] %}
{%- set results = ['line_amount', 'due', 'paid', 'taken_back'] %}

-- Each finding on a claimed line, in each later version. One that a later version could not check still stands there.
-- A finding of another report is in a version if it is in the version that this one was settled from.
with wrong as (
    select
        versions.{{ step | join(', versions.') }},
        payments.issue_id,
        payments.kind,
        -payments.payment as shortfall,
        members.case_id = versions.case_id as is_of_the_case
    from {{ ref('fct_claim_versions') }} as versions
    inner join {{ ref('fct_finding_payments') }} as payments on versions.line_key = payments.line_key
    inner join {{ ref('int_case_members') }} as members on payments.issue_id = members.issue_id
    left join {{ ref('int_version_pairs') }} as pairs
        on versions.version_id = pairs.version_id and payments.finding_report = pairs.partner_report
    where
        coalesce(pairs.settled_from_version, versions.version) = payments.version
        or (payments.is_latest and coalesce(pairs.settled_from_version, versions.version) > payments.version)
),

parts as (
    select
        parts.*,
        cast({{ up_to(
            'parts.shortfall', 'parts.shortfall - coalesce(parts.still_wrong, wrong.shortfall, 0)'
        ) }} as decimal(28, 2)) as due
    from {{ ref('int_claim_parts') }} as parts
    left join wrong
        on
            {%- for name in step %}
                parts.{{ name }} = wrong.{{ name }} and
            {%- endfor %}
            parts.issue_id = wrong.issue_id
),

by_figures as (
    select
        {{ step | join(', ') }},
        {{ total('case when is_claimed then still_wrong end') }} as still_wrong,
        {{ total('case when is_claimed then taken_back end') }} as taken_back,
        {{ total('case when is_claimed then 0 else due end') }} as others_due,
        {{ total('case when is_claimed then 0 else abs(due) end') }} as others_size,
        {{ total('allowance') }} as rounding
    from parts
    group by {{ step | join(', ') }}
),

by_findings as (
    select
        {{ step | join(', ') }},
        {{ total('shortfall') }} as of_any_kind,
        {{ total("case when kind <> 'own_records' then shortfall end") }} as of_formulas
    from wrong
    where is_of_the_case
    group by {{ step | join(', ') }}
),

-- Where the records that the filing kept can judge a cell, later edits to the own records are ignored.
judged as (
    select
        versions.*,
        by_figures.others_due,
        by_figures.others_size,
        by_figures.rounding,
        {%- for name in ['still_wrong', 'taken_back'] %}
            coalesce(by_figures.{{ name }} + coalesce(by_findings.of_formulas, 0), by_findings.of_any_kind, 0)
                as {{ name }},
        {%- endfor %}
        by_figures.still_wrong is not null or versions.has_findings as is_judged
    from {{ ref('fct_claim_versions') }} as versions
    left join by_figures
        on
            versions.case_id = by_figures.case_id
            and versions.claim_number = by_figures.claim_number
            and versions.line_key = by_figures.line_key
            and versions.version_id = by_figures.version_id
    left join by_findings
        on
            versions.case_id = by_findings.case_id
            and versions.claim_number = by_findings.claim_number
            and versions.line_key = by_findings.line_key
            and versions.version_id = by_findings.version_id
),

-- With no rule or record to judge by, a change repays a claim only if it equals the claim and the quantity is the same.
put_right as (
    select
        *,
        cast(case
            when change is null then 0
            when is_judged then {{ up_to('shortfall', 'shortfall - still_wrong') }}
            when has_same_quantity and change <> 0 and abs(change - shortfall) <= allowance then shortfall
            else 0
        end as decimal(28, 2)) as due
    from judged
),

-- If a line item changes by more or less than its cases are due, they share the difference in proportion to their dues.
live as (
    select
        case_id,
        claim_number,
        line_key,
        filed_key,
        version,
        line_amount,
        due,
        case
            when due = 0 then 0
            when abs(change - due - others_due) <= rounding and (change <> 0 or due = shortfall) then due
            when change = 0 then 0
            else {{ cents(
                'cast(due as double) + cast(change - due - others_due as double) * abs(cast(due as double))'
                ~ ' / cast(abs(due) + others_size as double)'
            ) }}
        end as paid,
        cast(case
            when is_judged then {{ up_to('shortfall', 'taken_back') }}
            when change = 0 then shortfall
            else 0
        end as decimal(28, 2)) as taken_back,
        coalesce(change = 0 or is_judged, false) as is_judged
    from put_right
),

claims as (
    select
        case_id,
        claim_number,
        line_key,
        filed_key,
        max(version) as last_version
    from live
    group by case_id, claim_number, line_key, filed_key
),

-- What a forgotten version repaid counts for as long as a later version stands in its place.
with_saved as (
    select
        *,
        false as is_saved
    from live
    union all
    select
        claims.case_id,
        claims.claim_number,
        claims.line_key,
        claims.filed_key,
        saved.version,
        saved.{{ results | join(', saved.') }},
        true as is_judged,
        true as is_saved
    from claims
    inner join {{ source('raw', 'raw_case_progress') }} as saved
        on
            claims.case_id = saved.case_id
            and claims.claim_number = saved.claim_number
            and claims.filed_key = saved.line_key
            and claims.last_version >= saved.version
)

select * from with_saved
qualify row_number() over (partition by case_id, claim_number, line_key, version order by is_saved desc) = 1
