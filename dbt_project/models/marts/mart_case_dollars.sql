with found as (
    select
        members.case_id,
        payments.report,
        payments.line_item,
        payments.payment as amount,
        payments.is_estimate
    from {{ ref('fct_finding_payments') }} as payments
    inner join {{ ref('int_case_members') }} as members on payments.issue_id = members.issue_id
    where payments.is_latest
),

-- If a filed case has no findings any more, its amount is what has not been repaid.
unpaid as (
    select
        case_id,
        split_part(line_key, '|', 1) as report,
        substring(line_key, length({{ place_of('line_key') }}) + 1) as line_item,
        repaid - claimed as amount,
        false as is_estimate
    from {{ ref('int_line_repayments') }}
    where case_id not in (select members.case_id from {{ ref('int_case_members') }} as members)
),

parts as (
    select * from found
    union all
    select * from unpaid
),

listed as (
    select
        case_id,
        sum(amount) as amount
    from unpaid
    group by case_id
),

-- What is left of such a case is the user's own figure, or lines that made up for each other.
with_the_rest as (
    select * from parts
    union all
    select
        cases.case_id,
        cases.report,
        'Not by line item' as line_item,
        cases.amount - coalesce(listed.amount, 0) as amount,
        false as is_estimate
    from {{ ref('mart_cases') }} as cases
    left join listed on cases.case_id = listed.case_id
    where cases.case_id not in (select members.case_id from {{ ref('int_case_members') }} as members)
)

select
    case_id,
    report,
    line_item,
    {{ total('amount') }} as amount,
    bool_or(is_estimate) as is_estimate
from with_the_rest
group by case_id, report, line_item
having sum(amount) <> 0
