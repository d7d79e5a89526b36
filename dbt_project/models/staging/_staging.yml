# Made by `make generate` from the declarations in settle_ingest.
sources:
  - name: raw
    schema: '{{ target.schema }}'
    tables:
      - name: raw_pjm_arr_target_credits
        description: One row for each day and ARR in PJM_ARR_TARGET_CREDITS's ARR Target Credits section, in every
          version.
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
          - name: file_name
            description: The file's path within its folder.
          - name: source_line
            description: The line of the file, counted from 1.
          - name: layout
            description: The file's layout, known by its columns.
          - name: extra_columns
            description: Values of columns that the ISO does not document, as a JSON object.
          - name: customer_id
            description: Customer ID. PJM's number for the account. PJM column 4000.01.
          - name: customer_code
            description: Customer Code. The account's short name. PJM column 4000.02.
          - name: operating_date
            description: Date. The operating day. PJM column 4000.04.
          - name: arr_id
            description: ARR ID. PJM's number for the ARR. PJM column 4000.55.
          - name: arr_type
            description: ARR Type. PTP (point to point) or Network. PJM column 4000.56.
          - name: zone
            description: Zone. The transmission zone. PJM column 4000.32.
          - name: sink_pnode_name
            description: Sink PNODE Name. Where the ARR's path ends. PJM column 4000.21.
          - name: source_pnode_name
            description: Source PNODE Name. Where the path starts. PJM column 4000.23.
          - name: arr_mw
            description: ARR MW. The size of the whole ARR. PJM column 3000.54.
          - name: arr_rate
            description: ARR Rate ($/MW per day). What one MW earns in a day. PJM column 2510.11.
          - name: arr_ownership_share
            description: ARR Ownership Share. The customer's part, as a fraction. PJM column 3000.82.
          - name: arr_total_target_credit
            description: ARR Total Target Credit ($). What the whole ARR earns. PJM column 2510.12.
          - name: arr_target_credit
            description: ARR Target Credit ($). The customer's part, which supports billing line item 2510. PJM
              column 2510.01.
          - name: version_label
            description: Version. PJM's label for the version. PJM column 4000.07.
          - name: arr_market_name
            description: ARR Market Name. The ARR's market, from 2019-06-01. Often blank.
          - name: arr_ownership_share_places
            description: The decimal places to which ARR Ownership Share is printed.
      - name: raw_arrawdsum_details
        description: One row for each auction, class and load zone in SD_ARRAWDSUM's Details section, in every version.
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
          - name: file_name
            description: The file's path within its folder.
          - name: source_line
            description: The line of the file, counted from 1.
          - name: layout
            description: The file's layout, known by its columns.
          - name: extra_columns
            description: Values of columns that the ISO does not document, as a JSON object.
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
          - name: load_share
            description: Load Share. The customer's part of the zone's load, in percent.
          - name: excepted_transaction_dollars
            description: 'Excepted Transaction Dollars. Retired: the ISO leaves it blank.'
          - name: nema_contract_dollars
            description: NEMA Contract Dollars. Revenue awarded for those contracts.
          - name: load_share_dollars
            description: Load Share Dollars. Revenue awarded for serving load.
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
          - name: asset_related_demand_mws
            description: Asset Related Demand MWs. The part of the load that belongs to assets, in MW.
          - name: asset_related_demand_dollars
            description: Asset Related Demand Dollars. Revenue awarded for that load.
          - name: zonal_asset_related_demand_mws
            description: Zonal Asset Related Demand MWs. All assets' load in the zone, in MW.
          - name: zonal_asset_related_demand_dollars
            description: Zonal Asset Related Demand Dollars. All revenue for that load.
      - name: raw_arrawdsum_subaccounts
        description: One row for each subaccount, auction, class and load zone in SD_ARRAWDSUM's Subaccount section,
          in every version.
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
          - name: file_name
            description: The file's path within its folder.
          - name: source_line
            description: The line of the file, counted from 1.
          - name: layout
            description: The file's layout, known by its columns.
          - name: extra_columns
            description: Values of columns that the ISO does not document, as a JSON object.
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
          - name: customer_adjusted_peak_hour_load
            description: Customer Adjusted Peak Hour Load. The same for the whole customer.
          - name: nema_contract_dollars
            description: NEMA Contract Dollars. Revenue awarded for those contracts.
          - name: load_share_dollars
            description: Load Share Dollars. Revenue awarded for serving load.
          - name: asset_related_demand_mws
            description: Asset Related Demand MWs. The part of the load that belongs to assets, in MW.
          - name: asset_related_demand_dollars
            description: Asset Related Demand Dollars. Revenue awarded for that load.
      - name: raw_daasdt_asset_credits
        description: One row for each hour, asset and product in SD_DAASDT's Asset Credits & Close-Out Charges section,
          in every version.
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
          - name: file_name
            description: The file's path within its folder.
          - name: source_line
            description: The line of the file, counted from 1.
          - name: layout
            description: The file's layout, known by its columns.
          - name: extra_columns
            description: Values of columns that the ISO does not document, as a JSON object.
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
          - name: customer_share_of_product_credit
            description: Customer Share of Product Credit. The customer's part of the credit.
          - name: strike_price
            description: Strike Price. The price above which a seller pays back, in $/MWh.
          - name: hub_rt_lmp
            description: Hub RT LMP. The real-time price at the Hub, in $/MWh.
          - name: product_close_out_charge
            description: Product Close-Out Charge. What the whole asset paid back.
          - name: customer_share_of_product_close_out_charge
            description: Customer Share of Product Close-Out Charge. The customer's part of the close-out charge.
      - name: raw_daasdt_asset_fer
        description: One row for each hour and asset in SD_DAASDT's Asset FER Credits section, in every version.
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
          - name: file_name
            description: The file's path within its folder.
          - name: source_line
            description: The line of the file, counted from 1.
          - name: layout
            description: The file's layout, known by its columns.
          - name: extra_columns
            description: Values of columns that the ISO does not document, as a JSON object.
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
          - name: customer_share_of_asset_fer_credit
            description: Customer Share of Asset FER Credit. The customer's part of the credit.
      - name: raw_daasdt_imports
        description: One row for each hour and import in SD_DAASDT's Import FER Credits section, in every version.
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
          - name: file_name
            description: The file's path within its folder.
          - name: source_line
            description: The line of the file, counted from 1.
          - name: layout
            description: The file's layout, known by its columns.
          - name: extra_columns
            description: Values of columns that the ISO does not document, as a JSON object.
          - name: hour_ending
            description: 'Trading Interval. Hour ending, Eastern time: 01 to 24. The long day adds 02X and the short
              day has no 02.'
          - name: external_transaction_id
            description: External Transaction ID. The ISO's number for the transaction.
          - name: subaccount_id
            description: Subaccount ID. The customer's own code for a part of its business.
          - name: subaccount_name
            description: Subaccount Name. The subaccount's name.
          - name: location_id
            description: Location ID. The ISO's number for the node or load zone.
          - name: location_name
            description: Location Name. The node's or load zone's name.
          - name: da_cleared_import
            description: DA Cleared Import. MWh of import that cleared day-ahead.
          - name: rt_import_offer
            description: RT Import Offer. MWh of import offered in real time.
          - name: corresponding_transaction
            description: Corresponding Transaction. Y where a real-time offer backs the import, which earns it the
              credit.
          - name: fer_price
            description: FER Price. The forecast energy requirement price, in $/MWh.
          - name: import_fer_credit
            description: Import FER Credit. What the import earned.
      - name: raw_daasdt_exports
        description: One row for each hour and export in SD_DAASDT's Export FER Charges section, in every version.
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
          - name: file_name
            description: The file's path within its folder.
          - name: source_line
            description: The line of the file, counted from 1.
          - name: layout
            description: The file's layout, known by its columns.
          - name: extra_columns
            description: Values of columns that the ISO does not document, as a JSON object.
          - name: hour_ending
            description: 'Trading Interval. Hour ending, Eastern time: 01 to 24. The long day adds 02X and the short
              day has no 02.'
          - name: external_transaction_id
            description: External Transaction ID. The ISO's number for the transaction.
          - name: subaccount_id
            description: Subaccount ID. The customer's own code for a part of its business.
          - name: subaccount_name
            description: Subaccount Name. The subaccount's name.
          - name: location_id
            description: Location ID. The ISO's number for the node or load zone.
          - name: location_name
            description: Location Name. The node's or load zone's name.
          - name: da_cleared_export
            description: DA Cleared Export. MWh of export that cleared day-ahead, signed as printed.
          - name: fer_price
            description: FER Price. The forecast energy requirement price, in $/MWh.
          - name: export_fer_charge
            description: Export FER Charge. What the export paid.
      - name: raw_daasdt_frs
        description: One row for each hour in SD_DAASDT's FRS Credits & Charges section, in every version.
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
          - name: file_name
            description: The file's path within its folder.
          - name: source_line
            description: The line of the file, counted from 1.
          - name: layout
            description: The file's layout, known by its columns.
          - name: extra_columns
            description: Values of columns that the ISO does not document, as a JSON object.
          - name: hour_ending
            description: 'Trading Interval. Hour ending, Eastern time: 01 to 24. The long day adds 02X and the short
              day has no 02.'
          - name: rt_load_obligation
            description: RT Load Obligation. Real-time load in MWh. Load is negative.
          - name: rt_external_node_load_obligation
            description: RT External Node Load Obligation. Load at external nodes that bears no charge, in MWh.
          - name: rt_dard_load_obligation_reduction
            description: RT DARD Load Obligation Reduction. Storage's load, which bears no charge, in MWh.
          - name: frs_load
            description: RT Load Obligation for FRS Charge Allocation. The load that bears the charges, in MWh.
          - name: pool_frs_load
            description: Pool RT Load Obligation for FRS Charge Allocation. The pool's load that bears them, in
              MWh.
          - name: pool_da_tmsr_credit
            description: Pool DA TMSR Credit. What the pool paid for ten-minute spinning reserve.
          - name: da_tmsr_charge
            description: DA TMSR Charge. This load's part of the cost of ten-minute spinning reserve.
          - name: pool_da_tmnsr_credit
            description: Pool DA TMNSR Credit. What the pool paid for ten-minute non-spinning reserve.
          - name: da_tmnsr_charge
            description: DA TMNSR Charge. This load's part of the cost of ten-minute non-spinning reserve.
          - name: pool_da_tmor_credit
            description: Pool DA TMOR Credit. What the pool paid for thirty-minute operating reserve.
          - name: da_tmor_charge
            description: DA TMOR Charge. This load's part of the cost of thirty-minute operating reserve.
          - name: pool_da_tmsr_close_out_charge
            description: Pool DA TMSR Close-Out Charge. What all sellers of ten-minute spinning reserve paid back.
          - name: da_tmsr_close_out_credit
            description: DA TMSR Close-Out Credit. This load's part of the close-out of ten-minute spinning reserve.
          - name: pool_da_tmnsr_close_out_charge
            description: Pool DA TMNSR Close-Out Charge. What all sellers of ten-minute non-spinning reserve paid
              back.
          - name: da_tmnsr_close_out_credit
            description: DA TMNSR Close-Out Credit. This load's part of the close-out of ten-minute non-spinning
              reserve.
          - name: pool_da_tmor_close_out_charge
            description: Pool DA TMOR Close-Out Charge. What all sellers of thirty-minute operating reserve paid
              back.
          - name: da_tmor_close_out_credit
            description: DA TMOR Close-Out Credit. This load's part of the close-out of thirty-minute operating
              reserve.
      - name: raw_daasdt_eir
        description: One row for each hour in SD_DAASDT's DA EIR Credits & Charges section, in every version.
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
          - name: file_name
            description: The file's path within its folder.
          - name: source_line
            description: The line of the file, counted from 1.
          - name: layout
            description: The file's layout, known by its columns.
          - name: extra_columns
            description: Values of columns that the ISO does not document, as a JSON object.
          - name: hour_ending
            description: 'Trading Interval. Hour ending, Eastern time: 01 to 24. The long day adds 02X and the short
              day has no 02.'
          - name: rt_load_obligation
            description: RT Load Obligation. Real-time load in MWh. Load is negative.
          - name: rt_load_obligation_at_external_nodes
            description: RT Load Obligation at External Nodes. Load at external nodes that bears no charge, in MWh.
          - name: rt_dard_load_obligation_reduction
            description: RT DARD Load Obligation Reduction. Storage's load, which bears no charge, in MWh.
          - name: eir_load
            description: RT Load Obligation for DA EIR Charge Allocation. The load that bears the charges, in MWh.
          - name: pool_eir_load
            description: Pool RT Load Obligation for DA EIR Charge Allocation. The pool's load that bears them,
              in MWh.
          - name: pool_da_eir_credit
            description: Pool DA EIR Credit. What the pool paid for energy imbalance reserve.
          - name: pool_fer_credit
            description: Pool FER Credit. What the pool paid to meet the forecast energy requirement.
          - name: pool_export_fer_charge
            description: Pool Export FER Charge. What all exports paid toward that requirement.
          - name: pool_fer_and_da_eir_net_credits
            description: Pool FER & DA EIR Net Credits. The cost that is left for load to pay.
          - name: fer_and_da_eir_charge
            description: FER & DA EIR Charge. This load's part of that cost.
          - name: pool_da_eir_close_out_charge
            description: Pool DA EIR Close-Out Charge. What all sellers of energy imbalance reserve paid back.
          - name: da_eir_close_out_credit
            description: DA EIR Close-Out Credit. This load's part of the close-out of energy imbalance reserve.
      - name: raw_daasdt_subaccount_frs
        description: One row for each subaccount and hour in SD_DAASDT's Subaccount FRS Credits & Charges section,
          in every version.
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
          - name: file_name
            description: The file's path within its folder.
          - name: source_line
            description: The line of the file, counted from 1.
          - name: layout
            description: The file's layout, known by its columns.
          - name: extra_columns
            description: Values of columns that the ISO does not document, as a JSON object.
          - name: subaccount_id
            description: Subaccount ID. The customer's own code for a part of its business.
          - name: subaccount_name
            description: Subaccount Name. The subaccount's name.
          - name: hour_ending
            description: 'Trading Interval. Hour ending, Eastern time: 01 to 24. The long day adds 02X and the short
              day has no 02.'
          - name: rt_load_obligation
            description: RT Load Obligation. Real-time load in MWh. Load is negative.
          - name: rt_external_node_load_obligation
            description: RT External Node Load Obligation. Load at external nodes that bears no charge, in MWh.
          - name: rt_dard_load_obligation_reduction
            description: RT DARD Load Obligation Reduction. Storage's load, which bears no charge, in MWh.
          - name: frs_load
            description: RT Load Obligation for FRS Charge Allocation. The load that bears the charges, in MWh.
          - name: pool_frs_load
            description: Pool RT Load Obligation for FRS Charge Allocation. The pool's load that bears them, in
              MWh.
          - name: pool_da_tmsr_credit
            description: Pool DA TMSR Credit. What the pool paid for ten-minute spinning reserve.
          - name: da_tmsr_charge
            description: DA TMSR Charge. This load's part of the cost of ten-minute spinning reserve.
          - name: pool_da_tmnsr_credit
            description: Pool DA TMNSR Credit. What the pool paid for ten-minute non-spinning reserve.
          - name: da_tmnsr_charge
            description: DA TMNSR Charge. This load's part of the cost of ten-minute non-spinning reserve.
          - name: pool_da_tmor_credit
            description: Pool DA TMOR Credit. What the pool paid for thirty-minute operating reserve.
          - name: da_tmor_charge
            description: DA TMOR Charge. This load's part of the cost of thirty-minute operating reserve.
          - name: pool_da_tmsr_close_out_charge
            description: Pool DA TMSR Close-Out Charge. What all sellers of ten-minute spinning reserve paid back.
          - name: da_tmsr_close_out_credit
            description: DA TMSR Close-Out Credit. This load's part of the close-out of ten-minute spinning reserve.
          - name: pool_da_tmnsr_close_out_charge
            description: Pool DA TMNSR Close-Out Charge. What all sellers of ten-minute non-spinning reserve paid
              back.
          - name: da_tmnsr_close_out_credit
            description: DA TMNSR Close-Out Credit. This load's part of the close-out of ten-minute non-spinning
              reserve.
          - name: pool_da_tmor_close_out_charge
            description: Pool DA TMOR Close-Out Charge. What all sellers of thirty-minute operating reserve paid
              back.
          - name: da_tmor_close_out_credit
            description: DA TMOR Close-Out Credit. This load's part of the close-out of thirty-minute operating
              reserve.
      - name: raw_daasdt_subaccount_eir
        description: One row for each subaccount and hour in SD_DAASDT's Subaccount DA EIR Credits & Charges section,
          in every version.
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
          - name: file_name
            description: The file's path within its folder.
          - name: source_line
            description: The line of the file, counted from 1.
          - name: layout
            description: The file's layout, known by its columns.
          - name: extra_columns
            description: Values of columns that the ISO does not document, as a JSON object.
          - name: subaccount_id
            description: Subaccount ID. The customer's own code for a part of its business.
          - name: subaccount_name
            description: Subaccount Name. The subaccount's name.
          - name: hour_ending
            description: 'Trading Interval. Hour ending, Eastern time: 01 to 24. The long day adds 02X and the short
              day has no 02.'
          - name: rt_load_obligation
            description: RT Load Obligation. Real-time load in MWh. Load is negative.
          - name: rt_load_obligation_at_external_nodes
            description: RT Load Obligation at External Nodes. Load at external nodes that bears no charge, in MWh.
          - name: rt_dard_load_obligation_reduction
            description: RT DARD Load Obligation Reduction. Storage's load, which bears no charge, in MWh.
          - name: eir_load
            description: RT Load Obligation for DA EIR Charge Allocation. The load that bears the charges, in MWh.
          - name: pool_eir_load
            description: Pool RT Load Obligation for DA EIR Charge Allocation. The pool's load that bears them,
              in MWh.
          - name: pool_da_eir_credit
            description: Pool DA EIR Credit. What the pool paid for energy imbalance reserve.
          - name: pool_fer_credit
            description: Pool FER Credit. What the pool paid to meet the forecast energy requirement.
          - name: pool_export_fer_charge
            description: Pool Export FER Charge. What all exports paid toward that requirement.
          - name: pool_fer_and_da_eir_net_credits
            description: Pool FER & DA EIR Net Credits. The cost that is left for load to pay.
          - name: fer_and_da_eir_charge
            description: FER & DA EIR Charge. This load's part of that cost.
          - name: pool_da_eir_close_out_charge
            description: Pool DA EIR Close-Out Charge. What all sellers of energy imbalance reserve paid back.
          - name: da_eir_close_out_credit
            description: DA EIR Close-Out Credit. This load's part of the close-out of energy imbalance reserve.
      - name: raw_drchgdetail_hourly
        description: One row for each day and hour in SD_DRCHGDETAIL's Hourly section, in every version.
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
          - name: file_name
            description: The file's path within its folder.
          - name: source_line
            description: The line of the file, counted from 1.
          - name: layout
            description: The file's layout, known by its columns.
          - name: extra_columns
            description: Values of columns that the ISO does not document, as a JSON object.
          - name: operating_date
            description: Trading Date. The operating day.
          - name: hour_ending
            description: 'Trading Interval. Hour ending, Eastern time: 01 to 24. The long day adds 02X and the short
              day has no 02.'
          - name: pool_total_payment
            description: Pool Total Payment. What the pool paid for demand response.
          - name: customer_allocation_mw
            description: Customer Demand Response Charge Allocation MW. The customer's load that bears the charge,
              in MW.
          - name: pool_allocation_mw
            description: Pool Demand Response Charge Allocation MW. The pool's load that bears the charge, in MW.
          - name: customer_charge
            description: Customer Charge. The customer's part of the payment.
      - name: raw_drchgdetail_subaccounts
        description: One row for each subaccount, day and hour in SD_DRCHGDETAIL's Subaccount section, in every
          version.
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
          - name: file_name
            description: The file's path within its folder.
          - name: source_line
            description: The line of the file, counted from 1.
          - name: layout
            description: The file's layout, known by its columns.
          - name: extra_columns
            description: Values of columns that the ISO does not document, as a JSON object.
          - name: subaccount_id
            description: Subaccount ID. The customer's own code for a part of its business.
          - name: subaccount_name
            description: Subaccount Name. The subaccount's name.
          - name: operating_date
            description: Trading Date. The operating day.
          - name: hour_ending
            description: 'Trading Interval. Hour ending, Eastern time: 01 to 24. The long day adds 02X and the short
              day has no 02.'
          - name: subaccount_allocation_mw
            description: Subaccount Demand Response Charge Allocation MW. The subaccount's load that bears the charge,
              in MW.
          - name: subaccount_charge
            description: Subaccount Charge. The subaccount's part of the payment.
      - name: raw_regsum_participant
        description: One row for each hour in SR_REGSUM's Participant section, in every version.
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
          - name: file_name
            description: The file's path within its folder.
          - name: source_line
            description: The line of the file, counted from 1.
          - name: layout
            description: The file's layout, known by its columns.
          - name: extra_columns
            description: Values of columns that the ISO does not document, as a JSON object.
          - name: hour_ending
            description: 'Trading Interval. Hour ending, Eastern time: 01 to 24. The long day adds 02X and the short
              day has no 02.'
          - name: rt_load_obligation
            description: RT Load Obligation. Real-time load in MWh. Blank in the layouts from 2015-12-15.
          - name: regulation_obligation
            description: Regulation Obligation. This load's part of the pool's regulation, in MWh.
          - name: regulation_mwh
            description: Regulation MWh. Regulation that owned resources gave.
          - name: net_regulation_purchase
            description: Net Regulation Purchase. Undocumented. Taken to be in MWh.
          - name: regulation_service_credit
            description: Regulation Service Credit. Pay for the movement of owned resources.
          - name: regulation_capacity_credit
            description: Regulation Capacity Credit. Pay for the capacity of owned resources.
          - name: regulation_make_whole_cost_payment
            description: Regulation Make Whole Cost Payment. Pay for costs that the credits left uncovered.
          - name: regulation_charge
            description: Regulation Charge. This load's part of the pool's service and capacity credits.
          - name: regulation_make_whole_cost_charge
            description: Regulation Make Whole Cost Charge. This load's part of the make-whole payments.
          - name: net_regulation_settlement
            description: Net Regulation Settlement. The row's credits and charges together.
          - name: pool_regulation_mwh
            description: Pool Regulation MWh. Regulation that the whole pool gave.
          - name: pool_rt_load_obligation
            description: Pool RT Load Obligation. The pool's load in MWh. Blank from 2015-12-15.
          - name: pool_net_regulation_purchase
            description: Pool Net Regulation Purchase. Undocumented.
          - name: pool_regulation_service_credit
            description: Pool Regulation Service Credit. All service credits.
          - name: pool_regulation_capacity_credit
            description: Pool Regulation Capacity Credit. All capacity credits.
          - name: pool_regulation_make_whole_cost_payment
            description: Pool Regulation Make Whole Cost Payment. All make-whole payments.
          - name: regulation_service_clearing_price
            description: Regulation Service Clearing Price. The hour's price of movement.
          - name: regulation_capacity_clearing_price
            description: Regulation Capacity Clearing Price. The hour's price of capacity.
          - name: rt_load_obligation_for_charge_allocation
            description: RT Load Obligation for Charge Allocation. The load that bears the charges, in MWh.
          - name: pool_rt_load_obligation_for_charge_allocation
            description: Pool RT Load Obligation for Charge Allocation. The pool's load that bears the charges,
              in MWh.
          - name: regulation_up_reserve_charge
            description: Regulation Up Reserve Charge. What owned resources paid back for reserve.
          - name: pool_regulation_up_reserve_charge
            description: Pool Regulation Up Reserve Charge. All up-reserve charges.
          - name: regulation_up_reserve_charge_credit
            description: Regulation Up Reserve Charge Credit. This load's part of what was paid back.
      - name: raw_regsum_subaccounts
        description: One row for each subaccount and hour in SR_REGSUM's Subaccount section, in every version.
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
          - name: file_name
            description: The file's path within its folder.
          - name: source_line
            description: The line of the file, counted from 1.
          - name: layout
            description: The file's layout, known by its columns.
          - name: extra_columns
            description: Values of columns that the ISO does not document, as a JSON object.
          - name: subaccount_id
            description: Subaccount ID. The customer's own code for a part of its business.
          - name: subaccount_name
            description: Subaccount Name. The subaccount's name.
          - name: hour_ending
            description: 'Trading Interval. Hour ending, Eastern time: 01 to 24. The long day adds 02X and the short
              day has no 02.'
          - name: rt_load_obligation
            description: RT Load Obligation. Real-time load in MWh. Blank in the layouts from 2015-12-15.
          - name: regulation_obligation
            description: Regulation Obligation. This load's part of the pool's regulation, in MWh.
          - name: regulation_mwh
            description: Regulation MWh. Regulation that owned resources gave.
          - name: net_regulation_purchase
            description: Net Regulation Purchase. Undocumented. Taken to be in MWh.
          - name: regulation_service_credit
            description: Regulation Service Credit. Pay for the movement of owned resources.
          - name: regulation_capacity_credit
            description: Regulation Capacity Credit. Pay for the capacity of owned resources.
          - name: regulation_make_whole_cost_payment
            description: Regulation Make Whole Cost Payment. Pay for costs that the credits left uncovered.
          - name: regulation_charge
            description: Regulation Charge. This load's part of the pool's service and capacity credits.
          - name: regulation_make_whole_cost_charge
            description: Regulation Make Whole Cost Charge. This load's part of the make-whole payments.
          - name: net_regulation_settlement
            description: Net Regulation Settlement. The row's credits and charges together.
          - name: rt_load_obligation_for_charge_allocation
            description: RT Load Obligation for Charge Allocation. The load that bears the charges, in MWh.
          - name: regulation_up_reserve_charge
            description: Regulation Up Reserve Charge. What owned resources paid back for reserve.
          - name: regulation_up_reserve_charge_credit
            description: Regulation Up Reserve Charge Credit. This load's part of what was paid back.
      - name: raw_unknown_columns
        description: One row for each version, section and column that the ISO does not document.
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
          - name: section
            description: The section whose header has the column.
          - name: column_name
            description: The column, as the file spells it.
          - name: source_line
            description: The line of the file, counted from 1.
      - name: raw_holdings
        description: One row for each file and version that it holds. Overlapping PJM downloads hold the same versions.
        columns:
          - name: file_id
            description: The file's place in the order of arrival.
          - name: version_id
            description: The version's number, in the order of loading.
          - name: report
            description: The report's code.
          - name: customer_id
            description: The ISO's number for the customer.
          - name: settlement_date
            description: The day settled, or the first of the month.
          - name: last_date
            description: The last day that the version covers.
          - name: issued_at
            description: When the ISO issued this file, in UTC.
          - name: digest
            description: A hash of a PJM day's values.
          - name: figures_digest
            description: The same without the Version label.
          - name: is_source
            description: Whether the version's rows were landed from this file.
          - name: row_count
            description: The version's rows, in all sections.
      - name: raw_standing_rejections
        description: One row for each rejected file that no later one has made good.
        columns:
          - name: file_id
            description: The file's place in the order of arrival.
      - name: raw_unreadable_files
        description: One row for each file or folder in the drop folder that cannot be opened, and so is not in
          the archive.
        columns:
          - name: file_name
            description: The file's path within its folder.
          - name: reason
            description: Why the file is not loaded.
      - name: raw_own_records
        description: 'One row for each line of inputs/own_records: what the user expects a column to say.'
        columns:
          - name: file_name
            description: The file's path within its folder.
          - name: source_line
            description: The line of the file, counted from 1.
          - name: report
            description: The report's code.
          - name: from_date
            description: The first operating day.
          - name: to_date
            description: The last operating day.
          - name: entity_id
            description: The asset, transaction, location or ARR. Blank for the customer's load.
          - name: column_name
            description: The column, as the report spells it.
          - name: value_text
            description: The value, as typed.
          - name: value_number
            description: The value, where the column holds numbers.
          - name: customer_id
            description: The customer. Blank for any.
          - name: hour_ending
            description: The hour. Blank for all.
      - name: raw_invoices
        description: One row for each line of inputs/invoices.
        columns:
          - name: file_name
            description: The file's path within its folder.
          - name: source_line
            description: The line of the file, counted from 1.
          - name: invoice_id
            description: The invoice's number.
          - name: invoice_date
            description: The day on which it was issued.
          - name: customer_id
            description: The ISO's number for the customer.
          - name: report
            description: The report's code.
          - name: from_date
            description: The first operating day.
          - name: to_date
            description: The last operating day.
          - name: amount
            description: Dollars invoiced. Credits are positive.
          - name: line_item
            description: The line item. Blank for all of the report's.
      - name: raw_loss_factors
        description: One row for each line of inputs/loss_factors.csv, which overrides the default.
        columns:
          - name: file_name
            description: The file's path within its folder.
          - name: source_line
            description: The line of the file, counted from 1.
          - name: from_date
            description: The first operating day.
          - name: to_date
            description: The last operating day. Blank for no end.
          - name: loss_factor
            description: The Pool Distribution Loss Factor, as a fraction.
      - name: raw_input_files
        description: One row for each of the user's input files, with what became of it.
        columns:
          - name: file_name
            description: The file's path within its folder.
          - name: sha256
            description: The file's hash.
          - name: status
            description: loaded, rejected or skipped.
          - name: reason
            description: Why the file is not loaded.
          - name: row_count
            description: Rows loaded.
      - name: raw_decisions
        description: One row for each decision on a finding.
        columns:
          - name: decision_number
            description: The order in which decisions were made.
          - name: finding_id
            description: The finding that was marked.
          - name: issue_id
            description: The same rule, row and column in any version.
          - name: difference
            description: The finding's difference when it was marked.
          - name: status
            description: open, accepted or disputed.
          - name: note
            description: The user's note.
          - name: decided_by
            description: Who decided.
          - name: decided_at
            description: When, in UTC.
      - name: raw_reports
        description: One row for each report, with the settings that apply to it.
        columns:
          - name: report
            description: The report's code.
          - name: iso
            description: ISONE or PJM.
          - name: cadence
            description: daily or monthly.
          - name: versions_by_day
            description: Whether a file is a download of a range of days.
          - name: last_date
            description: A retired report's last settlement date.
          - name: lag_days
            description: Days after a period's end by which its report is due.
          - name: dispute_months
            description: The estimated window for a dispute.
          - name: today
            description: The day of the run, in UTC.
          - name: checked_through
            description: The last version whose invariants have held in a finished run.
      - name: raw_ended_accounts
        description: One row for each account of which the user expects no more reports.
        columns:
          - name: customer_id
            description: The ISO's number for the customer.
          - name: report
            description: The report's code. NULL for all.
          - name: last_date
            description: The last settlement date expected.
      - name: raw_files
        description: 'The ledger: one row for each file seen, with what became of it.'
        columns:
          - name: file_id
            description: The file's place in the order of arrival.
          - name: arrival
            description: The file's entry in the archive. A .zip's members share one.
          - name: file_name
            description: The file's path within its folder.
          - name: member
            description: The path within a file that holds several reports.
          - name: sha256
            description: The hash of the file as it was dropped.
          - name: content_sha256
            description: The hash of the report once unpacked. NULL if it was not packed.
          - name: part_sha256
            description: The hash of the report's own lines. NULL unless they follow or precede another's.
          - name: report
            description: The report's code.
          - name: customer_id
            description: The ISO's number for the customer.
          - name: customer_name
            description: The customer's name, as the file gives it.
          - name: settlement_date
            description: The day settled, or the first of the month.
          - name: last_date
            description: The last day that the file covers.
          - name: dates_line
            description: The line that gives those dates.
          - name: version
            description: When the ISO issued the file, in UTC.
          - name: status
            description: loaded, duplicate, rejected, skipped or forgotten.
          - name: reason
            description: Why the file is not loaded.
          - name: faulty_section
            description: The section in which a rejected file's fault lies.
          - name: absent_sections
            description: The sections of its report of which the file lacks even the header.
          - name: is_clash
            description: Whether it was rejected for differing from a copy of its version.
          - name: row_count
            description: Rows that the file added.
          - name: modified_at
            description: The file's modification time, in UTC.
          - name: arrived_at
            description: When it was taken into the archive, in UTC.
models:
  - name: stg_pjm_arr_target_credits
    description: One row for each day and ARR in PJM_ARR_TARGET_CREDITS's ARR Target Credits section, in every version.
      The columns are those of raw_pjm_arr_target_credits.
  - name: stg_arrawdsum_details
    description: One row for each auction, class and load zone in SD_ARRAWDSUM's Details section, in every version.
      The columns are those of raw_arrawdsum_details.
  - name: stg_arrawdsum_subaccounts
    description: One row for each subaccount, auction, class and load zone in SD_ARRAWDSUM's Subaccount section,
      in every version. The columns are those of raw_arrawdsum_subaccounts.
  - name: stg_daasdt_asset_credits
    description: One row for each hour, asset and product in SD_DAASDT's Asset Credits & Close-Out Charges section,
      in every version. The columns are those of raw_daasdt_asset_credits.
  - name: stg_daasdt_asset_fer
    description: One row for each hour and asset in SD_DAASDT's Asset FER Credits section, in every version. The
      columns are those of raw_daasdt_asset_fer.
  - name: stg_daasdt_imports
    description: One row for each hour and import in SD_DAASDT's Import FER Credits section, in every version. The
      columns are those of raw_daasdt_imports.
  - name: stg_daasdt_exports
    description: One row for each hour and export in SD_DAASDT's Export FER Charges section, in every version. The
      columns are those of raw_daasdt_exports.
  - name: stg_daasdt_frs
    description: One row for each hour in SD_DAASDT's FRS Credits & Charges section, in every version. The columns
      are those of raw_daasdt_frs.
  - name: stg_daasdt_eir
    description: One row for each hour in SD_DAASDT's DA EIR Credits & Charges section, in every version. The columns
      are those of raw_daasdt_eir.
  - name: stg_daasdt_subaccount_frs
    description: One row for each subaccount and hour in SD_DAASDT's Subaccount FRS Credits & Charges section, in
      every version. The columns are those of raw_daasdt_subaccount_frs.
  - name: stg_daasdt_subaccount_eir
    description: One row for each subaccount and hour in SD_DAASDT's Subaccount DA EIR Credits & Charges section,
      in every version. The columns are those of raw_daasdt_subaccount_eir.
  - name: stg_drchgdetail_hourly
    description: One row for each day and hour in SD_DRCHGDETAIL's Hourly section, in every version. The columns
      are those of raw_drchgdetail_hourly.
  - name: stg_drchgdetail_subaccounts
    description: One row for each subaccount, day and hour in SD_DRCHGDETAIL's Subaccount section, in every version.
      The columns are those of raw_drchgdetail_subaccounts.
  - name: stg_regsum_participant
    description: One row for each hour in SR_REGSUM's Participant section, in every version. The columns are those
      of raw_regsum_participant.
  - name: stg_regsum_subaccounts
    description: One row for each subaccount and hour in SR_REGSUM's Subaccount section, in every version. The columns
      are those of raw_regsum_subaccounts.
  - name: stg_unknown_columns
    description: One row for each version, section and column that the ISO does not document. The columns are those
      of raw_unknown_columns.
  - name: stg_holdings
    description: One row for each file and version that it holds. Overlapping PJM downloads hold the same versions.
      The columns are those of raw_holdings.
  - name: stg_standing_rejections
    description: One row for each rejected file that no later one has made good. The columns are those of raw_standing_rejections.
  - name: stg_unreadable_files
    description: One row for each file or folder in the drop folder that cannot be opened, and so is not in the
      archive. The columns are those of raw_unreadable_files.
  - name: stg_own_records
    description: 'One row for each line of inputs/own_records: what the user expects a column to say. The columns
      are those of raw_own_records.'
  - name: stg_invoices
    description: One row for each line of inputs/invoices. The columns are those of raw_invoices.
  - name: stg_loss_factors
    description: One row for each line of inputs/loss_factors.csv, which overrides the default. The columns are
      those of raw_loss_factors.
  - name: stg_input_files
    description: One row for each of the user's input files, with what became of it. The columns are those of raw_input_files.
  - name: stg_decisions
    description: One row for each decision on a finding. The columns are those of raw_decisions.
  - name: stg_reports
    description: One row for each report, with the settings that apply to it. The columns are those of raw_reports.
  - name: stg_ended_accounts
    description: One row for each account of which the user expects no more reports. The columns are those of raw_ended_accounts.
  - name: stg_files
    description: 'The ledger: one row for each file seen, with what became of it. The columns are those of raw_files.'
