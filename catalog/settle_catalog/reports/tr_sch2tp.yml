# yaml-language-server: $schema=../report.schema.json
code: TR_SCH2TP
title: ISO Schedule 2 Top Level
description: The ISO's fee for administering energy. Inferred from one file of 2016, as no description was found.
cadence: monthly
basis: sample

sections:
  sch2tp_blocks:
    title: Customer
    grain: rate block
    key: [Block]
    entity: [Block]
    rule_prefix: sch2tp
    columns: &charges
      Block: {kind: text, required: true}
      Energy Transaction Units: number
      Energy Transaction Units Rate: price
      Energy Transaction Units Dollars:
        kind: dollars
        rule: transaction_units
        formula: =[Energy Transaction Units] * [Energy Transaction Units Rate]
        line_item:
          sign: -1
          quantity: =[Energy Transaction Units]
          rate: =[Energy Transaction Units Rate]
      Volumetric Measures: {kind: number, rounding: 0.0005}
      Volumetric Measures Rate: price
      Volumetric Measures Dollars:
        kind: dollars
        rule: volumetric
        formula: =[Volumetric Measures] * [Volumetric Measures Rate]
        line_item:
          sign: -1
          quantity: =[Volumetric Measures]
          rate: =[Volumetric Measures Rate]
      Submitted Increment Offers and Decrement Bids: number
      Submitted Increment Offers and Decrement Bids Rate: price
      Submitted Increment Offers and Decrement Bids Dollars:
        kind: dollars
        rule: submitted_virtuals
        formula: =[Submitted Increment Offers and Decrement Bids]
          * [Submitted Increment Offers and Decrement Bids Rate]
        line_item:
          sign: -1
          quantity: =[Submitted Increment Offers and Decrement Bids]
          rate: =[Submitted Increment Offers and Decrement Bids Rate]
      Cleared Increment Offers and Decrement Bids: number
      Cleared Increment Offers and Decrement Bids Rate: price
      Cleared Increment Offers and Decrement Bids Dollars:
        kind: dollars
        rule: cleared_virtuals
        formula: =[Cleared Increment Offers and Decrement Bids]
          * [Cleared Increment Offers and Decrement Bids Rate]
        line_item:
          sign: -1
          quantity: =[Cleared Increment Offers and Decrement Bids]
          rate: =[Cleared Increment Offers and Decrement Bids Rate]
      Submitted FTR Auction Bids: number
      Submitted FTR Auction Bids Rate: price
      Submitted FTR Auction Bids Dollars:
        kind: dollars
        rule: submitted_ftr_bids
        formula: =[Submitted FTR Auction Bids] * [Submitted FTR Auction Bids Rate]
        line_item:
          sign: -1
          quantity: =[Submitted FTR Auction Bids]
          rate: =[Submitted FTR Auction Bids Rate]
      Cleared FTR Auction Bids: number
      Cleared FTR Auction Bids Rate: price
      Cleared FTR Auction Bids Dollars:
        kind: dollars
        rule: cleared_ftr_bids
        formula: =[Cleared FTR Auction Bids] * [Cleared FTR Auction Bids Rate]
        line_item:
          sign: -1
          quantity: =[Cleared FTR Auction Bids]
          rate: =[Cleared FTR Auction Bids Rate]
      Total ISO Schedule 2 Charges:
        kind: dollars
        rule: total
        formula: =[Energy Transaction Units Dollars] + [Volumetric Measures Dollars]
          + [Submitted Increment Offers and Decrement Bids Dollars]
          + [Cleared Increment Offers and Decrement Bids Dollars]
          + [Submitted FTR Auction Bids Dollars] + [Cleared FTR Auction Bids Dollars]
    rules:
      rollup:
        rollup:
          of: sch2tp_subaccounts
          columns:
            - Energy Transaction Units
            - Energy Transaction Units Dollars
            - Volumetric Measures
            - Volumetric Measures Dollars
            - Submitted Increment Offers and Decrement Bids
            - Submitted Increment Offers and Decrement Bids Dollars
            - Cleared Increment Offers and Decrement Bids
            - Cleared Increment Offers and Decrement Bids Dollars
            - Submitted FTR Auction Bids
            - Submitted FTR Auction Bids Dollars
            - Cleared FTR Auction Bids
            - Cleared FTR Auction Bids Dollars
            - {column: Total ISO Schedule 2 Charges, rounded_in_parts: true}

  sch2tp_subaccounts:
    title: Subaccount
    grain: subaccount and rate block
    key: [Subaccount ID, Block]
    entity: [Block]
    by_subaccount: true
    optional: true
    rule_prefix: sch2tp_subaccount
    columns:
      Subaccount ID: {kind: text, required: true, description: The customer's own code for a part of its business.}
      Subaccount Name: {kind: text, description: The subaccount's name.}
      <<: *charges
