{{ config(materialized='incremental') }}

select distinct
    version_id,
    record_id
from {{ new_recorded_cells() }}
