# Generated from the report file of TR_SCH2TP. Do not edit it.
models:
  - name: int_tr_sch2tp_recorded_cells
    description: One row for each cell of TR_SCH2TP and each of the user's own records that speaks of it.
    config:
      meta:
        report: TR_SCH2TP
        row_count: ''
