# Generated from the report file of SR_RSVSTL2. Do not edit it.
sources:
  - name: raw
    schema: '{{ target.schema }}'
    tables:
      - name: raw_rsvstl2_pool
        description: One row for each hour and product in SR_RSVSTL2's Pool section, in every version.
        config:
          meta:
            origin: archive
            report: SR_RSVSTL2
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
          - name: product_type
            description: Product Type.
            data_type: string
          - name: real_time_reserve_credit
            description: Real-Time Reserve Credit. The whole pool's, and not the customer's.
            data_type: decimal(18, 2)
      - name: raw_rsvstl2_hourly
        description: One row for each hour in SR_RSVSTL2's Customer section, in every version.
        config:
          meta:
            origin: archive
            report: SR_RSVSTL2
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
          - name: real_time_reserve_credit
            description: Real-Time Reserve Credit.
            data_type: decimal(18, 2)
          - name: real_time_reserve_charge
            description: Real-Time Reserve Charge.
            data_type: decimal(18, 2)
          - name: net_settlement
            description: Net Settlement.
            data_type: decimal(18, 2)
      - name: raw_rsvstl2_subaccounts
        description: One row for each subaccount and hour in SR_RSVSTL2's Subaccount section, in every version.
        config:
          meta:
            origin: archive
            report: SR_RSVSTL2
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
          - name: real_time_reserve_credit
            description: Real-Time Reserve Credit.
            data_type: decimal(18, 2)
          - name: real_time_reserve_charge
            description: Real-Time Reserve Charge.
            data_type: decimal(18, 2)
          - name: net_settlement
            description: Net Settlement.
            data_type: decimal(18, 2)
      - name: raw_rsvstl2_assets
        description: One row for each hour, asset and subaccount in SR_RSVSTL2's Asset section, in every version.
        config:
          meta:
            origin: archive
            report: SR_RSVSTL2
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
          - name: real_time_tmsr_credit
            description: Real-Time TMSR Credit.
            data_type: decimal(18, 2)
          - name: real_time_tmnsr_credit
            description: Real-Time TMNSR Credit.
            data_type: decimal(18, 2)
          - name: real_time_tmor_credit
            description: Real-Time TMOR Credit.
            data_type: decimal(18, 2)
          - name: real_time_reserve_credit
            description: Real-Time Reserve Credit. The customer's section has the same dollars by hour.
            data_type: decimal(18, 2)
models:
  - name: stg_rsvstl2_pool
    description: One row for each hour and product in SR_RSVSTL2's Pool section, in every version. The columns are
      those of raw_rsvstl2_pool.
    config:
      meta:
        report: SR_RSVSTL2
  - name: stg_rsvstl2_hourly
    description: One row for each hour in SR_RSVSTL2's Customer section, in every version. The columns are those
      of raw_rsvstl2_hourly.
    config:
      meta:
        report: SR_RSVSTL2
  - name: stg_rsvstl2_subaccounts
    description: One row for each subaccount and hour in SR_RSVSTL2's Subaccount section, in every version. The
      columns are those of raw_rsvstl2_subaccounts.
    config:
      meta:
        report: SR_RSVSTL2
  - name: stg_rsvstl2_assets
    description: One row for each hour, asset and subaccount in SR_RSVSTL2's Asset section, in every version. The
      columns are those of raw_rsvstl2_assets.
    config:
      meta:
        report: SR_RSVSTL2
