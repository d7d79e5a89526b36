# Generated from the report file of TR_SCH3P2. Do not edit it.
models:
  - name: int_tr_sch3p2_line_items
    description: One row for each line item of TR_SCH3P2, with its determinants.
    config:
      meta:
        report: TR_SCH3P2
        row_count: select sum(line_count) from int_version_totals inner join dim_versions using (version_id) where
          report = 'TR_SCH3P2'
