# yaml-language-server: $schema=../report.schema.json
code: SD_DACLEARED
title: Day Ahead Locational Cleared Energy Market Settlement Report
description: Day-ahead awards by bid and offer, with no dollars. Inferred from one file of 2016.
cadence: daily
basis: sample

sections:
  dacleared_awards:
    title: Awards
    grain: hour, location and bid or offer
    key: [Trading Interval, Location ID, Bid / Offer Type, Reference ID, Asset ID]
    entity: [Asset ID]
    rule_prefix: dacleared
    columns:
      Trading Interval: {kind: hour, name: hour_ending, required: true, description: "Hour ending, Eastern time."}
      Location ID: {kind: integer, required: true}
      Location Name: text
      Location Type: text
      Bid / Offer Type: {kind: text, required: true}
      Reference ID: integer
      Asset ID: {kind: integer, description: Zero for a bid that has no asset.}
      Ownership Share: percent
      Cleared MW: {kind: mw, description: The owner's share of the award. Demand is negative.}
