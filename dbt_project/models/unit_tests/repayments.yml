unit_tests:
  - name: a_version_repays_what_it_both_puts_right_and_pays
    description: Each case claims $100, but for two that claim $60 and $20 of one line item, which rises by $40. The
      last three have no rule or record left to judge them by.
    model: fct_claim_progress
    given:
      - input: ref('fct_claim_versions')
        format: csv
        rows: |
          case_id,line_key,shortfall,change,has_findings,has_same_quantity,allowance,claim_number,version_id
          in part,A,100,40,true,true,0.02,1,2
          a cent short,B,100,99.99,true,true,0.02,1,2
          up for another reason,C,100,30,true,true,0.02,1,2
          right but unpaid,D,100,0,true,true,0.02,1,2
          larger share,E,60,40,true,true,0.02,1,2
          smaller share,E,20,40,true,true,0.02,1,2
          same dollars,F,100,100,false,true,0.02,1,2
          other dollars,G,100,90,false,true,0.02,1,2
          other quantity,H,100,100,false,false,0.02,1,2
      - input: ref('int_claim_parts')
        format: sql
        rows: |
          select *, 1 as claim_number, 2 as version_id, 'I' as issue_id, 0.02 as allowance, still_wrong as taken_back
          from (
            values
            ('in part', 'A', true, 100, 60), ('a cent short', 'B', true, 100, 0),
            ('up for another reason', 'C', true, 100, 100), ('right but unpaid', 'D', true, 100, 0),
            ('larger share', 'E', true, 60, 0), ('larger share', 'E', false, 20, 0),
            ('smaller share', 'E', true, 20, 0), ('smaller share', 'E', false, 60, 0),
            ('same dollars', 'F', true, 100, null), ('other dollars', 'G', true, 100, null),
            ('other quantity', 'H', true, 100, null)
          ) as parts (case_id, line_key, is_claimed, shortfall, still_wrong)
      - {input: ref('fct_finding_payments'), rows: []}
      - {input: ref('int_case_members'), rows: []}
      - {input: ref('int_version_pairs'), rows: []}
      - {input: "source('raw', 'raw_case_progress')", rows: []}
    expect:
      format: csv
      rows: |
        case_id,due,paid,is_judged
        in part,40,40,true
        a cent short,100,100,true
        up for another reason,0,0,true
        right but unpaid,100,0,true
        larger share,60,30,true
        smaller share,20,10,true
        same dollars,100,100,false
        other dollars,0,0,false
        other quantity,0,0,false

  - name: a_repayment_stays_unless_its_own_error_comes_back
    model: int_line_repayments
    given:
      - input: ref('int_claims')
        format: csv
        rows: |
          case_id,claim_number,line_key,claimed,shortfall
          resettled lower,1,A,100,100
          wrong again,1,B,100,100
          owed by us,1,C,-50,-50
      - input: ref('fct_claim_progress')
        format: csv
        rows: |
          case_id,claim_number,line_key,version,due,paid,taken_back
          resettled lower,1,A,2025-07-01,100,100,0
          resettled lower,1,A,2025-08-01,100,70,0
          wrong again,1,B,2025-07-01,100,100,0
          wrong again,1,B,2025-08-01,0,0,100
          owed by us,1,C,2025-07-01,-20,-20,-30
    expect:
      rows:
        - {case_id: resettled lower, repaid: 100}
        - {case_id: wrong again, repaid: 0}
        - {case_id: owed by us, repaid: -20}

  - name: line_items_that_are_put_right_make_up_for_each_other
    description: Two hours were $50 short each. With new meter data they are paid $70 and $30, which repays the case.
      An hour that is still wrong gets no such help.
    model: int_repayments
    given:
      - {input: ref('int_filings'), rows: [{case_id: both right}, {case_id: one right}]}
      - input: ref('int_line_repayments')
        rows:
          - {case_id: both right, claimed: 50, shortfall: 50, repaid: 50, paid_when_right: 70}
          - {case_id: both right, claimed: 50, shortfall: 50, repaid: 30, paid_when_right: 30}
          - {case_id: one right, claimed: 50, shortfall: 50, repaid: 50, paid_when_right: 70}
          - {case_id: one right, claimed: 50, shortfall: 50, repaid: 30}
    expect:
      rows:
        - {case_id: both right, claimed: 100, repaid: 100}
        - {case_id: one right, claimed: 100, repaid: 80}

  - name: an_estimate_gives_way_to_a_payment_near_it_and_an_own_figure_to_none
    model: int_repayments
    given:
      - input: ref('int_filings')
        rows: [{case_id: near}, {case_id: far}, {case_id: exact}, {case_id: own, own_amount: 120}]
      - input: ref('int_line_repayments')
        format: csv
        rows: |
          case_id,claimed,shortfall,estimated,repaid,paid_when_right
          near,100,100,100,90,90
          far,100,100,100,70,70
          exact,100,100,0,90,90
          own,100,100,100,100,110
    expect:
      rows:
        - {case_id: near, claimed: 90, repaid: 90}
        - {case_id: far, claimed: 100, repaid: 70}
        - {case_id: exact, claimed: 100, repaid: 90}
        - {case_id: own, claimed: 120, repaid: 110}
