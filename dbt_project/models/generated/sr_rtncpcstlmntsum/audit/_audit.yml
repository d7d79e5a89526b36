# Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
models:
  - name: audit_sr_rtncpcstlmntsum
    description: One row for each failure of a rule of SR_RTNCPCSTLMNTSUM, and one for each version's count of the
      other outcomes. Only new versions are judged.
    config:
      meta:
        report: SR_RTNCPCSTLMNTSUM
