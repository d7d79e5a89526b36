-- Generated from the report file of SD_RTLOAD. Do not edit it.
with items as (
    select
        iso,
        report,
        customer_id,
        operating_date,
        interval_start_utc,
        interval_minutes,
        hour_ending,
        asset_id as entity_id,
        asset_name as entity_name,
        coalesce(subaccount_id, file_subaccount_id) as subaccount_id,
        subaccount_name,
        concat_ws('|', 'rtload_readings', coalesce(hour_ending, ''), coalesce(cast(asset_id as string), ''),
            coalesce(cast(location_id as string), ''), coalesce(trim(leading '0' from subaccount_id),
            '')) as row_key,
        cast(null as string) as line_item,
        cast(null as decimal(18, 9)) as quantity,
        cast(null as double) as rate,
        cast(null as double) as share,
        cast(null as decimal(18, 2)) as amount,
        cast(null as string) as column_name,
        false as by_subaccount,
        version_id,
        settlement_number,
        valid_from,
        valid_to,
        is_latest,
        file_name,
        source_line
    from {{ ref('fct_rtload_readings') }}
)

select * from items
where amount is not null
