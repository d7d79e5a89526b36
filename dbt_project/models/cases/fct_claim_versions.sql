{{ config(materialized='table') }}

with found as (
    select distinct issue_id from {{ ref('fct_finding_payments') }}
),

saved as (
    select
        case_id,
        claim_number,
        line_key,
        max(line_amount) as line_amount
    from {{ source('raw', 'raw_case_progress') }}
    group by case_id, claim_number, line_key
),

claims as (
    select
        claims.case_id,
        claims.claim_number,
        claims.line_key,
        min(claims.filed_key) as filed_key,
        min(claims.version) as filed_version,
        {{ total('claims.shortfall') }} as shortfall,
        {{ total('claims.allowance') }} as allowance,
        max(coalesce(claims.line_amount, saved.line_amount)) as stored_amount,
        bool_or(found.issue_id is not null) as is_found
    from {{ ref('int_claims') }} as claims
    left join found on claims.issue_id = found.issue_id
    left join saved
        on
            claims.case_id = saved.case_id
            and claims.claim_number = saved.claim_number
            and claims.filed_key = saved.line_key
    where claims.line_key is not null
    group by claims.case_id, claims.claim_number, claims.line_key
),

amounts as (
    select
        version_id,
        line_key,
        {{ total('amount') }} as amount,
        sum(quantity) as quantity
    from {{ ref('int_claimed_items') }}
    group by version_id, line_key
),

histories as (
    select
        claims.*,
        versions.version_id,
        versions.valid_from as version,
        coalesce(amounts.amount, 0) as amount,
        amounts.quantity,
        -- A PJM version's time moves back when an earlier download of it turns up.
        versions.valid_from = max(case when versions.valid_from <= claims.filed_version then versions.valid_from end)
            over (partition by claims.case_id, claims.claim_number, claims.line_key)
        and (versions.valid_from = claims.filed_version or claims.stored_amount is null) as is_disputed
    from claims
    inner join {{ ref('dim_versions') }} as versions on {{ settles_line('versions', 'claims.line_key') }}
    left join amounts on versions.version_id = amounts.version_id and claims.line_key = amounts.line_key
),

compared as (
    select
        *,
        coalesce(max(case when is_disputed then amount end) over one_claim, stored_amount) as line_amount,
        max(case when is_disputed then quantity end) over one_claim as filed_quantity,
        max(case when is_disputed then version_id end) over one_claim as disputed_version_id
    from histories
    window one_claim as (partition by case_id, claim_number, line_key)
)

select
    {%- for name in [
        'case_id', 'claim_number', 'line_key', 'filed_key', 'version_id', 'version', 'disputed_version_id',
        'shortfall', 'allowance', 'line_amount',
    ] %}
        {{ name }},
    {%- endfor %}
    amount - line_amount as change,
    coalesce(quantity = filed_quantity, quantity is null and filed_quantity is null) as has_same_quantity,
    -- If the claim's own record or rule is gone, no version has a finding, so the lack of one proves no correction.
    is_found or (claim_number > 0 and disputed_version_id is null) as has_findings
from compared
where version > filed_version
