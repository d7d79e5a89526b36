# yaml-language-server: $schema=../report.schema.json
code: SD_RTLOAD
title: Load Obligation Report
description: Meter readings by asset, with no dollars. Inferred from one file of 2019, as no description was found.
cadence: daily
basis: sample

sections:
  rtload_readings:
    title: Readings
    grain: hour, asset and subaccount
    key: [Trading Interval, Asset ID, Location ID, Subaccount ID]
    rule_prefix: rtload
    columns:
      Trading Interval: {kind: hour, name: hour_ending, required: true, description: "Hour ending, Eastern time."}
      Asset Name: text
      Asset ID: {kind: integer, required: true}
      Asset Sub-Type: text
      Location ID: integer
      Location Name: text
      Location Type: text
      Load Reading: {kind: mw, is_load: true, description: The whole asset's metered MWh. Load is negative.}
      Ownership Share: percent
      Share of Load Reading:
        kind: mw
        is_load: true
        watch: true
        formula: =[Load Reading] * [Ownership Share] / 100
      Subaccount ID: {kind: text, optional: true}
      Subaccount Name: {kind: text, optional: true}
