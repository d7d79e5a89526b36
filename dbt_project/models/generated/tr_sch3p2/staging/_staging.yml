# Generated from the report file of TR_SCH3P2. Do not edit it.
sources:
  - name: raw
    schema: '{{ target.schema }}'
    tables:
      - name: raw_sch3p2_charges
        description: One row for each kind of charge in TR_SCH3P2's Customer section, in every version.
        config:
          meta:
            origin: archive
            report: TR_SCH3P2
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
          - name: description
            description: Description.
            data_type: string
          - name: day_hour
            description: Day/Hour. As printed. Blank where the charge is for the whole month's energy.
            data_type: timestamp
          - name: rate
            description: Rate.
            data_type: decimal(18, 9)
          - name: kwh
            description: Amount. In kWh, or in kW for a peak.
            data_type: decimal(28, 9)
          - name: charges
            description: Charges. Printed as positive.
            data_type: decimal(18, 2)
      - name: raw_sch3p2_subaccounts
        description: One row for each subaccount and kind of charge in TR_SCH3P2's Subaccount section, in every
          version.
        config:
          meta:
            origin: archive
            report: TR_SCH3P2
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
          - name: description
            description: Description.
            data_type: string
          - name: day_hour
            description: Day/Hour. As printed. Blank where the charge is for the whole month's energy.
            data_type: timestamp
          - name: rate
            description: Rate.
            data_type: decimal(18, 9)
          - name: kwh
            description: Amount. In kWh, or in kW for a peak.
            data_type: decimal(28, 9)
          - name: charges
            description: Charges. Printed as positive.
            data_type: decimal(18, 2)
models:
  - name: stg_sch3p2_charges
    description: One row for each kind of charge in TR_SCH3P2's Customer section, in every version. The columns
      are those of raw_sch3p2_charges.
    config:
      meta:
        report: TR_SCH3P2
  - name: stg_sch3p2_subaccounts
    description: One row for each subaccount and kind of charge in TR_SCH3P2's Subaccount section, in every version.
      The columns are those of raw_sch3p2_subaccounts.
    config:
      meta:
        report: TR_SCH3P2
