# Generated from the report file of TR_SCH3P2. Do not edit it.
models:
  - name: fct_sch3p2_charges
    description: One row for each kind of charge in TR_SCH3P2's Customer section, in every version.
    config:
      meta:
        report: TR_SCH3P2
        row_count: select count(*) from raw_sch3p2_charges
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: description
        description: Description.
        data_type: string
      - name: day_hour
        description: Day/Hour. As printed. Blank where the charge is for the whole month's energy.
        data_type: timestamp
      - name: rate
        description: Rate.
        data_type: decimal(19, 9)
      - name: kwh
        description: Amount. In kWh, or in kW for a peak.
        data_type: decimal(28, 9)
      - name: charges
        description: Charges. Printed as positive.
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
  - name: fct_sch3p2_subaccounts
    description: One row for each subaccount and kind of charge in TR_SCH3P2's Subaccount section, in every version.
    config:
      meta:
        report: TR_SCH3P2
        row_count: select count(*) from raw_sch3p2_subaccounts
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: subaccount_id
        description: Subaccount ID. The customer's own code for a part of its business.
        data_type: string
      - name: subaccount_name
        description: Subaccount Name. The subaccount's name.
        data_type: string
      - name: description
        description: Description.
        data_type: string
      - name: day_hour
        description: Day/Hour. As printed. Blank where the charge is for the whole month's energy.
        data_type: timestamp
      - name: rate
        description: Rate.
        data_type: decimal(19, 9)
      - name: kwh
        description: Amount. In kWh, or in kW for a peak.
        data_type: decimal(28, 9)
      - name: charges
        description: Charges. Printed as positive.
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
