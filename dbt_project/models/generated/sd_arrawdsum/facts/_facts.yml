# Generated from the report file of SD_ARRAWDSUM. Do not edit it.
models:
  - name: fct_arrawdsum_details
    description: One row for each auction, class and load zone in SD_ARRAWDSUM's Details section, in every version.
    config:
      meta:
        report: SD_ARRAWDSUM
        row_count: select count(*) from raw_arrawdsum_details
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
        data_type: string
      - name: report
        description: '{{ doc("report") }}'
        data_type: string
      - name: customer_id
        description: '{{ doc("customer_id") }}'
        data_type: bigint
      - name: operating_date
        description: '{{ doc("operating_date") }}'
        data_type: date
      - name: market_name
        description: Market Name. The FTR auction whose revenue is shared out.
        data_type: string
      - name: class_type
        description: Class Type. ON for on-peak, OFF for off-peak.
        data_type: string
      - name: location_id
        description: Location ID. The ISO's number for the node or load zone.
        data_type: bigint
      - name: location_name
        description: Location Name. The node's or load zone's name.
        data_type: string
      - name: peak_hour_load
        description: Peak Hour Load. Load served in the zone's peak hour, in MW. Load is negative.
        data_type: decimal(19, 9)
      - name: excepted_transaction_mw
        description: 'Excepted Transaction MW. Retired: the ISO leaves it blank.'
        data_type: decimal(19, 9)
      - name: nema_contract_mw
        description: NEMA Contract MW. MW awarded for contracts in Northeast Massachusetts.
        data_type: decimal(19, 9)
      - name: adjusted_peak_hour_load
        description: Adjusted Peak Hour Load. The load that earns a share, in MW.
        data_type: decimal(19, 9)
      - name: load_share
        description: Load Share. The customer's part of the zone's load, in percent.
        data_type: decimal(19, 9)
      - name: excepted_transaction_dollars
        description: 'Excepted Transaction Dollars. Retired: the ISO leaves it blank.'
        data_type: decimal(19, 2)
      - name: nema_contract_dollars
        description: NEMA Contract Dollars. Revenue awarded for those contracts.
        data_type: decimal(19, 2)
      - name: load_share_dollars
        description: Load Share Dollars. Revenue awarded for serving load.
        data_type: decimal(19, 2)
      - name: long_term_firm_transmission_service_dollars
        description: 'Long-Term Firm Transmission Service Dollars. Retired: the ISO leaves it blank.'
        data_type: decimal(19, 2)
      - name: zonal_peak_hour_load
        description: Zonal Peak Hour Load. All load in the zone's peak hour, in MW.
        data_type: decimal(19, 9)
      - name: zonal_excepted_transaction_mw
        description: 'Zonal Excepted Transaction MW. Retired: the ISO leaves it blank.'
        data_type: decimal(19, 9)
      - name: zonal_nema_contract_mw
        description: Zonal NEMA Contract MW. All customers' NEMA contract MW.
        data_type: decimal(19, 9)
      - name: zonal_adjusted_peak_hour_load
        description: Zonal Adjusted Peak Hour Load. All load that earns a share, in MW.
        data_type: decimal(19, 9)
      - name: zonal_excepted_transaction_dollars
        description: 'Zonal Excepted Transaction Dollars. Retired: the ISO leaves it blank.'
        data_type: decimal(19, 2)
      - name: zonal_nema_contract_dollars
        description: Zonal NEMA Contract Dollars. All customers' NEMA contract revenue.
        data_type: decimal(19, 2)
      - name: zonal_load_share_dollars
        description: Zonal Load Share Dollars. The zone's revenue that is shared by load.
        data_type: decimal(19, 2)
      - name: total_long_term_firm_transmission_service_dollars
        description: 'Total Long-Term Firm Transmission Service Dollars. Retired: the ISO leaves it blank.'
        data_type: decimal(19, 2)
      - name: locational_arr_scaled_dollars
        description: Locational ARR Scaled Dollars. All of the zone's revenue.
        data_type: decimal(19, 2)
      - name: asset_related_demand_mws
        description: Asset Related Demand MWs. The part of the load that belongs to assets, in MW.
        data_type: decimal(19, 9)
      - name: asset_related_demand_dollars
        description: Asset Related Demand Dollars. Revenue awarded for that load.
        data_type: decimal(19, 2)
      - name: zonal_asset_related_demand_mws
        description: Zonal Asset Related Demand MWs. All assets' load in the zone, in MW.
        data_type: decimal(19, 9)
      - name: zonal_asset_related_demand_dollars
        description: Zonal Asset Related Demand Dollars. All revenue for that load.
        data_type: decimal(19, 2)
      - name: layout
        description: '{{ doc("layout") }}'
        data_type: string
      - name: extra_columns
        description: '{{ doc("extra_columns") }}'
        data_type: string
      - name: version_id
        description: '{{ doc("version_id") }}'
        data_type: bigint
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
        data_type: integer
      - name: valid_from
        description: '{{ doc("valid_from") }}'
        data_type: timestamp
      - name: valid_to
        description: '{{ doc("valid_to") }}'
        data_type: timestamp
      - name: is_latest
        description: '{{ doc("is_latest") }}'
        data_type: boolean
      - name: file_name
        description: '{{ doc("file_name") }}'
        data_type: string
      - name: source_line
        description: '{{ doc("source_line") }}'
        data_type: bigint
      - name: auction_period
        description: Auction Period. Market Name without its round.
        data_type: string
      - name: auction_round
        description: Auction Round. The auction's round, where Market Name has one.
        data_type: bigint
      - name: file_subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
        data_type: string
  - name: fct_arrawdsum_subaccounts
    description: One row for each subaccount, auction, class and load zone in SD_ARRAWDSUM's Subaccount section,
      in every version.
    config:
      meta:
        report: SD_ARRAWDSUM
        row_count: select count(*) from raw_arrawdsum_subaccounts
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
        data_type: string
      - name: report
        description: '{{ doc("report") }}'
        data_type: string
      - name: customer_id
        description: '{{ doc("customer_id") }}'
        data_type: bigint
      - name: operating_date
        description: '{{ doc("operating_date") }}'
        data_type: date
      - name: subaccount_id
        description: Subaccount ID. The customer's own code for a part of its business.
        data_type: string
      - name: subaccount_name
        description: Subaccount Name. The subaccount's name.
        data_type: string
      - name: market_name
        description: Market Name. The FTR auction whose revenue is shared out.
        data_type: string
      - name: class_type
        description: Class Type. ON for on-peak, OFF for off-peak.
        data_type: string
      - name: location_id
        description: Location ID. The ISO's number for the node or load zone.
        data_type: bigint
      - name: location_name
        description: Location Name. The node's or load zone's name.
        data_type: string
      - name: peak_hour_load
        description: Peak Hour Load. Load served in the zone's peak hour, in MW. Load is negative.
        data_type: decimal(19, 9)
      - name: nema_contract_mw
        description: NEMA Contract MW. MW awarded for contracts in Northeast Massachusetts.
        data_type: decimal(19, 9)
      - name: subaccount_adjusted_peak_hour_load
        description: Subaccount Adjusted Peak Hour Load. The load that earns a share, in MW.
        data_type: decimal(19, 9)
      - name: customer_adjusted_peak_hour_load
        description: Customer Adjusted Peak Hour Load. The same for the whole customer.
        data_type: decimal(19, 9)
      - name: nema_contract_dollars
        description: NEMA Contract Dollars. Revenue awarded for those contracts.
        data_type: decimal(19, 2)
      - name: load_share_dollars
        description: Load Share Dollars. Revenue awarded for serving load.
        data_type: decimal(19, 2)
      - name: asset_related_demand_mws
        description: Asset Related Demand MWs. The part of the load that belongs to assets, in MW.
        data_type: decimal(19, 9)
      - name: asset_related_demand_dollars
        description: Asset Related Demand Dollars. Revenue awarded for that load.
        data_type: decimal(19, 2)
      - name: layout
        description: '{{ doc("layout") }}'
        data_type: string
      - name: extra_columns
        description: '{{ doc("extra_columns") }}'
        data_type: string
      - name: version_id
        description: '{{ doc("version_id") }}'
        data_type: bigint
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
        data_type: integer
      - name: valid_from
        description: '{{ doc("valid_from") }}'
        data_type: timestamp
      - name: valid_to
        description: '{{ doc("valid_to") }}'
        data_type: timestamp
      - name: is_latest
        description: '{{ doc("is_latest") }}'
        data_type: boolean
      - name: file_name
        description: '{{ doc("file_name") }}'
        data_type: string
      - name: source_line
        description: '{{ doc("source_line") }}'
        data_type: bigint
      - name: auction_period
        description: Auction Period. Market Name without its round.
        data_type: string
      - name: auction_round
        description: Auction Round. The auction's round, where Market Name has one.
        data_type: bigint
      - name: details_adjusted_peak_hour_load
        description: Adjusted Peak Hour Load in Details.
        data_type: decimal(19, 9)
      - name: customer_load_share_dollars
        description: Customer Load Share Dollars.
        data_type: decimal(19, 2)
      - name: file_subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
        data_type: string
      - name: customer_excepted_transaction_mw
        description: Customer Excepted Transaction MW.
        data_type: decimal(19, 9)
