# Generated from the report file of SD_RTLOAD. Do not edit it.
models:
  - name: int_sd_rtload_recorded_cells
    description: One row for each cell of SD_RTLOAD and each of the user's own records that speaks of it.
    config:
      meta:
        report: SD_RTLOAD
        row_count: ''
