# yaml-language-server: $schema=../report.schema.json
code: SR_RTLOCSUM
title: Real Time Energy Market Locational Summary Report
description: Real-time energy by location. Inferred from files of 2016 and 2026, as no description was found.
cadence: daily
basis: sample

sections:
  rtlocsum_locations:
    title: Customer
    grain: hour and location
    key: [Trading Interval, Location ID]
    rule_prefix: rtlocsum
    columns: &hourly
      Trading Interval: {kind: hour, name: hour_ending, required: true, description: "Hour ending, Eastern time."}
      Location ID: {kind: integer, required: true}
      <<: &figures
        Location Name: text
        Location Type: text
        Revenue Metered Generation: mw
        Scheduled Imports: mw
        Revenue Metered Load: mw
        Scheduled Exports: mw
        Internal Bilateral For Load: mw
        Real Time Internal Bilateral For Market Purchases: mw
        Real Time Internal Bilateral For Market Sales: mw
        Real Time Internal Bilateral For Market Purchases Impacting MLRLO: mw
        Real Time Internal Bilateral For Market Sales Impacting MLRLO: mw
        Real Time Generation Obligation For Charge Allocation: mw
        Real Time Load Obligation For Charge Allocation: mw
        Real Time Adjusted Net Interchange For Charge Allocation: mw
        Adjusted Net Interchange Deviation: mw
        Real Time Energy Component: price
        Real Time Congestion Component: price
        Real Time Marginal Loss Component: price
      Real Time Generation Obligation:
        kind: mw
        rule: generation_obligation
        formula: =[Revenue Metered Generation] + [Scheduled Imports]
      Real Time Load Obligation:
        kind: mw
        rule: load_obligation
        formula: =[Revenue Metered Load] + [Scheduled Exports] + [Internal Bilateral For Load]
      Real Time Adjusted Load Obligation:
        kind: mw
        rule: adjusted_load_obligation
        formula: =[Real Time Load Obligation] + [Real Time Internal Bilateral For Market Purchases]
          + [Real Time Internal Bilateral For Market Sales]
      Real Time Adjusted Net Interchange:
        kind: mw
        rule: adjusted_net_interchange
        formula: =[Real Time Generation Obligation] + [Real Time Adjusted Load Obligation] + [Real Time SATOA Obligation]
        unless: =AND([Location Type] = "SATOA NODE", ISBLANK([Real Time SATOA Obligation]))
      Marginal Loss Revenue Load Obligation (MLRLO):
        kind: mw
        name: mlrlo
        formula: =[Real Time Load Obligation For Charge Allocation]
          + [Real Time Internal Bilateral For Market Purchases Impacting MLRLO]
          + [Real Time Internal Bilateral For Market Sales Impacting MLRLO]
      # Each is a sum of five-minute amounts, which the hour's deviation and price do not give. So none has a formula.
      Real Time Energy Charge/Credit: {kind: dollars, line_item: true}
      Real Time Congestion Charge/Credit: {kind: dollars, line_item: true}
      Real Time Loss Charge/Credit: {kind: dollars, line_item: true}
      # The file of 2016 has none of the rest. Each is optional, because it is not known when each was added.
      Real Time Demand Reduction Obligation: &later {kind: mw, optional: true, last_in_fact: true}
      Real Time Load Obligation for Demand Reduction Allocation: *later
      Demand Reduction Obligation Deviation: *later
      Real Time Demand Reduction Credit: {<<: *later, kind: dollars, line_item: true}
      Real Time Demand Reduction Charge: {<<: *later, kind: dollars, line_item: true}
      Real Time SATOA Obligation:
        <<: *later
        blank_is_zero: true
        description: Energy of storage that is a transmission-only asset, in MWh.
    rules:
      rollup:
        rollup:
          of: rtlocsum_subaccounts
          columns:
            - Revenue Metered Generation
            - Scheduled Imports
            - Real Time Generation Obligation
            - Revenue Metered Load
            - Scheduled Exports
            - Internal Bilateral For Load
            - Real Time Load Obligation
            - Real Time Internal Bilateral For Market Purchases
            - Real Time Internal Bilateral For Market Sales
            - Real Time Adjusted Load Obligation
            - Real Time Adjusted Net Interchange
            - Adjusted Net Interchange Deviation
            - Real Time Energy Charge/Credit
            - Real Time Congestion Charge/Credit
            - Real Time Loss Charge/Credit
            - Real Time Internal Bilateral For Market Purchases Impacting MLRLO
            - Real Time Internal Bilateral For Market Sales Impacting MLRLO
            - Marginal Loss Revenue Load Obligation (MLRLO)
            - Real Time Generation Obligation For Charge Allocation
            - Real Time Load Obligation For Charge Allocation
            - Real Time Adjusted Net Interchange For Charge Allocation
            - Real Time Demand Reduction Obligation
            - Real Time Load Obligation for Demand Reduction Allocation
            - Demand Reduction Obligation Deviation
            - Real Time Demand Reduction Credit
            - Real Time Demand Reduction Charge
            - Real Time SATOA Obligation

  rtlocsum_subaccounts:
    title: Subaccount
    grain: subaccount, hour and location
    key: [Subaccount ID, Trading Interval, Location ID]
    by_subaccount: true
    optional: true
    rule_prefix: rtlocsum_subaccount
    columns:
      Subaccount ID: {kind: text, required: true, description: The customer's own code for a part of its business.}
      Subaccount Name: {kind: text, description: The subaccount's name.}
      <<: *hourly

  # These two repeat the hourly dollars. No row of either has been seen, so they have no key and no rule.
  rtlocsum_five_minutes:
    title: Five Minute
    grain: five minutes and location
    optional: true
    interval: &interval {minutes: 5, end: Trading Interval}
    columns: &five_minutes
      Trading Interval: text
      Hour End: {kind: hour, name: hour_ending}
      Location ID: integer
      <<: *figures
      Real Time Generation Obligation: mw
      Real Time Load Obligation: mw
      Real Time Adjusted Load Obligation: mw
      Real Time Adjusted Net Interchange: mw
      Marginal Loss Revenue Load Obligation (MLRLO): {kind: mw, name: mlrlo}
      Real Time Energy Charge/Credit: number
      Real Time Congestion Charge/Credit: number
      Real Time Loss Charge/Credit: number

  rtlocsum_subaccount_five_minutes:
    title: Subaccount Five Minute
    grain: subaccount, five minutes and location
    by_subaccount: true
    optional: true
    interval: *interval
    columns:
      Subaccount ID: {kind: text, required: true, description: The customer's own code for a part of its business.}
      Subaccount Name: {kind: text, description: The subaccount's name.}
      <<: *five_minutes
