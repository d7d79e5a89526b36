{{ config(materialized='ephemeral') }}

with totals as (
    select
        filings.case_id,
        filings.own_amount,
        {{ total('lines.claimed') }} as claimed,
        {{ total('case when lines.claim_number > filings.own_amount_filing then lines.claimed else 0 end') }}
            as claimed_since,
        {{ total('case when lines.paid_when_right is null then coalesce(lines.repaid, 0) else 0 end') }}
            as repaid_elsewhere,
        {{ total('case when lines.paid_when_right is null then 0 else lines.shortfall end') }} as due,
        {{ total('case when lines.paid_when_right is null then 0 else lines.repaid end') }} as line_by_line,
        {{ total('case when lines.paid_when_right is null then 0 else lines.estimated end') }} as estimated,
        {{ total('coalesce(lines.paid_when_right, 0)') }} as together
    from {{ ref('int_filings') }} as filings
    left join {{ ref('int_line_repayments') }} as lines on filings.case_id = lines.case_id
    where lines.case_id is not null or filings.own_amount is not null
    group by filings.case_id, filings.own_amount
),

-- New meter data moves some lines up and some down, so the lines that are put right may make up for each other.
netted as (
    select
        *,
        case when due < 0 then least(together, line_by_line) else greatest(together, line_by_line) end as paid
    from totals
),

-- Once its input is put right, an estimate gives way to what the five-minute prices paid, if that is near it.
restated as (
    select
        *,
        case
            when 4 * abs(due - paid) <= abs(estimated) then due - {{ up_to('due', 'paid') }} else 0
        end as overestimate
    from netted
)

-- The user's own figure takes the place of all that was claimed until then, and only that figure limits its repayment.
select
    case_id,
    cast(coalesce(own_amount + claimed_since, claimed - overestimate) as decimal(28, 2)) as claimed,
    cast(case
        when own_amount is null then repaid_elsewhere + {{ up_to('due', 'paid') }}
        else {{ up_to('own_amount + claimed_since', 'repaid_elsewhere + paid') }}
    end as decimal(28, 2)) as repaid
from restated
