# Generated from the report file of SD_DAASDT. Do not edit it.
sources:
  - name: raw
    schema: '{{ target.schema }}'
    tables:
      - name: raw_daasdt_asset_credits
        description: One row for each hour, asset and product in SD_DAASDT's Asset Credits & Close-Out Charges section,
          in every version.
        config:
          meta:
            origin: archive
            report: SD_DAASDT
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
          - name: hour_ending
            description: 'Trading Interval. Hour ending, Eastern time: 01 to 24. The long day adds 02X and the short
              day has no 02.'
            data_type: string
          - name: asset_id
            description: Asset ID. The ISO's number for the asset.
            data_type: bigint
          - name: asset_name
            description: Asset Name. The asset's name.
            data_type: string
          - name: subaccount_id
            description: Subaccount ID. The customer's own code for a part of its business.
            data_type: string
          - name: subaccount_name
            description: Subaccount Name. The subaccount's name.
            data_type: string
          - name: asset_type
            description: Asset Type. What kind of resource the asset is.
            data_type: string
          - name: ownership_share
            description: Ownership Share. The customer's part of the asset, in percent.
            data_type: decimal(18, 9)
          - name: product_type
            description: Product Type. The reserve product. Blank in an idle hour.
            data_type: string
          - name: product_obligation
            description: Product Obligation. MWh of the product that the asset sold day-ahead.
            data_type: decimal(18, 9)
          - name: product_clearing_price
            description: Product Clearing Price. The product's price, in $/MWh.
            data_type: decimal(18, 9)
          - name: product_credit
            description: Product Credit. What the whole asset earned.
            data_type: decimal(18, 2)
          - name: customer_share_of_product_credit
            description: Customer Share of Product Credit. The customer's part of the credit.
            data_type: decimal(18, 2)
          - name: strike_price
            description: Strike Price. The price above which a seller pays back, in $/MWh.
            data_type: decimal(18, 9)
          - name: hub_rt_lmp
            description: Hub RT LMP. The real-time price at the Hub, in $/MWh.
            data_type: decimal(18, 9)
          - name: product_close_out_charge
            description: Product Close-Out Charge. What the whole asset paid back.
            data_type: decimal(18, 2)
          - name: customer_share_of_product_close_out_charge
            description: Customer Share of Product Close-Out Charge. The customer's part of the close-out charge.
            data_type: decimal(18, 2)
      - name: raw_daasdt_asset_fer
        description: One row for each hour and asset in SD_DAASDT's Asset FER Credits section, in every version.
        config:
          meta:
            origin: archive
            report: SD_DAASDT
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
          - name: hour_ending
            description: 'Trading Interval. Hour ending, Eastern time: 01 to 24. The long day adds 02X and the short
              day has no 02.'
            data_type: string
          - name: asset_id
            description: Asset ID. The ISO's number for the asset.
            data_type: bigint
          - name: asset_name
            description: Asset Name. The asset's name.
            data_type: string
          - name: subaccount_id
            description: Subaccount ID. The customer's own code for a part of its business.
            data_type: string
          - name: subaccount_name
            description: Subaccount Name. The subaccount's name.
            data_type: string
          - name: asset_type
            description: Asset Type. What kind of resource the asset is.
            data_type: string
          - name: ownership_share
            description: Ownership Share. The customer's part of the asset, in percent.
            data_type: decimal(18, 9)
          - name: da_cleared_energy
            description: DA Cleared Energy. MWh of energy or demand reduction sold day-ahead.
            data_type: decimal(18, 9)
          - name: fer_price
            description: FER Price. The forecast energy requirement price, in $/MWh.
            data_type: decimal(18, 9)
          - name: asset_fer_credit
            description: Asset FER Credit. What the whole asset earned.
            data_type: decimal(18, 2)
          - name: customer_share_of_asset_fer_credit
            description: Customer Share of Asset FER Credit. The customer's part of the credit.
            data_type: decimal(18, 2)
      - name: raw_daasdt_imports
        description: One row for each hour and import in SD_DAASDT's Import FER Credits section, in every version.
        config:
          meta:
            origin: archive
            report: SD_DAASDT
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
          - name: hour_ending
            description: 'Trading Interval. Hour ending, Eastern time: 01 to 24. The long day adds 02X and the short
              day has no 02.'
            data_type: string
          - name: external_transaction_id
            description: External Transaction ID. The ISO's number for the transaction.
            data_type: bigint
          - name: subaccount_id
            description: Subaccount ID. The customer's own code for a part of its business.
            data_type: string
          - name: subaccount_name
            description: Subaccount Name. The subaccount's name.
            data_type: string
          - name: location_id
            description: Location ID. The ISO's number for the node or load zone.
            data_type: bigint
          - name: location_name
            description: Location Name. The node's or load zone's name.
            data_type: string
          - name: da_cleared_import
            description: DA Cleared Import. MWh of import that cleared day-ahead.
            data_type: decimal(18, 9)
          - name: rt_import_offer
            description: RT Import Offer. MWh of import offered in real time.
            data_type: decimal(18, 9)
          - name: corresponding_transaction
            description: Corresponding Transaction. Y where a real-time offer backs the import, which earns it the
              credit.
            data_type: string
          - name: fer_price
            description: FER Price. The forecast energy requirement price, in $/MWh.
            data_type: decimal(18, 9)
          - name: import_fer_credit
            description: Import FER Credit. What the import earned.
            data_type: decimal(18, 2)
      - name: raw_daasdt_exports
        description: One row for each hour and export in SD_DAASDT's Export FER Charges section, in every version.
        config:
          meta:
            origin: archive
            report: SD_DAASDT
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
          - name: hour_ending
            description: 'Trading Interval. Hour ending, Eastern time: 01 to 24. The long day adds 02X and the short
              day has no 02.'
            data_type: string
          - name: external_transaction_id
            description: External Transaction ID. The ISO's number for the transaction.
            data_type: bigint
          - name: subaccount_id
            description: Subaccount ID. The customer's own code for a part of its business.
            data_type: string
          - name: subaccount_name
            description: Subaccount Name. The subaccount's name.
            data_type: string
          - name: location_id
            description: Location ID. The ISO's number for the node or load zone.
            data_type: bigint
          - name: location_name
            description: Location Name. The node's or load zone's name.
            data_type: string
          - name: da_cleared_export
            description: DA Cleared Export. MWh of export that cleared day-ahead, signed as printed.
            data_type: decimal(18, 9)
          - name: fer_price
            description: FER Price. The forecast energy requirement price, in $/MWh.
            data_type: decimal(18, 9)
          - name: export_fer_charge
            description: Export FER Charge. What the export paid.
            data_type: decimal(18, 2)
      - name: raw_daasdt_frs
        description: One row for each hour in SD_DAASDT's FRS Credits & Charges section, in every version.
        config:
          meta:
            origin: archive
            report: SD_DAASDT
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
          - name: hour_ending
            description: 'Trading Interval. Hour ending, Eastern time: 01 to 24. The long day adds 02X and the short
              day has no 02.'
            data_type: string
          - name: rt_load_obligation
            description: RT Load Obligation. Real-time load in MWh. Load is negative.
            data_type: decimal(18, 9)
          - name: rt_external_node_load_obligation
            description: RT External Node Load Obligation. Load at external nodes that bears no charge, in MWh.
            data_type: decimal(18, 9)
          - name: rt_dard_load_obligation_reduction
            description: RT DARD Load Obligation Reduction. Storage's load, which bears no charge, in MWh.
            data_type: decimal(18, 9)
          - name: frs_load
            description: RT Load Obligation for FRS Charge Allocation. The load that bears the charges, in MWh.
            data_type: decimal(18, 9)
          - name: pool_frs_load
            description: Pool RT Load Obligation for FRS Charge Allocation. The pool's load that bears them, in
              MWh.
            data_type: decimal(18, 9)
          - name: pool_da_tmsr_credit
            description: Pool DA TMSR Credit. What the pool paid for ten-minute spinning reserve.
            data_type: decimal(18, 2)
          - name: da_tmsr_charge
            description: DA TMSR Charge. This load's part of the cost of ten-minute spinning reserve.
            data_type: decimal(18, 2)
          - name: pool_da_tmnsr_credit
            description: Pool DA TMNSR Credit. What the pool paid for ten-minute non-spinning reserve.
            data_type: decimal(18, 2)
          - name: da_tmnsr_charge
            description: DA TMNSR Charge. This load's part of the cost of ten-minute non-spinning reserve.
            data_type: decimal(18, 2)
          - name: pool_da_tmor_credit
            description: Pool DA TMOR Credit. What the pool paid for thirty-minute operating reserve.
            data_type: decimal(18, 2)
          - name: da_tmor_charge
            description: DA TMOR Charge. This load's part of the cost of thirty-minute operating reserve.
            data_type: decimal(18, 2)
          - name: pool_da_tmsr_close_out_charge
            description: Pool DA TMSR Close-Out Charge. What all sellers of ten-minute spinning reserve paid back.
            data_type: decimal(18, 2)
          - name: da_tmsr_close_out_credit
            description: DA TMSR Close-Out Credit. This load's part of the close-out of ten-minute spinning reserve.
            data_type: decimal(18, 2)
          - name: pool_da_tmnsr_close_out_charge
            description: Pool DA TMNSR Close-Out Charge. What all sellers of ten-minute non-spinning reserve paid
              back.
            data_type: decimal(18, 2)
          - name: da_tmnsr_close_out_credit
            description: DA TMNSR Close-Out Credit. This load's part of the close-out of ten-minute non-spinning
              reserve.
            data_type: decimal(18, 2)
          - name: pool_da_tmor_close_out_charge
            description: Pool DA TMOR Close-Out Charge. What all sellers of thirty-minute operating reserve paid
              back.
            data_type: decimal(18, 2)
          - name: da_tmor_close_out_credit
            description: DA TMOR Close-Out Credit. This load's part of the close-out of thirty-minute operating
              reserve.
            data_type: decimal(18, 2)
      - name: raw_daasdt_eir
        description: One row for each hour in SD_DAASDT's DA EIR Credits & Charges section, in every version.
        config:
          meta:
            origin: archive
            report: SD_DAASDT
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
          - name: hour_ending
            description: 'Trading Interval. Hour ending, Eastern time: 01 to 24. The long day adds 02X and the short
              day has no 02.'
            data_type: string
          - name: rt_load_obligation
            description: RT Load Obligation. Real-time load in MWh. Load is negative.
            data_type: decimal(18, 9)
          - name: rt_load_obligation_at_external_nodes
            description: RT Load Obligation at External Nodes. Load at external nodes that bears no charge, in MWh.
            data_type: decimal(18, 9)
          - name: rt_dard_load_obligation_reduction
            description: RT DARD Load Obligation Reduction. Storage's load, which bears no charge, in MWh.
            data_type: decimal(18, 9)
          - name: eir_load
            description: RT Load Obligation for DA EIR Charge Allocation. The load that bears the charges, in MWh.
            data_type: decimal(18, 9)
          - name: pool_eir_load
            description: Pool RT Load Obligation for DA EIR Charge Allocation. The pool's load that bears them,
              in MWh.
            data_type: decimal(18, 9)
          - name: pool_da_eir_credit
            description: Pool DA EIR Credit. What the pool paid for energy imbalance reserve.
            data_type: decimal(18, 2)
          - name: pool_fer_credit
            description: Pool FER Credit. What the pool paid to meet the forecast energy requirement.
            data_type: decimal(18, 2)
          - name: pool_export_fer_charge
            description: Pool Export FER Charge. What all exports paid toward that requirement.
            data_type: decimal(18, 2)
          - name: pool_fer_and_da_eir_net_credits
            description: Pool FER & DA EIR Net Credits. The cost that is left for load to pay.
            data_type: decimal(18, 2)
          - name: fer_and_da_eir_charge
            description: FER & DA EIR Charge. This load's part of that cost.
            data_type: decimal(18, 2)
          - name: pool_da_eir_close_out_charge
            description: Pool DA EIR Close-Out Charge. What all sellers of energy imbalance reserve paid back.
            data_type: decimal(18, 2)
          - name: da_eir_close_out_credit
            description: DA EIR Close-Out Credit. This load's part of the close-out of energy imbalance reserve.
            data_type: decimal(18, 2)
      - name: raw_daasdt_subaccount_frs
        description: One row for each subaccount and hour in SD_DAASDT's Subaccount FRS Credits & Charges section,
          in every version.
        config:
          meta:
            origin: archive
            report: SD_DAASDT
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
          - name: hour_ending
            description: 'Trading Interval. Hour ending, Eastern time: 01 to 24. The long day adds 02X and the short
              day has no 02.'
            data_type: string
          - name: rt_load_obligation
            description: RT Load Obligation. Real-time load in MWh. Load is negative.
            data_type: decimal(18, 9)
          - name: rt_external_node_load_obligation
            description: RT External Node Load Obligation. Load at external nodes that bears no charge, in MWh.
            data_type: decimal(18, 9)
          - name: rt_dard_load_obligation_reduction
            description: RT DARD Load Obligation Reduction. Storage's load, which bears no charge, in MWh.
            data_type: decimal(18, 9)
          - name: frs_load
            description: RT Load Obligation for FRS Charge Allocation. The load that bears the charges, in MWh.
            data_type: decimal(18, 9)
          - name: pool_frs_load
            description: Pool RT Load Obligation for FRS Charge Allocation. The pool's load that bears them, in
              MWh.
            data_type: decimal(18, 9)
          - name: pool_da_tmsr_credit
            description: Pool DA TMSR Credit. What the pool paid for ten-minute spinning reserve.
            data_type: decimal(18, 2)
          - name: da_tmsr_charge
            description: DA TMSR Charge. This load's part of the cost of ten-minute spinning reserve.
            data_type: decimal(18, 2)
          - name: pool_da_tmnsr_credit
            description: Pool DA TMNSR Credit. What the pool paid for ten-minute non-spinning reserve.
            data_type: decimal(18, 2)
          - name: da_tmnsr_charge
            description: DA TMNSR Charge. This load's part of the cost of ten-minute non-spinning reserve.
            data_type: decimal(18, 2)
          - name: pool_da_tmor_credit
            description: Pool DA TMOR Credit. What the pool paid for thirty-minute operating reserve.
            data_type: decimal(18, 2)
          - name: da_tmor_charge
            description: DA TMOR Charge. This load's part of the cost of thirty-minute operating reserve.
            data_type: decimal(18, 2)
          - name: pool_da_tmsr_close_out_charge
            description: Pool DA TMSR Close-Out Charge. What all sellers of ten-minute spinning reserve paid back.
            data_type: decimal(18, 2)
          - name: da_tmsr_close_out_credit
            description: DA TMSR Close-Out Credit. This load's part of the close-out of ten-minute spinning reserve.
            data_type: decimal(18, 2)
          - name: pool_da_tmnsr_close_out_charge
            description: Pool DA TMNSR Close-Out Charge. What all sellers of ten-minute non-spinning reserve paid
              back.
            data_type: decimal(18, 2)
          - name: da_tmnsr_close_out_credit
            description: DA TMNSR Close-Out Credit. This load's part of the close-out of ten-minute non-spinning
              reserve.
            data_type: decimal(18, 2)
          - name: pool_da_tmor_close_out_charge
            description: Pool DA TMOR Close-Out Charge. What all sellers of thirty-minute operating reserve paid
              back.
            data_type: decimal(18, 2)
          - name: da_tmor_close_out_credit
            description: DA TMOR Close-Out Credit. This load's part of the close-out of thirty-minute operating
              reserve.
            data_type: decimal(18, 2)
      - name: raw_daasdt_subaccount_eir
        description: One row for each subaccount and hour in SD_DAASDT's Subaccount DA EIR Credits & Charges section,
          in every version.
        config:
          meta:
            origin: archive
            report: SD_DAASDT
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
          - name: hour_ending
            description: 'Trading Interval. Hour ending, Eastern time: 01 to 24. The long day adds 02X and the short
              day has no 02.'
            data_type: string
          - name: rt_load_obligation
            description: RT Load Obligation. Real-time load in MWh. Load is negative.
            data_type: decimal(18, 9)
          - name: rt_load_obligation_at_external_nodes
            description: RT Load Obligation at External Nodes. Load at external nodes that bears no charge, in MWh.
            data_type: decimal(18, 9)
          - name: rt_dard_load_obligation_reduction
            description: RT DARD Load Obligation Reduction. Storage's load, which bears no charge, in MWh.
            data_type: decimal(18, 9)
          - name: eir_load
            description: RT Load Obligation for DA EIR Charge Allocation. The load that bears the charges, in MWh.
            data_type: decimal(18, 9)
          - name: pool_eir_load
            description: Pool RT Load Obligation for DA EIR Charge Allocation. The pool's load that bears them,
              in MWh.
            data_type: decimal(18, 9)
          - name: pool_da_eir_credit
            description: Pool DA EIR Credit. What the pool paid for energy imbalance reserve.
            data_type: decimal(18, 2)
          - name: pool_fer_credit
            description: Pool FER Credit. What the pool paid to meet the forecast energy requirement.
            data_type: decimal(18, 2)
          - name: pool_export_fer_charge
            description: Pool Export FER Charge. What all exports paid toward that requirement.
            data_type: decimal(18, 2)
          - name: pool_fer_and_da_eir_net_credits
            description: Pool FER & DA EIR Net Credits. The cost that is left for load to pay.
            data_type: decimal(18, 2)
          - name: fer_and_da_eir_charge
            description: FER & DA EIR Charge. This load's part of that cost.
            data_type: decimal(18, 2)
          - name: pool_da_eir_close_out_charge
            description: Pool DA EIR Close-Out Charge. What all sellers of energy imbalance reserve paid back.
            data_type: decimal(18, 2)
          - name: da_eir_close_out_credit
            description: DA EIR Close-Out Credit. This load's part of the close-out of energy imbalance reserve.
            data_type: decimal(18, 2)
