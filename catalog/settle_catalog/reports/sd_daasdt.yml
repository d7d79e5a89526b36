# yaml-language-server: $schema=../report.schema.json
code: SD_DAASDT
title: Day Ahead Ancillary Services Settlement Detail Report
description: ISO New England's day-ahead ancillary services detail.
cadence: daily
basis: documented
strict: true

sections:
  daasdt_asset_credits:
    title: Asset Credits & Close-Out Charges
    grain: hour, asset and product
    key: [Trading Interval, Asset ID, Subaccount ID, Asset Type, Product Type]
    rule_prefix: daasdt
    columns:
      <<: &asset
        Trading Interval: &hour
          kind: hour
          name: hour_ending
          required: true
          description: "Hour ending, Eastern time: 01 to 24. The long day adds 02X and the short day has no 02."
        Asset ID: {kind: integer, required: true, description: The ISO's number for the asset.}
        Asset Name: {kind: text, description: The asset's name.}
        Subaccount ID: &subaccount_id {kind: text, description: The customer's own code for a part of its business.}
        Subaccount Name: &subaccount_name {kind: text, description: The subaccount's name.}
      Asset Type: &asset_type
        kind: text
        required: true
        values: [GENERATOR, ASSET RELATED DEMAND, DEMAND RESPONSE RESOURCE]
        description: What kind of resource the asset is.
      Ownership Share: &ownership_share
        kind: percent
        description: The customer's part of the asset, in percent.
      Product Type:
        kind: text
        values: [DA TMSR, DA TMNSR, DA TMOR, DA EIR]
        description: The reserve product. Blank in an idle hour.
      Product Obligation: {kind: mw, description: MWh of the product that the asset sold day-ahead.}
      Product Clearing Price:
        kind: price
        description: The product's price, in $/MWh.
        public_price: >-
          =IF([Product Type] = "DA TMSR", prices![TMSR Clearing Price],
          IF([Product Type] = "DA TMNSR", prices![TMNSR Clearing Price],
          IF([Product Type] = "DA TMOR", prices![TMOR Clearing Price], prices![FER Clearing Price])))
      Product Credit:
        kind: dollars
        description: What the whole asset earned.
        formula: =[Product Obligation] * [Product Clearing Price] * (1 + [Pool Distribution Loss Factor])
      Customer Share of Product Credit:
        kind: dollars
        description: The customer's part of the credit.
        formula: =[Product Credit] * [Ownership Share] / 100
        line_item: =IF(ISBLANK([Product Type]), "Product", [Product Type]) & " Credit"
      Strike Price:
        kind: price
        description: The price above which a seller pays back, in $/MWh.
        public_price: =prices![Strike Price]
      Hub RT LMP:
        kind: price
        description: The real-time price at the Hub, in $/MWh.
        public_price: =prices![Real-Time Hub LMP]
      Product Close-Out Charge:
        kind: dollars
        description: What the whole asset paid back.
        formula: =-[Product Obligation] * MAX([Hub RT LMP] - [Strike Price], 0) * (1 + [Pool Distribution Loss Factor])
      Customer Share of Product Close-Out Charge:
        kind: dollars
        description: The customer's part of the close-out charge.
        formula: =[Product Close-Out Charge] * [Ownership Share] / 100
        line_item: =IF(ISBLANK([Product Type]), "Product", [Product Type]) & " Close-Out Charge"
    derived: &losses
      # A demand response resource is paid for the line losses that it avoids.
      Pool Distribution Loss Factor:
        name: loss_factor
        value: =IF([Asset Type] = "DEMAND RESPONSE RESOURCE", reference![Pool Distribution Loss Factor])
        blank_is_zero: true
        description: The day's factor, as a fraction, for a demand response resource. Otherwise NULL.
    rules:
      asset_prices_agree:
        basis: inferred
        agree:
          columns: [{column: Product Clearing Price, per: Product Type}, Strike Price, Hub RT LMP]

  daasdt_asset_fer:
    title: Asset FER Credits
    grain: hour and asset
    key: [Trading Interval, Asset ID, Subaccount ID, Asset Type]
    rule_prefix: daasdt
    columns:
      <<: *asset
      Asset Type: {<<: *asset_type, values: [GENERATOR, DEMAND RESPONSE RESOURCE]}
      Ownership Share: *ownership_share
      DA Cleared Energy: {kind: mw, description: MWh of energy or demand reduction sold day-ahead.}
      FER Price: &fer_price
        kind: price
        description: The forecast energy requirement price, in $/MWh.
        public_price: =prices![FER Clearing Price]
      Asset FER Credit:
        kind: dollars
        description: What the whole asset earned.
        formula: =[DA Cleared Energy] * [FER Price] * (1 + [Pool Distribution Loss Factor])
      Customer Share of Asset FER Credit:
        kind: dollars
        description: The customer's part of the credit.
        formula: =[Asset FER Credit] * [Ownership Share] / 100
        line_item: Asset FER Credit
    derived: *losses
    rules:
      fer_price_agrees:
        basis: inferred
        agree: {columns: [FER Price], also_in: [daasdt_imports, daasdt_exports]}

  daasdt_imports:
    title: Import FER Credits
    grain: hour and import
    key: [Trading Interval, External Transaction ID, Subaccount ID, Location ID]
    entity: [External Transaction ID, Location Name]
    rule_prefix: daasdt
    columns:
      <<: &transaction
        Trading Interval: *hour
        External Transaction ID: {kind: integer, required: true, description: The ISO's number for the transaction.}
        Subaccount ID: *subaccount_id
        Subaccount Name: *subaccount_name
        Location ID: {kind: integer, required: true, description: The ISO's number for the node or load zone.}
        Location Name: {kind: text, description: The node's or load zone's name.}
      DA Cleared Import: {kind: mw, description: MWh of import that cleared day-ahead.}
      RT Import Offer: {kind: mw, description: MWh of import offered in real time.}
      Corresponding Transaction:
        kind: text
        values: [Y, N]
        description: Y where a real-time offer backs the import, which earns it the credit.
      FER Price: *fer_price
      Import FER Credit:
        kind: dollars
        description: What the import earned.
        formula: =IF([Corresponding Transaction] = "Y", MIN([DA Cleared Import], [RT Import Offer]) * [FER Price], 0)
        line_item:
          name: Import FER Credit
          quantity: =IF([Corresponding Transaction] = "Y", MIN([DA Cleared Import], [RT Import Offer]), 0)
          rate: =[FER Price]

  daasdt_exports:
    title: Export FER Charges
    grain: hour and export
    key: [Trading Interval, External Transaction ID, Subaccount ID, Location ID]
    entity: [External Transaction ID, Location Name]
    rule_prefix: daasdt
    columns:
      <<: *transaction
      DA Cleared Export: {kind: mw, description: "MWh of export that cleared day-ahead, signed as printed."}
      FER Price: *fer_price
      Export FER Charge:
        kind: dollars
        description: What the export paid.
        formula: =[DA Cleared Export] * [FER Price]
        line_item: true

  daasdt_frs:
    title: FRS Credits & Charges
    grain: hour
    key: [Trading Interval]
    rule_prefix: daasdt
    columns: &frs
      Trading Interval: *hour
      RT Load Obligation: &load {kind: mw, is_load: true, description: Real-time load in MWh. Load is negative.}
      RT External Node Load Obligation: &external_load
        kind: mw
        description: Load at external nodes that bears no charge, in MWh.
      RT DARD Load Obligation Reduction: &storage_load
        kind: mw
        description: Storage's load, which bears no charge, in MWh.
      RT Load Obligation for FRS Charge Allocation:
        kind: mw
        is_load: true
        name: frs_load
        description: The load that bears the charges, in MWh.
        formula: =[RT Load Obligation] - [RT External Node Load Obligation] - [RT DARD Load Obligation Reduction]
      Pool RT Load Obligation for FRS Charge Allocation:
        kind: mw
        name: pool_frs_load
        description: The pool's load that bears them, in MWh.
      Pool DA TMSR Credit: {kind: dollars, description: What the pool paid for ten-minute spinning reserve.}
      DA TMSR Charge:
        kind: dollars
        description: This load's part of the cost of ten-minute spinning reserve.
        formula: =-[Pool DA TMSR Credit] * [RT Load Obligation for FRS Charge Allocation]
          / [Pool RT Load Obligation for FRS Charge Allocation]
        line_item: true
      Pool DA TMNSR Credit: {kind: dollars, description: What the pool paid for ten-minute non-spinning reserve.}
      DA TMNSR Charge:
        kind: dollars
        description: This load's part of the cost of ten-minute non-spinning reserve.
        formula: =-[Pool DA TMNSR Credit] * [RT Load Obligation for FRS Charge Allocation]
          / [Pool RT Load Obligation for FRS Charge Allocation]
        line_item: true
      Pool DA TMOR Credit: {kind: dollars, description: What the pool paid for thirty-minute operating reserve.}
      DA TMOR Charge:
        kind: dollars
        description: This load's part of the cost of thirty-minute operating reserve.
        formula: =-[Pool DA TMOR Credit] * [RT Load Obligation for FRS Charge Allocation]
          / [Pool RT Load Obligation for FRS Charge Allocation]
        line_item: true
      Pool DA TMSR Close-Out Charge:
        kind: dollars
        description: What all sellers of ten-minute spinning reserve paid back.
      DA TMSR Close-Out Credit:
        kind: dollars
        description: This load's part of the close-out of ten-minute spinning reserve.
        formula: =-[Pool DA TMSR Close-Out Charge] * [RT Load Obligation for FRS Charge Allocation]
          / [Pool RT Load Obligation for FRS Charge Allocation]
        line_item: true
      Pool DA TMNSR Close-Out Charge:
        kind: dollars
        description: What all sellers of ten-minute non-spinning reserve paid back.
      DA TMNSR Close-Out Credit:
        kind: dollars
        description: This load's part of the close-out of ten-minute non-spinning reserve.
        formula: =-[Pool DA TMNSR Close-Out Charge] * [RT Load Obligation for FRS Charge Allocation]
          / [Pool RT Load Obligation for FRS Charge Allocation]
        line_item: true
      Pool DA TMOR Close-Out Charge:
        kind: dollars
        description: What all sellers of thirty-minute operating reserve paid back.
      DA TMOR Close-Out Credit:
        kind: dollars
        description: This load's part of the close-out of thirty-minute operating reserve.
        formula: =-[Pool DA TMOR Close-Out Charge] * [RT Load Obligation for FRS Charge Allocation]
          / [Pool RT Load Obligation for FRS Charge Allocation]
        line_item: true
    rules:
      frs_has_every_hour: {every_hour: true, basis: inferred}
      frs_rollup:
        basis: inferred
        rollup:
          of: daasdt_subaccount_frs
          columns:
            - RT Load Obligation
            - RT External Node Load Obligation
            - RT DARD Load Obligation Reduction
            - RT Load Obligation for FRS Charge Allocation
            - DA TMSR Charge
            - DA TMNSR Charge
            - DA TMOR Charge
            - DA TMSR Close-Out Credit
            - DA TMNSR Close-Out Credit
            - DA TMOR Close-Out Credit
      frs_pool_figures_agree:
        basis: inferred
        agree:
          also_in: [daasdt_subaccount_frs]
          columns:
            - Pool RT Load Obligation for FRS Charge Allocation
            - Pool DA TMSR Credit
            - Pool DA TMNSR Credit
            - Pool DA TMOR Credit
            - Pool DA TMSR Close-Out Charge
            - Pool DA TMNSR Close-Out Charge
            - Pool DA TMOR Close-Out Charge

  daasdt_eir:
    title: DA EIR Credits & Charges
    grain: hour
    key: [Trading Interval]
    rule_prefix: daasdt
    columns: &eir
      Trading Interval: *hour
      RT Load Obligation: *load
      RT Load Obligation at External Nodes: *external_load
      RT DARD Load Obligation Reduction: *storage_load
      RT Load Obligation for DA EIR Charge Allocation:
        kind: mw
        is_load: true
        name: eir_load
        description: The load that bears the charges, in MWh.
        formula: =[RT Load Obligation] - [RT Load Obligation at External Nodes] - [RT DARD Load Obligation Reduction]
      Pool RT Load Obligation for DA EIR Charge Allocation:
        kind: mw
        name: pool_eir_load
        description: The pool's load that bears them, in MWh.
      Pool DA EIR Credit: {kind: dollars, description: What the pool paid for energy imbalance reserve.}
      Pool FER Credit: {kind: dollars, description: What the pool paid to meet the forecast energy requirement.}
      Pool Export FER Charge: {kind: dollars, description: What all exports paid toward that requirement.}
      Pool FER & DA EIR Net Credits:
        kind: dollars
        description: The cost that is left for load to pay.
        formula: =[Pool DA EIR Credit] + [Pool FER Credit] + [Pool Export FER Charge]
      FER & DA EIR Charge:
        kind: dollars
        description: This load's part of that cost.
        formula: =-[Pool FER & DA EIR Net Credits] * [RT Load Obligation for DA EIR Charge Allocation]
          / [Pool RT Load Obligation for DA EIR Charge Allocation]
        line_item: true
      Pool DA EIR Close-Out Charge:
        kind: dollars
        description: What all sellers of energy imbalance reserve paid back.
      DA EIR Close-Out Credit:
        kind: dollars
        description: This load's part of the close-out of energy imbalance reserve.
        formula: =-[Pool DA EIR Close-Out Charge] * [RT Load Obligation for DA EIR Charge Allocation]
          / [Pool RT Load Obligation for DA EIR Charge Allocation]
        line_item: true
    rules:
      eir_has_every_hour: {every_hour: true, basis: inferred}
      eir_rollup:
        basis: inferred
        rollup:
          of: daasdt_subaccount_eir
          columns:
            - RT Load Obligation
            - RT Load Obligation at External Nodes
            - RT DARD Load Obligation Reduction
            - RT Load Obligation for DA EIR Charge Allocation
            - FER & DA EIR Charge
            - DA EIR Close-Out Credit
      eir_pool_figures_agree:
        basis: inferred
        agree:
          also_in: [daasdt_subaccount_eir]
          columns:
            - Pool RT Load Obligation for DA EIR Charge Allocation
            - Pool DA EIR Credit
            - Pool FER Credit
            - Pool Export FER Charge
            - Pool FER & DA EIR Net Credits
            - Pool DA EIR Close-Out Charge

  daasdt_subaccount_frs:
    title: Subaccount FRS Credits & Charges
    grain: subaccount and hour
    key: [Subaccount ID, Trading Interval]
    by_subaccount: true
    rule_prefix: daasdt_subaccount
    columns:
      Subaccount ID: {<<: *subaccount_id, required: true}
      Subaccount Name: *subaccount_name
      <<: *frs

  daasdt_subaccount_eir:
    title: Subaccount DA EIR Credits & Charges
    grain: subaccount and hour
    key: [Subaccount ID, Trading Interval]
    by_subaccount: true
    rule_prefix: daasdt_subaccount
    columns:
      Subaccount ID: {<<: *subaccount_id, required: true}
      Subaccount Name: *subaccount_name
      <<: *eir

links:
  daasdt_frs_load:
    column: daasdt_frs![RT Load Obligation]
    # Load at an external node may be taken off again, and then bears no charge.
    flow: &real_time_load =SUM(rtlocsum_locations![Real Time Load Obligation], WHERE([Location Type] <> "EXTERNAL NODE"))
  daasdt_eir_load:
    column: daasdt_eir![RT Load Obligation]
    flow: *real_time_load
