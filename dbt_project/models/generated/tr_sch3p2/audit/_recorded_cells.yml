# Generated from the report file of TR_SCH3P2. Do not edit it.
models:
  - name: int_tr_sch3p2_recorded_cells
    description: One row for each cell of TR_SCH3P2 and each of the user's own records that speaks of it.
    config:
      meta:
        report: TR_SCH3P2
        row_count: ''
