code: SD_EXAMPLE
title: Example Charges Report
cadence: daily
sections:
  example_hourly:
    key: [Trading Interval]
    columns:
      Trading Interval: hour
      Pool Payment: dollars
      Customer Load: mw
      Pool Load: mw
      Customer Charge:
        kind: dollars
        formula: =-[Pool Payment] * [Customer Load] / [Pool Load]
        line_item: Example Charge
