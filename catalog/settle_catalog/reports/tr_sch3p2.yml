# yaml-language-server: $schema=../report.schema.json
code: TR_SCH3P2
title: ISO Schedule 3 Part 2
description: The ISO's fee for administering reliability. Inferred from one file of 2016, as no description was found.
cadence: monthly
basis: sample

sections:
  sch3p2_charges:
    title: Customer
    grain: kind of charge
    key: [Description, Day/Hour]
    entity: [Description]
    rule_prefix: sch3p2
    columns: &charges
      Description: {kind: text, required: true}
      Day/Hour: {kind: timestamp, description: As printed. Blank where the charge is for the whole month's energy.}
      Rate: price
      Amount: {kind: number, name: kwh, rounding: 0.0005, description: "In kWh, or in kW for a peak."}
      Charges:
        kind: dollars
        description: Printed as positive.
        formula: =[Rate] * [Amount]
        line_item: {name: "=[Description]", sign: -1, quantity: "=[Amount]", rate: "=[Rate]"}
    rules:
      rollup:
        rollup: {of: sch3p2_subaccounts, columns: [Amount, Charges]}

  sch3p2_subaccounts:
    title: Subaccount
    grain: subaccount and kind of charge
    key: [Subaccount ID, Description, Day/Hour]
    entity: [Description]
    by_subaccount: true
    optional: true
    rule_prefix: sch3p2_subaccount
    columns:
      Subaccount ID: {kind: text, required: true, description: The customer's own code for a part of its business.}
      Subaccount Name: {kind: text, description: The subaccount's name.}
      <<: *charges
