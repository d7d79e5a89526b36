# Generated from the report file of SR_REGSUM. Do not edit it.
models:
  - name: int_sr_regsum_recorded_cells
    description: One row for each cell of SR_REGSUM and each of the user's own records that speaks of it.
    config:
      meta:
        report: SR_REGSUM
        row_count: ''
