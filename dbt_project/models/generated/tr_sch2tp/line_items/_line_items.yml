# Generated from the report file of TR_SCH2TP. Do not edit it.
models:
  - name: int_tr_sch2tp_line_items
    description: One row for each line item of TR_SCH2TP, with its determinants.
    config:
      meta:
        report: TR_SCH2TP
        row_count: select sum(line_count) from int_version_totals inner join dim_versions using (version_id) where
          report = 'TR_SCH2TP'
