# Generated from the report file of PJM_ARR_TARGET_CREDITS. Do not edit it.
sources:
  - name: raw
    schema: '{{ target.schema }}'
    tables:
      - name: raw_pjm_arr_target_credits
        description: One row for each day and ARR in PJM_ARR_TARGET_CREDITS's ARR Target Credits section, in every
          version.
        config:
          meta:
            origin: archive
            report: PJM_ARR_TARGET_CREDITS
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
          - name: customer_id
            description: Customer ID. PJM's number for the account. PJM column 4000.01.
            data_type: bigint
          - name: customer_code
            description: Customer Code. The account's short name. PJM column 4000.02.
            data_type: string
          - name: operating_date
            description: Date. The operating day. PJM column 4000.04.
            data_type: date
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
            data_type: decimal(18, 9)
          - name: arr_rate
            description: ARR Rate ($/MW per day). What one MW earns in a day. PJM column 2510.11.
            data_type: decimal(18, 9)
          - name: arr_ownership_share
            description: ARR Ownership Share. The customer's part, as a fraction. PJM column 3000.82.
            data_type: decimal(38, 22)
          - name: arr_total_target_credit
            description: ARR Total Target Credit ($). What the whole ARR earns. PJM column 2510.12.
            data_type: decimal(38, 24)
          - name: arr_target_credit
            description: ARR Target Credit ($). The customer's part, which supports billing line item 2510. PJM
              column 2510.01.
            data_type: decimal(38, 24)
          - name: version_label
            description: Version. PJM's label for the version. PJM column 4000.07.
            data_type: string
          - name: arr_market_name
            description: ARR Market Name. The ARR's market, from 2019-06-01. Often blank.
            data_type: string
          - name: arr_ownership_share_places
            description: The decimal places to which ARR Ownership Share is printed.
            data_type: bigint
