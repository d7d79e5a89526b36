# The rules of SD_ARRAWDSUM's Subaccount section. `make generate` fills in the declared columns.
models:
  - name: fct_arrawdsum_subaccounts
    description: One row for each subaccount, auction, class and load zone in SD_ARRAWDSUM's Subaccount section,
      in every version.
    config:
      meta:
        row_count: select count(*) from raw_arrawdsum_subaccounts
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: subaccount_id
        description: Subaccount ID. The customer's own code for a part of its business.
      - name: subaccount_name
        description: Subaccount Name. The subaccount's name.
      - name: market_name
        description: Market Name. The FTR auction whose revenue is shared out.
      - name: class_type
        description: Class Type. ON for on-peak, OFF for off-peak.
      - name: location_id
        description: Location ID. The ISO's number for the node or load zone.
      - name: location_name
        description: Location Name. The node's or load zone's name.
      - name: peak_hour_load
        description: Peak Hour Load. Load served in the zone's peak hour, in MW. Load is negative.
      - name: nema_contract_mw
        description: NEMA Contract MW. MW awarded for contracts in Northeast Massachusetts.
      - name: subaccount_adjusted_peak_hour_load
        description: Subaccount Adjusted Peak Hour Load. The load that earns a share, in MW.
        data_tests:
          - sum_of:
              name: arrawdsum_subaccount_adjusted_peak_hour_load
              arguments:
                terms: [peak_hour_load, nema_contract_mw, -asset_related_demand_mws]
      - name: customer_adjusted_peak_hour_load
        description: Customer Adjusted Peak Hour Load. The same for the whole customer.
        data_tests:
          - sum_of:
              name: arrawdsum_customer_adjusted_peak_hour_load_agrees
              arguments:
                terms:
                  - column: details_adjusted_peak_hour_load
                    label: Adjusted Peak Hour Load in Details
                    kind: peak_mw
                kind: consistency
      - name: nema_contract_dollars
        description: NEMA Contract Dollars. Revenue awarded for those contracts.
      - name: load_share_dollars
        description: Load Share Dollars. Revenue awarded for serving load.
        data_tests:
          - pro_rata_share:
              name: arrawdsum_subaccount_load_share_dollars
              arguments:
                pool: {column: customer_load_share_dollars, label: Customer Load Share Dollars, kind: dollars}
                part: subaccount_adjusted_peak_hour_load
                whole: customer_adjusted_peak_hour_load
                sign: 1
      - name: asset_related_demand_mws
        description: Asset Related Demand MWs. The part of the load that belongs to assets, in MW.
      - name: asset_related_demand_dollars
        description: Asset Related Demand Dollars. Revenue awarded for that load.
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
      - name: auction_period
        description: Market Name without its round.
      - name: auction_round
        description: The auction's round, where Market Name has one.
      - name: details_adjusted_peak_hour_load
        description: Adjusted Peak Hour Load on the customer's row in Details.
      - name: customer_load_share_dollars
        description: Load Share Dollars on the customer's row in Details.
