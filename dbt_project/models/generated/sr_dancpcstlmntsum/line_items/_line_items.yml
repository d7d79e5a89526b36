# Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
models:
  - name: int_sr_dancpcstlmntsum_line_items
    description: One row for each line item of SR_DANCPCSTLMNTSUM, with its determinants.
    config:
      meta:
        report: SR_DANCPCSTLMNTSUM
        row_count: select sum(line_count) from int_version_totals inner join dim_versions using (version_id) where
          report = 'SR_DANCPCSTLMNTSUM'
