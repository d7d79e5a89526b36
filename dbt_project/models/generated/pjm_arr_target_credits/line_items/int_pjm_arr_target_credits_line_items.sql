-- Generated from the report file of PJM_ARR_TARGET_CREDITS. Do not edit it.
with items as (
    select
        iso,
        report,
        customer_id,
        operating_date,
        cast(null as timestamp) as interval_start_utc,
        cast(null as int) as interval_minutes,
        cast(null as string) as hour_ending,
        arr_id as entity_id,
        concat_ws(' to ', source_pnode_name, sink_pnode_name) as entity_name,
        coalesce(cast(null as string), file_subaccount_id) as subaccount_id,
        cast(null as string) as subaccount_name,
        concat_ws('|', 'pjm_arr_target_credits', coalesce(cast(customer_id as string), ''),
            coalesce(cast(operating_date as string), ''), coalesce(cast(arr_id as string), ''), coalesce(arr_type,
            ''), coalesce(zone, ''), coalesce(sink_pnode_name, ''), coalesce(source_pnode_name, ''),
            coalesce(arr_market_name, '')) as row_key,
        'ARR Target Credit' as line_item,
        try_cast(arr_mw as decimal(18, 9)) as quantity,
        cast(arr_rate as double) as rate,
        cast(arr_ownership_share as double) as share,
        {{ to_the_cent("arr_target_credit") }} as amount,
        'ARR Target Credit ($)' as column_name,
        false as by_subaccount,
        version_id,
        settlement_number,
        valid_from,
        valid_to,
        is_latest,
        file_name,
        source_line
    from {{ ref('fct_pjm_arr_target_credits') }}
)

select * from items
where amount is not null
