models:
  - name: mart_discrepancies
    description: One row for each finding, in every version, with the decision on it.
    columns:
      - {name: finding_id, data_type: string, description: '{{ doc("finding_id") }}'}
      - {name: rule, data_type: string, description: '{{ doc("rule") }}'}
      - {name: kind, data_type: string, description: '{{ doc("kind") }}'}
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: operating_date, data_type: date, description: '{{ doc("operating_date") }}'}
      - {name: entity_name, data_type: string, description: '{{ doc("entity_name") }}'}
      - {name: file_name, data_type: string, description: '{{ doc("file_name") }}'}
      - {name: source_line, data_type: bigint, description: '{{ doc("source_line") }}'}
      - {name: column_name, data_type: string, description: '{{ doc("column_name") }}'}
      - {name: reported, data_type: 'decimal(30, 9)', description: '{{ doc("reported") }}'}
      - {name: expected, data_type: 'decimal(30, 9)', description: '{{ doc("expected") }}'}
      - {name: difference, data_type: 'decimal(30, 9)', description: '{{ doc("difference") }}'}
      - {name: tolerance, data_type: 'decimal(30, 9)', description: '{{ doc("tolerance") }}'}
      - {name: dollar_impact, data_type: 'decimal(28, 2)', description: '{{ doc("dollar_impact") }}'}
      - {name: is_latest, data_type: boolean, description: '{{ doc("finding_is_latest") }}'}
      - {name: status, data_type: string,
         description: 'open, accepted, disputed, denied with its case, or resolved once a later version has corrected
           it.'}
      - {name: note, data_type: string, description: The note given to `settle mark`.}
      - {name: decided_by, data_type: string, description: Who marked it.}
      - {name: decided_at, data_type: timestamp, description: 'When, in UTC.'}
      - {name: detail, data_type: string, description: '{{ doc("detail") }}'}
      - {name: payment_impact, data_type: 'decimal(28, 2)', description: '{{ doc("payment_impact") }}'}
      - {name: estimated_dispute_deadline, data_type: date, description: '{{ doc("estimated_dispute_deadline") }}'}
      - {name: deadline_counted_from, data_type: string, description: '{{ doc("deadline_counted_from") }}'}
      - {name: iso, data_type: string, description: '{{ doc("iso") }}'}
      - {name: hour_ending, data_type: string, description: '{{ doc("hour_ending") }}'}
      - {name: entity_id, data_type: bigint, description: '{{ doc("entity_id") }}'}
      - {name: subaccount_id, data_type: string, description: '{{ doc("subaccount_id") }}'}
      - {name: version, data_type: timestamp, description: '{{ doc("version") }}'}
      - {name: settlement_number, data_type: integer, description: '{{ doc("settlement_number") }}'}
      - {name: formula, data_type: string, description: '{{ doc("formula") }}'}
      - {name: inputs, data_type: string, description: '{{ doc("inputs") }}'}
      - {name: issue_id, data_type: string, description: '{{ doc("issue_id") }}'}
      - {name: file_id, data_type: bigint, description: '{{ doc("file_id") }}'}
      - {name: basis, data_type: string, description: '{{ doc("basis") }}'}
      - {name: case_id, data_type: string, description: '{{ doc("case_id") }}'}
      - {name: open_amount, data_type: 'decimal(28, 2)',
         description: 'The part of payment_impact that is not claimed, accepted or disputed. NULL unless the finding is
           open and in a latest version.'}
      - {name: is_filed, data_type: boolean, description: 'Whether a filing has claimed the finding, in this version or another.'}
      - {name: is_estimate, data_type: boolean, description: '{{ doc("is_estimate") }}'}
      - {name: not_counted, data_type: string, description: '{{ doc("not_counted") }}'}

  - name: mart_cases
    description: One row for each cause of findings, for one customer, with what has been claimed and repaid.
    columns:
      - {name: case_id, data_type: string, description: '{{ doc("case_id") }}'}
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: cause, data_type: string, description: 'What is wrong, in a sentence.'}
      - {name: from_date, data_type: date, description: The first operating day that has had a finding.}
      - {name: to_date, data_type: date, description: The last.}
      - {name: finding_count, data_type: bigint, description: How many findings stand in the latest versions.}
      - {name: amount, data_type: 'decimal(28, 2)',
         description: "reported − expected in the customer's line items, in the latest versions. Each dollar is in one
           case. Negative means underpaid. NULL where the findings reach no line item."}
      - {name: status, data_type: string, description: 'open, accepted, disputed, denied or resolved.'}
      - {name: deadline, data_type: date, description: The earliest of its findings' estimated deadlines.}
      - {name: reference, data_type: string, description: The ISO's number for the dispute.}
      - {name: claimed, data_type: 'decimal(28, 2)',
         description: 'The dollars that were filed for, positive when owed to us. NULL unless the case is filed.'}
      - {name: repaid, data_type: 'decimal(28, 2)', description: How much of that later versions have paid.}
      - {name: outstanding, data_type: 'decimal(28, 2)', description: claimed − repaid.}
      - {name: open_findings, data_type: bigint,
         description: 'How many of its findings need a decision, such as those that came or grew after it was filed.'}
      - {name: deadline_has_passed, data_type: boolean,
         description: "Whether the deadline was past on the day of the last run, in the ISO's time zone."}
      - {name: entity_id, data_type: bigint, description: 'The asset, transaction, location or ARR, where it has just one.'}
      - {name: is_inferred, data_type: boolean, description: 'Whether it rests on a rule that is inferred, and not documented by the ISO.'}
      - {name: filed_at, data_type: timestamp, description: 'When it was first filed, in UTC.'}
      - {name: open_amount, data_type: 'decimal(28, 2)', description: 'The part of amount that is not claimed, accepted or disputed.'}
      - {name: is_estimate, data_type: boolean, description: '{{ doc("is_estimate") }}'}
      - {name: not_counted, data_type: string, description: '{{ doc("not_counted") }}'}
      - {name: own_amount, data_type: 'decimal(28, 2)', description: "The figure that the user gave with mark --amount."}
      - {name: is_small, data_type: boolean, description: "Whether it is under small_case_dollars, and so is summed and not listed."}

  - name: mart_case_dollars
    description: One row for each case, report and line item. They sum to the case's amount.
    data_tests:
      - sums_to_cases:
          name: case_dollars_sum_to_cases
    columns:
      - {name: case_id, data_type: string, description: '{{ doc("case_id") }}'}
      - {name: report, data_type: string, description: "The report that has the line item."}
      - {name: line_item, data_type: string, description: '{{ doc("line_item") }}'}
      - {name: amount, data_type: 'decimal(28, 2)', description: "Reported less expected. Negative means underpaid or overcharged."}
      - {name: is_estimate, data_type: boolean, description: '{{ doc("is_estimate") }}'}

  - name: mart_rule_results
    description: One row for each file and rule that applied to it.
    columns:
      - {name: file_name, data_type: string, description: '{{ doc("file_name") }}'}
      - {name: rule, data_type: string, description: '{{ doc("rule") }}'}
      - {name: kind, data_type: string, description: '{{ doc("kind") }}'}
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: passed, data_type: bigint, description: '{{ doc("passed") }}'}
      - {name: failed, data_type: bigint, description: '{{ doc("failed") }}'}
      - {name: not_checkable, data_type: bigint, description: '{{ doc("not_checkable") }}'}
      - {name: is_latest, data_type: boolean, description: Whether the file holds any latest version.}
      - {name: file_id, data_type: bigint, description: '{{ doc("file_id") }}'}

  - name: mart_daily_rule_results
    description: One row for each version and rule that applied to it.
    columns:
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: settlement_date, data_type: date, description: '{{ doc("settlement_date") }}'}
      - {name: rule, data_type: string, description: '{{ doc("rule") }}'}
      - {name: passed, data_type: bigint, description: '{{ doc("passed") }}'}
      - {name: failed, data_type: bigint, description: '{{ doc("failed") }}'}
      - {name: not_checkable, data_type: bigint, description: '{{ doc("not_checkable") }}'}
      - {name: is_latest, data_type: boolean, description: '{{ doc("is_latest") }}'}
      - {name: version_id, data_type: bigint, description: '{{ doc("version_id") }}'}
      - {name: file_id, data_type: bigint, description: '{{ doc("file_id") }}'}

  - name: mart_daily_amounts
    description: One row for each version, operating day and line item. Filter on valid_from and valid_to to replay a
      past day.
    columns:
      - {name: iso, data_type: string, description: '{{ doc("iso") }}'}
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: operating_date, data_type: date, description: '{{ doc("operating_date") }}'}
      - {name: line_item, data_type: string, description: '{{ doc("line_item") }}'}
      - {name: amount, data_type: 'decimal(28, 2)', description: '{{ doc("amount") }}'}
      - {name: settlement_number, data_type: integer, description: '{{ doc("settlement_number") }}'}
      - {name: valid_from, data_type: timestamp, description: '{{ doc("valid_from") }}'}
      - {name: valid_to, data_type: timestamp, description: '{{ doc("valid_to") }}'}
      - {name: is_latest, data_type: boolean, description: '{{ doc("is_latest") }}'}
      - {name: file_name, data_type: string, description: '{{ doc("file_name") }}'}
      - {name: version_id, data_type: bigint, description: '{{ doc("version_id") }}'}

  - name: mart_monthly_statement
    description: One row for each month, customer, report and line item, from the latest versions.
    data_tests:
      - sums_to_latest_versions:
          name: statement_sums_to_latest_versions
    columns:
      - {name: month, data_type: date, description: '{{ doc("month") }}'}
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: line_item, data_type: string, description: '{{ doc("line_item") }}'}
      - {name: amount, data_type: 'decimal(28, 2)', description: '{{ doc("amount") }}'}
      - {name: iso, data_type: string, description: '{{ doc("iso") }}'}

  - name: mart_subaccount_statement
    description: One row for each month, customer, subaccount, report and line item, from the latest versions. It splits
      the monthly statement, and equals it but for the ISO's rounding.
    columns:
      - {name: month, data_type: date, description: '{{ doc("month") }}'}
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: subaccount_id, data_type: string, description: '{{ doc("subaccount_id") }}'}
      - {name: subaccount_name, data_type: string, description: '{{ doc("subaccount_name") }}'}
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: line_item, data_type: string, description: '{{ doc("line_item") }}'}
      - {name: amount, data_type: 'decimal(28, 2)', description: '{{ doc("amount") }}'}

  - name: mart_arr_revenue
    description: One row for each month, ISO, customer and zone with ARR revenue, from the latest versions.
    columns:
      - {name: month, data_type: date, description: '{{ doc("month") }}'}
      - {name: iso, data_type: string, description: '{{ doc("iso") }}'}
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: zone, data_type: string, description: '{{ doc("zone") }}'}
      - {name: amount, data_type: 'decimal(28, 2)', description: '{{ doc("amount") }}'}

  - name: mart_pjm_arr_portfolio
    description: One row for each day, customer, zone and type of PJM ARR, from the latest versions.
    columns:
      - {name: operating_date, data_type: date, description: '{{ doc("operating_date") }}'}
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: zone, data_type: string, description: '{{ doc("zone") }}'}
      - {name: arr_type, data_type: string, description: PTP or Network.}
      - {name: arr_count, data_type: bigint, description: ARRs held.}
      - {name: arr_mw, data_type: 'decimal(28, 9)', description: Their whole MW.}
      - {name: owned_mw, data_type: 'decimal(28, 6)', description: The customer's part of those MW.}
      - {name: amount, data_type: 'decimal(28, 2)', description: '{{ doc("amount") }}'}

  - name: mart_resettlements
    description: One row for each line item whose amount changed between two versions, with the change split by cause.
      The four effects sum to the change exactly.
    data_tests:
      - explains_every_change:
          name: resettlements_explain_every_change
    columns:
      - {name: iso, data_type: string, description: '{{ doc("iso") }}'}
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: operating_date, data_type: date, description: '{{ doc("operating_date") }}'}
      - {name: hour_ending, data_type: string, description: '{{ doc("hour_ending") }}'}
      - {name: line_item, data_type: string, description: '{{ doc("line_item") }}'}
      - {name: entity_id, data_type: bigint, description: '{{ doc("entity_id") }}'}
      - {name: entity_name, data_type: string, description: '{{ doc("entity_name") }}'}
      - {name: subaccount_id, data_type: string, description: '{{ doc("subaccount_id") }}'}
      - {name: previous_amount, data_type: 'decimal(28, 2)', description: Dollars in the version before. Zero for a row that is new.}
      - {name: amount, data_type: 'decimal(28, 2)', description: Dollars in this version. Zero for a row that is gone.}
      - {name: change, data_type: 'decimal(28, 2)', description: amount − previous_amount.}
      - {name: quantity_effect, data_type: 'decimal(28, 2)',
         description: 'The change in quantity at the old rate and share, or all of a row that comes or goes.'}
      - {name: rate_effect, data_type: 'decimal(28, 2)', description: The change in rate at the new quantity and old share.}
      - {name: share_effect, data_type: 'decimal(28, 2)', description: The change in share at the new quantity and rate.}
      - {name: other_effect, data_type: 'decimal(28, 2)', description: 'The rest: rounding, amounts with no determinants, and corrected arithmetic.'}
      - {name: previous_quantity, data_type: 'decimal(18, 9)', description: The quantity in the version before.}
      - {name: quantity, data_type: 'decimal(18, 9)', description: '{{ doc("quantity") }}'}
      - {name: previous_rate, data_type: double, description: The rate in the version before.}
      - {name: rate, data_type: double, description: '{{ doc("rate") }}'}
      - {name: previous_share, data_type: double, description: The share in the version before.}
      - {name: share, data_type: double, description: '{{ doc("share") }}'}
      - {name: settlement_number, data_type: integer, description: '{{ doc("settlement_number") }}'}
      - {name: valid_from, data_type: timestamp, description: '{{ doc("valid_from") }}'}
      - {name: is_latest, data_type: boolean, description: '{{ doc("is_latest") }}'}
      - {name: previous_file_name, data_type: string, description: The file of the version before.}
      - {name: previous_source_line, data_type: bigint, description: The line in that file. NULL for a row that is new.}
      - {name: file_name, data_type: string, description: '{{ doc("file_name") }}'}
      - {name: source_line, data_type: bigint, description: The line in this version's file. NULL for a row that is gone.}
      - {name: version_id, data_type: bigint, description: '{{ doc("version_id") }}'}
      - {name: cause, data_type: string, description: "The meter reading that changed, in a sentence. NULL if none did."}

  - name: mart_prior_month_adjustments
    description: One row for each month of issue, earlier operating month, customer, report and line item that a
      resettlement changed.
    columns:
      - {name: issue_month, data_type: date, description: 'The first day of the month in which the ISO issued the resettlement, in UTC.'}
      - {name: month, data_type: date, description: '{{ doc("month") }}'}
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: line_item, data_type: string, description: '{{ doc("line_item") }}'}
      - {name: adjustment, data_type: 'decimal(28, 2)', description: Dollars to book in that month.}

  - name: mart_report_calendar
    description: One row for each report, customer and day or month that has come or is expected.
    columns:
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: settlement_date, data_type: date, description: '{{ doc("settlement_date") }}'}
      - {name: status, data_type: string,
         description: "received, resettled, missing, not_due, or unchecked where the file does not fit its report file.
           A day that lacks one subaccount's file is missing or not_due."}
      - {name: versions, data_type: integer, description: Versions held.}
      - {name: due_date, data_type: date, description: '{{ doc("due_date") }}'}
      - {name: cadence, data_type: string, description: 'How often the report comes, which is daily, monthly or none.'}
      - {name: built_on, data_type: date, description: 'The day of the run that built the warehouse, in UTC.'}

  - name: mart_missing_reports
    description: One row for each report that should have come and has not.
    columns:
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: settlement_date, data_type: date, description: '{{ doc("settlement_date") }}'}
      - {name: due_date, data_type: date, description: '{{ doc("due_date") }}'}
      - {name: subaccount_id, data_type: string,
         description: 'The subaccount whose file is missing, on a day that has other files. NULL for the whole
           customer.'}
      - {name: has_stopped, data_type: boolean, description: 'Whether no later report of the customer, or of that subaccount, has come.'}

  - name: mart_invoice_tieout
    description: One row for each invoice line, set against what the reports showed on the invoice's date.
    data_tests:
      - unique_key:
          name: mart_invoice_tieout_key_is_unique
          arguments: {columns: [file_name, source_line]}
    columns:
      - {name: invoice_id, data_type: string, description: The invoice's number.}
      - {name: invoice_date, data_type: date, description: The day on which it was issued.}
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: line_item, data_type: string, description: The line item. NULL for all of the report's.}
      - {name: from_date, data_type: date, description: The first operating day billed.}
      - {name: to_date, data_type: date, description: The last operating day billed.}
      - {name: invoiced, data_type: 'decimal(18, 2)', description: Dollars on the invoice. Credits are positive.}
      - {name: reported, data_type: 'decimal(28, 2)',
         description: "What the reports showed on the invoice's date, less reported_before. NULL if not covered."}
      - {name: difference, data_type: 'decimal(28, 2)', description: invoiced − reported.}
      - {name: status, data_type: string,
         description: 'ties, differs, no_reports where none that was issued by that date has such a line item,
           partly_covered where it is known to hold more than its reports, or not_covered where the report is blank, unknown, unchecked or without line items.'}
      - {name: reported_before, data_type: 'decimal(28, 2)', description: What the reports showed when these days were last invoiced.}
      - {name: file_name, data_type: string, description: The input file's path within the workspace.}
      - {name: source_line, data_type: bigint, description: '{{ doc("source_line") }}'}
      - {name: suggested_report, data_type: string, description: The known code that an unknown one nearly matches.}
      - {name: line, data_type: string, description: "The ISO's name for the line."}
      - {name: label, data_type: string,
         description: "What the journal calls it: its line, or else its line item or report."}
      - {name: month, data_type: date, description: "The month of its last day."}
      - {name: not_covered, data_type: 'decimal(28, 2)',
         description: "The dollars of it that no checked report covers."}
      - {name: booking, data_type: string,
         description: "How its unsupported dollars are booked: invoice, not_booked, held or opening. With reports, its reports are booked alone."}
      - {name: unsupported, data_type: 'decimal(28, 2)', description: "Invoiced, less what any loaded report supports."}
      - {name: matching_report, data_type: string,
         description: "For a line that is not mapped, a report that has exactly its dollars."}
      - {name: line_number, data_type: string, description: "For a line of an ISO's own bill, the number of its billing line item."}
      - {name: note, data_type: string, description: "For a line that differs, why that need not be an error."}

  - name: mart_invoices
    description: One row for each invoice. Its tied, untied and not covered dollars sum to what it invoices.
    columns:
      - {name: invoice_id, data_type: string, description: The invoice's number.}
      - {name: invoiced, data_type: 'decimal(28, 2)', description: Dollars on the invoice. Credits are positive.}
      - {name: tied, data_type: 'decimal(28, 2)', description: The dollars that tie to reports.}
      - {name: untied, data_type: 'decimal(28, 2)', description: The dollars of its lines that differ or have no reports.}
      - {name: not_covered, data_type: 'decimal(28, 2)', description: The dollars of its lines that settle cannot check.}
      - {name: difference, data_type: 'decimal(28, 2)', description: 'invoiced − reported, over its untied lines.'}
      - {name: invoice_date, data_type: date, description: The day on which it was issued.}
      - {name: from_date, data_type: date, description: The first operating day billed.}
      - {name: to_date, data_type: date, description: The last operating day billed.}

  - name: mart_coverage
    description: One row for each month, customer and report, with how much of its latest versions was checked.
    data_tests:
      - sums_to_latest_versions:
          name: coverage_sums_to_latest_versions
    columns:
      - {name: month, data_type: date, description: '{{ doc("month") }}'}
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: amount, data_type: 'decimal(28, 2)', description: '{{ doc("amount") }}'}
      - {name: recomputed, data_type: 'decimal(28, 2)',
         description: 'The net dollars of the line items that a formula recomputed, whether they passed or not.'}
      - {name: only_loaded, data_type: 'decimal(28, 2)', description: amount − recomputed. These dollars are taken as printed.}
      - {name: unchecked_files, data_type: bigint,
         description: 'Files that no report file describes, or that do not fit theirs. Their dollars are in no total.'}
      - {name: partly_unchecked_files, data_type: bigint, description: Loaded files with rows in a section that is not declared.}
      - {name: files_without_line_items, data_type: bigint, description: Loaded files whose report file declares no line item.}
      - {name: price_checked, data_type: 'decimal(28, 2)', description: "The net dollars of the line items whose price was compared with a public one."}
      - {name: record_checked, data_type: 'decimal(28, 2)', description: "The net dollars of those that have an input which was compared with an own record."}
      - {name: is_linked, data_type: boolean, description: "Whether a rule or a flow joins the report to another."}

  - name: mart_journal
    description: One row for each side of an entry in the general ledger. A closed month's rows never change.
    data_tests:
      - books_each_dollar_once:
          name: journal_books_each_dollar_once
    columns: &journal_lines
      - {name: book_month, data_type: date, description: The first day of the month in whose books the entry is.}
      - {name: month, data_type: date, description: '{{ doc("month") }}'}
      - {name: kind, data_type: string,
         description: 'actual, adjustment to what a closed month booked, accrual for unreported days, its reversal,
           invoiced for what an invoice has beyond the reports, or manual.'}
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: line_item, data_type: string, description: '{{ doc("line_item") }}'}
      - {name: subaccount_id, data_type: string,
         description: 'The subaccount. NULL for dollars that none has, such as the cents by which their sum is off.'}
      - {name: account, data_type: string,
         description: 'From the chart of accounts, or the suspense account, or on the other side the offset account.'}
      - {name: debit, data_type: 'decimal(28, 2)', description: 'Dollars debited, or zero.'}
      - {name: credit, data_type: 'decimal(28, 2)', description: 'Dollars credited, or zero. A positive line item credits its account.'}
      - {name: is_offset, data_type: boolean, description: Whether this is the offset account's side.}
      - {name: is_provisional, data_type: boolean, description: 'Whether the book month is open, so that the row may change.'}
      - {name: is_unmapped, data_type: boolean, description: Whether the row is in the suspense account because no row of the chart matches it.}
      - {name: method, data_type: string, description: 'How an accrual, or the one that a reversal undoes, was estimated.'}
      - {name: entry_number, data_type: string,
         description: "The book month, the customer and a count. Both sides have it, and a closed entry keeps it."}
      - {name: posting_date, data_type: date,
         description: "The book month's last day, its first for a reversal, or a manual entry's own."}
      - {name: description, data_type: string, description: "The entry in a line, for the ledger."}
      - {name: invoice_id, data_type: string, description: "The invoice that it is booked from."}
      - {name: close_number, data_type: bigint,
         description: "The close's place among all that were made. NULL while the month is open."}
      - {name: file_name, data_type: string,
         description: "The input file of an invoiced or manual entry. NULL where its line has been removed."}
      - {name: source_line, data_type: bigint, description: '{{ doc("source_line") }}'}
      - {name: sha256, data_type: string, description: "That file's hash."}

  - name: mart_undone_entries
    description: One row for each side of an entry of a close that was undone, as mart_journal had it.
    columns: *journal_lines

  - name: mart_changes
    description: One row for each file and operating day whose dollars the file changed when it arrived. A day's changes
      sum to its dollars in the latest versions.
    columns:
      - {name: arrived_at, data_type: timestamp, description: 'When the file was taken into the archive, in UTC.'}
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: operating_date, data_type: date, description: '{{ doc("operating_date") }}'}
      - {name: change, data_type: 'decimal(28, 2)', description: "The file's dollars, less those that it replaced."}
      - {name: is_closed_month, data_type: boolean, description: 'Whether the month was closed before the file arrived, and still is.'}
      - {name: is_resettlement, data_type: boolean, description: Whether it replaced dollars of that day.}
      - {name: quantity_effect, data_type: 'decimal(28, 2)', description: The part of a resettlement that is due to quantities.}
      - {name: rate_effect, data_type: 'decimal(28, 2)', description: The part that is due to rates.}
      - {name: share_effect, data_type: 'decimal(28, 2)', description: The part that is due to ownership shares.}
      - {name: other_effect, data_type: 'decimal(28, 2)', description: The rest of a resettlement.}
      - {name: file_name, data_type: string, description: '{{ doc("file_name") }}'}
      - {name: file_id, data_type: bigint, description: '{{ doc("file_id") }}'}
      - {name: version_id, data_type: bigint, description: '{{ doc("version_id") }}'}

  - name: mart_closes
    description: One row for each close that stands. Every month up to a customer's last one is closed.
    columns:
      - {name: month, data_type: date, description: The first day of the last month that it closed.}
      - {name: first_month, data_type: date, description: 'That of the first. NULL for the first close, which closed every earlier month.'}
      - {name: closed_by, data_type: string, description: Who closed.}
      - {name: closed_at, data_type: timestamp, description: 'When, in UTC.'}
      - {name: note, data_type: string, description: The note given to `settle close`.}
      - {name: customer_id, data_type: bigint, description: "The one customer that it closed. NULL for all."}
      - {name: close_number, data_type: bigint, description: "Its place among all the closes that were made."}
      - {name: except_customers, data_type: string,
         description: "Those that a close of all does not hold for, parted by spaces: they closed earlier, or have reopened."}

  - name: mart_unmatched_records
    description: One row for each line of the user's own records or loss factors that matches no loaded row.
    columns:
      - {name: file_name, data_type: string, description: The file's path within inputs/.}
      - {name: source_line, data_type: bigint, description: The line in that file.}
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: column_name, data_type: string, description: '{{ doc("column_name") }}'}
      - {name: from_date, data_type: date, description: The first operating day.}
      - {name: to_date, data_type: date, description: The last operating day.}
      - {name: is_loss_factor, data_type: boolean, description: Whether the line is of inputs/loss_factors.csv.}
