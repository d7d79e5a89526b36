with section_rows as (
    {{ versioned_rows('pjm_arr_target_credits') }}
)

select
    *,
    2510 as billing_line_item
from section_rows
