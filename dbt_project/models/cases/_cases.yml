models:
  - name: int_finding_payments
    description: One row for each row of fct_finding_payments, as it is stored.

  - name: fct_finding_payments
    description: One row for each finding and line item whose dollars it changes. `right_in_version` is the version
      before, if that had no wrong dollars on the line.
    columns:
      - {name: finding_id, data_type: string, description: '{{ doc("finding_id") }}'}
      - {name: issue_id, data_type: string, description: '{{ doc("issue_id") }}'}
      - {name: version, data_type: timestamp, description: '{{ doc("version") }}'}
      - {name: is_latest, data_type: boolean, description: '{{ doc("finding_is_latest") }}'}
      - {name: line_key, data_type: string, description: 'The line item of one customer, day, hour and entity, as one text.'}
      - {name: payment, data_type: 'decimal(28, 2)', description: 'What the finding does to the amount, as reported less expected.'}
      - {name: unrounded, data_type: double, description: The payment before it is rounded to the cent.}
      - {name: allowance, data_type: 'decimal(28, 2)', description: The dollars that rounding can explain.}
      - {name: kind, data_type: string, description: '{{ doc("kind") }}'}
      - {name: version_id, data_type: bigint, description: '{{ doc("version_id") }}'}
      - {name: operating_date, data_type: date, description: '{{ doc("operating_date") }}'}
      - {name: hour_ending, data_type: string, description: '{{ doc("hour_ending") }}'}
      - {name: entity_id, data_type: bigint, description: '{{ doc("entity_id") }}'}
      - {name: line_item, data_type: string, description: '{{ doc("line_item") }}'}
      - {name: amount_column, data_type: string, description: The report's column that has the amount.}
      - {name: record_id, data_type: string, description: The own record's file and line.}
      - {name: row_key, data_type: string, description: "The row's section and key, which are the same in every version."}
      - {name: difference, data_type: 'decimal(30, 9)', description: '{{ doc("difference") }}'}
      - {name: report, data_type: string, description: "The report that has the line item."}
      - {name: finding_report, data_type: string, description: "The report that has the finding."}
      - {name: line_version_id, data_type: bigint, description: "The version that has the line item."}
      - {name: line_version, data_type: timestamp, description: "When that was issued, in UTC."}
      - {name: is_estimate, data_type: boolean, description: '{{ doc("is_estimate") }}'}
      - {name: is_first, data_type: boolean, description: Whether this is the first version with the finding.}
      - {name: right_in_version, data_type: timestamp, description: 'The time of the version before, if that had no wrong dollars on the line.'}

  - name: int_issues
    description: One row for each issue, which is the same finding in any version. `root_id` is the issue at the start
      of its chain of causes. `group_id` is the case of the root's own record, or else the root.

  - name: int_causes
    description: One row for each root issue that rests on no own record, with the case of the issues that share its
      cause.

  - name: int_case_causes
    description: One row for each `group_id` of int_issues, with its case and that case's cause in words.

  - name: int_found_cases
    description: One row for each issue, with the case that its findings give it and that case's cause.
    data_tests:
      - unique_key:
          name: each_finding_has_one_case
          arguments: {columns: [issue_id]}

  - name: int_filings
    description: One row for each case that has been filed, and not withdrawn.

  - name: int_claimed_items
    description: One row for each line item of a claimed entity and day, in every version.

  - name: int_filed_cells
    description: One row for each own record that a filing keeps, and cell that it speaks of, in every version.

  - name: int_renamed_lines
    description: One row for each claimed line item that now has another name or hour, with its present key.

  - name: int_claims
    description: One row for each filing, issue and line item that is claimed for it. A claim is the rows of one case,
      `claim_number` and line item. Its `shortfall` is what it claims, and what it carries over from the claim before.

  - name: int_case_members
    description: One row for each issue, with its case. An issue that was filed stays in the case that it was filed in.

  - name: fct_claim_versions
    description: One row for each claim and later version, with the change in its line item since the disputed one.
    columns:
      - {name: case_id, data_type: string, description: '{{ doc("case_id") }}'}
      - {name: claim_number, data_type: bigint, description: The number of the filing that made the claim.}
      - {name: line_key, data_type: string, description: 'The line item of one customer, day, hour and entity, as one text.'}
      - {name: filed_key, data_type: string, description: 'The line_key as it was filed, which differs once the line item is renamed.'}
      - {name: version_id, data_type: bigint, description: '{{ doc("version_id") }}'}
      - {name: version, data_type: timestamp, description: '{{ doc("version") }}'}
      - {name: disputed_version_id, data_type: bigint, description: The version that the claim was filed on. NULL once its file is forgotten.}
      - {name: shortfall, data_type: 'decimal(28, 2)', description: 'The dollars claimed on the line, positive when owed to us.'}
      - {name: allowance, data_type: 'decimal(28, 2)', description: The dollars that rounding can explain.}
      - {name: line_amount, data_type: 'decimal(28, 2)', description: The line item's dollars in the disputed version.}
      - {name: change, data_type: 'decimal(29, 2)', description: "The line item's dollars, less those of the disputed version."}
      - {name: has_same_quantity, data_type: boolean, description: Whether the quantity is that of the disputed version.}
      - {name: has_findings, data_type: boolean, description: Whether the claim's rule or own record can still give a finding.}

  - name: int_claim_parts
    description: One row for each claim, later version, and finding that was on its line when it was filed. For a
      finding with an own record, `still_wrong` is what the filing's figures show to be left of its dollars.

  - name: fct_claim_progress
    description: One row for each claim and later version. `due` is how much of the claim the version puts right, `paid`
      is the claim's part of the line item's change, and `taken_back` is how much is wrong as it was filed.
    columns:
      - {name: case_id, data_type: string, description: '{{ doc("case_id") }}'}
      - {name: claim_number, data_type: bigint, description: The number of the filing that made the claim.}
      - {name: line_key, data_type: string, description: 'The line item of one customer, day, hour and entity, as one text.'}
      - {name: filed_key, data_type: string, description: 'The line_key as it was filed, which differs once the line item is renamed.'}
      - {name: version, data_type: timestamp, description: '{{ doc("version") }}'}
      - {name: line_amount, data_type: 'decimal(28, 2)', description: The line item's dollars in the disputed version.}
      - {name: due, data_type: 'decimal(28, 2)', description: How much of the claim the version puts right.}
      - {name: paid, data_type: 'decimal(28, 2)', description: The claim's part of the line item's change.}
      - {name: taken_back, data_type: 'decimal(28, 2)', description: How much is wrong again as it was filed.}
      - {name: is_judged, data_type: boolean, description: Whether settle can tell what the version repaid.}
      - {name: is_saved, data_type: boolean, description: Whether the row was kept from a file that has been forgotten.}

  - name: int_line_repayments
    description: One row for each claim, with what later versions have put right and repaid.

  - name: fct_unclaimed
    description: One row for each finding that stands, and line item of it that its case has claimed. `carried` is the
      part of its dollars that the claim covers, and `unclaimed` the part that no claim does.
    columns:
      - {name: finding_id, data_type: string, description: '{{ doc("finding_id") }}'}
      - {name: line_key, data_type: string, description: 'The line item of one customer, day, hour and entity, as one text.'}
      - {name: carried, data_type: 'decimal(30, 2)', description: The part of the finding's dollars that a claim covers.}
      - {name: unclaimed, data_type: 'decimal(29, 2)', description: The part that no claim covers.}

  - name: int_repayments
    description: One row for each filed case that claims dollars, with what later versions have repaid.
