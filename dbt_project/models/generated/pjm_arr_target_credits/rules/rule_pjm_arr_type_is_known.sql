-- Generated from the report file of PJM_ARR_TARGET_CREDITS. Do not edit it.
-- ARR Type is one of: PTP; Network.
{{ config(materialized='ephemeral') }}

with figures as (
    select * from {{ ref('fct_pjm_arr_target_credits') }}
    where {{ is_stale('version_id') }}
),

compared as (
    select
        *,
        cast(null as double) as reported,
        cast(null as double) as expected,
        cast(null as double) as tolerance
    from figures
),

judged as (
    select
        *,
        arr_type not in ('PTP', 'Network') as fails
    from compared
)

select
    version_id,
    'pjm_arr_type_is_known' as rule,
    fails,
    'ARR Type' as column_name,
    source_line,
    operating_date,
    cast(null as string) as hour_ending,
    arr_id as entity_id,
    concat_ws(' to ', source_pnode_name, sink_pnode_name) as entity_name,
    cast(null as string) as subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'pjm_arr_target_credits',
            coalesce(cast(customer_id as string), ''), coalesce(cast(operating_date as string), ''),
            coalesce(cast(arr_id as string), ''), coalesce(arr_type, ''), coalesce(zone, ''),
            coalesce(sink_pnode_name, ''), coalesce(source_pnode_name, ''), coalesce(arr_market_name, ''))
    end as row_key,
    false as is_dollars,
    cast(null as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    cast(null as string) as formula,
    cast(null as string) as inputs,
    case when fails then '"' || arr_type || '" is not one of PTP, Network.' end as detail
from judged
