{{ replaces_stale_days() }}

with days as (
    select
        version_id,
        operating_date,
        entity_id,
        column_name,
        is_load,
        is_a_location,
        max(entity_name) as entity_name,
        max(location_id) as location_id,
        cast(sum(quantity) as decimal(28, 9)) as quantity,
        try_cast(avg(price) as decimal(18, 6)) as price
    from {{ ref('int_readings') }}
    where entity_id is not null and {{ is_stale('version_id') }}
    group by version_id, operating_date, entity_id, column_name, is_load, is_a_location
)

{{ rows_to_store('days') }}
