# Generated from the report file of PJM_ARR_TARGET_CREDITS. Do not edit it.
models:
  - name: int_pjm_arr_target_credits_line_items
    description: One row for each line item of PJM_ARR_TARGET_CREDITS, with its determinants.
    config:
      meta:
        report: PJM_ARR_TARGET_CREDITS
        row_count: select sum(line_count) from int_version_totals inner join dim_versions using (version_id) where
          report = 'PJM_ARR_TARGET_CREDITS'
