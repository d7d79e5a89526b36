# Generated from the report file of SR_REGSUM. Do not edit it.
models:
  - name: fct_regsum_participant
    description: One row for each hour in SR_REGSUM's Participant section, in every version.
    config:
      meta:
        report: SR_REGSUM
        row_count: select count(*) from raw_regsum_participant
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
        data_type: string
      - name: report
        description: '{{ doc("report") }}'
        data_type: string
      - name: customer_id
        description: '{{ doc("customer_id") }}'
        data_type: bigint
      - name: operating_date
        description: '{{ doc("operating_date") }}'
        data_type: date
      - name: interval_start_utc
        description: '{{ doc("interval_start_utc") }}'
        data_type: timestamp
      - name: hour_ending
        description: 'Trading Interval. Hour ending, Eastern time: 01 to 24. The long day adds 02X and the short
          day has no 02.'
        data_type: string
      - name: rt_load_obligation
        description: RT Load Obligation. Real-time load in MWh. Blank in the layouts from 2015-12-15.
        data_type: decimal(19, 9)
      - name: regulation_obligation
        description: Regulation Obligation. This load's part of the pool's regulation, in MWh.
        data_type: decimal(19, 9)
      - name: regulation_mwh
        description: Regulation MWh. Regulation that owned resources gave.
        data_type: decimal(19, 9)
      - name: net_regulation_purchase
        description: Net Regulation Purchase. Undocumented. Taken to be in MWh.
        data_type: decimal(19, 9)
      - name: regulation_service_credit
        description: Regulation Service Credit. Pay for the movement of owned resources.
        data_type: decimal(19, 2)
      - name: regulation_capacity_credit
        description: Regulation Capacity Credit. Pay for the capacity of owned resources.
        data_type: decimal(19, 2)
      - name: regulation_make_whole_cost_payment
        description: Regulation Make Whole Cost Payment. Pay for costs that the credits left uncovered.
        data_type: decimal(19, 2)
      - name: regulation_charge
        description: Regulation Charge. This load's part of the pool's service and capacity credits.
        data_type: decimal(19, 2)
      - name: regulation_make_whole_cost_charge
        description: Regulation Make Whole Cost Charge. This load's part of the make-whole payments.
        data_type: decimal(19, 2)
      - name: net_regulation_settlement
        description: Net Regulation Settlement. The row's credits and charges together.
        data_type: decimal(19, 2)
      - name: pool_regulation_mwh
        description: Pool Regulation MWh. Regulation that the whole pool gave.
        data_type: decimal(19, 9)
      - name: pool_rt_load_obligation
        description: Pool RT Load Obligation. The pool's load in MWh. Blank from 2015-12-15.
        data_type: decimal(19, 9)
      - name: pool_net_regulation_purchase
        description: Pool Net Regulation Purchase. Undocumented.
        data_type: decimal(19, 9)
      - name: pool_regulation_service_credit
        description: Pool Regulation Service Credit. All service credits.
        data_type: decimal(19, 2)
      - name: pool_regulation_capacity_credit
        description: Pool Regulation Capacity Credit. All capacity credits.
        data_type: decimal(19, 2)
      - name: pool_regulation_make_whole_cost_payment
        description: Pool Regulation Make Whole Cost Payment. All make-whole payments.
        data_type: decimal(19, 2)
      - name: regulation_service_clearing_price
        description: Regulation Service Clearing Price. The hour's price of movement.
        data_type: decimal(19, 9)
      - name: regulation_capacity_clearing_price
        description: Regulation Capacity Clearing Price. The hour's price of capacity.
        data_type: decimal(19, 9)
      - name: rt_load_obligation_for_charge_allocation
        description: RT Load Obligation for Charge Allocation. The load that bears the charges, in MWh.
        data_type: decimal(19, 9)
      - name: pool_rt_load_obligation_for_charge_allocation
        description: Pool RT Load Obligation for Charge Allocation. The pool's load that bears the charges, in MWh.
        data_type: decimal(19, 9)
      - name: regulation_up_reserve_charge
        description: Regulation Up Reserve Charge. What owned resources paid back for reserve.
        data_type: decimal(19, 2)
      - name: pool_regulation_up_reserve_charge
        description: Pool Regulation Up Reserve Charge. All up-reserve charges.
        data_type: decimal(19, 2)
      - name: regulation_up_reserve_charge_credit
        description: Regulation Up Reserve Charge Credit. This load's part of what was paid back.
        data_type: decimal(19, 2)
      - name: layout
        description: '{{ doc("layout") }}'
        data_type: string
      - name: extra_columns
        description: '{{ doc("extra_columns") }}'
        data_type: string
      - name: version_id
        description: '{{ doc("version_id") }}'
        data_type: bigint
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
        data_type: integer
      - name: valid_from
        description: '{{ doc("valid_from") }}'
        data_type: timestamp
      - name: valid_to
        description: '{{ doc("valid_to") }}'
        data_type: timestamp
      - name: is_latest
        description: '{{ doc("is_latest") }}'
        data_type: boolean
      - name: file_name
        description: '{{ doc("file_name") }}'
        data_type: string
      - name: source_line
        description: '{{ doc("source_line") }}'
        data_type: bigint
      - name: allocation_load
        description: Load for Allocation. RT Load Obligation for Charge Allocation, or RT Load Obligation in the
          layouts before 2015-12-15.
        data_type: decimal(19, 9)
      - name: pool_allocation_load
        description: Pool Load for Allocation. The same for the pool.
        data_type: decimal(19, 9)
      - name: file_subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
        data_type: string
      - name: interval_minutes
        description: '{{ doc("interval_minutes") }}'
        data_type: integer
  - name: fct_regsum_subaccounts
    description: One row for each subaccount and hour in SR_REGSUM's Subaccount section, in every version.
    config:
      meta:
        report: SR_REGSUM
        row_count: select count(*) from raw_regsum_subaccounts
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
        data_type: string
      - name: report
        description: '{{ doc("report") }}'
        data_type: string
      - name: customer_id
        description: '{{ doc("customer_id") }}'
        data_type: bigint
      - name: operating_date
        description: '{{ doc("operating_date") }}'
        data_type: date
      - name: interval_start_utc
        description: '{{ doc("interval_start_utc") }}'
        data_type: timestamp
      - name: subaccount_id
        description: Subaccount ID. The customer's own code for a part of its business.
        data_type: string
      - name: subaccount_name
        description: Subaccount Name. The subaccount's name.
        data_type: string
      - name: hour_ending
        description: 'Trading Interval. Hour ending, Eastern time: 01 to 24. The long day adds 02X and the short
          day has no 02.'
        data_type: string
      - name: rt_load_obligation
        description: RT Load Obligation. Real-time load in MWh. Blank in the layouts from 2015-12-15.
        data_type: decimal(19, 9)
      - name: regulation_obligation
        description: Regulation Obligation. This load's part of the pool's regulation, in MWh.
        data_type: decimal(19, 9)
      - name: regulation_mwh
        description: Regulation MWh. Regulation that owned resources gave.
        data_type: decimal(19, 9)
      - name: net_regulation_purchase
        description: Net Regulation Purchase. Undocumented. Taken to be in MWh.
        data_type: decimal(19, 9)
      - name: regulation_service_credit
        description: Regulation Service Credit. Pay for the movement of owned resources.
        data_type: decimal(19, 2)
      - name: regulation_capacity_credit
        description: Regulation Capacity Credit. Pay for the capacity of owned resources.
        data_type: decimal(19, 2)
      - name: regulation_make_whole_cost_payment
        description: Regulation Make Whole Cost Payment. Pay for costs that the credits left uncovered.
        data_type: decimal(19, 2)
      - name: regulation_charge
        description: Regulation Charge. This load's part of the pool's service and capacity credits.
        data_type: decimal(19, 2)
      - name: regulation_make_whole_cost_charge
        description: Regulation Make Whole Cost Charge. This load's part of the make-whole payments.
        data_type: decimal(19, 2)
      - name: net_regulation_settlement
        description: Net Regulation Settlement. The row's credits and charges together.
        data_type: decimal(19, 2)
      - name: rt_load_obligation_for_charge_allocation
        description: RT Load Obligation for Charge Allocation. The load that bears the charges, in MWh.
        data_type: decimal(19, 9)
      - name: regulation_up_reserve_charge
        description: Regulation Up Reserve Charge. What owned resources paid back for reserve.
        data_type: decimal(19, 2)
      - name: regulation_up_reserve_charge_credit
        description: Regulation Up Reserve Charge Credit. This load's part of what was paid back.
        data_type: decimal(19, 2)
      - name: layout
        description: '{{ doc("layout") }}'
        data_type: string
      - name: extra_columns
        description: '{{ doc("extra_columns") }}'
        data_type: string
      - name: version_id
        description: '{{ doc("version_id") }}'
        data_type: bigint
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
        data_type: integer
      - name: valid_from
        description: '{{ doc("valid_from") }}'
        data_type: timestamp
      - name: valid_to
        description: '{{ doc("valid_to") }}'
        data_type: timestamp
      - name: is_latest
        description: '{{ doc("is_latest") }}'
        data_type: boolean
      - name: file_name
        description: '{{ doc("file_name") }}'
        data_type: string
      - name: source_line
        description: '{{ doc("source_line") }}'
        data_type: bigint
      - name: allocation_load
        description: Load for Allocation. RT Load Obligation for Charge Allocation, or RT Load Obligation in the
          layouts before 2015-12-15.
        data_type: decimal(19, 9)
      - name: pool_allocation_load
        description: Pool Load for Allocation. The same for the pool.
        data_type: decimal(19, 9)
      - name: pool_regulation_mwh
        description: Pool Regulation MWh.
        data_type: decimal(19, 9)
      - name: pool_regulation_service_credit
        description: Pool Regulation Service Credit.
        data_type: decimal(19, 2)
      - name: pool_regulation_capacity_credit
        description: Pool Regulation Capacity Credit.
        data_type: decimal(19, 2)
      - name: pool_regulation_make_whole_cost_payment
        description: Pool Regulation Make Whole Cost Payment.
        data_type: decimal(19, 2)
      - name: pool_regulation_up_reserve_charge
        description: Pool Regulation Up Reserve Charge.
        data_type: decimal(19, 2)
      - name: file_subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
        data_type: string
      - name: interval_minutes
        description: '{{ doc("interval_minutes") }}'
        data_type: integer
