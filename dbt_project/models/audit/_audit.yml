models:
  - name: audit_own_records
    description: One row for each cell that disagrees with the user's own records, and one for each version's count of
      the rest.

  - name: int_own_record_matches
    description: One row for each version and own record that speaks of some row in it.

  - name: int_absent_records
    description: One row for each version and own record that expects a row which the version lacks, with the
      dollars that are missing.

  - name: audit_absent_entities
    description: One row for each entity that the user's own records expect in a stale version that lacks it, and one
      for each version's count of the entities that it has.

  - name: audit_emptied_days
    description: One row for each PJM version and later download that spans its day.

  - name: audit_absent_sections
    description: One row for each version of an ISO New England report, which fails if its file lacks a section. A
      subaccount's file has another, which fails if the whole customer has a file too.

  - name: audit_rival_downloads
    description: One row for each PJM version and later download of its day, and one for each version and the downloads
      of its own hour.

  - name: audit_across_files
    description: One row for each result of a rule that looks beyond one file, in the models audit_absent_entities,
      audit_absent_sections, audit_emptied_days and audit_rival_downloads.

  - name: int_audit
    description: One row for each row of any audit, with its version.

  - name: int_shadows
    description: One row for each row of a report's shadow, on the stale days of the reports that a wrong cell reaches.

  - name: int_finding_dollars
    description: One row for each row of fct_finding_dollars, as it is stored.

  - name: fct_finding_dollars
    description: One row for each failed formula or own record, and amount of the customer's that it reaches, with what
      it does to that amount.
    columns:
      - {name: version_id, data_type: bigint, description: '{{ doc("version_id") }}'}
      - {name: cause_line, data_type: bigint, description: The finding's line in the report.}
      - {name: cause_column, data_type: string, description: The finding's column.}
      - {name: is_own, data_type: boolean, description: 'Whether the finding is of an own record, and not of a formula.'}
      - {name: source_line, data_type: bigint, description: '{{ doc("source_line") }}'}
      - {name: operating_date, data_type: date, description: '{{ doc("operating_date") }}'}
      - {name: hour_ending, data_type: string, description: '{{ doc("hour_ending") }}'}
      - {name: entity_id, data_type: bigint, description: '{{ doc("entity_id") }}'}
      - {name: line_item, data_type: string, description: '{{ doc("line_item") }}'}
      - {name: amount_column, data_type: string, description: The report's column that has the amount.}
      - {name: alone, data_type: double, description: The payment if this were the row's only finding.}
      - {name: unrounded, data_type: double, description: The payment before it is rounded to the cent.}
      - {name: payment, data_type: 'decimal(28, 2)', description: 'What the finding does to the amount, as reported less expected.'}
      - {name: kind, data_type: string, description: '{{ doc("kind") }}'}
      - {name: line_version_id, data_type: bigint, description: "The version that has the amount. It may be of another report."}
      - {name: is_estimate, data_type: boolean, description: '{{ doc("is_estimate") }}'}
      - {name: not_counted, data_type: string, description: '{{ doc("not_counted") }}'}

  - name: int_findings
    description: One row for each row of fct_findings, as it is stored.

  - name: fct_findings
    description: One row for each finding, in every version, before any decision. Query mart_discrepancies instead.
    data_tests:
      - unique_key:
          name: fct_findings_key_is_unique
          arguments: {columns: [finding_id]}
    columns:
      - {name: finding_id, data_type: string, description: '{{ doc("finding_id") }}'}
      - {name: rule, data_type: string, description: '{{ doc("rule") }}'}
      - {name: kind, data_type: string, description: '{{ doc("kind") }}'}
      - {name: iso, data_type: string, description: '{{ doc("iso") }}'}
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: operating_date, data_type: date, description: '{{ doc("operating_date") }}'}
      - {name: hour_ending, data_type: string, description: '{{ doc("hour_ending") }}'}
      - {name: entity_id, data_type: bigint, description: '{{ doc("entity_id") }}'}
      - {name: entity_name, data_type: string, description: '{{ doc("entity_name") }}'}
      - {name: subaccount_id, data_type: string, description: '{{ doc("subaccount_id") }}'}
      - {name: file_name, data_type: string, description: '{{ doc("file_name") }}'}
      - {name: source_line, data_type: bigint, description: '{{ doc("source_line") }}'}
      - {name: column_name, data_type: string, description: '{{ doc("column_name") }}'}
      - {name: reported, data_type: 'decimal(30, 9)', description: '{{ doc("reported") }}'}
      - {name: expected, data_type: 'decimal(30, 9)', description: '{{ doc("expected") }}'}
      - {name: difference, data_type: 'decimal(30, 9)', description: '{{ doc("difference") }}'}
      - {name: tolerance, data_type: 'decimal(30, 9)', description: '{{ doc("tolerance") }}'}
      - {name: dollar_impact, data_type: 'decimal(28, 2)', description: '{{ doc("dollar_impact") }}'}
      - {name: payment_impact, data_type: 'decimal(28, 2)', description: '{{ doc("payment_impact") }}'}
      - {name: is_latest, data_type: boolean, description: '{{ doc("finding_is_latest") }}'}
      - {name: detail, data_type: string, description: '{{ doc("detail") }}'}
      - {name: estimated_dispute_deadline, data_type: date, description: '{{ doc("estimated_dispute_deadline") }}'}
      - {name: deadline_counted_from, data_type: string, description: '{{ doc("deadline_counted_from") }}'}
      - {name: formula, data_type: string, description: '{{ doc("formula") }}'}
      - {name: inputs, data_type: string, description: '{{ doc("inputs") }}'}
      - {name: version, data_type: timestamp, description: '{{ doc("version") }}'}
      - {name: settlement_number, data_type: integer, description: '{{ doc("settlement_number") }}'}
      - {name: issue_id, data_type: string, description: '{{ doc("issue_id") }}'}
      - {name: file_id, data_type: bigint, description: '{{ doc("file_id") }}'}
      - {name: is_corrected, data_type: boolean, description: 'Whether a later version has passed the rule, or no longer has the row.'}
      - {name: version_id, data_type: bigint, description: '{{ doc("version_id") }}'}
      - {name: basis, data_type: string, description: '{{ doc("basis") }}'}
      - {name: section_name, data_type: string, description: The section that the line is in.}
      - {name: record_id, data_type: string, description: The file and line of the own record that the finding rests on.}
      - {name: row_key, data_type: string, description: "What tells the finding's row from the others, in any version."}
      - {name: reference_name, data_type: string, description: The reference value that may be what is wrong.}
      - {name: implied_value, data_type: "decimal(18, 4)", description: The reference value that makes the row right.}
      - {name: reference_value, data_type: "decimal(18, 4)", description: The reference value that was used.}
      - {name: is_estimate, data_type: boolean, description: '{{ doc("is_estimate") }}'}
      - {name: not_counted, data_type: string, description: '{{ doc("not_counted") }}'}
