# Generated from the report file of SD_ARRAWDSUM. Do not edit it.
models:
  - name: int_sd_arrawdsum_line_items
    description: One row for each line item of SD_ARRAWDSUM, with its determinants.
    config:
      meta:
        report: SD_ARRAWDSUM
        row_count: select sum(line_count) from int_version_totals inner join dim_versions using (version_id) where
          report = 'SD_ARRAWDSUM'
