# Generated from the report file of SD_RTLOAD. Do not edit it.
models:
  - name: audit_sd_rtload
    description: One row for each failure of a rule of SD_RTLOAD, and one for each version's count of the other
      outcomes. Only new versions are judged.
    config:
      meta:
        report: SD_RTLOAD
