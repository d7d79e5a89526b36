# Generated from the report file of SD_DRCHGDETAIL. Do not edit it.
models:
  - name: stg_drchgdetail_hourly
    description: One row for each day and hour in SD_DRCHGDETAIL's Hourly section, in every version. The columns
      are those of raw_drchgdetail_hourly.
    config:
      meta:
        report: SD_DRCHGDETAIL
  - name: stg_drchgdetail_subaccounts
    description: One row for each subaccount, day and hour in SD_DRCHGDETAIL's Subaccount section, in every version.
      The columns are those of raw_drchgdetail_subaccounts.
    config:
      meta:
        report: SD_DRCHGDETAIL
