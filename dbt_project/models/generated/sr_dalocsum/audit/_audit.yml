# Generated from the report file of SR_DALOCSUM. Do not edit it.
models:
  - name: audit_sr_dalocsum
    description: One row for each failure of a rule of SR_DALOCSUM, and one for each version's count of the other
      outcomes. Only new versions are judged.
    config:
      meta:
        report: SR_DALOCSUM
