-- Generated from the report file of PJM_ARR_TARGET_CREDITS. Do not edit it.
-- ARR Total Target Credit ($) = ARR MW × ARR Rate ($/MW per day).
{{ config(materialized='ephemeral') }}

with figures as (
    select
        version_id,
        source_line,
        operating_date,
        layout,
        customer_id,
        arr_id,
        arr_type,
        zone,
        sink_pnode_name,
        source_pnode_name,
        arr_market_name,
        arr_total_target_credit as arr_total_target_credit_printed,
        arr_mw as arr_mw_printed,
        cast(arr_mw as double) as arr_mw,
        arr_rate as arr_rate_printed,
        cast(arr_rate as double) as arr_rate
    from {{ ref('fct_pjm_arr_target_credits') }}
    where {{ is_stale('version_id') }}
),

compared as (
    select
        *,
        cast(arr_total_target_credit_printed as double) as reported,
        arr_mw * arr_rate as expected,
        0.005 as tolerance
    from figures
),

judged as (
    select
        *,
        {{ differs('reported', 'expected', 'tolerance') }} as fails
    from compared
)

select
    version_id,
    'pjm_arr_total_target_credit' as rule,
    fails,
    'ARR Total Target Credit ($)' as column_name,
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
    true as is_dollars,
    cast(arr_total_target_credit_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case when fails then '[ARR MW] * [ARR Rate ($/MW per day)]' end as formula,
    case
        when fails then '{' || '"ARR MW": ' || coalesce(cast(arr_mw_printed as string), 'null')
            || ', "ARR Rate ($/MW per day)": ' || coalesce(cast(arr_rate_printed as string), 'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
