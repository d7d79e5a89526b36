# Generated from the report file of SD_RTLOAD. Do not edit it.
sources:
  - name: raw
    schema: '{{ target.schema }}'
    tables:
      - name: raw_rtload_readings
        description: One row for each hour, asset and subaccount in SD_RTLOAD's Readings section, in every version.
        config:
          meta:
            origin: archive
            report: SD_RTLOAD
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
            data_type: decimal(18, 9)
          - name: ownership_share
            description: Ownership Share.
            data_type: decimal(18, 9)
          - name: share_of_load_reading
            description: Share of Load Reading.
            data_type: decimal(18, 9)
          - name: subaccount_id
            description: Subaccount ID.
            data_type: string
          - name: subaccount_name
            description: Subaccount Name.
            data_type: string
models:
  - name: stg_rtload_readings
    description: One row for each hour, asset and subaccount in SD_RTLOAD's Readings section, in every version.
      The columns are those of raw_rtload_readings.
    config:
      meta:
        report: SD_RTLOAD
