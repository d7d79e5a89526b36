# Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
models:
  - name: fct_dancpc_summary
    description: One row for each day in SR_DANCPCSTLMNTSUM's Summary section, in every version.
    config:
      meta:
        report: SR_DANCPCSTLMNTSUM
        row_count: select count(*) from raw_dancpc_summary
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: participant_day_ahead_economic_ncpc_charge
        description: Participant Day-Ahead Economic NCPC Charge.
        data_type: decimal(19, 2)
      - name: participant_day_ahead_lscpr_ncpc_charge
        description: Participant Day-Ahead LSCPR NCPC Charge.
        data_type: decimal(19, 2)
      - name: participant_day_ahead_scr_ncpc_charge
        description: Participant Day-Ahead SCR NCPC Charge.
        data_type: decimal(19, 2)
      - name: participant_day_ahead_non_var_ncpc_charge
        description: Participant Day-Ahead Non-VAR NCPC Charge.
        data_type: decimal(19, 2)
      - name: participant_day_ahead_economic_ncpc_credit
        description: Participant Day-Ahead Economic NCPC Credit.
        data_type: decimal(19, 2)
      - name: participant_day_ahead_lscpr_ncpc_credit
        description: Participant Day-Ahead LSCPR NCPC Credit.
        data_type: decimal(19, 2)
      - name: participant_day_ahead_scr_ncpc_credit
        description: Participant Day-Ahead SCR NCPC Credit.
        data_type: decimal(19, 2)
      - name: participant_day_ahead_non_var_ncpc_credit
        description: Participant Day-Ahead Non-VAR NCPC Credit.
        data_type: decimal(19, 2)
      - name: participant_net_day_ahead_non_var_ncpc_settlement
        description: Participant Net Day-Ahead Non-VAR NCPC Settlement.
        data_type: decimal(19, 2)
      - name: participant_day_ahead_lv_var_ncpc_credit
        description: Participant Day-Ahead LV VAR NCPC Credit.
        data_type: decimal(19, 2)
      - name: participant_day_ahead_hv_var_ncpc_credit
        description: Participant Day-Ahead HV VAR NCPC Credit.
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
      - name: dancpc_economic_rows
        description: Rows in Economic.
        data_type: bigint
      - name: dancpc_economic_participant_day_ahead_economic_ncpc_charge_sum
        description: Sum of Participant Day-Ahead Economic NCPC Charge in Economic.
        data_type: decimal(38, 2)
      - name: dancpc_economic_participant_dard_day_ahead_economic_ncpc_charge_sum
        description: Sum of Participant DARD Day-Ahead Economic NCPC Charge in Economic.
        data_type: decimal(38, 2)
      - name: dancpc_external_nodes_rows
        description: Rows in External Node.
        data_type: bigint
      - name: dancpc_external_nodes_participant_day_ahead_economic_ncpc_charge_sum
        description: Sum of Participant Day-Ahead Economic NCPC Charge in External Node.
        data_type: decimal(38, 2)
      - name: dancpc_lscpr_rows
        description: Rows in LSCPR.
        data_type: bigint
      - name: dancpc_lscpr_participant_day_ahead_lscpr_ncpc_charge_sum
        description: Sum of Participant Day-Ahead LSCPR NCPC Charge in LSCPR.
        data_type: decimal(38, 2)
      - name: dancpc_scr_rows
        description: Rows in SCR.
        data_type: bigint
      - name: dancpc_scr_participant_day_ahead_scr_ncpc_charge_sum
        description: Sum of Participant Day-Ahead SCR NCPC Charge in SCR.
        data_type: decimal(38, 2)
      - name: row_place
        description: '{{ doc("row_place") }}'
      - name: absent_columns
        description: '{{ doc("absent_columns") }}'
      - name: file_subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
  - name: fct_dancpc_economic
    description: One row for each day in SR_DANCPCSTLMNTSUM's Economic section, in every version.
    config:
      meta:
        report: SR_DANCPCSTLMNTSUM
        row_count: select count(*) from raw_dancpc_economic
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: pool_asset_day_ahead_economic_ncpc_credits
        description: Pool Asset Day-Ahead Economic NCPC Credits.
        data_type: decimal(19, 2)
      - name: participant_day_ahead_load_obligation
        description: Participant Day-Ahead Load Obligation.
        data_type: decimal(19, 9)
      - name: pool_day_ahead_load_obligation
        description: Pool Day-Ahead Load Obligation.
        data_type: decimal(19, 9)
      - name: participant_day_ahead_economic_ncpc_charge
        description: Participant Day-Ahead Economic NCPC Charge.
        data_type: decimal(19, 2)
      - name: participant_day_ahead_load_obligation_for_charge_allocation
        description: Participant Day-Ahead Load Obligation for Charge Allocation.
        data_type: decimal(19, 9)
      - name: pool_day_ahead_load_obligation_for_charge_allocation
        description: Pool Day-Ahead Load Obligation for Charge Allocation.
        data_type: decimal(19, 9)
      - name: pool_dard_day_ahead_economic_ncpc_credits
        description: Pool DARD Day-Ahead Economic NCPC Credits.
        data_type: decimal(19, 2)
      - name: participant_day_ahead_dispatchable_ard_load_obligation_reduction_mw
        description: Participant Day-Ahead Dispatchable ARD Load Obligation Reduction MW.
        data_type: decimal(19, 9)
      - name: participant_day_ahead_ncpc_load_obligation
        description: Participant Day-Ahead NCPC Load Obligation.
        data_type: decimal(19, 9)
      - name: pool_day_ahead_ncpc_load_obligation
        description: Pool Day-Ahead NCPC Load Obligation.
        data_type: decimal(19, 9)
      - name: participant_dard_day_ahead_economic_ncpc_charge
        description: Participant DARD Day-Ahead Economic NCPC Charge.
        data_type: decimal(19, 2)
      - name: participant_total_day_ahead_economic_ncpc_charge
        description: Participant Total Day-Ahead Economic NCPC Charge.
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
  - name: fct_dancpc_lscpr
    description: One row for each reliability region in SR_DANCPCSTLMNTSUM's LSCPR section, in every version.
    config:
      meta:
        report: SR_DANCPCSTLMNTSUM
        row_count: select count(*) from raw_dancpc_lscpr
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
      - name: pool_asset_day_ahead_lscpr_ncpc_credits
        description: Pool Asset Day-Ahead LSCPR NCPC Credits.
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
      - name: participant_day_ahead_lscpr_ncpc_charge
        description: Participant Day-Ahead LSCPR NCPC Charge.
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
  - name: fct_dancpc_external_nodes
    description: One row for each hour, node and kind of credit in SR_DANCPCSTLMNTSUM's External Node section, in
      every version.
    config:
      meta:
        report: SR_DANCPCSTLMNTSUM
        row_count: select count(*) from raw_dancpc_external_nodes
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
      - name: external_node_id
        description: External Node ID.
        data_type: bigint
      - name: external_node_name
        description: External Node Name.
        data_type: string
      - name: pool_day_ahead_economic_ncpc_credits
        description: Pool Day-Ahead Economic NCPC Credits.
        data_type: decimal(19, 2)
      - name: ncpc_credit_type
        description: NCPC Credit Type.
        data_type: string
      - name: participant_day_ahead_load_obligation
        description: Participant Day-Ahead Load Obligation.
        data_type: decimal(19, 9)
      - name: pool_day_ahead_load_obligation
        description: Pool Day-Ahead Load Obligation.
        data_type: decimal(19, 9)
      - name: participant_day_ahead_generation_obligation
        description: Participant Day-Ahead Generation Obligation.
        data_type: decimal(19, 9)
      - name: pool_day_ahead_generation_obligation
        description: Pool Day-Ahead Generation Obligation.
        data_type: decimal(19, 9)
      - name: participant_day_ahead_economic_ncpc_charge
        description: Participant Day-Ahead Economic NCPC Charge.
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
  - name: fct_dancpc_scr
    description: One row for each hour, asset and subaccount in SR_DANCPCSTLMNTSUM's SCR section, in every version.
    config:
      meta:
        report: SR_DANCPCSTLMNTSUM
        row_count: select count(*) from raw_dancpc_scr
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
      - name: participant_day_ahead_scr_ncpc_charge
        description: Participant Day-Ahead SCR NCPC Charge.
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
  - name: fct_dancpc_subaccount_summary
    description: One row for each subaccount in SR_DANCPCSTLMNTSUM's Subaccount Summary section, in every version.
    config:
      meta:
        report: SR_DANCPCSTLMNTSUM
        row_count: select count(*) from raw_dancpc_subaccount_summary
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
      - name: day_ahead_economic_ncpc_charge
        description: Day-Ahead Economic NCPC Charge.
        data_type: decimal(19, 2)
      - name: day_ahead_lscpr_ncpc_charge
        description: Day-Ahead LSCPR NCPC Charge.
        data_type: decimal(19, 2)
      - name: day_ahead_scr_ncpc_charge
        description: Day-Ahead SCR NCPC Charge.
        data_type: decimal(19, 2)
      - name: day_ahead_non_var_ncpc_charge
        description: Day-Ahead Non-VAR NCPC Charge.
        data_type: decimal(19, 2)
      - name: day_ahead_economic_ncpc_credit
        description: Day-Ahead Economic NCPC Credit.
        data_type: decimal(19, 2)
      - name: day_ahead_lscpr_ncpc_credit
        description: Day-Ahead LSCPR NCPC Credit.
        data_type: decimal(19, 2)
      - name: day_ahead_scr_ncpc_credit
        description: Day-Ahead SCR NCPC Credit.
        data_type: decimal(19, 2)
      - name: day_ahead_non_var_ncpc_credit
        description: Day-Ahead Non-VAR NCPC Credit.
        data_type: decimal(19, 2)
      - name: net_day_ahead_non_var_ncpc_settlement
        description: Net Day-Ahead Non-VAR NCPC Settlement.
        data_type: decimal(19, 2)
      - name: day_ahead_lv_var_ncpc_credit
        description: Day-Ahead LV VAR NCPC Credit.
        data_type: decimal(19, 2)
      - name: day_ahead_hv_var_ncpc_credit
        description: Day-Ahead HV VAR NCPC Credit.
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
  - name: fct_dancpc_subaccount_economic
    description: One row for each subaccount in SR_DANCPCSTLMNTSUM's Subaccount Economic section, in every version.
    config:
      meta:
        report: SR_DANCPCSTLMNTSUM
        row_count: select count(*) from raw_dancpc_subaccount_economic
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
      - name: pool_asset_day_ahead_economic_ncpc_credits
        description: Pool Asset Day-Ahead Economic NCPC Credits.
        data_type: decimal(19, 2)
      - name: day_ahead_load_obligation
        description: Day-Ahead Load Obligation.
        data_type: decimal(19, 9)
      - name: pool_day_ahead_load_obligation
        description: Pool Day-Ahead Load Obligation.
        data_type: decimal(19, 9)
      - name: day_ahead_economic_ncpc_charge
        description: Day-Ahead Economic NCPC Charge.
        data_type: decimal(19, 2)
      - name: day_ahead_load_obligation_for_charge_allocation
        description: Day-Ahead Load Obligation for Charge Allocation.
        data_type: decimal(19, 9)
      - name: pool_day_ahead_load_obligation_for_charge_allocation
        description: Pool Day-Ahead Load Obligation for Charge Allocation.
        data_type: decimal(19, 9)
      - name: pool_dard_day_ahead_economic_ncpc_credits
        description: Pool DARD Day-Ahead Economic NCPC Credits.
        data_type: decimal(19, 2)
      - name: day_ahead_dispatchable_ard_load_obligation_reduction_mw
        description: Day-Ahead Dispatchable ARD Load Obligation Reduction MW.
        data_type: decimal(19, 9)
      - name: day_ahead_ncpc_load_obligation
        description: Day-Ahead NCPC Load Obligation.
        data_type: decimal(19, 9)
      - name: pool_day_ahead_ncpc_load_obligation
        description: Pool Day-Ahead NCPC Load Obligation.
        data_type: decimal(19, 9)
      - name: subaccount_dard_day_ahead_economic_ncpc_charge
        description: Subaccount DARD Day-Ahead Economic NCPC Charge.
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
  - name: fct_dancpc_subaccount_lscpr
    description: One row for each subaccount and reliability region in SR_DANCPCSTLMNTSUM's Subaccount LSCPR section,
      in every version.
    config:
      meta:
        report: SR_DANCPCSTLMNTSUM
        row_count: select count(*) from raw_dancpc_subaccount_lscpr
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
      - name: pool_asset_day_ahead_lscpr_ncpc_credits
        description: Pool Asset Day-Ahead LSCPR NCPC Credits.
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
      - name: day_ahead_lscpr_ncpc_charge
        description: Day-Ahead LSCPR NCPC Charge.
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
  - name: fct_dancpc_subaccount_external_nodes
    description: One row for each subaccount, hour, node and kind of credit in SR_DANCPCSTLMNTSUM's Subaccount External
      Node section, in every version.
    config:
      meta:
        report: SR_DANCPCSTLMNTSUM
        row_count: select count(*) from raw_dancpc_subaccount_external_nodes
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
      - name: external_node_id
        description: External Node ID.
        data_type: bigint
      - name: external_node_name
        description: External Node Name.
        data_type: string
      - name: pool_day_ahead_economic_ncpc_credits
        description: Pool Day-Ahead Economic NCPC Credits.
        data_type: decimal(19, 2)
      - name: ncpc_credit_type
        description: NCPC Credit Type.
        data_type: string
      - name: day_ahead_load_obligation
        description: Day-Ahead Load Obligation.
        data_type: decimal(19, 9)
      - name: pool_day_ahead_load_obligation
        description: Pool Day-Ahead Load Obligation.
        data_type: decimal(19, 9)
      - name: day_ahead_generation_obligation
        description: Day-Ahead Generation Obligation.
        data_type: decimal(19, 9)
      - name: pool_day_ahead_generation_obligation
        description: Pool Day-Ahead Generation Obligation.
        data_type: decimal(19, 9)
      - name: day_ahead_economic_ncpc_charge
        description: Day-Ahead Economic NCPC Charge.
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
