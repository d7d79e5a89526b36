models:
  - name: audit_own_records
    description: One row for each cell that disagrees with the user's own records, and one for each version's count
      of the rest.

  - name: int_own_record_matches
    description: One row for each version and own record that speaks of some row in it.

  - name: int_absent_records
    description: One row for each version and own record that expects a row which the version lacks, with the dollars
      that are missing.

  - name: audit_absent_entities
    description: One row for each entity that the user's own records expect in a version that lacks it, and one for
      each version's count of the rest.

  - name: audit_emptied_days
    description: One row for each PJM version and later download that spans its day.

  - name: audit_absent_sections
    description: One row for each version of an ISO New England report, which fails if its file lacks a section.
      A subaccount's file has another, which fails if the whole customer has a file too.

  - name: audit_rival_downloads
    description: One row for each PJM version and later download of its day, and one for each version and the
      downloads of its own hour.

  - name: int_audit
    description: One row for each row of any audit, with its version.

  - name: fct_finding_dollars
    description: One row for each failed formula or own record, and amount of the customer's that it reaches, with
      what it does to that amount. Only new versions are worked.
    columns:
      - name: version_id
        description: '{{ doc("version_id") }}'
      - name: cause_line
        description: The finding's line in the report.
      - name: cause_column
        description: The finding's column.
      - name: is_own
        description: Whether the finding is of an own record, and not of a formula.
      - name: source_line
        description: '{{ doc("source_line") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: hour_ending
        description: '{{ doc("hour_ending") }}'
      - name: entity_id
        description: '{{ doc("entity_id") }}'
      - name: line_item
        description: '{{ doc("line_item") }}'
      - name: amount_column
        description: The report's column that has the amount.
      - name: alone
        description: The payment if this were the row's only finding.
      - name: unrounded
        description: The payment before it is rounded to the cent.
      - name: payment
        description: What the finding does to the amount, as reported less expected.

  - name: fct_findings
    description: One row for each finding, in every version, before any decision. Query mart_discrepancies instead.
    data_tests:
      - unique_key:
          name: fct_findings_key_is_unique
          arguments:
            columns: [finding_id]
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
      - name: is_corrected
        description: Whether a later version has passed the rule, or no longer has the row.
      - name: version_id
        description: '{{ doc("version_id") }}'
      - name: basis
        description: '{{ doc("basis") }}'
      - name: section_name
        description: The section that the line is in.
      - name: record_id
        description: The file and line of the own record that the finding rests on.
      - name: row_key
        description: What tells the finding's row from the others, in any version.
