-- Generated from the report file of TR_SCH3P2. Do not edit it.
-- The subaccounts sum to the customer's row in: Amount; Charges.
{{ config(materialized='ephemeral') }}

with split as (
    select
        version_id,
        {{ quoted("description") }},
        day_hour,
        min(operating_date) as operating_date,
        min(layout) as layout,
        min(source_line) as source_line,
        min(absent_columns) as absent_columns,
        count(*) as split_rows,
        case when count({{ quoted("kwh") }}) = count(*) then sum({{ quoted("kwh") }}) end as split_kwh,
        case when count({{ quoted("charges") }}) = count(*) then sum({{ quoted("charges") }}) end as split_charges
    from {{ ref('fct_sch3p2_subaccounts') }}
    where version_id > {{ judged_through('audit_tr_sch3p2') }}
    group by version_id, {{ quoted("description") }}, day_hour
),

customer as (
    select *
    from {{ ref('fct_sch3p2_charges') }}
    where version_id > {{ judged_through('audit_tr_sch3p2') }} and version_id in (select split.version_id
        from split)
),

paired as (
    select
        coalesce(customer.operating_date, split.operating_date) as operating_date,
        coalesce(customer.layout, split.layout) as layout,
        coalesce(customer.source_line, split.source_line) as source_line,
        coalesce(customer.absent_columns, split.absent_columns) as absent_columns,
        customer.{{ quoted("kwh") }},
        customer.{{ quoted("charges") }},
        coalesce(customer.version_id, split.version_id) as version_id,
        coalesce(customer.{{ quoted("description") }},
            split.{{ quoted("description") }}) as {{ quoted("description") }},
        coalesce(customer.day_hour, split.day_hour) as day_hour,
        split.split_rows,
        split.split_kwh,
        split.split_charges,
        split.source_line as split_line
    from customer
    full outer join split
        on customer.version_id = split.version_id
            and customer.{{ quoted("description") }} = split.{{ quoted("description") }}
            and customer.day_hour is not distinct from split.day_hour
),

each_cell as (
    select
        wide.*,
        numbers.column_number
    from paired as wide
    cross join (
        values
        (1),  -- Amount
        (2)  -- Charges
    ) as numbers (column_number)
),

compared as (
    select
        *,
        case column_number
            when 1 then cast({{ quoted("kwh") }} as double)
            when 2 then cast({{ quoted("charges") }} as double)
        end as reported,
        case column_number
            when 1 then case
                when (split_kwh is not null or (split_rows is null and {{ quoted("kwh") }} is not null))
                    and not {{ lacks_any('absent_columns', ['sch3p2_charges.kwh', 'sch3p2_subaccounts.kwh']) }}
                    then coalesce(cast(split_kwh as double), 0)
            end
            when 2 then case
                when (split_charges is not null or (split_rows is null and {{ quoted("charges") }} is not null))
                    and not {{ lacks_any('absent_columns', ['sch3p2_charges.charges', 'sch3p2_subaccounts.charges']) }}
                    then coalesce(cast(split_charges as double), 0)
            end
        end as expected,
        case column_number
            when 1 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 2 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
        end as tolerance
    from each_cell
),

judged as (
    select
        *,
        {{ differs('reported', 'expected', 'tolerance') }} as fails
    from compared
)

select
    version_id,
    'sch3p2_rollup' as rule,
    fails,
    case column_number when 1 then 'Amount' when 2 then 'Charges' end as column_name,
    source_line,
    operating_date,
    cast(null as string) as hour_ending,
    cast(null as bigint) as entity_id,
    {{ quoted("description") }} as entity_name,
    cast(null as string) as subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'sch3p2_charges', coalesce({{ quoted("description") }},
            ''), coalesce(cast(day_hour as string), ''))
    end as row_key,
    case column_number when 1 then false when 2 then true end as is_dollars,
    case column_number
        when 1 then cast({{ quoted("kwh") }} as decimal(30, 9))
        when 2 then cast({{ quoted("charges") }} as decimal(30, 9))
    end as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case when fails then '[Sum of the subaccounts]' end as formula,
    case
        when fails then case column_number
            when 1 then '{' || '"Sum of the subaccounts": ' || coalesce(cast(coalesce(split_kwh, 0) as string),
                'null') || '}'
            when 2 then '{' || '"Sum of the subaccounts": ' || coalesce(cast(coalesce(split_charges,
                0) as string), 'null') || '}'
        end
    end as inputs,
    case
        when fails then 'Subaccount rows: ' || cast(coalesce(split_rows, 0) as string)
            || coalesce(', from line ' || cast(split_line as string), '') || '.'
    end as detail
from judged
