with corrected as (
    select distinct issue_id from {{ ref('fct_findings') }}
    where is_corrected
),

claims as (
    select
        claims.case_id,
        claims.line_key,
        claims.version,
        {{ total('claims.claimed') }} as claimed,
        {{ total('claims.allowance') }} as allowance,
        bool_and(corrected.issue_id is not null) as is_corrected
    from {{ ref('int_claims') }} as claims
    left join corrected on claims.issue_id = corrected.issue_id
    where claims.line_key is not null
    group by claims.case_id, claims.line_key, claims.version
),

payments as (
    select
        payments.*,
        members.case_id
    from {{ ref('int_finding_payments') }} as payments
    inner join {{ ref('int_case_members') }} as members on payments.issue_id = members.issue_id
    where payments.line_key in (select claims.line_key from claims)
),

-- A case that is not filed has its part in a line's change too.
parties as (
    select
        *,
        true as is_filed
    from claims
    union all
    select
        payments.case_id,
        payments.line_key,
        payments.version,
        {{ total('-payments.payment') }} as claimed,
        {{ total('payments.allowance') }} as allowance,
        false as is_corrected,
        false as is_filed
    from payments
    left join claims on payments.case_id = claims.case_id and payments.line_key = claims.line_key
    where claims.case_id is null
    group by payments.case_id, payments.line_key, payments.version
),

still_wrong as (
    select
        case_id,
        line_key,
        -sum(payment) as owed
    from payments
    where is_latest
    group by case_id, line_key
),

changes as (
    select
        {{ line_key('versions', 'changes') }} as line_key,
        versions.valid_from,
        changes.amount - changes.previous_amount as change
    from {{ ref('int_version_changes') }} as changes
    inner join {{ ref('dim_versions') }} as versions
        on changes.version_id = versions.version_id and changes.previous_version_id = versions.previous_version_id
    where changes.line_item is not null
),

paid_since as (
    select
        claimed.line_key,
        claimed.version,
        {{ total('changes.change') }} as change
    from (
        select distinct
            claims.line_key,
            claims.version
        from claims
    ) as claimed
    inner join changes on claimed.line_key = changes.line_key and claimed.version < changes.valid_from
    group by claimed.line_key, claimed.version
),

-- A payment that moves for another reason repays nothing while the case's findings still show the line short.
put_right as (
    select
        parties.*,
        coalesce(paid_since.change, 0) as change,
        cast({{ up_to('parties.claimed', 'parties.claimed - coalesce(still_wrong.owed, 0)') }} as decimal(28, 2)) as due
    from parties
    left join still_wrong on parties.case_id = still_wrong.case_id and parties.line_key = still_wrong.line_key
    left join paid_since on parties.line_key = paid_since.line_key and parties.version = paid_since.version
),

beside_others as (
    select
        *,
        cast(change - sum(due) over one_line as double) as excess,
        cast(abs(due) as double) / nullif(cast(sum(abs(due)) over one_line as double), 0) as part,
        cast(sum(allowance) over one_line as double) as rounding,
        is_corrected and due = claimed as is_settled
    from put_right
    window one_line as (partition by line_key, version)
),

-- The cases of one line share whatever its change is above or below their dues.
shared as (
    select
        *,
        case
            when abs(excess) <= rounding + 1e-9 and (change <> 0 or is_corrected) then due
            when change = 0 or due = 0 then 0
            else {{ cents('cast(due as double) + excess * part') }}
        end as paid
    from beside_others
    where is_filed
),

-- New meter data moves some lines up and some down, so the lines that are put right are taken together.
totals as (
    select
        case_id,
        {{ total('claimed') }} as claimed,
        {{ total('case when is_settled then due else 0 end') }} as settled_due,
        {{ total('case when is_settled then paid else 0 end') }} as settled_paid,
        {{ total('case when is_settled then 0 else ' ~ up_to('due', 'paid') ~ ' end') }} as other_paid
    from shared
    group by case_id
)

select
    case_id,
    claimed,
    cast({{ up_to('settled_due', 'settled_paid') }} + other_paid as decimal(28, 2)) as repaid
from totals
