-- Generated from the report file of SR_RSVSTL2. Do not edit it.
-- The customer's dollars on each row of SR_RSVSTL2 that has a wrong cell, as each is put right.
{{ config(materialized='ephemeral') }}

with wrong_cells as (
    {{ wrong_cells('audit_sr_rsvstl2') }}
),

rsvstl2_hourly__cells as (
    select
        *,
        cause_line as source_line,
        cause_column as wrong_column,
        case cause_column when 'Real-Time Reserve Credit' then 1 when 'Real-Time Reserve Charge' then 2 end as turn,
        is_own as is_put_in
    from wrong_cells
    where section_name = 'rsvstl2_hourly' and cause_column in ('Real-Time Reserve Credit',
        'Real-Time Reserve Charge')
),

rsvstl2_hourly__held as (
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
            when held_column = 'Real-Time Reserve Credit' then held_figure
        end) as real_time_reserve_credit__held,
        max(case
            when held_column = 'Real-Time Reserve Charge' then held_figure
        end) as real_time_reserve_charge__held
    from ({{ shadow_moments('rsvstl2_hourly__cells') }})
    group by version_id, source_line, wrong_column, cause_line, cause_column, is_own, difference, moment
),

rsvstl2_hourly__printed as (
    select
        version_id as row__version,
        source_line as row__line,
        operating_date as row__day,
        'Real-Time Reserve Credit' as real_time_reserve_credit__line_item,
        hour_ending as real_time_reserve_credit__hour_ending,
        cast(null as bigint) as real_time_reserve_credit__entity_id,
        'Real-Time Reserve Charge' as real_time_reserve_charge__line_item,
        hour_ending as real_time_reserve_charge__hour_ending,
        cast(null as bigint) as real_time_reserve_charge__entity_id,
        cast(real_time_reserve_credit as double) as real_time_reserve_credit__printed,
        cast(real_time_reserve_charge as double) as real_time_reserve_charge__printed
    from {{ ref('fct_rsvstl2_hourly') }}
    where {{ is_to_be_shadowed('version_id') }}
),

rsvstl2_hourly__rows as (
    select
        held.*,
        printed.*
    from rsvstl2_hourly__held as held
    inner join rsvstl2_hourly__printed as printed
        on held.version_id = printed.row__version and held.source_line = printed.row__line
),

rsvstl2_hourly__stage_1 as (
    select
        *,
        coalesce(real_time_reserve_credit__held, real_time_reserve_credit__printed) as real_time_reserve_credit__now,
        coalesce(real_time_reserve_charge__held, real_time_reserve_charge__printed) as real_time_reserve_charge__now
    from rsvstl2_hourly__rows
),

rsvstl2_hourly__amounts as (
    select
        wide.*,
        numbers.item__number
    from rsvstl2_hourly__stage_1 as wide
    cross join (
        values
        (1),  -- Real-Time Reserve Credit
        (2)  -- Real-Time Reserve Charge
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
        when 1 then real_time_reserve_credit__line_item
        when 2 then real_time_reserve_charge__line_item
    end as line_item,
    case item__number
        when 1 then real_time_reserve_credit__hour_ending
        when 2 then real_time_reserve_charge__hour_ending
    end as hour_ending,
    case item__number
        when 1 then real_time_reserve_credit__entity_id
        when 2 then real_time_reserve_charge__entity_id
    end as entity_id,
    case item__number
        when 1 then 'Real-Time Reserve Credit'
        when 2 then 'Real-Time Reserve Charge'
    end as amount_column,
    1 as printed_sign,
    false as sums_details,
    case item__number
        when 1 then {{ within_range("real_time_reserve_credit__now") }}
        when 2 then {{ within_range("real_time_reserve_charge__now") }}
    end as amount
from rsvstl2_hourly__amounts
where case item__number
    when 1 then wrong_column in ('Real-Time Reserve Credit')
    when 2 then wrong_column in ('Real-Time Reserve Charge')
end
