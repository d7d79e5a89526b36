# Generated from the report file of PJM_ARR_TARGET_CREDITS. Do not edit it.
models:
  - name: fct_pjm_arr_target_credits
    description: One row for each day and ARR in PJM_ARR_TARGET_CREDITS's ARR Target Credits section, in every version.
    config:
      meta:
        report: PJM_ARR_TARGET_CREDITS
        row_count: select count(*) from raw_pjm_arr_target_credits
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
        data_type: string
      - name: report
        description: '{{ doc("report") }}'
        data_type: string
      - name: customer_id
        description: Customer ID. PJM's number for the account. PJM column 4000.01.
        data_type: bigint
      - name: operating_date
        description: Date. The operating day. PJM column 4000.04.
        data_type: date
      - name: customer_code
        description: Customer Code. The account's short name. PJM column 4000.02.
        data_type: string
      - name: arr_id
        description: ARR ID. PJM's number for the ARR. PJM column 4000.55.
        data_type: bigint
      - name: arr_type
        description: ARR Type. PTP (point to point) or Network. PJM column 4000.56.
        data_type: string
      - name: zone
        description: Zone. The transmission zone. PJM column 4000.32.
        data_type: string
      - name: sink_pnode_name
        description: Sink PNODE Name. Where the ARR's path ends. PJM column 4000.21.
        data_type: string
      - name: source_pnode_name
        description: Source PNODE Name. Where the path starts. PJM column 4000.23.
        data_type: string
      - name: arr_mw
        description: ARR MW. The size of the whole ARR. PJM column 3000.54.
        data_type: decimal(19, 9)
      - name: arr_rate
        description: ARR Rate ($/MW per day). What one MW earns in a day. PJM column 2510.11.
        data_type: decimal(19, 9)
      - name: arr_ownership_share
        description: ARR Ownership Share. The customer's part, as a fraction. PJM column 3000.82.
        data_type: decimal(37, 20)
      - name: arr_total_target_credit
        description: ARR Total Target Credit ($). What the whole ARR earns. PJM column 2510.12.
        data_type: decimal(24, 9)
      - name: arr_target_credit
        description: ARR Target Credit ($). The customer's part, which supports billing line item 2510. PJM column
          2510.01.
        data_type: decimal(38, 24)
      - name: version_label
        description: Version. PJM's label for the version. PJM column 4000.07.
        data_type: string
      - name: arr_market_name
        description: ARR Market Name. The ARR's market, from 2019-06-01. Often blank.
        data_type: string
      - name: layout
        description: '{{ doc("layout") }}'
        data_type: string
      - name: extra_columns
        description: '{{ doc("extra_columns") }}'
        data_type: string
      - name: version_id
        description: '{{ doc("version_id") }}'
        data_type: bigint
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
        data_type: integer
      - name: valid_from
        description: '{{ doc("valid_from") }}'
        data_type: timestamp
      - name: valid_to
        description: '{{ doc("valid_to") }}'
        data_type: timestamp
      - name: is_latest
        description: '{{ doc("is_latest") }}'
        data_type: boolean
      - name: file_name
        description: '{{ doc("file_name") }}'
        data_type: string
      - name: source_line
        description: '{{ doc("source_line") }}'
        data_type: bigint
      - name: billing_line_item
        description: Billing Line Item. Auction Revenue Rights Credit, the line of the PJM bill that this report
          supports.
        data_type: bigint
      - name: arr_ownership_share_places
        description: The decimal places to which ARR Ownership Share is printed.
        data_type: bigint
      - name: file_subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
        data_type: string
