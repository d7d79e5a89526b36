-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
select
    fact.version_id,
    fact.source_line,
    fact.operating_date,
    cast(null as string) as hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    cast(null as string) as subaccount_name,
    concat_ws('|', 'dancpc_summary', coalesce(cast(fact.row_place as string), '')) as row_key,
    own.column_name,
    own.record_id,
    own.precedence,
    own.value_text,
    own.value_number,
    'dollars' as kind,
    case own.column_name
        when 'Participant Day-Ahead Economic NCPC Charge'
            then 'dancpc_summary.participant_day_ahead_economic_ncpc_charge'
        when 'Participant Day-Ahead LSCPR NCPC Charge'
            then 'dancpc_summary.participant_day_ahead_lscpr_ncpc_charge'
        when 'Participant Day-Ahead SCR NCPC Charge' then 'dancpc_summary.participant_day_ahead_scr_ncpc_charge'
        when 'Participant Day-Ahead Non-VAR NCPC Charge'
            then 'dancpc_summary.participant_day_ahead_non_var_ncpc_charge'
        when 'Participant Day-Ahead Economic NCPC Credit'
            then 'dancpc_summary.participant_day_ahead_economic_ncpc_credit'
        when 'Participant Day-Ahead LSCPR NCPC Credit'
            then 'dancpc_summary.participant_day_ahead_lscpr_ncpc_credit'
        when 'Participant Day-Ahead SCR NCPC Credit' then 'dancpc_summary.participant_day_ahead_scr_ncpc_credit'
        when 'Participant Day-Ahead Non-VAR NCPC Credit'
            then 'dancpc_summary.participant_day_ahead_non_var_ncpc_credit'
        when 'Participant Net Day-Ahead Non-VAR NCPC Settlement'
            then 'dancpc_summary.participant_net_day_ahead_non_var_ncpc_settlement'
        when 'Participant Day-Ahead LV VAR NCPC Credit'
            then 'dancpc_summary.participant_day_ahead_lv_var_ncpc_credit'
        when 'Participant Day-Ahead HV VAR NCPC Credit'
            then 'dancpc_summary.participant_day_ahead_hv_var_ncpc_credit'
    end as full_name,
    case own.column_name
        when 'Participant Day-Ahead Economic NCPC Charge'
            then cast(fact.participant_day_ahead_economic_ncpc_charge as decimal(30, 9))
        when 'Participant Day-Ahead LSCPR NCPC Charge'
            then cast(fact.participant_day_ahead_lscpr_ncpc_charge as decimal(30, 9))
        when 'Participant Day-Ahead SCR NCPC Charge'
            then cast(fact.participant_day_ahead_scr_ncpc_charge as decimal(30, 9))
        when 'Participant Day-Ahead Non-VAR NCPC Charge'
            then cast(fact.participant_day_ahead_non_var_ncpc_charge as decimal(30, 9))
        when 'Participant Day-Ahead Economic NCPC Credit'
            then cast(fact.participant_day_ahead_economic_ncpc_credit as decimal(30, 9))
        when 'Participant Day-Ahead LSCPR NCPC Credit'
            then cast(fact.participant_day_ahead_lscpr_ncpc_credit as decimal(30, 9))
        when 'Participant Day-Ahead SCR NCPC Credit'
            then cast(fact.participant_day_ahead_scr_ncpc_credit as decimal(30, 9))
        when 'Participant Day-Ahead Non-VAR NCPC Credit'
            then cast(fact.participant_day_ahead_non_var_ncpc_credit as decimal(30, 9))
        when 'Participant Net Day-Ahead Non-VAR NCPC Settlement'
            then cast(fact.participant_net_day_ahead_non_var_ncpc_settlement as decimal(30, 9))
        when 'Participant Day-Ahead LV VAR NCPC Credit'
            then cast(fact.participant_day_ahead_lv_var_ncpc_credit as decimal(30, 9))
        when 'Participant Day-Ahead HV VAR NCPC Credit'
            then cast(fact.participant_day_ahead_hv_var_ncpc_credit as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'Participant Day-Ahead Economic NCPC Charge'
            then cast(fact.participant_day_ahead_economic_ncpc_charge as double)
        when 'Participant Day-Ahead LSCPR NCPC Charge'
            then cast(fact.participant_day_ahead_lscpr_ncpc_charge as double)
        when 'Participant Day-Ahead SCR NCPC Charge'
            then cast(fact.participant_day_ahead_scr_ncpc_charge as double)
        when 'Participant Day-Ahead Non-VAR NCPC Charge'
            then cast(fact.participant_day_ahead_non_var_ncpc_charge as double)
        when 'Participant Day-Ahead Economic NCPC Credit'
            then cast(fact.participant_day_ahead_economic_ncpc_credit as double)
        when 'Participant Day-Ahead LSCPR NCPC Credit'
            then cast(fact.participant_day_ahead_lscpr_ncpc_credit as double)
        when 'Participant Day-Ahead SCR NCPC Credit'
            then cast(fact.participant_day_ahead_scr_ncpc_credit as double)
        when 'Participant Day-Ahead Non-VAR NCPC Credit'
            then cast(fact.participant_day_ahead_non_var_ncpc_credit as double)
        when 'Participant Net Day-Ahead Non-VAR NCPC Settlement'
            then cast(fact.participant_net_day_ahead_non_var_ncpc_settlement as double)
        when 'Participant Day-Ahead LV VAR NCPC Credit'
            then cast(fact.participant_day_ahead_lv_var_ncpc_credit as double)
        when 'Participant Day-Ahead HV VAR NCPC Credit'
            then cast(fact.participant_day_ahead_hv_var_ncpc_credit as double)
    end as figure,
    cast(0.005 as double) as tolerance,
    cast(null as string) as printed_text,
    cast(null as boolean) as is_in_layout,
    fact.absent_columns
from {{ with_own_records(ref('fct_dancpc_summary'), 'dancpc_summary', none, none) }}
where
    own.column_name in ('Participant Day-Ahead Economic NCPC Charge', 'Participant Day-Ahead LSCPR NCPC Charge',
        'Participant Day-Ahead SCR NCPC Charge', 'Participant Day-Ahead Non-VAR NCPC Charge',
        'Participant Day-Ahead Economic NCPC Credit', 'Participant Day-Ahead LSCPR NCPC Credit',
        'Participant Day-Ahead SCR NCPC Credit', 'Participant Day-Ahead Non-VAR NCPC Credit',
        'Participant Net Day-Ahead Non-VAR NCPC Settlement', 'Participant Day-Ahead LV VAR NCPC Credit',
        'Participant Day-Ahead HV VAR NCPC Credit')
union all -- next part
select
    fact.version_id,
    fact.source_line,
    fact.operating_date,
    cast(null as string) as hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    cast(null as string) as subaccount_name,
    concat_ws('|', 'dancpc_economic', coalesce(cast(fact.row_place as string), '')) as row_key,
    own.column_name,
    own.record_id,
    own.precedence,
    own.value_text,
    own.value_number,
    case own.column_name
        when 'Pool Asset Day-Ahead Economic NCPC Credits' then 'dollars'
        when 'Participant Day-Ahead Load Obligation' then 'mw'
        when 'Pool Day-Ahead Load Obligation' then 'mw'
        when 'Participant Day-Ahead Economic NCPC Charge' then 'dollars'
        when 'Participant Day-Ahead Load Obligation for Charge Allocation' then 'mw'
        when 'Pool Day-Ahead Load Obligation for Charge Allocation' then 'mw'
        when 'Pool DARD Day-Ahead Economic NCPC Credits' then 'dollars'
        when 'Participant Day-Ahead Dispatchable ARD Load Obligation Reduction MW' then 'mw'
        when 'Participant Day-Ahead NCPC Load Obligation' then 'mw'
        when 'Pool Day-Ahead NCPC Load Obligation' then 'mw'
        when 'Participant DARD Day-Ahead Economic NCPC Charge' then 'dollars'
        when 'Participant Total Day-Ahead Economic NCPC Charge' then 'dollars'
    end as kind,
    case own.column_name
        when 'Pool Asset Day-Ahead Economic NCPC Credits'
            then 'dancpc_economic.pool_asset_day_ahead_economic_ncpc_credits'
        when 'Participant Day-Ahead Load Obligation'
            then 'dancpc_economic.participant_day_ahead_load_obligation'
        when 'Pool Day-Ahead Load Obligation' then 'dancpc_economic.pool_day_ahead_load_obligation'
        when 'Participant Day-Ahead Economic NCPC Charge'
            then 'dancpc_economic.participant_day_ahead_economic_ncpc_charge'
        when 'Participant Day-Ahead Load Obligation for Charge Allocation'
            then 'dancpc_economic.participant_day_ahead_load_obligation_for_charge_allocation'
        when 'Pool Day-Ahead Load Obligation for Charge Allocation'
            then 'dancpc_economic.pool_day_ahead_load_obligation_for_charge_allocation'
        when 'Pool DARD Day-Ahead Economic NCPC Credits'
            then 'dancpc_economic.pool_dard_day_ahead_economic_ncpc_credits'
        when 'Participant Day-Ahead Dispatchable ARD Load Obligation Reduction MW'
            then 'dancpc_economic.participant_day_ahead_dispatchable_ard_load_obligation_reduction_mw'
        when 'Participant Day-Ahead NCPC Load Obligation'
            then 'dancpc_economic.participant_day_ahead_ncpc_load_obligation'
        when 'Pool Day-Ahead NCPC Load Obligation' then 'dancpc_economic.pool_day_ahead_ncpc_load_obligation'
        when 'Participant DARD Day-Ahead Economic NCPC Charge'
            then 'dancpc_economic.participant_dard_day_ahead_economic_ncpc_charge'
        when 'Participant Total Day-Ahead Economic NCPC Charge'
            then 'dancpc_economic.participant_total_day_ahead_economic_ncpc_charge'
    end as full_name,
    case own.column_name
        when 'Pool Asset Day-Ahead Economic NCPC Credits'
            then cast(fact.pool_asset_day_ahead_economic_ncpc_credits as decimal(30, 9))
        when 'Participant Day-Ahead Load Obligation'
            then cast(fact.participant_day_ahead_load_obligation as decimal(30, 9))
        when 'Pool Day-Ahead Load Obligation' then cast(fact.pool_day_ahead_load_obligation as decimal(30, 9))
        when 'Participant Day-Ahead Economic NCPC Charge'
            then cast(fact.participant_day_ahead_economic_ncpc_charge as decimal(30, 9))
        when 'Participant Day-Ahead Load Obligation for Charge Allocation'
            then cast(fact.participant_day_ahead_load_obligation_for_charge_allocation as decimal(30, 9))
        when 'Pool Day-Ahead Load Obligation for Charge Allocation'
            then cast(fact.pool_day_ahead_load_obligation_for_charge_allocation as decimal(30, 9))
        when 'Pool DARD Day-Ahead Economic NCPC Credits'
            then cast(fact.pool_dard_day_ahead_economic_ncpc_credits as decimal(30, 9))
        when 'Participant Day-Ahead Dispatchable ARD Load Obligation Reduction MW'
            then cast(fact.participant_day_ahead_dispatchable_ard_load_obligation_reduction_mw as decimal(30, 9))
        when 'Participant Day-Ahead NCPC Load Obligation'
            then cast(fact.participant_day_ahead_ncpc_load_obligation as decimal(30, 9))
        when 'Pool Day-Ahead NCPC Load Obligation'
            then cast(fact.pool_day_ahead_ncpc_load_obligation as decimal(30, 9))
        when 'Participant DARD Day-Ahead Economic NCPC Charge'
            then cast(fact.participant_dard_day_ahead_economic_ncpc_charge as decimal(30, 9))
        when 'Participant Total Day-Ahead Economic NCPC Charge'
            then cast(fact.participant_total_day_ahead_economic_ncpc_charge as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'Pool Asset Day-Ahead Economic NCPC Credits'
            then cast(fact.pool_asset_day_ahead_economic_ncpc_credits as double)
        when 'Participant Day-Ahead Load Obligation'
            then cast(fact.participant_day_ahead_load_obligation as double)
        when 'Pool Day-Ahead Load Obligation' then cast(fact.pool_day_ahead_load_obligation as double)
        when 'Participant Day-Ahead Economic NCPC Charge'
            then cast(fact.participant_day_ahead_economic_ncpc_charge as double)
        when 'Participant Day-Ahead Load Obligation for Charge Allocation'
            then cast(fact.participant_day_ahead_load_obligation_for_charge_allocation as double)
        when 'Pool Day-Ahead Load Obligation for Charge Allocation'
            then cast(fact.pool_day_ahead_load_obligation_for_charge_allocation as double)
        when 'Pool DARD Day-Ahead Economic NCPC Credits'
            then cast(fact.pool_dard_day_ahead_economic_ncpc_credits as double)
        when 'Participant Day-Ahead Dispatchable ARD Load Obligation Reduction MW'
            then cast(fact.participant_day_ahead_dispatchable_ard_load_obligation_reduction_mw as double)
        when 'Participant Day-Ahead NCPC Load Obligation'
            then cast(fact.participant_day_ahead_ncpc_load_obligation as double)
        when 'Pool Day-Ahead NCPC Load Obligation' then cast(fact.pool_day_ahead_ncpc_load_obligation as double)
        when 'Participant DARD Day-Ahead Economic NCPC Charge'
            then cast(fact.participant_dard_day_ahead_economic_ncpc_charge as double)
        when 'Participant Total Day-Ahead Economic NCPC Charge'
            then cast(fact.participant_total_day_ahead_economic_ncpc_charge as double)
    end as figure,
    case own.column_name
        when 'Pool Asset Day-Ahead Economic NCPC Credits' then cast(0.005 as double)
        when 'Participant Day-Ahead Load Obligation' then cast(0.0005 as double)
        when 'Pool Day-Ahead Load Obligation' then cast(0.0005 as double)
        when 'Participant Day-Ahead Economic NCPC Charge' then cast(0.005 as double)
        when 'Participant Day-Ahead Load Obligation for Charge Allocation' then cast(0.0005 as double)
        when 'Pool Day-Ahead Load Obligation for Charge Allocation' then cast(0.0005 as double)
        when 'Pool DARD Day-Ahead Economic NCPC Credits' then cast(0.005 as double)
        when 'Participant Day-Ahead Dispatchable ARD Load Obligation Reduction MW' then cast(0.0005 as double)
        when 'Participant Day-Ahead NCPC Load Obligation' then cast(0.0005 as double)
        when 'Pool Day-Ahead NCPC Load Obligation' then cast(0.0005 as double)
        when 'Participant DARD Day-Ahead Economic NCPC Charge' then cast(0.005 as double)
        when 'Participant Total Day-Ahead Economic NCPC Charge' then cast(0.005 as double)
    end as tolerance,
    cast(null as string) as printed_text,
    cast(null as boolean) as is_in_layout,
    fact.absent_columns
from {{ with_own_records(ref('fct_dancpc_economic'), 'dancpc_economic', none, none) }}
where
    own.column_name in ('Pool Asset Day-Ahead Economic NCPC Credits', 'Participant Day-Ahead Load Obligation',
        'Pool Day-Ahead Load Obligation', 'Participant Day-Ahead Economic NCPC Charge',
        'Participant Day-Ahead Load Obligation for Charge Allocation',
        'Pool Day-Ahead Load Obligation for Charge Allocation', 'Pool DARD Day-Ahead Economic NCPC Credits',
        'Participant Day-Ahead Dispatchable ARD Load Obligation Reduction MW',
        'Participant Day-Ahead NCPC Load Obligation', 'Pool Day-Ahead NCPC Load Obligation',
        'Participant DARD Day-Ahead Economic NCPC Charge', 'Participant Total Day-Ahead Economic NCPC Charge')
union all -- next part
select
    fact.version_id,
    fact.source_line,
    fact.operating_date,
    cast(null as string) as hour_ending,
    fact.reliability_region as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    cast(null as string) as subaccount_name,
    concat_ws('|', 'dancpc_lscpr', coalesce(cast(fact.reliability_region as string), '')) as row_key,
    own.column_name,
    own.record_id,
    own.precedence,
    own.value_text,
    own.value_number,
    case own.column_name
        when 'Reliability Region' then 'text'
        when 'Pool Asset Day-Ahead LSCPR NCPC Credits' then 'dollars'
        when 'Participant Real-Time Load Obligation' then 'mw'
        when 'Participant Real-Time External Sale Load Obligation MW' then 'mw'
        when 'Participant Real-Time Dispatchable ARD Load Obligation Reduction MW' then 'mw'
        when 'Participant Real-Time LSCPR NCPC Load Obligation' then 'mw'
        when 'Pool Real-Time LSCPR NCPC Load Obligation' then 'mw'
        when 'Participant Day-Ahead LSCPR NCPC Charge' then 'dollars'
        when 'Participant Real-Time Load Obligation for Charge Allocation' then 'mw'
    end as kind,
    case own.column_name
        when 'Reliability Region' then 'dancpc_lscpr.reliability_region'
        when 'Pool Asset Day-Ahead LSCPR NCPC Credits'
            then 'dancpc_lscpr.pool_asset_day_ahead_lscpr_ncpc_credits'
        when 'Participant Real-Time Load Obligation' then 'dancpc_lscpr.participant_real_time_load_obligation'
        when 'Participant Real-Time External Sale Load Obligation MW'
            then 'dancpc_lscpr.participant_real_time_external_sale_load_obligation_mw'
        when 'Participant Real-Time Dispatchable ARD Load Obligation Reduction MW'
            then 'dancpc_lscpr.participant_real_time_dispatchable_ard_load_obligation_reduction_mw'
        when 'Participant Real-Time LSCPR NCPC Load Obligation'
            then 'dancpc_lscpr.participant_real_time_lscpr_ncpc_load_obligation'
        when 'Pool Real-Time LSCPR NCPC Load Obligation'
            then 'dancpc_lscpr.pool_real_time_lscpr_ncpc_load_obligation'
        when 'Participant Day-Ahead LSCPR NCPC Charge'
            then 'dancpc_lscpr.participant_day_ahead_lscpr_ncpc_charge'
        when 'Participant Real-Time Load Obligation for Charge Allocation'
            then 'dancpc_lscpr.participant_real_time_load_obligation_for_charge_allocation'
    end as full_name,
    case own.column_name
        when 'Pool Asset Day-Ahead LSCPR NCPC Credits'
            then cast(fact.pool_asset_day_ahead_lscpr_ncpc_credits as decimal(30, 9))
        when 'Participant Real-Time Load Obligation'
            then cast(fact.participant_real_time_load_obligation as decimal(30, 9))
        when 'Participant Real-Time External Sale Load Obligation MW'
            then cast(fact.participant_real_time_external_sale_load_obligation_mw as decimal(30, 9))
        when 'Participant Real-Time Dispatchable ARD Load Obligation Reduction MW'
            then cast(fact.participant_real_time_dispatchable_ard_load_obligation_reduction_mw as decimal(30, 9))
        when 'Participant Real-Time LSCPR NCPC Load Obligation'
            then cast(fact.participant_real_time_lscpr_ncpc_load_obligation as decimal(30, 9))
        when 'Pool Real-Time LSCPR NCPC Load Obligation'
            then cast(fact.pool_real_time_lscpr_ncpc_load_obligation as decimal(30, 9))
        when 'Participant Day-Ahead LSCPR NCPC Charge'
            then cast(fact.participant_day_ahead_lscpr_ncpc_charge as decimal(30, 9))
        when 'Participant Real-Time Load Obligation for Charge Allocation'
            then cast(fact.participant_real_time_load_obligation_for_charge_allocation as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'Pool Asset Day-Ahead LSCPR NCPC Credits'
            then cast(fact.pool_asset_day_ahead_lscpr_ncpc_credits as double)
        when 'Participant Real-Time Load Obligation'
            then cast(fact.participant_real_time_load_obligation as double)
        when 'Participant Real-Time External Sale Load Obligation MW'
            then cast(fact.participant_real_time_external_sale_load_obligation_mw as double)
        when 'Participant Real-Time Dispatchable ARD Load Obligation Reduction MW'
            then cast(fact.participant_real_time_dispatchable_ard_load_obligation_reduction_mw as double)
        when 'Participant Real-Time LSCPR NCPC Load Obligation'
            then cast(fact.participant_real_time_lscpr_ncpc_load_obligation as double)
        when 'Pool Real-Time LSCPR NCPC Load Obligation'
            then cast(fact.pool_real_time_lscpr_ncpc_load_obligation as double)
        when 'Participant Day-Ahead LSCPR NCPC Charge'
            then cast(fact.participant_day_ahead_lscpr_ncpc_charge as double)
        when 'Participant Real-Time Load Obligation for Charge Allocation'
            then cast(fact.participant_real_time_load_obligation_for_charge_allocation as double)
    end as figure,
    case own.column_name
        when 'Pool Asset Day-Ahead LSCPR NCPC Credits' then cast(0.005 as double)
        when 'Participant Real-Time Load Obligation' then cast(0.0005 as double)
        when 'Participant Real-Time External Sale Load Obligation MW' then cast(0.0005 as double)
        when 'Participant Real-Time Dispatchable ARD Load Obligation Reduction MW' then cast(0.0005 as double)
        when 'Participant Real-Time LSCPR NCPC Load Obligation' then cast(0.0005 as double)
        when 'Pool Real-Time LSCPR NCPC Load Obligation' then cast(0.0005 as double)
        when 'Participant Day-Ahead LSCPR NCPC Charge' then cast(0.005 as double)
        when 'Participant Real-Time Load Obligation for Charge Allocation' then cast(0.0005 as double)
    end as tolerance,
    case own.column_name
        when 'Reliability Region' then cast(fact.reliability_region as string)
    end as printed_text,
    cast(null as boolean) as is_in_layout,
    fact.absent_columns
from {{ with_own_records(ref('fct_dancpc_lscpr'), 'dancpc_lscpr', "fact.reliability_region", none) }}
where
    own.column_name in ('Reliability Region', 'Pool Asset Day-Ahead LSCPR NCPC Credits',
        'Participant Real-Time Load Obligation', 'Participant Real-Time External Sale Load Obligation MW',
        'Participant Real-Time Dispatchable ARD Load Obligation Reduction MW',
        'Participant Real-Time LSCPR NCPC Load Obligation', 'Pool Real-Time LSCPR NCPC Load Obligation',
        'Participant Day-Ahead LSCPR NCPC Charge',
        'Participant Real-Time Load Obligation for Charge Allocation')
    and {{ is_within("fact.reliability_region", "Reliability Region") }}
union all -- next part
select
    fact.version_id,
    fact.source_line,
    fact.operating_date,
    fact.hour_ending,
    fact.external_node_id as entity_id,
    fact.external_node_name as entity_name,
    cast(null as string) as subaccount_id,
    cast(null as string) as subaccount_name,
    concat_ws('|', 'dancpc_external_nodes', coalesce(fact.hour_ending, ''),
        coalesce(cast(fact.external_node_id as string), ''), coalesce(fact.ncpc_credit_type, '')) as row_key,
    own.column_name,
    own.record_id,
    own.precedence,
    own.value_text,
    own.value_number,
    case own.column_name
        when 'Trading Interval' then 'text'
        when 'External Node ID' then 'text'
        when 'External Node Name' then 'text'
        when 'Pool Day-Ahead Economic NCPC Credits' then 'dollars'
        when 'NCPC Credit Type' then 'text'
        when 'Participant Day-Ahead Load Obligation' then 'mw'
        when 'Pool Day-Ahead Load Obligation' then 'mw'
        when 'Participant Day-Ahead Generation Obligation' then 'mw'
        when 'Pool Day-Ahead Generation Obligation' then 'mw'
        when 'Participant Day-Ahead Economic NCPC Charge' then 'dollars'
    end as kind,
    case own.column_name
        when 'Trading Interval' then 'dancpc_external_nodes.hour_ending'
        when 'External Node ID' then 'dancpc_external_nodes.external_node_id'
        when 'External Node Name' then 'dancpc_external_nodes.external_node_name'
        when 'Pool Day-Ahead Economic NCPC Credits'
            then 'dancpc_external_nodes.pool_day_ahead_economic_ncpc_credits'
        when 'NCPC Credit Type' then 'dancpc_external_nodes.ncpc_credit_type'
        when 'Participant Day-Ahead Load Obligation'
            then 'dancpc_external_nodes.participant_day_ahead_load_obligation'
        when 'Pool Day-Ahead Load Obligation' then 'dancpc_external_nodes.pool_day_ahead_load_obligation'
        when 'Participant Day-Ahead Generation Obligation'
            then 'dancpc_external_nodes.participant_day_ahead_generation_obligation'
        when 'Pool Day-Ahead Generation Obligation'
            then 'dancpc_external_nodes.pool_day_ahead_generation_obligation'
        when 'Participant Day-Ahead Economic NCPC Charge'
            then 'dancpc_external_nodes.participant_day_ahead_economic_ncpc_charge'
    end as full_name,
    case own.column_name
        when 'Pool Day-Ahead Economic NCPC Credits'
            then cast(fact.pool_day_ahead_economic_ncpc_credits as decimal(30, 9))
        when 'Participant Day-Ahead Load Obligation'
            then cast(fact.participant_day_ahead_load_obligation as decimal(30, 9))
        when 'Pool Day-Ahead Load Obligation' then cast(fact.pool_day_ahead_load_obligation as decimal(30, 9))
        when 'Participant Day-Ahead Generation Obligation'
            then cast(fact.participant_day_ahead_generation_obligation as decimal(30, 9))
        when 'Pool Day-Ahead Generation Obligation'
            then cast(fact.pool_day_ahead_generation_obligation as decimal(30, 9))
        when 'Participant Day-Ahead Economic NCPC Charge'
            then cast(fact.participant_day_ahead_economic_ncpc_charge as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'Pool Day-Ahead Economic NCPC Credits'
            then cast(fact.pool_day_ahead_economic_ncpc_credits as double)
        when 'Participant Day-Ahead Load Obligation'
            then cast(fact.participant_day_ahead_load_obligation as double)
        when 'Pool Day-Ahead Load Obligation' then cast(fact.pool_day_ahead_load_obligation as double)
        when 'Participant Day-Ahead Generation Obligation'
            then cast(fact.participant_day_ahead_generation_obligation as double)
        when 'Pool Day-Ahead Generation Obligation'
            then cast(fact.pool_day_ahead_generation_obligation as double)
        when 'Participant Day-Ahead Economic NCPC Charge'
            then cast(fact.participant_day_ahead_economic_ncpc_charge as double)
    end as figure,
    case own.column_name
        when 'Pool Day-Ahead Economic NCPC Credits' then cast(0.005 as double)
        when 'Participant Day-Ahead Load Obligation' then cast(0.0005 as double)
        when 'Pool Day-Ahead Load Obligation' then cast(0.0005 as double)
        when 'Participant Day-Ahead Generation Obligation' then cast(0.0005 as double)
        when 'Pool Day-Ahead Generation Obligation' then cast(0.0005 as double)
        when 'Participant Day-Ahead Economic NCPC Charge' then cast(0.005 as double)
    end as tolerance,
    case own.column_name
        when 'Trading Interval' then cast(fact.hour_ending as string)
        when 'External Node ID' then cast(fact.external_node_id as string)
        when 'External Node Name' then cast(fact.external_node_name as string)
        when 'NCPC Credit Type' then cast(fact.ncpc_credit_type as string)
    end as printed_text,
    cast(null as boolean) as is_in_layout,
    fact.absent_columns
from {{ with_own_records(ref('fct_dancpc_external_nodes'), 'dancpc_external_nodes', "fact.external_node_id", "fact.hour_ending") }}
where
    own.column_name in ('Trading Interval', 'External Node ID', 'External Node Name',
        'Pool Day-Ahead Economic NCPC Credits', 'NCPC Credit Type', 'Participant Day-Ahead Load Obligation',
        'Pool Day-Ahead Load Obligation', 'Participant Day-Ahead Generation Obligation',
        'Pool Day-Ahead Generation Obligation', 'Participant Day-Ahead Economic NCPC Charge')
    and {{ is_within("fact.external_node_id", "External Node ID") }}
    and {{ is_within("fact.ncpc_credit_type", "NCPC Credit Type") }}
union all -- next part
select
    fact.version_id,
    fact.source_line,
    fact.operating_date,
    fact.hour_ending,
    fact.asset_id as entity_id,
    fact.asset_name as entity_name,
    fact.subaccount_id,
    fact.subaccount_name,
    concat_ws('|', 'dancpc_scr', coalesce(fact.hour_ending, ''), coalesce(cast(fact.asset_id as string), ''),
        coalesce(trim(leading '0' from fact.subaccount_id), '')) as row_key,
    own.column_name,
    own.record_id,
    own.precedence,
    own.value_text,
    own.value_number,
    case own.column_name
        when 'Trading Interval' then 'text'
        when 'Asset ID' then 'text'
        when 'Asset Name' then 'text'
        when 'Subaccount ID' then 'text'
        when 'Subaccount Name' then 'text'
        when 'Participant Day-Ahead SCR NCPC Charge' then 'dollars'
    end as kind,
    case own.column_name
        when 'Trading Interval' then 'dancpc_scr.hour_ending'
        when 'Asset ID' then 'dancpc_scr.asset_id'
        when 'Asset Name' then 'dancpc_scr.asset_name'
        when 'Subaccount ID' then 'dancpc_scr.subaccount_id'
        when 'Subaccount Name' then 'dancpc_scr.subaccount_name'
        when 'Participant Day-Ahead SCR NCPC Charge' then 'dancpc_scr.participant_day_ahead_scr_ncpc_charge'
    end as full_name,
    case own.column_name
        when 'Participant Day-Ahead SCR NCPC Charge'
            then cast(fact.participant_day_ahead_scr_ncpc_charge as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'Participant Day-Ahead SCR NCPC Charge'
            then cast(fact.participant_day_ahead_scr_ncpc_charge as double)
    end as figure,
    case own.column_name
        when 'Participant Day-Ahead SCR NCPC Charge' then cast(0.005 as double)
    end as tolerance,
    case own.column_name
        when 'Trading Interval' then cast(fact.hour_ending as string)
        when 'Asset ID' then cast(fact.asset_id as string)
        when 'Asset Name' then cast(fact.asset_name as string)
        when 'Subaccount ID' then cast(fact.subaccount_id as string)
        when 'Subaccount Name' then cast(fact.subaccount_name as string)
    end as printed_text,
    cast(null as boolean) as is_in_layout,
    fact.absent_columns
from {{ with_own_records(ref('fct_dancpc_scr'), 'dancpc_scr', "fact.asset_id", "fact.hour_ending") }}
where
    own.column_name in ('Trading Interval', 'Asset ID', 'Asset Name', 'Subaccount ID', 'Subaccount Name',
        'Participant Day-Ahead SCR NCPC Charge')
    and {{ is_within("fact.asset_id", "Asset ID") }}
    and {{ is_within("fact.subaccount_id", "Subaccount ID") }}
