select
    operating_date as month,
    iso,
    customer_id,
    coalesce(max(entity_name), cast(entity_id as string)) as zone,
    {{ total('amount') }} as amount
from ({{ union_of('int_%s_line_items', ['SD_ARRAWDSUM'], no_line_items()) }})
where is_latest and not by_subaccount
group by operating_date, iso, customer_id, entity_id
union all
select
    {{ month_of('operating_date') }} as month,
    iso,
    customer_id,
    zone,
    {{ total(to_the_cent('coalesce(arr_target_credit, 0)')) }} as amount
from {{ fact('PJM_ARR_TARGET_CREDITS', 'pjm_arr_target_credits') }}
where is_latest
group by all
