# Generated from the report file of SR_RSVSTL2. Do not edit it.
models:
  - name: fct_rsvstl2_pool
    description: One row for each hour and product in SR_RSVSTL2's Pool section, in every version.
    config:
      meta:
        report: SR_RSVSTL2
        row_count: select count(*) from raw_rsvstl2_pool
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
      - name: product_type
        description: Product Type.
        data_type: string
      - name: real_time_reserve_credit
        description: Real-Time Reserve Credit. The whole pool's, and not the customer's.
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
  - name: fct_rsvstl2_hourly
    description: One row for each hour in SR_RSVSTL2's Customer section, in every version.
    config:
      meta:
        report: SR_RSVSTL2
        row_count: select count(*) from raw_rsvstl2_hourly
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
      - name: real_time_reserve_credit
        description: Real-Time Reserve Credit.
        data_type: decimal(19, 2)
      - name: real_time_reserve_charge
        description: Real-Time Reserve Charge.
        data_type: decimal(19, 2)
      - name: net_settlement
        description: Net Settlement.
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
  - name: fct_rsvstl2_subaccounts
    description: One row for each subaccount and hour in SR_RSVSTL2's Subaccount section, in every version.
    config:
      meta:
        report: SR_RSVSTL2
        row_count: select count(*) from raw_rsvstl2_subaccounts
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
      - name: real_time_reserve_credit
        description: Real-Time Reserve Credit.
        data_type: decimal(19, 2)
      - name: real_time_reserve_charge
        description: Real-Time Reserve Charge.
        data_type: decimal(19, 2)
      - name: net_settlement
        description: Net Settlement.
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
      - name: interval_minutes
        description: '{{ doc("interval_minutes") }}'
  - name: fct_rsvstl2_assets
    description: One row for each hour, asset and subaccount in SR_RSVSTL2's Asset section, in every version.
    config:
      meta:
        report: SR_RSVSTL2
        row_count: select count(*) from raw_rsvstl2_assets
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
      - name: real_time_tmsr_credit
        description: Real-Time TMSR Credit.
        data_type: decimal(19, 2)
      - name: real_time_tmnsr_credit
        description: Real-Time TMNSR Credit.
        data_type: decimal(19, 2)
      - name: real_time_tmor_credit
        description: Real-Time TMOR Credit.
        data_type: decimal(19, 2)
      - name: real_time_reserve_credit
        description: Real-Time Reserve Credit. The customer's section has the same dollars by hour.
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
