# Generated from settle_store.raw_tables. Do not edit it.
sources:
  - name: raw
    schema: '{{ target.schema }}'
    tables:
      - name: raw_unknown_columns
        description: 'One row for each version, section and column that its report file does not declare.'
        config: {meta: {origin: archive}}
        columns: [
          &version_id {name: version_id, data_type: bigint,
              description: 'The version''s number, in the order of loading.'},
          {name: section, data_type: string, description: The section whose header has the column.},
          &column_name {name: column_name, data_type: string, description: 'The column, as the file spells it.'},
          &source_line {name: source_line, data_type: bigint, description: 'The line of the file, counted from 1.'},
        ]
      - name: raw_unknown_dollars
        description: 'One row for each file, version and column of dollars that its report file does not declare.'
        config: {meta: {origin: archive}}
        columns: [
          &file_id {name: file_id, data_type: bigint, description: The file's place in the order of arrival.},
          *version_id,
          {name: section, data_type: string,
              description: The section whose header has the column. NULL if that is not declared either.},
          *column_name, *source_line,
          {name: is_declared_elsewhere, data_type: boolean,
              description: Whether the report file has this label in another section.},
          {name: amount, data_type: 'decimal(28, 2)',
              description: 'The sum of its figures, with the report''s own sign.'},
          {name: figure_count, data_type: bigint, description: The figures that are not zero.},
          {name: unreadable_count, data_type: bigint, description: The filled cells that are not numbers.},
        ]
      - name: raw_unchecked_columns
        description: One row for each version and column of a section that no report file describes.
        config: {meta: {origin: archive}}
        columns: [
          *version_id,
          &section_number {name: section_number, data_type: bigint,
              description: 'The section''s place in the file, from 1.'},
          &column_number {name: column_number, data_type: bigint,
              description: 'The column''s place in the section, from 1.'},
          *column_name,
          {name: unit, quote: true, data_type: string, description: What the header's second line says of it.},
        ]
      - name: raw_unchecked_cells
        description: One row for each filled cell of a section that no report file describes.
        config: {meta: {origin: archive}}
        columns: [
          *version_id, *section_number, *column_number, *source_line,
          {name: value, quote: true, data_type: string, description: 'The cell, as printed.'},
          {name: is_plain, data_type: boolean, description: Whether it is a number that a cast reads.},
          {name: number, quote: true, data_type: 'decimal(38, 18)',
              description: 'The number in a cell that is not plain, such as ($1,200.50).'},
        ]
      - name: raw_prices
        description: One row for each hour and location in a file of public prices.
        config: {meta: {origin: archive}}
        columns: [
          *file_id, *source_line,
          {name: operating_date, data_type: date, description: Date. The operating day.},
          {name: hour_ending, data_type: string, description: Hour Ending. The hour ending.},
          {name: location_id, data_type: bigint,
              description: 'Location ID. The node, zone or hub. NULL for a price of the whole pool.'},
          {name: location_name, data_type: string, description: Location Name. The location's name.},
          {name: location_type, data_type: string, description: Location Type. What kind of location it is.},
          {name: lmp, quote: true, data_type: 'decimal(18, 9)', description: Locational Marginal Price. In $/MWh.},
          {name: energy_component, data_type: 'decimal(18, 9)', description: Energy Component. In $/MWh.},
          {name: congestion_component, data_type: 'decimal(18, 9)', description: Congestion Component. In $/MWh.},
          {name: marginal_loss_component, data_type: 'decimal(18, 9)', description: Marginal Loss Component. In $/MWh.},
          {name: tmsr_clearing_price, data_type: 'decimal(18, 9)', description: TMSR Clearing Price. In $/MWh.},
          {name: tmnsr_clearing_price, data_type: 'decimal(18, 9)', description: TMNSR Clearing Price. In $/MWh.},
          {name: tmor_clearing_price, data_type: 'decimal(18, 9)', description: TMOR Clearing Price. In $/MWh.},
          {name: fer_clearing_price, data_type: 'decimal(18, 9)', description: FER Clearing Price. In $/MWh.},
          {name: strike_price, data_type: 'decimal(18, 9)', description: Strike Price. In $/MWh.},
          {name: price_version, data_type: bigint, description: version_nbr. The ISO's count of the price's versions.},
          {name: row_is_current, data_type: string, description: False for a price that the ISO has since corrected.},
        ]
      - name: raw_price_days
        description: 'One row for each file of public prices, and day for which it brought new ones.'
        config: {meta: {origin: archive}}
        columns: [
          *file_id,
          {name: iso, data_type: string, description: The ISO that published them.},
          {name: market, quote: true, data_type: string,
              description: 'day_ahead, real_time, day_ahead_reserves or day_ahead_strike.'},
          {name: operating_date, data_type: date, description: The operating day.},
          {name: issued_at, data_type: timestamp, description: 'When the file was made, in UTC.'},
          {name: digest, data_type: string, description: A hash of the day's prices.},
          &time_zone {name: time_zone, data_type: string,
              description: 'The market''s time zone, in which its days start.'},
          {name: is_excerpt, data_type: boolean,
              description: Whether the file may have only some of the day's locations and hours.},
        ]
      - name: raw_bill_lines
        description: One row for each line item of each issue of an ISO's bill. The latest issues are in raw_invoices.
        config: {meta: {origin: archive}}
        columns: [
          *file_id, *source_line,
          {name: invoice_id, data_type: string, description: Invoice Number. The invoice's number.},
          {name: billed_customer, data_type: bigint, description: Customer ID. The ISO's number for the customer.},
          {name: line_number, data_type: string, description: Line Item. The ISO's number for the billing line item.},
          {name: line, quote: true, data_type: string, description: Name. The ISO's name for the line.},
          {name: from_date, data_type: date,
              description: From. The first day of the period that the line bills or adjusts.},
          {name: to_date, data_type: date, description: To. The last day of that period.},
          {name: amount, data_type: 'decimal(18, 2)', description: Amount. Dollars invoiced. Credits are positive.},
        ]
      - name: raw_holdings
        description: One row for each file and version that it holds. Overlapping PJM downloads hold the same versions.
        config: {meta: {origin: archive}}
        columns: [
          *file_id, *version_id,
          &report {name: report, data_type: string, description: The report's code.},
          &customer_id {name: customer_id, data_type: bigint, description: The ISO's number for the customer.},
          &settlement_date {name: settlement_date, data_type: date,
              description: 'The day settled, or the first of the month.'},
          {name: last_date, data_type: date, description: The last day that the version covers.},
          {name: issued_at, data_type: timestamp, description: 'When the ISO issued this file, in UTC.'},
          {name: digest, data_type: string, description: A hash of the values of a download's day.},
          {name: figures_digest, data_type: string, description: The same without the Version label.},
          {name: text_digest, data_type: string,
              description: 'For PJM, a hash of the rows less their figures, to find the versions worth comparing.'},
          {name: is_source, data_type: boolean, description: Whether the version's rows were landed from this file.},
          {name: row_count, data_type: bigint, description: 'The version''s rows, in all sections.'},
          &subaccount_id {name: subaccount_id, data_type: string,
              description: 'The subaccount, where the file is for one alone.'},
          {name: is_checked, data_type: boolean, description: Whether a report file describes the version.},
          {name: absent_columns, data_type: string,
              description: 'The declared columns that the file lacks, as section.column.'},
          {name: unchecked_row_count, data_type: bigint, description: The rows that landed as unchecked cells.},
          &iso {name: iso, data_type: string, description: The market of its report.},
          *time_zone,
        ]
      - name: raw_standing_rejections
        description: 'One row for each file that is rejected or does not fit its report file, and that no later one has
            made good.'
        config: {meta: {origin: archive}}
        columns: [
          *file_id,
        ]
      - name: raw_landed_readings
        description: 'One row for each section''s raw table, with how its report''s files were read.'
        config: {meta: {origin: archive}}
        columns: [
          *report,
          {name: table_name, data_type: string, description: The raw table.},
          {name: fingerprint, quote: true, data_type: string,
              description: A hash of all that decides how a file is read. NULL while rows are being replaced.},
        ]
      - name: raw_unreadable_files
        description: 'One row for each file or folder in the drop folder that cannot be opened, and so is not in the
            archive.'
        config: {meta: {origin: archive}}
        columns: [
          &file_name {name: file_name, data_type: string, description: The file's path within its folder.},
          &reason {name: reason, data_type: string, description: 'Why the file, or a part of it, is not loaded.'},
        ]
      - name: raw_own_records
        description: 'One row for each line of inputs/own_records, or cell of a wide sheet: what the user expects a
            column to say.'
        config: {meta: {origin: inputs}}
        columns: [
          *file_name, *source_line, *report,
          &from_date {name: from_date, data_type: date, description: The first operating day.},
          &to_date {name: to_date, data_type: date, description: The last operating day.},
          {name: entity_id, data_type: bigint, description: 'The asset, transaction, location or ARR. Blank for all.'},
          {name: column_name, data_type: string, description: 'column. The column, as the report spells it.'},
          {name: value_text, data_type: string, description: 'value. The value, as typed.'},
          {name: customer_id, data_type: bigint, description: The customer. Blank for any.},
          {name: hour_ending, data_type: string, description: The hour. Blank for all.},
          {name: value_number, data_type: 'decimal(18, 9)', description: 'The value, where the column holds numbers.'},
          {name: hour_column, data_type: string, description: The column of a wide sheet that holds the value.},
          {name: narrowing, quote: true, data_type: string,
              description: 'The keys that a row must have, as "Label = value; Label = value".'},
          {name: key_count, data_type: bigint, description: How many those are.},
          {name: sections, quote: true, data_type: string,
              description: 'The sections that the record speaks of, parted by spaces.'},
          {name: is_for_every_entity, data_type: boolean,
              description: 'Whether those have entities, and the record names none.'},
          {name: filed_record, data_type: bigint,
              description: 'For a copy that a filing keeps, its place among all such copies.'},
          {name: filed_cause, data_type: string,
              description: The cause_key of a copy's original. NULL if the copy is to give no finding.},
          {name: own_tolerance, data_type: 'decimal(18, 9)',
              description: 'How far the report may be from the value, if the sheet says.'},
          {name: has_stated_sign, data_type: boolean, description: Whether the sheet says how its figures are signed.},
          {name: is_load, data_type: boolean, description: Whether the column is a load.},
        ]
      - name: raw_invoices
        description: 'One row for each line of inputs/invoices, and of the latest issue of each bill in the drop
            folder.'
        config: {meta: {origin: inputs}}
        columns: [
          *file_name, *source_line,
          &invoice_id {name: invoice_id, data_type: string, description: The invoice's number.},
          &invoice_date {name: invoice_date, data_type: date, description: The day on which it was issued.},
          *customer_id, *report, *from_date, *to_date,
          {name: amount, data_type: 'decimal(18, 2)', description: Dollars invoiced. Credits are positive.},
          &line_item {name: line_item, data_type: string, description: The line item. Blank for all of the report's.},
          &line {name: line, quote: true, data_type: string, description: The ISO's name for the line.},
          {name: lead_line, data_type: bigint,
              description: The first line of its invoice that bills the same reports' dollars for those days.},
          {name: is_mapped, data_type: boolean,
              description: 'Whether the invoice, a report file or the user''s map says what supports it.'},
          {name: holds_more, data_type: boolean,
              description: Whether it is known to hold dollars that its report lacks.},
          {name: may_pay_less, data_type: boolean,
              description: 'Whether its report gives a target, which it may pay only in part.'},
          {name: line_number, data_type: string, description: The ISO's number for the line.},
          {name: iso, data_type: string, description: 'The market, for a line of an ISO''s own bill.'},
          {name: cited_as, data_type: string,
              description: 'The file, as people know it. A bill''s file_name also has its file_id.'},
          {name: sha256, data_type: string, description: The hash of a bill's file.},
        ]
      - name: raw_invoice_map
        description: 'One row for each line of inputs/invoice_lines.csv, which says what supports an invoice''s line.'
        config: {meta: {origin: inputs}}
        columns: [
          *file_name, *source_line, *line, *report, *line_item,
        ]
      - name: raw_invoice_reports
        description: 'One row for each lead line of an invoice, and each report or line item that supports it.'
        config: {meta: {origin: inputs}}
        columns: [
          *file_name, *source_line, *invoice_id, *invoice_date, *customer_id, *report, *from_date, *to_date,
          *line_item,
          {name: first_invoice_date, data_type: date,
              description: 'For an ISO''s own bill, the day of its first issue.'},
        ]
      - name: raw_manual_entries
        description: 'One row for each line of inputs/entries.csv: an entry that the user makes by hand.'
        config: {meta: {origin: inputs}}
        columns: [
          *file_name, *source_line,
          {name: entry_date, data_type: date, description: date. The day on which it is posted.},
          *customer_id,
          &account {name: account, quote: true, data_type: string,
              description: The account in the user's general ledger.},
          {name: debit, quote: true, data_type: 'decimal(18, 2)', description: Dollars debited to it.},
          {name: credit, quote: true, data_type: 'decimal(18, 2)', description: Dollars credited to it.},
          {name: description, data_type: string, description: What the entry is for.},
          {name: iso, data_type: string, description: The market whose offset account takes the other side.},
        ]
      - name: raw_loss_factors
        description: 'One row for each line of inputs/loss_factors.csv, which overrides the default.'
        config: {meta: {origin: inputs}}
        columns: [
          *file_name, *source_line, *from_date,
          {name: to_date, data_type: date, description: The last operating day. Blank for no end.},
          {name: loss_factor, data_type: 'decimal(18, 15)',
              description: 'The Pool Distribution Loss Factor, as a fraction.'},
        ]
      - name: raw_gl_accounts
        description: 'One row for each line of inputs/gl_accounts.csv, the chart of accounts. A blank matches anything.'
        config: {meta: {origin: inputs}}
        columns: [
          *file_name, *source_line, *report,
          {name: line_item, data_type: string, description: The line item.},
          *account, *customer_id,
          &subaccount_id-2 {name: subaccount_id, data_type: string, description: The subaccount.},
        ]
      - name: raw_assets
        description: One row for each asset in inputs/assets.csv.
        config: {meta: {origin: inputs}}
        columns: [
          *file_name, *source_line,
          {name: asset_id, data_type: bigint, description: The ISO's number for the asset.},
          {name: location_id, data_type: bigint, description: The location at which its energy is settled.},
        ]
      - name: raw_input_files
        description: 'One row for each of the user''s input files, with what became of it.'
        config: {meta: {origin: inputs}}
        columns: [
          *file_name,
          &sha256 {name: sha256, data_type: string, description: The file's hash.},
          {name: status, data_type: string, description: 'loaded, rejected or skipped.'},
          *reason,
          {name: row_count, data_type: bigint, description: Rows loaded.},
        ]
      - name: raw_decisions
        description: One row for each decision on a finding.
        config: {meta: {origin: settings}}
        columns: [
          {name: decision_number, data_type: bigint, description: The order in which decisions were made.},
          {name: finding_id, data_type: string, description: The finding that was marked.},
          &issue_id {name: issue_id, data_type: string, description: 'The same rule, row and column in any version.'},
          {name: difference, data_type: string, description: The finding's difference when it was marked.},
          {name: status, data_type: string, description: 'open, accepted or disputed.'},
          &note {name: note, data_type: string, description: The user's note.},
          &decided_by {name: decided_by, data_type: string, description: Who decided.},
          &decided_at {name: decided_at, data_type: timestamp, description: 'When, in UTC.'},
          {name: payment_impact, data_type: string,
              description: The finding's dollars when it was marked. Format 1 did not store them.},
        ]
      - name: raw_case_filings
        description: 'One row for each time that a case was filed, or a filed case was marked.'
        config: {meta: {origin: settings}}
        columns: [
          &filing_number {name: filing_number, data_type: bigint, description: The order in which cases were marked.},
          &case_id {name: case_id, data_type: string, description: The case.},
          {name: status, data_type: string, description: 'open, accepted, disputed or denied.'},
          {name: reference, quote: true, data_type: string, description: The ISO's number for the dispute.},
          *note, *decided_by, *decided_at, *report, *customer_id,
          {name: cause, quote: true, data_type: string, description: 'The case''s cause, as it was worded then.'},
          *from_date, *to_date,
          {name: deadline, quote: true, data_type: date, description: The case's deadline then.},
          {name: own_amount, data_type: 'decimal(18, 2)',
              description: 'The user''s own figure for the claim, positive when owed to us.'},
        ]
      - name: raw_case_claims
        description: 'One row for each finding of a filing, and line item that is claimed for it.'
        config: {meta: {origin: settings}}
        columns: [
          *filing_number, *case_id, *issue_id,
          {name: version, data_type: timestamp, description: The version that was disputed.},
          {name: line_key, data_type: string,
              description: 'The line item, in any version. NULL for a finding with no dollars.'},
          {name: claimed, quote: true, data_type: 'decimal(18, 2)', description: Positive when owed to us.},
          {name: allowance, quote: true, data_type: 'decimal(18, 2)',
              description: How far rounding may part a full repayment from the claim.},
          {name: shortfall, quote: true, data_type: 'decimal(18, 2)',
              description: '`claimed`, and what earlier filings left unpaid. Format 1 did not store it.'},
          &line_amount {name: line_amount, data_type: 'decimal(28, 2)',
              description: The line item's amount in the disputed version.},
          {name: amount_row, data_type: string, description: The key of a row that has the line item.},
          {name: amount_column, data_type: string, description: The column that has its amount.},
          {name: filed_record, data_type: bigint, description: The copy of the own record that the finding rests on.},
          {name: row_key, data_type: string,
              description: The key of the finding's row. NULL if the report lacks the row.},
          {name: difference, data_type: string, description: The finding's difference.},
          {name: is_of_another_case, data_type: boolean,
              description: 'Whether the finding only shares the line, and is not claimed.'},
          {name: is_estimate, data_type: boolean, description: Whether `claimed` comes from an hourly real-time price.},
        ]
      - name: raw_case_progress
        description: One row for each row of fct_claim_progress that was saved before a file of its day was forgotten.
        config: {meta: {origin: settings}}
        columns: [
          *case_id,
          {name: claim_number, data_type: bigint, description: The filing that made the claim.},
          {name: line_key, data_type: string, description: 'The line item, as it was filed.'},
          {name: version, data_type: timestamp, description: The later version.},
          *line_amount,
          {name: due, quote: true, data_type: 'decimal(18, 2)',
              description: How much of the claim the later version puts right.},
          {name: paid, quote: true, data_type: 'decimal(28, 2)',
              description: The claim's part of the line item's change.},
          {name: taken_back, data_type: 'decimal(18, 2)',
              description: How much of the claim is wrong as it was when it was filed.},
        ]
      - name: raw_closes
        description: One row for each close that has not been undone.
        config: {meta: {origin: settings}}
        columns: [
          {name: close_month, data_type: date, description: The last month of the close.},
          {name: previous_month, data_type: date, description: The last month of the close before. NULL for the first.},
          {name: closed_by, data_type: string, description: Who closed.},
          {name: closed_at, data_type: timestamp, description: 'When, in UTC.'},
          *note,
          {name: customer_id, data_type: bigint, description: The one customer that was closed. NULL for all.},
          &close_number {name: close_number, data_type: bigint,
              description: 'The close''s place among all that were made, from 1.'},
          {name: except_customers, data_type: string,
              description: 'The customers that a close of all does not hold for, parted by spaces.'},
          {name: has_files, data_type: boolean, description: 'Whether it stored its files, which format 1 did not.'},
        ]
      - name: raw_closed_entries
        description: 'One row for each entry that a close froze, with both of its accounts.'
        config: {meta: {origin: settings}}
        columns: [
          &book_month {name: book_month, data_type: date, description: The month in whose books it is.},
          &month {name: month, quote: true, data_type: date, description: The operating month.},
          &kind {name: kind, data_type: string,
              description: 'actual, adjustment, accrual, reversal, invoiced or manual.'},
          *customer_id, *report,
          &line_item-2 {name: line_item, data_type: string,
              description: 'The line item, the invoice''s line or a manual entry''s description.'},
          *subaccount_id-2,
          &amount {name: amount, data_type: 'decimal(28, 2)', description: Credits are positive.},
          &account-2 {name: account, quote: true, data_type: string, description: The line item's account.},
          &offset_account {name: offset_account, data_type: string, description: The other side's.},
          &is_unmapped {name: is_unmapped, data_type: boolean, description: Whether `account` is the suspense account.},
          &method {name: method, quote: true, data_type: string, description: How an accrual was estimated.},
          &iso-2 {name: iso, data_type: string,
              description: The market that chose the offset account. Format 1 did not store it.},
          &invoice_id-2 {name: invoice_id, data_type: string, description: The invoice that it is booked from.},
          &is_whole_line {name: is_whole_line, data_type: boolean,
              description: Whether no report supported any of that invoice's line.},
          &entry_date {name: entry_date, data_type: date, description: A manual entry's own date.},
          *file_name, *source_line, *sha256, *close_number,
        ]
      - name: raw_undone_entries
        description: One row for each entry of a close that was undone.
        config: {meta: {origin: settings}}
        columns: [
          *book_month, *month, *kind, *customer_id, *report, *line_item-2, *subaccount_id-2, *amount, *account-2,
          *offset_account, *is_unmapped, *method, *iso-2, *invoice_id-2, *is_whole_line, *entry_date, *file_name,
          *source_line, *sha256, *close_number,
        ]
      - name: raw_closed_days
        description: 'One row for each run of days of one month, report and customer that a close booked as reported.'
        config: {meta: {origin: settings}}
        columns: [
          *customer_id, *report, *from_date, *to_date,
        ]
      - name: raw_closed_files
        description: 'One row for each close, and report file that its entries for a month were made from.'
        config: {meta: {origin: settings}}
        columns: [
          *customer_id, *report, *month, *file_name, *sha256, *close_number,
        ]
      - name: raw_closed_series
        description: One row for each customer and report that a close has booked or awaited.
        config: {meta: {origin: settings}}
        columns: [
          *customer_id, *report,
          {name: expected_from, data_type: date,
              description: The first operating day that a close expected a report of.},
        ]
      - name: raw_closed_books
        description: 'One row for each customer that a close names, and one with no customer for all the others.'
        config: {meta: {origin: settings}}
        columns: [
          *customer_id,
          {name: begins_on, data_type: date,
              description: The first operating day of the books. NULL if none is closed.},
          {name: closed_through, data_type: date, description: The last month that is closed.},
        ]
      - name: raw_bookings
        description: 'One row for each run of held days, or held invoice line, that `settle book` has decided on.'
        config: {meta: {origin: settings}}
        columns: [
          *customer_id,
          {name: report, data_type: string, description: 'The report''s code, or the invoice''s line.'},
          *from_date, *to_date,
          {name: invoice_id, data_type: string, description: 'The invoice, where it is one''s line.'},
          {name: book_month, data_type: date, description: The first open month at the time.},
          {name: booked_as, data_type: string, description: opening or actual.},
        ]
      - name: raw_book_actions
        description: 'One row for each close, undo and decision on held dollars.'
        config: {meta: {origin: settings}}
        columns: [
          &acted_at {name: acted_at, data_type: timestamp, description: 'When, in UTC.'},
          &acted_by {name: acted_by, data_type: string, description: Who.},
          &action {name: action, quote: true, data_type: string, description: What was done.},
          &subject {name: subject, quote: true, data_type: string, description: What it was done to.},
          *note, *customer_id, *month, *close_number,
          {name: log_order, data_type: bigint,
              description: 'Its line in the log, which orders the actions of one second.'},
        ]
      - name: raw_withdrawals
        description: 'One row for each time that a file was forgotten, or let in again.'
        config: {meta: {origin: archive}}
        columns: [
          *acted_at, *acted_by, *action, *subject, *note,
        ]
      - name: raw_landed_logs
        description: 'One row for each log of decisions, filings or closes, as it was when it was landed.'
        config: {meta: {origin: settings}}
        columns: [
          *file_name,
          {name: byte_count, data_type: bigint, description: Its length.},
          {name: checksum, quote: true, data_type: bigint, description: The CRC-32 of those bytes.},
          {name: row_count, data_type: bigint, description: The rows that it gave its first table.},
        ]
      - name: raw_offset_accounts
        description: 'One row for each offset account of a customer, a market or both. A NULL matches anything.'
        config: {meta: {origin: settings}}
        columns: [
          *customer_id,
          {name: iso, data_type: string, description: The market.},
          {name: account, quote: true, data_type: string, description: The other side of their entries.},
        ]
      - name: raw_journal_settings
        description: 'One row for the workspace, with the journal''s settings.'
        config: {meta: {origin: settings}}
        columns: [
          {name: offset_account, data_type: string,
              description: The other side of an entry that has no offset account of its own.},
          {name: suspense_account, data_type: string,
              description: Where dollars go that the chart of accounts does not map.},
          {name: books_begin, data_type: date, description: 'The first month of the books, if the user has named it.'},
          {name: accrual_months, data_type: bigint,
              description: For how many months after its own a day is accrued again.},
        ]
      - name: raw_cause_links
        description: One row for each cell of a report whose being wrong explains a finding on another.
        config: {meta: {origin: settings}}
        columns: [
          {name: cause_section, data_type: string, description: The wrong cell's section.},
          {name: cause_column, data_type: string, description: Its column.},
          {name: effect_section, data_type: string, description: The section of the finding that it explains.},
          {name: effect_column, data_type: string, description: That finding's column.},
          {name: effect_kind, data_type: string, description: formula or rollup.},
          {name: reach, quote: true, data_type: string,
              description: 'What the two have in common: line, hour, day or file.'},
          {name: must_match, data_type: boolean,
              description: 'Whether the two only share an input, and so must be off alike.'},
          {name: preference, quote: true, data_type: bigint,
              description: 'Where several cells explain a finding, the lowest counts.'},
        ]
      - name: raw_amount_columns
        description: One row for each column of a report that is a line item's amount.
        config: {meta: {origin: settings}}
        columns: [
          {name: section, data_type: string, description: The column's section.},
          {name: column_name, data_type: string, description: The column.},
          {name: line_item, data_type: string,
              description: 'The line item''s name, or the column''s where each row names its own.'},
          {name: printed_sign, data_type: bigint,
              description: '-1 where the report prints a charge as positive, and otherwise 1.'},
        ]
      - name: raw_amount_inputs
        description: 'One row for each line item''s amount, and each column of its row that it is worked from, itself
            included.'
        config: {meta: {origin: settings}}
        columns: [
          {name: input_name, data_type: string, description: 'The input, as section.column.'},
          {name: amount_column, data_type: string, description: The column that has the amount.},
        ]
      - name: raw_review_settings
        description: 'One row for the workspace, with the settings that decide what is listed.'
        config: {meta: {origin: settings}}
        columns: [
          {name: small_case_dollars, data_type: 'decimal(18, 2)',
              description: A case of fewer dollars is summed and not listed.},
          {name: watchlist_dollars, data_type: 'decimal(18, 2)',
              description: What an entry of the watchlist must be worth.},
        ]
      - name: raw_reports
        description: 'One row for each report, with the settings that apply to it.'
        config: {meta: {origin: settings}}
        columns: [
          *report,
          {name: fingerprint, quote: true, data_type: string,
              description: 'A hash of its report file''s meaning, and of the rules that are switched off.'},
          {name: iso, data_type: string, description: Its market.},
          {name: cadence, data_type: string, description: 'daily, monthly or none.'},
          {name: versions_by_day, data_type: boolean, description: Whether a file is a download of a range of days.},
          {name: last_date, data_type: date, description: A retired report's last settlement date.},
          {name: lag_days, data_type: bigint, description: Days after a period's end by which its report is due.},
          {name: dispute_months, data_type: bigint, description: The estimated window for a dispute.},
          {name: today, data_type: date, description: 'The day of the run, in UTC.'},
          {name: basis, data_type: string, description: 'What its report file rests on: documented, sample or user.'},
          {name: is_strict, data_type: boolean, description: Whether a file that does not fit is rejected.},
          {name: has_line_items, data_type: boolean, description: Whether it holds any of the customer's dollars.},
          {name: market_today, data_type: date, description: 'The day of the run, in the ISO''s time zone.'},
          {name: is_built_in, data_type: boolean, description: Whether settle ships a report file of this code.},
          {name: detail_of, data_type: string, description: The report that counts its dollars.},
          {name: family, quote: true, data_type: string,
              description: The same for all the reports that links join. NULL for a report with no link.},
          {name: wait_days, data_type: bigint, description: How long a linked report's next version may take to come.},
          {name: own_record_mwh, data_type: 'decimal(28, 9)',
              description: How many MWh an own record may be from the report.},
          {name: own_record_percent, data_type: 'decimal(28, 9)', description: 'The same, in percent of the record.'},
        ]
      - name: raw_report_sections
        description: One row for each section of a report file.
        config: {meta: {origin: settings}}
        columns: [
          {name: section, data_type: string, description: The section's name in SQL.},
          {name: title, quote: true, data_type: string, description: Its name in messages.},
          {name: by_subaccount, data_type: boolean, description: Whether it only splits another section's dollars.},
          {name: has_line_items, data_type: boolean, description: Whether it declares any line item.},
        ]
      - name: raw_declared_rules
        description: One row for each rule that is switched on.
        config: {meta: {origin: settings}}
        columns: [
          {name: rule, data_type: string, description: The rule's name.},
          {name: kind, data_type: string, description: The kind of rule.},
          {name: report, data_type: string, description: The report's code. NULL for a rule of several reports.},
          {name: section, data_type: string, description: The section that the rule is about.},
          {name: description, data_type: string, description: 'What must hold, in words.'},
          {name: basis, data_type: string, description: What the rule rests on.},
          {name: column_name, data_type: string, description: The column that a formula gives.},
          {name: formula, data_type: string, description: In a spreadsheet's syntax. NULL for another shape of rule.},
          {name: zero_over_zero_formula, data_type: string, description: The formula for a row that divides 0 by 0.},
          {name: input_labels, data_type: string, description: 'The formula''s inputs as JSON strings, one to a line.'},
          {name: reference_name, data_type: string, description: The reference value that a failed row implies.},
          {name: linked_reports, data_type: string, description: The other reports that the rule reads.},
          {name: first_version_note, data_type: string,
              description: What may explain a failure in a day's first version.},
        ]
      - name: raw_ended_accounts
        description: One row for each account of which the user expects no more reports.
        config: {meta: {origin: settings}}
        columns: [
          *customer_id,
          {name: report, data_type: string, description: The report's code. NULL for all.},
          {name: last_date, data_type: date, description: The last settlement date expected.},
          {name: subaccount_id, data_type: string,
              description: The subaccount whose own files have ended. NULL for the whole customer.},
        ]
      - name: raw_stale_days
        description: 'One row for each report, customer and day that has changed since the last build. A monthly report
            has its month.'
        config: {meta: {origin: archive}}
        columns: [
          *report, *customer_id, *settlement_date,
          {name: build_number, data_type: bigint, description: The build that is to work it out again.},
        ]
      - name: raw_landed_stamps
        description: 'One row for each origin of raw tables, with what was last landed from it.'
        config: {meta: {origin: archive}}
        columns: [
          {name: origin, quote: true, data_type: string, description: 'archive, inputs or settings.'},
          {name: stamp, quote: true, data_type: string, description: 'A hash, or the last file''s ID.'},
        ]
      - name: raw_files
        description: 'One row for each file seen, with what became of it.'
        config: {meta: {origin: archive}}
        columns: [
          *file_id,
          {name: arrival, data_type: bigint, description: The file's entry in the archive. A .zip's members share one.},
          *file_name,
          {name: member, data_type: string, description: The path within a file that holds several reports.},
          {name: sha256, data_type: string, description: The hash of the file as it was dropped.},
          {name: content_sha256, data_type: string,
              description: The hash of the report once unpacked. NULL if it was not packed.},
          {name: part_sha256, data_type: string,
              description: The hash of the report's own lines. NULL unless they follow or precede another's.},
          *report, *customer_id,
          {name: customer_name, data_type: string, description: 'The customer''s name, as the file gives it.'},
          *settlement_date,
          {name: last_date, data_type: date, description: The last day that the file covers.},
          {name: dates_line, data_type: bigint, description: The line that gives those dates.},
          {name: version, data_type: timestamp, description: 'When the ISO issued the file, in UTC.'},
          {name: status, data_type: string,
              description: 'loaded, unchecked, duplicate, rejected, skipped or forgotten.'},
          *reason,
          {name: faulty_section, data_type: string, description: The section in which a rejected file's fault lies.},
          {name: absent_sections, data_type: string,
              description: The sections of its report of which the file lacks even the header.},
          {name: is_clash, data_type: boolean,
              description: Whether it was rejected for differing from a copy of its version.},
          {name: row_count, data_type: bigint, description: Rows that the file added.},
          {name: modified_at, data_type: timestamp, description: 'The file''s modification time, in UTC.'},
          {name: arrived_at, data_type: timestamp, description: 'When it was taken into the archive, in UTC.'},
          *subaccount_id,
          {name: title, quote: true, data_type: string, description: 'The report''s title, as the file gives it.'},
          *iso,
          {name: names_itself, data_type: boolean, description: Whether its own lines give its report's code.},
        ]
