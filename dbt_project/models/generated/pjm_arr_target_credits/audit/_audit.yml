# Generated from the report file of PJM_ARR_TARGET_CREDITS. Do not edit it.
models:
  - name: audit_pjm_arr_target_credits
    description: One row for each failure of a rule of PJM_ARR_TARGET_CREDITS, and one for each version's count
      of the other outcomes. Each run replaces the stale days.
    config:
      meta:
        report: PJM_ARR_TARGET_CREDITS
