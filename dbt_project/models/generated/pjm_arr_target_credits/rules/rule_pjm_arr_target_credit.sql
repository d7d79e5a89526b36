-- Generated from the report file of PJM_ARR_TARGET_CREDITS. Do not edit it.
-- ARR Target Credit ($) = ARR Total Target Credit ($) × ARR Ownership Share.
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
        arr_target_credit as arr_target_credit_printed,
        arr_total_target_credit as arr_total_target_credit_printed,
        cast(arr_total_target_credit as double) as arr_total_target_credit,
        arr_ownership_share as arr_ownership_share_printed,
        cast(arr_ownership_share as double) as arr_ownership_share,
        case
            when arr_ownership_share_places >= 6 then 0.5 * power(10, -arr_ownership_share_places)
            else 0
        end as arr_ownership_share_rounding
    from {{ ref('fct_pjm_arr_target_credits') }}
    where {{ is_stale('version_id') }}
),

compared as (
    select
        *,
        cast(arr_target_credit_printed as double) as reported,
        arr_total_target_credit * arr_ownership_share as expected,
        abs(arr_total_target_credit) * arr_ownership_share_rounding + 0.005 * (abs(arr_ownership_share)
            + arr_ownership_share_rounding) + 0.005 as tolerance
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
    'pjm_arr_target_credit' as rule,
    fails,
    'ARR Target Credit ($)' as column_name,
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
    cast(arr_target_credit_printed as decimal(30, 9)) as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    {{ to_the_cent("arr_target_credit_printed") }} as billed,
    case when fails then '[ARR Total Target Credit ($)] * [ARR Ownership Share]' end as formula,
    case
        when fails then '{' || '"ARR Total Target Credit ($)": '
            || coalesce({{ without_padding("cast(arr_total_target_credit_printed as decimal(38, 24))", 2) }},
            'null') || ', "ARR Ownership Share": '
            || coalesce({{ without_padding("cast(arr_ownership_share_printed as decimal(38, 22))", 15) }},
            'null') || '}'
    end as inputs,
    cast(null as string) as detail
from judged
