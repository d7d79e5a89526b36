# Generated from the report file of SR_RSVSTL2. Do not edit it.
models:
  - name: int_sr_rsvstl2_recorded_cells
    description: One row for each cell of SR_RSVSTL2 and each of the user's own records that speaks of it.
    config:
      meta:
        report: SR_RSVSTL2
        row_count: ''
