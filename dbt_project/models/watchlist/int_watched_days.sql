{{ config(materialized='table') }}

{%- set account = 'report, customer_id, subaccount_id' %}
{%- set day_number = dbt.datediff("date '1990-01-01'", 'days.operating_date', 'day') %}

with readings as (
    select
        readings.*,
        versions.report,
        versions.customer_id,
        coalesce(versions.subaccount_id, '') as subaccount_id,
        versions.is_latest,
        versions.valid_from,
        versions.settlement_number
    from {{ ref('int_daily_readings') }} as readings
    inner join {{ ref('dim_versions') }} as versions on readings.version_id = versions.version_id
    where versions.is_latest or versions.settlement_number = 1
),

days as (
    select
        {{ account }},
        operating_date,
        cast(min(valid_from) as date) as first_issued_on,
        cast(max(valid_from) as date) as last_issued_on
    from readings
    group by {{ account }}, operating_date
    having bool_or(is_latest)
),

-- A location's column that is always zero, such as a load zone's generation, is not followed.
series as (
    select
        {{ account }},
        entity_id,
        column_name,
        is_load,
        is_a_location,
        max(entity_name) as entity_name,
        max(location_id) as location_id
    from readings
    group by {{ account }}, entity_id, column_name, is_load, is_a_location
    having bool_or(quantity <> 0)
),

quantities as (
    select
        {{ account }},
        operating_date,
        entity_id,
        column_name,
        sum(quantity) filter (where is_latest) as quantity,
        sum(quantity) filter (where settlement_number = 1) as first_quantity,
        bool_or(is_latest) as is_listed,
        max(price) filter (where is_latest) as price
    from readings
    group by {{ account }}, operating_date, entity_id, column_name
),

location_prices as (
    select
        customer_id,
        operating_date,
        entity_id as location_id,
        max(price) as price
    from readings
    where is_latest and is_a_location and price is not null
    group by customer_id, operating_date, entity_id
),

customer_prices as (
    select
        customer_id,
        operating_date,
        cast(avg(cast(price as double)) as decimal(18, 6)) as price
    from location_prices
    group by customer_id, operating_date
),

hours as (
    select
        operating_date,
        count(*) as hour_count
    from {{ ref('dim_hours') }}
    group by operating_date
)

select
    series.*,
    days.operating_date,
    days.first_issued_on,
    days.last_issued_on,
    hours.hour_count,
    {{ day_number | trim }} as day_number,
    concat_ws(
        '|', series.report, cast(series.customer_id as string), series.subaccount_id, series.column_name,
        cast(series.entity_id as string)
    ) as series_key,
    coalesce(quantities.is_listed, false) as is_listed,
    cast(coalesce(quantities.quantity, 0) as decimal(28, 9)) as quantity,
    cast(coalesce(quantities.first_quantity, 0) as decimal(28, 9)) as first_quantity,
    coalesce(quantities.price, location_prices.price, customer_prices.price) as price
from series
inner join days
    on
        series.report = days.report
        and series.customer_id = days.customer_id
        and series.subaccount_id = days.subaccount_id
inner join hours on days.operating_date = hours.operating_date
left join quantities
    on
        series.report = quantities.report
        and series.customer_id = quantities.customer_id
        and series.subaccount_id = quantities.subaccount_id
        and series.entity_id = quantities.entity_id
        and series.column_name = quantities.column_name
        and days.operating_date = quantities.operating_date
left join {{ source('raw', 'raw_assets') }} as assets
    on series.entity_id = assets.asset_id and not series.is_a_location
left join location_prices
    on
        series.customer_id = location_prices.customer_id
        and days.operating_date = location_prices.operating_date
        and coalesce(assets.location_id, series.location_id) = location_prices.location_id
left join customer_prices
    on series.customer_id = customer_prices.customer_id and days.operating_date = customer_prices.operating_date
