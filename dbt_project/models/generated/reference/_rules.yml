# Generated from the report files. Do not edit it.
models:
  - {name: int_readings, description: One row for each hour of each load or output that the watchlist follows.}
  - name: dim_rules
    description: One row for each rule that is switched on.
    columns: [
      {name: rule, data_type: string, description: '{{ doc("rule") }}'},
      {name: kind, data_type: string, description: '{{ doc("kind") }}'},
      {name: report, data_type: string, description: The report's code. NULL for a rule of several reports.},
      {name: section, data_type: string, description: The section that the rule is about.},
      {name: description, data_type: string, description: 'What must hold, in words.'},
      {name: basis, data_type: string, description: '{{ doc("basis") }}'},
      {name: column_name, data_type: string, description: The column that a formula gives.},
      {name: formula, data_type: string, description: In a spreadsheet's syntax. NULL for another shape of rule.},
      {name: zero_over_zero_formula, data_type: string, description: The formula for a row that divides 0 by 0.},
      {name: input_labels, data_type: string, description: 'The formula''s inputs as JSON strings, one to a line.'},
      {name: reference_name, data_type: string, description: The reference value that a failed row implies.},
      {name: linked_reports, data_type: string, description: The other reports that the rule reads.},
      {name: first_version_note, data_type: string, description: What may explain a failure in a day's first version.},
    ]
    data_tests:
      - rule_holds: {name: download_keeps_known_days, arguments: {audit: audit_across_files},
          description: A later download has rows for each known day that it spans. This rule is inferred. The ISO's
          description does not state it in full.}
      - rule_holds: {name: download_keeps_latest_version, arguments: {audit: audit_across_files},
          description: A later download does not go back to figures that have been replaced. This rule is inferred. The
          ISO's description does not state it in full.}
      - rule_holds: {name: downloads_of_one_hour_agree, arguments: {audit: audit_across_files},
          description: Downloads that were made within an hour have the same figures for a day. This rule is inferred.
          The ISO's description does not state it in full.}
      - rule_holds: {name: report_has_every_section, arguments: {audit: audit_across_files},
          description: 'An ISO New England file has each section of its report, with rows or without. This rule is
          inferred. The ISO''s description does not state it in full.'}
      - rule_holds: {name: subaccount_file_stands_alone, arguments: {audit: audit_across_files},
          description: A day that has a file of dollars for one subaccount has none for the whole customer. This rule is
          inferred. The ISO's description does not state it in full.}
      - rule_holds: {name: own_records_agree, arguments: {audit: audit_own_records},
          description: Each row of a report has the value that our own records give.}
      - rule_holds: {name: own_records_entity_reported, arguments: {audit: audit_across_files},
          description: A report has a row for each entity that our own records expect.}
