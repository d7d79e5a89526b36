-- Generated from the report file of SD_DRCHGDETAIL. Do not edit it.
-- The subaccounts sum to the customer's row in: Customer Demand Response Charge Allocation MW; Customer
-- Charge.
{{ config(materialized='ephemeral') }}

with split as (
    select
        version_id,
        operating_date,
        hour_ending,
        min(layout) as layout,
        min(source_line) as source_line,
        count(*) as split_rows,
        case
            when count(subaccount_allocation_mw) = count(*) then sum(subaccount_allocation_mw)
        end as split_customer_allocation_mw,
        case when count(subaccount_charge) = count(*) then sum(subaccount_charge) end as split_customer_charge
    from {{ ref('fct_drchgdetail_subaccounts') }}
    where {{ is_stale('version_id') }}
    group by version_id, operating_date, hour_ending
),

customer as (
    select *
    from {{ ref('fct_drchgdetail_hourly') }}
    where {{ is_stale('version_id') }} and version_id in (select split.version_id from split)
),

with_hours as (
    select distinct version_id from {{ ref('stg_drchgdetail_hourly') }}
    where {{ is_stale('version_id') }}
),

paired as (
    select
        coalesce(customer.layout, split.layout) as layout,
        coalesce(customer.source_line, split.source_line) as source_line,
        customer.customer_allocation_mw,
        customer.customer_charge,
        coalesce(customer.version_id, split.version_id) as version_id,
        coalesce(customer.operating_date, split.operating_date) as operating_date,
        coalesce(customer.hour_ending, split.hour_ending) as hour_ending,
        split.split_rows,
        split.split_customer_allocation_mw,
        split.split_customer_charge,
        split.source_line as split_line
    from customer
    full outer join split
        on customer.version_id = split.version_id and customer.operating_date = split.operating_date
            and customer.hour_ending = split.hour_ending
    left join with_hours on split.version_id = with_hours.version_id
    where customer.version_id is not null or with_hours.version_id is null
),

each_cell as (
    select
        wide.*,
        numbers.column_number
    from paired as wide
    cross join (
        values
        (1),  -- Customer Demand Response Charge Allocation MW
        (2)  -- Customer Charge
    ) as numbers (column_number)
),

compared as (
    select
        *,
        case column_number
            when 1 then cast(customer_allocation_mw as double)
            when 2 then cast(customer_charge as double)
        end as reported,
        case column_number
            when 1 then case
                when (split_customer_allocation_mw is not null or (split_rows is null
                    and customer_allocation_mw is not null))
                    then coalesce(cast(split_customer_allocation_mw as double), 0)
            end
            when 2 then case
                when (split_customer_charge is not null or (split_rows is null and customer_charge is not null))
                    then coalesce(cast(split_customer_charge as double), 0)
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
    'drchgdetail_rollup' as rule,
    fails,
    case column_number
        when 1 then 'Customer Demand Response Charge Allocation MW'
        when 2 then 'Customer Charge'
    end as column_name,
    source_line,
    operating_date,
    hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'drchgdetail_hourly',
            coalesce(cast(operating_date as string), ''), coalesce(hour_ending, ''))
    end as row_key,
    case column_number when 1 then false when 2 then true end as is_dollars,
    case column_number
        when 1 then cast(customer_allocation_mw as decimal(30, 9))
        when 2 then cast(customer_charge as decimal(30, 9))
    end as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case when fails then '[Sum of the subaccounts]' end as formula,
    case
        when fails then case column_number
            when 1 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_customer_allocation_mw, 0) as string), 'null') || '}'
            when 2 then '{' || '"Sum of the subaccounts": ' || coalesce(cast(coalesce(split_customer_charge,
                0) as string), 'null') || '}'
        end
    end as inputs,
    case
        when fails then 'Subaccount rows: ' || cast(coalesce(split_rows, 0) as string)
            || coalesce(', from line ' || cast(split_line as string), '') || '.'
    end as detail
from judged
