{{ config(materialized='ephemeral') }}

with totals as (
    select
        case_id,
        {{ total('claimed') }} as claimed,
        {{ total('case when paid_when_right is null then repaid else 0 end') }} as repaid_elsewhere,
        {{ total('case when paid_when_right is null then 0 else shortfall end') }} as due,
        {{ total('case when paid_when_right is null then 0 else repaid end') }} as line_by_line,
        {{ total('coalesce(paid_when_right, 0)') }} as together
    from {{ ref('int_line_repayments') }}
    group by case_id
)

-- New meter data moves some lines up and some down, so the lines that are put right may make up for each other.
select
    case_id,
    claimed,
    cast(repaid_elsewhere + {{ up_to(
        'due', 'case when due < 0 then least(together, line_by_line) else greatest(together, line_by_line) end'
    ) }} as decimal(28, 2)) as repaid
from totals
