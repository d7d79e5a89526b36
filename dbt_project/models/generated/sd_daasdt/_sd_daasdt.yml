# Generated from the report file of SD_DAASDT. Do not edit it.
models:
  - {name: stg_daasdt_asset_credits, description: One row for each row of raw_daasdt_asset_credits.,
      config: {meta: {report: SD_DAASDT}}}
  - {name: int_daasdt_asset_credits_linked, description: 'One row for each row of fct_daasdt_asset_credits, beside the
      outside figures that its rules read.', config: {meta: {report: SD_DAASDT}}}
  - {name: check_daasdt_asset_credits, description: 'One row for each row of fct_daasdt_asset_credits, beside what its
      formulas give.', config: {meta: {report: SD_DAASDT}}}
  - name: fct_daasdt_asset_credits
    description: 'One row for each hour, asset and product in SD_DAASDT''s Asset Credits & Close-Out Charges section, in
        every version.'
    config: {meta: {report: SD_DAASDT}}
    columns: [
      &iso {name: iso, data_type: string, description: '{{ doc("iso") }}'},
      &report {name: report, data_type: string, description: '{{ doc("report") }}'},
      &customer_id {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'},
      &operating_date {name: operating_date, data_type: date, description: '{{ doc("operating_date") }}'},
      &interval_start_utc {name: interval_start_utc, data_type: timestamp,
          description: '{{ doc("interval_start_utc") }}'},
      &hour_ending {name: hour_ending, data_type: string, description: 'Trading Interval. Hour ending, Eastern time: 01
          to 24. The long day adds 02X and the short day has no 02.'},
      &asset_id {name: asset_id, data_type: bigint, description: Asset ID. The ISO's number for the asset.},
      &asset_name {name: asset_name, data_type: string, description: Asset Name. The asset's name.},
      &subaccount_id {name: subaccount_id, data_type: string,
          description: Subaccount ID. The customer's own code for a part of its business.},
      &subaccount_name {name: subaccount_name, data_type: string, description: Subaccount Name. The subaccount's name.},
      &asset_type {name: asset_type, data_type: string, description: Asset Type. What kind of resource the asset is.},
      &ownership_share {name: ownership_share, data_type: 'decimal(19, 9)',
          description: 'Ownership Share. The customer''s part of the asset, in percent.'},
      &product_type {name: product_type, data_type: string,
          description: Product Type. The reserve product. Blank in an idle hour.},
      &product_obligation {name: product_obligation, data_type: 'decimal(19, 9)',
          description: Product Obligation. MWh of the product that the asset sold day-ahead.},
      &product_clearing_price {name: product_clearing_price, data_type: 'decimal(19, 9)',
          description: 'Product Clearing Price. The product''s price, in $/MWh.'},
      &product_credit {name: product_credit, data_type: 'decimal(19, 2)',
          description: Product Credit. What the whole asset earned.},
      &customer_share_of_product_credit {name: customer_share_of_product_credit, data_type: 'decimal(19, 2)',
          description: Customer Share of Product Credit. The customer's part of the credit.},
      &strike_price {name: strike_price, data_type: 'decimal(19, 9)',
          description: 'Strike Price. The price above which a seller pays back, in $/MWh.'},
      &hub_rt_lmp {name: hub_rt_lmp, data_type: 'decimal(19, 9)',
          description: 'Hub RT LMP. The real-time price at the Hub, in $/MWh.'},
      &product_close_out_charge {name: product_close_out_charge, data_type: 'decimal(19, 2)',
          description: Product Close-Out Charge. What the whole asset paid back.},
      &customer_share_of_product_close_out_charge {name: customer_share_of_product_close_out_charge, data_type:
          'decimal(19, 2)',
          description: Customer Share of Product Close-Out Charge. The customer's part of the close-out charge.},
      &layout {name: layout, data_type: string, description: '{{ doc("layout") }}'},
      &extra_columns {name: extra_columns, data_type: string, description: '{{ doc("extra_columns") }}'},
      &version_id {name: version_id, data_type: bigint, description: '{{ doc("version_id") }}'},
      &settlement_number {name: settlement_number, data_type: integer, description: '{{ doc("settlement_number") }}'},
      &valid_from {name: valid_from, data_type: timestamp, description: '{{ doc("valid_from") }}'},
      &valid_to {name: valid_to, data_type: timestamp, description: '{{ doc("valid_to") }}'},
      &is_latest {name: is_latest, data_type: boolean, description: '{{ doc("is_latest") }}'},
      &file_name {name: file_name, data_type: string, description: '{{ doc("file_name") }}'},
      &source_line {name: source_line, data_type: bigint, description: '{{ doc("source_line") }}'},
      &loss_factor {name: loss_factor, data_type: 'decimal(19, 9)', description: 'Pool Distribution Loss Factor. The
          day''s factor, as a fraction, for a demand response resource. Otherwise NULL.'},
      &file_subaccount_id {name: file_subaccount_id, data_type: string, description: '{{ doc("file_subaccount_id") }}'},
      &interval_minutes {name: interval_minutes, data_type: integer, description: '{{ doc("interval_minutes") }}'},
    ]
    data_tests:
      - rule_holds: {name: daasdt_asset_credits_product_clearing_price_is_public,
          description: 'Product Clearing Price = IF(Product Type = "DA TMSR", Public TMSR Clearing Price, IF(Product
          Type = "DA TMNSR", Public TMNSR Clearing Price, IF(Product Type = "DA TMOR", Public TMOR Clearing Price,
          Public FER Clearing Price))). This rule is inferred. The ISO''s description does not state it in full.'}
      - rule_holds: {name: daasdt_product_credit, description: Product Credit = Product Obligation × Product Clearing
          Price × (1 + Pool Distribution Loss Factor).}
      - rule_holds: {name: daasdt_customer_share_of_product_credit,
          description: Customer Share of Product Credit = Product Credit × Ownership Share / 100.}
      - rule_holds: {name: daasdt_asset_credits_strike_price_is_public, description: Strike Price = Public Strike Price.
          This rule is inferred. The ISO's description does not state it in full.}
      - rule_holds: {name: daasdt_asset_credits_hub_rt_lmp_is_public, description: Hub RT LMP = Public Real-Time Hub
          LMP. This rule is inferred. The ISO's description does not state it in full.}
      - rule_holds: {name: daasdt_product_close_out_charge, description: 'Product Close-Out Charge = -Product Obligation
          × MAX(Hub RT LMP - Strike Price, 0) × (1 + Pool Distribution Loss Factor).'}
      - rule_holds: {name: daasdt_customer_share_of_product_close_out_charge,
          description: Customer Share of Product Close-Out Charge = Product Close-Out Charge × Ownership Share / 100.}
      - rule_holds: {name: daasdt_asset_prices_agree,
          description: 'An hour has one value, wherever the file repeats it, of: Product Clearing Price; Strike Price;
          Hub RT LMP. This rule is inferred. The ISO''s description does not state it in full.'}
      - rule_holds: {name: daasdt_columns_are_known,
          description: Every column of SD_DAASDT is one that the ISO documents.}
  - {name: stg_daasdt_asset_fer, description: One row for each row of raw_daasdt_asset_fer.,
      config: {meta: {report: SD_DAASDT}}}
  - {name: int_daasdt_asset_fer_linked, description: 'One row for each row of fct_daasdt_asset_fer, beside the outside
      figures that its rules read.', config: {meta: {report: SD_DAASDT}}}
  - {name: check_daasdt_asset_fer, description: 'One row for each row of fct_daasdt_asset_fer, beside what its formulas
      give.', config: {meta: {report: SD_DAASDT}}}
  - name: fct_daasdt_asset_fer
    description: 'One row for each hour and asset in SD_DAASDT''s Asset FER Credits section, in every version.'
    config: {meta: {report: SD_DAASDT}}
    columns: [
      *iso, *report, *customer_id, *operating_date, *interval_start_utc, *hour_ending, *asset_id, *asset_name,
      *subaccount_id, *subaccount_name, *asset_type, *ownership_share,
      &da_cleared_energy {name: da_cleared_energy, data_type: 'decimal(19, 9)',
          description: DA Cleared Energy. MWh of energy or demand reduction sold day-ahead.},
      &fer_price {name: fer_price, data_type: 'decimal(19, 9)',
          description: 'FER Price. The forecast energy requirement price, in $/MWh.'},
      &asset_fer_credit {name: asset_fer_credit, data_type: 'decimal(19, 2)',
          description: Asset FER Credit. What the whole asset earned.},
      &customer_share_of_asset_fer_credit {name: customer_share_of_asset_fer_credit, data_type: 'decimal(19, 2)',
          description: Customer Share of Asset FER Credit. The customer's part of the credit.},
      *layout, *extra_columns, *version_id, *settlement_number, *valid_from, *valid_to, *is_latest, *file_name,
      *source_line, *loss_factor, *file_subaccount_id, *interval_minutes,
    ]
    data_tests:
      - rule_holds: {name: daasdt_asset_fer_fer_price_is_public, description: FER Price = Public FER Clearing Price.
          This rule is inferred. The ISO's description does not state it in full.}
      - rule_holds: {name: daasdt_asset_fer_credit,
          description: Asset FER Credit = DA Cleared Energy × FER Price × (1 + Pool Distribution Loss Factor).}
      - rule_holds: {name: daasdt_customer_share_of_asset_fer_credit,
          description: Customer Share of Asset FER Credit = Asset FER Credit × Ownership Share / 100.}
      - rule_holds: {name: daasdt_fer_price_agrees, description: 'An hour has one value, wherever the file repeats it,
          of: FER Price. This rule is inferred. The ISO''s description does not state it in full.'}
  - {name: stg_daasdt_imports, description: One row for each row of raw_daasdt_imports.,
      config: {meta: {report: SD_DAASDT}}}
  - {name: int_daasdt_imports_linked, description: 'One row for each row of fct_daasdt_imports, beside the outside
      figures that its rules read.', config: {meta: {report: SD_DAASDT}}}
  - {name: check_daasdt_imports, description: 'One row for each row of fct_daasdt_imports, beside what its formulas
      give.', config: {meta: {report: SD_DAASDT}}}
  - name: fct_daasdt_imports
    description: 'One row for each hour and import in SD_DAASDT''s Import FER Credits section, in every version.'
    config: {meta: {report: SD_DAASDT}}
    columns: [
      *iso, *report, *customer_id, *operating_date, *interval_start_utc, *hour_ending,
      &external_transaction_id {name: external_transaction_id, data_type: bigint,
          description: External Transaction ID. The ISO's number for the transaction.},
      *subaccount_id, *subaccount_name,
      &location_id {name: location_id, data_type: bigint,
          description: Location ID. The ISO's number for the node or load zone.},
      &location_name {name: location_name, data_type: string,
          description: Location Name. The node's or load zone's name.},
      &da_cleared_import {name: da_cleared_import, data_type: 'decimal(19, 9)',
          description: DA Cleared Import. MWh of import that cleared day-ahead.},
      &rt_import_offer {name: rt_import_offer, data_type: 'decimal(19, 9)',
          description: RT Import Offer. MWh of import offered in real time.},
      &corresponding_transaction {name: corresponding_transaction, data_type: string, description: 'Corresponding
          Transaction. Y where a real-time offer backs the import, which earns it the credit.'},
      *fer_price,
      &import_fer_credit {name: import_fer_credit, data_type: 'decimal(19, 2)',
          description: Import FER Credit. What the import earned.},
      *layout, *extra_columns, *version_id, *settlement_number, *valid_from, *valid_to, *is_latest, *file_name,
      *source_line, *file_subaccount_id, *interval_minutes,
    ]
    data_tests:
      - rule_holds: {name: daasdt_imports_fer_price_is_public, description: FER Price = Public FER Clearing Price. This
          rule is inferred. The ISO's description does not state it in full.}
      - rule_holds: {name: daasdt_import_fer_credit, description: 'Import FER Credit = IF(Corresponding Transaction =
          "Y", MIN(DA Cleared Import, RT Import Offer) × FER Price, 0).'}
  - {name: stg_daasdt_exports, description: One row for each row of raw_daasdt_exports.,
      config: {meta: {report: SD_DAASDT}}}
  - {name: int_daasdt_exports_linked, description: 'One row for each row of fct_daasdt_exports, beside the outside
      figures that its rules read.', config: {meta: {report: SD_DAASDT}}}
  - {name: check_daasdt_exports, description: 'One row for each row of fct_daasdt_exports, beside what its formulas
      give.', config: {meta: {report: SD_DAASDT}}}
  - name: fct_daasdt_exports
    description: 'One row for each hour and export in SD_DAASDT''s Export FER Charges section, in every version.'
    config: {meta: {report: SD_DAASDT}}
    columns: [
      *iso, *report, *customer_id, *operating_date, *interval_start_utc, *hour_ending, *external_transaction_id,
      *subaccount_id, *subaccount_name, *location_id, *location_name,
      &da_cleared_export {name: da_cleared_export, data_type: 'decimal(19, 9)',
          description: 'DA Cleared Export. MWh of export that cleared day-ahead, signed as printed.'},
      *fer_price,
      &export_fer_charge {name: export_fer_charge, quote: true, data_type: 'decimal(19, 2)',
          description: Export FER Charge. What the export paid.},
      *layout, *extra_columns, *version_id, *settlement_number, *valid_from, *valid_to, *is_latest, *file_name,
      *source_line, *file_subaccount_id, *interval_minutes,
    ]
    data_tests:
      - rule_holds: {name: daasdt_exports_fer_price_is_public, description: FER Price = Public FER Clearing Price. This
          rule is inferred. The ISO's description does not state it in full.}
      - rule_holds: {name: daasdt_export_fer_charge, description: Export FER Charge = DA Cleared Export × FER Price.}
  - {name: stg_daasdt_frs, description: One row for each row of raw_daasdt_frs., config: {meta: {report: SD_DAASDT}}}
  - {name: check_daasdt_frs, description: 'One row for each row of fct_daasdt_frs, beside what its formulas give.',
      config: {meta: {report: SD_DAASDT}}}
  - name: fct_daasdt_frs
    description: 'One row for each hour in SD_DAASDT''s FRS Credits & Charges section, in every version.'
    config: {meta: {report: SD_DAASDT}}
    columns: [
      *iso, *report, *customer_id, *operating_date, *interval_start_utc, *hour_ending,
      &rt_load_obligation {name: rt_load_obligation, data_type: 'decimal(19, 9)',
          description: RT Load Obligation. Real-time load in MWh. Load is negative.},
      &rt_external_node_load_obligation {name: rt_external_node_load_obligation, data_type: 'decimal(19, 9)',
          description: 'RT External Node Load Obligation. Load at external nodes that bears no charge, in MWh.'},
      &rt_dard_load_obligation_reduction {name: rt_dard_load_obligation_reduction, data_type: 'decimal(19, 9)',
          description: 'RT DARD Load Obligation Reduction. Storage''s load, which bears no charge, in MWh.'},
      &frs_load {name: frs_load, data_type: 'decimal(19, 9)',
          description: 'RT Load Obligation for FRS Charge Allocation. The load that bears the charges, in MWh.'},
      &pool_frs_load {name: pool_frs_load, data_type: 'decimal(19, 9)',
          description: 'Pool RT Load Obligation for FRS Charge Allocation. The pool''s load that bears them, in MWh.'},
      &pool_da_tmsr_credit {name: pool_da_tmsr_credit, data_type: 'decimal(19, 2)',
          description: Pool DA TMSR Credit. What the pool paid for ten-minute spinning reserve.},
      &da_tmsr_charge {name: da_tmsr_charge, data_type: 'decimal(19, 2)',
          description: DA TMSR Charge. This load's part of the cost of ten-minute spinning reserve.},
      &pool_da_tmnsr_credit {name: pool_da_tmnsr_credit, data_type: 'decimal(19, 2)',
          description: Pool DA TMNSR Credit. What the pool paid for ten-minute non-spinning reserve.},
      &da_tmnsr_charge {name: da_tmnsr_charge, data_type: 'decimal(19, 2)',
          description: DA TMNSR Charge. This load's part of the cost of ten-minute non-spinning reserve.},
      &pool_da_tmor_credit {name: pool_da_tmor_credit, data_type: 'decimal(19, 2)',
          description: Pool DA TMOR Credit. What the pool paid for thirty-minute operating reserve.},
      &da_tmor_charge {name: da_tmor_charge, data_type: 'decimal(19, 2)',
          description: DA TMOR Charge. This load's part of the cost of thirty-minute operating reserve.},
      &pool_da_tmsr_close_out_charge {name: pool_da_tmsr_close_out_charge, data_type: 'decimal(19, 2)',
          description: Pool DA TMSR Close-Out Charge. What all sellers of ten-minute spinning reserve paid back.},
      &da_tmsr_close_out_credit {name: da_tmsr_close_out_credit, data_type: 'decimal(19, 2)',
          description: DA TMSR Close-Out Credit. This load's part of the close-out of ten-minute spinning reserve.},
      &pool_da_tmnsr_close_out_charge {name: pool_da_tmnsr_close_out_charge, data_type: 'decimal(19, 2)',
          description: Pool DA TMNSR Close-Out Charge. What all sellers of ten-minute non-spinning reserve paid back.},
      &da_tmnsr_close_out_credit {name: da_tmnsr_close_out_credit, data_type: 'decimal(19, 2)', description: DA TMNSR
          Close-Out Credit. This load's part of the close-out of ten-minute non-spinning reserve.},
      &pool_da_tmor_close_out_charge {name: pool_da_tmor_close_out_charge, data_type: 'decimal(19, 2)',
          description: Pool DA TMOR Close-Out Charge. What all sellers of thirty-minute operating reserve paid back.},
      &da_tmor_close_out_credit {name: da_tmor_close_out_credit, data_type: 'decimal(19, 2)',
          description: DA TMOR Close-Out Credit. This load's part of the close-out of thirty-minute operating reserve.},
      *layout, *extra_columns, *version_id, *settlement_number, *valid_from, *valid_to, *is_latest, *file_name,
      *source_line, *file_subaccount_id, *interval_minutes,
    ]
    data_tests:
      - rule_holds: {name: daasdt_frs_load, description: RT Load Obligation for FRS Charge Allocation = RT Load
          Obligation - RT External Node Load Obligation - RT DARD Load Obligation Reduction.}
      - rule_holds: {name: daasdt_da_tmsr_charge, description: DA TMSR Charge = -Pool DA TMSR Credit × RT Load
          Obligation for FRS Charge Allocation / Pool RT Load Obligation for FRS Charge Allocation.}
      - rule_holds: {name: daasdt_da_tmnsr_charge, description: DA TMNSR Charge = -Pool DA TMNSR Credit × RT Load
          Obligation for FRS Charge Allocation / Pool RT Load Obligation for FRS Charge Allocation.}
      - rule_holds: {name: daasdt_da_tmor_charge, description: DA TMOR Charge = -Pool DA TMOR Credit × RT Load
          Obligation for FRS Charge Allocation / Pool RT Load Obligation for FRS Charge Allocation.}
      - rule_holds: {name: daasdt_da_tmsr_close_out_credit,
          description: DA TMSR Close-Out Credit = -Pool DA TMSR Close-Out Charge × RT Load Obligation for FRS Charge
          Allocation / Pool RT Load Obligation for FRS Charge Allocation.}
      - rule_holds: {name: daasdt_da_tmnsr_close_out_credit,
          description: DA TMNSR Close-Out Credit = -Pool DA TMNSR Close-Out Charge × RT Load Obligation for FRS Charge
          Allocation / Pool RT Load Obligation for FRS Charge Allocation.}
      - rule_holds: {name: daasdt_da_tmor_close_out_credit,
          description: DA TMOR Close-Out Credit = -Pool DA TMOR Close-Out Charge × RT Load Obligation for FRS Charge
          Allocation / Pool RT Load Obligation for FRS Charge Allocation.}
      - rule_holds: {name: daasdt_frs_has_every_hour, description: 'The FRS Credits & Charges section has every hour of
          its day, or no rows. This rule is inferred. The ISO''s description does not state it in full.'}
      - rule_holds: {name: daasdt_frs_rollup,
          description: 'The subaccounts sum to the customer''s row in: RT Load Obligation; RT External Node Load
          Obligation; RT DARD Load Obligation Reduction; RT Load Obligation for FRS Charge Allocation; DA TMSR Charge;
          DA TMNSR Charge; DA TMOR Charge; DA TMSR Close-Out Credit; DA TMNSR Close-Out Credit; DA TMOR Close-Out
          Credit. This rule is inferred. The ISO''s description does not state it in full.'}
      - rule_holds: {name: daasdt_frs_pool_figures_agree, description: 'An hour has one value, wherever the file repeats
          it, of: Pool RT Load Obligation for FRS Charge Allocation; Pool DA TMSR Credit; Pool DA TMNSR Credit; Pool DA
          TMOR Credit; Pool DA TMSR Close-Out Charge; Pool DA TMNSR Close-Out Charge; Pool DA TMOR Close-Out Charge.
          This rule is inferred. The ISO''s description does not state it in full.'}
  - {name: stg_daasdt_eir, description: One row for each row of raw_daasdt_eir., config: {meta: {report: SD_DAASDT}}}
  - {name: check_daasdt_eir, description: 'One row for each row of fct_daasdt_eir, beside what its formulas give.',
      config: {meta: {report: SD_DAASDT}}}
  - name: fct_daasdt_eir
    description: 'One row for each hour in SD_DAASDT''s DA EIR Credits & Charges section, in every version.'
    config: {meta: {report: SD_DAASDT}}
    columns: [
      *iso, *report, *customer_id, *operating_date, *interval_start_utc, *hour_ending, *rt_load_obligation,
      &rt_load_obligation_at_external_nodes {name: rt_load_obligation_at_external_nodes, data_type: 'decimal(19, 9)',
          description: 'RT Load Obligation at External Nodes. Load at external nodes that bears no charge, in MWh.'},
      *rt_dard_load_obligation_reduction,
      &eir_load {name: eir_load, data_type: 'decimal(19, 9)',
          description: 'RT Load Obligation for DA EIR Charge Allocation. The load that bears the charges, in MWh.'},
      &pool_eir_load {name: pool_eir_load, data_type: 'decimal(19, 9)', description: 'Pool RT Load Obligation for DA EIR
          Charge Allocation. The pool''s load that bears them, in MWh.'},
      &pool_da_eir_credit {name: pool_da_eir_credit, data_type: 'decimal(19, 2)',
          description: Pool DA EIR Credit. What the pool paid for energy imbalance reserve.},
      &pool_fer_credit {name: pool_fer_credit, data_type: 'decimal(19, 2)',
          description: Pool FER Credit. What the pool paid to meet the forecast energy requirement.},
      &pool_export_fer_charge {name: pool_export_fer_charge, data_type: 'decimal(19, 2)',
          description: Pool Export FER Charge. What all exports paid toward that requirement.},
      &pool_fer_and_da_eir_net_credits {name: pool_fer_and_da_eir_net_credits, data_type: 'decimal(19, 2)',
          description: Pool FER & DA EIR Net Credits. The cost that is left for load to pay.},
      &fer_and_da_eir_charge {name: fer_and_da_eir_charge, data_type: 'decimal(19, 2)',
          description: FER & DA EIR Charge. This load's part of that cost.},
      &pool_da_eir_close_out_charge {name: pool_da_eir_close_out_charge, data_type: 'decimal(19, 2)',
          description: Pool DA EIR Close-Out Charge. What all sellers of energy imbalance reserve paid back.},
      &da_eir_close_out_credit {name: da_eir_close_out_credit, data_type: 'decimal(19, 2)',
          description: DA EIR Close-Out Credit. This load's part of the close-out of energy imbalance reserve.},
      *layout, *extra_columns, *version_id, *settlement_number, *valid_from, *valid_to, *is_latest, *file_name,
      *source_line, *file_subaccount_id, *interval_minutes,
    ]
    data_tests:
      - rule_holds: {name: daasdt_eir_load, description: RT Load Obligation for DA EIR Charge Allocation = RT Load
          Obligation - RT Load Obligation at External Nodes - RT DARD Load Obligation Reduction.}
      - rule_holds: {name: daasdt_pool_fer_and_da_eir_net_credits,
          description: Pool FER & DA EIR Net Credits = Pool DA EIR Credit + Pool FER Credit + Pool Export FER Charge.}
      - rule_holds: {name: daasdt_fer_and_da_eir_charge,
          description: FER & DA EIR Charge = -Pool FER & DA EIR Net Credits × RT Load Obligation for DA EIR Charge
          Allocation / Pool RT Load Obligation for DA EIR Charge Allocation.}
      - rule_holds: {name: daasdt_da_eir_close_out_credit,
          description: DA EIR Close-Out Credit = -Pool DA EIR Close-Out Charge × RT Load Obligation for DA EIR Charge
          Allocation / Pool RT Load Obligation for DA EIR Charge Allocation.}
      - rule_holds: {name: daasdt_eir_has_every_hour, description: 'The DA EIR Credits & Charges section has every hour
          of its day, or no rows. This rule is inferred. The ISO''s description does not state it in full.'}
      - rule_holds: {name: daasdt_eir_rollup, description: 'The subaccounts sum to the customer''s row in: RT Load
          Obligation; RT Load Obligation at External Nodes; RT DARD Load Obligation Reduction; RT Load Obligation for DA
          EIR Charge Allocation; FER & DA EIR Charge; DA EIR Close-Out Credit. This rule is inferred. The ISO''s
          description does not state it in full.'}
      - rule_holds: {name: daasdt_eir_pool_figures_agree,
          description: 'An hour has one value, wherever the file repeats it, of: Pool RT Load Obligation for DA EIR
          Charge Allocation; Pool DA EIR Credit; Pool FER Credit; Pool Export FER Charge; Pool FER & DA EIR Net Credits;
          Pool DA EIR Close-Out Charge. This rule is inferred. The ISO''s description does not state it in full.'}
  - {name: stg_daasdt_subaccount_frs, description: One row for each row of raw_daasdt_subaccount_frs.,
      config: {meta: {report: SD_DAASDT}}}
  - {name: check_daasdt_subaccount_frs, description: 'One row for each row of fct_daasdt_subaccount_frs, beside what its
      formulas give.', config: {meta: {report: SD_DAASDT}}}
  - name: fct_daasdt_subaccount_frs
    description: 'One row for each subaccount and hour in SD_DAASDT''s Subaccount FRS Credits & Charges section, in
        every version.'
    config: {meta: {report: SD_DAASDT}}
    columns: [
      *iso, *report, *customer_id, *operating_date, *interval_start_utc, *subaccount_id, *subaccount_name,
      *hour_ending, *rt_load_obligation, *rt_external_node_load_obligation, *rt_dard_load_obligation_reduction,
      *frs_load, *pool_frs_load, *pool_da_tmsr_credit, *da_tmsr_charge, *pool_da_tmnsr_credit, *da_tmnsr_charge,
      *pool_da_tmor_credit, *da_tmor_charge, *pool_da_tmsr_close_out_charge, *da_tmsr_close_out_credit,
      *pool_da_tmnsr_close_out_charge, *da_tmnsr_close_out_credit, *pool_da_tmor_close_out_charge,
      *da_tmor_close_out_credit, *layout, *extra_columns, *version_id, *settlement_number, *valid_from, *valid_to,
      *is_latest, *file_name, *source_line, *file_subaccount_id, *interval_minutes,
    ]
    data_tests:
      - rule_holds: {name: daasdt_subaccount_frs_load, description: RT Load Obligation for FRS Charge Allocation = RT
          Load Obligation - RT External Node Load Obligation - RT DARD Load Obligation Reduction.}
      - rule_holds: {name: daasdt_subaccount_da_tmsr_charge, description: DA TMSR Charge = -Pool DA TMSR Credit × RT
          Load Obligation for FRS Charge Allocation / Pool RT Load Obligation for FRS Charge Allocation.}
      - rule_holds: {name: daasdt_subaccount_da_tmnsr_charge, description: DA TMNSR Charge = -Pool DA TMNSR Credit × RT
          Load Obligation for FRS Charge Allocation / Pool RT Load Obligation for FRS Charge Allocation.}
      - rule_holds: {name: daasdt_subaccount_da_tmor_charge, description: DA TMOR Charge = -Pool DA TMOR Credit × RT
          Load Obligation for FRS Charge Allocation / Pool RT Load Obligation for FRS Charge Allocation.}
      - rule_holds: {name: daasdt_subaccount_da_tmsr_close_out_credit,
          description: DA TMSR Close-Out Credit = -Pool DA TMSR Close-Out Charge × RT Load Obligation for FRS Charge
          Allocation / Pool RT Load Obligation for FRS Charge Allocation.}
      - rule_holds: {name: daasdt_subaccount_da_tmnsr_close_out_credit,
          description: DA TMNSR Close-Out Credit = -Pool DA TMNSR Close-Out Charge × RT Load Obligation for FRS Charge
          Allocation / Pool RT Load Obligation for FRS Charge Allocation.}
      - rule_holds: {name: daasdt_subaccount_da_tmor_close_out_credit,
          description: DA TMOR Close-Out Credit = -Pool DA TMOR Close-Out Charge × RT Load Obligation for FRS Charge
          Allocation / Pool RT Load Obligation for FRS Charge Allocation.}
  - {name: stg_daasdt_subaccount_eir, description: One row for each row of raw_daasdt_subaccount_eir.,
      config: {meta: {report: SD_DAASDT}}}
  - {name: check_daasdt_subaccount_eir, description: 'One row for each row of fct_daasdt_subaccount_eir, beside what its
      formulas give.', config: {meta: {report: SD_DAASDT}}}
  - name: fct_daasdt_subaccount_eir
    description: 'One row for each subaccount and hour in SD_DAASDT''s Subaccount DA EIR Credits & Charges section, in
        every version.'
    config: {meta: {report: SD_DAASDT}}
    columns: [
      *iso, *report, *customer_id, *operating_date, *interval_start_utc, *subaccount_id, *subaccount_name,
      *hour_ending, *rt_load_obligation, *rt_load_obligation_at_external_nodes, *rt_dard_load_obligation_reduction,
      *eir_load, *pool_eir_load, *pool_da_eir_credit, *pool_fer_credit, *pool_export_fer_charge,
      *pool_fer_and_da_eir_net_credits, *fer_and_da_eir_charge, *pool_da_eir_close_out_charge,
      *da_eir_close_out_credit, *layout, *extra_columns, *version_id, *settlement_number, *valid_from, *valid_to,
      *is_latest, *file_name, *source_line, *file_subaccount_id, *interval_minutes,
    ]
    data_tests:
      - rule_holds: {name: daasdt_subaccount_eir_load, description: RT Load Obligation for DA EIR Charge Allocation = RT
          Load Obligation - RT Load Obligation at External Nodes - RT DARD Load Obligation Reduction.}
      - rule_holds: {name: daasdt_subaccount_pool_fer_and_da_eir_net_credits,
          description: Pool FER & DA EIR Net Credits = Pool DA EIR Credit + Pool FER Credit + Pool Export FER Charge.}
      - rule_holds: {name: daasdt_subaccount_fer_and_da_eir_charge,
          description: FER & DA EIR Charge = -Pool FER & DA EIR Net Credits × RT Load Obligation for DA EIR Charge
          Allocation / Pool RT Load Obligation for DA EIR Charge Allocation.}
      - rule_holds: {name: daasdt_subaccount_da_eir_close_out_credit,
          description: DA EIR Close-Out Credit = -Pool DA EIR Close-Out Charge × RT Load Obligation for DA EIR Charge
          Allocation / Pool RT Load Obligation for DA EIR Charge Allocation.}
  - {name: audit_sd_daasdt, description: 'One row for each failure of a rule of SD_DAASDT, and one for each version''s
      count of the other outcomes. Each run replaces the stale days.', config: {meta: {report: SD_DAASDT}}}
  - {name: int_sd_daasdt_line_items, description: 'One row for each line item of SD_DAASDT, with its determinants.',
      config: {meta: {report: SD_DAASDT}}}
  - {name: int_sd_daasdt_recorded_cells, description: One row for each cell of SD_DAASDT and each of the user's own
      records that speaks of it., config: {meta: {report: SD_DAASDT}}}
  - {name: int_sd_daasdt_shadow, description: 'The customer''s dollars on each row that has a wrong cell, as each is put
      right.', config: {meta: {report: SD_DAASDT}}}
sources:
  - name: raw
    schema: '{{ target.schema }}'
    tables:
      - name: raw_daasdt_asset_credits
        description: 'One row for each hour, asset and product in SD_DAASDT''s Asset Credits & Close-Out Charges
            section, in every version.'
        config: {meta: {origin: archive, report: SD_DAASDT}}
        columns: [
          &version_id-2 {name: version_id, data_type: bigint,
              description: 'The version''s number, in the order of loading.'},
          &file_name-2 {name: file_name, data_type: string, description: The file's path within its folder.},
          &source_line-2 {name: source_line, data_type: bigint, description: 'The line of the file, counted from 1.'},
          &layout-2 {name: layout, data_type: string, description: 'The file''s layout, known by its columns.'},
          &extra_columns-2 {name: extra_columns, data_type: string,
              description: 'Values of columns that the report file does not declare, as a JSON object.'},
          *hour_ending, *asset_id, *asset_name, *subaccount_id, *subaccount_name, *asset_type,
          &ownership_share-2 {<<: *ownership_share, data_type: 'decimal(18, 9)'},
          *product_type,
          {<<: *product_obligation, data_type: 'decimal(18, 9)'},
          {<<: *product_clearing_price, data_type: 'decimal(18, 9)'},
          {<<: *product_credit, data_type: 'decimal(18, 2)'},
          {<<: *customer_share_of_product_credit, data_type: 'decimal(18, 2)'},
          {<<: *strike_price, data_type: 'decimal(18, 9)'},
          {<<: *hub_rt_lmp, data_type: 'decimal(18, 9)'},
          {<<: *product_close_out_charge, data_type: 'decimal(18, 2)'},
          {<<: *customer_share_of_product_close_out_charge, data_type: 'decimal(18, 2)'},
        ]
      - name: raw_daasdt_asset_fer
        description: 'One row for each hour and asset in SD_DAASDT''s Asset FER Credits section, in every version.'
        config: {meta: {origin: archive, report: SD_DAASDT}}
        columns: [
          *version_id-2, *file_name-2, *source_line-2, *layout-2, *extra_columns-2, *hour_ending, *asset_id,
          *asset_name, *subaccount_id, *subaccount_name, *asset_type, *ownership_share-2,
          {<<: *da_cleared_energy, data_type: 'decimal(18, 9)'},
          &fer_price-2 {<<: *fer_price, data_type: 'decimal(18, 9)'},
          {<<: *asset_fer_credit, data_type: 'decimal(18, 2)'},
          {<<: *customer_share_of_asset_fer_credit, data_type: 'decimal(18, 2)'},
        ]
      - name: raw_daasdt_imports
        description: 'One row for each hour and import in SD_DAASDT''s Import FER Credits section, in every version.'
        config: {meta: {origin: archive, report: SD_DAASDT}}
        columns: [
          *version_id-2, *file_name-2, *source_line-2, *layout-2, *extra_columns-2, *hour_ending,
          *external_transaction_id, *subaccount_id, *subaccount_name, *location_id, *location_name,
          {<<: *da_cleared_import, data_type: 'decimal(18, 9)'},
          {<<: *rt_import_offer, data_type: 'decimal(18, 9)'},
          *corresponding_transaction, *fer_price-2,
          {<<: *import_fer_credit, data_type: 'decimal(18, 2)'},
        ]
      - name: raw_daasdt_exports
        description: 'One row for each hour and export in SD_DAASDT''s Export FER Charges section, in every version.'
        config: {meta: {origin: archive, report: SD_DAASDT}}
        columns: [
          *version_id-2, *file_name-2, *source_line-2, *layout-2, *extra_columns-2, *hour_ending,
          *external_transaction_id, *subaccount_id, *subaccount_name, *location_id, *location_name,
          {<<: *da_cleared_export, data_type: 'decimal(18, 9)'},
          *fer_price-2,
          {<<: *export_fer_charge, data_type: 'decimal(18, 2)'},
        ]
      - name: raw_daasdt_frs
        description: 'One row for each hour in SD_DAASDT''s FRS Credits & Charges section, in every version.'
        config: {meta: {origin: archive, report: SD_DAASDT}}
        columns: [
          *version_id-2, *file_name-2, *source_line-2, *layout-2, *extra_columns-2, *hour_ending,
          &rt_load_obligation-2 {<<: *rt_load_obligation, data_type: 'decimal(18, 9)'},
          &rt_external_node_load_obligation-2 {<<: *rt_external_node_load_obligation, data_type: 'decimal(18, 9)'},
          &rt_dard_load_obligation_reduction-2 {<<: *rt_dard_load_obligation_reduction, data_type: 'decimal(18, 9)'},
          &frs_load-2 {<<: *frs_load, data_type: 'decimal(18, 9)'},
          &pool_frs_load-2 {<<: *pool_frs_load, data_type: 'decimal(18, 9)'},
          &pool_da_tmsr_credit-2 {<<: *pool_da_tmsr_credit, data_type: 'decimal(18, 2)'},
          &da_tmsr_charge-2 {<<: *da_tmsr_charge, data_type: 'decimal(18, 2)'},
          &pool_da_tmnsr_credit-2 {<<: *pool_da_tmnsr_credit, data_type: 'decimal(18, 2)'},
          &da_tmnsr_charge-2 {<<: *da_tmnsr_charge, data_type: 'decimal(18, 2)'},
          &pool_da_tmor_credit-2 {<<: *pool_da_tmor_credit, data_type: 'decimal(18, 2)'},
          &da_tmor_charge-2 {<<: *da_tmor_charge, data_type: 'decimal(18, 2)'},
          &pool_da_tmsr_close_out_charge-2 {<<: *pool_da_tmsr_close_out_charge, data_type: 'decimal(18, 2)'},
          &da_tmsr_close_out_credit-2 {<<: *da_tmsr_close_out_credit, data_type: 'decimal(18, 2)'},
          &pool_da_tmnsr_close_out_charge-2 {<<: *pool_da_tmnsr_close_out_charge, data_type: 'decimal(18, 2)'},
          &da_tmnsr_close_out_credit-2 {<<: *da_tmnsr_close_out_credit, data_type: 'decimal(18, 2)'},
          &pool_da_tmor_close_out_charge-2 {<<: *pool_da_tmor_close_out_charge, data_type: 'decimal(18, 2)'},
          &da_tmor_close_out_credit-2 {<<: *da_tmor_close_out_credit, data_type: 'decimal(18, 2)'},
        ]
      - name: raw_daasdt_eir
        description: 'One row for each hour in SD_DAASDT''s DA EIR Credits & Charges section, in every version.'
        config: {meta: {origin: archive, report: SD_DAASDT}}
        columns: [
          *version_id-2, *file_name-2, *source_line-2, *layout-2, *extra_columns-2, *hour_ending,
          *rt_load_obligation-2,
          &rt_load_obligation_at_external_nodes-2 {<<: *rt_load_obligation_at_external_nodes, data_type: 'decimal(18,
              9)'},
          *rt_dard_load_obligation_reduction-2,
          &eir_load-2 {<<: *eir_load, data_type: 'decimal(18, 9)'},
          &pool_eir_load-2 {<<: *pool_eir_load, data_type: 'decimal(18, 9)'},
          &pool_da_eir_credit-2 {<<: *pool_da_eir_credit, data_type: 'decimal(18, 2)'},
          &pool_fer_credit-2 {<<: *pool_fer_credit, data_type: 'decimal(18, 2)'},
          &pool_export_fer_charge-2 {<<: *pool_export_fer_charge, data_type: 'decimal(18, 2)'},
          &pool_fer_and_da_eir_net_credits-2 {<<: *pool_fer_and_da_eir_net_credits, data_type: 'decimal(18, 2)'},
          &fer_and_da_eir_charge-2 {<<: *fer_and_da_eir_charge, data_type: 'decimal(18, 2)'},
          &pool_da_eir_close_out_charge-2 {<<: *pool_da_eir_close_out_charge, data_type: 'decimal(18, 2)'},
          &da_eir_close_out_credit-2 {<<: *da_eir_close_out_credit, data_type: 'decimal(18, 2)'},
        ]
      - name: raw_daasdt_subaccount_frs
        description: 'One row for each subaccount and hour in SD_DAASDT''s Subaccount FRS Credits & Charges section, in
            every version.'
        config: {meta: {origin: archive, report: SD_DAASDT}}
        columns: [
          *version_id-2, *file_name-2, *source_line-2, *layout-2, *extra_columns-2, *subaccount_id, *subaccount_name,
          *hour_ending, *rt_load_obligation-2, *rt_external_node_load_obligation-2,
          *rt_dard_load_obligation_reduction-2, *frs_load-2, *pool_frs_load-2, *pool_da_tmsr_credit-2,
          *da_tmsr_charge-2, *pool_da_tmnsr_credit-2, *da_tmnsr_charge-2, *pool_da_tmor_credit-2, *da_tmor_charge-2,
          *pool_da_tmsr_close_out_charge-2, *da_tmsr_close_out_credit-2, *pool_da_tmnsr_close_out_charge-2,
          *da_tmnsr_close_out_credit-2, *pool_da_tmor_close_out_charge-2, *da_tmor_close_out_credit-2,
        ]
      - name: raw_daasdt_subaccount_eir
        description: 'One row for each subaccount and hour in SD_DAASDT''s Subaccount DA EIR Credits & Charges section,
            in every version.'
        config: {meta: {origin: archive, report: SD_DAASDT}}
        columns: [
          *version_id-2, *file_name-2, *source_line-2, *layout-2, *extra_columns-2, *subaccount_id, *subaccount_name,
          *hour_ending, *rt_load_obligation-2, *rt_load_obligation_at_external_nodes-2,
          *rt_dard_load_obligation_reduction-2, *eir_load-2, *pool_eir_load-2, *pool_da_eir_credit-2,
          *pool_fer_credit-2, *pool_export_fer_charge-2, *pool_fer_and_da_eir_net_credits-2, *fer_and_da_eir_charge-2,
          *pool_da_eir_close_out_charge-2, *da_eir_close_out_credit-2,
        ]
