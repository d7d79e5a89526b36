# Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
models:
  - name: fct_rtncpc_summary
    description: One row for each day in SR_RTNCPCSTLMNTSUM's Summary section, in every version.
    config:
      meta:
        report: SR_RTNCPCSTLMNTSUM
        row_count: select count(*) from raw_rtncpc_summary
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: participant_real_time_economic_ncpc_charge
        description: Participant Real-Time Economic NCPC Charge.
        data_type: decimal(19, 2)
      - name: participant_real_time_lscpr_ncpc_charge
        description: Participant Real-Time LSCPR NCPC Charge.
        data_type: decimal(19, 2)
      - name: participant_real_time_scr_ncpc_charge
        description: Participant Real-Time SCR NCPC Charge.
        data_type: decimal(19, 2)
      - name: participant_real_time_generator_performance_audit_ncpc_charge
        description: Participant Real-Time Generator Performance Audit NCPC Charge.
        data_type: decimal(19, 2)
      - name: participant_real_time_minimum_generation_emergency_ncpc_charge
        description: Participant Real-Time Minimum Generation Emergency NCPC Charge.
        data_type: decimal(19, 2)
      - name: participant_real_time_posturing_ncpc_charge
        description: Participant Real-Time Posturing NCPC Charge.
        data_type: decimal(19, 2)
      - name: participant_rapid_response_pricing_opportunity_cost_ncpc_charge
        description: Participant Rapid Response Pricing Opportunity Cost NCPC Charge.
        data_type: decimal(19, 2)
      - name: participant_dispatch_lost_opportunity_cost_ncpc_charge
        description: Participant Dispatch Lost Opportunity Cost NCPC Charge.
        data_type: decimal(19, 2)
      - name: participant_real_time_non_var_ncpc_charge
        description: Participant Real-Time Non-VAR NCPC Charge.
        data_type: decimal(19, 2)
      - name: participant_real_time_economic_ncpc_credit
        description: Participant Real-Time Economic NCPC Credit.
        data_type: decimal(19, 2)
      - name: participant_real_time_lscpr_ncpc_credit
        description: Participant Real-Time LSCPR NCPC Credit.
        data_type: decimal(19, 2)
      - name: participant_real_time_scr_ncpc_credit
        description: Participant Real-Time SCR NCPC Credit.
        data_type: decimal(19, 2)
      - name: participant_real_time_generator_performance_audit_ncpc_credit
        description: Participant Real-Time Generator Performance Audit NCPC Credit.
        data_type: decimal(19, 2)
      - name: participant_real_time_minimum_generation_emergency_ncpc_credit
        description: Participant Real-Time Minimum Generation Emergency NCPC Credit.
        data_type: decimal(19, 2)
      - name: participant_real_time_posturing_ncpc_credit
        description: Participant Real-Time Posturing NCPC Credit.
        data_type: decimal(19, 2)
      - name: participant_rapid_response_pricing_opportunity_cost_ncpc_credit
        description: Participant Rapid Response Pricing Opportunity Cost NCPC Credit.
        data_type: decimal(19, 2)
      - name: participant_dispatch_lost_opportunity_cost_ncpc_credit
        description: Participant Dispatch Lost Opportunity Cost NCPC Credit.
        data_type: decimal(19, 2)
      - name: participant_real_time_non_var_ncpc_credit
        description: Participant Real-Time Non-VAR NCPC Credit.
        data_type: decimal(19, 2)
      - name: participant_net_real_time_non_var_ncpc_settlement
        description: Participant Net Real-Time Non-VAR NCPC Settlement.
        data_type: decimal(19, 2)
      - name: participant_real_time_lv_var_ncpc_credit
        description: Participant Real-Time LV VAR NCPC Credit.
        data_type: decimal(19, 2)
      - name: participant_real_time_hv_var_ncpc_credit
        description: Participant Real-Time HV VAR NCPC Credit.
        data_type: decimal(19, 2)
      - name: layout
        description: '{{ doc("layout") }}'
      - name: extra_columns
        description: '{{ doc("extra_columns") }}'
      - name: version_id
        description: '{{ doc("version_id") }}'
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
      - name: valid_from
        description: '{{ doc("valid_from") }}'
      - name: valid_to
        description: '{{ doc("valid_to") }}'
      - name: is_latest
        description: '{{ doc("is_latest") }}'
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: source_line
        description: '{{ doc("source_line") }}'
      - name: rtncpc_economic_rows
        description: Rows in Economic.
        data_type: bigint
      - name: rtncpc_economic_participant_real_time_economic_ncpc_charge_sum
        description: Sum of Participant Real-Time Economic NCPC Charge in Economic.
        data_type: decimal(38, 2)
      - name: rtncpc_lscpr_rows
        description: Rows in LSCPR.
        data_type: bigint
      - name: rtncpc_lscpr_participant_real_time_lscpr_ncpc_charge_sum
        description: Sum of Participant Real-Time LSCPR NCPC Charge in LSCPR.
        data_type: decimal(38, 2)
      - name: rtncpc_scr_rows
        description: Rows in SCR.
        data_type: bigint
      - name: rtncpc_scr_participant_real_time_scr_ncpc_charge_sum
        description: Sum of Participant Real-Time SCR NCPC Charge in SCR.
        data_type: decimal(38, 2)
      - name: rtncpc_audit_rows
        description: Rows in Audit.
        data_type: bigint
      - name: rtncpc_audit_participant_real_time_generator_performance_audit_ncpc_charge_sum
        description: Sum of Participant Real-Time Generator Performance Audit NCPC Charge in Audit.
        data_type: decimal(38, 2)
      - name: rtncpc_hourly_minimum_generation_rows
        description: Rows in Hourly Minimum Generation.
        data_type: bigint
      - name: rtncpc_hourly_minimum_generation_participant_real_time_minimum_generation_emergency_ncpc_charge_sum
        description: Sum of Participant Real-Time Minimum Generation Emergency NCPC Charge in Hourly Minimum Generation.
        data_type: decimal(38, 2)
      - name: rtncpc_minimum_generation_rows
        description: Rows in Minimum Generation.
        data_type: bigint
      - name: rtncpc_minimum_generation_participant_real_time_minimum_generation_emergency_ncpc_charge_sum
        description: Sum of Participant Real-Time Minimum Generation Emergency NCPC Charge in Minimum Generation.
        data_type: decimal(38, 2)
      - name: rtncpc_posturing_rows
        description: Rows in Posturing.
        data_type: bigint
      - name: rtncpc_posturing_participant_real_time_posturing_ncpc_charge_sum
        description: Sum of Participant Real-Time Posturing NCPC Charge in Posturing.
        data_type: decimal(38, 2)
      - name: rtncpc_rapid_response_rows
        description: Rows in Rapid Response.
        data_type: bigint
      - name: rtncpc_rapid_response_participant_rapid_response_pricing_opportunity_cost_ncpc_charge_sum
        description: Sum of Participant Rapid Response Pricing Opportunity Cost NCPC Charge in Rapid Response.
        data_type: decimal(38, 2)
      - name: rtncpc_lost_opportunity_rows
        description: Rows in Lost Opportunity.
        data_type: bigint
      - name: rtncpc_lost_opportunity_participant_dispatch_lost_opportunity_cost_ncpc_charge_sum
        description: Sum of Participant Dispatch Lost Opportunity Cost NCPC Charge in Lost Opportunity.
        data_type: decimal(38, 2)
      - name: row_place
        description: '{{ doc("row_place") }}'
      - name: absent_columns
        description: '{{ doc("absent_columns") }}'
      - name: file_subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
  - name: fct_rtncpc_economic
    description: One row for each day in SR_RTNCPCSTLMNTSUM's Economic section, in every version.
    config:
      meta:
        report: SR_RTNCPCSTLMNTSUM
        row_count: select count(*) from raw_rtncpc_economic
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: pool_real_time_economic_ncpc_credits
        description: Pool Real-Time Economic NCPC Credits.
        data_type: decimal(19, 2)
      - name: participant_real_time_ncpc_load_obligation_deviation
        description: Participant Real-Time NCPC Load Obligation Deviation.
        data_type: decimal(19, 9)
      - name: participant_real_time_generation_deviation
        description: Participant Real-Time Generation Deviation.
        data_type: decimal(19, 9)
      - name: participant_real_time_increment_deviation
        description: Participant Real-Time Increment Deviation.
        data_type: decimal(19, 9)
      - name: participant_real_time_ncpc_import_deviation
        description: Participant Real-Time NCPC Import Deviation.
        data_type: decimal(19, 9)
      - name: participant_demand_reduction_deviation
        description: Participant Demand Reduction Deviation.
        data_type: decimal(19, 9)
      - name: participant_real_time_deviation
        description: Participant Real-Time Deviation.
        data_type: decimal(19, 9)
      - name: pool_real_time_deviation
        description: Pool Real-Time Deviation.
        data_type: decimal(19, 9)
      - name: participant_real_time_economic_ncpc_charge
        description: Participant Real-Time Economic NCPC Charge.
        data_type: decimal(19, 2)
      - name: layout
        description: '{{ doc("layout") }}'
      - name: extra_columns
        description: '{{ doc("extra_columns") }}'
      - name: version_id
        description: '{{ doc("version_id") }}'
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
      - name: valid_from
        description: '{{ doc("valid_from") }}'
      - name: valid_to
        description: '{{ doc("valid_to") }}'
      - name: is_latest
        description: '{{ doc("is_latest") }}'
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: source_line
        description: '{{ doc("source_line") }}'
      - name: row_place
        description: '{{ doc("row_place") }}'
      - name: absent_columns
        description: '{{ doc("absent_columns") }}'
      - name: file_subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
  - name: fct_rtncpc_deviations
    description: One row for each hour in SR_RTNCPCSTLMNTSUM's Deviation section, in every version.
    config:
      meta:
        report: SR_RTNCPCSTLMNTSUM
        row_count: select count(*) from raw_rtncpc_deviations
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: interval_start_utc
        description: '{{ doc("interval_start_utc") }}'
      - name: hour_ending
        description: Trading Interval. Hour ending, Eastern time.
        data_type: string
      - name: participant_real_time_load_obligation_deviation
        description: Participant Real-Time Load Obligation Deviation.
        data_type: decimal(19, 9)
      - name: participant_dispatchable_asset_related_demand_deviation_adjustment_mw
        description: Participant Dispatchable Asset Related Demand Deviation Adjustment MW.
        data_type: decimal(19, 9)
      - name: participant_iso_ne_curtailed_real_time_sale_mw
        description: Participant ISO-NE Curtailed Real-Time Sale MW.
        data_type: decimal(19, 9)
      - name: participant_real_time_ncpc_load_obligation_deviation
        description: Participant Real-Time NCPC Load Obligation Deviation.
        data_type: decimal(19, 9)
      - name: participant_real_time_import_deviation
        description: Participant Real-Time Import Deviation.
        data_type: decimal(19, 9)
      - name: participant_iso_ne_curtailed_real_time_purchase_mw
        description: Participant ISO-NE Curtailed Real-Time Purchase MW.
        data_type: decimal(19, 9)
      - name: participant_real_time_ncpc_import_deviation
        description: Participant Real-Time NCPC Import Deviation.
        data_type: decimal(19, 9)
      - name: participant_real_time_export_deviation_reduction_mw
        description: Participant Real-Time Export Deviation Reduction MW.
        data_type: decimal(19, 9)
      - name: participant_real_time_import_deviation_reduction_mw
        description: Participant Real-Time Import Deviation Reduction MW.
        data_type: decimal(19, 9)
      - name: layout
        description: '{{ doc("layout") }}'
      - name: extra_columns
        description: '{{ doc("extra_columns") }}'
      - name: version_id
        description: '{{ doc("version_id") }}'
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
      - name: valid_from
        description: '{{ doc("valid_from") }}'
      - name: valid_to
        description: '{{ doc("valid_to") }}'
      - name: is_latest
        description: '{{ doc("is_latest") }}'
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: source_line
        description: '{{ doc("source_line") }}'
      - name: absent_columns
        description: '{{ doc("absent_columns") }}'
      - name: file_subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
      - name: interval_minutes
        description: '{{ doc("interval_minutes") }}'
  - name: fct_rtncpc_lscpr
    description: One row for each reliability region in SR_RTNCPCSTLMNTSUM's LSCPR section, in every version.
    config:
      meta:
        report: SR_RTNCPCSTLMNTSUM
        row_count: select count(*) from raw_rtncpc_lscpr
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: reliability_region
        description: Reliability Region.
        data_type: bigint
      - name: pool_real_time_lscpr_ncpc_credits
        description: Pool Real-Time LSCPR NCPC Credits.
        data_type: decimal(19, 2)
      - name: participant_real_time_load_obligation
        description: Participant Real-Time Load Obligation.
        data_type: decimal(19, 9)
      - name: participant_real_time_external_sale_load_obligation_mw
        description: Participant Real-Time External Sale Load Obligation MW.
        data_type: decimal(19, 9)
      - name: participant_real_time_dispatchable_ard_load_obligation_reduction_mw
        description: Participant Real-Time Dispatchable ARD Load Obligation Reduction MW.
        data_type: decimal(19, 9)
      - name: participant_real_time_lscpr_ncpc_load_obligation
        description: Participant Real-Time LSCPR NCPC Load Obligation.
        data_type: decimal(19, 9)
      - name: pool_real_time_lscpr_ncpc_load_obligation
        description: Pool Real-Time LSCPR NCPC Load Obligation.
        data_type: decimal(19, 9)
      - name: participant_real_time_lscpr_ncpc_charge
        description: Participant Real-Time LSCPR NCPC Charge.
        data_type: decimal(19, 2)
      - name: participant_real_time_load_obligation_for_charge_allocation
        description: Participant Real-Time Load Obligation for Charge Allocation.
        data_type: decimal(19, 9)
      - name: layout
        description: '{{ doc("layout") }}'
      - name: extra_columns
        description: '{{ doc("extra_columns") }}'
      - name: version_id
        description: '{{ doc("version_id") }}'
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
      - name: valid_from
        description: '{{ doc("valid_from") }}'
      - name: valid_to
        description: '{{ doc("valid_to") }}'
      - name: is_latest
        description: '{{ doc("is_latest") }}'
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: source_line
        description: '{{ doc("source_line") }}'
      - name: absent_columns
        description: '{{ doc("absent_columns") }}'
      - name: file_subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
  - name: fct_rtncpc_scr
    description: One row for each hour, asset and subaccount in SR_RTNCPCSTLMNTSUM's SCR section, in every version.
    config:
      meta:
        report: SR_RTNCPCSTLMNTSUM
        row_count: select count(*) from raw_rtncpc_scr
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: interval_start_utc
        description: '{{ doc("interval_start_utc") }}'
      - name: hour_ending
        description: Trading Interval. Hour ending, Eastern time.
        data_type: string
      - name: asset_id
        description: Asset ID.
        data_type: bigint
      - name: asset_name
        description: Asset Name.
        data_type: string
      - name: subaccount_id
        description: Subaccount ID.
        data_type: string
      - name: subaccount_name
        description: Subaccount Name.
        data_type: string
      - name: participant_real_time_scr_ncpc_charge
        description: Participant Real-Time SCR NCPC Charge.
        data_type: decimal(19, 2)
      - name: layout
        description: '{{ doc("layout") }}'
      - name: extra_columns
        description: '{{ doc("extra_columns") }}'
      - name: version_id
        description: '{{ doc("version_id") }}'
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
      - name: valid_from
        description: '{{ doc("valid_from") }}'
      - name: valid_to
        description: '{{ doc("valid_to") }}'
      - name: is_latest
        description: '{{ doc("is_latest") }}'
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: source_line
        description: '{{ doc("source_line") }}'
      - name: absent_columns
        description: '{{ doc("absent_columns") }}'
      - name: file_subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
      - name: interval_minutes
        description: '{{ doc("interval_minutes") }}'
  - name: fct_rtncpc_audit
    description: One row for each day in SR_RTNCPCSTLMNTSUM's Audit section, in every version.
    config:
      meta:
        report: SR_RTNCPCSTLMNTSUM
        row_count: select count(*) from raw_rtncpc_audit
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: pool_real_time_generator_performance_audit_ncpc_credits
        description: Pool Real-Time Generator Performance Audit NCPC Credits.
        data_type: decimal(19, 2)
      - name: participant_real_time_load_obligation
        description: Participant Real-Time Load Obligation.
        data_type: decimal(19, 9)
      - name: participant_real_time_dispatchable_ard_load_obligation_reduction_mw
        description: Participant Real-Time Dispatchable ARD Load Obligation Reduction MW.
        data_type: decimal(19, 9)
      - name: participant_real_time_load_obligation_for_charge_allocation
        description: Participant Real-Time Load Obligation for Charge Allocation.
        data_type: decimal(19, 9)
      - name: participant_real_time_generator_performance_audit_ncpc_load_obligation
        description: Participant Real-Time Generator Performance Audit NCPC Load Obligation.
        data_type: decimal(19, 9)
      - name: pool_real_time_generator_performance_audit_ncpc_load_obligation
        description: Pool Real-Time Generator Performance Audit NCPC Load Obligation.
        data_type: decimal(19, 9)
      - name: participant_real_time_generator_performance_audit_ncpc_charge
        description: Participant Real-Time Generator Performance Audit NCPC Charge.
        data_type: decimal(19, 2)
      - name: layout
        description: '{{ doc("layout") }}'
      - name: extra_columns
        description: '{{ doc("extra_columns") }}'
      - name: version_id
        description: '{{ doc("version_id") }}'
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
      - name: valid_from
        description: '{{ doc("valid_from") }}'
      - name: valid_to
        description: '{{ doc("valid_to") }}'
      - name: is_latest
        description: '{{ doc("is_latest") }}'
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: source_line
        description: '{{ doc("source_line") }}'
      - name: row_place
        description: '{{ doc("row_place") }}'
      - name: absent_columns
        description: '{{ doc("absent_columns") }}'
      - name: file_subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
  - name: fct_rtncpc_minimum_generation
    description: One row for each day in SR_RTNCPCSTLMNTSUM's Minimum Generation section, in every version.
    config:
      meta:
        report: SR_RTNCPCSTLMNTSUM
        row_count: select count(*) from raw_rtncpc_minimum_generation
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: pool_minimum_generation_emergency_ncpc_credits
        description: Pool Minimum Generation Emergency NCPC Credits.
        data_type: decimal(19, 2)
      - name: participant_real_time_generation_obligation
        description: Participant Real-Time Generation Obligation.
        data_type: decimal(19, 9)
      - name: participant_real_time_exempt_generation_obligation
        description: Participant Real-Time Exempt Generation Obligation.
        data_type: decimal(19, 9)
      - name: participant_real_time_ncpc_generation_obligation
        description: Participant Real-Time NCPC Generation Obligation.
        data_type: decimal(19, 9)
      - name: pool_real_time_ncpc_generation_obligation
        description: Pool Real-Time NCPC Generation Obligation.
        data_type: decimal(19, 9)
      - name: participant_real_time_minimum_generation_emergency_ncpc_charge
        description: Participant Real-Time Minimum Generation Emergency NCPC Charge.
        data_type: decimal(19, 2)
      - name: participant_real_time_generation_obligation_for_charge_allocation
        description: Participant Real-Time Generation Obligation for Charge Allocation.
        data_type: decimal(19, 9)
      - name: participant_positive_real_time_demand_reduction_obligation
        description: Participant Positive Real-Time Demand Reduction Obligation.
        data_type: decimal(19, 9)
      - name: participant_real_time_exempt_demand_reduction_obligation
        description: Participant Real-Time Exempt Demand Reduction Obligation.
        data_type: decimal(19, 9)
      - name: participant_real_time_ncpc_demand_reduction_obligation
        description: Participant Real-Time NCPC Demand Reduction Obligation.
        data_type: decimal(19, 9)
      - name: pool_real_time_ncpc_demand_reduction_obligation
        description: Pool Real-Time NCPC Demand Reduction Obligation.
        data_type: decimal(19, 9)
      - name: layout
        description: '{{ doc("layout") }}'
      - name: extra_columns
        description: '{{ doc("extra_columns") }}'
      - name: version_id
        description: '{{ doc("version_id") }}'
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
      - name: valid_from
        description: '{{ doc("valid_from") }}'
      - name: valid_to
        description: '{{ doc("valid_to") }}'
      - name: is_latest
        description: '{{ doc("is_latest") }}'
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: source_line
        description: '{{ doc("source_line") }}'
      - name: row_place
        description: '{{ doc("row_place") }}'
      - name: absent_columns
        description: '{{ doc("absent_columns") }}'
      - name: file_subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
  - name: fct_rtncpc_posturing
    description: One row for each day in SR_RTNCPCSTLMNTSUM's Posturing section, in every version.
    config:
      meta:
        report: SR_RTNCPCSTLMNTSUM
        row_count: select count(*) from raw_rtncpc_posturing
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: pool_posturing_ncpc_credits
        description: Pool Posturing NCPC Credits.
        data_type: decimal(19, 2)
      - name: participant_real_time_load_obligation
        description: Participant Real-Time Load Obligation.
        data_type: decimal(19, 9)
      - name: participant_dispatchable_ard_mw
        description: Participant Dispatchable ARD MW.
        data_type: decimal(19, 9)
      - name: participant_real_time_load_obligation_for_charge_allocation
        description: Participant Real-Time Load Obligation for Charge Allocation.
        data_type: decimal(19, 9)
      - name: participant_real_time_postured_ncpc_load_obligation
        description: Participant Real-Time Postured NCPC Load Obligation.
        data_type: decimal(19, 9)
      - name: pool_real_time_postured_ncpc_load_obligation
        description: Pool Real-Time Postured NCPC Load Obligation.
        data_type: decimal(19, 9)
      - name: participant_real_time_posturing_ncpc_charge
        description: Participant Real-Time Posturing NCPC Charge.
        data_type: decimal(19, 2)
      - name: layout
        description: '{{ doc("layout") }}'
      - name: extra_columns
        description: '{{ doc("extra_columns") }}'
      - name: version_id
        description: '{{ doc("version_id") }}'
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
      - name: valid_from
        description: '{{ doc("valid_from") }}'
      - name: valid_to
        description: '{{ doc("valid_to") }}'
      - name: is_latest
        description: '{{ doc("is_latest") }}'
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: source_line
        description: '{{ doc("source_line") }}'
      - name: row_place
        description: '{{ doc("row_place") }}'
      - name: absent_columns
        description: '{{ doc("absent_columns") }}'
      - name: file_subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
  - name: fct_rtncpc_rapid_response
    description: One row for each day in SR_RTNCPCSTLMNTSUM's Rapid Response section, in every version.
    config:
      meta:
        report: SR_RTNCPCSTLMNTSUM
        row_count: select count(*) from raw_rtncpc_rapid_response
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: pool_rapid_response_pricing_opportunity_cost_ncpc_credits
        description: Pool Rapid Response Pricing Opportunity Cost NCPC Credits.
        data_type: decimal(19, 2)
      - name: participant_real_time_load_obligation_for_charge_allocation
        description: Participant Real-Time Load Obligation for Charge Allocation.
        data_type: decimal(19, 9)
      - name: participant_real_time_dispatchable_ard_load_obligation_reduction_mw
        description: Participant Real-Time Dispatchable ARD Load Obligation Reduction MW.
        data_type: decimal(19, 9)
      - name: participant_rapid_response_pricing_opportunity_cost_ncpc_load_obligation
        description: Participant Rapid Response Pricing Opportunity Cost NCPC Load Obligation.
        data_type: decimal(19, 9)
      - name: pool_rapid_response_pricing_opportunity_cost_load_ncpc_obligation
        description: Pool Rapid Response Pricing Opportunity Cost Load NCPC Obligation.
        data_type: decimal(19, 9)
      - name: participant_rapid_response_pricing_opportunity_cost_ncpc_charge
        description: Participant Rapid Response Pricing Opportunity Cost NCPC Charge.
        data_type: decimal(19, 2)
      - name: layout
        description: '{{ doc("layout") }}'
      - name: extra_columns
        description: '{{ doc("extra_columns") }}'
      - name: version_id
        description: '{{ doc("version_id") }}'
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
      - name: valid_from
        description: '{{ doc("valid_from") }}'
      - name: valid_to
        description: '{{ doc("valid_to") }}'
      - name: is_latest
        description: '{{ doc("is_latest") }}'
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: source_line
        description: '{{ doc("source_line") }}'
      - name: row_place
        description: '{{ doc("row_place") }}'
      - name: absent_columns
        description: '{{ doc("absent_columns") }}'
      - name: file_subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
  - name: fct_rtncpc_lost_opportunity
    description: One row for each day in SR_RTNCPCSTLMNTSUM's Lost Opportunity section, in every version.
    config:
      meta:
        report: SR_RTNCPCSTLMNTSUM
        row_count: select count(*) from raw_rtncpc_lost_opportunity
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: pool_dispatch_lost_opportunity_cost_ncpc_credits
        description: Pool Dispatch Lost Opportunity Cost NCPC Credits.
        data_type: decimal(19, 2)
      - name: participant_real_time_load_obligation_for_charge_allocation
        description: Participant Real-Time Load Obligation for Charge Allocation.
        data_type: decimal(19, 9)
      - name: participant_real_time_dispatchable_ard_load_obligation_reduction_mw
        description: Participant Real-Time Dispatchable ARD Load Obligation Reduction MW.
        data_type: decimal(19, 9)
      - name: participant_dispatch_lost_opportunity_cost_ncpc_load_obligation
        description: Participant Dispatch Lost Opportunity Cost NCPC Load Obligation.
        data_type: decimal(19, 9)
      - name: pool_dispatch_lost_opportunity_cost_load_ncpc_obligation
        description: Pool Dispatch Lost Opportunity Cost Load NCPC Obligation.
        data_type: decimal(19, 9)
      - name: participant_dispatch_lost_opportunity_cost_ncpc_charge
        description: Participant Dispatch Lost Opportunity Cost NCPC Charge.
        data_type: decimal(19, 2)
      - name: layout
        description: '{{ doc("layout") }}'
      - name: extra_columns
        description: '{{ doc("extra_columns") }}'
      - name: version_id
        description: '{{ doc("version_id") }}'
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
      - name: valid_from
        description: '{{ doc("valid_from") }}'
      - name: valid_to
        description: '{{ doc("valid_to") }}'
      - name: is_latest
        description: '{{ doc("is_latest") }}'
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: source_line
        description: '{{ doc("source_line") }}'
      - name: row_place
        description: '{{ doc("row_place") }}'
      - name: absent_columns
        description: '{{ doc("absent_columns") }}'
      - name: file_subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
  - name: fct_rtncpc_subaccount_summary
    description: One row for each subaccount in SR_RTNCPCSTLMNTSUM's Subaccount Summary section, in every version.
    config:
      meta:
        report: SR_RTNCPCSTLMNTSUM
        row_count: select count(*) from raw_rtncpc_subaccount_summary
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: subaccount_id
        description: Subaccount ID. The customer's own code for a part of its business.
        data_type: string
      - name: subaccount_name
        description: Subaccount Name. The subaccount's name.
        data_type: string
      - name: real_time_economic_ncpc_charge
        description: Real-Time Economic NCPC Charge.
        data_type: decimal(19, 2)
      - name: real_time_lscpr_ncpc_charge
        description: Real-Time LSCPR NCPC Charge.
        data_type: decimal(19, 2)
      - name: real_time_scr_ncpc_charge
        description: Real-Time SCR NCPC Charge.
        data_type: decimal(19, 2)
      - name: real_time_generator_performance_audit_ncpc_charge
        description: Real-Time Generator Performance Audit NCPC Charge.
        data_type: decimal(19, 2)
      - name: real_time_minimum_generation_emergency_ncpc_charge
        description: Real-Time Minimum Generation Emergency NCPC Charge.
        data_type: decimal(19, 2)
      - name: real_time_posturing_ncpc_charge
        description: Real-Time Posturing NCPC Charge.
        data_type: decimal(19, 2)
      - name: rapid_response_pricing_opportunity_cost_ncpc_charge
        description: Rapid Response Pricing Opportunity Cost NCPC Charge.
        data_type: decimal(19, 2)
      - name: dispatch_lost_opportunity_cost_ncpc_charge
        description: Dispatch Lost Opportunity Cost NCPC Charge.
        data_type: decimal(19, 2)
      - name: real_time_non_var_ncpc_charge
        description: Real-Time Non-VAR NCPC Charge.
        data_type: decimal(19, 2)
      - name: real_time_economic_ncpc_credit
        description: Real-Time Economic NCPC Credit.
        data_type: decimal(19, 2)
      - name: real_time_lscpr_ncpc_credit
        description: Real-Time LSCPR NCPC Credit.
        data_type: decimal(19, 2)
      - name: real_time_scr_ncpc_credit
        description: Real-Time SCR NCPC Credit.
        data_type: decimal(19, 2)
      - name: real_time_generator_performance_audit_ncpc_credit
        description: Real-Time Generator Performance Audit NCPC Credit.
        data_type: decimal(19, 2)
      - name: real_time_minimum_generation_emergency_ncpc_credit
        description: Real-Time Minimum Generation Emergency NCPC Credit.
        data_type: decimal(19, 2)
      - name: real_time_posturing_ncpc_credit
        description: Real-Time Posturing NCPC Credit.
        data_type: decimal(19, 2)
      - name: rapid_response_pricing_opportunity_cost_ncpc_credit
        description: Rapid Response Pricing Opportunity Cost NCPC Credit.
        data_type: decimal(19, 2)
      - name: dispatch_lost_opportunity_cost_ncpc_credit
        description: Dispatch Lost Opportunity Cost NCPC Credit.
        data_type: decimal(19, 2)
      - name: real_time_non_var_ncpc_credit
        description: Real-Time Non-VAR NCPC Credit.
        data_type: decimal(19, 2)
      - name: net_real_time_non_var_ncpc_settlement
        description: Net Real-Time Non-VAR NCPC Settlement.
        data_type: decimal(19, 2)
      - name: real_time_lv_var_ncpc_credit
        description: Real-Time LV VAR NCPC Credit.
        data_type: decimal(19, 2)
      - name: real_time_hv_var_ncpc_credit
        description: Real-Time HV VAR NCPC Credit.
        data_type: decimal(19, 2)
      - name: layout
        description: '{{ doc("layout") }}'
      - name: extra_columns
        description: '{{ doc("extra_columns") }}'
      - name: version_id
        description: '{{ doc("version_id") }}'
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
      - name: valid_from
        description: '{{ doc("valid_from") }}'
      - name: valid_to
        description: '{{ doc("valid_to") }}'
      - name: is_latest
        description: '{{ doc("is_latest") }}'
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: source_line
        description: '{{ doc("source_line") }}'
      - name: absent_columns
        description: '{{ doc("absent_columns") }}'
      - name: file_subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
  - name: fct_rtncpc_subaccount_economic
    description: One row for each subaccount in SR_RTNCPCSTLMNTSUM's Subaccount Economic section, in every version.
    config:
      meta:
        report: SR_RTNCPCSTLMNTSUM
        row_count: select count(*) from raw_rtncpc_subaccount_economic
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: subaccount_id
        description: Subaccount ID. The customer's own code for a part of its business.
        data_type: string
      - name: subaccount_name
        description: Subaccount Name. The subaccount's name.
        data_type: string
      - name: pool_real_time_economic_ncpc_credits
        description: Pool Real-Time Economic NCPC Credits.
        data_type: decimal(19, 2)
      - name: real_time_ncpc_load_obligation_deviation
        description: Real-Time NCPC Load Obligation Deviation.
        data_type: decimal(19, 9)
      - name: real_time_generation_deviation
        description: Real-Time Generation Deviation.
        data_type: decimal(19, 9)
      - name: real_time_increment_deviation
        description: Real-Time Increment Deviation.
        data_type: decimal(19, 9)
      - name: real_time_ncpc_import_deviation
        description: Real-Time NCPC Import Deviation.
        data_type: decimal(19, 9)
      - name: demand_reduction_deviation
        description: Demand Reduction Deviation.
        data_type: decimal(19, 9)
      - name: real_time_deviation
        description: Real-Time Deviation.
        data_type: decimal(19, 9)
      - name: pool_real_time_deviation
        description: Pool Real-Time Deviation.
        data_type: decimal(19, 9)
      - name: real_time_economic_ncpc_deviation_charge
        description: Real-Time Economic NCPC Deviation Charge.
        data_type: decimal(19, 2)
      - name: layout
        description: '{{ doc("layout") }}'
      - name: extra_columns
        description: '{{ doc("extra_columns") }}'
      - name: version_id
        description: '{{ doc("version_id") }}'
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
      - name: valid_from
        description: '{{ doc("valid_from") }}'
      - name: valid_to
        description: '{{ doc("valid_to") }}'
      - name: is_latest
        description: '{{ doc("is_latest") }}'
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: source_line
        description: '{{ doc("source_line") }}'
      - name: absent_columns
        description: '{{ doc("absent_columns") }}'
      - name: file_subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
  - name: fct_rtncpc_subaccount_deviations
    description: One row for each subaccount and hour in SR_RTNCPCSTLMNTSUM's Subaccount Deviation section, in every
      version.
    config:
      meta:
        report: SR_RTNCPCSTLMNTSUM
        row_count: select count(*) from raw_rtncpc_subaccount_deviations
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: interval_start_utc
        description: '{{ doc("interval_start_utc") }}'
      - name: subaccount_id
        description: Subaccount ID. The customer's own code for a part of its business.
        data_type: string
      - name: subaccount_name
        description: Subaccount Name. The subaccount's name.
        data_type: string
      - name: hour_ending
        description: Trading Interval. Hour ending, Eastern time.
        data_type: string
      - name: real_time_load_obligation_deviation
        description: Real-Time Load Obligation Deviation.
        data_type: decimal(19, 9)
      - name: dispatchable_asset_related_demand_deviation_adjustment_mw
        description: Dispatchable Asset Related Demand Deviation Adjustment MW.
        data_type: decimal(19, 9)
      - name: iso_ne_curtailed_real_time_sale_mw
        description: ISO-NE Curtailed Real-Time Sale MW.
        data_type: decimal(19, 9)
      - name: real_time_ncpc_load_obligation_deviation
        description: Real-Time NCPC Load Obligation Deviation.
        data_type: decimal(19, 9)
      - name: real_time_import_deviation
        description: Real-Time Import Deviation.
        data_type: decimal(19, 9)
      - name: iso_ne_curtailed_real_time_purchase_mw
        description: ISO-NE Curtailed Real-Time Purchase MW.
        data_type: decimal(19, 9)
      - name: real_time_ncpc_import_deviation
        description: Real-Time NCPC Import Deviation.
        data_type: decimal(19, 9)
      - name: real_time_export_deviation_reduction_mw
        description: Real-Time Export Deviation Reduction MW.
        data_type: decimal(19, 9)
      - name: real_time_import_deviation_reduction_mw
        description: Real-Time Import Deviation Reduction MW.
        data_type: decimal(19, 9)
      - name: total_subaccount_real_time_ncpc_load_obligation_deviation
        description: Total Subaccount Real-Time NCPC Load Obligation Deviation.
        data_type: decimal(19, 9)
      - name: real_time_ncpc_load_obligation_deviation_pro_rata_allocator
        description: Real-Time NCPC Load Obligation Deviation Pro-Rata Allocator.
        data_type: decimal(19, 9)
      - name: participant_real_time_ncpc_load_obligation_deviation
        description: Participant Real-Time NCPC Load Obligation Deviation.
        data_type: decimal(19, 9)
      - name: final_real_time_ncpc_load_obligation_deviation
        description: Final Real-Time NCPC Load Obligation Deviation.
        data_type: decimal(19, 9)
      - name: total_subaccount_real_time_ncpc_import_deviation
        description: Total Subaccount Real-Time NCPC Import Deviation.
        data_type: decimal(19, 9)
      - name: real_time_ncpc_import_deviation_pro_rata_allocator
        description: Real-Time NCPC Import Deviation Pro-Rata Allocator.
        data_type: decimal(19, 9)
      - name: participant_real_time_ncpc_import_deviation
        description: Participant Real-Time NCPC Import Deviation.
        data_type: decimal(19, 9)
      - name: final_real_time_ncpc_import_deviation
        description: Final Real-Time NCPC Import Deviation.
        data_type: decimal(19, 9)
      - name: layout
        description: '{{ doc("layout") }}'
      - name: extra_columns
        description: '{{ doc("extra_columns") }}'
      - name: version_id
        description: '{{ doc("version_id") }}'
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
      - name: valid_from
        description: '{{ doc("valid_from") }}'
      - name: valid_to
        description: '{{ doc("valid_to") }}'
      - name: is_latest
        description: '{{ doc("is_latest") }}'
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: source_line
        description: '{{ doc("source_line") }}'
      - name: absent_columns
        description: '{{ doc("absent_columns") }}'
      - name: file_subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
      - name: interval_minutes
        description: '{{ doc("interval_minutes") }}'
  - name: fct_rtncpc_subaccount_lscpr
    description: One row for each subaccount and reliability region in SR_RTNCPCSTLMNTSUM's Subaccount LSCPR section,
      in every version.
    config:
      meta:
        report: SR_RTNCPCSTLMNTSUM
        row_count: select count(*) from raw_rtncpc_subaccount_lscpr
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: subaccount_id
        description: Subaccount ID. The customer's own code for a part of its business.
        data_type: string
      - name: subaccount_name
        description: Subaccount Name. The subaccount's name.
        data_type: string
      - name: reliability_region
        description: Reliability Region.
        data_type: bigint
      - name: pool_real_time_lscpr_ncpc_credits
        description: Pool Real-Time LSCPR NCPC Credits.
        data_type: decimal(19, 2)
      - name: real_time_load_obligation
        description: Real-Time Load Obligation.
        data_type: decimal(19, 9)
      - name: real_time_external_sale_load_obligation_mw
        description: Real-Time External Sale Load Obligation MW.
        data_type: decimal(19, 9)
      - name: real_time_dispatchable_ard_load_obligation_reduction_mw
        description: Real-Time Dispatchable ARD Load Obligation Reduction MW.
        data_type: decimal(19, 9)
      - name: real_time_lscpr_ncpc_load_obligation
        description: Real-Time LSCPR NCPC Load Obligation.
        data_type: decimal(19, 9)
      - name: pool_real_time_lscpr_ncpc_load_obligation
        description: Pool Real-Time LSCPR NCPC Load Obligation.
        data_type: decimal(19, 9)
      - name: real_time_lscpr_ncpc_charge
        description: Real-Time LSCPR NCPC Charge.
        data_type: decimal(19, 2)
      - name: real_time_load_obligation_for_charge_allocation
        description: Real-Time Load Obligation for Charge Allocation.
        data_type: decimal(19, 9)
      - name: layout
        description: '{{ doc("layout") }}'
      - name: extra_columns
        description: '{{ doc("extra_columns") }}'
      - name: version_id
        description: '{{ doc("version_id") }}'
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
      - name: valid_from
        description: '{{ doc("valid_from") }}'
      - name: valid_to
        description: '{{ doc("valid_to") }}'
      - name: is_latest
        description: '{{ doc("is_latest") }}'
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: source_line
        description: '{{ doc("source_line") }}'
      - name: absent_columns
        description: '{{ doc("absent_columns") }}'
      - name: file_subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
  - name: fct_rtncpc_subaccount_audit
    description: One row for each subaccount in SR_RTNCPCSTLMNTSUM's Subaccount Audit section, in every version.
    config:
      meta:
        report: SR_RTNCPCSTLMNTSUM
        row_count: select count(*) from raw_rtncpc_subaccount_audit
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: subaccount_id
        description: Subaccount ID. The customer's own code for a part of its business.
        data_type: string
      - name: subaccount_name
        description: Subaccount Name. The subaccount's name.
        data_type: string
      - name: pool_real_time_generator_performance_audit_ncpc_credits
        description: Pool Real-Time Generator Performance Audit NCPC Credits.
        data_type: decimal(19, 2)
      - name: real_time_load_obligation
        description: Real-Time Load Obligation.
        data_type: decimal(19, 9)
      - name: real_time_dispatchable_ard_load_obligation_reduction_mw
        description: Real-Time Dispatchable ARD Load Obligation Reduction MW.
        data_type: decimal(19, 9)
      - name: real_time_load_obligation_for_charge_allocation
        description: Real-Time Load Obligation for Charge Allocation.
        data_type: decimal(19, 9)
      - name: real_time_generator_performance_audit_ncpc_load_obligation
        description: Real-Time Generator Performance Audit NCPC Load Obligation.
        data_type: decimal(19, 9)
      - name: pool_real_time_generator_performance_audit_ncpc_load_obligation
        description: Pool Real-Time Generator Performance Audit NCPC Load Obligation.
        data_type: decimal(19, 9)
      - name: real_time_generator_performance_audit_ncpc_charge
        description: Real-Time Generator Performance Audit NCPC Charge.
        data_type: decimal(19, 2)
      - name: layout
        description: '{{ doc("layout") }}'
      - name: extra_columns
        description: '{{ doc("extra_columns") }}'
      - name: version_id
        description: '{{ doc("version_id") }}'
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
      - name: valid_from
        description: '{{ doc("valid_from") }}'
      - name: valid_to
        description: '{{ doc("valid_to") }}'
      - name: is_latest
        description: '{{ doc("is_latest") }}'
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: source_line
        description: '{{ doc("source_line") }}'
      - name: absent_columns
        description: '{{ doc("absent_columns") }}'
      - name: file_subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
  - name: fct_rtncpc_subaccount_minimum_generation
    description: One row for each subaccount in SR_RTNCPCSTLMNTSUM's Subaccount Minimum Generation section, in every
      version.
    config:
      meta:
        report: SR_RTNCPCSTLMNTSUM
        row_count: select count(*) from raw_rtncpc_subaccount_minimum_generation
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: subaccount_id
        description: Subaccount ID. The customer's own code for a part of its business.
        data_type: string
      - name: subaccount_name
        description: Subaccount Name. The subaccount's name.
        data_type: string
      - name: pool_minimum_generation_emergency_ncpc_credits
        description: Pool Minimum Generation Emergency NCPC Credits.
        data_type: decimal(19, 2)
      - name: real_time_generation_obligation
        description: Real-Time Generation Obligation.
        data_type: decimal(19, 9)
      - name: real_time_exempt_generation_obligation
        description: Real-Time Exempt Generation Obligation.
        data_type: decimal(19, 9)
      - name: real_time_ncpc_generation_obligation
        description: Real-Time NCPC Generation Obligation.
        data_type: decimal(19, 9)
      - name: pool_real_time_ncpc_generation_obligation
        description: Pool Real-Time NCPC Generation Obligation.
        data_type: decimal(19, 9)
      - name: real_time_minimum_generation_emergency_ncpc_charge
        description: Real-Time Minimum Generation Emergency NCPC Charge.
        data_type: decimal(19, 2)
      - name: real_time_generation_obligation_for_charge_allocation
        description: Real-Time Generation Obligation for Charge Allocation.
        data_type: decimal(19, 9)
      - name: positive_real_time_demand_reduction_obligation
        description: Positive Real-Time Demand Reduction Obligation.
        data_type: decimal(19, 9)
      - name: real_time_exempt_demand_reduction_obligation
        description: Real-Time Exempt Demand Reduction Obligation.
        data_type: decimal(19, 9)
      - name: real_time_ncpc_demand_reduction_obligation
        description: Real-Time NCPC Demand Reduction Obligation.
        data_type: decimal(19, 9)
      - name: pool_real_time_ncpc_demand_reduction_obligation
        description: Pool Real-Time NCPC Demand Reduction Obligation.
        data_type: decimal(19, 9)
      - name: positive_real_time_demand_reduction_obligation_pro_rata_share_allocator
        description: Positive Real-Time Demand Reduction Obligation Pro-Rata Share Allocator.
        data_type: decimal(19, 9)
      - name: layout
        description: '{{ doc("layout") }}'
      - name: extra_columns
        description: '{{ doc("extra_columns") }}'
      - name: version_id
        description: '{{ doc("version_id") }}'
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
      - name: valid_from
        description: '{{ doc("valid_from") }}'
      - name: valid_to
        description: '{{ doc("valid_to") }}'
      - name: is_latest
        description: '{{ doc("is_latest") }}'
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: source_line
        description: '{{ doc("source_line") }}'
      - name: absent_columns
        description: '{{ doc("absent_columns") }}'
      - name: file_subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
  - name: fct_rtncpc_subaccount_posturing
    description: One row for each subaccount in SR_RTNCPCSTLMNTSUM's Subaccount Posturing section, in every version.
    config:
      meta:
        report: SR_RTNCPCSTLMNTSUM
        row_count: select count(*) from raw_rtncpc_subaccount_posturing
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: subaccount_id
        description: Subaccount ID. The customer's own code for a part of its business.
        data_type: string
      - name: subaccount_name
        description: Subaccount Name. The subaccount's name.
        data_type: string
      - name: pool_posturing_ncpc_credits
        description: Pool Posturing NCPC Credits.
        data_type: decimal(19, 2)
      - name: real_time_load_obligation
        description: Real-Time Load Obligation.
        data_type: decimal(19, 9)
      - name: dispatchable_ard_mw
        description: Dispatchable ARD MW.
        data_type: decimal(19, 9)
      - name: real_time_load_obligation_for_charge_allocation
        description: Real-Time Load Obligation for Charge Allocation.
        data_type: decimal(19, 9)
      - name: real_time_postured_ncpc_load_obligation
        description: Real-Time Postured NCPC Load Obligation.
        data_type: decimal(19, 9)
      - name: pool_real_time_postured_ncpc_load_obligation
        description: Pool Real-Time Postured NCPC Load Obligation.
        data_type: decimal(19, 9)
      - name: real_time_posturing_ncpc_charge
        description: Real-Time Posturing NCPC Charge.
        data_type: decimal(19, 2)
      - name: layout
        description: '{{ doc("layout") }}'
      - name: extra_columns
        description: '{{ doc("extra_columns") }}'
      - name: version_id
        description: '{{ doc("version_id") }}'
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
      - name: valid_from
        description: '{{ doc("valid_from") }}'
      - name: valid_to
        description: '{{ doc("valid_to") }}'
      - name: is_latest
        description: '{{ doc("is_latest") }}'
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: source_line
        description: '{{ doc("source_line") }}'
      - name: absent_columns
        description: '{{ doc("absent_columns") }}'
      - name: file_subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
  - name: fct_rtncpc_subaccount_rapid_response
    description: One row for each subaccount in SR_RTNCPCSTLMNTSUM's Subaccount Rapid Response section, in every
      version.
    config:
      meta:
        report: SR_RTNCPCSTLMNTSUM
        row_count: select count(*) from raw_rtncpc_subaccount_rapid_response
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: subaccount_id
        description: Subaccount ID. The customer's own code for a part of its business.
        data_type: string
      - name: subaccount_name
        description: Subaccount Name. The subaccount's name.
        data_type: string
      - name: pool_rapid_response_pricing_opportunity_cost_ncpc_credits
        description: Pool Rapid Response Pricing Opportunity Cost NCPC Credits.
        data_type: decimal(19, 2)
      - name: real_time_load_obligation_for_charge_allocation
        description: Real-Time Load Obligation for Charge Allocation.
        data_type: decimal(19, 9)
      - name: real_time_dispatchable_ard_load_obligation_reduction_mw
        description: Real-Time Dispatchable ARD Load Obligation Reduction MW.
        data_type: decimal(19, 9)
      - name: rapid_response_pricing_opportunity_cost_ncpc_load_obligation
        description: Rapid Response Pricing Opportunity Cost NCPC Load Obligation.
        data_type: decimal(19, 9)
      - name: pool_rapid_response_pricing_opportunity_cost_load_ncpc_obligation
        description: Pool Rapid Response Pricing Opportunity Cost Load NCPC Obligation.
        data_type: decimal(19, 9)
      - name: rapid_response_pricing_opportunity_cost_ncpc_charge
        description: Rapid Response Pricing Opportunity Cost NCPC Charge.
        data_type: decimal(19, 2)
      - name: layout
        description: '{{ doc("layout") }}'
      - name: extra_columns
        description: '{{ doc("extra_columns") }}'
      - name: version_id
        description: '{{ doc("version_id") }}'
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
      - name: valid_from
        description: '{{ doc("valid_from") }}'
      - name: valid_to
        description: '{{ doc("valid_to") }}'
      - name: is_latest
        description: '{{ doc("is_latest") }}'
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: source_line
        description: '{{ doc("source_line") }}'
      - name: absent_columns
        description: '{{ doc("absent_columns") }}'
      - name: file_subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
  - name: fct_rtncpc_subaccount_lost_opportunity
    description: One row for each subaccount in SR_RTNCPCSTLMNTSUM's Subaccount Lost Opportunity section, in every
      version.
    config:
      meta:
        report: SR_RTNCPCSTLMNTSUM
        row_count: select count(*) from raw_rtncpc_subaccount_lost_opportunity
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: subaccount_id
        description: Subaccount ID. The customer's own code for a part of its business.
        data_type: string
      - name: subaccount_name
        description: Subaccount Name. The subaccount's name.
        data_type: string
      - name: pool_dispatch_lost_opportunity_cost_ncpc_credits
        description: Pool Dispatch Lost Opportunity Cost NCPC Credits.
        data_type: decimal(19, 2)
      - name: real_time_load_obligation_for_charge_allocation
        description: Real-Time Load Obligation for Charge Allocation.
        data_type: decimal(19, 9)
      - name: real_time_dispatchable_ard_load_obligation_reduction_mw
        description: Real-Time Dispatchable ARD Load Obligation Reduction MW.
        data_type: decimal(19, 9)
      - name: dispatch_lost_opportunity_cost_ncpc_load_obligation
        description: Dispatch Lost Opportunity Cost NCPC Load Obligation.
        data_type: decimal(19, 9)
      - name: pool_dispatch_lost_opportunity_cost_load_ncpc_obligation
        description: Pool Dispatch Lost Opportunity Cost Load NCPC Obligation.
        data_type: decimal(19, 9)
      - name: dispatch_lost_opportunity_cost_ncpc_charge
        description: Dispatch Lost Opportunity Cost NCPC Charge.
        data_type: decimal(19, 2)
      - name: layout
        description: '{{ doc("layout") }}'
      - name: extra_columns
        description: '{{ doc("extra_columns") }}'
      - name: version_id
        description: '{{ doc("version_id") }}'
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
      - name: valid_from
        description: '{{ doc("valid_from") }}'
      - name: valid_to
        description: '{{ doc("valid_to") }}'
      - name: is_latest
        description: '{{ doc("is_latest") }}'
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: source_line
        description: '{{ doc("source_line") }}'
      - name: absent_columns
        description: '{{ doc("absent_columns") }}'
      - name: file_subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
  - name: fct_rtncpc_hourly_minimum_generation
    description: One row for each hour in SR_RTNCPCSTLMNTSUM's Hourly Minimum Generation section, in every version.
    config:
      meta:
        report: SR_RTNCPCSTLMNTSUM
        row_count: select count(*) from raw_rtncpc_hourly_minimum_generation
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: interval_start_utc
        description: '{{ doc("interval_start_utc") }}'
      - name: hour_ending
        description: Trading Interval. Hour ending, Eastern time.
        data_type: string
      - name: pool_minimum_generation_emergency_ncpc_credits
        description: Pool Minimum Generation Emergency NCPC Credits.
        data_type: decimal(19, 2)
      - name: participant_real_time_generation_obligation_for_charge_allocation
        description: Participant Real-Time Generation Obligation for Charge Allocation.
        data_type: decimal(19, 9)
      - name: participant_real_time_exempt_generation_obligation
        description: Participant Real-Time Exempt Generation Obligation.
        data_type: decimal(19, 9)
      - name: participant_positive_real_time_demand_reduction_obligation
        description: Participant Positive Real-Time Demand Reduction Obligation.
        data_type: decimal(19, 9)
      - name: participant_real_time_exempt_demand_reduction_obligation
        description: Participant Real-Time Exempt Demand Reduction Obligation.
        data_type: decimal(19, 9)
      - name: participant_minimum_generation_emergency_charge_allocation_mw
        description: Participant Minimum Generation Emergency Charge Allocation MW.
        data_type: decimal(19, 9)
      - name: pool_minimum_generation_emergency_charge_allocation_mw
        description: Pool Minimum Generation Emergency Charge Allocation MW.
        data_type: decimal(19, 9)
      - name: participant_real_time_minimum_generation_emergency_ncpc_charge
        description: Participant Real-Time Minimum Generation Emergency NCPC Charge.
        data_type: decimal(19, 2)
      - name: layout
        description: '{{ doc("layout") }}'
      - name: extra_columns
        description: '{{ doc("extra_columns") }}'
      - name: version_id
        description: '{{ doc("version_id") }}'
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
      - name: valid_from
        description: '{{ doc("valid_from") }}'
      - name: valid_to
        description: '{{ doc("valid_to") }}'
      - name: is_latest
        description: '{{ doc("is_latest") }}'
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: source_line
        description: '{{ doc("source_line") }}'
      - name: absent_columns
        description: '{{ doc("absent_columns") }}'
      - name: file_subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
      - name: interval_minutes
        description: '{{ doc("interval_minutes") }}'
  - name: fct_rtncpc_subaccount_hourly_minimum_generation
    description: One row for each subaccount and hour in SR_RTNCPCSTLMNTSUM's Subaccount Hourly Minimum Generation
      section, in every version.
    config:
      meta:
        report: SR_RTNCPCSTLMNTSUM
        row_count: select count(*) from raw_rtncpc_subaccount_hourly_minimum_generation
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: interval_start_utc
        description: '{{ doc("interval_start_utc") }}'
      - name: subaccount_id
        description: Subaccount ID. The customer's own code for a part of its business.
        data_type: string
      - name: subaccount_name
        description: Subaccount Name. The subaccount's name.
        data_type: string
      - name: hour_ending
        description: Trading Interval. Hour ending, Eastern time.
        data_type: string
      - name: pool_minimum_generation_emergency_ncpc_credits
        description: Pool Minimum Generation Emergency NCPC Credits.
        data_type: decimal(19, 2)
      - name: real_time_generation_obligation_for_charge_allocation
        description: Real-Time Generation Obligation for Charge Allocation.
        data_type: decimal(19, 9)
      - name: real_time_exempt_generation_obligation
        description: Real-Time Exempt Generation Obligation.
        data_type: decimal(19, 9)
      - name: positive_real_time_demand_reduction_obligation
        description: Positive Real-Time Demand Reduction Obligation.
        data_type: decimal(19, 9)
      - name: real_time_exempt_demand_reduction_obligation
        description: Real-Time Exempt Demand Reduction Obligation.
        data_type: decimal(19, 9)
      - name: minimum_generation_emergency_charge_allocation_mw
        description: Minimum Generation Emergency Charge Allocation MW.
        data_type: decimal(19, 9)
      - name: pool_minimum_generation_emergency_charge_allocation_mw
        description: Pool Minimum Generation Emergency Charge Allocation MW.
        data_type: decimal(19, 9)
      - name: real_time_minimum_generation_emergency_ncpc_charge
        description: Real-Time Minimum Generation Emergency NCPC Charge.
        data_type: decimal(19, 2)
      - name: layout
        description: '{{ doc("layout") }}'
      - name: extra_columns
        description: '{{ doc("extra_columns") }}'
      - name: version_id
        description: '{{ doc("version_id") }}'
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
      - name: valid_from
        description: '{{ doc("valid_from") }}'
      - name: valid_to
        description: '{{ doc("valid_to") }}'
      - name: is_latest
        description: '{{ doc("is_latest") }}'
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: source_line
        description: '{{ doc("source_line") }}'
      - name: absent_columns
        description: '{{ doc("absent_columns") }}'
      - name: file_subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
      - name: interval_minutes
        description: '{{ doc("interval_minutes") }}'
