-- Generated from the report file of TR_SCH3P2. Do not edit it.
select
    fact.version_id,
    fact.source_line,
    fact.operating_date,
    cast(null as string) as hour_ending,
    cast(null as bigint) as entity_id,
    fact.{{ quoted("description") }} as entity_name,
    cast(null as string) as subaccount_id,
    cast(null as string) as subaccount_name,
    concat_ws('|', 'sch3p2_charges', coalesce(fact.{{ quoted("description") }}, ''),
        coalesce(cast(fact.day_hour as string), '')) as row_key,
    own.column_name,
    own.record_id,
    own.precedence,
    own.value_text,
    own.value_number,
    case own.column_name
        when 'Description' then 'text'
        when 'Day/Hour' then 'text'
        when 'Rate' then 'price'
        when 'Amount' then 'number'
        when 'Charges' then 'dollars'
    end as kind,
    case own.column_name
        when 'Description' then 'sch3p2_charges.description'
        when 'Day/Hour' then 'sch3p2_charges.day_hour'
        when 'Rate' then 'sch3p2_charges.rate'
        when 'Amount' then 'sch3p2_charges.kwh'
        when 'Charges' then 'sch3p2_charges.charges'
    end as full_name,
    case own.column_name
        when 'Rate' then cast(fact.{{ quoted("rate") }} as decimal(30, 9))
        when 'Amount' then cast(fact.{{ quoted("kwh") }} as decimal(30, 9))
        when 'Charges' then cast(fact.{{ quoted("charges") }} as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'Rate' then cast(fact.{{ quoted("rate") }} as double)
        when 'Amount' then cast(fact.{{ quoted("kwh") }} as double)
        when 'Charges' then cast(fact.{{ quoted("charges") }} as double)
    end as figure,
    case own.column_name
        when 'Rate' then cast(0 as double)
        when 'Amount' then cast(0.0005 as double)
        when 'Charges' then cast(0.005 as double)
    end as tolerance,
    case own.column_name
        when 'Description' then cast(fact.{{ quoted("description") }} as string)
        when 'Day/Hour' then cast(fact.day_hour as string)
    end as printed_text,
    cast(null as boolean) as is_in_layout,
    fact.absent_columns
from {{ with_own_records(ref('fct_sch3p2_charges'), 'sch3p2_charges', none, none, is_whole_month=true) }}
where
    own.column_name in ('Description', 'Day/Hour', 'Rate', 'Amount', 'Charges')
    and {{ is_within("fact." ~ quoted("description"), "Description") }}
    and {{ is_within("fact.day_hour", "Day/Hour") }}
