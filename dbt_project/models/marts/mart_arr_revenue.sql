select
    operating_date as month,
    iso,
    customer_id,
    coalesce(max(entity_name), cast(entity_id as string)) as zone,
    {{ total('amount') }} as amount
from {{ ref('int_sd_arrawdsum_line_items') }}
where is_latest and not by_subaccount
group by operating_date, iso, customer_id, entity_id
union all
select
    {{ month_of('operating_date') }} as month,
    iso,
    customer_id,
    zone,
    {{ total(to_the_cent('coalesce(arr_target_credit, 0)')) }} as amount
from {{ ref('fct_pjm_arr_target_credits') }}
where is_latest
group by all
