# Generated from the report file of SD_RTLOAD. Do not edit it.
models:
  - name: fct_rtload_readings
    description: One row for each hour, asset and subaccount in SD_RTLOAD's Readings section, in every version.
    config:
      meta:
        report: SD_RTLOAD
        row_count: select count(*) from raw_rtload_readings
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
      - name: asset_name
        description: Asset Name.
        data_type: string
      - name: asset_id
        description: Asset ID.
        data_type: bigint
      - name: asset_sub_type
        description: Asset Sub-Type.
        data_type: string
      - name: location_id
        description: Location ID.
        data_type: bigint
      - name: location_name
        description: Location Name.
        data_type: string
      - name: location_type
        description: Location Type.
        data_type: string
      - name: load_reading
        description: Load Reading. The whole asset's metered MWh. Load is negative.
        data_type: decimal(19, 9)
      - name: ownership_share
        description: Ownership Share.
        data_type: decimal(19, 9)
      - name: share_of_load_reading
        description: Share of Load Reading.
        data_type: decimal(19, 9)
      - name: subaccount_id
        description: Subaccount ID.
        data_type: string
      - name: subaccount_name
        description: Subaccount Name.
        data_type: string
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
