{{ config(materialized='table') }}

with days as (
    select distinct
        {{ add_days('versions.settlement_date', 'offsets.n') }} as operating_date,
        versions.time_zone
    from {{ source('raw', 'raw_holdings') }} as versions
    cross join range(31) as offsets (n)
    where {{ add_days('versions.settlement_date', 'offsets.n') }} <= versions.last_date
    union distinct
    select
        operating_date,
        time_zone
    from {{ source('raw', 'raw_price_days') }}
),

bounds as (
    select
        operating_date,
        {{ to_utc('operating_date', 'time_zone') }} as starts_at,
        {{ to_utc(add_days('operating_date', 1), 'time_zone') }} as ends_at
    from days
),

hours as (
    select
        bounds.*,
        offsets.n,
        bounds.starts_at + offsets.n * interval '1' hour as interval_start_utc,
        bounds.starts_at + interval '24' hour as usual_end
    from bounds
    cross join range(25) as offsets (n)
)

select
    operating_date,
    case
        when ends_at > usual_end and n = 2 then '02X'
        when ends_at > usual_end and n > 2 then lpad(cast(n as string), 2, '0')
        when ends_at < usual_end and n > 0 then lpad(cast(n + 2 as string), 2, '0')
        else lpad(cast(n + 1 as string), 2, '0')
    end as hour_ending,
    interval_start_utc
from hours
where interval_start_utc < ends_at
