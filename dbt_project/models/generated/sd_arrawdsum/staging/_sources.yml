# Generated from the report file of SD_ARRAWDSUM. Do not edit it.
sources:
  - name: raw
    schema: '{{ target.schema }}'
    tables:
      - name: raw_arrawdsum_details
        description: One row for each auction, class and load zone in SD_ARRAWDSUM's Details section, in every version.
        config:
          meta:
            origin: archive
            report: SD_ARRAWDSUM
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
            data_type: bigint
          - name: file_name
            description: The file's path within its folder.
            data_type: string
          - name: source_line
            description: The line of the file, counted from 1.
            data_type: bigint
          - name: layout
            description: The file's layout, known by its columns.
            data_type: string
          - name: extra_columns
            description: Values of columns that the report file does not declare, as a JSON object.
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
            data_type: decimal(18, 9)
          - name: excepted_transaction_mw
            description: 'Excepted Transaction MW. Retired: the ISO leaves it blank.'
            data_type: decimal(18, 9)
          - name: nema_contract_mw
            description: NEMA Contract MW. MW awarded for contracts in Northeast Massachusetts.
            data_type: decimal(18, 9)
          - name: adjusted_peak_hour_load
            description: Adjusted Peak Hour Load. The load that earns a share, in MW.
            data_type: decimal(18, 9)
          - name: load_share
            description: Load Share. The customer's part of the zone's load, in percent.
            data_type: decimal(18, 9)
          - name: excepted_transaction_dollars
            description: 'Excepted Transaction Dollars. Retired: the ISO leaves it blank.'
            data_type: decimal(18, 2)
          - name: nema_contract_dollars
            description: NEMA Contract Dollars. Revenue awarded for those contracts.
            data_type: decimal(18, 2)
          - name: load_share_dollars
            description: Load Share Dollars. Revenue awarded for serving load.
            data_type: decimal(18, 2)
          - name: long_term_firm_transmission_service_dollars
            description: 'Long-Term Firm Transmission Service Dollars. Retired: the ISO leaves it blank.'
            data_type: decimal(18, 2)
          - name: zonal_peak_hour_load
            description: Zonal Peak Hour Load. All load in the zone's peak hour, in MW.
            data_type: decimal(18, 9)
          - name: zonal_excepted_transaction_mw
            description: 'Zonal Excepted Transaction MW. Retired: the ISO leaves it blank.'
            data_type: decimal(18, 9)
          - name: zonal_nema_contract_mw
            description: Zonal NEMA Contract MW. All customers' NEMA contract MW.
            data_type: decimal(18, 9)
          - name: zonal_adjusted_peak_hour_load
            description: Zonal Adjusted Peak Hour Load. All load that earns a share, in MW.
            data_type: decimal(18, 9)
          - name: zonal_excepted_transaction_dollars
            description: 'Zonal Excepted Transaction Dollars. Retired: the ISO leaves it blank.'
            data_type: decimal(18, 2)
          - name: zonal_nema_contract_dollars
            description: Zonal NEMA Contract Dollars. All customers' NEMA contract revenue.
            data_type: decimal(18, 2)
          - name: zonal_load_share_dollars
            description: Zonal Load Share Dollars. The zone's revenue that is shared by load.
            data_type: decimal(18, 2)
          - name: total_long_term_firm_transmission_service_dollars
            description: 'Total Long-Term Firm Transmission Service Dollars. Retired: the ISO leaves it blank.'
            data_type: decimal(18, 2)
          - name: locational_arr_scaled_dollars
            description: Locational ARR Scaled Dollars. All of the zone's revenue.
            data_type: decimal(18, 2)
          - name: asset_related_demand_mws
            description: Asset Related Demand MWs. The part of the load that belongs to assets, in MW.
            data_type: decimal(18, 9)
          - name: asset_related_demand_dollars
            description: Asset Related Demand Dollars. Revenue awarded for that load.
            data_type: decimal(18, 2)
          - name: zonal_asset_related_demand_mws
            description: Zonal Asset Related Demand MWs. All assets' load in the zone, in MW.
            data_type: decimal(18, 9)
          - name: zonal_asset_related_demand_dollars
            description: Zonal Asset Related Demand Dollars. All revenue for that load.
            data_type: decimal(18, 2)
      - name: raw_arrawdsum_subaccounts
        description: One row for each subaccount, auction, class and load zone in SD_ARRAWDSUM's Subaccount section,
          in every version.
        config:
          meta:
            origin: archive
            report: SD_ARRAWDSUM
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
            data_type: bigint
          - name: file_name
            description: The file's path within its folder.
            data_type: string
          - name: source_line
            description: The line of the file, counted from 1.
            data_type: bigint
          - name: layout
            description: The file's layout, known by its columns.
            data_type: string
          - name: extra_columns
            description: Values of columns that the report file does not declare, as a JSON object.
            data_type: string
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
            data_type: decimal(18, 9)
          - name: nema_contract_mw
            description: NEMA Contract MW. MW awarded for contracts in Northeast Massachusetts.
            data_type: decimal(18, 9)
          - name: subaccount_adjusted_peak_hour_load
            description: Subaccount Adjusted Peak Hour Load. The load that earns a share, in MW.
            data_type: decimal(18, 9)
          - name: customer_adjusted_peak_hour_load
            description: Customer Adjusted Peak Hour Load. The same for the whole customer.
            data_type: decimal(18, 9)
          - name: nema_contract_dollars
            description: NEMA Contract Dollars. Revenue awarded for those contracts.
            data_type: decimal(18, 2)
          - name: load_share_dollars
            description: Load Share Dollars. Revenue awarded for serving load.
            data_type: decimal(18, 2)
          - name: asset_related_demand_mws
            description: Asset Related Demand MWs. The part of the load that belongs to assets, in MW.
            data_type: decimal(18, 9)
          - name: asset_related_demand_dollars
            description: Asset Related Demand Dollars. Revenue awarded for that load.
            data_type: decimal(18, 2)
