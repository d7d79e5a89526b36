-- depends_on: {{ source('raw', 'raw_reports') }}
select
    operating_date,
    customer_id,
    zone,
    arr_type,
    count(distinct arr_id) as arr_count,
    cast(sum(arr_mw) as decimal(28, 9)) as arr_mw,
    cast(sum(cast(arr_mw as double) * cast(arr_ownership_share as double)) as decimal(28, 6)) as owned_mw,
    {{ total(to_the_cent('coalesce(arr_target_credit, 0)')) }} as amount
from {{ fact('PJM_ARR_TARGET_CREDITS', 'pjm_arr_target_credits') }}
where is_latest
group by all
