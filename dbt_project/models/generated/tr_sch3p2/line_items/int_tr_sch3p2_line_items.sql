-- Generated from the report file of TR_SCH3P2. Do not edit it.
with items as (
    select
        iso,
        report,
        customer_id,
        operating_date,
        cast(null as timestamp) as interval_start_utc,
        cast(null as int) as interval_minutes,
        cast(null as string) as hour_ending,
        cast(null as bigint) as entity_id,
        {{ quoted("description") }} as entity_name,
        coalesce(cast(null as string), file_subaccount_id) as subaccount_id,
        cast(null as string) as subaccount_name,
        concat_ws('|', 'sch3p2_charges', coalesce({{ quoted("description") }}, ''),
            coalesce(cast(day_hour as string), '')) as row_key,
        coalesce(nullif({{ quoted("description") }}, ''), 'Charges') as line_item,
        try_cast({{ quoted("kwh") }} as decimal(18, 9)) as quantity,
        -cast({{ quoted("rate") }} as double) as rate,
        cast(1 as double) as share,
        -cast({{ quoted("charges") }} as decimal(18, 2)) as amount,
        'Charges' as column_name,
        false as by_subaccount,
        version_id,
        settlement_number,
        valid_from,
        valid_to,
        is_latest,
        file_name,
        source_line
    from {{ ref('fct_sch3p2_charges') }}
    union all
    select
        iso,
        report,
        customer_id,
        operating_date,
        cast(null as timestamp) as interval_start_utc,
        cast(null as int) as interval_minutes,
        cast(null as string) as hour_ending,
        cast(null as bigint) as entity_id,
        {{ quoted("description") }} as entity_name,
        coalesce(subaccount_id, file_subaccount_id) as subaccount_id,
        subaccount_name,
        concat_ws('|', 'sch3p2_subaccounts', coalesce(trim(leading '0' from subaccount_id), ''),
            coalesce({{ quoted("description") }}, ''), coalesce(cast(day_hour as string), '')) as row_key,
        coalesce(nullif({{ quoted("description") }}, ''), 'Charges') as line_item,
        try_cast({{ quoted("kwh") }} as decimal(18, 9)) as quantity,
        -cast({{ quoted("rate") }} as double) as rate,
        cast(1 as double) as share,
        -cast({{ quoted("charges") }} as decimal(18, 2)) as amount,
        'Charges' as column_name,
        true as by_subaccount,
        version_id,
        settlement_number,
        valid_from,
        valid_to,
        is_latest,
        file_name,
        source_line
    from {{ ref('fct_sch3p2_subaccounts') }}
)

select * from items
where amount is not null
