# Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
models:
  - name: int_sr_rtncpcstlmntsum_recorded_cells
    description: One row for each cell of SR_RTNCPCSTLMNTSUM and each of the user's own records that speaks of it.
    config:
      meta:
        report: SR_RTNCPCSTLMNTSUM
        row_count: ''
