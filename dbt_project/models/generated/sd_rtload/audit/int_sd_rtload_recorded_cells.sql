-- Generated from the report file of SD_RTLOAD. Do not edit it.
select
    fact.version_id,
    fact.source_line,
    fact.operating_date,
    fact.hour_ending,
    fact.asset_id as entity_id,
    fact.asset_name as entity_name,
    fact.subaccount_id,
    fact.subaccount_name,
    concat_ws('|', 'rtload_readings', coalesce(fact.hour_ending, ''), coalesce(cast(fact.asset_id as string),
        ''), coalesce(cast(fact.location_id as string), ''), coalesce(trim(leading '0' from fact.subaccount_id),
        '')) as row_key,
    own.column_name,
    own.record_id,
    own.precedence,
    own.value_text,
    own.value_number,
    case own.column_name
        when 'Trading Interval' then 'text'
        when 'Asset Name' then 'text'
        when 'Asset ID' then 'text'
        when 'Asset Sub-Type' then 'text'
        when 'Location ID' then 'text'
        when 'Location Name' then 'text'
        when 'Location Type' then 'text'
        when 'Load Reading' then 'mw'
        when 'Ownership Share' then 'percent'
        when 'Share of Load Reading' then 'mw'
        when 'Subaccount ID' then 'text'
        when 'Subaccount Name' then 'text'
    end as kind,
    case own.column_name
        when 'Trading Interval' then 'rtload_readings.hour_ending'
        when 'Asset Name' then 'rtload_readings.asset_name'
        when 'Asset ID' then 'rtload_readings.asset_id'
        when 'Asset Sub-Type' then 'rtload_readings.asset_sub_type'
        when 'Location ID' then 'rtload_readings.location_id'
        when 'Location Name' then 'rtload_readings.location_name'
        when 'Location Type' then 'rtload_readings.location_type'
        when 'Load Reading' then 'rtload_readings.load_reading'
        when 'Ownership Share' then 'rtload_readings.ownership_share'
        when 'Share of Load Reading' then 'rtload_readings.share_of_load_reading'
        when 'Subaccount ID' then 'rtload_readings.subaccount_id'
        when 'Subaccount Name' then 'rtload_readings.subaccount_name'
    end as full_name,
    case own.column_name
        when 'Load Reading' then cast(fact.load_reading as decimal(30, 9))
        when 'Ownership Share' then cast(fact.ownership_share as decimal(30, 9))
        when 'Share of Load Reading' then cast(fact.share_of_load_reading as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'Load Reading' then cast(fact.load_reading as double)
        when 'Ownership Share' then cast(fact.ownership_share as double)
        when 'Share of Load Reading' then cast(fact.share_of_load_reading as double)
    end as figure,
    case own.column_name
        when 'Load Reading' then cast(0.0005 as double)
        when 'Ownership Share' then cast(5e-05 as double)
        when 'Share of Load Reading' then cast(0.0005 as double)
    end as tolerance,
    case own.column_name
        when 'Trading Interval' then cast(fact.hour_ending as string)
        when 'Asset Name' then cast(fact.asset_name as string)
        when 'Asset ID' then cast(fact.asset_id as string)
        when 'Asset Sub-Type' then cast(fact.asset_sub_type as string)
        when 'Location ID' then cast(fact.location_id as string)
        when 'Location Name' then cast(fact.location_name as string)
        when 'Location Type' then cast(fact.location_type as string)
        when 'Subaccount ID' then cast(fact.subaccount_id as string)
        when 'Subaccount Name' then cast(fact.subaccount_name as string)
    end as printed_text,
    cast(null as boolean) as is_in_layout,
    fact.absent_columns
from {{ with_own_records(ref('fct_rtload_readings'), 'rtload_readings', "fact.asset_id", "fact.hour_ending") }}
where
    own.column_name in ('Trading Interval', 'Asset Name', 'Asset ID', 'Asset Sub-Type', 'Location ID',
        'Location Name', 'Location Type', 'Load Reading', 'Ownership Share', 'Share of Load Reading',
        'Subaccount ID', 'Subaccount Name')
    and {{ is_within("fact.asset_id", "Asset ID") }}
    and {{ is_within("fact.location_id", "Location ID") }}
    and {{ is_within("fact.subaccount_id", "Subaccount ID") }}
