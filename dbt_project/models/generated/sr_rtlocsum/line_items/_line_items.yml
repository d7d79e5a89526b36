# Generated from the report file of SR_RTLOCSUM. Do not edit it.
models:
  - name: int_sr_rtlocsum_line_items
    description: One row for each line item of SR_RTLOCSUM, with its determinants.
    config:
      meta:
        report: SR_RTLOCSUM
        row_count: select sum(line_count) from int_version_totals inner join dim_versions using (version_id) where
          report = 'SR_RTLOCSUM'
