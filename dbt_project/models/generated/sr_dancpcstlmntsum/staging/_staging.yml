# Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
sources:
  - name: raw
    schema: '{{ target.schema }}'
    tables:
      - name: raw_dancpc_summary
        description: One row for each day in SR_DANCPCSTLMNTSUM's Summary section, in every version.
        config:
          meta:
            origin: archive
            report: SR_DANCPCSTLMNTSUM
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
            data_type: bigint
          - name: file_name
            description: The file's path within its folder.
            data_type: string
          - name: source_line
            description: The line of the file, counted from 1.
            data_type: bigint
          - name: layout
            description: The file's layout, known by its columns.
            data_type: string
          - name: extra_columns
            description: Values of columns that the report file does not declare, as a JSON object.
            data_type: string
          - name: participant_day_ahead_economic_ncpc_charge
            description: Participant Day-Ahead Economic NCPC Charge.
            data_type: decimal(18, 2)
          - name: participant_day_ahead_lscpr_ncpc_charge
            description: Participant Day-Ahead LSCPR NCPC Charge.
            data_type: decimal(18, 2)
          - name: participant_day_ahead_scr_ncpc_charge
            description: Participant Day-Ahead SCR NCPC Charge.
            data_type: decimal(18, 2)
          - name: participant_day_ahead_non_var_ncpc_charge
            description: Participant Day-Ahead Non-VAR NCPC Charge.
            data_type: decimal(18, 2)
          - name: participant_day_ahead_economic_ncpc_credit
            description: Participant Day-Ahead Economic NCPC Credit.
            data_type: decimal(18, 2)
          - name: participant_day_ahead_lscpr_ncpc_credit
            description: Participant Day-Ahead LSCPR NCPC Credit.
            data_type: decimal(18, 2)
          - name: participant_day_ahead_scr_ncpc_credit
            description: Participant Day-Ahead SCR NCPC Credit.
            data_type: decimal(18, 2)
          - name: participant_day_ahead_non_var_ncpc_credit
            description: Participant Day-Ahead Non-VAR NCPC Credit.
            data_type: decimal(18, 2)
          - name: participant_net_day_ahead_non_var_ncpc_settlement
            description: Participant Net Day-Ahead Non-VAR NCPC Settlement.
            data_type: decimal(18, 2)
          - name: participant_day_ahead_lv_var_ncpc_credit
            description: Participant Day-Ahead LV VAR NCPC Credit.
            data_type: decimal(18, 2)
          - name: participant_day_ahead_hv_var_ncpc_credit
            description: Participant Day-Ahead HV VAR NCPC Credit.
            data_type: decimal(18, 2)
      - name: raw_dancpc_economic
        description: One row for each day in SR_DANCPCSTLMNTSUM's Economic section, in every version.
        config:
          meta:
            origin: archive
            report: SR_DANCPCSTLMNTSUM
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
            data_type: bigint
          - name: file_name
            description: The file's path within its folder.
            data_type: string
          - name: source_line
            description: The line of the file, counted from 1.
            data_type: bigint
          - name: layout
            description: The file's layout, known by its columns.
            data_type: string
          - name: extra_columns
            description: Values of columns that the report file does not declare, as a JSON object.
            data_type: string
          - name: pool_asset_day_ahead_economic_ncpc_credits
            description: Pool Asset Day-Ahead Economic NCPC Credits.
            data_type: decimal(18, 2)
          - name: participant_day_ahead_load_obligation
            description: Participant Day-Ahead Load Obligation.
            data_type: decimal(18, 9)
          - name: pool_day_ahead_load_obligation
            description: Pool Day-Ahead Load Obligation.
            data_type: decimal(18, 9)
          - name: participant_day_ahead_economic_ncpc_charge
            description: Participant Day-Ahead Economic NCPC Charge.
            data_type: decimal(18, 2)
          - name: participant_day_ahead_load_obligation_for_charge_allocation
            description: Participant Day-Ahead Load Obligation for Charge Allocation.
            data_type: decimal(18, 9)
          - name: pool_day_ahead_load_obligation_for_charge_allocation
            description: Pool Day-Ahead Load Obligation for Charge Allocation.
            data_type: decimal(18, 9)
          - name: pool_dard_day_ahead_economic_ncpc_credits
            description: Pool DARD Day-Ahead Economic NCPC Credits.
            data_type: decimal(18, 2)
          - name: participant_day_ahead_dispatchable_ard_load_obligation_reduction_mw
            description: Participant Day-Ahead Dispatchable ARD Load Obligation Reduction MW.
            data_type: decimal(18, 9)
          - name: participant_day_ahead_ncpc_load_obligation
            description: Participant Day-Ahead NCPC Load Obligation.
            data_type: decimal(18, 9)
          - name: pool_day_ahead_ncpc_load_obligation
            description: Pool Day-Ahead NCPC Load Obligation.
            data_type: decimal(18, 9)
          - name: participant_dard_day_ahead_economic_ncpc_charge
            description: Participant DARD Day-Ahead Economic NCPC Charge.
            data_type: decimal(18, 2)
          - name: participant_total_day_ahead_economic_ncpc_charge
            description: Participant Total Day-Ahead Economic NCPC Charge.
            data_type: decimal(18, 2)
      - name: raw_dancpc_lscpr
        description: One row for each reliability region in SR_DANCPCSTLMNTSUM's LSCPR section, in every version.
        config:
          meta:
            origin: archive
            report: SR_DANCPCSTLMNTSUM
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
            data_type: bigint
          - name: file_name
            description: The file's path within its folder.
            data_type: string
          - name: source_line
            description: The line of the file, counted from 1.
            data_type: bigint
          - name: layout
            description: The file's layout, known by its columns.
            data_type: string
          - name: extra_columns
            description: Values of columns that the report file does not declare, as a JSON object.
            data_type: string
          - name: reliability_region
            description: Reliability Region.
            data_type: bigint
          - name: pool_asset_day_ahead_lscpr_ncpc_credits
            description: Pool Asset Day-Ahead LSCPR NCPC Credits.
            data_type: decimal(18, 2)
          - name: participant_real_time_load_obligation
            description: Participant Real-Time Load Obligation.
            data_type: decimal(18, 9)
          - name: participant_real_time_external_sale_load_obligation_mw
            description: Participant Real-Time External Sale Load Obligation MW.
            data_type: decimal(18, 9)
          - name: participant_real_time_dispatchable_ard_load_obligation_reduction_mw
            description: Participant Real-Time Dispatchable ARD Load Obligation Reduction MW.
            data_type: decimal(18, 9)
          - name: participant_real_time_lscpr_ncpc_load_obligation
            description: Participant Real-Time LSCPR NCPC Load Obligation.
            data_type: decimal(18, 9)
          - name: pool_real_time_lscpr_ncpc_load_obligation
            description: Pool Real-Time LSCPR NCPC Load Obligation.
            data_type: decimal(18, 9)
          - name: participant_day_ahead_lscpr_ncpc_charge
            description: Participant Day-Ahead LSCPR NCPC Charge.
            data_type: decimal(18, 2)
          - name: participant_real_time_load_obligation_for_charge_allocation
            description: Participant Real-Time Load Obligation for Charge Allocation.
            data_type: decimal(18, 9)
      - name: raw_dancpc_external_nodes
        description: One row for each hour, node and kind of credit in SR_DANCPCSTLMNTSUM's External Node section,
          in every version.
        config:
          meta:
            origin: archive
            report: SR_DANCPCSTLMNTSUM
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
            data_type: bigint
          - name: file_name
            description: The file's path within its folder.
            data_type: string
          - name: source_line
            description: The line of the file, counted from 1.
            data_type: bigint
          - name: layout
            description: The file's layout, known by its columns.
            data_type: string
          - name: extra_columns
            description: Values of columns that the report file does not declare, as a JSON object.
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
            data_type: decimal(18, 2)
          - name: ncpc_credit_type
            description: NCPC Credit Type.
            data_type: string
          - name: participant_day_ahead_load_obligation
            description: Participant Day-Ahead Load Obligation.
            data_type: decimal(18, 9)
          - name: pool_day_ahead_load_obligation
            description: Pool Day-Ahead Load Obligation.
            data_type: decimal(18, 9)
          - name: participant_day_ahead_generation_obligation
            description: Participant Day-Ahead Generation Obligation.
            data_type: decimal(18, 9)
          - name: pool_day_ahead_generation_obligation
            description: Pool Day-Ahead Generation Obligation.
            data_type: decimal(18, 9)
          - name: participant_day_ahead_economic_ncpc_charge
            description: Participant Day-Ahead Economic NCPC Charge.
            data_type: decimal(18, 2)
      - name: raw_dancpc_scr
        description: One row for each hour, asset and subaccount in SR_DANCPCSTLMNTSUM's SCR section, in every version.
        config:
          meta:
            origin: archive
            report: SR_DANCPCSTLMNTSUM
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
            data_type: bigint
          - name: file_name
            description: The file's path within its folder.
            data_type: string
          - name: source_line
            description: The line of the file, counted from 1.
            data_type: bigint
          - name: layout
            description: The file's layout, known by its columns.
            data_type: string
          - name: extra_columns
            description: Values of columns that the report file does not declare, as a JSON object.
            data_type: string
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
            data_type: decimal(18, 2)
      - name: raw_dancpc_subaccount_summary
        description: One row for each subaccount in SR_DANCPCSTLMNTSUM's Subaccount Summary section, in every version.
        config:
          meta:
            origin: archive
            report: SR_DANCPCSTLMNTSUM
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
            data_type: bigint
          - name: file_name
            description: The file's path within its folder.
            data_type: string
          - name: source_line
            description: The line of the file, counted from 1.
            data_type: bigint
          - name: layout
            description: The file's layout, known by its columns.
            data_type: string
          - name: extra_columns
            description: Values of columns that the report file does not declare, as a JSON object.
            data_type: string
          - name: subaccount_id
            description: Subaccount ID. The customer's own code for a part of its business.
            data_type: string
          - name: subaccount_name
            description: Subaccount Name. The subaccount's name.
            data_type: string
          - name: day_ahead_economic_ncpc_charge
            description: Day-Ahead Economic NCPC Charge.
            data_type: decimal(18, 2)
          - name: day_ahead_lscpr_ncpc_charge
            description: Day-Ahead LSCPR NCPC Charge.
            data_type: decimal(18, 2)
          - name: day_ahead_scr_ncpc_charge
            description: Day-Ahead SCR NCPC Charge.
            data_type: decimal(18, 2)
          - name: day_ahead_non_var_ncpc_charge
            description: Day-Ahead Non-VAR NCPC Charge.
            data_type: decimal(18, 2)
          - name: day_ahead_economic_ncpc_credit
            description: Day-Ahead Economic NCPC Credit.
            data_type: decimal(18, 2)
          - name: day_ahead_lscpr_ncpc_credit
            description: Day-Ahead LSCPR NCPC Credit.
            data_type: decimal(18, 2)
          - name: day_ahead_scr_ncpc_credit
            description: Day-Ahead SCR NCPC Credit.
            data_type: decimal(18, 2)
          - name: day_ahead_non_var_ncpc_credit
            description: Day-Ahead Non-VAR NCPC Credit.
            data_type: decimal(18, 2)
          - name: net_day_ahead_non_var_ncpc_settlement
            description: Net Day-Ahead Non-VAR NCPC Settlement.
            data_type: decimal(18, 2)
          - name: day_ahead_lv_var_ncpc_credit
            description: Day-Ahead LV VAR NCPC Credit.
            data_type: decimal(18, 2)
          - name: day_ahead_hv_var_ncpc_credit
            description: Day-Ahead HV VAR NCPC Credit.
            data_type: decimal(18, 2)
      - name: raw_dancpc_subaccount_economic
        description: One row for each subaccount in SR_DANCPCSTLMNTSUM's Subaccount Economic section, in every version.
        config:
          meta:
            origin: archive
            report: SR_DANCPCSTLMNTSUM
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
            data_type: bigint
          - name: file_name
            description: The file's path within its folder.
            data_type: string
          - name: source_line
            description: The line of the file, counted from 1.
            data_type: bigint
          - name: layout
            description: The file's layout, known by its columns.
            data_type: string
          - name: extra_columns
            description: Values of columns that the report file does not declare, as a JSON object.
            data_type: string
          - name: subaccount_id
            description: Subaccount ID. The customer's own code for a part of its business.
            data_type: string
          - name: subaccount_name
            description: Subaccount Name. The subaccount's name.
            data_type: string
          - name: pool_asset_day_ahead_economic_ncpc_credits
            description: Pool Asset Day-Ahead Economic NCPC Credits.
            data_type: decimal(18, 2)
          - name: day_ahead_load_obligation
            description: Day-Ahead Load Obligation.
            data_type: decimal(18, 9)
          - name: pool_day_ahead_load_obligation
            description: Pool Day-Ahead Load Obligation.
            data_type: decimal(18, 9)
          - name: day_ahead_economic_ncpc_charge
            description: Day-Ahead Economic NCPC Charge.
            data_type: decimal(18, 2)
          - name: day_ahead_load_obligation_for_charge_allocation
            description: Day-Ahead Load Obligation for Charge Allocation.
            data_type: decimal(18, 9)
          - name: pool_day_ahead_load_obligation_for_charge_allocation
            description: Pool Day-Ahead Load Obligation for Charge Allocation.
            data_type: decimal(18, 9)
          - name: pool_dard_day_ahead_economic_ncpc_credits
            description: Pool DARD Day-Ahead Economic NCPC Credits.
            data_type: decimal(18, 2)
          - name: day_ahead_dispatchable_ard_load_obligation_reduction_mw
            description: Day-Ahead Dispatchable ARD Load Obligation Reduction MW.
            data_type: decimal(18, 9)
          - name: day_ahead_ncpc_load_obligation
            description: Day-Ahead NCPC Load Obligation.
            data_type: decimal(18, 9)
          - name: pool_day_ahead_ncpc_load_obligation
            description: Pool Day-Ahead NCPC Load Obligation.
            data_type: decimal(18, 9)
          - name: subaccount_dard_day_ahead_economic_ncpc_charge
            description: Subaccount DARD Day-Ahead Economic NCPC Charge.
            data_type: decimal(18, 2)
      - name: raw_dancpc_subaccount_lscpr
        description: One row for each subaccount and reliability region in SR_DANCPCSTLMNTSUM's Subaccount LSCPR
          section, in every version.
        config:
          meta:
            origin: archive
            report: SR_DANCPCSTLMNTSUM
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
            data_type: bigint
          - name: file_name
            description: The file's path within its folder.
            data_type: string
          - name: source_line
            description: The line of the file, counted from 1.
            data_type: bigint
          - name: layout
            description: The file's layout, known by its columns.
            data_type: string
          - name: extra_columns
            description: Values of columns that the report file does not declare, as a JSON object.
            data_type: string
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
            data_type: decimal(18, 2)
          - name: real_time_load_obligation
            description: Real-Time Load Obligation.
            data_type: decimal(18, 9)
          - name: real_time_external_sale_load_obligation_mw
            description: Real-Time External Sale Load Obligation MW.
            data_type: decimal(18, 9)
          - name: real_time_dispatchable_ard_load_obligation_reduction_mw
            description: Real-Time Dispatchable ARD Load Obligation Reduction MW.
            data_type: decimal(18, 9)
          - name: real_time_lscpr_ncpc_load_obligation
            description: Real-Time LSCPR NCPC Load Obligation.
            data_type: decimal(18, 9)
          - name: pool_real_time_lscpr_ncpc_load_obligation
            description: Pool Real-Time LSCPR NCPC Load Obligation.
            data_type: decimal(18, 9)
          - name: day_ahead_lscpr_ncpc_charge
            description: Day-Ahead LSCPR NCPC Charge.
            data_type: decimal(18, 2)
          - name: real_time_load_obligation_for_charge_allocation
            description: Real-Time Load Obligation for Charge Allocation.
            data_type: decimal(18, 9)
      - name: raw_dancpc_subaccount_external_nodes
        description: One row for each subaccount, hour, node and kind of credit in SR_DANCPCSTLMNTSUM's Subaccount
          External Node section, in every version.
        config:
          meta:
            origin: archive
            report: SR_DANCPCSTLMNTSUM
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
            data_type: bigint
          - name: file_name
            description: The file's path within its folder.
            data_type: string
          - name: source_line
            description: The line of the file, counted from 1.
            data_type: bigint
          - name: layout
            description: The file's layout, known by its columns.
            data_type: string
          - name: extra_columns
            description: Values of columns that the report file does not declare, as a JSON object.
            data_type: string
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
            data_type: decimal(18, 2)
          - name: ncpc_credit_type
            description: NCPC Credit Type.
            data_type: string
          - name: day_ahead_load_obligation
            description: Day-Ahead Load Obligation.
            data_type: decimal(18, 9)
          - name: pool_day_ahead_load_obligation
            description: Pool Day-Ahead Load Obligation.
            data_type: decimal(18, 9)
          - name: day_ahead_generation_obligation
            description: Day-Ahead Generation Obligation.
            data_type: decimal(18, 9)
          - name: pool_day_ahead_generation_obligation
            description: Pool Day-Ahead Generation Obligation.
            data_type: decimal(18, 9)
          - name: day_ahead_economic_ncpc_charge
            description: Day-Ahead Economic NCPC Charge.
            data_type: decimal(18, 2)
models:
  - name: stg_dancpc_summary
    description: One row for each day in SR_DANCPCSTLMNTSUM's Summary section, in every version. The columns are
      those of raw_dancpc_summary.
    config:
      meta:
        report: SR_DANCPCSTLMNTSUM
  - name: stg_dancpc_economic
    description: One row for each day in SR_DANCPCSTLMNTSUM's Economic section, in every version. The columns are
      those of raw_dancpc_economic.
    config:
      meta:
        report: SR_DANCPCSTLMNTSUM
  - name: stg_dancpc_lscpr
    description: One row for each reliability region in SR_DANCPCSTLMNTSUM's LSCPR section, in every version. The
      columns are those of raw_dancpc_lscpr.
    config:
      meta:
        report: SR_DANCPCSTLMNTSUM
  - name: stg_dancpc_external_nodes
    description: One row for each hour, node and kind of credit in SR_DANCPCSTLMNTSUM's External Node section, in
      every version. The columns are those of raw_dancpc_external_nodes.
    config:
      meta:
        report: SR_DANCPCSTLMNTSUM
  - name: stg_dancpc_scr
    description: One row for each hour, asset and subaccount in SR_DANCPCSTLMNTSUM's SCR section, in every version.
      The columns are those of raw_dancpc_scr.
    config:
      meta:
        report: SR_DANCPCSTLMNTSUM
  - name: stg_dancpc_subaccount_summary
    description: One row for each subaccount in SR_DANCPCSTLMNTSUM's Subaccount Summary section, in every version.
      The columns are those of raw_dancpc_subaccount_summary.
    config:
      meta:
        report: SR_DANCPCSTLMNTSUM
  - name: stg_dancpc_subaccount_economic
    description: One row for each subaccount in SR_DANCPCSTLMNTSUM's Subaccount Economic section, in every version.
      The columns are those of raw_dancpc_subaccount_economic.
    config:
      meta:
        report: SR_DANCPCSTLMNTSUM
  - name: stg_dancpc_subaccount_lscpr
    description: One row for each subaccount and reliability region in SR_DANCPCSTLMNTSUM's Subaccount LSCPR section,
      in every version. The columns are those of raw_dancpc_subaccount_lscpr.
    config:
      meta:
        report: SR_DANCPCSTLMNTSUM
  - name: stg_dancpc_subaccount_external_nodes
    description: One row for each subaccount, hour, node and kind of credit in SR_DANCPCSTLMNTSUM's Subaccount External
      Node section, in every version. The columns are those of raw_dancpc_subaccount_external_nodes.
    config:
      meta:
        report: SR_DANCPCSTLMNTSUM
