-- Generated from the report file of PJM_ARR_TARGET_CREDITS. Do not edit it.
{%- set inputs = ['arr_mw', 'arr_rate', 'arr_ownership_share'] %}

with figures as (
    select
        version_id, source_line, operating_date, customer_id, arr_id, arr_type, zone, sink_pnode_name,
        source_pnode_name, arr_market_name, arr_target_credit,
        case
            when arr_ownership_share_places >= 6 then 0.5 * power(10, -arr_ownership_share_places)
            else 0
        end as rounding__1,
        {{ as_doubles(inputs) }},
        {{ as_doubles(['arr_total_target_credit']) }}
    from {{ ref('fct_pjm_arr_target_credits') }}
)

select
    version_id, source_line, operating_date, customer_id, arr_id, arr_type, zone, sink_pnode_name,
    source_pnode_name, arr_market_name,
    {{ as_printed(inputs) }},

    -- ARR Total Target Credit ($) = ARR MW × ARR Rate ($/MW per day).
    arr_total_target_credit__printed as arr_total_target_credit,
    arr_mw * arr_rate as arr_total_target_credit_expected,
    0.005 as arr_total_target_credit_tolerance,

    -- ARR Target Credit ($) = ARR Total Target Credit ($) × ARR Ownership Share.
    arr_target_credit,
    arr_total_target_credit * arr_ownership_share as arr_target_credit_expected,
    abs(arr_total_target_credit) * rounding__1 + 0.005 * (abs(arr_ownership_share) + rounding__1) + 0.005
        as arr_target_credit_tolerance
from figures
