# The rules of SR_REGSUM's Subaccount section. `make generate` fills in the declared columns.
models:
  - name: fct_regsum_subaccounts
    description: One row for each subaccount and hour in SR_REGSUM's Subaccount section, in every version.
    config:
      meta:
        row_count: select count(*) from raw_regsum_subaccounts
    data_tests:
      - retired_columns_blank:
          name: regsum_subaccount_retired_columns_blank
          arguments:
            columns: [rt_load_obligation]
            where_retired: layout in ('from_2015_12_15', 'from_2017_03_01')
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: interval_start_utc
        description: '{{ doc("interval_start_utc") }}'
      - name: subaccount_id
        description: Subaccount ID. The customer's own code for a part of its business.
      - name: subaccount_name
        description: Subaccount Name. The subaccount's name.
      - name: hour_ending
        description: 'Trading Interval. Hour ending, Eastern time: 01 to 24. The long day adds 02X and the short
          day has no 02.'
      - name: rt_load_obligation
        description: RT Load Obligation. Real-time load in MWh. Blank in the layouts from 2015-12-15.
      - name: regulation_obligation
        description: Regulation Obligation. This load's part of the pool's regulation, in MWh.
        data_tests:
          - pro_rata_share:
              name: regsum_subaccount_regulation_obligation
              arguments:
                pool: pool_regulation_mwh
                part: {column: allocation_load, label: Load for Allocation, kind: mw}
                whole: {column: pool_allocation_load, label: Pool Load for Allocation, kind: mw}
                either_sign: true
      - name: regulation_mwh
        description: Regulation MWh. Regulation that owned resources gave.
      - name: net_regulation_purchase
        description: Net Regulation Purchase. Undocumented. Taken to be in MWh.
      - name: regulation_service_credit
        description: Regulation Service Credit. Pay for the movement of owned resources.
      - name: regulation_capacity_credit
        description: Regulation Capacity Credit. Pay for the capacity of owned resources.
      - name: regulation_make_whole_cost_payment
        description: Regulation Make Whole Cost Payment. Pay for costs that the credits left uncovered.
      - name: regulation_charge
        description: Regulation Charge. This load's part of the pool's service and capacity credits.
        data_tests:
          - pro_rata_share:
              name: regsum_subaccount_regulation_charge
              arguments:
                pool: {sum: [pool_regulation_service_credit, pool_regulation_capacity_credit]}
                part: {column: allocation_load, label: Load for Allocation, kind: mw}
                whole: {column: pool_allocation_load, label: Pool Load for Allocation, kind: mw}
                not_checkable_when: layout = 'before_2015_03_31'
      - name: regulation_make_whole_cost_charge
        description: Regulation Make Whole Cost Charge. This load's part of the make-whole payments.
        data_tests:
          - pro_rata_share:
              name: regsum_subaccount_make_whole_cost_charge
              arguments:
                pool: pool_regulation_make_whole_cost_payment
                part: {column: allocation_load, label: Load for Allocation, kind: mw}
                whole: {column: pool_allocation_load, label: Pool Load for Allocation, kind: mw}
                not_checkable_when: layout = 'before_2015_03_31'
      - name: net_regulation_settlement
        description: Net Regulation Settlement. The row's credits and charges together.
        data_tests:
          - sum_of:
              name: regsum_subaccount_net_regulation_settlement
              arguments:
                terms:
                  - regulation_service_credit
                  - regulation_capacity_credit
                  - regulation_make_whole_cost_payment
                  - regulation_up_reserve_charge_credit
                  - regulation_charge
                  - regulation_make_whole_cost_charge
                  - regulation_up_reserve_charge
                not_checkable_when: layout = 'before_2015_03_31'
      - name: rt_load_obligation_for_charge_allocation
        description: RT Load Obligation for Charge Allocation. The load that bears the charges, in MWh.
      - name: regulation_up_reserve_charge
        description: Regulation Up Reserve Charge. What owned resources paid back for reserve.
      - name: regulation_up_reserve_charge_credit
        description: Regulation Up Reserve Charge Credit. This load's part of what was paid back.
        data_tests:
          - pro_rata_share:
              name: regsum_subaccount_up_reserve_charge_credit
              arguments:
                pool: pool_regulation_up_reserve_charge
                part: {column: allocation_load, label: Load for Allocation, kind: mw}
                whole: {column: pool_allocation_load, label: Pool Load for Allocation, kind: mw}
      - name: layout
        description: '{{ doc("layout") }}'
      - name: extra_columns
        description: '{{ doc("extra_columns") }}'
      - name: version_id
        description: '{{ doc("version_id") }}'
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
      - name: valid_from
        description: '{{ doc("valid_from") }}'
      - name: valid_to
        description: '{{ doc("valid_to") }}'
      - name: is_latest
        description: '{{ doc("is_latest") }}'
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: source_line
        description: '{{ doc("source_line") }}'
      - name: allocation_load
        description: RT Load Obligation for Charge Allocation, or RT Load Obligation in the layouts before 2015-12-15.
      - name: pool_allocation_load
        description: The same for the pool.
      - name: pool_regulation_mwh
        description: Pool Regulation MWh, from the hour's Participant row.
      - name: pool_regulation_service_credit
        description: Pool Regulation Service Credit, from the hour's Participant row.
      - name: pool_regulation_capacity_credit
        description: Pool Regulation Capacity Credit, from the hour's Participant row.
      - name: pool_regulation_make_whole_cost_payment
        description: Pool Regulation Make Whole Cost Payment, from the hour's Participant row.
      - name: pool_regulation_up_reserve_charge
        description: Pool Regulation Up Reserve Charge, from the hour's Participant row.
