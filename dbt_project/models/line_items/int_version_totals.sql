{{ config(materialized='incremental') }}

select
    version_id,
    operating_date,
    by_subaccount,
    line_item,
    subaccount_id,
    max(subaccount_name) as subaccount_name,
    {{ total('amount') }} as amount,
    count(*) as line_count
from {{ line_items_after(last_version_here()) }}
group by version_id, operating_date, by_subaccount, line_item, subaccount_id
