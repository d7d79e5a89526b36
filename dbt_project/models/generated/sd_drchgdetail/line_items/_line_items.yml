# Generated from the report file of SD_DRCHGDETAIL. Do not edit it.
models:
  - name: int_sd_drchgdetail_line_items
    description: One row for each line item of SD_DRCHGDETAIL, with its determinants.
    config:
      meta:
        report: SD_DRCHGDETAIL
        row_count: select sum(line_count) from int_version_totals inner join dim_versions using (version_id) where
          report = 'SD_DRCHGDETAIL'
