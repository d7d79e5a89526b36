# The rules of SD_DRCHGDETAIL's Subaccount section. `make generate` fills in the declared columns.
models:
  - name: fct_drchgdetail_subaccounts
    description: One row for each subaccount, day and hour in SD_DRCHGDETAIL's Subaccount section, in every version.
    config:
      meta:
        row_count: select count(*) from raw_drchgdetail_subaccounts
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: interval_start_utc
        description: '{{ doc("interval_start_utc") }}'
      - name: subaccount_id
        description: Subaccount ID. The customer's own code for a part of its business.
      - name: subaccount_name
        description: Subaccount Name. The subaccount's name.
      - name: operating_date
        description: Trading Date. The operating day.
      - name: hour_ending
        description: 'Trading Interval. Hour ending, Eastern time: 01 to 24. The long day adds 02X and the short
          day has no 02.'
      - name: subaccount_allocation_mw
        description: Subaccount Demand Response Charge Allocation MW. The subaccount's load that bears the charge,
          in MW.
      - name: subaccount_charge
        description: Subaccount Charge. The subaccount's part of the payment.
        data_tests:
          - pro_rata_share:
              name: drchgdetail_subaccount_charge
              arguments:
                pool: pool_total_payment
                part: subaccount_allocation_mw
                whole: pool_allocation_mw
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
      - name: pool_total_payment
        description: Pool Total Payment, from the hour's Hourly row.
      - name: pool_allocation_mw
        description: Pool Demand Response Charge Allocation MW, from the hour's Hourly row.
