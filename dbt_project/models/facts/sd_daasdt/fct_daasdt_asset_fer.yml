# The rules of SD_DAASDT's Asset FER Credits section. `make generate` fills in the declared columns.
models:
  - name: fct_daasdt_asset_fer
    description: One row for each hour and asset in SD_DAASDT's Asset FER Credits section, in every version.
    config:
      meta:
        row_count: select count(*) from raw_daasdt_asset_fer
    data_tests:
      - agrees_within_hour:
          name: daasdt_fer_price_agrees
          arguments:
            columns: [fer_price]
            also_in: [daasdt_imports, daasdt_exports]
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: interval_start_utc
        description: '{{ doc("interval_start_utc") }}'
      - name: hour_ending
        description: 'Trading Interval. Hour ending, Eastern time: 01 to 24. The long day adds 02X and the short
          day has no 02.'
      - name: asset_id
        description: Asset ID. The ISO's number for the asset.
      - name: asset_name
        description: Asset Name. The asset's name.
      - name: subaccount_id
        description: Subaccount ID. The customer's own code for a part of its business.
      - name: subaccount_name
        description: Subaccount Name. The subaccount's name.
      - name: asset_type
        description: Asset Type. What kind of resource the asset is.
      - name: ownership_share
        description: Ownership Share. The customer's part of the asset, in percent.
      - name: da_cleared_energy
        description: DA Cleared Energy. MWh of energy or demand reduction sold day-ahead.
      - name: fer_price
        description: FER Price. The forecast energy requirement price, in $/MWh.
      - name: asset_fer_credit
        description: Asset FER Credit. What the whole asset earned.
        data_tests:
          - product_of:
              name: daasdt_asset_fer_credit
              arguments:
                factors:
                  - da_cleared_energy
                  - fer_price
                  - one_plus:
                      column: loss_factor
                      label: Pool Distribution Loss Factor
                      kind: fraction
                paid: ownership_share
      - name: customer_share_of_asset_fer_credit
        description: Customer Share of Asset FER Credit. The customer's part of the credit.
        data_tests:
          - product_of:
              name: daasdt_customer_share_of_asset_fer_credit
              arguments:
                factors: [asset_fer_credit, ownership_share]
                paid: 1
      - name: layout
        description: '{{ doc("layout") }}'
      - name: extra_columns
        description: '{{ doc("extra_columns") }}'
      - name: version_id
        description: '{{ doc("version_id") }}'
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
      - name: valid_from
        description: '{{ doc("valid_from") }}'
      - name: valid_to
        description: '{{ doc("valid_to") }}'
      - name: is_latest
        description: '{{ doc("is_latest") }}'
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: source_line
        description: '{{ doc("source_line") }}'
      - name: loss_factor
        description: The day's Pool Distribution Loss Factor, as a fraction, for a demand response resource. Otherwise
          NULL.
