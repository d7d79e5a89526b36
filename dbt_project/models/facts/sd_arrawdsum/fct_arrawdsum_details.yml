# The rules of SD_ARRAWDSUM's Details section. `make generate` fills in the declared columns.
models:
  - name: fct_arrawdsum_details
    description: One row for each auction, class and load zone in SD_ARRAWDSUM's Details section, in every version.
    config:
      meta:
        row_count: select count(*) from raw_arrawdsum_details
    data_tests:
      - equals_subaccounts:
          name: arrawdsum_rollup
          arguments:
            subaccounts: arrawdsum_subaccounts
            columns:
              - peak_hour_load
              - nema_contract_mw
              - adjusted_peak_hour_load: subaccount_adjusted_peak_hour_load
              - nema_contract_dollars
              - load_share_dollars
              - asset_related_demand_mws
              - asset_related_demand_dollars
      - retired_columns_blank:
          name: arrawdsum_retired_columns_blank
          arguments:
            columns:
              - excepted_transaction_mw
              - excepted_transaction_dollars
              - long_term_firm_transmission_service_dollars
              - zonal_excepted_transaction_mw
              - zonal_excepted_transaction_dollars
              - total_long_term_firm_transmission_service_dollars
            where_retired: operating_date >= date '2012-01-01'
      - has_known_columns:
          name: arrawdsum_columns_are_known
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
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
      - name: excepted_transaction_mw
        description: 'Excepted Transaction MW. Retired: the ISO leaves it blank.'
      - name: nema_contract_mw
        description: NEMA Contract MW. MW awarded for contracts in Northeast Massachusetts.
      - name: adjusted_peak_hour_load
        description: Adjusted Peak Hour Load. The load that earns a share, in MW.
        data_tests:
          - sum_of:
              name: arrawdsum_adjusted_peak_hour_load
              arguments:
                terms: [peak_hour_load, nema_contract_mw, -asset_related_demand_mws]
                not_checkable_when: operating_date < date '2012-01-01' and excepted_transaction_mw <> 0
      - name: load_share
        description: Load Share. The customer's part of the zone's load, in percent.
        data_tests:
          - pro_rata_share:
              name: arrawdsum_load_share
              arguments:
                pool: 100
                part: adjusted_peak_hour_load
                whole: zonal_adjusted_peak_hour_load
                sign: 1
      - name: excepted_transaction_dollars
        description: 'Excepted Transaction Dollars. Retired: the ISO leaves it blank.'
      - name: nema_contract_dollars
        description: NEMA Contract Dollars. Revenue awarded for those contracts.
      - name: load_share_dollars
        description: Load Share Dollars. Revenue awarded for serving load.
        data_tests:
          - product_of:
              name: arrawdsum_load_share_dollars
              arguments:
                factors: [zonal_load_share_dollars, load_share]
                paid: 1
      - name: long_term_firm_transmission_service_dollars
        description: 'Long-Term Firm Transmission Service Dollars. Retired: the ISO leaves it blank.'
      - name: zonal_peak_hour_load
        description: Zonal Peak Hour Load. All load in the zone's peak hour, in MW.
      - name: zonal_excepted_transaction_mw
        description: 'Zonal Excepted Transaction MW. Retired: the ISO leaves it blank.'
      - name: zonal_nema_contract_mw
        description: Zonal NEMA Contract MW. All customers' NEMA contract MW.
      - name: zonal_adjusted_peak_hour_load
        description: Zonal Adjusted Peak Hour Load. All load that earns a share, in MW.
        data_tests:
          - sum_of:
              name: arrawdsum_zonal_adjusted_peak_hour_load
              arguments:
                terms: [zonal_peak_hour_load, zonal_nema_contract_mw, -zonal_asset_related_demand_mws]
                kind: consistency
                not_checkable_when: operating_date < date '2012-01-01' and zonal_excepted_transaction_mw <> 0
      - name: zonal_excepted_transaction_dollars
        description: 'Zonal Excepted Transaction Dollars. Retired: the ISO leaves it blank.'
      - name: zonal_nema_contract_dollars
        description: Zonal NEMA Contract Dollars. All customers' NEMA contract revenue.
      - name: zonal_load_share_dollars
        description: Zonal Load Share Dollars. The zone's revenue that is shared by load.
      - name: total_long_term_firm_transmission_service_dollars
        description: 'Total Long-Term Firm Transmission Service Dollars. Retired: the ISO leaves it blank.'
      - name: locational_arr_scaled_dollars
        description: Locational ARR Scaled Dollars. All of the zone's revenue.
        data_tests:
          - sum_of:
              name: arrawdsum_locational_arr_scaled_dollars
              arguments:
                terms: [zonal_nema_contract_dollars, zonal_load_share_dollars, zonal_asset_related_demand_dollars]
                not_checkable_when: operating_date < date '2012-01-01' and (zonal_excepted_transaction_dollars <>
                  0 or total_long_term_firm_transmission_service_dollars <> 0)
      - name: asset_related_demand_mws
        description: Asset Related Demand MWs. The part of the load that belongs to assets, in MW.
      - name: asset_related_demand_dollars
        description: Asset Related Demand Dollars. Revenue awarded for that load.
      - name: zonal_asset_related_demand_mws
        description: Zonal Asset Related Demand MWs. All assets' load in the zone, in MW.
      - name: zonal_asset_related_demand_dollars
        description: Zonal Asset Related Demand Dollars. All revenue for that load.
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
