models:
  - name: int_finding_payments
    description: One row for each finding and line item whose dollars it changes. `right_in_version` is the version
      before, if that had no wrong dollars on the line.

  - name: int_issues
    description: One row for each issue, which is a finding in whichever version, with the issue that explains it.

  - name: int_causes
    description: One row for each issue that no other explains, with the case of those that share its cause.

  - name: int_found_cases
    description: One row for each issue, with the case that its findings give it and that case's cause.
    data_tests:
      - unique_key:
          name: each_finding_has_one_case
          arguments:
            columns: [issue_id]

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

  - name: int_claim_versions
    description: One row for each claim and later version, with the change in its line item since the disputed one.

  - name: int_claim_parts
    description: One row for each claim, later version, and finding that was on its line when it was filed. For a
      finding with an own record, `still_wrong` is what the filing's figures show to be left of its dollars.

  - name: int_claim_progress
    description: One row for each claim and later version. `due` is how much of the claim the version puts right,
      `paid` is the claim's part of the line item's change, and `taken_back` is how much is wrong as it was filed.

  - name: int_line_repayments
    description: One row for each claim, with what later versions have put right and repaid.

  - name: int_unclaimed
    description: One row for each finding that stands, and line item of it that its case has claimed. `carried` is the
      part of its dollars that the claim covers, and `unclaimed` the part that no claim does.

  - name: int_repayments
    description: One row for each filed case that claims dollars, with what later versions have repaid.
