-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
with all_dancpc_economic as (
    select
        version_id,
        count(*) as dancpc_economic_rows,
        sum(participant_day_ahead_economic_ncpc_charge) as dancpc_economic_participant_day_ahead_economic_ncpc_charge_sum,
        sum(participant_dard_day_ahead_economic_ncpc_charge) as dancpc_economic_participant_dard_day_ahead_economic_ncpc_charge_sum
    from {{ ref('stg_dancpc_economic') }}
    group by version_id
),

all_dancpc_external_nodes as (
    select
        version_id,
        count(*) as dancpc_external_nodes_rows,
        sum(participant_day_ahead_economic_ncpc_charge) as dancpc_external_nodes_participant_day_ahead_economic_ncpc_charge_sum
    from {{ ref('stg_dancpc_external_nodes') }}
    group by version_id
),

all_dancpc_lscpr as (
    select
        version_id,
        count(*) as dancpc_lscpr_rows,
        sum(participant_day_ahead_lscpr_ncpc_charge) as dancpc_lscpr_participant_day_ahead_lscpr_ncpc_charge_sum
    from {{ ref('stg_dancpc_lscpr') }}
    group by version_id
),

all_dancpc_scr as (
    select
        version_id,
        count(*) as dancpc_scr_rows,
        sum(participant_day_ahead_scr_ncpc_charge) as dancpc_scr_participant_day_ahead_scr_ncpc_charge_sum
    from {{ ref('stg_dancpc_scr') }}
    group by version_id
)

select
    versions.iso,
    versions.report,
    versions.customer_id,
    versions.settlement_date as operating_date,
    staged.participant_day_ahead_economic_ncpc_charge,
    staged.participant_day_ahead_lscpr_ncpc_charge,
    staged.participant_day_ahead_scr_ncpc_charge,
    staged.participant_day_ahead_non_var_ncpc_charge,
    staged.participant_day_ahead_economic_ncpc_credit,
    staged.participant_day_ahead_lscpr_ncpc_credit,
    staged.participant_day_ahead_scr_ncpc_credit,
    staged.participant_day_ahead_non_var_ncpc_credit,
    staged.participant_net_day_ahead_non_var_ncpc_settlement,
    staged.participant_day_ahead_lv_var_ncpc_credit,
    staged.participant_day_ahead_hv_var_ncpc_credit,
    staged.layout,
    staged.extra_columns,
    staged.version_id,
    versions.settlement_number,
    versions.valid_from,
    versions.valid_to,
    versions.is_latest,
    staged.file_name,
    staged.source_line,
    coalesce(all_dancpc_economic.dancpc_economic_rows, 0) as dancpc_economic_rows,
    coalesce(all_dancpc_economic.dancpc_economic_participant_day_ahead_economic_ncpc_charge_sum,
        0) as dancpc_economic_participant_day_ahead_economic_ncpc_charge_sum,
    coalesce(all_dancpc_economic.dancpc_economic_participant_dard_day_ahead_economic_ncpc_charge_sum,
        0) as dancpc_economic_participant_dard_day_ahead_economic_ncpc_charge_sum,
    coalesce(all_dancpc_external_nodes.dancpc_external_nodes_rows, 0) as dancpc_external_nodes_rows,
    coalesce(all_dancpc_external_nodes.dancpc_external_nodes_participant_day_ahead_economic_ncpc_charge_sum,
        0) as dancpc_external_nodes_participant_day_ahead_economic_ncpc_charge_sum,
    coalesce(all_dancpc_lscpr.dancpc_lscpr_rows, 0) as dancpc_lscpr_rows,
    coalesce(all_dancpc_lscpr.dancpc_lscpr_participant_day_ahead_lscpr_ncpc_charge_sum,
        0) as dancpc_lscpr_participant_day_ahead_lscpr_ncpc_charge_sum,
    coalesce(all_dancpc_scr.dancpc_scr_rows, 0) as dancpc_scr_rows,
    coalesce(all_dancpc_scr.dancpc_scr_participant_day_ahead_scr_ncpc_charge_sum,
        0) as dancpc_scr_participant_day_ahead_scr_ncpc_charge_sum,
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
