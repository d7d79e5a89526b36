models:
  - name: int_subaccount_amounts
    description: One row for each part of a version's dollars by day, line item and subaccount. They sum to the
      customer's, as what the subaccounts leave over is under none.
    config:
      meta:
        row_count: null

  - name: int_reported_days
    description: One row for each customer, report, operating day and file whose dollars are known, with whether a
      close has booked the day.
    config:
      meta:
        row_count: null

  - name: int_unreported_days
    description: One row for each customer, report, month and subaccount with files of its own that has days to accrue,
      with the month whose daily average stands in for them.
    config:
      meta:
        row_count: null

  - name: int_open_entries
    description: One row for each entry of an open month, with both of its accounts. A close freezes these.
    config:
      meta:
        row_count: null
