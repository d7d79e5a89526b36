# Generated from the report file of SD_RTLOAD. Do not edit it.
models:
  - name: int_sd_rtload_line_items
    description: One row for each line item of SD_RTLOAD, with its determinants.
    config:
      meta:
        report: SD_RTLOAD
        row_count: select sum(line_count) from int_version_totals inner join dim_versions using (version_id) where
          report = 'SD_RTLOAD'
