models:
  - name: int_finding_payments
    description: One row for each finding and line item whose dollars it changes.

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

  - name: int_claims
    description: One row for each issue of a filed case, and line item that is claimed for it.

  - name: int_case_members
    description: One row for each issue, with its case. An issue that was filed stays in the case that it was filed in.

  - name: int_repayments
    description: One row for each filed case that claims dollars, with what later versions have repaid.
