-- Generated from the report file of PJM_ARR_TARGET_CREDITS. Do not edit it.
select
    fact.version_id,
    fact.source_line,
    fact.operating_date,
    cast(null as string) as hour_ending,
    fact.arr_id as entity_id,
    concat_ws(' to ', fact.source_pnode_name, fact.sink_pnode_name) as entity_name,
    cast(null as string) as subaccount_id,
    cast(null as string) as subaccount_name,
    concat_ws('|', 'pjm_arr_target_credits', coalesce(cast(fact.customer_id as string), ''),
        coalesce(cast(fact.operating_date as string), ''), coalesce(cast(fact.arr_id as string), ''),
        coalesce(fact.arr_type, ''), coalesce(fact.zone, ''), coalesce(fact.sink_pnode_name, ''),
        coalesce(fact.source_pnode_name, ''), coalesce(fact.arr_market_name, '')) as row_key,
    own.column_name,
    own.record_id,
    own.precedence,
    own.value_text,
    own.value_number,
    case own.column_name
        when 'Customer ID' then 'text'
        when 'Customer Code' then 'text'
        when 'Date' then 'text'
        when 'ARR ID' then 'text'
        when 'ARR Type' then 'text'
        when 'Zone' then 'text'
        when 'Sink PNODE Name' then 'text'
        when 'Source PNODE Name' then 'text'
        when 'ARR MW' then 'mw'
        when 'ARR Rate ($/MW per day)' then 'price'
        when 'ARR Ownership Share' then 'fraction'
        when 'ARR Total Target Credit ($)' then 'dollars'
        when 'ARR Target Credit ($)' then 'dollars'
        when 'Version' then 'text'
        when 'ARR Market Name' then 'text'
    end as kind,
    case own.column_name
        when 'Customer ID' then 'pjm_arr_target_credits.customer_id'
        when 'Customer Code' then 'pjm_arr_target_credits.customer_code'
        when 'Date' then 'pjm_arr_target_credits.operating_date'
        when 'ARR ID' then 'pjm_arr_target_credits.arr_id'
        when 'ARR Type' then 'pjm_arr_target_credits.arr_type'
        when 'Zone' then 'pjm_arr_target_credits.zone'
        when 'Sink PNODE Name' then 'pjm_arr_target_credits.sink_pnode_name'
        when 'Source PNODE Name' then 'pjm_arr_target_credits.source_pnode_name'
        when 'ARR MW' then 'pjm_arr_target_credits.arr_mw'
        when 'ARR Rate ($/MW per day)' then 'pjm_arr_target_credits.arr_rate'
        when 'ARR Ownership Share' then 'pjm_arr_target_credits.arr_ownership_share'
        when 'ARR Total Target Credit ($)' then 'pjm_arr_target_credits.arr_total_target_credit'
        when 'ARR Target Credit ($)' then 'pjm_arr_target_credits.arr_target_credit'
        when 'Version' then 'pjm_arr_target_credits.version_label'
        when 'ARR Market Name' then 'pjm_arr_target_credits.arr_market_name'
    end as full_name,
    case own.column_name
        when 'ARR MW' then cast(fact.arr_mw as decimal(30, 9))
        when 'ARR Rate ($/MW per day)' then cast(fact.arr_rate as decimal(30, 9))
        when 'ARR Ownership Share' then cast(fact.arr_ownership_share as decimal(30, 9))
        when 'ARR Total Target Credit ($)' then cast(fact.arr_total_target_credit as decimal(30, 9))
        when 'ARR Target Credit ($)' then cast(fact.arr_target_credit as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'ARR MW' then cast(fact.arr_mw as double)
        when 'ARR Rate ($/MW per day)' then cast(fact.arr_rate as double)
        when 'ARR Ownership Share' then cast(fact.arr_ownership_share as double)
        when 'ARR Total Target Credit ($)' then cast(fact.arr_total_target_credit as double)
        when 'ARR Target Credit ($)' then cast(fact.arr_target_credit as double)
    end as figure,
    case own.column_name
        when 'ARR MW' then cast(0 as double)
        when 'ARR Rate ($/MW per day)' then cast(0 as double)
        when 'ARR Ownership Share' then cast(case
            when fact.arr_ownership_share_places >= 6 then 0.5 * power(10, -fact.arr_ownership_share_places)
            else 0
        end as double)
        when 'ARR Total Target Credit ($)' then cast(0.005 as double)
        when 'ARR Target Credit ($)' then cast(0.005 as double)
    end as tolerance,
    case own.column_name
        when 'Customer ID' then cast(fact.customer_id as string)
        when 'Customer Code' then cast(fact.customer_code as string)
        when 'Date' then cast(fact.operating_date as string)
        when 'ARR ID' then cast(fact.arr_id as string)
        when 'ARR Type' then cast(fact.arr_type as string)
        when 'Zone' then cast(fact.zone as string)
        when 'Sink PNODE Name' then cast(fact.sink_pnode_name as string)
        when 'Source PNODE Name' then cast(fact.source_pnode_name as string)
        when 'Version' then cast(fact.version_label as string)
        when 'ARR Market Name' then cast(fact.arr_market_name as string)
    end as printed_text,
    cast(null as boolean) as is_in_layout,
    cast(null as string) as absent_columns
from {{ with_own_records(ref('fct_pjm_arr_target_credits'), 'pjm_arr_target_credits', "fact.arr_id", none) }}
where
    own.column_name in ('Customer ID', 'Customer Code', 'Date', 'ARR ID', 'ARR Type', 'Zone', 'Sink PNODE Name',
        'Source PNODE Name', 'ARR MW', 'ARR Rate ($/MW per day)', 'ARR Ownership Share',
        'ARR Total Target Credit ($)', 'ARR Target Credit ($)', 'Version', 'ARR Market Name')
    and {{ is_within("fact.arr_id", "ARR ID") }}
    and {{ is_within("fact.arr_type", "ARR Type") }}
    and {{ is_within("fact.zone", "Zone") }}
    and {{ is_within("fact.sink_pnode_name", "Sink PNODE Name") }}
    and {{ is_within("fact.source_pnode_name", "Source PNODE Name") }}
    and {{ is_within("fact.arr_market_name", "ARR Market Name") }}
