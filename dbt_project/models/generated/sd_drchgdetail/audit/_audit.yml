# Generated from the report file of SD_DRCHGDETAIL. Do not edit it.
models:
  - name: audit_sd_drchgdetail
    description: One row for each failure of a rule of SD_DRCHGDETAIL, and one for each version's count of the other
      outcomes. Each run replaces the stale days.
    config:
      meta:
        report: SD_DRCHGDETAIL
