unit_tests:
  - name: july_books_a_resettlement_and_a_late_day_and_reverses_the_accrual_of_june
    description: June closed with $300 for two days, and $150 accrued for the third. The two days now come to $310,
      and the third has come at $140.
    model: mart_open_entries
    given:
      - input: source('raw', 'raw_closes')
        rows: [{close_month: 2025-06-01}]
      - input: source('raw', 'raw_closed_entries')
        format: csv
        rows: |
          book_month,month,kind,customer_id,report,line_item,amount,account
          2025-06-01,2025-06-01,actual,1,R,Credit,300,Old
          2025-06-01,2025-06-01,accrual,1,R,Credit,150,Old
      - input: ref('mart_subaccount_amounts')
        format: csv
        rows: |
          operating_date,customer_id,report,line_item,amount,is_latest
          2025-06-01,1,R,Credit,100,false
          2025-06-01,1,R,Credit,110,true
          2025-06-02,1,R,Credit,200,true
          2025-06-03,1,R,Credit,140,true
      - input: ref('mart_reported_days')
        format: csv
        rows: |
          operating_date,customer_id,report,is_booked
          2025-06-01,1,R,true
          2025-06-02,1,R,true
          2025-06-03,1,R,false
      - input: source('raw', 'raw_gl_accounts')
        rows: [{account: New}]
      - {input: "source('raw', 'raw_journal_settings')", rows: [{suspense_account: Suspense}]}
      - {input: "source('raw', 'raw_reports')", rows: [{today: 2025-07-02}]}
      - {input: ref('int_calendar'), rows: [{calendar_date: 2025-07-01}]}
      - {input: ref('mart_unreported_days'), rows: []}
    expect:
      rows:
        - {book_month: 2025-07-01, month: 2025-06-01, kind: adjustment, amount: 10, account: New}
        - {book_month: 2025-07-01, month: 2025-06-01, kind: actual, amount: 140, account: New}
        - {book_month: 2025-07-01, month: 2025-06-01, kind: reversal, amount: -150, account: Old}

  - name: missing_days_are_accrued_at_the_daily_average_in_the_most_specific_account
    description: Two reported days come to $301, so three missing days are $451.50.
    model: mart_open_entries
    given:
      - input: ref('mart_subaccount_amounts')
        rows:
          - {operating_date: 2025-06-01, customer_id: 1, report: R, line_item: FER & EIR, amount: 100, is_latest: true}
          - {operating_date: 2025-06-02, customer_id: 1, report: R, line_item: FER & EIR, amount: 201, is_latest: true}
      - input: ref('mart_reported_days')
        rows:
          - {operating_date: 2025-06-01, customer_id: 1, report: R, is_booked: false}
          - {operating_date: 2025-06-02, customer_id: 1, report: R, is_booked: false}
      - input: ref('mart_unreported_days')
        rows: [{customer_id: 1, report: R, month: 2025-06-01, day_count: 3, basis_month: 2025-06-01, basis_day_count: 2}]
      - input: source('raw', 'raw_gl_accounts')
        rows:
          - {report: R, account: Report}
          - {report: R, customer_id: 1, account: Customer}
          - {report: R, line_item: fer and eir, account: Line item}
          - {report: R, line_item: FER & EIR, customer_id: 2, account: Another customer}
      - {input: "source('raw', 'raw_journal_settings')", rows: [{suspense_account: Suspense}]}
      - {input: "source('raw', 'raw_reports')", rows: [{today: 2025-06-05}]}
      - {input: ref('int_calendar'), rows: [{calendar_date: 2025-06-01}]}
      - {input: "source('raw', 'raw_closes')", rows: []}
      - {input: "source('raw', 'raw_closed_entries')", rows: []}
    expect:
      rows:
        - {book_month: 2025-06-01, kind: actual, amount: 301, account: Line item}
        - {book_month: 2025-06-01, kind: accrual, amount: 451.50, account: Line item}
        - {book_month: 2025-07-01, kind: reversal, amount: -451.50, account: Line item}

  - name: a_series_that_stops_is_accrued_for_three_months_and_never_for_a_future_day
    model: mart_unreported_days
    given:
      - input: ref('mart_reported_days')
        rows: [{report: R, customer_id: 1, operating_date: 2025-06-01, month: 2025-06-01}]
      - input: ref('mart_report_calendar')
        format: csv
        rows: |
          report,customer_id,settlement_date,status
          R,1,2025-09-30,missing
          R,1,2025-10-01,not_due
          R,1,2025-10-02,not_due
      - input: source('raw', 'raw_reports')
        rows: [{report: R, cadence: daily, has_line_items: true, today: 2025-10-01}]
      - {input: ref('mart_expected_files'), rows: []}
      - {input: "source('raw', 'raw_ended_accounts')", rows: []}
    expect:
      rows:
        - {month: 2025-09-01, day_count: 1, basis_month: 2025-06-01}
        - {month: 2025-10-01, day_count: 1, basis_month: null}

  - name: a_credit_credits_its_account_and_a_charge_debits_it
    model: mart_journal
    given:
      - input: source('raw', 'raw_closed_entries')
        rows: [{amount: 25, account: Revenue, offset_account: Receivable}]
      - input: ref('mart_open_entries')
        rows: [{amount: -7, account: Expense, offset_account: Receivable}]
    expect:
      format: csv
      rows: |
        account,debit,credit,is_provisional
        Revenue,0,25,false
        Receivable,25,0,false
        Expense,7,0,true
        Receivable,0,7,true
