# Generated from the report file of SR_REGSUM. Do not edit it.
models:
  - name: audit_sr_regsum
    description: One row for each failure of a rule of SR_REGSUM, and one for each version's count of the other
      outcomes. Each run replaces the stale days.
    config:
      meta:
        report: SR_REGSUM
