-- Generated from the report file of SD_DRCHGDETAIL. Do not edit it.
-- The customer's dollars on each row of SD_DRCHGDETAIL that has a wrong cell, as each is put right.
{{ config(materialized='ephemeral') }}

with wrong_cells as (
    {{ wrong_cells('audit_sd_drchgdetail') }}
),

drchgdetail_hourly__cells as (
    select
        *,
        cause_line as source_line,
        cause_column as wrong_column,
        case cause_column
            when 'Customer Demand Response Charge Allocation MW' then 1
            when 'Pool Demand Response Charge Allocation MW' then 2
            when 'Pool Total Payment' then 3
            when 'Customer Charge' then 4
        end as turn,
        is_own as is_put_in
    from wrong_cells
    where section_name = 'drchgdetail_hourly'
        and cause_column in ('Customer Demand Response Charge Allocation MW',
        'Pool Demand Response Charge Allocation MW', 'Pool Total Payment', 'Customer Charge')
),

drchgdetail_hourly__held as (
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
            when held_column = 'Customer Demand Response Charge Allocation MW' then held_figure
        end) as customer_allocation_mw__held,
        max(case
            when held_column = 'Pool Demand Response Charge Allocation MW' then held_figure
        end) as pool_allocation_mw__held,
        max(case when held_column = 'Pool Total Payment' then held_figure end) as pool_total_payment__held,
        max(case when held_column = 'Customer Charge' then held_figure end) as customer_charge__held
    from ({{ shadow_moments('drchgdetail_hourly__cells') }})
    group by version_id, source_line, wrong_column, cause_line, cause_column, is_own, difference, moment
),

drchgdetail_hourly__printed as (
    select
        version_id as row__version,
        source_line as row__line,
        operating_date as row__day,
        'Demand Response Charge' as customer_charge__line_item,
        hour_ending as customer_charge__hour_ending,
        cast(null as bigint) as customer_charge__entity_id,
        cast(pool_total_payment as double) as pool_total_payment__printed,
        cast(customer_allocation_mw as double) as customer_allocation_mw__printed,
        cast(pool_allocation_mw as double) as pool_allocation_mw__printed,
        cast(customer_charge as double) as customer_charge__printed
    from {{ ref('fct_drchgdetail_hourly') }}
    where {{ is_stale('version_id') }}
),

drchgdetail_hourly__rows as (
    select
        held.*,
        printed.*
    from drchgdetail_hourly__held as held
    inner join drchgdetail_hourly__printed as printed
        on held.version_id = printed.row__version and held.source_line = printed.row__line
),

drchgdetail_hourly__stage_1 as (
    select
        *,
        coalesce(pool_total_payment__held, pool_total_payment__printed) as pool_total_payment__now,
        coalesce(customer_allocation_mw__held, customer_allocation_mw__printed) as customer_allocation_mw__now,
        coalesce(pool_allocation_mw__held, pool_allocation_mw__printed) as pool_allocation_mw__now
    from drchgdetail_hourly__rows
),

drchgdetail_hourly__stage_2 as (
    select
        *,
        coalesce(customer_charge__held, -cast(pool_total_payment__now as double)
            * cast(customer_allocation_mw__now as double) / nullif(cast(pool_allocation_mw__now as double), 0), case
            when pool_total_payment__held is null and customer_allocation_mw__held is null
                and pool_allocation_mw__held is null then customer_charge__printed
        end) as customer_charge__now
    from drchgdetail_hourly__stage_1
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
    customer_charge__line_item as line_item,
    customer_charge__hour_ending as hour_ending,
    customer_charge__entity_id as entity_id,
    'Customer Charge' as amount_column,
    1 as printed_sign,
    false as sums_details,
    {{ within_range("customer_charge__now") }} as amount
from drchgdetail_hourly__stage_2
where wrong_column in ('Pool Total Payment', 'Customer Demand Response Charge Allocation MW',
    'Pool Demand Response Charge Allocation MW', 'Customer Charge')
