# yaml-language-server: $schema=../report.schema.json
code: SD_DRCHGDETAIL
title: Demand Response Settlement Charges Detail Report
description: ISO New England's demand response charges. Declared from its description, as no real file was found.
cadence: monthly
basis: documented
strict: true
last_date: 2018-05-01

sections:
  drchgdetail_hourly:
    title: Hourly
    grain: day and hour
    key: [Trading Date, Trading Interval]
    rule_prefix: drchgdetail
    columns:
      <<: &when
        Trading Date: {kind: date, name: operating_date, description: The operating day.}
        Trading Interval:
          kind: hour
          name: hour_ending
          required: true
          description: "Hour ending, Eastern time: 01 to 24. The long day adds 02X and the short day has no 02."
      Pool Total Payment: {kind: dollars, description: What the pool paid for demand response.}
      Customer Demand Response Charge Allocation MW:
        kind: mw
        name: customer_allocation_mw
        description: The customer's load that bears the charge, in MW.
      Pool Demand Response Charge Allocation MW:
        kind: mw
        name: pool_allocation_mw
        description: The pool's load that bears the charge, in MW.
      Customer Charge:
        kind: dollars
        description: The customer's part of the payment.
        formula: =-[Pool Total Payment] * [Customer Demand Response Charge Allocation MW]
          / [Pool Demand Response Charge Allocation MW]
        line_item: Demand Response Charge
    rules:
      has_every_hour: {every_hour: true, basis: inferred}
      rollup:
        basis: inferred
        rollup:
          of: drchgdetail_subaccounts
          columns:
            - column: Customer Demand Response Charge Allocation MW
              theirs: Subaccount Demand Response Charge Allocation MW
            - column: Customer Charge
              theirs: Subaccount Charge

  drchgdetail_subaccounts:
    title: Subaccount
    grain: subaccount, day and hour
    key: [Subaccount ID, Trading Date, Trading Interval]
    by_subaccount: true
    optional: true
    rule_prefix: drchgdetail
    columns:
      Subaccount ID: {kind: text, required: true, description: The customer's own code for a part of its business.}
      Subaccount Name: {kind: text, description: The subaccount's name.}
      <<: *when
      Subaccount Demand Response Charge Allocation MW:
        kind: mw
        name: subaccount_allocation_mw
        description: The subaccount's load that bears the charge, in MW.
      Subaccount Charge:
        kind: dollars
        description: The subaccount's part of the payment.
        formula: =-[Pool Total Payment] * [Subaccount Demand Response Charge Allocation MW]
          / [Pool Demand Response Charge Allocation MW]
        line_item: Demand Response Charge
    derived:
      Pool Total Payment: =drchgdetail_hourly![Pool Total Payment]
      Pool Demand Response Charge Allocation MW:
        name: pool_allocation_mw
        value: =drchgdetail_hourly![Pool Demand Response Charge Allocation MW]
