# yaml-language-server: $schema=../report.schema.json
code: PJM_ARR_TARGET_CREDITS
iso: PJM
title: ARR Target Credits
description: PJM's daily ARR target credits. Declared from its description, as no real download was found.
cadence: daily
invoice_line: 2510 Auction Revenue Rights
invoice_line_may_pay_less: true
basis: documented
strict: true
download_name: ARRTarget

sections:
  pjm_arr_target_credits:
    title: ARR Target Credits
    grain: day and ARR
    key: [Customer ID, Date, ARR ID, ARR Type, Zone, Sink PNODE Name, Source PNODE Name, ARR Market Name]
    entity: [ARR ID, Source PNODE Name, Sink PNODE Name]
    rule_prefix: pjm
    # Aliases are the XML and eSchedules names, where those differ by more than case and punctuation.
    columns:
      Customer ID:
        kind: integer
        aliases: [ORG_ID]
        description: PJM's number for the account. PJM column 4000.01.
      Customer Code: {kind: text, aliases: [ORG_NAME], description: The account's short name. PJM column 4000.02.}
      Date: {kind: date, name: operating_date, aliases: [DAY], description: The operating day. PJM column 4000.04.}
      ARR ID: {kind: integer, required: true, description: PJM's number for the ARR. PJM column 4000.55.}
      ARR Type:
        kind: text
        values: [PTP, Network]
        other_values: true
        description: PTP (point to point) or Network. PJM column 4000.56.
      Zone: {kind: text, description: The transmission zone. PJM column 4000.32.}
      Sink PNODE Name: {kind: text, aliases: [SINK], description: Where the ARR's path ends. PJM column 4000.21.}
      Source PNODE Name: {kind: text, aliases: [SOURCE], description: Where the path starts. PJM column 4000.23.}
      ARR MW: {kind: mw, rounding: 0, description: The size of the whole ARR. PJM column 3000.54.}
      ARR Rate ($/MW per day):
        kind: price
        name: arr_rate
        aliases: [ARR_RATE, ARR_CLEARING_PRICE]
        description: What one MW earns in a day. PJM column 2510.11.
      ARR Ownership Share:
        kind: unscaled_fraction
        # With the total's 9 places, this leaves their product in SQL 9 digits before the point.
        places_in_fact: 20
        description: The customer's part, as a fraction. PJM column 3000.82.
      ARR Total Target Credit ($):
        kind: unscaled_dollars
        # MW has 3 places and the rate 6, so their product has no more than this.
        places_in_fact: 9
        description: What the whole ARR earns. PJM column 2510.12.
        formula: =[ARR MW] * [ARR Rate ($/MW per day)]
      ARR Target Credit ($):
        kind: unscaled_dollars
        description: The customer's part, which supports billing line item 2510. PJM column 2510.01.
        formula: =[ARR Total Target Credit ($)] * [ARR Ownership Share]
        line_item: ARR Target Credit
      Version: {kind: text, name: version_label, description: PJM's label for the version. PJM column 4000.07.}
      ARR Market Name:
        kind: text
        optional: true
        description: The ARR's market, from 2019-06-01. Often blank.
    derived:
      Billing Line Item:
        kind: integer
        value: =2510
        description: Auction Revenue Rights Credit, the line of the PJM bill that this report supports.
