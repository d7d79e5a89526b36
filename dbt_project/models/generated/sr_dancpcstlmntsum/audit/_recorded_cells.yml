# Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
models:
  - name: int_sr_dancpcstlmntsum_recorded_cells
    description: One row for each cell of SR_DANCPCSTLMNTSUM and each of the user's own records that speaks of it.
    config:
      meta:
        report: SR_DANCPCSTLMNTSUM
        row_count: ''
