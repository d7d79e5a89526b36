# Generated from the report file of SR_REGSUM. Do not edit it.
sources:
  - name: raw
    schema: '{{ target.schema }}'
    tables:
      - name: raw_regsum_participant
        description: One row for each hour in SR_REGSUM's Participant section, in every version.
        config:
          meta:
            origin: archive
            report: SR_REGSUM
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
            data_type: bigint
          - name: file_name
            description: The file's path within its folder.
            data_type: string
          - name: source_line
            description: The line of the file, counted from 1.
            data_type: bigint
          - name: layout
            description: The file's layout, known by its columns.
            data_type: string
          - name: extra_columns
            description: Values of columns that the report file does not declare, as a JSON object.
            data_type: string
          - name: hour_ending
            description: 'Trading Interval. Hour ending, Eastern time: 01 to 24. The long day adds 02X and the short
              day has no 02.'
            data_type: string
          - name: rt_load_obligation
            description: RT Load Obligation. Real-time load in MWh. Blank in the layouts from 2015-12-15.
            data_type: decimal(18, 9)
          - name: regulation_obligation
            description: Regulation Obligation. This load's part of the pool's regulation, in MWh.
            data_type: decimal(18, 9)
          - name: regulation_mwh
            description: Regulation MWh. Regulation that owned resources gave.
            data_type: decimal(18, 9)
          - name: net_regulation_purchase
            description: Net Regulation Purchase. Undocumented. Taken to be in MWh.
            data_type: decimal(18, 9)
          - name: regulation_service_credit
            description: Regulation Service Credit. Pay for the movement of owned resources.
            data_type: decimal(18, 2)
          - name: regulation_capacity_credit
            description: Regulation Capacity Credit. Pay for the capacity of owned resources.
            data_type: decimal(18, 2)
          - name: regulation_make_whole_cost_payment
            description: Regulation Make Whole Cost Payment. Pay for costs that the credits left uncovered.
            data_type: decimal(18, 2)
          - name: regulation_charge
            description: Regulation Charge. This load's part of the pool's service and capacity credits.
            data_type: decimal(18, 2)
          - name: regulation_make_whole_cost_charge
            description: Regulation Make Whole Cost Charge. This load's part of the make-whole payments.
            data_type: decimal(18, 2)
          - name: net_regulation_settlement
            description: Net Regulation Settlement. The row's credits and charges together.
            data_type: decimal(18, 2)
          - name: pool_regulation_mwh
            description: Pool Regulation MWh. Regulation that the whole pool gave.
            data_type: decimal(18, 9)
          - name: pool_rt_load_obligation
            description: Pool RT Load Obligation. The pool's load in MWh. Blank from 2015-12-15.
            data_type: decimal(18, 9)
          - name: pool_net_regulation_purchase
            description: Pool Net Regulation Purchase. Undocumented.
            data_type: decimal(18, 9)
          - name: pool_regulation_service_credit
            description: Pool Regulation Service Credit. All service credits.
            data_type: decimal(18, 2)
          - name: pool_regulation_capacity_credit
            description: Pool Regulation Capacity Credit. All capacity credits.
            data_type: decimal(18, 2)
          - name: pool_regulation_make_whole_cost_payment
            description: Pool Regulation Make Whole Cost Payment. All make-whole payments.
            data_type: decimal(18, 2)
          - name: regulation_service_clearing_price
            description: Regulation Service Clearing Price. The hour's price of movement.
            data_type: decimal(18, 9)
          - name: regulation_capacity_clearing_price
            description: Regulation Capacity Clearing Price. The hour's price of capacity.
            data_type: decimal(18, 9)
          - name: rt_load_obligation_for_charge_allocation
            description: RT Load Obligation for Charge Allocation. The load that bears the charges, in MWh.
            data_type: decimal(18, 9)
          - name: pool_rt_load_obligation_for_charge_allocation
            description: Pool RT Load Obligation for Charge Allocation. The pool's load that bears the charges,
              in MWh.
            data_type: decimal(18, 9)
          - name: regulation_up_reserve_charge
            description: Regulation Up Reserve Charge. What owned resources paid back for reserve.
            data_type: decimal(18, 2)
          - name: pool_regulation_up_reserve_charge
            description: Pool Regulation Up Reserve Charge. All up-reserve charges.
            data_type: decimal(18, 2)
          - name: regulation_up_reserve_charge_credit
            description: Regulation Up Reserve Charge Credit. This load's part of what was paid back.
            data_type: decimal(18, 2)
      - name: raw_regsum_subaccounts
        description: One row for each subaccount and hour in SR_REGSUM's Subaccount section, in every version.
        config:
          meta:
            origin: archive
            report: SR_REGSUM
        columns:
          - name: version_id
            description: The version's number, in the order of loading.
            data_type: bigint
          - name: file_name
            description: The file's path within its folder.
            data_type: string
          - name: source_line
            description: The line of the file, counted from 1.
            data_type: bigint
          - name: layout
            description: The file's layout, known by its columns.
            data_type: string
          - name: extra_columns
            description: Values of columns that the report file does not declare, as a JSON object.
            data_type: string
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
            data_type: decimal(18, 9)
          - name: regulation_obligation
            description: Regulation Obligation. This load's part of the pool's regulation, in MWh.
            data_type: decimal(18, 9)
          - name: regulation_mwh
            description: Regulation MWh. Regulation that owned resources gave.
            data_type: decimal(18, 9)
          - name: net_regulation_purchase
            description: Net Regulation Purchase. Undocumented. Taken to be in MWh.
            data_type: decimal(18, 9)
          - name: regulation_service_credit
            description: Regulation Service Credit. Pay for the movement of owned resources.
            data_type: decimal(18, 2)
          - name: regulation_capacity_credit
            description: Regulation Capacity Credit. Pay for the capacity of owned resources.
            data_type: decimal(18, 2)
          - name: regulation_make_whole_cost_payment
            description: Regulation Make Whole Cost Payment. Pay for costs that the credits left uncovered.
            data_type: decimal(18, 2)
          - name: regulation_charge
            description: Regulation Charge. This load's part of the pool's service and capacity credits.
            data_type: decimal(18, 2)
          - name: regulation_make_whole_cost_charge
            description: Regulation Make Whole Cost Charge. This load's part of the make-whole payments.
            data_type: decimal(18, 2)
          - name: net_regulation_settlement
            description: Net Regulation Settlement. The row's credits and charges together.
            data_type: decimal(18, 2)
          - name: rt_load_obligation_for_charge_allocation
            description: RT Load Obligation for Charge Allocation. The load that bears the charges, in MWh.
            data_type: decimal(18, 9)
          - name: regulation_up_reserve_charge
            description: Regulation Up Reserve Charge. What owned resources paid back for reserve.
            data_type: decimal(18, 2)
          - name: regulation_up_reserve_charge_credit
            description: Regulation Up Reserve Charge Credit. This load's part of what was paid back.
            data_type: decimal(18, 2)
