# Generated from the report file of SD_DAASDT. Do not edit it.
models:
  - name: int_sd_daasdt_recorded_cells
    description: One row for each cell of SD_DAASDT and each of the user's own records that speaks of it.
    config:
      meta:
        report: SD_DAASDT
        row_count: ''
