# Generated from the report file of PJM_ARR_TARGET_CREDITS. Do not edit it.
models:
  - name: stg_pjm_arr_target_credits
    description: One row for each day and ARR in PJM_ARR_TARGET_CREDITS's ARR Target Credits section, in every version.
      The columns are those of raw_pjm_arr_target_credits.
    config:
      meta:
        report: PJM_ARR_TARGET_CREDITS
