# Generated from settle_store.raw_tables. Do not edit it.
sources:
  - name: raw
    schema: '{{ target.schema }}'
    tables:
      - name: raw_unknown_columns
        description: One row for each version, section and column that its report file does not declare.
        config:
          meta:
            origin: archive
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
            data_type: bigint
          - name: section
            description: The section whose header has the column.
            data_type: string
          - name: column_name
            description: The column, as the file spells it.
            data_type: string
          - name: source_line
            description: The line of the file, counted from 1.
            data_type: bigint
      - name: raw_unknown_dollars
        description: One row for each file, version and column of dollars that its report file does not declare.
        config:
          meta:
            origin: archive
        columns:
          - name: file_id
            description: The file's place in the order of arrival.
            data_type: bigint
          - name: version_id
            description: The version's number, in the order of loading.
            data_type: bigint
          - name: section
            description: The section whose header has the column. NULL if that is not declared either.
            data_type: string
          - name: column_name
            description: The column, as the file spells it.
            data_type: string
          - name: source_line
            description: The line of the file, counted from 1.
            data_type: bigint
          - name: is_declared_elsewhere
            description: Whether the report file has this label in another section.
            data_type: boolean
          - name: amount
            description: The sum of its figures, with the report's own sign.
            data_type: decimal(28, 2)
          - name: figure_count
            description: The figures that are not zero.
            data_type: bigint
          - name: unreadable_count
            description: The filled cells that are not numbers.
            data_type: bigint
      - name: raw_unchecked_columns
        description: One row for each version and column of a section that no report file describes.
        config:
          meta:
            origin: archive
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
            data_type: bigint
          - name: section_number
            description: The section's place in the file, from 1.
            data_type: bigint
          - name: column_number
            description: The column's place in the section, from 1.
            data_type: bigint
          - name: column_name
            description: The column, as the file spells it.
            data_type: string
          - name: unit
            description: What the header's second line says of it.
            data_type: string
      - name: raw_unchecked_cells
        description: One row for each filled cell of a section that no report file describes.
        config:
          meta:
            origin: archive
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
            data_type: bigint
          - name: section_number
            description: The section's place in the file, from 1.
            data_type: bigint
          - name: column_number
            description: The column's place in the section, from 1.
            data_type: bigint
          - name: source_line
            description: The line of the file, counted from 1.
            data_type: bigint
          - name: value
            description: The cell, as printed.
            data_type: string
          - name: is_plain
            description: Whether it is a number that a cast reads.
            data_type: boolean
          - name: number
            description: The number in a cell that is not plain, such as ($1,200.50).
            data_type: decimal(38, 18)
      - name: raw_holdings
        description: One row for each file and version that it holds. Overlapping PJM downloads hold the same versions.
        config:
          meta:
            origin: archive
        columns:
          - name: file_id
            description: The file's place in the order of arrival.
            data_type: bigint
          - name: version_id
            description: The version's number, in the order of loading.
            data_type: bigint
          - name: report
            description: The report's code.
            data_type: string
          - name: customer_id
            description: The ISO's number for the customer.
            data_type: bigint
          - name: settlement_date
            description: The day settled, or the first of the month.
            data_type: date
          - name: last_date
            description: The last day that the version covers.
            data_type: date
          - name: issued_at
            description: When the ISO issued this file, in UTC.
            data_type: timestamp
          - name: digest
            description: A hash of a PJM day's values.
            data_type: string
          - name: figures_digest
            description: The same without the Version label.
            data_type: string
          - name: text_digest
            description: For PJM, a hash of the rows less their figures, to find the versions worth comparing.
            data_type: string
          - name: is_source
            description: Whether the version's rows were landed from this file.
            data_type: boolean
          - name: row_count
            description: The version's rows, in all sections.
            data_type: bigint
          - name: subaccount_id
            description: The subaccount, where the file is for one alone.
            data_type: string
          - name: is_checked
            description: Whether a report file describes the version.
            data_type: boolean
          - name: absent_columns
            description: The declared columns that the file lacks, as section.column.
            data_type: string
          - name: unchecked_row_count
            description: The rows that landed as unchecked cells.
            data_type: bigint
          - name: iso
            description: The market of its report.
            data_type: string
          - name: time_zone
            description: The market's time zone, in which its days start.
            data_type: string
      - name: raw_standing_rejections
        description: One row for each file that is rejected or does not fit its report file, and that no later one
          has made good.
        config:
          meta:
            origin: archive
        columns:
          - name: file_id
            description: The file's place in the order of arrival.
            data_type: bigint
      - name: raw_readings
        description: One row for each section's raw table, with how its report's files were read.
        config:
          meta:
            origin: archive
        columns:
          - name: report
            description: The report's code.
            data_type: string
          - name: table_name
            description: The raw table.
            data_type: string
          - name: fingerprint
            description: A hash of all that decides how a file is read. NULL while rows are being replaced.
            data_type: string
      - name: raw_unreadable_files
        description: One row for each file or folder in the drop folder that cannot be opened, and so is not in
          the archive.
        config:
          meta:
            origin: archive
        columns:
          - name: file_name
            description: The file's path within its folder.
            data_type: string
          - name: reason
            description: Why the file, or a part of it, is not loaded.
            data_type: string
      - name: raw_own_records
        description: 'One row for each line of inputs/own_records, or cell of a wide sheet: what the user expects
          a column to say.'
        config:
          meta:
            origin: inputs
        columns:
          - name: file_name
            description: The file's path within its folder.
            data_type: string
          - name: source_line
            description: The line of the file, counted from 1.
            data_type: bigint
          - name: report
            description: The report's code.
            data_type: string
          - name: from_date
            description: The first operating day.
            data_type: date
          - name: to_date
            description: The last operating day.
            data_type: date
          - name: entity_id
            description: The asset, transaction, location or ARR. Blank for all.
            data_type: bigint
          - name: column_name
            description: column. The column, as the report spells it.
            data_type: string
          - name: value_text
            description: value. The value, as typed.
            data_type: string
          - name: customer_id
            description: The customer. Blank for any.
            data_type: bigint
          - name: hour_ending
            description: The hour. Blank for all.
            data_type: string
          - name: value_number
            description: The value, where the column holds numbers.
            data_type: decimal(18, 9)
          - name: hour_column
            description: The column of a wide sheet that holds the value.
            data_type: string
          - name: narrowing
            description: The keys that a row must have, as "Label = value; Label = value".
            data_type: string
          - name: key_count
            description: How many those are.
            data_type: bigint
          - name: sections
            description: The sections that the record speaks of, parted by spaces.
            data_type: string
          - name: is_for_every_entity
            description: Whether those have entities, and the record names none.
            data_type: boolean
          - name: filed_record
            description: For a copy that a filing keeps, its place among all such copies.
            data_type: bigint
          - name: filed_cause
            description: The cause_key of a copy's original. NULL if the copy is to give no finding.
            data_type: string
      - name: raw_invoices
        description: One row for each line of inputs/invoices.
        config:
          meta:
            origin: inputs
        columns:
          - name: file_name
            description: The file's path within its folder.
            data_type: string
          - name: source_line
            description: The line of the file, counted from 1.
            data_type: bigint
          - name: invoice_id
            description: The invoice's number.
            data_type: string
          - name: invoice_date
            description: The day on which it was issued.
            data_type: date
          - name: customer_id
            description: The ISO's number for the customer.
            data_type: bigint
          - name: report
            description: The report's code.
            data_type: string
          - name: from_date
            description: The first operating day.
            data_type: date
          - name: to_date
            description: The last operating day.
            data_type: date
          - name: amount
            description: Dollars invoiced. Credits are positive.
            data_type: decimal(18, 2)
          - name: line_item
            description: The line item. Blank for all of the report's.
            data_type: string
      - name: raw_loss_factors
        description: One row for each line of inputs/loss_factors.csv, which overrides the default.
        config:
          meta:
            origin: inputs
        columns:
          - name: file_name
            description: The file's path within its folder.
            data_type: string
          - name: source_line
            description: The line of the file, counted from 1.
            data_type: bigint
          - name: from_date
            description: The first operating day.
            data_type: date
          - name: to_date
            description: The last operating day. Blank for no end.
            data_type: date
          - name: loss_factor
            description: The Pool Distribution Loss Factor, as a fraction.
            data_type: decimal(18, 15)
      - name: raw_gl_accounts
        description: One row for each line of inputs/gl_accounts.csv, the chart of accounts. A blank matches anything.
        config:
          meta:
            origin: inputs
        columns:
          - name: file_name
            description: The file's path within its folder.
            data_type: string
          - name: source_line
            description: The line of the file, counted from 1.
            data_type: bigint
          - name: report
            description: The report's code.
            data_type: string
          - name: line_item
            description: The line item.
            data_type: string
          - name: account
            description: The account in the user's general ledger.
            data_type: string
          - name: customer_id
            description: The ISO's number for the customer.
            data_type: bigint
          - name: subaccount_id
            description: The subaccount.
            data_type: string
      - name: raw_input_files
        description: One row for each of the user's input files, with what became of it.
        config:
          meta:
            origin: inputs
        columns:
          - name: file_name
            description: The file's path within its folder.
            data_type: string
          - name: sha256
            description: The file's hash.
            data_type: string
          - name: status
            description: loaded, rejected or skipped.
            data_type: string
          - name: reason
            description: Why the file, or a part of it, is not loaded.
            data_type: string
          - name: row_count
            description: Rows loaded.
            data_type: bigint
      - name: raw_decisions
        description: One row for each decision on a finding.
        config:
          meta:
            origin: settings
        columns:
          - name: decision_number
            description: The order in which decisions were made.
            data_type: bigint
          - name: finding_id
            description: The finding that was marked.
            data_type: string
          - name: issue_id
            description: The same rule, row and column in any version.
            data_type: string
          - name: difference
            description: The finding's difference when it was marked.
            data_type: string
          - name: status
            description: open, accepted or disputed.
            data_type: string
          - name: note
            description: The user's note.
            data_type: string
          - name: decided_by
            description: Who decided.
            data_type: string
          - name: decided_at
            description: When, in UTC.
            data_type: timestamp
          - name: payment_impact
            description: The finding's dollars when it was marked. Format 1 did not store them.
            data_type: string
      - name: raw_case_filings
        description: One row for each time that a case was filed, or a filed case was marked.
        config:
          meta:
            origin: settings
        columns:
          - name: filing_number
            description: The order in which cases were marked.
            data_type: bigint
          - name: case_id
            description: The case.
            data_type: string
          - name: status
            description: open, accepted, disputed or denied.
            data_type: string
          - name: reference
            description: The ISO's number for the dispute.
            data_type: string
          - name: note
            description: The user's note.
            data_type: string
          - name: decided_by
            description: Who decided.
            data_type: string
          - name: decided_at
            description: When, in UTC.
            data_type: timestamp
          - name: report
            description: The report's code.
            data_type: string
          - name: customer_id
            description: The ISO's number for the customer.
            data_type: bigint
          - name: cause
            description: The case's cause, as it was worded then.
            data_type: string
          - name: from_date
            description: The first operating day.
            data_type: date
          - name: to_date
            description: The last operating day.
            data_type: date
          - name: deadline
            description: The case's deadline then.
            data_type: date
      - name: raw_case_claims
        description: One row for each finding of a filing, and line item that is claimed for it.
        config:
          meta:
            origin: settings
        columns:
          - name: filing_number
            description: The order in which cases were marked.
            data_type: bigint
          - name: case_id
            description: The case.
            data_type: string
          - name: issue_id
            description: The same rule, row and column in any version.
            data_type: string
          - name: version
            description: The version that was disputed.
            data_type: timestamp
          - name: line_key
            description: The line item, in any version. NULL for a finding with no dollars.
            data_type: string
          - name: claimed
            description: Positive when owed to us.
            data_type: decimal(18, 2)
          - name: allowance
            description: How far rounding may part a full repayment from the claim.
            data_type: decimal(18, 2)
          - name: shortfall
            description: '`claimed`, and what earlier filings left unpaid. Format 1 did not store it.'
            data_type: decimal(18, 2)
          - name: line_amount
            description: The line item's amount in the disputed version.
            data_type: decimal(28, 2)
          - name: amount_row
            description: The key of a row that has the line item.
            data_type: string
          - name: amount_column
            description: The column that has its amount.
            data_type: string
          - name: filed_record
            description: The copy of the own record that the finding rests on.
            data_type: bigint
          - name: row_key
            description: The key of the finding's row. NULL if the report lacks the row.
            data_type: string
          - name: difference
            description: The finding's difference.
            data_type: string
          - name: is_of_another_case
            description: Whether the finding only shares the line, and is not claimed.
            data_type: boolean
      - name: raw_case_progress
        description: One row for each row of fct_claim_progress that was saved before a file of its day was forgotten.
        config:
          meta:
            origin: settings
        columns:
          - name: case_id
            description: The case.
            data_type: string
          - name: claim_number
            description: The filing that made the claim.
            data_type: bigint
          - name: line_key
            description: The line item, as it was filed.
            data_type: string
          - name: version
            description: The later version.
            data_type: timestamp
          - name: line_amount
            description: The line item's amount in the disputed version.
            data_type: decimal(28, 2)
          - name: due
            description: How much of the claim the later version puts right.
            data_type: decimal(18, 2)
          - name: paid
            description: The claim's part of the line item's change.
            data_type: decimal(28, 2)
          - name: taken_back
            description: How much of the claim is wrong as it was when it was filed.
            data_type: decimal(18, 2)
      - name: raw_closes
        description: One row for each close that has not been undone.
        config:
          meta:
            origin: settings
        columns:
          - name: close_month
            description: The last month of the close.
            data_type: date
          - name: previous_month
            description: The last month of the close before. NULL for the first.
            data_type: date
          - name: closed_by
            description: Who closed.
            data_type: string
          - name: closed_at
            description: When, in UTC.
            data_type: timestamp
          - name: note
            description: The user's note.
            data_type: string
      - name: raw_closed_entries
        description: One row for each entry that a close froze, with both of its accounts.
        config:
          meta:
            origin: settings
        columns:
          - name: book_month
            description: The month in whose books it is.
            data_type: date
          - name: month
            description: The operating month.
            data_type: date
          - name: kind
            description: actual, adjustment, accrual or reversal.
            data_type: string
          - name: customer_id
            description: The ISO's number for the customer.
            data_type: bigint
          - name: report
            description: The report's code.
            data_type: string
          - name: line_item
            description: The line item.
            data_type: string
          - name: subaccount_id
            description: The subaccount.
            data_type: string
          - name: amount
            description: Credits are positive.
            data_type: decimal(28, 2)
          - name: account
            description: The line item's account.
            data_type: string
          - name: offset_account
            description: The other side's.
            data_type: string
          - name: is_unmapped
            description: Whether `account` is the suspense account.
            data_type: boolean
          - name: method
            description: How an accrual was estimated.
            data_type: string
      - name: raw_closed_days
        description: One row for each run of days of one month, report and customer that a close booked as reported.
        config:
          meta:
            origin: settings
        columns:
          - name: customer_id
            description: The ISO's number for the customer.
            data_type: bigint
          - name: report
            description: The report's code.
            data_type: string
          - name: from_date
            description: The first operating day.
            data_type: date
          - name: to_date
            description: The last operating day.
            data_type: date
      - name: raw_logs
        description: One row for each log of decisions, filings or closes, as it was when it was landed.
        config:
          meta:
            origin: settings
        columns:
          - name: file_name
            description: The file's path within its folder.
            data_type: string
          - name: byte_count
            description: Its length.
            data_type: bigint
          - name: checksum
            description: The CRC-32 of those bytes.
            data_type: bigint
          - name: row_count
            description: The rows that it gave its first table.
            data_type: bigint
      - name: raw_journal_settings
        description: One row for the workspace, with the journal's two accounts that are settings.
        config:
          meta:
            origin: settings
        columns:
          - name: offset_account
            description: The other side of every entry.
            data_type: string
          - name: suspense_account
            description: Where dollars go that the chart of accounts does not map.
            data_type: string
      - name: raw_cause_links
        description: One row for each cell of a report whose being wrong explains a finding on another.
        config:
          meta:
            origin: settings
        columns:
          - name: cause_section
            description: The wrong cell's section.
            data_type: string
          - name: cause_column
            description: Its column.
            data_type: string
          - name: effect_section
            description: The section of the finding that it explains.
            data_type: string
          - name: effect_column
            description: That finding's column.
            data_type: string
          - name: effect_kind
            description: formula or rollup.
            data_type: string
          - name: reach
            description: 'What the two have in common: line, hour, day or file.'
            data_type: string
          - name: must_match
            description: Whether the two only share an input, and so must be off alike.
            data_type: boolean
          - name: preference
            description: Where several cells explain a finding, the lowest counts.
            data_type: bigint
      - name: raw_amount_columns
        description: One row for each column of a report that is a line item's amount.
        config:
          meta:
            origin: settings
        columns:
          - name: section
            description: The column's section.
            data_type: string
          - name: column_name
            description: The column.
            data_type: string
          - name: line_item
            description: The line item's name, or the column's where each row names its own.
            data_type: string
          - name: printed_sign
            description: -1 where the report prints a charge as positive, and otherwise 1.
            data_type: bigint
      - name: raw_reports
        description: One row for each report, with the settings that apply to it.
        config:
          meta:
            origin: settings
        columns:
          - name: report
            description: The report's code.
            data_type: string
          - name: fingerprint
            description: A hash of its report file's meaning, and of the rules that are switched off.
            data_type: string
          - name: iso
            description: Its market.
            data_type: string
          - name: cadence
            description: daily, monthly or none.
            data_type: string
          - name: versions_by_day
            description: Whether a file is a download of a range of days.
            data_type: boolean
          - name: last_date
            description: A retired report's last settlement date.
            data_type: date
          - name: lag_days
            description: Days after a period's end by which its report is due.
            data_type: bigint
          - name: dispute_months
            description: The estimated window for a dispute.
            data_type: bigint
          - name: today
            description: The day of the run, in UTC.
            data_type: date
          - name: basis
            description: 'What its report file rests on: documented, sample or user.'
            data_type: string
          - name: is_strict
            description: Whether a file that does not fit is rejected.
            data_type: boolean
          - name: has_line_items
            description: Whether it holds any of the customer's dollars.
            data_type: boolean
          - name: market_today
            description: The day of the run, in the ISO's time zone.
            data_type: date
      - name: raw_report_sections
        description: One row for each section of a report file.
        config:
          meta:
            origin: settings
        columns:
          - name: section
            description: The section's name in SQL.
            data_type: string
          - name: title
            description: Its name in messages.
            data_type: string
          - name: by_subaccount
            description: Whether it only splits another section's dollars.
            data_type: boolean
          - name: has_line_items
            description: Whether it declares any line item.
            data_type: boolean
      - name: raw_ended_accounts
        description: One row for each account of which the user expects no more reports.
        config:
          meta:
            origin: settings
        columns:
          - name: customer_id
            description: The ISO's number for the customer.
            data_type: bigint
          - name: report
            description: The report's code. NULL for all.
            data_type: string
          - name: last_date
            description: The last settlement date expected.
            data_type: date
          - name: subaccount_id
            description: The subaccount whose own files have ended. NULL for the whole customer.
            data_type: string
      - name: raw_stale_days
        description: One row for each report, customer and day that has changed since the last build. A monthly
          report has its month.
        config:
          meta:
            origin: archive
        columns:
          - name: report
            description: The report's code.
            data_type: string
          - name: customer_id
            description: The ISO's number for the customer.
            data_type: bigint
          - name: settlement_date
            description: The day settled, or the first of the month.
            data_type: date
          - name: build_number
            description: The build that is to work it out again.
            data_type: bigint
      - name: raw_stamps
        description: One row for each origin of raw tables, with what was last landed from it.
        config:
          meta:
            origin: archive
        columns:
          - name: origin
            description: archive, inputs or settings.
            data_type: string
          - name: stamp
            description: A hash, or the last file's ID.
            data_type: string
      - name: raw_files
        description: One row for each file seen, with what became of it.
        config:
          meta:
            origin: archive
        columns:
          - name: file_id
            description: The file's place in the order of arrival.
            data_type: bigint
          - name: arrival
            description: The file's entry in the archive. A .zip's members share one.
            data_type: bigint
          - name: file_name
            description: The file's path within its folder.
            data_type: string
          - name: member
            description: The path within a file that holds several reports.
            data_type: string
          - name: sha256
            description: The hash of the file as it was dropped.
            data_type: string
          - name: content_sha256
            description: The hash of the report once unpacked. NULL if it was not packed.
            data_type: string
          - name: part_sha256
            description: The hash of the report's own lines. NULL unless they follow or precede another's.
            data_type: string
          - name: report
            description: The report's code.
            data_type: string
          - name: customer_id
            description: The ISO's number for the customer.
            data_type: bigint
          - name: customer_name
            description: The customer's name, as the file gives it.
            data_type: string
          - name: settlement_date
            description: The day settled, or the first of the month.
            data_type: date
          - name: last_date
            description: The last day that the file covers.
            data_type: date
          - name: dates_line
            description: The line that gives those dates.
            data_type: bigint
          - name: version
            description: When the ISO issued the file, in UTC.
            data_type: timestamp
          - name: status
            description: loaded, unchecked, duplicate, rejected, skipped or forgotten.
            data_type: string
          - name: reason
            description: Why the file, or a part of it, is not loaded.
            data_type: string
          - name: faulty_section
            description: The section in which a rejected file's fault lies.
            data_type: string
          - name: absent_sections
            description: The sections of its report of which the file lacks even the header.
            data_type: string
          - name: is_clash
            description: Whether it was rejected for differing from a copy of its version.
            data_type: boolean
          - name: row_count
            description: Rows that the file added.
            data_type: bigint
          - name: modified_at
            description: The file's modification time, in UTC.
            data_type: timestamp
          - name: arrived_at
            description: When it was taken into the archive, in UTC.
            data_type: timestamp
          - name: subaccount_id
            description: The subaccount, where the file is for one alone.
            data_type: string
          - name: title
            description: An MIS file's first comment.
            data_type: string
          - name: iso
            description: The market of its report.
            data_type: string
          - name: names_itself
            description: Whether its own lines give its report's code.
            data_type: boolean
