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
      - {name: version_id, data_type: bigint, description: '{{ doc("version_id") }}'}
      - {name: is_earliest, data_type: boolean,
         description: "Whether it is the day's first version that is held. A whole file's counts before a subaccount's."}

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
      - {name: booking, data_type: string,
         description: "booked, actual if it is yet to be booked, held, opening, or invoiced if a close booked it from an invoice."}
      - {name: book_month, data_type: date, description: "The open month that takes its dollars or their change."}
      - {name: first_issued, data_type: date, description: "The day of its first version."}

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
      - {name: last_book_month, data_type: date, description: "The last month in which the days are accrued."}

  - name: mart_open_entries
    description: One row for each entry of an open month, with both of its accounts. A close freezes these.
    columns:
      - {name: book_month, data_type: date, description: The first day of the month in which the entry is booked.}
      - {name: month, data_type: date, description: '{{ doc("month") }}'}
      - {name: kind, data_type: string, description: 'actual, adjustment, accrual, reversal, invoiced or manual.'}
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: line_item, data_type: string, description: '{{ doc("line_item") }}'}
      - {name: subaccount_id, data_type: string, description: '{{ doc("subaccount_id") }}'}
      - {name: amount, data_type: 'decimal(28, 2)', description: '{{ doc("amount") }}'}
      - {name: account, data_type: string, description: The line item's account in the general ledger.}
      - {name: offset_account, data_type: string, description: The account on the other side.}
      - {name: is_unmapped, data_type: boolean, description: Whether the chart of accounts has no row for the line item.}
      - {name: method, data_type: string, description: How an accrual was estimated.}
      - {name: iso, data_type: string, description: '{{ doc("iso") }}'}
      - {name: invoice_id, data_type: string, description: "The invoice that it is booked from."}
      - {name: is_whole_line, data_type: boolean, description: "Whether no report supports any of the invoice's line."}
      - {name: entry_date, data_type: date, description: "A manual entry's own date."}
      - {name: file_name, data_type: string,
         description: "The input file of an invoiced or manual entry. NULL where its line has been removed."}
      - {name: source_line, data_type: bigint, description: '{{ doc("source_line") }}'}
      - {name: sha256, data_type: string, description: "That file's hash."}

  - name: int_customers
    description: One row for each customer that a report, an input or a close names, with its market if it has just one.

  - name: int_reported_days
    description: One row for each customer, report, operating day and file whose dollars are known.

  - name: int_day_booking
    description: One row for each of those days, with whether it is booked, to be booked, held or opening.

  - name: int_download_dates
    description: One row for each invoice line whose report comes as downloads, with the date of the figures that it is
      set against.

  - name: int_billed_items
    description: One row for each invoice line, and each day and line item that it bills, with the dollars that the
      reports give it.

  - name: int_invoice_lines
    description: One row for each invoice line, with what the reports support of it and the account that the chart
      gives it.

  - name: int_invoice_booking
    description: One row for each invoice line, with the dollars of it that belong in the ledger.

  - name: int_month_dollars
    description: One row for each part of a line item's month. The latest dollars are one part, and what is in the
      ledger by another way is another.

  - name: int_unbilled_days
    description: One row for each customer, report and day with dollars that no invoice has billed.

  - name: int_report_entries
    description: One row for each open entry that comes from the reports, before it has accounts.

  - name: int_input_entries
    description: One row for each open entry that comes from an invoice or from inputs/entries.csv.

  - name: mart_books
    description: One row for each customer, with the months that its books span.
    columns:
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: begins_on, data_type: date,
         description: "The first operating day of its books. NULL until its first close, unless books_begin is set."}
      - {name: closed_through, data_type: date, description: "Its last closed month."}
      - {name: first_open_month, data_type: date,
         description: "The month that takes changes to earlier ones. NULL while all are open."}

  - name: mart_held
    description: One row for each customer, report and month whose dollars wait for `settle book`.
    columns:
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: report, data_type: string, description: "The report's code, or the name of an invoice's line."}
      - {name: month, data_type: date, description: '{{ doc("month") }}'}
      - {name: amount, data_type: 'decimal(28, 2)', description: "What `--as actual` would book. Credits are positive."}
      - {name: reason, data_type: string, description: "Why it is held."}

  - name: mart_unbilled
    description: One row for each customer, report and day with dollars that are reported and on no invoice.
    columns:
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: operating_date, data_type: date, description: '{{ doc("operating_date") }}'}
      - {name: amount, data_type: 'decimal(28, 2)',
         description: "The latest dollars, less those invoiced. Credits are positive."}
      - {name: passed_over, data_type: 'decimal(28, 2)',
         description: "The part of it that later invoices should have billed."}
      - {name: before_invoices, data_type: 'decimal(28, 2)',
         description: "The part that is older than the books or the invoices entered, and so is not expected on the next one."}

  - name: mart_booked_files
    description: One row for each close, and report file that its entries for an operating month come from.
    columns:
      - {name: close_number, data_type: bigint,
         description: "The close, even if it was undone. NULL for the open entries."}
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: month, data_type: date, description: '{{ doc("month") }}'}
      - {name: file_name, data_type: string, description: '{{ doc("file_name") }}'}
      - {name: sha256, data_type: string,
         description: "The hash of the file as it was dropped, which is its name in archive/files/."}

  - name: mart_reconciliation
    description: One row for each customer and book month. The columns from invoiced to unexplained add up to booked.
    columns:
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: book_month, data_type: date, description: "The month's first day."}
      - {name: booked, data_type: 'decimal(28, 2)', description: "The month's entries, net. Credits are positive."}
      - {name: invoiced, data_type: 'decimal(28, 2)',
         description: "What the invoices bill for the month's days, whenever they were issued."}
      - {name: unbilled, data_type: 'decimal(28, 2)', description: "What is reported for those days and on no invoice."}
      - {name: accrued, data_type: 'decimal(28, 2)', description: "The month's accruals, less its reversals."}
      - {name: manual, data_type: 'decimal(28, 2)', description: "Its manual entries."}
      - {name: other_months, data_type: 'decimal(28, 2)',
         description: "What it books for earlier months' days, less what later months book for its own."}
      - {name: held, data_type: 'decimal(28, 2)', description: "Less the dollars of mart_held."}
      - {name: opening, data_type: 'decimal(28, 2)',
         description: "Less invoiced dollars that the ledger had before the books began."}
      - {name: not_booked, data_type: 'decimal(28, 2)',
         description: "Less invoice lines that the chart of accounts does not name."}
      - {name: differences, data_type: 'decimal(28, 2)',
         description: "Reported less invoiced, on the lines that do not tie."}
      - {name: unexplained, data_type: 'decimal(28, 2)', description: "The rest, which should be zero."}
      - {name: reported_not_booked, data_type: 'decimal(28, 2)',
         description: "No part of the sum. The month's reported dollars that are held, opening or booked from an invoice."}

  - name: mart_activity
    description: One row for each decision, filing, close, undo and forget.
    columns:
      - {name: acted_at, data_type: timestamp, description: "When, in UTC."}
      - {name: acted_by, data_type: string, description: "Who. A forget of format 1 has nobody."}
      - {name: action, data_type: string,
         description: "What was done, such as close, undo, book as opening, mark accepted, file, dismiss or forget."}
      - {name: subject, data_type: string, description: "The month, report, finding, case, watchlist entry or file."}
      - {name: note, data_type: string, description: "The user's note."}
      - {name: customer_id, data_type: bigint, description: "The customer, where it is of one."}
      - {name: month, data_type: date, description: '{{ doc("month") }}'}
      - {name: close_number, data_type: bigint, description: "The close that was made or undone."}
      - {name: log_order, data_type: bigint,
         description: "Its place in its own log, which orders the actions of one second."}
