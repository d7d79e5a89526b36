-- Generated from the report file of SR_REGSUM. Do not edit it.
select
    versions.iso, versions.report, versions.customer_id,
    versions.settlement_date as operating_date,
    hours.interval_start_utc, staged.hour_ending,
    cast(staged.rt_load_obligation as decimal(19, 9)) as rt_load_obligation,
    cast(staged.regulation_obligation as decimal(19, 9)) as regulation_obligation,
    cast(staged.regulation_mwh as decimal(19, 9)) as regulation_mwh,
    cast(staged.net_regulation_purchase as decimal(19, 9)) as net_regulation_purchase,
    cast(staged.regulation_service_credit as decimal(19, 2)) as regulation_service_credit,
    cast(staged.regulation_capacity_credit as decimal(19, 2)) as regulation_capacity_credit,
    cast(staged.regulation_make_whole_cost_payment as decimal(19, 2)) as regulation_make_whole_cost_payment,
    cast(staged.regulation_charge as decimal(19, 2)) as regulation_charge,
    cast(staged.regulation_make_whole_cost_charge as decimal(19, 2)) as regulation_make_whole_cost_charge,
    cast(staged.net_regulation_settlement as decimal(19, 2)) as net_regulation_settlement,
    cast(staged.pool_regulation_mwh as decimal(19, 9)) as pool_regulation_mwh,
    cast(staged.pool_rt_load_obligation as decimal(19, 9)) as pool_rt_load_obligation,
    cast(staged.pool_net_regulation_purchase as decimal(19, 9)) as pool_net_regulation_purchase,
    cast(staged.pool_regulation_service_credit as decimal(19, 2)) as pool_regulation_service_credit,
    cast(staged.pool_regulation_capacity_credit as decimal(19, 2)) as pool_regulation_capacity_credit,
    cast(staged.pool_regulation_make_whole_cost_payment as decimal(19, 2))
        as pool_regulation_make_whole_cost_payment,
    cast(staged.regulation_service_clearing_price as decimal(19, 9)) as regulation_service_clearing_price,
    cast(staged.regulation_capacity_clearing_price as decimal(19, 9)) as regulation_capacity_clearing_price,
    cast(staged.rt_load_obligation_for_charge_allocation as decimal(19, 9))
        as rt_load_obligation_for_charge_allocation,
    cast(staged.pool_rt_load_obligation_for_charge_allocation as decimal(19, 9))
        as pool_rt_load_obligation_for_charge_allocation,
    cast(staged.regulation_up_reserve_charge as decimal(19, 2)) as regulation_up_reserve_charge,
    cast(staged.pool_regulation_up_reserve_charge as decimal(19, 2)) as pool_regulation_up_reserve_charge,
    cast(staged.regulation_up_reserve_charge_credit as decimal(19, 2)) as regulation_up_reserve_charge_credit,
    staged.layout, staged.extra_columns, staged.version_id, versions.settlement_number, versions.valid_from,
    versions.valid_to, versions.is_latest, staged.file_name, staged.source_line,
    case (staged.layout = 'before_2015_03_31' or staged.layout = 'from_2015_03_31')
        when true then cast(staged.rt_load_obligation as decimal(19, 9))
        when false then cast(staged.rt_load_obligation_for_charge_allocation as decimal(19, 9))
    end as allocation_load,
    case (staged.layout = 'before_2015_03_31' or staged.layout = 'from_2015_03_31')
        when true then cast(staged.pool_rt_load_obligation as decimal(19, 9))
        when false then cast(staged.pool_rt_load_obligation_for_charge_allocation as decimal(19, 9))
    end as pool_allocation_load,
    versions.subaccount_id as file_subaccount_id,
    60 as interval_minutes
from {{ ref('stg_regsum_participant') }} as staged
inner join {{ ref('dim_versions') }} as versions on staged.version_id = versions.version_id
inner join {{ ref('dim_hours') }} as hours
    on versions.settlement_date = hours.operating_date and staged.hour_ending = hours.hour_ending
