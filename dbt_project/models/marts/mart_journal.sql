with entries as (
    select
        *,
        false as is_provisional
    from {{ source('raw', 'raw_closed_entries') }}
    union all
    select
        *,
        true as is_provisional
    from {{ ref('mart_open_entries') }}
),

sides as (
    select
        entries.*,
        both_sides.n = 1 as is_offset,
        case when both_sides.n = 1 then -entries.amount else entries.amount end as credited
    from entries
    cross join range(2) as both_sides (n)
)

select
    book_month,
    month,
    kind,
    customer_id,
    report,
    line_item,
    subaccount_id,
    case when is_offset then offset_account else account end as account,
    cast(greatest(-credited, 0) as decimal(28, 2)) as debit,
    cast(greatest(credited, 0) as decimal(28, 2)) as credit,
    is_offset,
    is_provisional,
    is_unmapped and not is_offset as is_unmapped,
    method
from sides
