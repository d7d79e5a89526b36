# Generated from the report file of PJM_ARR_TARGET_CREDITS. Do not edit it.
models:
  - name: int_pjm_arr_target_credits_recorded_cells
    description: One row for each cell of PJM_ARR_TARGET_CREDITS and each of the user's own records that speaks
      of it.
    config:
      meta:
        report: PJM_ARR_TARGET_CREDITS
        row_count: ''
