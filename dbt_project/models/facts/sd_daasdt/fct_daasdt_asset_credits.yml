# The rules of SD_DAASDT's Asset Credits & Close-Out Charges section. `make generate` fills in the declared columns.
models:
  - name: fct_daasdt_asset_credits
    description: One row for each hour, asset and product in SD_DAASDT's Asset Credits & Close-Out Charges section,
      in every version.
    config:
      meta:
        row_count: select count(*) from raw_daasdt_asset_credits
    data_tests:
      - agrees_within_hour:
          name: daasdt_asset_prices_agree
          arguments:
            columns: [{product_clearing_price: product_type}, strike_price, hub_rt_lmp]
      - has_known_columns:
          name: daasdt_columns_are_known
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
      - name: product_type
        description: Product Type. The reserve product. Blank in an idle hour.
      - name: product_obligation
        description: Product Obligation. MWh of the product that the asset sold day-ahead.
      - name: product_clearing_price
        description: Product Clearing Price. The product's price, in $/MWh.
      - name: product_credit
        description: Product Credit. What the whole asset earned.
        data_tests:
          - product_of:
              name: daasdt_product_credit
              arguments:
                factors:
                  - product_obligation
                  - product_clearing_price
                  - one_plus:
                      column: loss_factor
                      label: Pool Distribution Loss Factor
                      kind: fraction
                paid: ownership_share
      - name: customer_share_of_product_credit
        description: Customer Share of Product Credit. The customer's part of the credit.
        data_tests:
          - product_of:
              name: daasdt_customer_share_of_product_credit
              arguments:
                factors: [product_credit, ownership_share]
                paid: 1
      - name: strike_price
        description: Strike Price. The price above which a seller pays back, in $/MWh.
      - name: hub_rt_lmp
        description: Hub RT LMP. The real-time price at the Hub, in $/MWh.
      - name: product_close_out_charge
        description: Product Close-Out Charge. What the whole asset paid back.
        data_tests:
          - product_of:
              name: daasdt_product_close_out_charge
              arguments:
                factors:
                  - product_obligation
                  - excess:
                      - hub_rt_lmp
                      - strike_price
                  - one_plus:
                      column: loss_factor
                      label: Pool Distribution Loss Factor
                      kind: fraction
                sign: -1
                paid: ownership_share
      - name: customer_share_of_product_close_out_charge
        description: Customer Share of Product Close-Out Charge. The customer's part of the close-out charge.
        data_tests:
          - product_of:
              name: daasdt_customer_share_of_product_close_out_charge
              arguments:
                factors: [product_close_out_charge, ownership_share]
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
