{{ replaces_stale_days() }}

with matches as (
    select distinct
        version_id,
        record_id
    from {{ stale_recorded_cells() }}
)

{{ rows_to_store('matches') }}
