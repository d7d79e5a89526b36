# Generated from the report file of SR_RTLOCSUM. Do not edit it.
models:
  - name: int_sr_rtlocsum_recorded_cells
    description: One row for each cell of SR_RTLOCSUM and each of the user's own records that speaks of it.
    config:
      meta:
        report: SR_RTLOCSUM
        row_count: ''
