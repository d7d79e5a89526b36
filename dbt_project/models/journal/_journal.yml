models:
  - name: mart_subaccount_amounts
    description: One row for each part of a version's dollars by day, line item and subaccount. They sum to the
      customer's, as what the subaccounts leave over is under none.
    columns:
      - {name: iso, data_type: string, description: '{{ doc("iso") }}'}
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: operating_date, data_type: date, description: '{{ doc("operating_date") }}'}
      - {name: line_item, data_type: string, description: '{{ doc("line_item") }}'}
      - {name: subaccount_id, data_type: string, description: '{{ doc("subaccount_id") }}'}
      - {name: subaccount_name, data_type: string, description: '{{ doc("subaccount_name") }}'}
      - {name: amount, data_type: 'decimal(28, 2)', description: '{{ doc("amount") }}'}
      - {name: valid_from, data_type: timestamp, description: '{{ doc("valid_from") }}'}
      - {name: valid_to, data_type: timestamp, description: '{{ doc("valid_to") }}'}
      - {name: is_latest, data_type: boolean, description: '{{ doc("is_latest") }}'}
      - {name: is_in_whole_file, data_type: boolean,
         description: "Whether this is a subaccount's file, and the customer's whole file counts in its place."}
      - {name: file_subaccount_id, data_type: string, description: '{{ doc("file_subaccount_id") }}'}

  - name: mart_reported_days
    description: One row for each customer, report, operating day and file whose dollars are known, with whether a close
      has booked the day.
    columns:
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: file_subaccount_id, data_type: string, description: '{{ doc("file_subaccount_id") }}'}
      - {name: operating_date, data_type: date, description: '{{ doc("operating_date") }}'}
      - {name: month, data_type: date, description: '{{ doc("month") }}'}
      - {name: is_booked, data_type: boolean, description: Whether a close has booked the day.}

  - name: mart_unreported_days
    description: One row for each customer, report, month and subaccount with files of its own that has days to accrue,
      with the month whose daily average stands in for them.
    columns:
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: file_subaccount_id, data_type: string, description: '{{ doc("file_subaccount_id") }}'}
      - {name: month, data_type: date, description: '{{ doc("month") }}'}
      - {name: day_count, data_type: bigint,
         description: The days to accrue. Negative for a subaccount's days that come off the estimate of the whole
           file.}
      - {name: basis_month, data_type: date,
         description: 'The month whose daily average is used. NULL if none is recent enough, and then nothing is
           accrued.'}
      - {name: basis_day_count, data_type: bigint, description: The reported days of that month.}

  - name: mart_open_entries
    description: One row for each entry of an open month, with both of its accounts. A close freezes these.
    columns:
      - {name: book_month, data_type: date, description: The first day of the month in which the entry is booked.}
      - {name: month, data_type: date, description: '{{ doc("month") }}'}
      - {name: kind, data_type: string, description: 'actual, adjustment, accrual or reversal.'}
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: line_item, data_type: string, description: '{{ doc("line_item") }}'}
      - {name: subaccount_id, data_type: string, description: '{{ doc("subaccount_id") }}'}
      - {name: amount, data_type: 'decimal(28, 2)', description: '{{ doc("amount") }}'}
      - {name: account, data_type: string, description: The line item's account in the general ledger.}
      - {name: offset_account, data_type: string, description: The account on the other side.}
      - {name: is_unmapped, data_type: boolean, description: Whether the chart of accounts has no row for the line item.}
      - {name: method, data_type: string, description: How an accrual was estimated.}
