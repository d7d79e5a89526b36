with section_rows as (
    {{ versioned_rows('regsum_participant') }}
)

select
    *,
    {{ regsum_allocation_load('') }} as allocation_load,
    {{ regsum_allocation_load('pool_') }} as pool_allocation_load
from section_rows
