{{ config(materialized='incremental') }}

select distinct
    version_id,
    record_id
from {{ recorded_cells_after(last_version_here()) }}
