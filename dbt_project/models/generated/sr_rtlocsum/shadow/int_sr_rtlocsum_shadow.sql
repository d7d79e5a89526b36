-- Generated from the report file of SR_RTLOCSUM. Do not edit it.
-- The customer's dollars on each row of SR_RTLOCSUM that has a wrong cell, as each is put right.
{{ config(materialized='ephemeral') }}

with wrong_cells as (
    {{ wrong_cells('audit_sr_rtlocsum') }}
),

rtlocsum_locations__cells as (
    select
        *,
        cause_line as source_line,
        cause_column as wrong_column,
        case cause_column
            when 'Real Time Energy Charge/Credit' then 1
            when 'Real Time Congestion Charge/Credit' then 2
            when 'Real Time Loss Charge/Credit' then 3
            when 'Real Time Demand Reduction Credit' then 4
            when 'Real Time Demand Reduction Charge' then 5
        end as turn,
        is_own as is_put_in
    from wrong_cells
    where section_name = 'rtlocsum_locations' and cause_column in ('Real Time Energy Charge/Credit',
        'Real Time Congestion Charge/Credit', 'Real Time Loss Charge/Credit',
        'Real Time Demand Reduction Credit', 'Real Time Demand Reduction Charge')
),

rtlocsum_locations__held as (
    select
        version_id,
        source_line,
        wrong_column,
        cause_line,
        cause_column,
        is_own,
        difference,
        moment,
        max(case
            when held_column = 'Real Time Energy Charge/Credit' then held_figure
        end) as real_time_energy_charge_credit__held,
        max(case
            when held_column = 'Real Time Congestion Charge/Credit' then held_figure
        end) as real_time_congestion_charge_credit__held,
        max(case
            when held_column = 'Real Time Loss Charge/Credit' then held_figure
        end) as real_time_loss_charge_credit__held,
        max(case
            when held_column = 'Real Time Demand Reduction Credit' then held_figure
        end) as real_time_demand_reduction_credit__held,
        max(case
            when held_column = 'Real Time Demand Reduction Charge' then held_figure
        end) as real_time_demand_reduction_charge__held
    from ({{ shadow_moments('rtlocsum_locations__cells') }})
    group by version_id, source_line, wrong_column, cause_line, cause_column, is_own, difference, moment
),

rtlocsum_locations__printed as (
    select
        version_id as row__version,
        source_line as row__line,
        operating_date as row__day,
        'Real Time Energy Charge/Credit' as real_time_energy_charge_credit__line_item,
        hour_ending as real_time_energy_charge_credit__hour_ending,
        location_id as real_time_energy_charge_credit__entity_id,
        'Real Time Congestion Charge/Credit' as real_time_congestion_charge_credit__line_item,
        hour_ending as real_time_congestion_charge_credit__hour_ending,
        location_id as real_time_congestion_charge_credit__entity_id,
        'Real Time Loss Charge/Credit' as real_time_loss_charge_credit__line_item,
        hour_ending as real_time_loss_charge_credit__hour_ending,
        location_id as real_time_loss_charge_credit__entity_id,
        'Real Time Demand Reduction Credit' as real_time_demand_reduction_credit__line_item,
        hour_ending as real_time_demand_reduction_credit__hour_ending,
        location_id as real_time_demand_reduction_credit__entity_id,
        'Real Time Demand Reduction Charge' as real_time_demand_reduction_charge__line_item,
        hour_ending as real_time_demand_reduction_charge__hour_ending,
        location_id as real_time_demand_reduction_charge__entity_id,
        cast(real_time_energy_charge_credit as double) as real_time_energy_charge_credit__printed,
        cast(real_time_congestion_charge_credit as double) as real_time_congestion_charge_credit__printed,
        cast(real_time_loss_charge_credit as double) as real_time_loss_charge_credit__printed,
        cast(real_time_demand_reduction_credit as double) as real_time_demand_reduction_credit__printed,
        cast(real_time_demand_reduction_charge as double) as real_time_demand_reduction_charge__printed
    from {{ ref('fct_rtlocsum_locations') }}
    where {{ is_to_be_shadowed('version_id') }}
),

rtlocsum_locations__rows as (
    select
        held.*,
        printed.*
    from rtlocsum_locations__held as held
    inner join rtlocsum_locations__printed as printed
        on held.version_id = printed.row__version and held.source_line = printed.row__line
),

rtlocsum_locations__stage_1 as (
    select
        *,
        coalesce(real_time_energy_charge_credit__held,
            real_time_energy_charge_credit__printed) as real_time_energy_charge_credit__now,
        coalesce(real_time_congestion_charge_credit__held,
            real_time_congestion_charge_credit__printed) as real_time_congestion_charge_credit__now,
        coalesce(real_time_loss_charge_credit__held,
            real_time_loss_charge_credit__printed) as real_time_loss_charge_credit__now,
        coalesce(real_time_demand_reduction_credit__held,
            real_time_demand_reduction_credit__printed) as real_time_demand_reduction_credit__now,
        coalesce(real_time_demand_reduction_charge__held,
            real_time_demand_reduction_charge__printed) as real_time_demand_reduction_charge__now
    from rtlocsum_locations__rows
),

rtlocsum_locations__amounts as (
    select
        wide.*,
        numbers.item__number
    from rtlocsum_locations__stage_1 as wide
    cross join (
        values
        (1),  -- Real Time Energy Charge/Credit
        (2),  -- Real Time Congestion Charge/Credit
        (3),  -- Real Time Loss Charge/Credit
        (4),  -- Real Time Demand Reduction Credit
        (5)  -- Real Time Demand Reduction Charge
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
        when 1 then real_time_energy_charge_credit__line_item
        when 2 then real_time_congestion_charge_credit__line_item
        when 3 then real_time_loss_charge_credit__line_item
        when 4 then real_time_demand_reduction_credit__line_item
        when 5 then real_time_demand_reduction_charge__line_item
    end as line_item,
    case item__number
        when 1 then real_time_energy_charge_credit__hour_ending
        when 2 then real_time_congestion_charge_credit__hour_ending
        when 3 then real_time_loss_charge_credit__hour_ending
        when 4 then real_time_demand_reduction_credit__hour_ending
        when 5 then real_time_demand_reduction_charge__hour_ending
    end as hour_ending,
    case item__number
        when 1 then real_time_energy_charge_credit__entity_id
        when 2 then real_time_congestion_charge_credit__entity_id
        when 3 then real_time_loss_charge_credit__entity_id
        when 4 then real_time_demand_reduction_credit__entity_id
        when 5 then real_time_demand_reduction_charge__entity_id
    end as entity_id,
    case item__number
        when 1 then 'Real Time Energy Charge/Credit'
        when 2 then 'Real Time Congestion Charge/Credit'
        when 3 then 'Real Time Loss Charge/Credit'
        when 4 then 'Real Time Demand Reduction Credit'
        when 5 then 'Real Time Demand Reduction Charge'
    end as amount_column,
    1 as printed_sign,
    false as sums_details,
    case item__number
        when 1 then {{ within_range("real_time_energy_charge_credit__now") }}
        when 2 then {{ within_range("real_time_congestion_charge_credit__now") }}
        when 3 then {{ within_range("real_time_loss_charge_credit__now") }}
        when 4 then {{ within_range("real_time_demand_reduction_credit__now") }}
        when 5 then {{ within_range("real_time_demand_reduction_charge__now") }}
    end as amount
from rtlocsum_locations__amounts
where case item__number
    when 1 then wrong_column in ('Real Time Energy Charge/Credit')
    when 2 then wrong_column in ('Real Time Congestion Charge/Credit')
    when 3 then wrong_column in ('Real Time Loss Charge/Credit')
    when 4 then wrong_column in ('Real Time Demand Reduction Credit')
    when 5 then wrong_column in ('Real Time Demand Reduction Charge')
end
