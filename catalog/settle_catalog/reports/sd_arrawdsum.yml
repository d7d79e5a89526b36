# yaml-language-server: $schema=../report.schema.json
code: SD_ARRAWDSUM
title: ARR Award Summary Report
description: ISO New England's monthly awards of auction revenue rights (ARRs).
cadence: monthly
basis: documented
strict: true

sections:
  arrawdsum_details:
    title: Details
    grain: auction, class and load zone
    key: [Market Name, Class Type, Location ID]
    rule_prefix: arrawdsum
    columns:
      <<: &award
        Market Name: {kind: text, required: true, description: The FTR auction whose revenue is shared out.}
        Class Type: {kind: text, required: true, values: [ON, OFF], description: "ON for on-peak, OFF for off-peak."}
        Location ID: {kind: integer, required: true, description: The ISO's number for the node or load zone.}
        Location Name: {kind: text, description: The node's or load zone's name.}
        Peak Hour Load:
          <<: &mw
            kind: mw
            # From 2012 it is printed to nine places, of which Excel cuts the last.
            rounding: =IF(report![Operating Day] >= "2012-01-01", 0.000005, 0.0005)
          description: Load served in the zone's peak hour, in MW. Load is negative.
      Excepted Transaction MW: &retired_mw {<<: *mw, description: "Retired: the ISO leaves it blank."}
      NEMA Contract MW: &nema_mw {<<: *mw, description: MW awarded for contracts in Northeast Massachusetts.}
      Adjusted Peak Hour Load:
        <<: *mw
        description: The load that earns a share, in MW.
        formula: =[Peak Hour Load] + [NEMA Contract MW] - [Asset Related Demand MWs]
        # Excepted transactions were still printed in 2012. Only the description of October 2019 has them blank.
        unless: &excepted =AND(report![Operating Day] < "2019-10-01", [Excepted Transaction MW] <> 0)
      Load Share:
        kind: percent
        description: The customer's part of the zone's load, in percent.
        formula: =100 * [Adjusted Peak Hour Load] / [Zonal Adjusted Peak Hour Load]
      Excepted Transaction Dollars:
        <<: &retired_dollars {kind: dollars, description: "Retired: the ISO leaves it blank."}
        line_item: true
      NEMA Contract Dollars: &nema_dollars
        kind: dollars
        description: Revenue awarded for those contracts.
        line_item: true
      Load Share Dollars:
        kind: dollars
        description: Revenue awarded for serving load.
        formula: =[Zonal Load Share Dollars] * [Load Share] / 100
        line_item:
          name: Load Share Dollars
          quantity: =[Adjusted Peak Hour Load]
          rate: =[Zonal Load Share Dollars] / [Zonal Adjusted Peak Hour Load]
      Long-Term Firm Transmission Service Dollars:
        <<: *retired_dollars
        line_item: true
      Zonal Peak Hour Load: {<<: *mw, description: "All load in the zone's peak hour, in MW."}
      Zonal Excepted Transaction MW: *retired_mw
      Zonal NEMA Contract MW: {<<: *mw, description: All customers' NEMA contract MW.}
      Zonal Adjusted Peak Hour Load:
        <<: *mw
        description: All load that earns a share, in MW.
        formula: =[Zonal Peak Hour Load] + [Zonal NEMA Contract MW] - [Zonal Asset Related Demand MWs]
        unless: =AND(report![Operating Day] < "2019-10-01", [Zonal Excepted Transaction MW] <> 0)
        basis: inferred
        rule_kind: consistency
      Zonal Excepted Transaction Dollars: *retired_dollars
      Zonal NEMA Contract Dollars: {kind: dollars, description: All customers' NEMA contract revenue.}
      Zonal Load Share Dollars: {kind: dollars, description: The zone's revenue that is shared by load.}
      Total Long-Term Firm Transmission Service Dollars: *retired_dollars
      Locational ARR Scaled Dollars:
        kind: dollars
        description: All of the zone's revenue.
        formula: =[Zonal NEMA Contract Dollars] + [Zonal Load Share Dollars] + [Zonal Asset Related Demand Dollars]
        unless: =OR(AND(report![Operating Day] < "2019-10-01", [Zonal Excepted Transaction Dollars] <> 0),
          AND(report![Operating Day] < "2012-01-01", [Total Long-Term Firm Transmission Service Dollars] <> 0))
      Asset Related Demand MWs: &demand_mw
        <<: *mw
        description: The part of the load that belongs to assets, in MW.
      Asset Related Demand Dollars: &demand_dollars
        kind: dollars
        description: Revenue awarded for that load.
        line_item: true
      Zonal Asset Related Demand MWs: {<<: *mw, description: "All assets' load in the zone, in MW."}
      Zonal Asset Related Demand Dollars: {kind: dollars, description: All revenue for that load.}
    derived: &auction
      Auction Period:
        value: =AUCTION_PERIOD([Market Name])
        description: Market Name without its round.
      Auction Round:
        kind: integer
        value: =AUCTION_ROUND([Market Name])
        description: The auction's round, where Market Name has one.
    rules:
      rollup:
        basis: inferred
        rollup:
          of: arrawdsum_subaccounts
          columns:
            - Peak Hour Load
            - NEMA Contract MW
            - {column: Adjusted Peak Hour Load, theirs: Subaccount Adjusted Peak Hour Load, unless: *excepted}
            - NEMA Contract Dollars
            - {column: Load Share Dollars, unless: *excepted}
            - Asset Related Demand MWs
            - Asset Related Demand Dollars
      retired_columns_blank:
        blank:
          where: =report![Operating Day] >= "2019-10-01"
          columns:
            - Excepted Transaction MW
            - Excepted Transaction Dollars
            - column: Long-Term Firm Transmission Service Dollars
              where: &from_2012 =report![Operating Day] >= "2012-01-01"
            - Zonal Excepted Transaction MW
            - Zonal Excepted Transaction Dollars
            - {column: Total Long-Term Firm Transmission Service Dollars, where: *from_2012}

  arrawdsum_subaccounts:
    title: Subaccount
    grain: subaccount, auction, class and load zone
    key: [Subaccount ID, Market Name, Class Type, Location ID]
    by_subaccount: true
    optional: true
    rule_prefix: arrawdsum
    columns:
      Subaccount ID: {kind: text, required: true, description: The customer's own code for a part of its business.}
      Subaccount Name: {kind: text, description: The subaccount's name.}
      <<: *award
      NEMA Contract MW: *nema_mw
      Subaccount Adjusted Peak Hour Load:
        <<: *mw
        description: The load that earns a share, in MW.
        formula: =[Peak Hour Load] + [NEMA Contract MW] - [Asset Related Demand MWs]
        unless: =AND(report![Operating Day] < "2019-10-01", [Customer Excepted Transaction MW] <> 0)
      Customer Adjusted Peak Hour Load:
        <<: *mw
        description: The same for the whole customer.
        formula: =[Adjusted Peak Hour Load in Details]
        basis: inferred
        rule: customer_adjusted_peak_hour_load_agrees
        rule_kind: consistency
      NEMA Contract Dollars: *nema_dollars
      Load Share Dollars:
        kind: dollars
        description: Revenue awarded for serving load.
        formula: =[Customer Load Share Dollars] * [Subaccount Adjusted Peak Hour Load]
          / [Customer Adjusted Peak Hour Load]
        rule: subaccount_load_share_dollars
        line_item: true
      Asset Related Demand MWs: *demand_mw
      Asset Related Demand Dollars: *demand_dollars
    derived:
      <<: *auction
      Adjusted Peak Hour Load in Details:
        name: details_adjusted_peak_hour_load
        value: =arrawdsum_details![Adjusted Peak Hour Load]
      Customer Load Share Dollars: =arrawdsum_details![Load Share Dollars]
      Customer Excepted Transaction MW:
        value: =arrawdsum_details![Excepted Transaction MW]
        last_in_fact: true
