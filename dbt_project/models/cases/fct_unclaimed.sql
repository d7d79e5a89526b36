-- Where two errors share a line, mending one moves some of its dollars to the other. Those are claimed already.
with claims as (
    select
        *,
        sum(put_right - repaid) over (partition by line_key) - (put_right - repaid) as claimed_by_others
    from {{ ref('int_line_repayments') }}
    where is_current
),

filed as (
    select
        case_id,
        claim_number,
        line_key,
        issue_id,
        sum(shortfall) as shortfall
    from {{ ref('int_claims') }}
    group by case_id, claim_number, line_key, issue_id
),

wrong as (
    select
        claims.case_id,
        claims.line_key,
        payments.finding_id,
        payments.payment,
        claims.shortfall - claims.put_right as covered,
        claims.claimed_by_others,
        abs(payments.payment + coalesce(filed.shortfall, 0)) as growth,
        cast(-sum(payments.payment) over one_line as decimal(28, 2)) as of_the_line,
        sum(payments.allowance) over one_line as rounding
    from claims
    inner join {{ ref('fct_finding_payments') }} as payments on claims.line_key = payments.line_key
    inner join {{ ref('int_case_members') }} as members
        on payments.issue_id = members.issue_id and claims.case_id = members.case_id
    left join filed
        on
            claims.case_id = filed.case_id
            and claims.claim_number = filed.claim_number
            and claims.line_key = filed.line_key
            and payments.issue_id = filed.issue_id
    where payments.is_latest
    window one_line as (partition by claims.case_id, claims.line_key)
),

beyond as (
    select
        *,
        of_the_line - {{ up_to('covered', 'of_the_line') }} as excess,
        cast(case when sum(growth) over one_line = 0 then abs(payment) else growth end as double) as weight
    from wrong
    window one_line as (partition by case_id, line_key)
),

-- A line item's unclaimed dollars go to the findings that have grown. Rounding the running total keeps their sum.
shares as (
    select
        *,
        excess - {{ up_to('claimed_by_others', 'excess') }} as unclaimed,
        sum(weight) over so_far / sum(weight) over one_line as share_through,
        ((sum(weight) over so_far) - weight) / sum(weight) over one_line as share_before
    from beyond
    window
        one_line as (partition by case_id, line_key),
        so_far as (partition by case_id, line_key order by finding_id)
)

select
    finding_id,
    line_key,
    -payment - (
        {{ cents('cast(excess as double) * share_through') }} - {{ cents('cast(excess as double) * share_before') }}
    ) as carried,
    case
        when abs(unclaimed) <= rounding then 0
        else
            {{ cents('cast(unclaimed as double) * share_through') }}
            - {{ cents('cast(unclaimed as double) * share_before') }}
    end as unclaimed
from shares
