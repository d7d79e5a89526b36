# Generated from the report file of SD_DRCHGDETAIL. Do not edit it.
sources:
  - name: raw
    schema: '{{ target.schema }}'
    tables:
      - name: raw_drchgdetail_hourly
        description: One row for each day and hour in SD_DRCHGDETAIL's Hourly section, in every version.
        config:
          meta:
            origin: archive
            report: SD_DRCHGDETAIL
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
          - name: operating_date
            description: Trading Date. The operating day.
            data_type: date
          - name: hour_ending
            description: 'Trading Interval. Hour ending, Eastern time: 01 to 24. The long day adds 02X and the short
              day has no 02.'
            data_type: string
          - name: pool_total_payment
            description: Pool Total Payment. What the pool paid for demand response.
            data_type: decimal(18, 2)
          - name: customer_allocation_mw
            description: Customer Demand Response Charge Allocation MW. The customer's load that bears the charge,
              in MW.
            data_type: decimal(18, 9)
          - name: pool_allocation_mw
            description: Pool Demand Response Charge Allocation MW. The pool's load that bears the charge, in MW.
            data_type: decimal(18, 9)
          - name: customer_charge
            description: Customer Charge. The customer's part of the payment.
            data_type: decimal(18, 2)
      - name: raw_drchgdetail_subaccounts
        description: One row for each subaccount, day and hour in SD_DRCHGDETAIL's Subaccount section, in every
          version.
        config:
          meta:
            origin: archive
            report: SD_DRCHGDETAIL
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
          - name: operating_date
            description: Trading Date. The operating day.
            data_type: date
          - name: hour_ending
            description: 'Trading Interval. Hour ending, Eastern time: 01 to 24. The long day adds 02X and the short
              day has no 02.'
            data_type: string
          - name: subaccount_allocation_mw
            description: Subaccount Demand Response Charge Allocation MW. The subaccount's load that bears the charge,
              in MW.
            data_type: decimal(18, 9)
          - name: subaccount_charge
            description: Subaccount Charge. The subaccount's part of the payment.
            data_type: decimal(18, 2)
