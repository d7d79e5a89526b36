-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
with all_rtncpc_economic as (
    select
        version_id,
        count(*) as rtncpc_economic_rows,
        case
            when count(participant_real_time_economic_ncpc_charge) = count(*)
                then sum(participant_real_time_economic_ncpc_charge)
        end as rtncpc_economic_participant_real_time_economic_ncpc_charge_sum
    from {{ ref('stg_rtncpc_economic') }}
    group by version_id
),

all_rtncpc_lscpr as (
    select
        version_id,
        count(*) as rtncpc_lscpr_rows,
        case
            when count(participant_real_time_lscpr_ncpc_charge) = count(*)
                then sum(participant_real_time_lscpr_ncpc_charge)
        end as rtncpc_lscpr_participant_real_time_lscpr_ncpc_charge_sum
    from {{ ref('stg_rtncpc_lscpr') }}
    group by version_id
),

all_rtncpc_scr as (
    select
        version_id,
        count(*) as rtncpc_scr_rows,
        case
            when count(participant_real_time_scr_ncpc_charge) = count(*)
                then sum(participant_real_time_scr_ncpc_charge)
        end as rtncpc_scr_participant_real_time_scr_ncpc_charge_sum
    from {{ ref('stg_rtncpc_scr') }}
    group by version_id
),

all_rtncpc_audit as (
    select
        version_id,
        count(*) as rtncpc_audit_rows,
        case
            when count(participant_real_time_generator_performance_audit_ncpc_charge) = count(*)
                then sum(participant_real_time_generator_performance_audit_ncpc_charge)
        end as rtncpc_audit_participant_real_time_generator_performance_audit_ncpc_charge_sum
    from {{ ref('stg_rtncpc_audit') }}
    group by version_id
),

all_rtncpc_hourly_minimum_generation as (
    select
        version_id,
        count(*) as rtncpc_hourly_minimum_generation_rows,
        case
            when count(participant_real_time_minimum_generation_emergency_ncpc_charge) = count(*)
                then sum(participant_real_time_minimum_generation_emergency_ncpc_charge)
        end as rtncpc_hourly_minimum_generation_participant_real_time_minimum_generation_emergency_ncpc_charge_sum
    from {{ ref('stg_rtncpc_hourly_minimum_generation') }}
    group by version_id
),

all_rtncpc_minimum_generation as (
    select
        version_id,
        count(*) as rtncpc_minimum_generation_rows,
        case
            when count(participant_real_time_minimum_generation_emergency_ncpc_charge) = count(*)
                then sum(participant_real_time_minimum_generation_emergency_ncpc_charge)
        end as rtncpc_minimum_generation_participant_real_time_minimum_generation_emergency_ncpc_charge_sum
    from {{ ref('stg_rtncpc_minimum_generation') }}
    group by version_id
),

all_rtncpc_posturing as (
    select
        version_id,
        count(*) as rtncpc_posturing_rows,
        case
            when count(participant_real_time_posturing_ncpc_charge) = count(*)
                then sum(participant_real_time_posturing_ncpc_charge)
        end as rtncpc_posturing_participant_real_time_posturing_ncpc_charge_sum
    from {{ ref('stg_rtncpc_posturing') }}
    group by version_id
),

all_rtncpc_rapid_response as (
    select
        version_id,
        count(*) as rtncpc_rapid_response_rows,
        case
            when count(participant_rapid_response_pricing_opportunity_cost_ncpc_charge) = count(*)
                then sum(participant_rapid_response_pricing_opportunity_cost_ncpc_charge)
        end as rtncpc_rapid_response_participant_rapid_response_pricing_opportunity_cost_ncpc_charge_sum
    from {{ ref('stg_rtncpc_rapid_response') }}
    group by version_id
),

all_rtncpc_lost_opportunity as (
    select
        version_id,
        count(*) as rtncpc_lost_opportunity_rows,
        case
            when count(participant_dispatch_lost_opportunity_cost_ncpc_charge) = count(*)
                then sum(participant_dispatch_lost_opportunity_cost_ncpc_charge)
        end as rtncpc_lost_opportunity_participant_dispatch_lost_opportunity_cost_ncpc_charge_sum
    from {{ ref('stg_rtncpc_lost_opportunity') }}
    group by version_id
)

select
    versions.iso,
    versions.report,
    versions.customer_id,
    versions.settlement_date as operating_date,
    cast(staged.participant_real_time_economic_ncpc_charge as decimal(19, 2)) as participant_real_time_economic_ncpc_charge,
    cast(staged.participant_real_time_lscpr_ncpc_charge as decimal(19, 2)) as participant_real_time_lscpr_ncpc_charge,
    cast(staged.participant_real_time_scr_ncpc_charge as decimal(19, 2)) as participant_real_time_scr_ncpc_charge,
    cast(staged.participant_real_time_generator_performance_audit_ncpc_charge as decimal(19, 2)) as participant_real_time_generator_performance_audit_ncpc_charge,
    cast(staged.participant_real_time_minimum_generation_emergency_ncpc_charge as decimal(19, 2)) as participant_real_time_minimum_generation_emergency_ncpc_charge,
    cast(staged.participant_real_time_posturing_ncpc_charge as decimal(19, 2)) as participant_real_time_posturing_ncpc_charge,
    cast(staged.participant_rapid_response_pricing_opportunity_cost_ncpc_charge as decimal(19, 2)) as participant_rapid_response_pricing_opportunity_cost_ncpc_charge,
    cast(staged.participant_dispatch_lost_opportunity_cost_ncpc_charge as decimal(19, 2)) as participant_dispatch_lost_opportunity_cost_ncpc_charge,
    cast(staged.participant_real_time_non_var_ncpc_charge as decimal(19, 2)) as participant_real_time_non_var_ncpc_charge,
    cast(staged.participant_real_time_economic_ncpc_credit as decimal(19, 2)) as participant_real_time_economic_ncpc_credit,
    cast(staged.participant_real_time_lscpr_ncpc_credit as decimal(19, 2)) as participant_real_time_lscpr_ncpc_credit,
    cast(staged.participant_real_time_scr_ncpc_credit as decimal(19, 2)) as participant_real_time_scr_ncpc_credit,
    cast(staged.participant_real_time_generator_performance_audit_ncpc_credit as decimal(19, 2)) as participant_real_time_generator_performance_audit_ncpc_credit,
    cast(staged.participant_real_time_minimum_generation_emergency_ncpc_credit as decimal(19, 2)) as participant_real_time_minimum_generation_emergency_ncpc_credit,
    cast(staged.participant_real_time_posturing_ncpc_credit as decimal(19, 2)) as participant_real_time_posturing_ncpc_credit,
    cast(staged.participant_rapid_response_pricing_opportunity_cost_ncpc_credit as decimal(19, 2)) as participant_rapid_response_pricing_opportunity_cost_ncpc_credit,
    cast(staged.participant_dispatch_lost_opportunity_cost_ncpc_credit as decimal(19, 2)) as participant_dispatch_lost_opportunity_cost_ncpc_credit,
    cast(staged.participant_real_time_non_var_ncpc_credit as decimal(19, 2)) as participant_real_time_non_var_ncpc_credit,
    cast(staged.participant_net_real_time_non_var_ncpc_settlement as decimal(19, 2)) as participant_net_real_time_non_var_ncpc_settlement,
    cast(staged.participant_real_time_lv_var_ncpc_credit as decimal(19, 2)) as participant_real_time_lv_var_ncpc_credit,
    cast(staged.participant_real_time_hv_var_ncpc_credit as decimal(19, 2)) as participant_real_time_hv_var_ncpc_credit,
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
        when all_rtncpc_economic.version_id is null then 0
        else all_rtncpc_economic.rtncpc_economic_rows
    end as rtncpc_economic_rows,
    case
        when all_rtncpc_economic.version_id is null then 0
        else all_rtncpc_economic.rtncpc_economic_participant_real_time_economic_ncpc_charge_sum
    end as rtncpc_economic_participant_real_time_economic_ncpc_charge_sum,
    case
        when all_rtncpc_lscpr.version_id is null then 0
        else all_rtncpc_lscpr.rtncpc_lscpr_rows
    end as rtncpc_lscpr_rows,
    case
        when all_rtncpc_lscpr.version_id is null then 0
        else all_rtncpc_lscpr.rtncpc_lscpr_participant_real_time_lscpr_ncpc_charge_sum
    end as rtncpc_lscpr_participant_real_time_lscpr_ncpc_charge_sum,
    case
        when all_rtncpc_scr.version_id is null then 0
        else all_rtncpc_scr.rtncpc_scr_rows
    end as rtncpc_scr_rows,
    case
        when all_rtncpc_scr.version_id is null then 0
        else all_rtncpc_scr.rtncpc_scr_participant_real_time_scr_ncpc_charge_sum
    end as rtncpc_scr_participant_real_time_scr_ncpc_charge_sum,
    case
        when all_rtncpc_audit.version_id is null then 0
        else all_rtncpc_audit.rtncpc_audit_rows
    end as rtncpc_audit_rows,
    case
        when all_rtncpc_audit.version_id is null then 0
        else all_rtncpc_audit.rtncpc_audit_participant_real_time_generator_performance_audit_ncpc_charge_sum
    end as rtncpc_audit_participant_real_time_generator_performance_audit_ncpc_charge_sum,
    case
        when all_rtncpc_hourly_minimum_generation.version_id is null then 0
        else all_rtncpc_hourly_minimum_generation.rtncpc_hourly_minimum_generation_rows
    end as rtncpc_hourly_minimum_generation_rows,
    case
        when all_rtncpc_hourly_minimum_generation.version_id is null then 0
        else all_rtncpc_hourly_minimum_generation.rtncpc_hourly_minimum_generation_participant_real_time_minimum_generation_emergency_ncpc_charge_sum
    end as rtncpc_hourly_minimum_generation_participant_real_time_minimum_generation_emergency_ncpc_charge_sum,
    case
        when all_rtncpc_minimum_generation.version_id is null then 0
        else all_rtncpc_minimum_generation.rtncpc_minimum_generation_rows
    end as rtncpc_minimum_generation_rows,
    case
        when all_rtncpc_minimum_generation.version_id is null then 0
        else all_rtncpc_minimum_generation.rtncpc_minimum_generation_participant_real_time_minimum_generation_emergency_ncpc_charge_sum
    end as rtncpc_minimum_generation_participant_real_time_minimum_generation_emergency_ncpc_charge_sum,
    case
        when all_rtncpc_posturing.version_id is null then 0
        else all_rtncpc_posturing.rtncpc_posturing_rows
    end as rtncpc_posturing_rows,
    case
        when all_rtncpc_posturing.version_id is null then 0
        else all_rtncpc_posturing.rtncpc_posturing_participant_real_time_posturing_ncpc_charge_sum
    end as rtncpc_posturing_participant_real_time_posturing_ncpc_charge_sum,
    case
        when all_rtncpc_rapid_response.version_id is null then 0
        else all_rtncpc_rapid_response.rtncpc_rapid_response_rows
    end as rtncpc_rapid_response_rows,
    case
        when all_rtncpc_rapid_response.version_id is null then 0
        else all_rtncpc_rapid_response.rtncpc_rapid_response_participant_rapid_response_pricing_opportunity_cost_ncpc_charge_sum
    end as rtncpc_rapid_response_participant_rapid_response_pricing_opportunity_cost_ncpc_charge_sum,
    case
        when all_rtncpc_lost_opportunity.version_id is null then 0
        else all_rtncpc_lost_opportunity.rtncpc_lost_opportunity_rows
    end as rtncpc_lost_opportunity_rows,
    case
        when all_rtncpc_lost_opportunity.version_id is null then 0
        else all_rtncpc_lost_opportunity.rtncpc_lost_opportunity_participant_dispatch_lost_opportunity_cost_ncpc_charge_sum
    end as rtncpc_lost_opportunity_participant_dispatch_lost_opportunity_cost_ncpc_charge_sum,
    staged.row_place,
    versions.absent_columns,
    versions.subaccount_id as file_subaccount_id
from {{ ref('stg_rtncpc_summary') }} as staged
inner join {{ ref('dim_versions') }} as versions on staged.version_id = versions.version_id
left join all_rtncpc_economic
    on staged.version_id = all_rtncpc_economic.version_id
left join all_rtncpc_lscpr
    on staged.version_id = all_rtncpc_lscpr.version_id
left join all_rtncpc_scr
    on staged.version_id = all_rtncpc_scr.version_id
left join all_rtncpc_audit
    on staged.version_id = all_rtncpc_audit.version_id
left join all_rtncpc_hourly_minimum_generation
    on staged.version_id = all_rtncpc_hourly_minimum_generation.version_id
left join all_rtncpc_minimum_generation
    on staged.version_id = all_rtncpc_minimum_generation.version_id
left join all_rtncpc_posturing
    on staged.version_id = all_rtncpc_posturing.version_id
left join all_rtncpc_rapid_response
    on staged.version_id = all_rtncpc_rapid_response.version_id
left join all_rtncpc_lost_opportunity
    on staged.version_id = all_rtncpc_lost_opportunity.version_id
