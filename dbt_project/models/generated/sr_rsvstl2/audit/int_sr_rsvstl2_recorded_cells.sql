-- Generated from the report file of SR_RSVSTL2. Do not edit it.
select
    fact.version_id,
    fact.source_line,
    fact.operating_date,
    fact.hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    cast(null as string) as subaccount_name,
    concat_ws('|', 'rsvstl2_pool', coalesce(fact.hour_ending, ''), coalesce(fact.product_type, '')) as row_key,
    own.column_name,
    own.record_id,
    own.precedence,
    own.value_text,
    own.value_number,
    case own.column_name
        when 'Trading Interval' then 'text'
        when 'Product Type' then 'text'
        when 'Real-Time Reserve Credit' then 'dollars'
    end as kind,
    case own.column_name
        when 'Trading Interval' then 'rsvstl2_pool.hour_ending'
        when 'Product Type' then 'rsvstl2_pool.product_type'
        when 'Real-Time Reserve Credit' then 'rsvstl2_pool.real_time_reserve_credit'
    end as full_name,
    case own.column_name
        when 'Real-Time Reserve Credit' then cast(fact.real_time_reserve_credit as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'Real-Time Reserve Credit' then cast(fact.real_time_reserve_credit as double)
    end as figure,
    case own.column_name when 'Real-Time Reserve Credit' then cast(0.005 as double) end as tolerance,
    case own.column_name
        when 'Trading Interval' then cast(fact.hour_ending as string)
        when 'Product Type' then cast(fact.product_type as string)
    end as printed_text,
    cast(null as boolean) as is_in_layout,
    fact.absent_columns
from {{ with_own_records(ref('fct_rsvstl2_pool'), 'rsvstl2_pool', none, "fact.hour_ending") }}
where
    own.column_name in ('Trading Interval', 'Product Type', 'Real-Time Reserve Credit')
    and {{ is_within("fact.product_type", "Product Type") }}
union all -- next part
select
    fact.version_id,
    fact.source_line,
    fact.operating_date,
    fact.hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    cast(null as string) as subaccount_name,
    concat_ws('|', 'rsvstl2_hourly', coalesce(fact.hour_ending, '')) as row_key,
    own.column_name,
    own.record_id,
    own.precedence,
    own.value_text,
    own.value_number,
    case own.column_name
        when 'Trading Interval' then 'text'
        when 'Real-Time Reserve Credit' then 'dollars'
        when 'Real-Time Reserve Charge' then 'dollars'
        when 'Net Settlement' then 'dollars'
    end as kind,
    case own.column_name
        when 'Trading Interval' then 'rsvstl2_hourly.hour_ending'
        when 'Real-Time Reserve Credit' then 'rsvstl2_hourly.real_time_reserve_credit'
        when 'Real-Time Reserve Charge' then 'rsvstl2_hourly.real_time_reserve_charge'
        when 'Net Settlement' then 'rsvstl2_hourly.net_settlement'
    end as full_name,
    case own.column_name
        when 'Real-Time Reserve Credit' then cast(fact.real_time_reserve_credit as decimal(30, 9))
        when 'Real-Time Reserve Charge' then cast(fact.real_time_reserve_charge as decimal(30, 9))
        when 'Net Settlement' then cast(fact.net_settlement as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'Real-Time Reserve Credit' then cast(fact.real_time_reserve_credit as double)
        when 'Real-Time Reserve Charge' then cast(fact.real_time_reserve_charge as double)
        when 'Net Settlement' then cast(fact.net_settlement as double)
    end as figure,
    case own.column_name
        when 'Real-Time Reserve Credit' then cast(0.005 as double)
        when 'Real-Time Reserve Charge' then cast(0.005 as double)
        when 'Net Settlement' then cast(0.005 as double)
    end as tolerance,
    case own.column_name when 'Trading Interval' then cast(fact.hour_ending as string) end as printed_text,
    cast(null as boolean) as is_in_layout,
    fact.absent_columns
from {{ with_own_records(ref('fct_rsvstl2_hourly'), 'rsvstl2_hourly', none, "fact.hour_ending") }}
where
    own.column_name in ('Trading Interval', 'Real-Time Reserve Credit', 'Real-Time Reserve Charge',
        'Net Settlement')
union all -- next part
select
    fact.version_id,
    fact.source_line,
    fact.operating_date,
    fact.hour_ending,
    fact.asset_id as entity_id,
    fact.asset_name as entity_name,
    fact.subaccount_id,
    fact.subaccount_name,
    concat_ws('|', 'rsvstl2_assets', coalesce(fact.hour_ending, ''), coalesce(cast(fact.asset_id as string),
        ''), coalesce(trim(leading '0' from fact.subaccount_id), '')) as row_key,
    own.column_name,
    own.record_id,
    own.precedence,
    own.value_text,
    own.value_number,
    case own.column_name
        when 'Trading Interval' then 'text'
        when 'Asset ID' then 'text'
        when 'Asset Name' then 'text'
        when 'Subaccount ID' then 'text'
        when 'Subaccount Name' then 'text'
        when 'Real-Time TMSR Credit' then 'dollars'
        when 'Real-Time TMNSR Credit' then 'dollars'
        when 'Real-Time TMOR Credit' then 'dollars'
        when 'Real-Time Reserve Credit' then 'dollars'
    end as kind,
    case own.column_name
        when 'Trading Interval' then 'rsvstl2_assets.hour_ending'
        when 'Asset ID' then 'rsvstl2_assets.asset_id'
        when 'Asset Name' then 'rsvstl2_assets.asset_name'
        when 'Subaccount ID' then 'rsvstl2_assets.subaccount_id'
        when 'Subaccount Name' then 'rsvstl2_assets.subaccount_name'
        when 'Real-Time TMSR Credit' then 'rsvstl2_assets.real_time_tmsr_credit'
        when 'Real-Time TMNSR Credit' then 'rsvstl2_assets.real_time_tmnsr_credit'
        when 'Real-Time TMOR Credit' then 'rsvstl2_assets.real_time_tmor_credit'
        when 'Real-Time Reserve Credit' then 'rsvstl2_assets.real_time_reserve_credit'
    end as full_name,
    case own.column_name
        when 'Real-Time TMSR Credit' then cast(fact.real_time_tmsr_credit as decimal(30, 9))
        when 'Real-Time TMNSR Credit' then cast(fact.real_time_tmnsr_credit as decimal(30, 9))
        when 'Real-Time TMOR Credit' then cast(fact.real_time_tmor_credit as decimal(30, 9))
        when 'Real-Time Reserve Credit' then cast(fact.real_time_reserve_credit as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'Real-Time TMSR Credit' then cast(fact.real_time_tmsr_credit as double)
        when 'Real-Time TMNSR Credit' then cast(fact.real_time_tmnsr_credit as double)
        when 'Real-Time TMOR Credit' then cast(fact.real_time_tmor_credit as double)
        when 'Real-Time Reserve Credit' then cast(fact.real_time_reserve_credit as double)
    end as figure,
    case own.column_name
        when 'Real-Time TMSR Credit' then cast(0.005 as double)
        when 'Real-Time TMNSR Credit' then cast(0.005 as double)
        when 'Real-Time TMOR Credit' then cast(0.005 as double)
        when 'Real-Time Reserve Credit' then cast(0.005 as double)
    end as tolerance,
    case own.column_name
        when 'Trading Interval' then cast(fact.hour_ending as string)
        when 'Asset ID' then cast(fact.asset_id as string)
        when 'Asset Name' then cast(fact.asset_name as string)
        when 'Subaccount ID' then cast(fact.subaccount_id as string)
        when 'Subaccount Name' then cast(fact.subaccount_name as string)
    end as printed_text,
    cast(null as boolean) as is_in_layout,
    fact.absent_columns
from {{ with_own_records(ref('fct_rsvstl2_assets'), 'rsvstl2_assets', "fact.asset_id", "fact.hour_ending") }}
where
    own.column_name in ('Trading Interval', 'Asset ID', 'Asset Name', 'Subaccount ID', 'Subaccount Name',
        'Real-Time TMSR Credit', 'Real-Time TMNSR Credit', 'Real-Time TMOR Credit', 'Real-Time Reserve Credit')
    and {{ is_within("fact.asset_id", "Asset ID") }}
    and {{ is_within("fact.subaccount_id", "Subaccount ID") }}
