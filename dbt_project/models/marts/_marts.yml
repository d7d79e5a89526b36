models:
  - name: mart_discrepancies
    description: One row for each finding, in every version, with the decision on it.
    config:
      meta:
        row_count: select count(*) from fct_findings
    columns:
      - name: finding_id
        description: '{{ doc("finding_id") }}'
      - name: rule
        description: '{{ doc("rule") }}'
      - name: kind
        description: '{{ doc("kind") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: entity_name
        description: '{{ doc("entity_name") }}'
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: source_line
        description: '{{ doc("source_line") }}'
      - name: column_name
        description: '{{ doc("column_name") }}'
      - name: reported
        description: '{{ doc("reported") }}'
      - name: expected
        description: '{{ doc("expected") }}'
      - name: difference
        description: '{{ doc("difference") }}'
      - name: tolerance
        description: '{{ doc("tolerance") }}'
      - name: dollar_impact
        description: '{{ doc("dollar_impact") }}'
      - name: is_latest
        description: '{{ doc("finding_is_latest") }}'
      - name: status
        description: open, accepted, disputed, denied with its case, or resolved once a later version has corrected it.
      - name: note
        description: The note given to `settle mark`.
      - name: decided_by
        description: Who marked it.
      - name: decided_at
        description: When, in UTC.
      - name: detail
        description: '{{ doc("detail") }}'
      - name: payment_impact
        description: '{{ doc("payment_impact") }}'
      - name: estimated_dispute_deadline
        description: '{{ doc("estimated_dispute_deadline") }}'
      - name: deadline_counted_from
        description: '{{ doc("deadline_counted_from") }}'
      - name: iso
        description: '{{ doc("iso") }}'
      - name: hour_ending
        description: '{{ doc("hour_ending") }}'
      - name: entity_id
        description: '{{ doc("entity_id") }}'
      - name: subaccount_id
        description: '{{ doc("subaccount_id") }}'
      - name: version
        description: '{{ doc("version") }}'
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
      - name: formula
        description: '{{ doc("formula") }}'
      - name: inputs
        description: '{{ doc("inputs") }}'
      - name: issue_id
        description: '{{ doc("issue_id") }}'
      - name: file_id
        description: '{{ doc("file_id") }}'
      - name: basis
        description: '{{ doc("basis") }}'
      - name: case_id
        description: '{{ doc("case_id") }}'
      - name: open_amount
        description: The part of payment_impact that is not claimed, accepted or disputed. NULL unless the finding is
          open and in a latest version.
      - name: is_filed
        description: Whether a filing has claimed the finding, in this version or another.

  - name: mart_cases
    description: One row for each cause of findings, for one customer, with what has been claimed and repaid.
    columns:
      - name: case_id
        description: '{{ doc("case_id") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: cause
        description: What is wrong, in a sentence.
      - name: from_date
        description: The first operating day that has had a finding.
      - name: to_date
        description: The last.
      - name: finding_count
        description: How many findings stand in the latest versions.
      - name: amount
        description: reported − expected in the customer's line items, in the latest versions. Each dollar is in one case.
          Negative means underpaid. NULL where the findings reach no line item.
      - name: status
        description: open, accepted, disputed, denied or resolved.
      - name: deadline
        description: The earliest of its findings' estimated deadlines.
      - name: reference
        description: The ISO's number for the dispute.
      - name: claimed
        description: The dollars that were filed for, positive when owed to us. NULL unless the case is filed.
      - name: repaid
        description: How much of that later versions have paid.
      - name: outstanding
        description: claimed − repaid.
      - name: open_findings
        description: How many of its findings need a decision, such as those that came or grew after it was filed.
      - name: deadline_has_passed
        description: Whether the deadline was past on the day of the last run, in the ISO's time zone.
      - name: entity_id
        description: The asset, transaction, location or ARR, where it has just one.
      - name: is_inferred
        description: Whether it rests on a rule that is inferred, and not documented by the ISO.
      - name: filed_at
        description: When it was first filed, in UTC.
      - name: open_amount
        description: The part of amount that is not claimed, accepted or disputed.

  - name: mart_rule_results
    description: One row for each file and rule that applied to it.
    config:
      meta:
        row_count: null
    columns:
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: rule
        description: '{{ doc("rule") }}'
      - name: kind
        description: '{{ doc("kind") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: passed
        description: '{{ doc("passed") }}'
      - name: failed
        description: '{{ doc("failed") }}'
      - name: not_checkable
        description: '{{ doc("not_checkable") }}'
      - name: is_latest
        description: Whether the file holds any latest version.
      - name: file_id
        description: '{{ doc("file_id") }}'

  - name: mart_daily_rule_results
    description: One row for each version and rule that applied to it.
    config:
      meta:
        row_count: null
    columns:
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: settlement_date
        description: '{{ doc("settlement_date") }}'
      - name: rule
        description: '{{ doc("rule") }}'
      - name: passed
        description: '{{ doc("passed") }}'
      - name: failed
        description: '{{ doc("failed") }}'
      - name: not_checkable
        description: '{{ doc("not_checkable") }}'
      - name: is_latest
        description: '{{ doc("is_latest") }}'
      - name: version_id
        description: '{{ doc("version_id") }}'
      - name: file_id
        description: '{{ doc("file_id") }}'

  - name: mart_daily_amounts
    description: One row for each version, operating day and line item. Filter on valid_from and valid_to to replay
      a past day.
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: line_item
        description: '{{ doc("line_item") }}'
      - name: amount
        description: '{{ doc("amount") }}'
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
      - name: valid_from
        description: '{{ doc("valid_from") }}'
      - name: valid_to
        description: '{{ doc("valid_to") }}'
      - name: is_latest
        description: '{{ doc("is_latest") }}'
      - name: file_name
        description: '{{ doc("file_name") }}'

  - name: mart_monthly_statement
    description: One row for each month, customer, report and line item, from the latest versions.
    data_tests:
      - sums_to_latest_versions:
          name: statement_sums_to_latest_versions
    columns:
      - name: month
        description: '{{ doc("month") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: line_item
        description: '{{ doc("line_item") }}'
      - name: amount
        description: '{{ doc("amount") }}'
      - name: iso
        description: '{{ doc("iso") }}'

  - name: mart_subaccount_statement
    description: One row for each month, customer, subaccount, report and line item, from the latest versions. It
      splits the monthly statement, and equals it but for the ISO's rounding.
    columns:
      - name: month
        description: '{{ doc("month") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: subaccount_id
        description: '{{ doc("subaccount_id") }}'
      - name: subaccount_name
        description: '{{ doc("subaccount_name") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: line_item
        description: '{{ doc("line_item") }}'
      - name: amount
        description: '{{ doc("amount") }}'

  - name: mart_arr_revenue
    description: One row for each month, ISO, customer and zone with ARR revenue, from the latest versions.
    columns:
      - name: month
        description: '{{ doc("month") }}'
      - name: iso
        description: '{{ doc("iso") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: zone
        description: '{{ doc("zone") }}'
      - name: amount
        description: '{{ doc("amount") }}'

  - name: mart_pjm_arr_portfolio
    description: One row for each day, customer, zone and type of PJM ARR, from the latest versions.
    columns:
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: zone
        description: '{{ doc("zone") }}'
      - name: arr_type
        description: PTP or Network.
      - name: arr_count
        description: ARRs held.
      - name: arr_mw
        description: Their whole MW.
      - name: owned_mw
        description: The customer's part of those MW.
      - name: amount
        description: '{{ doc("amount") }}'

  - name: mart_resettlements
    description: One row for each line item whose amount changed between two versions, with the change split by
      cause. The four effects sum to the change exactly.
    data_tests:
      - explains_every_change:
          name: resettlements_explain_every_change
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: hour_ending
        description: '{{ doc("hour_ending") }}'
      - name: line_item
        description: '{{ doc("line_item") }}'
      - name: entity_id
        description: '{{ doc("entity_id") }}'
      - name: entity_name
        description: '{{ doc("entity_name") }}'
      - name: subaccount_id
        description: '{{ doc("subaccount_id") }}'
      - name: previous_amount
        description: Dollars in the version before. Zero for a row that is new.
      - name: amount
        description: Dollars in this version. Zero for a row that is gone.
      - name: change
        description: amount − previous_amount.
      - name: quantity_effect
        description: The change in quantity at the old rate and share, or all of a row that comes or goes.
      - name: rate_effect
        description: The change in rate at the new quantity and old share.
      - name: share_effect
        description: The change in share at the new quantity and rate.
      - name: other_effect
        description: 'The rest: rounding, amounts with no determinants, and corrected arithmetic.'
      - name: previous_quantity
        description: The quantity in the version before.
      - name: quantity
        description: '{{ doc("quantity") }}'
      - name: previous_rate
        description: The rate in the version before.
      - name: rate
        description: '{{ doc("rate") }}'
      - name: previous_share
        description: The share in the version before.
      - name: share
        description: '{{ doc("share") }}'
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
      - name: valid_from
        description: '{{ doc("valid_from") }}'
      - name: is_latest
        description: '{{ doc("is_latest") }}'
      - name: previous_file_name
        description: The file of the version before.
      - name: previous_source_line
        description: The line in that file. NULL for a row that is new.
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: source_line
        description: The line in this version's file. NULL for a row that is gone.
      - name: version_id
        description: '{{ doc("version_id") }}'

  - name: mart_prior_month_adjustments
    description: One row for each month of issue, earlier operating month, customer, report and line item that a
      resettlement changed.
    columns:
      - name: issue_month
        description: The first day of the month in which the ISO issued the resettlement, in UTC.
      - name: month
        description: '{{ doc("month") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: line_item
        description: '{{ doc("line_item") }}'
      - name: adjustment
        description: Dollars to book in that month.

  - name: mart_report_calendar
    description: One row for each report, customer and day or month that has come or is expected.
    columns:
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: settlement_date
        description: '{{ doc("settlement_date") }}'
      - name: status
        description: received, resettled, missing, not_due, or unchecked where the file does not fit its report file.
          A day that lacks one subaccount's file is missing or not_due.
      - name: versions
        description: Versions held.
      - name: due_date
        description: '{{ doc("due_date") }}'
      - name: cadence
        description: How often the report comes, which is daily, monthly or none.
      - name: built_on
        description: The day of the run that built the warehouse, in UTC.

  - name: mart_missing_reports
    description: One row for each report that should have come and has not.
    columns:
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: settlement_date
        description: '{{ doc("settlement_date") }}'
      - name: due_date
        description: '{{ doc("due_date") }}'
      - name: subaccount_id
        description: The subaccount whose file is missing, on a day that has other files. NULL for the whole customer.
      - name: has_stopped
        description: Whether no later report of the customer, or of that subaccount, has come.

  - name: mart_invoice_tieout
    description: One row for each invoice line, set against what the reports showed on the invoice's date.
    data_tests:
      - unique_key:
          name: mart_invoice_tieout_key_is_unique
          arguments:
            columns: [file_name, source_line]
    columns:
      - name: invoice_id
        description: The invoice's number.
      - name: invoice_date
        description: The day on which it was issued.
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: line_item
        description: The line item. NULL for all of the report's.
      - name: from_date
        description: The first operating day billed.
      - name: to_date
        description: The last operating day billed.
      - name: invoiced
        description: Dollars on the invoice. Credits are positive.
      - name: reported
        description: What the reports showed on the invoice's date, less reported_before. NULL if not covered.
      - name: difference
        description: invoiced − reported.
      - name: status
        description: ties, differs, no_reports where none that was issued by that date has such a line item, or
          not_covered where the report is blank, unknown, unchecked or without line items.
      - name: reported_before
        description: What the reports showed when these days were last invoiced.
      - name: file_name
        description: The input file's path within the workspace.
      - name: source_line
        description: '{{ doc("source_line") }}'
      - name: suggested_report
        description: The known code that an unknown one nearly matches.

  - name: mart_invoices
    description: One row for each invoice. Its tied, untied and not covered dollars sum to what it invoices.
    columns:
      - name: invoice_id
        description: The invoice's number.
      - name: invoiced
        description: Dollars on the invoice. Credits are positive.
      - name: tied
        description: The dollars of its lines that tie.
      - name: untied
        description: The dollars of its lines that differ or have no reports.
      - name: not_covered
        description: The dollars of its lines that settle cannot check.
      - name: difference
        description: invoiced − reported, over its untied lines.
      - name: invoice_date
        description: The day on which it was issued.
      - name: from_date
        description: The first operating day billed.
      - name: to_date
        description: The last operating day billed.

  - name: mart_coverage
    description: One row for each month, customer and report, with how much of its latest versions was checked.
    data_tests:
      - sums_to_latest_versions:
          name: coverage_sums_to_latest_versions
    columns:
      - name: month
        description: '{{ doc("month") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: amount
        description: '{{ doc("amount") }}'
      - name: recomputed
        description: The net dollars of the line items that a formula recomputed, whether they passed or not.
      - name: only_loaded
        description: amount − recomputed. These dollars are taken as printed.
      - name: unchecked_files
        description: Files that no report file describes, or that do not fit theirs. Their dollars are in no total.
      - name: partly_unchecked_files
        description: Loaded files with rows in a section that is not declared.
      - name: files_without_line_items
        description: Loaded files whose report file declares no line item.

  - name: mart_journal
    description: One row for each side of an entry in the general ledger. A closed month's rows never change.
    config:
      meta:
        row_count: null
    data_tests:
      - books_each_dollar_once:
          name: journal_books_each_dollar_once
    columns:
      - name: book_month
        description: The first day of the month in whose books the entry is.
      - name: month
        description: '{{ doc("month") }}'
      - name: kind
        description: actual, adjustment to what a closed month booked, accrual for unreported days, or its reversal.
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: line_item
        description: '{{ doc("line_item") }}'
      - name: subaccount_id
        description: The subaccount. NULL for dollars that none has, such as the cents by which their sum is off.
      - name: account
        description: From the chart of accounts, or the suspense account, or on the other side the offset account.
      - name: debit
        description: Dollars debited, or zero.
      - name: credit
        description: Dollars credited, or zero. A positive line item credits its account.
      - name: is_offset
        description: Whether this is the offset account's side.
      - name: is_provisional
        description: Whether the book month is open, so that the row may change.
      - name: is_unmapped
        description: Whether the row is in the suspense account because no row of the chart matches it.
      - name: method
        description: How an accrual, or the one that a reversal undoes, was estimated.

  - name: mart_closes
    description: One row for each close that stands. Every month up to the last one's is closed.
    columns:
      - name: month
        description: The first day of the last month that it closed.
      - name: first_month
        description: That of the first. NULL for the first close, which closed every earlier month.
      - name: closed_by
        description: Who closed.
      - name: closed_at
        description: When, in UTC.
      - name: note
        description: The note given to `settle close`.
  - name: mart_unmatched_records
    description: One row for each line of the user's own records or loss factors that matches no loaded row.
    columns:
      - name: file_name
        description: The file's path within inputs/.
      - name: source_line
        description: The line in that file.
      - name: report
        description: '{{ doc("report") }}'
      - name: column_name
        description: '{{ doc("column_name") }}'
      - name: from_date
        description: The first operating day.
      - name: to_date
        description: The last operating day.
      - name: is_loss_factor
        description: Whether the line is of inputs/loss_factors.csv.
