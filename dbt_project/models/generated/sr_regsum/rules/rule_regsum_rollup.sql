-- Generated from the report file of SR_REGSUM. Do not edit it.
-- The subaccounts sum to the customer's row in: RT Load Obligation; Regulation Obligation; Regulation MWh; Net
-- Regulation Purchase; Regulation Service Credit; Regulation Capacity Credit; Regulation Make Whole Cost
-- Payment; Regulation Charge; Regulation Make Whole Cost Charge; Net Regulation Settlement; RT Load Obligation
-- for Charge Allocation; Regulation Up Reserve Charge; Regulation Up Reserve Charge Credit.
{{ config(materialized='ephemeral') }}

with split as (
    select
        version_id,
        hour_ending,
        min(operating_date) as operating_date,
        min(layout) as layout,
        min(source_line) as source_line,
        count(*) as split_rows,
        case when count(rt_load_obligation) = count(*) then sum(rt_load_obligation) end as split_rt_load_obligation,
        case
            when count(regulation_obligation) = count(*) then sum(regulation_obligation)
        end as split_regulation_obligation,
        case when count(regulation_mwh) = count(*) then sum(regulation_mwh) end as split_regulation_mwh,
        case
            when count(case
                when layout in ('before_2015_03_31') then net_regulation_purchase
                else 0
            end) = count(*) then sum(case
                when layout in ('before_2015_03_31') then net_regulation_purchase
                else 0
            end)
        end as split_net_regulation_purchase,
        case
            when count(regulation_service_credit) = count(*) then sum(regulation_service_credit)
        end as split_regulation_service_credit,
        case
            when count(regulation_capacity_credit) = count(*) then sum(regulation_capacity_credit)
        end as split_regulation_capacity_credit,
        case
            when count(regulation_make_whole_cost_payment) = count(*) then sum(regulation_make_whole_cost_payment)
        end as split_regulation_make_whole_cost_payment,
        case when count(regulation_charge) = count(*) then sum(regulation_charge) end as split_regulation_charge,
        case
            when count(regulation_make_whole_cost_charge) = count(*) then sum(regulation_make_whole_cost_charge)
        end as split_regulation_make_whole_cost_charge,
        case
            when count(net_regulation_settlement) = count(*) then sum(net_regulation_settlement)
        end as split_net_regulation_settlement,
        case
            when count(case
                when layout in ('from_2015_12_15', 'from_2017_03_01') then rt_load_obligation_for_charge_allocation
                else 0
            end) = count(*) then sum(case
                when layout in ('from_2015_12_15', 'from_2017_03_01') then rt_load_obligation_for_charge_allocation
                else 0
            end)
        end as split_rt_load_obligation_for_charge_allocation,
        case
            when count(case
                when layout in ('from_2017_03_01') then regulation_up_reserve_charge
                else 0
            end) = count(*) then sum(case
                when layout in ('from_2017_03_01') then regulation_up_reserve_charge
                else 0
            end)
        end as split_regulation_up_reserve_charge,
        case
            when count(case
                when layout in ('from_2017_03_01') then regulation_up_reserve_charge_credit
                else 0
            end) = count(*) then sum(case
                when layout in ('from_2017_03_01') then regulation_up_reserve_charge_credit
                else 0
            end)
        end as split_regulation_up_reserve_charge_credit
    from {{ ref('fct_regsum_subaccounts') }}
    where {{ is_stale('version_id') }}
    group by version_id, hour_ending
),

customer as (
    select *
    from {{ ref('fct_regsum_participant') }}
    where {{ is_stale('version_id') }} and version_id in (select split.version_id from split)
),

with_hours as (
    select distinct version_id from {{ ref('stg_regsum_participant') }}
    where {{ is_stale('version_id') }}
),

paired as (
    select
        coalesce(customer.operating_date, split.operating_date) as operating_date,
        coalesce(customer.layout, split.layout) as layout,
        coalesce(customer.source_line, split.source_line) as source_line,
        customer.rt_load_obligation,
        customer.regulation_obligation,
        customer.regulation_mwh,
        customer.net_regulation_purchase,
        customer.regulation_service_credit,
        customer.regulation_capacity_credit,
        customer.regulation_make_whole_cost_payment,
        customer.regulation_charge,
        customer.regulation_make_whole_cost_charge,
        customer.net_regulation_settlement,
        customer.regulation_up_reserve_charge_credit,
        customer.regulation_up_reserve_charge,
        customer.rt_load_obligation_for_charge_allocation,
        coalesce(customer.version_id, split.version_id) as version_id,
        coalesce(customer.hour_ending, split.hour_ending) as hour_ending,
        split.split_rows,
        split.split_rt_load_obligation,
        split.split_regulation_obligation,
        split.split_regulation_mwh,
        split.split_net_regulation_purchase,
        split.split_regulation_service_credit,
        split.split_regulation_capacity_credit,
        split.split_regulation_make_whole_cost_payment,
        split.split_regulation_charge,
        split.split_regulation_make_whole_cost_charge,
        split.split_net_regulation_settlement,
        split.split_rt_load_obligation_for_charge_allocation,
        split.split_regulation_up_reserve_charge,
        split.split_regulation_up_reserve_charge_credit,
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
        (1),  -- RT Load Obligation
        (2),  -- Regulation Obligation
        (3),  -- Regulation MWh
        (4),  -- Net Regulation Purchase
        (5),  -- Regulation Service Credit
        (6),  -- Regulation Capacity Credit
        (7),  -- Regulation Make Whole Cost Payment
        (8),  -- Regulation Charge
        (9),  -- Regulation Make Whole Cost Charge
        (10),  -- Net Regulation Settlement
        (11),  -- RT Load Obligation for Charge Allocation
        (12),  -- Regulation Up Reserve Charge
        (13)  -- Regulation Up Reserve Charge Credit
    ) as numbers (column_number)
),

compared as (
    select
        *,
        case column_number
            when 1 then cast(rt_load_obligation as double)
            when 2 then cast(regulation_obligation as double)
            when 3 then cast(regulation_mwh as double)
            when 4 then cast(net_regulation_purchase as double)
            when 5 then cast(regulation_service_credit as double)
            when 6 then cast(regulation_capacity_credit as double)
            when 7 then cast(regulation_make_whole_cost_payment as double)
            when 8 then cast(regulation_charge as double)
            when 9 then cast(regulation_make_whole_cost_charge as double)
            when 10 then cast(net_regulation_settlement as double)
            when 11 then cast(rt_load_obligation_for_charge_allocation as double)
            when 12 then cast(regulation_up_reserve_charge as double)
            when 13 then cast(regulation_up_reserve_charge_credit as double)
        end as reported,
        case column_number
            when 1 then case
                when (split_rt_load_obligation is not null or (split_rows is null
                    and rt_load_obligation is not null)) then coalesce(cast(split_rt_load_obligation as double), 0)
            end
            when 2 then case
                when regulation_obligation < 0 then -1
                else 1
            end * abs(case
                when (split_regulation_obligation is not null or (split_rows is null
                    and regulation_obligation is not null))
                    then coalesce(cast(split_regulation_obligation as double), 0)
            end)
            when 3 then case
                when (split_regulation_mwh is not null or (split_rows is null and regulation_mwh is not null))
                    then coalesce(cast(split_regulation_mwh as double), 0)
            end
            when 4 then case
                when (split_net_regulation_purchase is not null or (split_rows is null
                    and net_regulation_purchase is not null))
                    then coalesce(cast(split_net_regulation_purchase as double), 0)
            end
            when 5 then case
                when (split_regulation_service_credit is not null or (split_rows is null
                    and regulation_service_credit is not null))
                    then coalesce(cast(split_regulation_service_credit as double), 0)
            end
            when 6 then case
                when (split_regulation_capacity_credit is not null or (split_rows is null
                    and regulation_capacity_credit is not null))
                    then coalesce(cast(split_regulation_capacity_credit as double), 0)
            end
            when 7 then case
                when (split_regulation_make_whole_cost_payment is not null or (split_rows is null
                    and regulation_make_whole_cost_payment is not null))
                    then coalesce(cast(split_regulation_make_whole_cost_payment as double), 0)
            end
            when 8 then case
                when (split_regulation_charge is not null or (split_rows is null and regulation_charge is not null))
                    then coalesce(cast(split_regulation_charge as double), 0)
            end
            when 9 then case
                when (split_regulation_make_whole_cost_charge is not null or (split_rows is null
                    and regulation_make_whole_cost_charge is not null))
                    then coalesce(cast(split_regulation_make_whole_cost_charge as double), 0)
            end
            when 10 then case
                when (split_net_regulation_settlement is not null or (split_rows is null
                    and net_regulation_settlement is not null))
                    then coalesce(cast(split_net_regulation_settlement as double), 0)
            end
            when 11 then case
                when (split_rt_load_obligation_for_charge_allocation is not null or (split_rows is null
                    and rt_load_obligation_for_charge_allocation is not null))
                    then coalesce(cast(split_rt_load_obligation_for_charge_allocation as double), 0)
            end
            when 12 then case
                when (split_regulation_up_reserve_charge is not null or (split_rows is null
                    and regulation_up_reserve_charge is not null))
                    then coalesce(cast(split_regulation_up_reserve_charge as double), 0)
            end
            when 13 then case
                when (split_regulation_up_reserve_charge_credit is not null or (split_rows is null
                    and regulation_up_reserve_charge_credit is not null))
                    then coalesce(cast(split_regulation_up_reserve_charge_credit as double), 0)
            end
        end as expected,
        case column_number
            when 1 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 2 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 3 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 4 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 5 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 6 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 7 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 8 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 9 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 10 then cast(1 + coalesce(split_rows, 0) as double) * (case
                when layout in ('from_2017_03_01') then cast(0.005 as double)
                else 0
            end + case
                when layout in ('from_2017_03_01') then cast(0.005 as double)
                else 0
            end + 0.025)
            when 11 then cast(1 + coalesce(split_rows, 0) as double) * 0.0005
            when 12 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
            when 13 then cast(1 + coalesce(split_rows, 0) as double) * 0.005
        end as tolerance
    from each_cell
    where case column_number
        when 1 then layout = 'before_2015_03_31' or layout = 'from_2015_03_31'
        when 2 then true
        when 3 then true
        when 4 then layout in ('before_2015_03_31')
        when 5 then true
        when 6 then true
        when 7 then true
        when 8 then true
        when 9 then true
        when 10 then true
        when 11 then layout in ('from_2015_12_15', 'from_2017_03_01')
        when 12 then layout in ('from_2017_03_01')
        when 13 then layout in ('from_2017_03_01')
    end
),

judged as (
    select
        *,
        {{ differs('reported', 'expected', 'tolerance') }} as fails
    from compared
)

select
    version_id,
    'regsum_rollup' as rule,
    fails,
    case column_number
        when 1 then 'RT Load Obligation'
        when 2 then 'Regulation Obligation'
        when 3 then 'Regulation MWh'
        when 4 then 'Net Regulation Purchase'
        when 5 then 'Regulation Service Credit'
        when 6 then 'Regulation Capacity Credit'
        when 7 then 'Regulation Make Whole Cost Payment'
        when 8 then 'Regulation Charge'
        when 9 then 'Regulation Make Whole Cost Charge'
        when 10 then 'Net Regulation Settlement'
        when 11 then 'RT Load Obligation for Charge Allocation'
        when 12 then 'Regulation Up Reserve Charge'
        when 13 then 'Regulation Up Reserve Charge Credit'
    end as column_name,
    source_line,
    operating_date,
    hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    case
        when coalesce(fails, true) then concat_ws('|', 'regsum_participant', coalesce(hour_ending, ''))
    end as row_key,
    case column_number
        when 1 then false
        when 2 then false
        when 3 then false
        when 4 then false
        when 5 then true
        when 6 then true
        when 7 then true
        when 8 then true
        when 9 then true
        when 10 then true
        when 11 then false
        when 12 then true
        when 13 then true
    end as is_dollars,
    case column_number
        when 1 then cast(rt_load_obligation as decimal(30, 9))
        when 2 then cast(regulation_obligation as decimal(30, 9))
        when 3 then cast(regulation_mwh as decimal(30, 9))
        when 4 then cast(net_regulation_purchase as decimal(30, 9))
        when 5 then cast(regulation_service_credit as decimal(30, 9))
        when 6 then cast(regulation_capacity_credit as decimal(30, 9))
        when 7 then cast(regulation_make_whole_cost_payment as decimal(30, 9))
        when 8 then cast(regulation_charge as decimal(30, 9))
        when 9 then cast(regulation_make_whole_cost_charge as decimal(30, 9))
        when 10 then cast(net_regulation_settlement as decimal(30, 9))
        when 11 then cast(rt_load_obligation_for_charge_allocation as decimal(30, 9))
        when 12 then cast(regulation_up_reserve_charge as decimal(30, 9))
        when 13 then cast(regulation_up_reserve_charge_credit as decimal(30, 9))
    end as reported,
    cast(expected as double) as expected,
    cast(tolerance as double) as tolerance,
    cast(null as decimal(18, 2)) as billed,
    case
        when fails then case column_number
            when 1 then '[Sum of the subaccounts]'
            when 2 then 'IF([Regulation Obligation] < 0, -1, 1) * ABS([Sum of the subaccounts])'
            when 3 then '[Sum of the subaccounts]'
            when 4 then '[Sum of the subaccounts]'
            when 5 then '[Sum of the subaccounts]'
            when 6 then '[Sum of the subaccounts]'
            when 7 then '[Sum of the subaccounts]'
            when 8 then '[Sum of the subaccounts]'
            when 9 then '[Sum of the subaccounts]'
            when 10 then '[Sum of the subaccounts]'
            when 11 then '[Sum of the subaccounts]'
            when 12 then '[Sum of the subaccounts]'
            when 13 then '[Sum of the subaccounts]'
        end
    end as formula,
    case
        when fails then case column_number
            when 1 then '{' || '"Sum of the subaccounts": ' || coalesce(cast(coalesce(split_rt_load_obligation,
                0) as string), 'null') || '}'
            when 2 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_regulation_obligation, 0) as string), 'null')
                || ', "Regulation Obligation": ' || coalesce(cast(regulation_obligation as string), 'null')
                || '}'
            when 3 then '{' || '"Sum of the subaccounts": ' || coalesce(cast(coalesce(split_regulation_mwh,
                0) as string), 'null') || '}'
            when 4 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_net_regulation_purchase, 0) as string), 'null') || '}'
            when 5 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_regulation_service_credit, 0) as string), 'null') || '}'
            when 6 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_regulation_capacity_credit, 0) as string), 'null') || '}'
            when 7 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_regulation_make_whole_cost_payment, 0) as string), 'null')
                || '}'
            when 8 then '{' || '"Sum of the subaccounts": ' || coalesce(cast(coalesce(split_regulation_charge,
                0) as string), 'null') || '}'
            when 9 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_regulation_make_whole_cost_charge, 0) as string), 'null') || '}'
            when 10 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_net_regulation_settlement, 0) as string), 'null') || '}'
            when 11 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_rt_load_obligation_for_charge_allocation, 0) as string), 'null')
                || '}'
            when 12 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_regulation_up_reserve_charge, 0) as string), 'null') || '}'
            when 13 then '{' || '"Sum of the subaccounts": '
                || coalesce(cast(coalesce(split_regulation_up_reserve_charge_credit, 0) as string), 'null')
                || '}'
        end
    end as inputs,
    case
        when fails then 'Subaccount rows: ' || cast(coalesce(split_rows, 0) as string)
            || coalesce(', from line ' || cast(split_line as string), '') || '.'
    end as detail
from judged
