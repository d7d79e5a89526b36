# Generated from the report file of SD_DAASDT. Do not edit it.
models:
  - name: int_sd_daasdt_line_items
    description: One row for each line item of SD_DAASDT, with its determinants.
    config:
      meta:
        report: SD_DAASDT
        row_count: select sum(line_count) from int_version_totals inner join dim_versions using (version_id) where
          report = 'SD_DAASDT'
