# Generated from the report file of SR_REGSUM. Do not edit it.
models:
  - name: stg_regsum_participant
    description: One row for each hour in SR_REGSUM's Participant section, in every version. The columns are those
      of raw_regsum_participant.
    config:
      meta:
        report: SR_REGSUM
  - name: stg_regsum_subaccounts
    description: One row for each subaccount and hour in SR_REGSUM's Subaccount section, in every version. The columns
      are those of raw_regsum_subaccounts.
    config:
      meta:
        report: SR_REGSUM
