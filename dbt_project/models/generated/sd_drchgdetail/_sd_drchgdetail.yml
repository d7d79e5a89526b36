# Generated from the report file of SD_DRCHGDETAIL. Do not edit it.
models:
  - {name: stg_drchgdetail_hourly, description: One row for each row of raw_drchgdetail_hourly.,
      config: {meta: {report: SD_DRCHGDETAIL}}}
  - {name: check_drchgdetail_hourly, description: 'One row for each row of fct_drchgdetail_hourly, beside what its
      formulas give.', config: {meta: {report: SD_DRCHGDETAIL}}}
  - name: fct_drchgdetail_hourly
    description: 'One row for each day and hour in SD_DRCHGDETAIL''s Hourly section, in every version.'
    config: {meta: {report: SD_DRCHGDETAIL}}
    columns: [
      &iso {name: iso, data_type: string, description: '{{ doc("iso") }}'},
      &report {name: report, data_type: string, description: '{{ doc("report") }}'},
      &customer_id {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'},
      &operating_date {name: operating_date, data_type: date, description: Trading Date. The operating day.},
      &interval_start_utc {name: interval_start_utc, data_type: timestamp,
          description: '{{ doc("interval_start_utc") }}'},
      &hour_ending {name: hour_ending, data_type: string, description: 'Trading Interval. Hour ending, Eastern time: 01
          to 24. The long day adds 02X and the short day has no 02.'},
      &pool_total_payment {name: pool_total_payment, data_type: 'decimal(19, 2)',
          description: Pool Total Payment. What the pool paid for demand response.},
      &customer_allocation_mw {name: customer_allocation_mw, data_type: 'decimal(19, 9)', description: 'Customer Demand
          Response Charge Allocation MW. The customer''s load that bears the charge, in MW.'},
      &pool_allocation_mw {name: pool_allocation_mw, data_type: 'decimal(19, 9)',
          description: 'Pool Demand Response Charge Allocation MW. The pool''s load that bears the charge, in MW.'},
      &customer_charge {name: customer_charge, data_type: 'decimal(19, 2)',
          description: Customer Charge. The customer's part of the payment.},
      &layout {name: layout, data_type: string, description: '{{ doc("layout") }}'},
      &extra_columns {name: extra_columns, data_type: string, description: '{{ doc("extra_columns") }}'},
      &version_id {name: version_id, data_type: bigint, description: '{{ doc("version_id") }}'},
      &settlement_number {name: settlement_number, data_type: integer, description: '{{ doc("settlement_number") }}'},
      &valid_from {name: valid_from, data_type: timestamp, description: '{{ doc("valid_from") }}'},
      &valid_to {name: valid_to, data_type: timestamp, description: '{{ doc("valid_to") }}'},
      &is_latest {name: is_latest, data_type: boolean, description: '{{ doc("is_latest") }}'},
      &file_name {name: file_name, data_type: string, description: '{{ doc("file_name") }}'},
      &source_line {name: source_line, data_type: bigint, description: '{{ doc("source_line") }}'},
      &file_subaccount_id {name: file_subaccount_id, data_type: string, description: '{{ doc("file_subaccount_id") }}'},
      &interval_minutes {name: interval_minutes, data_type: integer, description: '{{ doc("interval_minutes") }}'},
    ]
    data_tests:
      - rule_holds: {name: drchgdetail_customer_charge, description: Customer Charge = -Pool Total Payment × Customer
          Demand Response Charge Allocation MW / Pool Demand Response Charge Allocation MW.}
      - rule_holds: {name: drchgdetail_has_every_hour, description: 'The Hourly section has every hour of its month, or
          no rows. This rule is inferred. The ISO''s description does not state it in full.'}
      - rule_holds: {name: drchgdetail_rollup,
          description: 'The subaccounts sum to the customer''s row in: Customer Demand Response Charge Allocation MW;
          Customer Charge. This rule is inferred. The ISO''s description does not state it in full.'}
      - rule_holds: {name: drchgdetail_columns_are_known,
          description: Every column of SD_DRCHGDETAIL is one that the ISO documents.}
  - {name: stg_drchgdetail_subaccounts, description: One row for each row of raw_drchgdetail_subaccounts.,
      config: {meta: {report: SD_DRCHGDETAIL}}}
  - {name: check_drchgdetail_subaccounts, description: 'One row for each row of fct_drchgdetail_subaccounts, beside what
      its formulas give.', config: {meta: {report: SD_DRCHGDETAIL}}}
  - name: fct_drchgdetail_subaccounts
    description: 'One row for each subaccount, day and hour in SD_DRCHGDETAIL''s Subaccount section, in every version.'
    config: {meta: {report: SD_DRCHGDETAIL}}
    columns: [
      *iso, *report, *customer_id, *operating_date, *interval_start_utc,
      &subaccount_id {name: subaccount_id, data_type: string,
          description: Subaccount ID. The customer's own code for a part of its business.},
      &subaccount_name {name: subaccount_name, data_type: string, description: Subaccount Name. The subaccount's name.},
      *hour_ending,
      &subaccount_allocation_mw {name: subaccount_allocation_mw, data_type: 'decimal(19, 9)', description: 'Subaccount
          Demand Response Charge Allocation MW. The subaccount''s load that bears the charge, in MW.'},
      &subaccount_charge {name: subaccount_charge, data_type: 'decimal(19, 2)',
          description: Subaccount Charge. The subaccount's part of the payment.},
      *layout, *extra_columns, *version_id, *settlement_number, *valid_from, *valid_to, *is_latest, *file_name,
      *source_line,
      {name: pool_total_payment, data_type: 'decimal(19, 2)', description: Pool Total Payment.},
      {name: pool_allocation_mw, data_type: 'decimal(19, 9)', description: Pool Demand Response Charge Allocation MW.},
      *file_subaccount_id, *interval_minutes,
    ]
    data_tests:
      - rule_holds: {name: drchgdetail_subaccount_charge, description: Subaccount Charge = -Pool Total Payment ×
          Subaccount Demand Response Charge Allocation MW / Pool Demand Response Charge Allocation MW.}
  - {name: audit_sd_drchgdetail, description: 'One row for each failure of a rule of SD_DRCHGDETAIL, and one for each
      version''s count of the other outcomes. Each run replaces the stale days.',
      config: {meta: {report: SD_DRCHGDETAIL}}}
  - {name: int_sd_drchgdetail_line_items, description: 'One row for each line item of SD_DRCHGDETAIL, with its
      determinants.', config: {meta: {report: SD_DRCHGDETAIL}}}
  - {name: int_sd_drchgdetail_recorded_cells, description: One row for each cell of SD_DRCHGDETAIL and each of the
      user's own records that speaks of it., config: {meta: {report: SD_DRCHGDETAIL}}}
  - {name: int_sd_drchgdetail_shadow, description: 'The customer''s dollars on each row that has a wrong cell, as each
      is put right.', config: {meta: {report: SD_DRCHGDETAIL}}}
sources:
  - name: raw
    schema: '{{ target.schema }}'
    tables:
      - name: raw_drchgdetail_hourly
        description: 'One row for each day and hour in SD_DRCHGDETAIL''s Hourly section, in every version.'
        config: {meta: {origin: archive, report: SD_DRCHGDETAIL}}
        columns: [
          &version_id-2 {name: version_id, data_type: bigint,
              description: 'The version''s number, in the order of loading.'},
          &file_name-2 {name: file_name, data_type: string, description: The file's path within its folder.},
          &source_line-2 {name: source_line, data_type: bigint, description: 'The line of the file, counted from 1.'},
          &layout-2 {name: layout, data_type: string, description: 'The file''s layout, known by its columns.'},
          &extra_columns-2 {name: extra_columns, data_type: string,
              description: 'Values of columns that the report file does not declare, as a JSON object.'},
          *operating_date, *hour_ending,
          {<<: *pool_total_payment, data_type: 'decimal(18, 2)'},
          {<<: *customer_allocation_mw, data_type: 'decimal(18, 9)'},
          {<<: *pool_allocation_mw, data_type: 'decimal(18, 9)'},
          {<<: *customer_charge, data_type: 'decimal(18, 2)'},
        ]
      - name: raw_drchgdetail_subaccounts
        description: 'One row for each subaccount, day and hour in SD_DRCHGDETAIL''s Subaccount section, in every
            version.'
        config: {meta: {origin: archive, report: SD_DRCHGDETAIL}}
        columns: [
          *version_id-2, *file_name-2, *source_line-2, *layout-2, *extra_columns-2, *subaccount_id, *subaccount_name,
          *operating_date, *hour_ending,
          {<<: *subaccount_allocation_mw, data_type: 'decimal(18, 9)'},
          {<<: *subaccount_charge, data_type: 'decimal(18, 2)'},
        ]
