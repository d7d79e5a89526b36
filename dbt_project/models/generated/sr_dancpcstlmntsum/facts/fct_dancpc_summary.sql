-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
with all_dancpc_economic as (
    select
        version_id,
        count(*) as dancpc_economic_rows,
        case
            when count(participant_day_ahead_economic_ncpc_charge) = count(*)
                then sum(participant_day_ahead_economic_ncpc_charge)
        end as dancpc_economic_participant_day_ahead_economic_ncpc_charge_sum,
        case
            when count(participant_dard_day_ahead_economic_ncpc_charge) = count(*)
                then sum(participant_dard_day_ahead_economic_ncpc_charge)
        end as dancpc_economic_participant_dard_day_ahead_economic_ncpc_charge_sum
    from {{ ref('stg_dancpc_economic') }}
    group by version_id
),

all_dancpc_external_nodes as (
    select
        version_id,
        count(*) as dancpc_external_nodes_rows,
        case
            when count(participant_day_ahead_economic_ncpc_charge) = count(*)
                then sum(participant_day_ahead_economic_ncpc_charge)
        end as dancpc_external_nodes_participant_day_ahead_economic_ncpc_charge_sum
    from {{ ref('stg_dancpc_external_nodes') }}
    group by version_id
),

all_dancpc_lscpr as (
    select
        version_id,
        count(*) as dancpc_lscpr_rows,
        case
            when count(participant_day_ahead_lscpr_ncpc_charge) = count(*)
                then sum(participant_day_ahead_lscpr_ncpc_charge)
        end as dancpc_lscpr_participant_day_ahead_lscpr_ncpc_charge_sum
    from {{ ref('stg_dancpc_lscpr') }}
    group by version_id
),

all_dancpc_scr as (
    select
        version_id,
        count(*) as dancpc_scr_rows,
        case
            when count(participant_day_ahead_scr_ncpc_charge) = count(*)
                then sum(participant_day_ahead_scr_ncpc_charge)
        end as dancpc_scr_participant_day_ahead_scr_ncpc_charge_sum
    from {{ ref('stg_dancpc_scr') }}
    group by version_id
)

select
    versions.iso,
    versions.report,
    versions.customer_id,
    versions.settlement_date as operating_date,
    cast(staged.participant_day_ahead_economic_ncpc_charge as decimal(19, 2)) as participant_day_ahead_economic_ncpc_charge,
    cast(staged.participant_day_ahead_lscpr_ncpc_charge as decimal(19, 2)) as participant_day_ahead_lscpr_ncpc_charge,
    cast(staged.participant_day_ahead_scr_ncpc_charge as decimal(19, 2)) as participant_day_ahead_scr_ncpc_charge,
    cast(staged.participant_day_ahead_non_var_ncpc_charge as decimal(19, 2)) as participant_day_ahead_non_var_ncpc_charge,
    cast(staged.participant_day_ahead_economic_ncpc_credit as decimal(19, 2)) as participant_day_ahead_economic_ncpc_credit,
    cast(staged.participant_day_ahead_lscpr_ncpc_credit as decimal(19, 2)) as participant_day_ahead_lscpr_ncpc_credit,
    cast(staged.participant_day_ahead_scr_ncpc_credit as decimal(19, 2)) as participant_day_ahead_scr_ncpc_credit,
    cast(staged.participant_day_ahead_non_var_ncpc_credit as decimal(19, 2)) as participant_day_ahead_non_var_ncpc_credit,
    cast(staged.participant_net_day_ahead_non_var_ncpc_settlement as decimal(19, 2)) as participant_net_day_ahead_non_var_ncpc_settlement,
    cast(staged.participant_day_ahead_lv_var_ncpc_credit as decimal(19, 2)) as participant_day_ahead_lv_var_ncpc_credit,
    cast(staged.participant_day_ahead_hv_var_ncpc_credit as decimal(19, 2)) as participant_day_ahead_hv_var_ncpc_credit,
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
        when all_dancpc_economic.version_id is null then 0
        else all_dancpc_economic.dancpc_economic_rows
    end as dancpc_economic_rows,
    case
        when all_dancpc_economic.version_id is null then 0
        else all_dancpc_economic.dancpc_economic_participant_day_ahead_economic_ncpc_charge_sum
    end as dancpc_economic_participant_day_ahead_economic_ncpc_charge_sum,
    case
        when all_dancpc_economic.version_id is null then 0
        else all_dancpc_economic.dancpc_economic_participant_dard_day_ahead_economic_ncpc_charge_sum
    end as dancpc_economic_participant_dard_day_ahead_economic_ncpc_charge_sum,
    case
        when all_dancpc_external_nodes.version_id is null then 0
        else all_dancpc_external_nodes.dancpc_external_nodes_rows
    end as dancpc_external_nodes_rows,
    case
        when all_dancpc_external_nodes.version_id is null then 0
        else all_dancpc_external_nodes.dancpc_external_nodes_participant_day_ahead_economic_ncpc_charge_sum
    end as dancpc_external_nodes_participant_day_ahead_economic_ncpc_charge_sum,
    case
        when all_dancpc_lscpr.version_id is null then 0
        else all_dancpc_lscpr.dancpc_lscpr_rows
    end as dancpc_lscpr_rows,
    case
        when all_dancpc_lscpr.version_id is null then 0
        else all_dancpc_lscpr.dancpc_lscpr_participant_day_ahead_lscpr_ncpc_charge_sum
    end as dancpc_lscpr_participant_day_ahead_lscpr_ncpc_charge_sum,
    case
        when all_dancpc_scr.version_id is null then 0
        else all_dancpc_scr.dancpc_scr_rows
    end as dancpc_scr_rows,
    case
        when all_dancpc_scr.version_id is null then 0
        else all_dancpc_scr.dancpc_scr_participant_day_ahead_scr_ncpc_charge_sum
    end as dancpc_scr_participant_day_ahead_scr_ncpc_charge_sum,
    staged.row_place,
    versions.absent_columns,
    versions.subaccount_id as file_subaccount_id
from {{ ref('stg_dancpc_summary') }} as staged
inner join {{ ref('dim_versions') }} as versions on staged.version_id = versions.version_id
left join all_dancpc_economic
    on staged.version_id = all_dancpc_economic.version_id
left join all_dancpc_external_nodes
    on staged.version_id = all_dancpc_external_nodes.version_id
left join all_dancpc_lscpr
    on staged.version_id = all_dancpc_lscpr.version_id
left join all_dancpc_scr
    on staged.version_id = all_dancpc_scr.version_id
