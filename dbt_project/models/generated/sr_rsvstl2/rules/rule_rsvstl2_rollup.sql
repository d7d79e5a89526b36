-- Generated from the report file of SR_RSVSTL2. Do not edit it.
-- The subaccounts sum to the customer's row in: Real-Time Reserve Credit; Real-Time Reserve Charge; Net
-- Settlement.
{{ config(materialized='ephemeral') }}

with split as (
    select
        version_id,
        hour_ending,
        min(operating_date) as operating_date,
        min(layout) as layout,
        min(source_line) as source_line,
        min(absent_columns) as absent_columns,
        count(*) as split_rows,
        case
            when count(real_time_reserve_credit) = count(*) then sum(real_time_reserve_credit)
        end as split_real_time_reserve_credit,
        case
            when count(real_time_reserve_charge) = count(*) then sum(real_time_reserve_charge)
        end as split_real_time_reserve_charge,
        case when count(net_settlement) = count(*) then sum(net_settlement) end as split_net_settlement
    from {{ ref('fct_rsvstl2_subaccounts') }}
    where version_id > {{ judged_through('audit_sr_rsvstl2') }}
    group by version_id, hour_ending
),

customer as (
    select *
    from {{ ref('fct_rsvstl2_hourly') }}
    where version_id > {{ judged_through('audit_sr_rsvstl2') }} and version_id in (select split.version_id
        from split)
),

with_hours as (
    select distinct version_id from {{ ref('stg_rsvstl2_hourly') }}
    where version_id > {{ judged_through('audit_sr_rsvstl2') }}
),

paired as (
    select
        coalesce(customer.operating_date, split.operating_date) as operating_date,
        coalesce(customer.layout, split.layout) as layout,
        coalesce(customer.source_line, split.source_line) as source_line,
        coalesce(customer.absent_columns, split.absent_columns) as absent_columns,
        customer.real_time_reserve_credit,
        customer.real_time_reserve_charge,
        customer.net_settlement,
        coalesce(customer.version_id, split.version_id) as version_id,
        coalesce(customer.hour_ending, split.hour_ending) as hour_ending,
        split.split_rows,
        split.split_real_time_reserve_credit,
        split.split_real_time_reserve_charge,
        split.split_net_settlement,
        split.source_line as split_line
    from customer
    full outer join split
        on customer.version_id = split.version_id and customer.hour_ending = split.hour_ending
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
        (1),  -- Real-Time Reserve Credit
        (2),  -- Real-Time Reserve Charge
        (3)  -- Net Settlement
    ) as numbers (column_number)
),

compared as (
    select
        *,
        case column_number
            when 1 then cast(real_time_reserve_credit as double)
            when 2 then cast(real_time_reserve_charge as double)
            when 3 then cast(net_settlement as double)
        end as reported,
        case column_number
            when 1 then case
                when (split_real_time_reserve_credit is not null or (split_rows is null
                    and real_time_reserve_credit is not null))
                    and not {{ lacks_any('absent_columns', ['rsvstl2_hourly.real_time_reserve_credit', 'rsvstl2_subaccounts.real_time_reserve_credit']) }}
                    then coalesce(cast(split_real_time_reserve_credit as double), 0)
            end
            when 2 then case
                when (split_real_time_reserve_charge is not null or (split_rows is null
                    and real_time_reserve_charge is not null))
                    and not {{ lacks_any('absent_columns', ['rsvstl2_hourly.real_time_reserve_charge', 'rsvstl2_subaccounts.real_time_reserve_charge']) }}
                    then coalesce(cast(split_real_time_reserve_charge as double), 0)
            end
            when 3 then case
                when (split_net_settlement is not null or (split_rows is null and net_settlement is not null))
                    and not {{ lacks_any('absent_columns', ['rsvstl2_hourly.net_settlement', 'rsvstl2_subaccounts.net_settlement']) }}
                    then coalesce(cast(split_net_settlement as double), 0)
            end
        end as expected,
        case column_number
            when 1 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 2 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 3 then cast(1 + coalesce(split_rows, 0) as double) * 0.01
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
    'rsvstl2_rollup' as rule,
    fails,
    case column_number
        when 1 then 'Real-Time Reserve Credit'
        when 2 then 'Real-Time Reserve Charge'
        when 3 then 'Net Settlement'
    end as column_name,
    source_line,
    operating_date,
    hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'rsvstl2_hourly', coalesce(hour_ending, ''))
    end as row_key,
    true as is_dollars,
    case column_number
        when 1 then cast(real_time_reserve_credit as decimal(30, 9))
        when 2 then cast(real_time_reserve_charge as decimal(30, 9))
        when 3 then cast(net_settlement as decimal(30, 9))
    end as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case when fails then '[Sum of the subaccounts]' end as formula,
    case
        when fails then case column_number
            when 1 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_real_time_reserve_credit, 0) as string), 'null') || '}'
            when 2 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_real_time_reserve_charge, 0) as string), 'null') || '}'
            when 3 then '{' || '"Sum of the subaccounts": ' || coalesce(cast(coalesce(split_net_settlement,
                0) as string), 'null') || '}'
        end
    end as inputs,
    case
        when fails then 'Subaccount rows: ' || cast(coalesce(split_rows, 0) as string)
            || coalesce(', from line ' || cast(split_line as string), '') || '.'
    end as detail
from judged
