-- Generated from the report file of SR_REGSUM. Do not edit it.
select
    versions.iso,
    versions.report,
    versions.customer_id,
    versions.settlement_date as operating_date,
    hours.interval_start_utc,
    staged.subaccount_id,
    staged.subaccount_name,
    staged.hour_ending,
    staged.rt_load_obligation,
    staged.regulation_obligation,
    staged.regulation_mwh,
    staged.net_regulation_purchase,
    staged.regulation_service_credit,
    staged.regulation_capacity_credit,
    staged.regulation_make_whole_cost_payment,
    staged.regulation_charge,
    staged.regulation_make_whole_cost_charge,
    staged.net_regulation_settlement,
    staged.rt_load_obligation_for_charge_allocation,
    staged.regulation_up_reserve_charge,
    staged.regulation_up_reserve_charge_credit,
    staged.layout,
    staged.extra_columns,
    staged.version_id,
    versions.settlement_number,
    versions.valid_from,
    versions.valid_to,
    versions.is_latest,
    staged.file_name,
    staged.source_line,
    case
        when staged.layout = 'before_2015_03_31' or staged.layout = 'from_2015_03_31'
            then staged.rt_load_obligation
        else staged.rt_load_obligation_for_charge_allocation
    end as allocation_load,
    case
        when staged.layout = 'before_2015_03_31' or staged.layout = 'from_2015_03_31'
            then in_regsum_participant.pool_rt_load_obligation
        else in_regsum_participant.pool_rt_load_obligation_for_charge_allocation
    end as pool_allocation_load,
    in_regsum_participant.pool_regulation_mwh,
    in_regsum_participant.pool_regulation_service_credit,
    in_regsum_participant.pool_regulation_capacity_credit,
    in_regsum_participant.pool_regulation_make_whole_cost_payment,
    in_regsum_participant.pool_regulation_up_reserve_charge,
    versions.subaccount_id as file_subaccount_id
from {{ ref('stg_regsum_subaccounts') }} as staged
inner join {{ ref('dim_versions') }} as versions on staged.version_id = versions.version_id
inner join {{ ref('dim_hours') }} as hours
    on versions.settlement_date = hours.operating_date and staged.hour_ending = hours.hour_ending
left join {{ ref('stg_regsum_participant') }} as in_regsum_participant
    on staged.version_id = in_regsum_participant.version_id
        and staged.hour_ending = in_regsum_participant.hour_ending
