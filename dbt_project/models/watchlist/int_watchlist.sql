{{ config(materialized='table') }}

{%- set least_resettlement = 0.05 %}

with days as (select * from {{ ref('int_watched_days') }}),

series as (
    select distinct
        series_key,
        report,
        customer_id,
        entity_id,
        entity_name,
        column_name,
        is_load,
        is_a_location
    from days
),

-- Each month as it now stands, against its first versions.
resettled as (
    select
        series_key,
        'resettled' as kind,
        min(operating_date) filter (where quantity <> first_quantity) as from_date,
        max(operating_date) filter (where quantity <> first_quantity) as to_date,
        min(last_issued_on) filter (where quantity <> first_quantity) as issued_on,
        sum(quantity) filter (where quantity <> first_quantity) as quantity,
        {{ to_the_kwh('sum(first_quantity) filter (where quantity <> first_quantity)') }} as usual_quantity,
        sum(cast(quantity - first_quantity as double) * cast(price as double)) as estimated_amount
    from days
    group by series_key, {{ month_of('operating_date') }}
    having abs(sum(quantity - first_quantity)) > {{ least_resettlement }} * abs(sum(first_quantity))
),

candidates as (
    select
        series.*,
        entries.kind,
        entries.from_date,
        entries.to_date,
        entries.issued_on,
        cast(round(entries.quantity, 3) as decimal(28, 3)) as quantity,
        entries.usual_quantity,
        cast(entries.quantity as double) - cast(entries.usual_quantity as double) as departure,
        {{ cents('entries.estimated_amount') }} as estimated_amount
    from (
        select * from {{ ref('int_departures') }}
        union all
        select * from resettled
    ) as entries
    inner join series on entries.series_key = series.series_key
),

-- With no price to go by, a MWh is taken as $50 for this test alone.
large as (
    select candidates.*
    from candidates
    cross join {{ source('raw', 'raw_review_settings') }} as settings
    where
        coalesce(abs(cast(candidates.estimated_amount as double)), 50 * abs(candidates.departure))
        >= settings.watchlist_dollars
),

-- One error shows in its asset and at its location, and as a resettlement and a departure. It is listed once.
repeated as (
    select
        entries.series_key,
        entries.kind,
        entries.from_date
    from large as entries
    inner join large as others
        on
            entries.customer_id = others.customer_id
            and entries.is_load = others.is_load
            and sign(entries.departure) = sign(others.departure)
            and entries.from_date <= others.to_date
            and entries.to_date >= others.from_date
            and (
                (entries.is_a_location and not others.is_a_location)
                or (
                    entries.series_key = others.series_key and entries.kind = 'resettled' and others.kind <> 'resettled'
                )
            )
    group by entries.series_key, entries.kind, entries.from_date, entries.departure
    having 2 * abs(sum(others.departure)) >= abs(entries.departure)
)

select
    'W' || upper(substring(md5(concat_ws('|', large.series_key, large.kind, cast(
        case when large.kind = 'resettled' then {{ month_of('large.from_date') }} else large.from_date end as string
    ))), 1, 13)) as watch_id,
    {%- for name in [
        'customer_id', 'report', 'entity_id', 'entity_name', 'column_name', 'kind', 'is_load', 'from_date', 'to_date',
        'quantity', 'usual_quantity', 'estimated_amount', 'series_key',
    ] %}
        large.{{ name }},
    {%- endfor %}
    cast(large.issued_on + cast(reports.dispute_months as int) * interval '1' month as date) as deadline
from large
inner join {{ source('raw', 'raw_reports') }} as reports on large.report = reports.report
left join repeated
    on large.series_key = repeated.series_key and large.kind = repeated.kind and large.from_date = repeated.from_date
where repeated.series_key is null
