-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
select
    fact.version_id,
    fact.source_line,
    fact.operating_date,
    cast(null as string) as hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    cast(null as string) as subaccount_name,
    concat_ws('|', 'rtncpc_summary', coalesce(cast(fact.row_place as string), '')) as row_key,
    own.column_name,
    own.record_id,
    own.precedence,
    own.value_text,
    own.value_number,
    'dollars' as kind,
    case own.column_name
        when 'Participant Real-Time Economic NCPC Charge'
            then 'rtncpc_summary.participant_real_time_economic_ncpc_charge'
        when 'Participant Real-Time LSCPR NCPC Charge'
            then 'rtncpc_summary.participant_real_time_lscpr_ncpc_charge'
        when 'Participant Real-Time SCR NCPC Charge' then 'rtncpc_summary.participant_real_time_scr_ncpc_charge'
        when 'Participant Real-Time Generator Performance Audit NCPC Charge'
            then 'rtncpc_summary.participant_real_time_generator_performance_audit_ncpc_charge'
        when 'Participant Real-Time Minimum Generation Emergency NCPC Charge'
            then 'rtncpc_summary.participant_real_time_minimum_generation_emergency_ncpc_charge'
        when 'Participant Real-Time Posturing NCPC Charge'
            then 'rtncpc_summary.participant_real_time_posturing_ncpc_charge'
        when 'Participant Rapid Response Pricing Opportunity Cost NCPC Charge'
            then 'rtncpc_summary.participant_rapid_response_pricing_opportunity_cost_ncpc_charge'
        when 'Participant Dispatch Lost Opportunity Cost NCPC Charge'
            then 'rtncpc_summary.participant_dispatch_lost_opportunity_cost_ncpc_charge'
        when 'Participant Real-Time Non-VAR NCPC Charge'
            then 'rtncpc_summary.participant_real_time_non_var_ncpc_charge'
        when 'Participant Real-Time Economic NCPC Credit'
            then 'rtncpc_summary.participant_real_time_economic_ncpc_credit'
        when 'Participant Real-Time LSCPR NCPC Credit'
            then 'rtncpc_summary.participant_real_time_lscpr_ncpc_credit'
        when 'Participant Real-Time SCR NCPC Credit' then 'rtncpc_summary.participant_real_time_scr_ncpc_credit'
        when 'Participant Real-Time Generator Performance Audit NCPC Credit'
            then 'rtncpc_summary.participant_real_time_generator_performance_audit_ncpc_credit'
        when 'Participant Real-Time Minimum Generation Emergency NCPC Credit'
            then 'rtncpc_summary.participant_real_time_minimum_generation_emergency_ncpc_credit'
        when 'Participant Real-Time Posturing NCPC Credit'
            then 'rtncpc_summary.participant_real_time_posturing_ncpc_credit'
        when 'Participant Rapid Response Pricing Opportunity Cost NCPC Credit'
            then 'rtncpc_summary.participant_rapid_response_pricing_opportunity_cost_ncpc_credit'
        when 'Participant Dispatch Lost Opportunity Cost NCPC Credit'
            then 'rtncpc_summary.participant_dispatch_lost_opportunity_cost_ncpc_credit'
        when 'Participant Real-Time Non-VAR NCPC Credit'
            then 'rtncpc_summary.participant_real_time_non_var_ncpc_credit'
        when 'Participant Net Real-Time Non-VAR NCPC Settlement'
            then 'rtncpc_summary.participant_net_real_time_non_var_ncpc_settlement'
        when 'Participant Real-Time LV VAR NCPC Credit'
            then 'rtncpc_summary.participant_real_time_lv_var_ncpc_credit'
        when 'Participant Real-Time HV VAR NCPC Credit'
            then 'rtncpc_summary.participant_real_time_hv_var_ncpc_credit'
    end as full_name,
    case own.column_name
        when 'Participant Real-Time Economic NCPC Charge'
            then cast(fact.participant_real_time_economic_ncpc_charge as decimal(30, 9))
        when 'Participant Real-Time LSCPR NCPC Charge'
            then cast(fact.participant_real_time_lscpr_ncpc_charge as decimal(30, 9))
        when 'Participant Real-Time SCR NCPC Charge'
            then cast(fact.participant_real_time_scr_ncpc_charge as decimal(30, 9))
        when 'Participant Real-Time Generator Performance Audit NCPC Charge'
            then cast(fact.participant_real_time_generator_performance_audit_ncpc_charge as decimal(30, 9))
        when 'Participant Real-Time Minimum Generation Emergency NCPC Charge'
            then cast(fact.participant_real_time_minimum_generation_emergency_ncpc_charge as decimal(30, 9))
        when 'Participant Real-Time Posturing NCPC Charge'
            then cast(fact.participant_real_time_posturing_ncpc_charge as decimal(30, 9))
        when 'Participant Rapid Response Pricing Opportunity Cost NCPC Charge'
            then cast(fact.participant_rapid_response_pricing_opportunity_cost_ncpc_charge as decimal(30, 9))
        when 'Participant Dispatch Lost Opportunity Cost NCPC Charge'
            then cast(fact.participant_dispatch_lost_opportunity_cost_ncpc_charge as decimal(30, 9))
        when 'Participant Real-Time Non-VAR NCPC Charge'
            then cast(fact.participant_real_time_non_var_ncpc_charge as decimal(30, 9))
        when 'Participant Real-Time Economic NCPC Credit'
            then cast(fact.participant_real_time_economic_ncpc_credit as decimal(30, 9))
        when 'Participant Real-Time LSCPR NCPC Credit'
            then cast(fact.participant_real_time_lscpr_ncpc_credit as decimal(30, 9))
        when 'Participant Real-Time SCR NCPC Credit'
            then cast(fact.participant_real_time_scr_ncpc_credit as decimal(30, 9))
        when 'Participant Real-Time Generator Performance Audit NCPC Credit'
            then cast(fact.participant_real_time_generator_performance_audit_ncpc_credit as decimal(30, 9))
        when 'Participant Real-Time Minimum Generation Emergency NCPC Credit'
            then cast(fact.participant_real_time_minimum_generation_emergency_ncpc_credit as decimal(30, 9))
        when 'Participant Real-Time Posturing NCPC Credit'
            then cast(fact.participant_real_time_posturing_ncpc_credit as decimal(30, 9))
        when 'Participant Rapid Response Pricing Opportunity Cost NCPC Credit'
            then cast(fact.participant_rapid_response_pricing_opportunity_cost_ncpc_credit as decimal(30, 9))
        when 'Participant Dispatch Lost Opportunity Cost NCPC Credit'
            then cast(fact.participant_dispatch_lost_opportunity_cost_ncpc_credit as decimal(30, 9))
        when 'Participant Real-Time Non-VAR NCPC Credit'
            then cast(fact.participant_real_time_non_var_ncpc_credit as decimal(30, 9))
        when 'Participant Net Real-Time Non-VAR NCPC Settlement'
            then cast(fact.participant_net_real_time_non_var_ncpc_settlement as decimal(30, 9))
        when 'Participant Real-Time LV VAR NCPC Credit'
            then cast(fact.participant_real_time_lv_var_ncpc_credit as decimal(30, 9))
        when 'Participant Real-Time HV VAR NCPC Credit'
            then cast(fact.participant_real_time_hv_var_ncpc_credit as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'Participant Real-Time Economic NCPC Charge'
            then cast(fact.participant_real_time_economic_ncpc_charge as double)
        when 'Participant Real-Time LSCPR NCPC Charge'
            then cast(fact.participant_real_time_lscpr_ncpc_charge as double)
        when 'Participant Real-Time SCR NCPC Charge'
            then cast(fact.participant_real_time_scr_ncpc_charge as double)
        when 'Participant Real-Time Generator Performance Audit NCPC Charge'
            then cast(fact.participant_real_time_generator_performance_audit_ncpc_charge as double)
        when 'Participant Real-Time Minimum Generation Emergency NCPC Charge'
            then cast(fact.participant_real_time_minimum_generation_emergency_ncpc_charge as double)
        when 'Participant Real-Time Posturing NCPC Charge'
            then cast(fact.participant_real_time_posturing_ncpc_charge as double)
        when 'Participant Rapid Response Pricing Opportunity Cost NCPC Charge'
            then cast(fact.participant_rapid_response_pricing_opportunity_cost_ncpc_charge as double)
        when 'Participant Dispatch Lost Opportunity Cost NCPC Charge'
            then cast(fact.participant_dispatch_lost_opportunity_cost_ncpc_charge as double)
        when 'Participant Real-Time Non-VAR NCPC Charge'
            then cast(fact.participant_real_time_non_var_ncpc_charge as double)
        when 'Participant Real-Time Economic NCPC Credit'
            then cast(fact.participant_real_time_economic_ncpc_credit as double)
        when 'Participant Real-Time LSCPR NCPC Credit'
            then cast(fact.participant_real_time_lscpr_ncpc_credit as double)
        when 'Participant Real-Time SCR NCPC Credit'
            then cast(fact.participant_real_time_scr_ncpc_credit as double)
        when 'Participant Real-Time Generator Performance Audit NCPC Credit'
            then cast(fact.participant_real_time_generator_performance_audit_ncpc_credit as double)
        when 'Participant Real-Time Minimum Generation Emergency NCPC Credit'
            then cast(fact.participant_real_time_minimum_generation_emergency_ncpc_credit as double)
        when 'Participant Real-Time Posturing NCPC Credit'
            then cast(fact.participant_real_time_posturing_ncpc_credit as double)
        when 'Participant Rapid Response Pricing Opportunity Cost NCPC Credit'
            then cast(fact.participant_rapid_response_pricing_opportunity_cost_ncpc_credit as double)
        when 'Participant Dispatch Lost Opportunity Cost NCPC Credit'
            then cast(fact.participant_dispatch_lost_opportunity_cost_ncpc_credit as double)
        when 'Participant Real-Time Non-VAR NCPC Credit'
            then cast(fact.participant_real_time_non_var_ncpc_credit as double)
        when 'Participant Net Real-Time Non-VAR NCPC Settlement'
            then cast(fact.participant_net_real_time_non_var_ncpc_settlement as double)
        when 'Participant Real-Time LV VAR NCPC Credit'
            then cast(fact.participant_real_time_lv_var_ncpc_credit as double)
        when 'Participant Real-Time HV VAR NCPC Credit'
            then cast(fact.participant_real_time_hv_var_ncpc_credit as double)
    end as figure,
    cast(0.005 as double) as tolerance,
    cast(null as string) as printed_text,
    cast(null as boolean) as is_in_layout,
    fact.absent_columns
from {{ with_own_records(ref('fct_rtncpc_summary'), 'rtncpc_summary', none, none) }}
where
    own.column_name in ('Participant Real-Time Economic NCPC Charge', 'Participant Real-Time LSCPR NCPC Charge',
        'Participant Real-Time SCR NCPC Charge',
        'Participant Real-Time Generator Performance Audit NCPC Charge',
        'Participant Real-Time Minimum Generation Emergency NCPC Charge',
        'Participant Real-Time Posturing NCPC Charge',
        'Participant Rapid Response Pricing Opportunity Cost NCPC Charge',
        'Participant Dispatch Lost Opportunity Cost NCPC Charge', 'Participant Real-Time Non-VAR NCPC Charge',
        'Participant Real-Time Economic NCPC Credit', 'Participant Real-Time LSCPR NCPC Credit',
        'Participant Real-Time SCR NCPC Credit',
        'Participant Real-Time Generator Performance Audit NCPC Credit',
        'Participant Real-Time Minimum Generation Emergency NCPC Credit',
        'Participant Real-Time Posturing NCPC Credit',
        'Participant Rapid Response Pricing Opportunity Cost NCPC Credit',
        'Participant Dispatch Lost Opportunity Cost NCPC Credit', 'Participant Real-Time Non-VAR NCPC Credit',
        'Participant Net Real-Time Non-VAR NCPC Settlement', 'Participant Real-Time LV VAR NCPC Credit',
        'Participant Real-Time HV VAR NCPC Credit')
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
    concat_ws('|', 'rtncpc_economic', coalesce(cast(fact.row_place as string), '')) as row_key,
    own.column_name,
    own.record_id,
    own.precedence,
    own.value_text,
    own.value_number,
    case own.column_name
        when 'Pool Real-Time Economic NCPC Credits' then 'dollars'
        when 'Participant Real-Time NCPC Load Obligation Deviation' then 'mw'
        when 'Participant Real-Time Generation Deviation' then 'mw'
        when 'Participant Real-Time Increment Deviation' then 'mw'
        when 'Participant Real-Time NCPC Import Deviation' then 'mw'
        when 'Participant Demand Reduction Deviation' then 'mw'
        when 'Participant Real-Time Deviation' then 'mw'
        when 'Pool Real-Time Deviation' then 'mw'
        when 'Participant Real-Time Economic NCPC Charge' then 'dollars'
    end as kind,
    case own.column_name
        when 'Pool Real-Time Economic NCPC Credits' then 'rtncpc_economic.pool_real_time_economic_ncpc_credits'
        when 'Participant Real-Time NCPC Load Obligation Deviation'
            then 'rtncpc_economic.participant_real_time_ncpc_load_obligation_deviation'
        when 'Participant Real-Time Generation Deviation'
            then 'rtncpc_economic.participant_real_time_generation_deviation'
        when 'Participant Real-Time Increment Deviation'
            then 'rtncpc_economic.participant_real_time_increment_deviation'
        when 'Participant Real-Time NCPC Import Deviation'
            then 'rtncpc_economic.participant_real_time_ncpc_import_deviation'
        when 'Participant Demand Reduction Deviation'
            then 'rtncpc_economic.participant_demand_reduction_deviation'
        when 'Participant Real-Time Deviation' then 'rtncpc_economic.participant_real_time_deviation'
        when 'Pool Real-Time Deviation' then 'rtncpc_economic.pool_real_time_deviation'
        when 'Participant Real-Time Economic NCPC Charge'
            then 'rtncpc_economic.participant_real_time_economic_ncpc_charge'
    end as full_name,
    case own.column_name
        when 'Pool Real-Time Economic NCPC Credits'
            then cast(fact.pool_real_time_economic_ncpc_credits as decimal(30, 9))
        when 'Participant Real-Time NCPC Load Obligation Deviation'
            then cast(fact.participant_real_time_ncpc_load_obligation_deviation as decimal(30, 9))
        when 'Participant Real-Time Generation Deviation'
            then cast(fact.participant_real_time_generation_deviation as decimal(30, 9))
        when 'Participant Real-Time Increment Deviation'
            then cast(fact.participant_real_time_increment_deviation as decimal(30, 9))
        when 'Participant Real-Time NCPC Import Deviation'
            then cast(fact.participant_real_time_ncpc_import_deviation as decimal(30, 9))
        when 'Participant Demand Reduction Deviation'
            then cast(fact.participant_demand_reduction_deviation as decimal(30, 9))
        when 'Participant Real-Time Deviation' then cast(fact.participant_real_time_deviation as decimal(30, 9))
        when 'Pool Real-Time Deviation' then cast(fact.pool_real_time_deviation as decimal(30, 9))
        when 'Participant Real-Time Economic NCPC Charge'
            then cast(fact.participant_real_time_economic_ncpc_charge as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'Pool Real-Time Economic NCPC Credits'
            then cast(fact.pool_real_time_economic_ncpc_credits as double)
        when 'Participant Real-Time NCPC Load Obligation Deviation'
            then cast(fact.participant_real_time_ncpc_load_obligation_deviation as double)
        when 'Participant Real-Time Generation Deviation'
            then cast(fact.participant_real_time_generation_deviation as double)
        when 'Participant Real-Time Increment Deviation'
            then cast(fact.participant_real_time_increment_deviation as double)
        when 'Participant Real-Time NCPC Import Deviation'
            then cast(fact.participant_real_time_ncpc_import_deviation as double)
        when 'Participant Demand Reduction Deviation'
            then cast(fact.participant_demand_reduction_deviation as double)
        when 'Participant Real-Time Deviation' then cast(fact.participant_real_time_deviation as double)
        when 'Pool Real-Time Deviation' then cast(fact.pool_real_time_deviation as double)
        when 'Participant Real-Time Economic NCPC Charge'
            then cast(fact.participant_real_time_economic_ncpc_charge as double)
    end as figure,
    case own.column_name
        when 'Pool Real-Time Economic NCPC Credits' then cast(0.005 as double)
        when 'Participant Real-Time NCPC Load Obligation Deviation' then cast(0.0005 as double)
        when 'Participant Real-Time Generation Deviation' then cast(0.0005 as double)
        when 'Participant Real-Time Increment Deviation' then cast(0.0005 as double)
        when 'Participant Real-Time NCPC Import Deviation' then cast(0.0005 as double)
        when 'Participant Demand Reduction Deviation' then cast(0.0005 as double)
        when 'Participant Real-Time Deviation' then cast(0.0005 as double)
        when 'Pool Real-Time Deviation' then cast(0.0005 as double)
        when 'Participant Real-Time Economic NCPC Charge' then cast(0.005 as double)
    end as tolerance,
    cast(null as string) as printed_text,
    cast(null as boolean) as is_in_layout,
    fact.absent_columns
from {{ with_own_records(ref('fct_rtncpc_economic'), 'rtncpc_economic', none, none) }}
where
    own.column_name in ('Pool Real-Time Economic NCPC Credits',
        'Participant Real-Time NCPC Load Obligation Deviation', 'Participant Real-Time Generation Deviation',
        'Participant Real-Time Increment Deviation', 'Participant Real-Time NCPC Import Deviation',
        'Participant Demand Reduction Deviation', 'Participant Real-Time Deviation', 'Pool Real-Time Deviation',
        'Participant Real-Time Economic NCPC Charge')
union all -- next part
select
    fact.version_id,
    fact.source_line,
    fact.operating_date,
    fact.hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    cast(null as string) as subaccount_name,
    concat_ws('|', 'rtncpc_deviations', coalesce(fact.hour_ending, '')) as row_key,
    own.column_name,
    own.record_id,
    own.precedence,
    own.value_text,
    own.value_number,
    case own.column_name
        when 'Trading Interval' then 'text'
        when 'Participant Real-Time Load Obligation Deviation' then 'mw'
        when 'Participant Dispatchable Asset Related Demand Deviation Adjustment MW' then 'mw'
        when 'Participant ISO-NE Curtailed Real-Time Sale MW' then 'mw'
        when 'Participant Real-Time NCPC Load Obligation Deviation' then 'mw'
        when 'Participant Real-Time Import Deviation' then 'mw'
        when 'Participant ISO-NE Curtailed Real-Time Purchase MW' then 'mw'
        when 'Participant Real-Time NCPC Import Deviation' then 'mw'
        when 'Participant Real-Time Export Deviation Reduction MW' then 'mw'
        when 'Participant Real-Time Import Deviation Reduction MW' then 'mw'
    end as kind,
    case own.column_name
        when 'Trading Interval' then 'rtncpc_deviations.hour_ending'
        when 'Participant Real-Time Load Obligation Deviation'
            then 'rtncpc_deviations.participant_real_time_load_obligation_deviation'
        when 'Participant Dispatchable Asset Related Demand Deviation Adjustment MW'
            then 'rtncpc_deviations.participant_dispatchable_asset_related_demand_deviation_adjustment_mw'
        when 'Participant ISO-NE Curtailed Real-Time Sale MW'
            then 'rtncpc_deviations.participant_iso_ne_curtailed_real_time_sale_mw'
        when 'Participant Real-Time NCPC Load Obligation Deviation'
            then 'rtncpc_deviations.participant_real_time_ncpc_load_obligation_deviation'
        when 'Participant Real-Time Import Deviation'
            then 'rtncpc_deviations.participant_real_time_import_deviation'
        when 'Participant ISO-NE Curtailed Real-Time Purchase MW'
            then 'rtncpc_deviations.participant_iso_ne_curtailed_real_time_purchase_mw'
        when 'Participant Real-Time NCPC Import Deviation'
            then 'rtncpc_deviations.participant_real_time_ncpc_import_deviation'
        when 'Participant Real-Time Export Deviation Reduction MW'
            then 'rtncpc_deviations.participant_real_time_export_deviation_reduction_mw'
        when 'Participant Real-Time Import Deviation Reduction MW'
            then 'rtncpc_deviations.participant_real_time_import_deviation_reduction_mw'
    end as full_name,
    case own.column_name
        when 'Participant Real-Time Load Obligation Deviation'
            then cast(fact.participant_real_time_load_obligation_deviation as decimal(30, 9))
        when 'Participant Dispatchable Asset Related Demand Deviation Adjustment MW'
            then cast(fact.participant_dispatchable_asset_related_demand_deviation_adjustment_mw as decimal(30, 9))
        when 'Participant ISO-NE Curtailed Real-Time Sale MW'
            then cast(fact.participant_iso_ne_curtailed_real_time_sale_mw as decimal(30, 9))
        when 'Participant Real-Time NCPC Load Obligation Deviation'
            then cast(fact.participant_real_time_ncpc_load_obligation_deviation as decimal(30, 9))
        when 'Participant Real-Time Import Deviation'
            then cast(fact.participant_real_time_import_deviation as decimal(30, 9))
        when 'Participant ISO-NE Curtailed Real-Time Purchase MW'
            then cast(fact.participant_iso_ne_curtailed_real_time_purchase_mw as decimal(30, 9))
        when 'Participant Real-Time NCPC Import Deviation'
            then cast(fact.participant_real_time_ncpc_import_deviation as decimal(30, 9))
        when 'Participant Real-Time Export Deviation Reduction MW'
            then cast(fact.participant_real_time_export_deviation_reduction_mw as decimal(30, 9))
        when 'Participant Real-Time Import Deviation Reduction MW'
            then cast(fact.participant_real_time_import_deviation_reduction_mw as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'Participant Real-Time Load Obligation Deviation'
            then cast(fact.participant_real_time_load_obligation_deviation as double)
        when 'Participant Dispatchable Asset Related Demand Deviation Adjustment MW'
            then cast(fact.participant_dispatchable_asset_related_demand_deviation_adjustment_mw as double)
        when 'Participant ISO-NE Curtailed Real-Time Sale MW'
            then cast(fact.participant_iso_ne_curtailed_real_time_sale_mw as double)
        when 'Participant Real-Time NCPC Load Obligation Deviation'
            then cast(fact.participant_real_time_ncpc_load_obligation_deviation as double)
        when 'Participant Real-Time Import Deviation'
            then cast(fact.participant_real_time_import_deviation as double)
        when 'Participant ISO-NE Curtailed Real-Time Purchase MW'
            then cast(fact.participant_iso_ne_curtailed_real_time_purchase_mw as double)
        when 'Participant Real-Time NCPC Import Deviation'
            then cast(fact.participant_real_time_ncpc_import_deviation as double)
        when 'Participant Real-Time Export Deviation Reduction MW'
            then cast(fact.participant_real_time_export_deviation_reduction_mw as double)
        when 'Participant Real-Time Import Deviation Reduction MW'
            then cast(fact.participant_real_time_import_deviation_reduction_mw as double)
    end as figure,
    case own.column_name
        when 'Participant Real-Time Load Obligation Deviation' then cast(0.0005 as double)
        when 'Participant Dispatchable Asset Related Demand Deviation Adjustment MW' then cast(0.0005 as double)
        when 'Participant ISO-NE Curtailed Real-Time Sale MW' then cast(0.0005 as double)
        when 'Participant Real-Time NCPC Load Obligation Deviation' then cast(0.0005 as double)
        when 'Participant Real-Time Import Deviation' then cast(0.0005 as double)
        when 'Participant ISO-NE Curtailed Real-Time Purchase MW' then cast(0.0005 as double)
        when 'Participant Real-Time NCPC Import Deviation' then cast(0.0005 as double)
        when 'Participant Real-Time Export Deviation Reduction MW' then cast(0.0005 as double)
        when 'Participant Real-Time Import Deviation Reduction MW' then cast(0.0005 as double)
    end as tolerance,
    case own.column_name when 'Trading Interval' then cast(fact.hour_ending as string) end as printed_text,
    cast(null as boolean) as is_in_layout,
    fact.absent_columns
from {{ with_own_records(ref('fct_rtncpc_deviations'), 'rtncpc_deviations', none, "fact.hour_ending") }}
where
    own.column_name in ('Trading Interval', 'Participant Real-Time Load Obligation Deviation',
        'Participant Dispatchable Asset Related Demand Deviation Adjustment MW',
        'Participant ISO-NE Curtailed Real-Time Sale MW',
        'Participant Real-Time NCPC Load Obligation Deviation', 'Participant Real-Time Import Deviation',
        'Participant ISO-NE Curtailed Real-Time Purchase MW', 'Participant Real-Time NCPC Import Deviation',
        'Participant Real-Time Export Deviation Reduction MW',
        'Participant Real-Time Import Deviation Reduction MW')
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
    concat_ws('|', 'rtncpc_lscpr', coalesce(cast(fact.reliability_region as string), '')) as row_key,
    own.column_name,
    own.record_id,
    own.precedence,
    own.value_text,
    own.value_number,
    case own.column_name
        when 'Reliability Region' then 'text'
        when 'Pool Real-Time LSCPR NCPC Credits' then 'dollars'
        when 'Participant Real-Time Load Obligation' then 'mw'
        when 'Participant Real-Time External Sale Load Obligation MW' then 'mw'
        when 'Participant Real-Time Dispatchable ARD Load Obligation Reduction MW' then 'mw'
        when 'Participant Real-Time LSCPR NCPC Load Obligation' then 'mw'
        when 'Pool Real-Time LSCPR NCPC Load Obligation' then 'mw'
        when 'Participant Real-Time LSCPR NCPC Charge' then 'dollars'
        when 'Participant Real-Time Load Obligation for Charge Allocation' then 'mw'
    end as kind,
    case own.column_name
        when 'Reliability Region' then 'rtncpc_lscpr.reliability_region'
        when 'Pool Real-Time LSCPR NCPC Credits' then 'rtncpc_lscpr.pool_real_time_lscpr_ncpc_credits'
        when 'Participant Real-Time Load Obligation' then 'rtncpc_lscpr.participant_real_time_load_obligation'
        when 'Participant Real-Time External Sale Load Obligation MW'
            then 'rtncpc_lscpr.participant_real_time_external_sale_load_obligation_mw'
        when 'Participant Real-Time Dispatchable ARD Load Obligation Reduction MW'
            then 'rtncpc_lscpr.participant_real_time_dispatchable_ard_load_obligation_reduction_mw'
        when 'Participant Real-Time LSCPR NCPC Load Obligation'
            then 'rtncpc_lscpr.participant_real_time_lscpr_ncpc_load_obligation'
        when 'Pool Real-Time LSCPR NCPC Load Obligation'
            then 'rtncpc_lscpr.pool_real_time_lscpr_ncpc_load_obligation'
        when 'Participant Real-Time LSCPR NCPC Charge'
            then 'rtncpc_lscpr.participant_real_time_lscpr_ncpc_charge'
        when 'Participant Real-Time Load Obligation for Charge Allocation'
            then 'rtncpc_lscpr.participant_real_time_load_obligation_for_charge_allocation'
    end as full_name,
    case own.column_name
        when 'Pool Real-Time LSCPR NCPC Credits'
            then cast(fact.pool_real_time_lscpr_ncpc_credits as decimal(30, 9))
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
        when 'Participant Real-Time LSCPR NCPC Charge'
            then cast(fact.participant_real_time_lscpr_ncpc_charge as decimal(30, 9))
        when 'Participant Real-Time Load Obligation for Charge Allocation'
            then cast(fact.participant_real_time_load_obligation_for_charge_allocation as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'Pool Real-Time LSCPR NCPC Credits' then cast(fact.pool_real_time_lscpr_ncpc_credits as double)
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
        when 'Participant Real-Time LSCPR NCPC Charge'
            then cast(fact.participant_real_time_lscpr_ncpc_charge as double)
        when 'Participant Real-Time Load Obligation for Charge Allocation'
            then cast(fact.participant_real_time_load_obligation_for_charge_allocation as double)
    end as figure,
    case own.column_name
        when 'Pool Real-Time LSCPR NCPC Credits' then cast(0.005 as double)
        when 'Participant Real-Time Load Obligation' then cast(0.0005 as double)
        when 'Participant Real-Time External Sale Load Obligation MW' then cast(0.0005 as double)
        when 'Participant Real-Time Dispatchable ARD Load Obligation Reduction MW' then cast(0.0005 as double)
        when 'Participant Real-Time LSCPR NCPC Load Obligation' then cast(0.0005 as double)
        when 'Pool Real-Time LSCPR NCPC Load Obligation' then cast(0.0005 as double)
        when 'Participant Real-Time LSCPR NCPC Charge' then cast(0.005 as double)
        when 'Participant Real-Time Load Obligation for Charge Allocation' then cast(0.0005 as double)
    end as tolerance,
    case own.column_name
        when 'Reliability Region' then cast(fact.reliability_region as string)
    end as printed_text,
    cast(null as boolean) as is_in_layout,
    fact.absent_columns
from {{ with_own_records(ref('fct_rtncpc_lscpr'), 'rtncpc_lscpr', "fact.reliability_region", none) }}
where
    own.column_name in ('Reliability Region', 'Pool Real-Time LSCPR NCPC Credits',
        'Participant Real-Time Load Obligation', 'Participant Real-Time External Sale Load Obligation MW',
        'Participant Real-Time Dispatchable ARD Load Obligation Reduction MW',
        'Participant Real-Time LSCPR NCPC Load Obligation', 'Pool Real-Time LSCPR NCPC Load Obligation',
        'Participant Real-Time LSCPR NCPC Charge',
        'Participant Real-Time Load Obligation for Charge Allocation')
    and {{ is_within("fact.reliability_region", "Reliability Region") }}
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
    concat_ws('|', 'rtncpc_scr', coalesce(fact.hour_ending, ''), coalesce(cast(fact.asset_id as string), ''),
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
        when 'Participant Real-Time SCR NCPC Charge' then 'dollars'
    end as kind,
    case own.column_name
        when 'Trading Interval' then 'rtncpc_scr.hour_ending'
        when 'Asset ID' then 'rtncpc_scr.asset_id'
        when 'Asset Name' then 'rtncpc_scr.asset_name'
        when 'Subaccount ID' then 'rtncpc_scr.subaccount_id'
        when 'Subaccount Name' then 'rtncpc_scr.subaccount_name'
        when 'Participant Real-Time SCR NCPC Charge' then 'rtncpc_scr.participant_real_time_scr_ncpc_charge'
    end as full_name,
    case own.column_name
        when 'Participant Real-Time SCR NCPC Charge'
            then cast(fact.participant_real_time_scr_ncpc_charge as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'Participant Real-Time SCR NCPC Charge'
            then cast(fact.participant_real_time_scr_ncpc_charge as double)
    end as figure,
    case own.column_name
        when 'Participant Real-Time SCR NCPC Charge' then cast(0.005 as double)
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
from {{ with_own_records(ref('fct_rtncpc_scr'), 'rtncpc_scr', "fact.asset_id", "fact.hour_ending") }}
where
    own.column_name in ('Trading Interval', 'Asset ID', 'Asset Name', 'Subaccount ID', 'Subaccount Name',
        'Participant Real-Time SCR NCPC Charge')
    and {{ is_within("fact.asset_id", "Asset ID") }}
    and {{ is_within("fact.subaccount_id", "Subaccount ID") }}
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
    concat_ws('|', 'rtncpc_audit', coalesce(cast(fact.row_place as string), '')) as row_key,
    own.column_name,
    own.record_id,
    own.precedence,
    own.value_text,
    own.value_number,
    case own.column_name
        when 'Pool Real-Time Generator Performance Audit NCPC Credits' then 'dollars'
        when 'Participant Real-Time Load Obligation' then 'mw'
        when 'Participant Real-Time Dispatchable ARD Load Obligation Reduction MW' then 'mw'
        when 'Participant Real-Time Load Obligation for Charge Allocation' then 'mw'
        when 'Participant Real-Time Generator Performance Audit NCPC Load Obligation' then 'mw'
        when 'Pool Real-Time Generator Performance Audit NCPC Load Obligation' then 'mw'
        when 'Participant Real-Time Generator Performance Audit NCPC Charge' then 'dollars'
    end as kind,
    case own.column_name
        when 'Pool Real-Time Generator Performance Audit NCPC Credits'
            then 'rtncpc_audit.pool_real_time_generator_performance_audit_ncpc_credits'
        when 'Participant Real-Time Load Obligation' then 'rtncpc_audit.participant_real_time_load_obligation'
        when 'Participant Real-Time Dispatchable ARD Load Obligation Reduction MW'
            then 'rtncpc_audit.participant_real_time_dispatchable_ard_load_obligation_reduction_mw'
        when 'Participant Real-Time Load Obligation for Charge Allocation'
            then 'rtncpc_audit.participant_real_time_load_obligation_for_charge_allocation'
        when 'Participant Real-Time Generator Performance Audit NCPC Load Obligation'
            then 'rtncpc_audit.participant_real_time_generator_performance_audit_ncpc_load_obligation'
        when 'Pool Real-Time Generator Performance Audit NCPC Load Obligation'
            then 'rtncpc_audit.pool_real_time_generator_performance_audit_ncpc_load_obligation'
        when 'Participant Real-Time Generator Performance Audit NCPC Charge'
            then 'rtncpc_audit.participant_real_time_generator_performance_audit_ncpc_charge'
    end as full_name,
    case own.column_name
        when 'Pool Real-Time Generator Performance Audit NCPC Credits'
            then cast(fact.pool_real_time_generator_performance_audit_ncpc_credits as decimal(30, 9))
        when 'Participant Real-Time Load Obligation'
            then cast(fact.participant_real_time_load_obligation as decimal(30, 9))
        when 'Participant Real-Time Dispatchable ARD Load Obligation Reduction MW'
            then cast(fact.participant_real_time_dispatchable_ard_load_obligation_reduction_mw as decimal(30, 9))
        when 'Participant Real-Time Load Obligation for Charge Allocation'
            then cast(fact.participant_real_time_load_obligation_for_charge_allocation as decimal(30, 9))
        when 'Participant Real-Time Generator Performance Audit NCPC Load Obligation'
            then cast(fact.participant_real_time_generator_performance_audit_ncpc_load_obligation as decimal(30, 9))
        when 'Pool Real-Time Generator Performance Audit NCPC Load Obligation'
            then cast(fact.pool_real_time_generator_performance_audit_ncpc_load_obligation as decimal(30, 9))
        when 'Participant Real-Time Generator Performance Audit NCPC Charge'
            then cast(fact.participant_real_time_generator_performance_audit_ncpc_charge as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'Pool Real-Time Generator Performance Audit NCPC Credits'
            then cast(fact.pool_real_time_generator_performance_audit_ncpc_credits as double)
        when 'Participant Real-Time Load Obligation'
            then cast(fact.participant_real_time_load_obligation as double)
        when 'Participant Real-Time Dispatchable ARD Load Obligation Reduction MW'
            then cast(fact.participant_real_time_dispatchable_ard_load_obligation_reduction_mw as double)
        when 'Participant Real-Time Load Obligation for Charge Allocation'
            then cast(fact.participant_real_time_load_obligation_for_charge_allocation as double)
        when 'Participant Real-Time Generator Performance Audit NCPC Load Obligation'
            then cast(fact.participant_real_time_generator_performance_audit_ncpc_load_obligation as double)
        when 'Pool Real-Time Generator Performance Audit NCPC Load Obligation'
            then cast(fact.pool_real_time_generator_performance_audit_ncpc_load_obligation as double)
        when 'Participant Real-Time Generator Performance Audit NCPC Charge'
            then cast(fact.participant_real_time_generator_performance_audit_ncpc_charge as double)
    end as figure,
    case own.column_name
        when 'Pool Real-Time Generator Performance Audit NCPC Credits' then cast(0.005 as double)
        when 'Participant Real-Time Load Obligation' then cast(0.0005 as double)
        when 'Participant Real-Time Dispatchable ARD Load Obligation Reduction MW' then cast(0.0005 as double)
        when 'Participant Real-Time Load Obligation for Charge Allocation' then cast(0.0005 as double)
        when 'Participant Real-Time Generator Performance Audit NCPC Load Obligation'
            then cast(0.0005 as double)
        when 'Pool Real-Time Generator Performance Audit NCPC Load Obligation' then cast(0.0005 as double)
        when 'Participant Real-Time Generator Performance Audit NCPC Charge' then cast(0.005 as double)
    end as tolerance,
    cast(null as string) as printed_text,
    cast(null as boolean) as is_in_layout,
    fact.absent_columns
from {{ with_own_records(ref('fct_rtncpc_audit'), 'rtncpc_audit', none, none) }}
where
    own.column_name in ('Pool Real-Time Generator Performance Audit NCPC Credits',
        'Participant Real-Time Load Obligation',
        'Participant Real-Time Dispatchable ARD Load Obligation Reduction MW',
        'Participant Real-Time Load Obligation for Charge Allocation',
        'Participant Real-Time Generator Performance Audit NCPC Load Obligation',
        'Pool Real-Time Generator Performance Audit NCPC Load Obligation',
        'Participant Real-Time Generator Performance Audit NCPC Charge')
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
    concat_ws('|', 'rtncpc_minimum_generation', coalesce(cast(fact.row_place as string), '')) as row_key,
    own.column_name,
    own.record_id,
    own.precedence,
    own.value_text,
    own.value_number,
    case own.column_name
        when 'Pool Minimum Generation Emergency NCPC Credits' then 'dollars'
        when 'Participant Real-Time Generation Obligation' then 'mw'
        when 'Participant Real-Time Exempt Generation Obligation' then 'mw'
        when 'Participant Real-Time NCPC Generation Obligation' then 'mw'
        when 'Pool Real-Time NCPC Generation Obligation' then 'mw'
        when 'Participant Real-Time Minimum Generation Emergency NCPC Charge' then 'dollars'
        when 'Participant Real-Time Generation Obligation for Charge Allocation' then 'mw'
        when 'Participant Positive Real-Time Demand Reduction Obligation' then 'mw'
        when 'Participant Real-Time Exempt Demand Reduction Obligation' then 'mw'
        when 'Participant Real-Time NCPC Demand Reduction Obligation' then 'mw'
        when 'Pool Real-Time NCPC Demand Reduction Obligation' then 'mw'
    end as kind,
    case own.column_name
        when 'Pool Minimum Generation Emergency NCPC Credits'
            then 'rtncpc_minimum_generation.pool_minimum_generation_emergency_ncpc_credits'
        when 'Participant Real-Time Generation Obligation'
            then 'rtncpc_minimum_generation.participant_real_time_generation_obligation'
        when 'Participant Real-Time Exempt Generation Obligation'
            then 'rtncpc_minimum_generation.participant_real_time_exempt_generation_obligation'
        when 'Participant Real-Time NCPC Generation Obligation'
            then 'rtncpc_minimum_generation.participant_real_time_ncpc_generation_obligation'
        when 'Pool Real-Time NCPC Generation Obligation'
            then 'rtncpc_minimum_generation.pool_real_time_ncpc_generation_obligation'
        when 'Participant Real-Time Minimum Generation Emergency NCPC Charge'
            then 'rtncpc_minimum_generation.participant_real_time_minimum_generation_emergency_ncpc_charge'
        when 'Participant Real-Time Generation Obligation for Charge Allocation'
            then 'rtncpc_minimum_generation.participant_real_time_generation_obligation_for_charge_allocation'
        when 'Participant Positive Real-Time Demand Reduction Obligation'
            then 'rtncpc_minimum_generation.participant_positive_real_time_demand_reduction_obligation'
        when 'Participant Real-Time Exempt Demand Reduction Obligation'
            then 'rtncpc_minimum_generation.participant_real_time_exempt_demand_reduction_obligation'
        when 'Participant Real-Time NCPC Demand Reduction Obligation'
            then 'rtncpc_minimum_generation.participant_real_time_ncpc_demand_reduction_obligation'
        when 'Pool Real-Time NCPC Demand Reduction Obligation'
            then 'rtncpc_minimum_generation.pool_real_time_ncpc_demand_reduction_obligation'
    end as full_name,
    case own.column_name
        when 'Pool Minimum Generation Emergency NCPC Credits'
            then cast(fact.pool_minimum_generation_emergency_ncpc_credits as decimal(30, 9))
        when 'Participant Real-Time Generation Obligation'
            then cast(fact.participant_real_time_generation_obligation as decimal(30, 9))
        when 'Participant Real-Time Exempt Generation Obligation'
            then cast(fact.participant_real_time_exempt_generation_obligation as decimal(30, 9))
        when 'Participant Real-Time NCPC Generation Obligation'
            then cast(fact.participant_real_time_ncpc_generation_obligation as decimal(30, 9))
        when 'Pool Real-Time NCPC Generation Obligation'
            then cast(fact.pool_real_time_ncpc_generation_obligation as decimal(30, 9))
        when 'Participant Real-Time Minimum Generation Emergency NCPC Charge'
            then cast(fact.participant_real_time_minimum_generation_emergency_ncpc_charge as decimal(30, 9))
        when 'Participant Real-Time Generation Obligation for Charge Allocation'
            then cast(fact.participant_real_time_generation_obligation_for_charge_allocation as decimal(30, 9))
        when 'Participant Positive Real-Time Demand Reduction Obligation'
            then cast(fact.participant_positive_real_time_demand_reduction_obligation as decimal(30, 9))
        when 'Participant Real-Time Exempt Demand Reduction Obligation'
            then cast(fact.participant_real_time_exempt_demand_reduction_obligation as decimal(30, 9))
        when 'Participant Real-Time NCPC Demand Reduction Obligation'
            then cast(fact.participant_real_time_ncpc_demand_reduction_obligation as decimal(30, 9))
        when 'Pool Real-Time NCPC Demand Reduction Obligation'
            then cast(fact.pool_real_time_ncpc_demand_reduction_obligation as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'Pool Minimum Generation Emergency NCPC Credits'
            then cast(fact.pool_minimum_generation_emergency_ncpc_credits as double)
        when 'Participant Real-Time Generation Obligation'
            then cast(fact.participant_real_time_generation_obligation as double)
        when 'Participant Real-Time Exempt Generation Obligation'
            then cast(fact.participant_real_time_exempt_generation_obligation as double)
        when 'Participant Real-Time NCPC Generation Obligation'
            then cast(fact.participant_real_time_ncpc_generation_obligation as double)
        when 'Pool Real-Time NCPC Generation Obligation'
            then cast(fact.pool_real_time_ncpc_generation_obligation as double)
        when 'Participant Real-Time Minimum Generation Emergency NCPC Charge'
            then cast(fact.participant_real_time_minimum_generation_emergency_ncpc_charge as double)
        when 'Participant Real-Time Generation Obligation for Charge Allocation'
            then cast(fact.participant_real_time_generation_obligation_for_charge_allocation as double)
        when 'Participant Positive Real-Time Demand Reduction Obligation'
            then cast(fact.participant_positive_real_time_demand_reduction_obligation as double)
        when 'Participant Real-Time Exempt Demand Reduction Obligation'
            then cast(fact.participant_real_time_exempt_demand_reduction_obligation as double)
        when 'Participant Real-Time NCPC Demand Reduction Obligation'
            then cast(fact.participant_real_time_ncpc_demand_reduction_obligation as double)
        when 'Pool Real-Time NCPC Demand Reduction Obligation'
            then cast(fact.pool_real_time_ncpc_demand_reduction_obligation as double)
    end as figure,
    case own.column_name
        when 'Pool Minimum Generation Emergency NCPC Credits' then cast(0.005 as double)
        when 'Participant Real-Time Generation Obligation' then cast(0.0005 as double)
        when 'Participant Real-Time Exempt Generation Obligation' then cast(0.0005 as double)
        when 'Participant Real-Time NCPC Generation Obligation' then cast(0.0005 as double)
        when 'Pool Real-Time NCPC Generation Obligation' then cast(0.0005 as double)
        when 'Participant Real-Time Minimum Generation Emergency NCPC Charge' then cast(0.005 as double)
        when 'Participant Real-Time Generation Obligation for Charge Allocation' then cast(0.0005 as double)
        when 'Participant Positive Real-Time Demand Reduction Obligation' then cast(0.0005 as double)
        when 'Participant Real-Time Exempt Demand Reduction Obligation' then cast(0.0005 as double)
        when 'Participant Real-Time NCPC Demand Reduction Obligation' then cast(0.0005 as double)
        when 'Pool Real-Time NCPC Demand Reduction Obligation' then cast(0.0005 as double)
    end as tolerance,
    cast(null as string) as printed_text,
    cast(null as boolean) as is_in_layout,
    fact.absent_columns
from {{ with_own_records(ref('fct_rtncpc_minimum_generation'), 'rtncpc_minimum_generation', none, none) }}
where
    own.column_name in ('Pool Minimum Generation Emergency NCPC Credits',
        'Participant Real-Time Generation Obligation', 'Participant Real-Time Exempt Generation Obligation',
        'Participant Real-Time NCPC Generation Obligation', 'Pool Real-Time NCPC Generation Obligation',
        'Participant Real-Time Minimum Generation Emergency NCPC Charge',
        'Participant Real-Time Generation Obligation for Charge Allocation',
        'Participant Positive Real-Time Demand Reduction Obligation',
        'Participant Real-Time Exempt Demand Reduction Obligation',
        'Participant Real-Time NCPC Demand Reduction Obligation',
        'Pool Real-Time NCPC Demand Reduction Obligation')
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
    concat_ws('|', 'rtncpc_posturing', coalesce(cast(fact.row_place as string), '')) as row_key,
    own.column_name,
    own.record_id,
    own.precedence,
    own.value_text,
    own.value_number,
    case own.column_name
        when 'Pool Posturing NCPC Credits' then 'dollars'
        when 'Participant Real-Time Load Obligation' then 'mw'
        when 'Participant Dispatchable ARD MW' then 'mw'
        when 'Participant Real-Time Load Obligation for Charge Allocation' then 'mw'
        when 'Participant Real-Time Postured NCPC Load Obligation' then 'mw'
        when 'Pool Real-Time Postured NCPC Load Obligation' then 'mw'
        when 'Participant Real-Time Posturing NCPC Charge' then 'dollars'
    end as kind,
    case own.column_name
        when 'Pool Posturing NCPC Credits' then 'rtncpc_posturing.pool_posturing_ncpc_credits'
        when 'Participant Real-Time Load Obligation'
            then 'rtncpc_posturing.participant_real_time_load_obligation'
        when 'Participant Dispatchable ARD MW' then 'rtncpc_posturing.participant_dispatchable_ard_mw'
        when 'Participant Real-Time Load Obligation for Charge Allocation'
            then 'rtncpc_posturing.participant_real_time_load_obligation_for_charge_allocation'
        when 'Participant Real-Time Postured NCPC Load Obligation'
            then 'rtncpc_posturing.participant_real_time_postured_ncpc_load_obligation'
        when 'Pool Real-Time Postured NCPC Load Obligation'
            then 'rtncpc_posturing.pool_real_time_postured_ncpc_load_obligation'
        when 'Participant Real-Time Posturing NCPC Charge'
            then 'rtncpc_posturing.participant_real_time_posturing_ncpc_charge'
    end as full_name,
    case own.column_name
        when 'Pool Posturing NCPC Credits' then cast(fact.pool_posturing_ncpc_credits as decimal(30, 9))
        when 'Participant Real-Time Load Obligation'
            then cast(fact.participant_real_time_load_obligation as decimal(30, 9))
        when 'Participant Dispatchable ARD MW' then cast(fact.participant_dispatchable_ard_mw as decimal(30, 9))
        when 'Participant Real-Time Load Obligation for Charge Allocation'
            then cast(fact.participant_real_time_load_obligation_for_charge_allocation as decimal(30, 9))
        when 'Participant Real-Time Postured NCPC Load Obligation'
            then cast(fact.participant_real_time_postured_ncpc_load_obligation as decimal(30, 9))
        when 'Pool Real-Time Postured NCPC Load Obligation'
            then cast(fact.pool_real_time_postured_ncpc_load_obligation as decimal(30, 9))
        when 'Participant Real-Time Posturing NCPC Charge'
            then cast(fact.participant_real_time_posturing_ncpc_charge as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'Pool Posturing NCPC Credits' then cast(fact.pool_posturing_ncpc_credits as double)
        when 'Participant Real-Time Load Obligation'
            then cast(fact.participant_real_time_load_obligation as double)
        when 'Participant Dispatchable ARD MW' then cast(fact.participant_dispatchable_ard_mw as double)
        when 'Participant Real-Time Load Obligation for Charge Allocation'
            then cast(fact.participant_real_time_load_obligation_for_charge_allocation as double)
        when 'Participant Real-Time Postured NCPC Load Obligation'
            then cast(fact.participant_real_time_postured_ncpc_load_obligation as double)
        when 'Pool Real-Time Postured NCPC Load Obligation'
            then cast(fact.pool_real_time_postured_ncpc_load_obligation as double)
        when 'Participant Real-Time Posturing NCPC Charge'
            then cast(fact.participant_real_time_posturing_ncpc_charge as double)
    end as figure,
    case own.column_name
        when 'Pool Posturing NCPC Credits' then cast(0.005 as double)
        when 'Participant Real-Time Load Obligation' then cast(0.0005 as double)
        when 'Participant Dispatchable ARD MW' then cast(0.0005 as double)
        when 'Participant Real-Time Load Obligation for Charge Allocation' then cast(0.0005 as double)
        when 'Participant Real-Time Postured NCPC Load Obligation' then cast(0.0005 as double)
        when 'Pool Real-Time Postured NCPC Load Obligation' then cast(0.0005 as double)
        when 'Participant Real-Time Posturing NCPC Charge' then cast(0.005 as double)
    end as tolerance,
    cast(null as string) as printed_text,
    cast(null as boolean) as is_in_layout,
    fact.absent_columns
from {{ with_own_records(ref('fct_rtncpc_posturing'), 'rtncpc_posturing', none, none) }}
where
    own.column_name in ('Pool Posturing NCPC Credits', 'Participant Real-Time Load Obligation',
        'Participant Dispatchable ARD MW', 'Participant Real-Time Load Obligation for Charge Allocation',
        'Participant Real-Time Postured NCPC Load Obligation', 'Pool Real-Time Postured NCPC Load Obligation',
        'Participant Real-Time Posturing NCPC Charge')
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
    concat_ws('|', 'rtncpc_rapid_response', coalesce(cast(fact.row_place as string), '')) as row_key,
    own.column_name,
    own.record_id,
    own.precedence,
    own.value_text,
    own.value_number,
    case own.column_name
        when 'Pool Rapid Response Pricing Opportunity Cost NCPC Credits' then 'dollars'
        when 'Participant Real-Time Load Obligation for Charge Allocation' then 'mw'
        when 'Participant Real-Time Dispatchable ARD Load Obligation Reduction MW' then 'mw'
        when 'Participant Rapid Response Pricing Opportunity Cost NCPC Load Obligation' then 'mw'
        when 'Pool Rapid Response Pricing Opportunity Cost Load NCPC Obligation' then 'mw'
        when 'Participant Rapid Response Pricing Opportunity Cost NCPC Charge' then 'dollars'
    end as kind,
    case own.column_name
        when 'Pool Rapid Response Pricing Opportunity Cost NCPC Credits'
            then 'rtncpc_rapid_response.pool_rapid_response_pricing_opportunity_cost_ncpc_credits'
        when 'Participant Real-Time Load Obligation for Charge Allocation'
            then 'rtncpc_rapid_response.participant_real_time_load_obligation_for_charge_allocation'
        when 'Participant Real-Time Dispatchable ARD Load Obligation Reduction MW'
            then 'rtncpc_rapid_response.participant_real_time_dispatchable_ard_load_obligation_reduction_mw'
        when 'Participant Rapid Response Pricing Opportunity Cost NCPC Load Obligation'
            then 'rtncpc_rapid_response.participant_rapid_response_pricing_opportunity_cost_ncpc_load_obligation'
        when 'Pool Rapid Response Pricing Opportunity Cost Load NCPC Obligation'
            then 'rtncpc_rapid_response.pool_rapid_response_pricing_opportunity_cost_load_ncpc_obligation'
        when 'Participant Rapid Response Pricing Opportunity Cost NCPC Charge'
            then 'rtncpc_rapid_response.participant_rapid_response_pricing_opportunity_cost_ncpc_charge'
    end as full_name,
    case own.column_name
        when 'Pool Rapid Response Pricing Opportunity Cost NCPC Credits'
            then cast(fact.pool_rapid_response_pricing_opportunity_cost_ncpc_credits as decimal(30, 9))
        when 'Participant Real-Time Load Obligation for Charge Allocation'
            then cast(fact.participant_real_time_load_obligation_for_charge_allocation as decimal(30, 9))
        when 'Participant Real-Time Dispatchable ARD Load Obligation Reduction MW'
            then cast(fact.participant_real_time_dispatchable_ard_load_obligation_reduction_mw as decimal(30, 9))
        when 'Participant Rapid Response Pricing Opportunity Cost NCPC Load Obligation'
            then cast(fact.participant_rapid_response_pricing_opportunity_cost_ncpc_load_obligation as decimal(30, 9))
        when 'Pool Rapid Response Pricing Opportunity Cost Load NCPC Obligation'
            then cast(fact.pool_rapid_response_pricing_opportunity_cost_load_ncpc_obligation as decimal(30, 9))
        when 'Participant Rapid Response Pricing Opportunity Cost NCPC Charge'
            then cast(fact.participant_rapid_response_pricing_opportunity_cost_ncpc_charge as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'Pool Rapid Response Pricing Opportunity Cost NCPC Credits'
            then cast(fact.pool_rapid_response_pricing_opportunity_cost_ncpc_credits as double)
        when 'Participant Real-Time Load Obligation for Charge Allocation'
            then cast(fact.participant_real_time_load_obligation_for_charge_allocation as double)
        when 'Participant Real-Time Dispatchable ARD Load Obligation Reduction MW'
            then cast(fact.participant_real_time_dispatchable_ard_load_obligation_reduction_mw as double)
        when 'Participant Rapid Response Pricing Opportunity Cost NCPC Load Obligation'
            then cast(fact.participant_rapid_response_pricing_opportunity_cost_ncpc_load_obligation as double)
        when 'Pool Rapid Response Pricing Opportunity Cost Load NCPC Obligation'
            then cast(fact.pool_rapid_response_pricing_opportunity_cost_load_ncpc_obligation as double)
        when 'Participant Rapid Response Pricing Opportunity Cost NCPC Charge'
            then cast(fact.participant_rapid_response_pricing_opportunity_cost_ncpc_charge as double)
    end as figure,
    case own.column_name
        when 'Pool Rapid Response Pricing Opportunity Cost NCPC Credits' then cast(0.005 as double)
        when 'Participant Real-Time Load Obligation for Charge Allocation' then cast(0.0005 as double)
        when 'Participant Real-Time Dispatchable ARD Load Obligation Reduction MW' then cast(0.0005 as double)
        when 'Participant Rapid Response Pricing Opportunity Cost NCPC Load Obligation'
            then cast(0.0005 as double)
        when 'Pool Rapid Response Pricing Opportunity Cost Load NCPC Obligation' then cast(0.0005 as double)
        when 'Participant Rapid Response Pricing Opportunity Cost NCPC Charge' then cast(0.005 as double)
    end as tolerance,
    cast(null as string) as printed_text,
    cast(null as boolean) as is_in_layout,
    fact.absent_columns
from {{ with_own_records(ref('fct_rtncpc_rapid_response'), 'rtncpc_rapid_response', none, none) }}
where
    own.column_name in ('Pool Rapid Response Pricing Opportunity Cost NCPC Credits',
        'Participant Real-Time Load Obligation for Charge Allocation',
        'Participant Real-Time Dispatchable ARD Load Obligation Reduction MW',
        'Participant Rapid Response Pricing Opportunity Cost NCPC Load Obligation',
        'Pool Rapid Response Pricing Opportunity Cost Load NCPC Obligation',
        'Participant Rapid Response Pricing Opportunity Cost NCPC Charge')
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
    concat_ws('|', 'rtncpc_lost_opportunity', coalesce(cast(fact.row_place as string), '')) as row_key,
    own.column_name,
    own.record_id,
    own.precedence,
    own.value_text,
    own.value_number,
    case own.column_name
        when 'Pool Dispatch Lost Opportunity Cost NCPC Credits' then 'dollars'
        when 'Participant Real-Time Load Obligation for Charge Allocation' then 'mw'
        when 'Participant Real-Time Dispatchable ARD Load Obligation Reduction MW' then 'mw'
        when 'Participant Dispatch Lost Opportunity Cost NCPC Load Obligation' then 'mw'
        when 'Pool Dispatch Lost Opportunity Cost Load NCPC Obligation' then 'mw'
        when 'Participant Dispatch Lost Opportunity Cost NCPC Charge' then 'dollars'
    end as kind,
    case own.column_name
        when 'Pool Dispatch Lost Opportunity Cost NCPC Credits'
            then 'rtncpc_lost_opportunity.pool_dispatch_lost_opportunity_cost_ncpc_credits'
        when 'Participant Real-Time Load Obligation for Charge Allocation'
            then 'rtncpc_lost_opportunity.participant_real_time_load_obligation_for_charge_allocation'
        when 'Participant Real-Time Dispatchable ARD Load Obligation Reduction MW'
            then 'rtncpc_lost_opportunity.participant_real_time_dispatchable_ard_load_obligation_reduction_mw'
        when 'Participant Dispatch Lost Opportunity Cost NCPC Load Obligation'
            then 'rtncpc_lost_opportunity.participant_dispatch_lost_opportunity_cost_ncpc_load_obligation'
        when 'Pool Dispatch Lost Opportunity Cost Load NCPC Obligation'
            then 'rtncpc_lost_opportunity.pool_dispatch_lost_opportunity_cost_load_ncpc_obligation'
        when 'Participant Dispatch Lost Opportunity Cost NCPC Charge'
            then 'rtncpc_lost_opportunity.participant_dispatch_lost_opportunity_cost_ncpc_charge'
    end as full_name,
    case own.column_name
        when 'Pool Dispatch Lost Opportunity Cost NCPC Credits'
            then cast(fact.pool_dispatch_lost_opportunity_cost_ncpc_credits as decimal(30, 9))
        when 'Participant Real-Time Load Obligation for Charge Allocation'
            then cast(fact.participant_real_time_load_obligation_for_charge_allocation as decimal(30, 9))
        when 'Participant Real-Time Dispatchable ARD Load Obligation Reduction MW'
            then cast(fact.participant_real_time_dispatchable_ard_load_obligation_reduction_mw as decimal(30, 9))
        when 'Participant Dispatch Lost Opportunity Cost NCPC Load Obligation'
            then cast(fact.participant_dispatch_lost_opportunity_cost_ncpc_load_obligation as decimal(30, 9))
        when 'Pool Dispatch Lost Opportunity Cost Load NCPC Obligation'
            then cast(fact.pool_dispatch_lost_opportunity_cost_load_ncpc_obligation as decimal(30, 9))
        when 'Participant Dispatch Lost Opportunity Cost NCPC Charge'
            then cast(fact.participant_dispatch_lost_opportunity_cost_ncpc_charge as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'Pool Dispatch Lost Opportunity Cost NCPC Credits'
            then cast(fact.pool_dispatch_lost_opportunity_cost_ncpc_credits as double)
        when 'Participant Real-Time Load Obligation for Charge Allocation'
            then cast(fact.participant_real_time_load_obligation_for_charge_allocation as double)
        when 'Participant Real-Time Dispatchable ARD Load Obligation Reduction MW'
            then cast(fact.participant_real_time_dispatchable_ard_load_obligation_reduction_mw as double)
        when 'Participant Dispatch Lost Opportunity Cost NCPC Load Obligation'
            then cast(fact.participant_dispatch_lost_opportunity_cost_ncpc_load_obligation as double)
        when 'Pool Dispatch Lost Opportunity Cost Load NCPC Obligation'
            then cast(fact.pool_dispatch_lost_opportunity_cost_load_ncpc_obligation as double)
        when 'Participant Dispatch Lost Opportunity Cost NCPC Charge'
            then cast(fact.participant_dispatch_lost_opportunity_cost_ncpc_charge as double)
    end as figure,
    case own.column_name
        when 'Pool Dispatch Lost Opportunity Cost NCPC Credits' then cast(0.005 as double)
        when 'Participant Real-Time Load Obligation for Charge Allocation' then cast(0.0005 as double)
        when 'Participant Real-Time Dispatchable ARD Load Obligation Reduction MW' then cast(0.0005 as double)
        when 'Participant Dispatch Lost Opportunity Cost NCPC Load Obligation' then cast(0.0005 as double)
        when 'Pool Dispatch Lost Opportunity Cost Load NCPC Obligation' then cast(0.0005 as double)
        when 'Participant Dispatch Lost Opportunity Cost NCPC Charge' then cast(0.005 as double)
    end as tolerance,
    cast(null as string) as printed_text,
    cast(null as boolean) as is_in_layout,
    fact.absent_columns
from {{ with_own_records(ref('fct_rtncpc_lost_opportunity'), 'rtncpc_lost_opportunity', none, none) }}
where
    own.column_name in ('Pool Dispatch Lost Opportunity Cost NCPC Credits',
        'Participant Real-Time Load Obligation for Charge Allocation',
        'Participant Real-Time Dispatchable ARD Load Obligation Reduction MW',
        'Participant Dispatch Lost Opportunity Cost NCPC Load Obligation',
        'Pool Dispatch Lost Opportunity Cost Load NCPC Obligation',
        'Participant Dispatch Lost Opportunity Cost NCPC Charge')
union all -- next part
select
    fact.version_id,
    fact.source_line,
    fact.operating_date,
    fact.hour_ending,
    cast(null as bigint) as entity_id,
    cast(null as string) as entity_name,
    cast(null as string) as subaccount_id,
    cast(null as string) as subaccount_name,
    concat_ws('|', 'rtncpc_hourly_minimum_generation', coalesce(fact.hour_ending, '')) as row_key,
    own.column_name,
    own.record_id,
    own.precedence,
    own.value_text,
    own.value_number,
    case own.column_name
        when 'Trading Interval' then 'text'
        when 'Pool Minimum Generation Emergency NCPC Credits' then 'dollars'
        when 'Participant Real-Time Generation Obligation for Charge Allocation' then 'mw'
        when 'Participant Real-Time Exempt Generation Obligation' then 'mw'
        when 'Participant Positive Real-Time Demand Reduction Obligation' then 'mw'
        when 'Participant Real-Time Exempt Demand Reduction Obligation' then 'mw'
        when 'Participant Minimum Generation Emergency Charge Allocation MW' then 'mw'
        when 'Pool Minimum Generation Emergency Charge Allocation MW' then 'mw'
        when 'Participant Real-Time Minimum Generation Emergency NCPC Charge' then 'dollars'
    end as kind,
    case own.column_name
        when 'Trading Interval' then 'rtncpc_hourly_minimum_generation.hour_ending'
        when 'Pool Minimum Generation Emergency NCPC Credits'
            then 'rtncpc_hourly_minimum_generation.pool_minimum_generation_emergency_ncpc_credits'
        when 'Participant Real-Time Generation Obligation for Charge Allocation'
            then 'rtncpc_hourly_minimum_generation.participant_real_time_generation_obligation_for_charge_allocation'
        when 'Participant Real-Time Exempt Generation Obligation'
            then 'rtncpc_hourly_minimum_generation.participant_real_time_exempt_generation_obligation'
        when 'Participant Positive Real-Time Demand Reduction Obligation'
            then 'rtncpc_hourly_minimum_generation.participant_positive_real_time_demand_reduction_obligation'
        when 'Participant Real-Time Exempt Demand Reduction Obligation'
            then 'rtncpc_hourly_minimum_generation.participant_real_time_exempt_demand_reduction_obligation'
        when 'Participant Minimum Generation Emergency Charge Allocation MW'
            then 'rtncpc_hourly_minimum_generation.participant_minimum_generation_emergency_charge_allocation_mw'
        when 'Pool Minimum Generation Emergency Charge Allocation MW'
            then 'rtncpc_hourly_minimum_generation.pool_minimum_generation_emergency_charge_allocation_mw'
        when 'Participant Real-Time Minimum Generation Emergency NCPC Charge'
            then 'rtncpc_hourly_minimum_generation.participant_real_time_minimum_generation_emergency_ncpc_charge'
    end as full_name,
    case own.column_name
        when 'Pool Minimum Generation Emergency NCPC Credits'
            then cast(fact.pool_minimum_generation_emergency_ncpc_credits as decimal(30, 9))
        when 'Participant Real-Time Generation Obligation for Charge Allocation'
            then cast(fact.participant_real_time_generation_obligation_for_charge_allocation as decimal(30, 9))
        when 'Participant Real-Time Exempt Generation Obligation'
            then cast(fact.participant_real_time_exempt_generation_obligation as decimal(30, 9))
        when 'Participant Positive Real-Time Demand Reduction Obligation'
            then cast(fact.participant_positive_real_time_demand_reduction_obligation as decimal(30, 9))
        when 'Participant Real-Time Exempt Demand Reduction Obligation'
            then cast(fact.participant_real_time_exempt_demand_reduction_obligation as decimal(30, 9))
        when 'Participant Minimum Generation Emergency Charge Allocation MW'
            then cast(fact.participant_minimum_generation_emergency_charge_allocation_mw as decimal(30, 9))
        when 'Pool Minimum Generation Emergency Charge Allocation MW'
            then cast(fact.pool_minimum_generation_emergency_charge_allocation_mw as decimal(30, 9))
        when 'Participant Real-Time Minimum Generation Emergency NCPC Charge'
            then cast(fact.participant_real_time_minimum_generation_emergency_ncpc_charge as decimal(30, 9))
    end as reported,
    case own.column_name
        when 'Pool Minimum Generation Emergency NCPC Credits'
            then cast(fact.pool_minimum_generation_emergency_ncpc_credits as double)
        when 'Participant Real-Time Generation Obligation for Charge Allocation'
            then cast(fact.participant_real_time_generation_obligation_for_charge_allocation as double)
        when 'Participant Real-Time Exempt Generation Obligation'
            then cast(fact.participant_real_time_exempt_generation_obligation as double)
        when 'Participant Positive Real-Time Demand Reduction Obligation'
            then cast(fact.participant_positive_real_time_demand_reduction_obligation as double)
        when 'Participant Real-Time Exempt Demand Reduction Obligation'
            then cast(fact.participant_real_time_exempt_demand_reduction_obligation as double)
        when 'Participant Minimum Generation Emergency Charge Allocation MW'
            then cast(fact.participant_minimum_generation_emergency_charge_allocation_mw as double)
        when 'Pool Minimum Generation Emergency Charge Allocation MW'
            then cast(fact.pool_minimum_generation_emergency_charge_allocation_mw as double)
        when 'Participant Real-Time Minimum Generation Emergency NCPC Charge'
            then cast(fact.participant_real_time_minimum_generation_emergency_ncpc_charge as double)
    end as figure,
    case own.column_name
        when 'Pool Minimum Generation Emergency NCPC Credits' then cast(0.005 as double)
        when 'Participant Real-Time Generation Obligation for Charge Allocation' then cast(0.0005 as double)
        when 'Participant Real-Time Exempt Generation Obligation' then cast(0.0005 as double)
        when 'Participant Positive Real-Time Demand Reduction Obligation' then cast(0.0005 as double)
        when 'Participant Real-Time Exempt Demand Reduction Obligation' then cast(0.0005 as double)
        when 'Participant Minimum Generation Emergency Charge Allocation MW' then cast(0.0005 as double)
        when 'Pool Minimum Generation Emergency Charge Allocation MW' then cast(0.0005 as double)
        when 'Participant Real-Time Minimum Generation Emergency NCPC Charge' then cast(0.005 as double)
    end as tolerance,
    case own.column_name when 'Trading Interval' then cast(fact.hour_ending as string) end as printed_text,
    cast(null as boolean) as is_in_layout,
    fact.absent_columns
from {{ with_own_records(ref('fct_rtncpc_hourly_minimum_generation'), 'rtncpc_hourly_minimum_generation', none, "fact.hour_ending") }}
where
    own.column_name in ('Trading Interval', 'Pool Minimum Generation Emergency NCPC Credits',
        'Participant Real-Time Generation Obligation for Charge Allocation',
        'Participant Real-Time Exempt Generation Obligation',
        'Participant Positive Real-Time Demand Reduction Obligation',
        'Participant Real-Time Exempt Demand Reduction Obligation',
        'Participant Minimum Generation Emergency Charge Allocation MW',
        'Pool Minimum Generation Emergency Charge Allocation MW',
        'Participant Real-Time Minimum Generation Emergency NCPC Charge')
