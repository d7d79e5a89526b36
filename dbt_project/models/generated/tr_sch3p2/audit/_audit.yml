# Generated from the report file of TR_SCH3P2. Do not edit it.
models:
  - name: audit_tr_sch3p2
    description: One row for each failure of a rule of TR_SCH3P2, and one for each version's count of the other
      outcomes. Only new versions are judged.
    config:
      meta:
        report: TR_SCH3P2
