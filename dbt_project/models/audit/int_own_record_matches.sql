{{ config(materialized='incremental', pre_hook='{{ delete_stale_days() }}') }}

select distinct
    version_id,
    record_id
from {{ stale_recorded_cells() }}
