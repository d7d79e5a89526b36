# The rules of SD_DRCHGDETAIL's Hourly section. `make generate` fills in the declared columns.
models:
  - name: fct_drchgdetail_hourly
    description: One row for each day and hour in SD_DRCHGDETAIL's Hourly section, in every version.
    config:
      meta:
        row_count: select count(*) from raw_drchgdetail_hourly
    data_tests:
      - equals_subaccounts:
          name: drchgdetail_rollup
          arguments:
            subaccounts: drchgdetail_subaccounts
            columns: [{customer_allocation_mw: subaccount_allocation_mw}, {customer_charge: subaccount_charge}]
      - has_known_columns:
          name: drchgdetail_columns_are_known
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: interval_start_utc
        description: '{{ doc("interval_start_utc") }}'
      - name: operating_date
        description: Trading Date. The operating day.
      - name: hour_ending
        description: 'Trading Interval. Hour ending, Eastern time: 01 to 24. The long day adds 02X and the short
          day has no 02.'
        data_tests:
          - has_every_hour:
              name: drchgdetail_has_every_hour
      - name: pool_total_payment
        description: Pool Total Payment. What the pool paid for demand response.
      - name: customer_allocation_mw
        description: Customer Demand Response Charge Allocation MW. The customer's load that bears the charge, in
          MW.
      - name: pool_allocation_mw
        description: Pool Demand Response Charge Allocation MW. The pool's load that bears the charge, in MW.
      - name: customer_charge
        description: Customer Charge. The customer's part of the payment.
        data_tests:
          - pro_rata_share:
              name: drchgdetail_customer_charge
              arguments:
                pool: pool_total_payment
                part: customer_allocation_mw
                whole: pool_allocation_mw
                paid: 1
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
