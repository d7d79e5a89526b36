# Generated from the report file of PJM_ARR_TARGET_CREDITS. Do not edit it.
models:
  - {name: stg_pjm_arr_target_credits, description: One row for each row of raw_pjm_arr_target_credits.,
      config: {meta: {report: PJM_ARR_TARGET_CREDITS}}}
  - {name: check_pjm_arr_target_credits, description: 'One row for each row of fct_pjm_arr_target_credits, beside what
      its formulas give.', config: {meta: {report: PJM_ARR_TARGET_CREDITS}}}
  - name: fct_pjm_arr_target_credits
    description: 'One row for each day and ARR in PJM_ARR_TARGET_CREDITS''s ARR Target Credits section, in every
        version.'
    config: {meta: {report: PJM_ARR_TARGET_CREDITS}}
    columns: [
      {name: iso, data_type: string, description: '{{ doc("iso") }}'},
      {name: report, data_type: string, description: '{{ doc("report") }}'},
      &customer_id {name: customer_id, data_type: bigint,
          description: Customer ID. PJM's number for the account. PJM column 4000.01.},
      &operating_date {name: operating_date, data_type: date,
          description: Date. The operating day. PJM column 4000.04.},
      &customer_code {name: customer_code, data_type: string,
          description: Customer Code. The account's short name. PJM column 4000.02.},
      &arr_id {name: arr_id, data_type: bigint, description: ARR ID. PJM's number for the ARR. PJM column 4000.55.},
      &arr_type {name: arr_type, data_type: string,
          description: ARR Type. PTP (point to point) or Network. PJM column 4000.56.},
      &zone {name: zone, data_type: string, description: Zone. The transmission zone. PJM column 4000.32.},
      &sink_pnode_name {name: sink_pnode_name, data_type: string,
          description: Sink PNODE Name. Where the ARR's path ends. PJM column 4000.21.},
      &source_pnode_name {name: source_pnode_name, data_type: string,
          description: Source PNODE Name. Where the path starts. PJM column 4000.23.},
      &arr_mw {name: arr_mw, data_type: 'decimal(19, 9)',
          description: ARR MW. The size of the whole ARR. PJM column 3000.54.},
      &arr_rate {name: arr_rate, data_type: 'decimal(19, 9)',
          description: ARR Rate ($/MW per day). What one MW earns in a day. PJM column 2510.11.},
      &arr_ownership_share {name: arr_ownership_share, data_type: 'decimal(37, 20)',
          description: 'ARR Ownership Share. The customer''s part, as a fraction. PJM column 3000.82.'},
      &arr_total_target_credit {name: arr_total_target_credit, data_type: 'decimal(24, 9)',
          description: ARR Total Target Credit ($). What the whole ARR earns. PJM column 2510.12.},
      &arr_target_credit {name: arr_target_credit, data_type: 'decimal(38, 24)', description: 'ARR Target Credit ($).
          The customer''s part, which supports billing line item 2510. PJM column 2510.01.'},
      &version_label {name: version_label, data_type: string,
          description: Version. PJM's label for the version. PJM column 4000.07.},
      &arr_market_name {name: arr_market_name, data_type: string,
          description: 'ARR Market Name. The ARR''s market, from 2019-06-01. Often blank.'},
      {name: layout, data_type: string, description: '{{ doc("layout") }}'},
      {name: extra_columns, data_type: string, description: '{{ doc("extra_columns") }}'},
      {name: version_id, data_type: bigint, description: '{{ doc("version_id") }}'},
      {name: settlement_number, data_type: integer, description: '{{ doc("settlement_number") }}'},
      {name: valid_from, data_type: timestamp, description: '{{ doc("valid_from") }}'},
      {name: valid_to, data_type: timestamp, description: '{{ doc("valid_to") }}'},
      {name: is_latest, data_type: boolean, description: '{{ doc("is_latest") }}'},
      {name: file_name, data_type: string, description: '{{ doc("file_name") }}'},
      {name: source_line, data_type: bigint, description: '{{ doc("source_line") }}'},
      {name: billing_line_item, data_type: integer, description: 'Billing Line Item. Auction Revenue Rights Credit, the
          line of the PJM bill that this report supports.'},
      &arr_ownership_share_places {name: arr_ownership_share_places, data_type: bigint,
          description: The decimal places to which ARR Ownership Share is printed.},
      {name: file_subaccount_id, data_type: string, description: '{{ doc("file_subaccount_id") }}'},
    ]
    data_tests:
      - rule_holds: {name: pjm_arr_type_is_known, description: 'ARR Type is one of: PTP; Network.'}
      - rule_holds: {name: pjm_arr_total_target_credit,
          description: ARR Total Target Credit ($) = ARR MW × ARR Rate ($/MW per day).}
      - rule_holds: {name: pjm_arr_target_credit,
          description: ARR Target Credit ($) = ARR Total Target Credit ($) × ARR Ownership Share.}
      - rule_holds: {name: pjm_columns_are_known,
          description: Every column of PJM_ARR_TARGET_CREDITS is one that the ISO documents.}
  - {name: audit_pjm_arr_target_credits, description: 'One row for each failure of a rule of PJM_ARR_TARGET_CREDITS, and
      one for each version''s count of the other outcomes. Each run replaces the stale days.',
      config: {meta: {report: PJM_ARR_TARGET_CREDITS}}}
  - {name: int_pjm_arr_target_credits_line_items, description: 'One row for each line item of PJM_ARR_TARGET_CREDITS,
      with its determinants.', config: {meta: {report: PJM_ARR_TARGET_CREDITS}}}
  - {name: int_pjm_arr_target_credits_recorded_cells, description: One row for each cell of PJM_ARR_TARGET_CREDITS and
      each of the user's own records that speaks of it., config: {meta: {report: PJM_ARR_TARGET_CREDITS}}}
  - {name: int_pjm_arr_target_credits_shadow, description: 'The customer''s dollars on each row that has a wrong cell,
      as each is put right.', config: {meta: {report: PJM_ARR_TARGET_CREDITS}}}
sources:
  - name: raw
    schema: '{{ target.schema }}'
    tables:
      - name: raw_pjm_arr_target_credits
        description: 'One row for each day and ARR in PJM_ARR_TARGET_CREDITS''s ARR Target Credits section, in every
            version.'
        config: {meta: {origin: archive, report: PJM_ARR_TARGET_CREDITS}}
        columns: [
          {name: version_id, data_type: bigint, description: 'The version''s number, in the order of loading.'},
          {name: file_name, data_type: string, description: The file's path within its folder.},
          {name: source_line, data_type: bigint, description: 'The line of the file, counted from 1.'},
          {name: layout, data_type: string, description: 'The file''s layout, known by its columns.'},
          {name: extra_columns, data_type: string,
              description: 'Values of columns that the report file does not declare, as a JSON object.'},
          *customer_id, *customer_code, *operating_date, *arr_id, *arr_type, *zone, *sink_pnode_name,
          *source_pnode_name,
          {<<: *arr_mw, data_type: 'decimal(18, 9)'},
          {<<: *arr_rate, data_type: 'decimal(18, 9)'},
          {<<: *arr_ownership_share, data_type: 'decimal(38, 22)'},
          {<<: *arr_total_target_credit, data_type: 'decimal(38, 24)'},
          *arr_target_credit, *version_label, *arr_market_name, *arr_ownership_share_places,
        ]
