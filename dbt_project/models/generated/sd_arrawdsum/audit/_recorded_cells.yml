# Generated from the report file of SD_ARRAWDSUM. Do not edit it.
models:
  - name: int_sd_arrawdsum_recorded_cells
    description: One row for each cell of SD_ARRAWDSUM and each of the user's own records that speaks of it.
    config:
      meta:
        report: SD_ARRAWDSUM
        row_count: ''
