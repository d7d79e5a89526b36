# Generated from the report file of SD_ARRAWDSUM. Do not edit it.
models:
  - name: stg_arrawdsum_details
    description: One row for each auction, class and load zone in SD_ARRAWDSUM's Details section, in every version.
      The columns are those of raw_arrawdsum_details.
    config:
      meta:
        report: SD_ARRAWDSUM
  - name: stg_arrawdsum_subaccounts
    description: One row for each subaccount, auction, class and load zone in SD_ARRAWDSUM's Subaccount section,
      in every version. The columns are those of raw_arrawdsum_subaccounts.
    config:
      meta:
        report: SD_ARRAWDSUM
