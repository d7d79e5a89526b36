# Generated from the report file of SD_DAASDT. Do not edit it.
models:
  - name: stg_daasdt_asset_credits
    description: One row for each hour, asset and product in SD_DAASDT's Asset Credits & Close-Out Charges section,
      in every version. The columns are those of raw_daasdt_asset_credits.
    config:
      meta:
        report: SD_DAASDT
  - name: stg_daasdt_asset_fer
    description: One row for each hour and asset in SD_DAASDT's Asset FER Credits section, in every version. The
      columns are those of raw_daasdt_asset_fer.
    config:
      meta:
        report: SD_DAASDT
  - name: stg_daasdt_imports
    description: One row for each hour and import in SD_DAASDT's Import FER Credits section, in every version. The
      columns are those of raw_daasdt_imports.
    config:
      meta:
        report: SD_DAASDT
  - name: stg_daasdt_exports
    description: One row for each hour and export in SD_DAASDT's Export FER Charges section, in every version. The
      columns are those of raw_daasdt_exports.
    config:
      meta:
        report: SD_DAASDT
  - name: stg_daasdt_frs
    description: One row for each hour in SD_DAASDT's FRS Credits & Charges section, in every version. The columns
      are those of raw_daasdt_frs.
    config:
      meta:
        report: SD_DAASDT
  - name: stg_daasdt_eir
    description: One row for each hour in SD_DAASDT's DA EIR Credits & Charges section, in every version. The columns
      are those of raw_daasdt_eir.
    config:
      meta:
        report: SD_DAASDT
  - name: stg_daasdt_subaccount_frs
    description: One row for each subaccount and hour in SD_DAASDT's Subaccount FRS Credits & Charges section, in
      every version. The columns are those of raw_daasdt_subaccount_frs.
    config:
      meta:
        report: SD_DAASDT
  - name: stg_daasdt_subaccount_eir
    description: One row for each subaccount and hour in SD_DAASDT's Subaccount DA EIR Credits & Charges section,
      in every version. The columns are those of raw_daasdt_subaccount_eir.
    config:
      meta:
        report: SD_DAASDT
