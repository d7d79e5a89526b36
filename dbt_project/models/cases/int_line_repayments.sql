{%- set claim = 'case_id, claim_number, line_key' %}

-- A second claim on a line item takes over what the first left unpaid, so the first is followed no further.
with claims as (
    select
        {{ claim }},
        {{ total('claimed') }} as claimed,
        {{ total('shortfall') }} as shortfall,
        {{ total('case when is_estimate then shortfall else 0 end') }} as estimated,
        case when sum(shortfall) < 0 then -1 else 1 end as direction,
        lead(min(version)) over (partition by case_id, line_key order by claim_number) as filed_again_in
    from {{ ref('int_claims') }}
    where line_key is not null
    group by {{ claim }}
),

-- Multiplying by direction makes a claim positive, whether the dollars are owed to us or by us.
steps as (
    select
        claims.*,
        progress.version,
        claims.direction * progress.due as due,
        claims.direction * progress.paid as paid,
        abs(claims.shortfall) - max(abs(progress.taken_back)) over (
            partition by claims.case_id, claims.claim_number, claims.line_key order by progress.version desc
        ) as not_taken_back
    from claims
    left join {{ ref('fct_claim_progress') }} as progress
        on
            claims.case_id = progress.case_id
            and claims.claim_number = progress.claim_number
            and claims.line_key = progress.line_key
            and coalesce(claims.filed_again_in >= progress.version, true)
),

-- The most that any version repaid stays repaid, unless the error comes back.
best as (
    select
        {{ claim }},
        claimed,
        shortfall,
        estimated,
        direction,
        filed_again_in is null as is_current,
        coalesce(max(greatest(least(paid, due, not_taken_back), 0)), 0) as repaid,
        coalesce(max_by(due, version), 0) as due,
        max(case when least(due, not_taken_back) = abs(shortfall) then paid end) as paid_when_right
    from steps
    group by {{ claim }}, claimed, shortfall, estimated, direction, filed_again_in
)

select
    {{ claim }},
    claimed,
    shortfall,
    estimated,
    is_current,
    cast(direction * repaid as decimal(28, 2)) as repaid,
    cast(direction * greatest(due, repaid) as decimal(28, 2)) as put_right,
    cast(direction * paid_when_right as decimal(28, 2)) as paid_when_right
from best
