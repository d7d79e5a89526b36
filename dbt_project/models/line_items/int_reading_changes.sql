{{ replaces_stale_days() }}

{%- set reading = 'version_id, operating_date, hour_ending, entity_id, column_name, is_load, is_a_location' %}

with pairs as (
    select
        version_id,
        previous_version_id
    from {{ ref('dim_versions') }}
    where previous_version_id is not null and {{ is_stale('version_id') }}
),

-- A resettled version is compared with the one before it, and so are the versions that those two were settled from.
comparisons as (
    select
        version_id,
        previous_version_id as old_id,
        version_id as new_id
    from pairs
    union all
    select
        pairs.version_id,
        older.settled_from as old_id,
        newer.settled_from as new_id
    from pairs
    inner join {{ ref('int_version_pairs') }} as newer on pairs.version_id = newer.version_id
    inner join {{ ref('int_version_pairs') }} as older
        on pairs.previous_version_id = older.version_id and newer.partner_report = older.partner_report
    where newer.settled_from <> older.settled_from
),

stale_readings as (
    select * from {{ ref('int_readings') }}
    where {{ is_stale('version_id') }}
),

sides as (
    select
        comparisons.version_id,
        {%- for name in [
            'operating_date', 'hour_ending', 'entity_id', 'entity_name', 'column_name', 'is_load', 'is_a_location',
            'location_id', 'quantity',
        ] %}
            readings.{{ name }},
        {%- endfor %}
        comparisons.new_id = comparisons.version_id as is_own,
        moments.is_new
    from comparisons
    cross join (values (true), (false)) as moments (is_new)
    inner join stale_readings as readings
        on case when moments.is_new then comparisons.new_id else comparisons.old_id end = readings.version_id
),

summed as (
    select
        {{ reading }},
        is_own,
        max(entity_name) as entity_name,
        max(location_id) as location_id,
        coalesce(sum(quantity) filter (where not is_new), 0) as previous_quantity,
        coalesce(sum(quantity) filter (where is_new), 0) as quantity
    from sides
    group by {{ reading }}, is_own
),

changes as (
    select
        *,
        quantity - previous_quantity as change,
        ' went from ' || {{ mwh_text('previous_quantity') }} || ' to ' || {{ mwh_text('quantity') }} || ' MWh.' as words
    from summed
    where abs(quantity - previous_quantity) >= 0.001
),

meters as (
    select
        changes.*,
        assets.location_id as given_location_id
    from changes
    left join {{ source('raw', 'raw_assets') }} as assets on changes.entity_id = assets.asset_id
    where not changes.is_own and not changes.is_a_location
),

-- The asset is named if it is at the location, or if its location is not known and it changed by just as much.
causes as (
    select
        own.version_id,
        own.operating_date,
        own.hour_ending,
        own.entity_id,
        coalesce(
            'The meter reading of ' || coalesce(meters.entity_name, 'asset') || ' ('
            || cast(meters.entity_id as string) || ')' || meters.words,
            'The meter reading changed: ' || own.column_name || own.words
        ) as cause,
        bool_or(own.is_load) over (partition by own.version_id, own.operating_date, own.hour_ending, own.entity_id)
            as is_of_load
    from changes as own
    left join meters
        on
            own.version_id = meters.version_id
            and own.operating_date = meters.operating_date
            and own.hour_ending = meters.hour_ending
            and own.is_load = meters.is_load
            and (
                own.entity_id = coalesce(meters.given_location_id, meters.location_id)
                or (meters.given_location_id is null and abs(own.change - meters.change) <= 0.002)
            )
    where own.is_own
    qualify row_number() over (
        partition by own.version_id, own.operating_date, own.hour_ending, own.entity_id
        order by abs(own.change) desc, own.column_name asc, abs(meters.change) desc, meters.entity_id asc
    ) = 1
)

{{ rows_to_store('causes') }}
