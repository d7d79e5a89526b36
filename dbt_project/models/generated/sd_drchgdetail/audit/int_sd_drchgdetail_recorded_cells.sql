-- Generated from the report file of SD_DRCHGDETAIL. Do not edit it.
select
    fact.version_id,
    fact.source_line,
    fact.operating_date,
    fact.hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    cast(null as string) as subaccount_name,
    concat_ws('|', 'drchgdetail_hourly', coalesce(cast(fact.operating_date as string), ''),
        coalesce(fact.hour_ending, '')) as row_key,
    own.column_name,
    own.record_id,
    own.precedence,
    own.value_text,
    own.value_number,
    case own.column_name
        when 'Trading Date' then 'text'
        when 'Trading Interval' then 'text'
        when 'Pool Total Payment' then 'dollars'
        when 'Customer Demand Response Charge Allocation MW' then 'mw'
        when 'Pool Demand Response Charge Allocation MW' then 'mw'
        when 'Customer Charge' then 'dollars'
    end as kind,
    case own.column_name
        when 'Trading Date' then 'drchgdetail_hourly.operating_date'
        when 'Trading Interval' then 'drchgdetail_hourly.hour_ending'
        when 'Pool Total Payment' then 'drchgdetail_hourly.pool_total_payment'
        when 'Customer Demand Response Charge Allocation MW' then 'drchgdetail_hourly.customer_allocation_mw'
        when 'Pool Demand Response Charge Allocation MW' then 'drchgdetail_hourly.pool_allocation_mw'
        when 'Customer Charge' then 'drchgdetail_hourly.customer_charge'
    end as full_name,
    case own.column_name
        when 'Pool Total Payment' then cast(fact.pool_total_payment as decimal(30, 9))
        when 'Customer Demand Response Charge Allocation MW'
            then cast(fact.customer_allocation_mw as decimal(30, 9))
        when 'Pool Demand Response Charge Allocation MW' then cast(fact.pool_allocation_mw as decimal(30, 9))
        when 'Customer Charge' then cast(fact.customer_charge as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'Pool Total Payment' then cast(fact.pool_total_payment as double)
        when 'Customer Demand Response Charge Allocation MW' then cast(fact.customer_allocation_mw as double)
        when 'Pool Demand Response Charge Allocation MW' then cast(fact.pool_allocation_mw as double)
        when 'Customer Charge' then cast(fact.customer_charge as double)
    end as figure,
    case own.column_name
        when 'Pool Total Payment' then cast(0.005 as double)
        when 'Customer Demand Response Charge Allocation MW' then cast(0.0005 as double)
        when 'Pool Demand Response Charge Allocation MW' then cast(0.0005 as double)
        when 'Customer Charge' then cast(0.005 as double)
    end as tolerance,
    case own.column_name
        when 'Trading Date' then cast(fact.operating_date as string)
        when 'Trading Interval' then cast(fact.hour_ending as string)
    end as printed_text,
    cast(null as boolean) as is_in_layout,
    cast(null as string) as absent_columns
from {{ with_own_records(ref('fct_drchgdetail_hourly'), 'drchgdetail_hourly', none, "fact.hour_ending") }}
where
    own.column_name in ('Trading Date', 'Trading Interval', 'Pool Total Payment',
        'Customer Demand Response Charge Allocation MW', 'Pool Demand Response Charge Allocation MW',
        'Customer Charge')
