# Generated from the report file of SD_DAASDT. Do not edit it.
models:
  - name: audit_sd_daasdt
    description: One row for each failure of a rule of SD_DAASDT, and one for each version's count of the other
      outcomes. Each run replaces the stale days.
    config:
      meta:
        report: SD_DAASDT
