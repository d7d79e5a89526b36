# Generated from the report file of TR_SCH2TP. Do not edit it.
models:
  - name: audit_tr_sch2tp
    description: One row for each failure of a rule of TR_SCH2TP, and one for each version's count of the other
      outcomes. Only new versions are judged.
    config:
      meta:
        report: TR_SCH2TP
