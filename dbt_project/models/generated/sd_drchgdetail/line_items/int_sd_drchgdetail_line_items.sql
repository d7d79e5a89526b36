-- Generated from the report file of SD_DRCHGDETAIL. Do not edit it.
with items as (
    select
        iso,
        report,
        customer_id,
        operating_date,
        interval_start_utc,
        interval_minutes,
        hour_ending,
        cast(null as bigint) as entity_id,
        cast(null as string) as entity_name,
        coalesce(cast(null as string), file_subaccount_id) as subaccount_id,
        cast(null as string) as subaccount_name,
        concat_ws('|', 'drchgdetail_hourly', coalesce(cast(operating_date as string), ''), coalesce(hour_ending,
            '')) as row_key,
        'Demand Response Charge' as line_item,
        try_cast(customer_allocation_mw as decimal(18, 9)) as quantity,
        -cast(pool_total_payment as double) / nullif(cast(pool_allocation_mw as double), 0) as rate,
        cast(1 as double) as share,
        cast(customer_charge as decimal(18, 2)) as amount,
        'Customer Charge' as column_name,
        false as by_subaccount,
        version_id,
        settlement_number,
        valid_from,
        valid_to,
        is_latest,
        file_name,
        source_line
    from {{ ref('fct_drchgdetail_hourly') }}
    union all
    select
        iso,
        report,
        customer_id,
        operating_date,
        interval_start_utc,
        interval_minutes,
        hour_ending,
        cast(null as bigint) as entity_id,
        cast(null as string) as entity_name,
        coalesce(subaccount_id, file_subaccount_id) as subaccount_id,
        subaccount_name,
        concat_ws('|', 'drchgdetail_subaccounts', coalesce(trim(leading '0' from subaccount_id), ''),
            coalesce(cast(operating_date as string), ''), coalesce(hour_ending, '')) as row_key,
        'Demand Response Charge' as line_item,
        try_cast(subaccount_allocation_mw as decimal(18, 9)) as quantity,
        -cast(pool_total_payment as double) / nullif(cast(pool_allocation_mw as double), 0) as rate,
        cast(1 as double) as share,
        cast(subaccount_charge as decimal(18, 2)) as amount,
        'Subaccount Charge' as column_name,
        true as by_subaccount,
        version_id,
        settlement_number,
        valid_from,
        valid_to,
        is_latest,
        file_name,
        source_line
    from {{ ref('fct_drchgdetail_subaccounts') }}
)

select * from items
where amount is not null
