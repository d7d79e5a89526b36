# Generated from the report file of SR_DALOCSUM. Do not edit it.
models:
  - name: int_sr_dalocsum_recorded_cells
    description: One row for each cell of SR_DALOCSUM and each of the user's own records that speaks of it.
    config:
      meta:
        report: SR_DALOCSUM
        row_count: ''
