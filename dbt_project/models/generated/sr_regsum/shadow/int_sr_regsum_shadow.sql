-- Generated from the report file of SR_REGSUM. Do not edit it.
-- The customer's dollars on each row of SR_REGSUM that has a wrong cell, as each is put right.
{{ config(materialized='ephemeral') }}

with wrong_cells as (
    {{ wrong_cells('audit_sr_regsum') }}
),

regsum_participant__cells as (
    select
        *,
        cause_line as source_line,
        cause_column as wrong_column,
        case cause_column
            when 'RT Load Obligation' then 1
            when 'RT Load Obligation for Charge Allocation' then 2
            when 'Load for Allocation' then 3
            when 'Pool RT Load Obligation' then 4
            when 'Pool RT Load Obligation for Charge Allocation' then 5
            when 'Pool Load for Allocation' then 6
            when 'Pool Regulation Service Credit' then 7
            when 'Pool Regulation Capacity Credit' then 8
            when {{ literal("Report's Layout") }} then 9
            when 'Pool Regulation Make Whole Cost Payment' then 10
            when 'Pool Regulation Up Reserve Charge' then 11
            when 'Regulation Service Credit' then 12
            when 'Regulation Capacity Credit' then 13
            when 'Regulation Make Whole Cost Payment' then 14
            when 'Regulation Charge' then 15
            when 'Regulation Make Whole Cost Charge' then 16
            when 'Regulation Up Reserve Charge' then 17
            when 'Regulation Up Reserve Charge Credit' then 18
        end as turn,
        is_own as is_put_in
    from wrong_cells
    where section_name = 'regsum_participant' and cause_column in ('RT Load Obligation',
        'RT Load Obligation for Charge Allocation', 'Load for Allocation', 'Pool RT Load Obligation',
        'Pool RT Load Obligation for Charge Allocation', 'Pool Load for Allocation',
        'Pool Regulation Service Credit', 'Pool Regulation Capacity Credit', {{ literal("Report's Layout") }},
        'Pool Regulation Make Whole Cost Payment', 'Pool Regulation Up Reserve Charge',
        'Regulation Service Credit', 'Regulation Capacity Credit', 'Regulation Make Whole Cost Payment',
        'Regulation Charge', 'Regulation Make Whole Cost Charge', 'Regulation Up Reserve Charge',
        'Regulation Up Reserve Charge Credit')
),

regsum_participant__held as (
    select
        version_id,
        source_line,
        wrong_column,
        cause_line,
        cause_column,
        is_own,
        difference,
        moment,
        max(case when held_column = 'RT Load Obligation' then held_figure end) as rt_load_obligation__held,
        max(case
            when held_column = 'RT Load Obligation for Charge Allocation' then held_figure
        end) as rt_load_obligation_for_charge_allocation__held,
        max(case when held_column = 'Load for Allocation' then held_figure end) as allocation_load__held,
        max(case when held_column = 'Pool RT Load Obligation' then held_figure end) as pool_rt_load_obligation__held,
        max(case
            when held_column = 'Pool RT Load Obligation for Charge Allocation' then held_figure
        end) as pool_rt_load_obligation_for_charge_allocation__held,
        max(case when held_column = 'Pool Load for Allocation' then held_figure end) as pool_allocation_load__held,
        max(case
            when held_column = 'Pool Regulation Service Credit' then held_figure
        end) as pool_regulation_service_credit__held,
        max(case
            when held_column = 'Pool Regulation Capacity Credit' then held_figure
        end) as pool_regulation_capacity_credit__held,
        max(case
            when held_column = {{ literal("Report's Layout") }} then try_cast(held_text as string)
        end) as layout__held,
        max(case
            when held_column = 'Pool Regulation Make Whole Cost Payment' then held_figure
        end) as pool_regulation_make_whole_cost_payment__held,
        max(case
            when held_column = 'Pool Regulation Up Reserve Charge' then held_figure
        end) as pool_regulation_up_reserve_charge__held,
        max(case
            when held_column = 'Regulation Service Credit' then held_figure
        end) as regulation_service_credit__held,
        max(case
            when held_column = 'Regulation Capacity Credit' then held_figure
        end) as regulation_capacity_credit__held,
        max(case
            when held_column = 'Regulation Make Whole Cost Payment' then held_figure
        end) as regulation_make_whole_cost_payment__held,
        max(case when held_column = 'Regulation Charge' then held_figure end) as regulation_charge__held,
        max(case
            when held_column = 'Regulation Make Whole Cost Charge' then held_figure
        end) as regulation_make_whole_cost_charge__held,
        max(case
            when held_column = 'Regulation Up Reserve Charge' then held_figure
        end) as regulation_up_reserve_charge__held,
        max(case
            when held_column = 'Regulation Up Reserve Charge Credit' then held_figure
        end) as regulation_up_reserve_charge_credit__held
    from ({{ shadow_moments('regsum_participant__cells') }})
    group by version_id, source_line, wrong_column, cause_line, cause_column, is_own, difference, moment
),

regsum_participant__printed as (
    select
        version_id as row__version,
        source_line as row__line,
        operating_date as row__day,
        'Regulation Service Credit' as regulation_service_credit__line_item,
        hour_ending as regulation_service_credit__hour_ending,
        cast(null as bigint) as regulation_service_credit__entity_id,
        'Regulation Capacity Credit' as regulation_capacity_credit__line_item,
        hour_ending as regulation_capacity_credit__hour_ending,
        cast(null as bigint) as regulation_capacity_credit__entity_id,
        'Regulation Make Whole Cost Payment' as regulation_make_whole_cost_payment__line_item,
        hour_ending as regulation_make_whole_cost_payment__hour_ending,
        cast(null as bigint) as regulation_make_whole_cost_payment__entity_id,
        'Regulation Charge' as regulation_charge__line_item,
        hour_ending as regulation_charge__hour_ending,
        cast(null as bigint) as regulation_charge__entity_id,
        'Regulation Make Whole Cost Charge' as regulation_make_whole_cost_charge__line_item,
        hour_ending as regulation_make_whole_cost_charge__hour_ending,
        cast(null as bigint) as regulation_make_whole_cost_charge__entity_id,
        'Regulation Up Reserve Charge' as regulation_up_reserve_charge__line_item,
        hour_ending as regulation_up_reserve_charge__hour_ending,
        cast(null as bigint) as regulation_up_reserve_charge__entity_id,
        'Regulation Up Reserve Charge Credit' as regulation_up_reserve_charge_credit__line_item,
        hour_ending as regulation_up_reserve_charge_credit__hour_ending,
        cast(null as bigint) as regulation_up_reserve_charge_credit__entity_id,
        cast(regulation_service_credit as double) as regulation_service_credit__printed,
        cast(regulation_capacity_credit as double) as regulation_capacity_credit__printed,
        cast(regulation_make_whole_cost_payment as double) as regulation_make_whole_cost_payment__printed,
        cast(pool_regulation_service_credit as double) as pool_regulation_service_credit__printed,
        cast(pool_regulation_capacity_credit as double) as pool_regulation_capacity_credit__printed,
        layout as layout__printed,
        cast(rt_load_obligation as double) as rt_load_obligation__printed,
        cast(case
            when layout in ('from_2015_12_15', 'from_2017_03_01') then rt_load_obligation_for_charge_allocation
            else 0
        end as double) as rt_load_obligation_for_charge_allocation__printed,
        cast(allocation_load as double) as allocation_load__printed,
        cast(pool_rt_load_obligation as double) as pool_rt_load_obligation__printed,
        cast(case
            when layout in ('from_2015_12_15', 'from_2017_03_01') then pool_rt_load_obligation_for_charge_allocation
            else 0
        end as double) as pool_rt_load_obligation_for_charge_allocation__printed,
        cast(pool_allocation_load as double) as pool_allocation_load__printed,
        cast(regulation_charge as double) as regulation_charge__printed,
        cast(pool_regulation_make_whole_cost_payment as double) as pool_regulation_make_whole_cost_payment__printed,
        coalesce(layout = 'before_2015_03_31', false) as regulation_make_whole_cost_charge__is_unchecked,
        cast(regulation_make_whole_cost_charge as double) as regulation_make_whole_cost_charge__printed,
        cast(case
            when layout in ('from_2017_03_01') then regulation_up_reserve_charge
            else 0
        end as double) as regulation_up_reserve_charge__printed,
        cast(case
            when layout in ('from_2017_03_01') then pool_regulation_up_reserve_charge
            else 0
        end as double) as pool_regulation_up_reserve_charge__printed,
        layout in ('from_2017_03_01') as regulation_up_reserve_charge_credit__applies,
        cast(case
            when layout in ('from_2017_03_01') then regulation_up_reserve_charge_credit
            else 0
        end as double) as regulation_up_reserve_charge_credit__printed
    from {{ ref('fct_regsum_participant') }}
    where {{ is_stale('version_id') }}
),

regsum_participant__rows as (
    select
        held.*,
        printed.*
    from regsum_participant__held as held
    inner join regsum_participant__printed as printed
        on held.version_id = printed.row__version and held.source_line = printed.row__line
),

regsum_participant__stage_1 as (
    select
        *,
        coalesce(regulation_service_credit__held,
            regulation_service_credit__printed) as regulation_service_credit__now,
        coalesce(regulation_capacity_credit__held,
            regulation_capacity_credit__printed) as regulation_capacity_credit__now,
        coalesce(regulation_make_whole_cost_payment__held,
            regulation_make_whole_cost_payment__printed) as regulation_make_whole_cost_payment__now,
        coalesce(pool_regulation_service_credit__held,
            pool_regulation_service_credit__printed) as pool_regulation_service_credit__now,
        coalesce(pool_regulation_capacity_credit__held,
            pool_regulation_capacity_credit__printed) as pool_regulation_capacity_credit__now,
        coalesce(layout__held, layout__printed) as layout__now,
        coalesce(rt_load_obligation__held, rt_load_obligation__printed) as rt_load_obligation__now,
        coalesce(rt_load_obligation_for_charge_allocation__held,
            rt_load_obligation_for_charge_allocation__printed) as rt_load_obligation_for_charge_allocation__now,
        coalesce(pool_rt_load_obligation__held, pool_rt_load_obligation__printed) as pool_rt_load_obligation__now,
        coalesce(pool_rt_load_obligation_for_charge_allocation__held,
            pool_rt_load_obligation_for_charge_allocation__printed) as pool_rt_load_obligation_for_charge_allocation__now,
        coalesce(pool_regulation_make_whole_cost_payment__held,
            pool_regulation_make_whole_cost_payment__printed) as pool_regulation_make_whole_cost_payment__now,
        coalesce(regulation_up_reserve_charge__held,
            regulation_up_reserve_charge__printed) as regulation_up_reserve_charge__now,
        coalesce(pool_regulation_up_reserve_charge__held,
            pool_regulation_up_reserve_charge__printed) as pool_regulation_up_reserve_charge__now
    from regsum_participant__rows
),

regsum_participant__stage_2 as (
    select
        *,
        coalesce(allocation_load__held, cast(case (layout__now = 'before_2015_03_31'
                or layout__now = 'from_2015_03_31')
            when true then rt_load_obligation__now
            when false then rt_load_obligation_for_charge_allocation__now
        end as double), null) as allocation_load__now,
        coalesce(pool_allocation_load__held, cast(case (layout__now = 'before_2015_03_31'
                or layout__now = 'from_2015_03_31')
            when true then pool_rt_load_obligation__now
            when false then pool_rt_load_obligation_for_charge_allocation__now
        end as double), null) as pool_allocation_load__now
    from regsum_participant__stage_1
),

regsum_participant__stage_3 as (
    select
        *,
        coalesce(regulation_charge__held, -(cast(pool_regulation_service_credit__now as double)
            + cast(pool_regulation_capacity_credit__now as double)) * cast(allocation_load__now as double)
            / nullif(cast(pool_allocation_load__now as double), 0), case
            when pool_regulation_service_credit__held is null and pool_regulation_capacity_credit__held is null
                and layout__held is null and rt_load_obligation__held is null
                and rt_load_obligation_for_charge_allocation__held is null and allocation_load__held is null
                and pool_rt_load_obligation__held is null
                and pool_rt_load_obligation_for_charge_allocation__held is null
                and pool_allocation_load__held is null then regulation_charge__printed
        end) as regulation_charge__now,
        coalesce(regulation_make_whole_cost_charge__held, case
            when not regulation_make_whole_cost_charge__is_unchecked
                then -cast(pool_regulation_make_whole_cost_payment__now as double)
                * cast(allocation_load__now as double) / nullif(cast(pool_allocation_load__now as double), 0)
        end, case
            when pool_regulation_make_whole_cost_payment__held is null and layout__held is null
                and rt_load_obligation__held is null and rt_load_obligation_for_charge_allocation__held is null
                and allocation_load__held is null and pool_rt_load_obligation__held is null
                and pool_rt_load_obligation_for_charge_allocation__held is null
                and pool_allocation_load__held is null then regulation_make_whole_cost_charge__printed
        end) as regulation_make_whole_cost_charge__now,
        coalesce(regulation_up_reserve_charge_credit__held, case
            when regulation_up_reserve_charge_credit__applies
                then -cast(pool_regulation_up_reserve_charge__now as double) * cast(allocation_load__now as double)
                / nullif(cast(pool_allocation_load__now as double), 0)
            else 0
        end, case
            when pool_regulation_up_reserve_charge__held is null and layout__held is null
                and rt_load_obligation__held is null and rt_load_obligation_for_charge_allocation__held is null
                and allocation_load__held is null and pool_rt_load_obligation__held is null
                and pool_rt_load_obligation_for_charge_allocation__held is null
                and pool_allocation_load__held is null then regulation_up_reserve_charge_credit__printed
        end) as regulation_up_reserve_charge_credit__now
    from regsum_participant__stage_2
),

regsum_participant__amounts as (
    select
        wide.*,
        numbers.item__number
    from regsum_participant__stage_3 as wide
    cross join (
        values
        (1),  -- Regulation Service Credit
        (2),  -- Regulation Capacity Credit
        (3),  -- Regulation Make Whole Cost Payment
        (4),  -- Regulation Charge
        (5),  -- Regulation Make Whole Cost Charge
        (6),  -- Regulation Up Reserve Charge
        (7)  -- Regulation Up Reserve Charge Credit
    ) as numbers (item__number)
)

select
    version_id,
    source_line,
    wrong_column,
    cause_line,
    cause_column,
    is_own,
    difference,
    moment,
    row__day as operating_date,
    case item__number
        when 1 then regulation_service_credit__line_item
        when 2 then regulation_capacity_credit__line_item
        when 3 then regulation_make_whole_cost_payment__line_item
        when 4 then regulation_charge__line_item
        when 5 then regulation_make_whole_cost_charge__line_item
        when 6 then regulation_up_reserve_charge__line_item
        when 7 then regulation_up_reserve_charge_credit__line_item
    end as line_item,
    case item__number
        when 1 then regulation_service_credit__hour_ending
        when 2 then regulation_capacity_credit__hour_ending
        when 3 then regulation_make_whole_cost_payment__hour_ending
        when 4 then regulation_charge__hour_ending
        when 5 then regulation_make_whole_cost_charge__hour_ending
        when 6 then regulation_up_reserve_charge__hour_ending
        when 7 then regulation_up_reserve_charge_credit__hour_ending
    end as hour_ending,
    case item__number
        when 1 then regulation_service_credit__entity_id
        when 2 then regulation_capacity_credit__entity_id
        when 3 then regulation_make_whole_cost_payment__entity_id
        when 4 then regulation_charge__entity_id
        when 5 then regulation_make_whole_cost_charge__entity_id
        when 6 then regulation_up_reserve_charge__entity_id
        when 7 then regulation_up_reserve_charge_credit__entity_id
    end as entity_id,
    case item__number
        when 1 then 'Regulation Service Credit'
        when 2 then 'Regulation Capacity Credit'
        when 3 then 'Regulation Make Whole Cost Payment'
        when 4 then 'Regulation Charge'
        when 5 then 'Regulation Make Whole Cost Charge'
        when 6 then 'Regulation Up Reserve Charge'
        when 7 then 'Regulation Up Reserve Charge Credit'
    end as amount_column,
    1 as printed_sign,
    false as sums_details,
    case item__number
        when 1 then {{ within_range("regulation_service_credit__now") }}
        when 2 then {{ within_range("regulation_capacity_credit__now") }}
        when 3 then {{ within_range("regulation_make_whole_cost_payment__now") }}
        when 4 then {{ within_range("regulation_charge__now") }}
        when 5 then {{ within_range("regulation_make_whole_cost_charge__now") }}
        when 6 then {{ within_range("regulation_up_reserve_charge__now") }}
        when 7 then {{ within_range("regulation_up_reserve_charge_credit__now") }}
    end as amount
from regsum_participant__amounts
where case item__number
    when 1 then wrong_column in ('Regulation Service Credit')
    when 2 then wrong_column in ('Regulation Capacity Credit')
    when 3 then wrong_column in ('Regulation Make Whole Cost Payment')
    when 4 then wrong_column in ('Pool Regulation Service Credit', 'Pool Regulation Capacity Credit',
        {{ literal("Report's Layout") }}, 'RT Load Obligation', 'RT Load Obligation for Charge Allocation',
        'Load for Allocation', 'Pool RT Load Obligation', 'Pool RT Load Obligation for Charge Allocation',
        'Pool Load for Allocation', 'Regulation Charge')
    when 5 then wrong_column in ('Pool Regulation Make Whole Cost Payment',
        {{ literal("Report's Layout") }}, 'RT Load Obligation', 'RT Load Obligation for Charge Allocation',
        'Load for Allocation', 'Pool RT Load Obligation', 'Pool RT Load Obligation for Charge Allocation',
        'Pool Load for Allocation', 'Regulation Make Whole Cost Charge')
    when 6 then wrong_column in ('Regulation Up Reserve Charge')
    when 7 then wrong_column in ('Pool Regulation Up Reserve Charge', {{ literal("Report's Layout") }},
        'RT Load Obligation', 'RT Load Obligation for Charge Allocation', 'Load for Allocation',
        'Pool RT Load Obligation', 'Pool RT Load Obligation for Charge Allocation',
        'Pool Load for Allocation', 'Regulation Up Reserve Charge Credit')
end
