# Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
models:
  - name: int_sr_rtncpcstlmntsum_line_items
    description: One row for each line item of SR_RTNCPCSTLMNTSUM, with its determinants.
    config:
      meta:
        report: SR_RTNCPCSTLMNTSUM
        row_count: select sum(line_count) from int_version_totals inner join dim_versions using (version_id) where
          report = 'SR_RTNCPCSTLMNTSUM'
