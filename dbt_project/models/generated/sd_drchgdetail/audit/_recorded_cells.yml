# Generated from the report file of SD_DRCHGDETAIL. Do not edit it.
models:
  - name: int_sd_drchgdetail_recorded_cells
    description: One row for each cell of SD_DRCHGDETAIL and each of the user's own records that speaks of it.
    config:
      meta:
        report: SD_DRCHGDETAIL
        row_count: ''
