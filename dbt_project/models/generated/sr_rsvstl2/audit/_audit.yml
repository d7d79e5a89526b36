# Generated from the report file of SR_RSVSTL2. Do not edit it.
models:
  - name: audit_sr_rsvstl2
    description: One row for each failure of a rule of SR_RSVSTL2, and one for each version's count of the other
      outcomes. Only new versions are judged.
    config:
      meta:
        report: SR_RSVSTL2
