# yaml-language-server: $schema=../report.schema.json
code: SR_RSVCHARGE2
title: Reserve Market Customer Charges Report
description: How real-time reserve is charged to load. Inferred from one file of 2025, in which one hour has dollars.
cadence: daily
basis: sample
detail_of: SR_RSVSTL2

sections:
  rsvcharge2_pool_credits:
    title: Reserve Zone Credits
    grain: hour, product and reserve zone
    key: [Trading Interval, Product Type, Reserve Zone ID]
    rule_prefix: rsvcharge2
    columns:
      Trading Interval: &hour {kind: hour, name: hour_ending, required: true, description: "Hour ending, Eastern time."}
      Product Type: &product {kind: text, required: true}
      Reserve Zone ID: {kind: integer, required: true}
      Reserve Zone Name: text
      Real-Time Reserve Credit: {kind: dollars, description: "The whole pool's, and not the customer's."}

  rsvcharge2_pool_zones:
    title: Load Zones
    grain: hour and load zone
    key: [Trading Interval, Load Zone ID]
    rule_prefix: rsvcharge2_pool
    columns:
      Trading Interval: *hour
      <<: &zone
        Load Zone ID: {kind: integer, required: true}
        Load Zone Name: text
      Load Zone Real-Time Load Obligation: &load {kind: mw, is_load: true}
      Load Zone ARD Reserve Designation: mw
      External Sale Load Obligation MW (CETICZ or FCA Cleared Export): &external_sale {kind: mw, name: external_sale}
      Total Load Zone Reserve Charge Allocation MW:
        kind: mw
        rule: allocation
        formula: =[Load Zone Real-Time Load Obligation] + [Load Zone ARD Reserve Designation]
        # No row with an external sale has been seen, so its sign in the sum is not known.
        unless: &has_sale =[External Sale Load Obligation MW (CETICZ or FCA Cleared Export)] <> 0
      Total Load Zone Real-Time Reserve Charge:
        kind: dollars
        rule: total
        formula: =SUM(rsvcharge2_rates![Load Zone Real-Time Reserve Charge])

  rsvcharge2_rates:
    title: Rates
    grain: hour, product and load zone
    key: [Trading Interval, Product Type, Load Zone ID]
    rule_prefix: rsvcharge2
    columns:
      Trading Interval: *hour
      Product Type: *product
      <<: *zone
      Total Load Zone Reserve Charge Allocation MW: mw
      Load Zone Real-Time Reserve Market Clearing Price: {kind: price, name: clearing_price, rounding: 0.005}
      Real-Time Reserve Price Ratio:
        kind: number
        # The sample has only 0 and 1, so the places to which it is printed are not known.
        rounding: 0.005
        rule: price_ratio
        formula: >-
          =IF(COUNT([Load Zone ID], PER([Trading Interval], [Product Type]),
          WHERE([Load Zone Real-Time Reserve Market Clearing Price] > 0)) = 0, 0,
          [Load Zone Real-Time Reserve Market Clearing Price]
          / MIN([Load Zone Real-Time Reserve Market Clearing Price], PER([Trading Interval], [Product Type]),
          WHERE([Load Zone Real-Time Reserve Market Clearing Price] > 0)))
      Real-Time Reserve Price Weighted Load Obligation:
        kind: mw
        name: weighted_load
        formula: =[Total Load Zone Reserve Charge Allocation MW] * [Real-Time Reserve Price Ratio]
      Pool Real-Time Reserve Price Weighted Load Obligation:
        kind: mw
        name: pool_weighted_load
        formula: =SUM([Real-Time Reserve Price Weighted Load Obligation], PER([Trading Interval], [Product Type]))
      Load Zone Real-Time Reserve Charge Rate:
        <<: &rate {kind: price, rounding: 0.0000005}
        rule: zone_rate
        formula: >-
          =-SUM(rsvcharge2_pool_credits![Real-Time Reserve Credit], PER([Trading Interval], [Product Type]))
          * [Real-Time Reserve Price Ratio] / [Pool Real-Time Reserve Price Weighted Load Obligation]
      Load Zone Real-Time Reserve Charge:
        kind: dollars
        # It seems to be the sum of all customers' rounded charges. In the sample it is up to 3 cents off the product.
        rounding: 0.5
        rule: zone_charge
        formula: =[Total Load Zone Reserve Charge Allocation MW] * [Load Zone Real-Time Reserve Charge Rate]

  rsvcharge2_zones:
    title: Customer
    grain: hour and load zone
    key: [Trading Interval, Load Zone ID]
    rule_prefix: rsvcharge2
    columns:
      Trading Interval: *hour
      <<: *zone
      Customer Real-Time Load Obligation: *load
      ARD Reserve Designation: mw
      External Sale Load Obligation MW (CETICZ or FCA Cleared Export): *external_sale
      Reserve Charge Allocation MW:
        <<: *load
        rule: allocation
        formula: =[Customer Real-Time Load Obligation] + [ARD Reserve Designation]
        unless: *has_sale
      Total Real-Time Reserve Charge:
        kind: dollars
        rule: total
        formula: =SUM(rsvcharge2_charges![Real-Time Reserve Charge])
        line_item:
          name: Real-Time Reserve Charge
          quantity: =[Reserve Charge Allocation MW]
          rate: =SUM(rsvcharge2_charges![Real-Time Reserve Charge Rate])

  rsvcharge2_charges:
    title: Customer by Product
    grain: hour, product and load zone
    key: [Trading Interval, Product Type, Load Zone ID]
    rule_prefix: rsvcharge2_product
    columns:
      Trading Interval: *hour
      Product Type: *product
      <<: *zone
      Reserve Charge Allocation MW:
        <<: *load
        rule: allocation
        formula: =SUM(rsvcharge2_zones![Reserve Charge Allocation MW], PER([Trading Interval], [Load Zone ID]))
      Real-Time Reserve Charge Rate:
        <<: *rate
        rule: rate
        formula: =rsvcharge2_rates![Load Zone Real-Time Reserve Charge Rate]
      Real-Time Reserve Charge:
        kind: dollars
        # The sample's one charge is 0.01 where the product is 0.017, as twelve rounded five-minute charges could be.
        rounding: 0.06
        rule: charge
        formula: =[Reserve Charge Allocation MW] * [Real-Time Reserve Charge Rate]

  rsvcharge2_subaccount_zones:
    title: Subaccount
    grain: subaccount, hour and load zone
    key: [Subaccount ID, Trading Interval, Load Zone ID]
    by_subaccount: true
    optional: true
    columns:
      <<: &subaccount
        Subaccount ID: {kind: text, required: true, description: The customer's own code for a part of its business.}
        Subaccount Name: {kind: text, description: The subaccount's name.}
      Trading Interval: *hour
      Load Zone ID: {kind: integer, required: true}
      Load Zone Name: text
      Real-Time Load Obligation: mw
      ARD Reserve Designation: mw
      External Sale Load Obligation MW (CETICZ or FCA Cleared Export): *external_sale
      Reserve Charge Allocation MW: mw
      Total Real-Time Reserve Charge: dollars

  rsvcharge2_subaccount_charges:
    title: Subaccount by Product
    grain: subaccount, hour, product and load zone
    key: [Subaccount ID, Trading Interval, Product Type, Load Zone ID]
    by_subaccount: true
    optional: true
    columns:
      <<: *subaccount
      Trading Interval: *hour
      Product Type: *product
      Load Zone ID: {kind: integer, required: true}
      Load Zone Name: text
      Reserve Charge Allocation MW: mw
      Real-Time Reserve Charge Rate: *rate
      Real-Time Reserve Charge: dollars

links:
  rsvcharge2_load:
    column: rsvcharge2_zones![Customer Real-Time Load Obligation]
    flow: >-
      =SUM(rtlocsum_locations![Real Time Load Obligation], PER([Trading Interval], [Load Zone ID] = [Location ID]))
