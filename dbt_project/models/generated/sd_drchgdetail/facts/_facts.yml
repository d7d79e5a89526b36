# Generated from the report file of SD_DRCHGDETAIL. Do not edit it.
models:
  - name: fct_drchgdetail_hourly
    description: One row for each day and hour in SD_DRCHGDETAIL's Hourly section, in every version.
    config:
      meta:
        report: SD_DRCHGDETAIL
        row_count: select count(*) from raw_drchgdetail_hourly
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
        data_type: string
      - name: report
        description: '{{ doc("report") }}'
        data_type: string
      - name: customer_id
        description: '{{ doc("customer_id") }}'
        data_type: bigint
      - name: operating_date
        description: Trading Date. The operating day.
        data_type: date
      - name: interval_start_utc
        description: '{{ doc("interval_start_utc") }}'
        data_type: timestamp
      - name: hour_ending
        description: 'Trading Interval. Hour ending, Eastern time: 01 to 24. The long day adds 02X and the short
          day has no 02.'
        data_type: string
      - name: pool_total_payment
        description: Pool Total Payment. What the pool paid for demand response.
        data_type: decimal(19, 2)
      - name: customer_allocation_mw
        description: Customer Demand Response Charge Allocation MW. The customer's load that bears the charge, in
          MW.
        data_type: decimal(19, 9)
      - name: pool_allocation_mw
        description: Pool Demand Response Charge Allocation MW. The pool's load that bears the charge, in MW.
        data_type: decimal(19, 9)
      - name: customer_charge
        description: Customer Charge. The customer's part of the payment.
        data_type: decimal(19, 2)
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
      - name: file_subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
        data_type: string
      - name: interval_minutes
        description: '{{ doc("interval_minutes") }}'
        data_type: integer
  - name: fct_drchgdetail_subaccounts
    description: One row for each subaccount, day and hour in SD_DRCHGDETAIL's Subaccount section, in every version.
    config:
      meta:
        report: SD_DRCHGDETAIL
        row_count: select count(*) from raw_drchgdetail_subaccounts
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
        data_type: string
      - name: report
        description: '{{ doc("report") }}'
        data_type: string
      - name: customer_id
        description: '{{ doc("customer_id") }}'
        data_type: bigint
      - name: operating_date
        description: Trading Date. The operating day.
        data_type: date
      - name: interval_start_utc
        description: '{{ doc("interval_start_utc") }}'
        data_type: timestamp
      - name: subaccount_id
        description: Subaccount ID. The customer's own code for a part of its business.
        data_type: string
      - name: subaccount_name
        description: Subaccount Name. The subaccount's name.
        data_type: string
      - name: hour_ending
        description: 'Trading Interval. Hour ending, Eastern time: 01 to 24. The long day adds 02X and the short
          day has no 02.'
        data_type: string
      - name: subaccount_allocation_mw
        description: Subaccount Demand Response Charge Allocation MW. The subaccount's load that bears the charge,
          in MW.
        data_type: decimal(19, 9)
      - name: subaccount_charge
        description: Subaccount Charge. The subaccount's part of the payment.
        data_type: decimal(19, 2)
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
      - name: pool_total_payment
        description: Pool Total Payment.
        data_type: decimal(19, 2)
      - name: pool_allocation_mw
        description: Pool Demand Response Charge Allocation MW.
        data_type: decimal(19, 9)
      - name: file_subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
        data_type: string
      - name: interval_minutes
        description: '{{ doc("interval_minutes") }}'
        data_type: integer
