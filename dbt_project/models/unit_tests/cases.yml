unit_tests:
  - name: an_own_record_explains_a_failed_formula_only_if_it_gives_the_same_figure
    description: Lines 1 and 2 both print 90 where the formula gives 100. Our records have 100 and 120.
    model: int_issues
    overrides: {macros: {is_stale: 'true'}}
    given:
      - input: ref('int_findings')
        format: csv
        rows: |
          finding_id,issue_id,kind,source_line,expected,tolerance,version_id,file_id,section_name,column_name
          F1,formula 1,formula,1,100,0.01,1,1,credits,Credit
          F2,record 1,own_records,1,100,0.01,1,1,credits,Credit
          F3,formula 2,formula,2,100,0.01,1,1,credits,Credit
          F4,record 2,own_records,2,120,0.01,1,1,credits,Credit
      - {input: ref('int_finding_payments'), rows: []}
      - {input: ref('dim_own_records'), rows: []}
      - {input: "source('raw', 'raw_cause_links')", rows: []}
    expect:
      rows:
        - {issue_id: formula 1, root_id: record 1}
        - {issue_id: record 1, root_id: record 1}
        - {issue_id: formula 2, root_id: formula 2}
        - {issue_id: record 2, root_id: record 2}

  - name: a_run_of_failing_days_is_one_case_named_by_its_first_arrival
    description: The rule fails on June 1, 2 and 4, and holds on June 3. June 2 arrived first. A case's ID is C and
      the start of the MD5 of the issue that names it.
    model: int_causes
    given:
      - input: ref('dim_versions')
        format: csv
        rows: |
          version_id,settlement_date,is_checked
          1,2025-06-02,true
          2,2025-06-01,true
          3,2025-06-03,true
          4,2025-06-04,true
      - input: ref('int_issues')
        format: csv
        rows: |
          finding_id,first_version_id,is_root,is_of_a_record
          F1,2,true,false
          F2,1,true,false
          F4,4,true,false
      - input: ref('fct_findings')
        format: csv
        rows: |
          finding_id,issue_id,version_id,operating_date,report,rule
          F1,june1,2,2025-06-01,SD_DAASDT,credit
          F2,june2,1,2025-06-02,SD_DAASDT,credit
          F4,june4,4,2025-06-04,SD_DAASDT,credit
      - input: source('raw', 'raw_reports')
        rows: [{report: SD_DAASDT, cadence: daily}]
    expect:
      rows:
        - {issue_id: june1, case_id: CDDF0C2F1641FD}
        - {issue_id: june2, case_id: CDDF0C2F1641FD}
        - {issue_id: june4, case_id: CFB066B00917FD}

  - name: an_error_that_moves_stays_in_the_filed_case_unless_the_line_was_right_in_between
    model: int_case_members
    given:
      - input: ref('int_claims')
        rows: [{case_id: filed, filing_number: 1, issue_id: first, line_key: L, version: 2025-06-03}]
      - input: ref('int_found_cases')
        rows:
          - {issue_id: first, root_id: first, case_id: C1}
          - {issue_id: moved, root_id: moved, case_id: C2}
          - {issue_id: new, root_id: new, case_id: C3}
      - input: ref('fct_finding_payments')
        rows:
          - {issue_id: moved, line_key: L, kind: formula, is_first: true, line_version: 2025-07-01}
          - {issue_id: new, line_key: L, kind: formula, is_first: true, line_version: 2025-09-01, right_in_version: 2025-08-01}
    expect:
      rows:
        - {issue_id: first, case_id: filed}
        - {issue_id: moved, case_id: filed}
        - {issue_id: new, case_id: C3}

  - name: a_decision_covers_only_the_dollars_that_were_seen
    description: An acceptance allows one cent more. A dispute with no filing allows twice its dollars.
    model: mart_discrepancies
    given:
      - input: ref('fct_findings')
        format: csv
        rows: |
          issue_id,payment_impact,is_latest,is_corrected
          accepted,-0.06,true,false
          accepted and grown,-5000,true,false
          disputed,-200,true,false
          disputed and grown,-201,true,false
          corrected,-100,false,true
      - input: source('raw', 'raw_decisions')
        format: csv
        rows: |
          issue_id,status,payment_impact
          accepted,accepted,-0.05
          accepted and grown,accepted,-0.05
          disputed,disputed,-100
          disputed and grown,disputed,-100
          corrected,disputed,-100
      - {input: ref('int_claims'), rows: []}
      - {input: ref('int_filings'), rows: []}
      - {input: ref('int_case_members'), rows: []}
      - {input: ref('fct_unclaimed'), rows: []}
      - {input: ref('fct_finding_payments'), rows: []}
    expect:
      rows:
        - {issue_id: accepted, status: accepted, open_amount: null}
        - {issue_id: accepted and grown, status: open, open_amount: -5000}
        - {issue_id: disputed, status: disputed, open_amount: null}
        - {issue_id: disputed and grown, status: open, open_amount: -201}
        - {issue_id: corrected, status: resolved, open_amount: null}

  - name: a_filed_case_is_disputed_until_it_is_repaid_even_if_its_findings_are_gone
    model: mart_cases
    given:
      - input: ref('int_filings')
        rows: [{case_id: short, status: disputed}, {case_id: repaid, status: disputed}]
      - input: ref('int_repayments')
        format: sql
        rows: select * from (values ('short', 100, 40), ('repaid', 100, 100)) as cases (case_id, claimed, repaid)
      - {input: ref('mart_discrepancies'), rows: []}
      - {input: ref('int_found_cases'), rows: []}
      - {input: "source('raw', 'raw_reports')", rows: []}
      - {input: "source('raw', 'raw_review_settings')", rows: []}
    expect:
      rows:
        - {case_id: short, status: disputed, outstanding: 60, amount: -60}
        - {case_id: repaid, status: resolved, outstanding: 0, amount: 0}
