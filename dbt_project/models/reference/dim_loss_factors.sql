{{ table_on_spark(otherwise='view') }}

with factors as (
    select
        from_date,
        to_date,
        loss_factor,
        'inputs/' || file_name as origin
    from {{ source('raw', 'raw_loss_factors') }}
    union all
    -- Second-hand and unconfirmed: see docs/judgement-calls.md.
    select
        date '1900-01-01' as from_date,
        null as to_date,
        cast(0.055 as decimal(18, 15)) as loss_factor,
        'default' as origin
),

days as (select distinct operating_date from {{ ref('dim_hours') }})

select
    days.operating_date,
    factors.loss_factor,
    factors.origin
from days
inner join factors
    on days.operating_date >= factors.from_date and coalesce(days.operating_date <= factors.to_date, true)
qualify
    row_number() over (
        partition by days.operating_date
        order by factors.from_date desc, factors.to_date asc nulls last, factors.origin desc
    ) = 1
