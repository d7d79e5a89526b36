# Generated from the report file of SR_REGSUM. Do not edit it.
models:
  - {name: stg_regsum_participant, description: One row for each row of raw_regsum_participant.,
      config: {meta: {report: SR_REGSUM}}}
  - {name: check_regsum_participant, description: 'One row for each row of fct_regsum_participant, beside what its
      formulas give.', config: {meta: {report: SR_REGSUM}}}
  - name: fct_regsum_participant
    description: 'One row for each hour in SR_REGSUM''s Participant section, in every version.'
    config: {meta: {report: SR_REGSUM}}
    columns: [
      &iso {name: iso, data_type: string, description: '{{ doc("iso") }}'},
      &report {name: report, data_type: string, description: '{{ doc("report") }}'},
      &customer_id {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'},
      &operating_date {name: operating_date, data_type: date, description: '{{ doc("operating_date") }}'},
      &interval_start_utc {name: interval_start_utc, data_type: timestamp,
          description: '{{ doc("interval_start_utc") }}'},
      &hour_ending {name: hour_ending, data_type: string, description: 'Trading Interval. Hour ending, Eastern time: 01
          to 24. The long day adds 02X and the short day has no 02.'},
      &rt_load_obligation {name: rt_load_obligation, data_type: 'decimal(19, 9)',
          description: RT Load Obligation. Real-time load in MWh. Blank in the layouts from 2015-12-15.},
      &regulation_obligation {name: regulation_obligation, data_type: 'decimal(19, 9)',
          description: 'Regulation Obligation. This load''s part of the pool''s regulation, in MWh.'},
      &regulation_mwh {name: regulation_mwh, data_type: 'decimal(19, 9)',
          description: Regulation MWh. Regulation that owned resources gave.},
      &net_regulation_purchase {name: net_regulation_purchase, data_type: 'decimal(19, 9)',
          description: Net Regulation Purchase. Undocumented. Taken to be in MWh.},
      &regulation_service_credit {name: regulation_service_credit, data_type: 'decimal(19, 2)',
          description: Regulation Service Credit. Pay for the movement of owned resources.},
      &regulation_capacity_credit {name: regulation_capacity_credit, data_type: 'decimal(19, 2)',
          description: Regulation Capacity Credit. Pay for the capacity of owned resources.},
      &regulation_make_whole_cost_payment {name: regulation_make_whole_cost_payment, data_type: 'decimal(19, 2)',
          description: Regulation Make Whole Cost Payment. Pay for costs that the credits left uncovered.},
      &regulation_charge {name: regulation_charge, data_type: 'decimal(19, 2)',
          description: Regulation Charge. This load's part of the pool's service and capacity credits.},
      &regulation_make_whole_cost_charge {name: regulation_make_whole_cost_charge, data_type: 'decimal(19, 2)',
          description: Regulation Make Whole Cost Charge. This load's part of the make-whole payments.},
      &net_regulation_settlement {name: net_regulation_settlement, data_type: 'decimal(19, 2)',
          description: Net Regulation Settlement. The row's credits and charges together.},
      &pool_regulation_mwh {name: pool_regulation_mwh, data_type: 'decimal(19, 9)',
          description: Pool Regulation MWh. Regulation that the whole pool gave.},
      &pool_rt_load_obligation {name: pool_rt_load_obligation, data_type: 'decimal(19, 9)',
          description: Pool RT Load Obligation. The pool's load in MWh. Blank from 2015-12-15.},
      &pool_net_regulation_purchase {name: pool_net_regulation_purchase, data_type: 'decimal(19, 9)',
          description: Pool Net Regulation Purchase. Undocumented.},
      &pool_regulation_service_credit {name: pool_regulation_service_credit, data_type: 'decimal(19, 2)',
          description: Pool Regulation Service Credit. All service credits.},
      &pool_regulation_capacity_credit {name: pool_regulation_capacity_credit, data_type: 'decimal(19, 2)',
          description: Pool Regulation Capacity Credit. All capacity credits.},
      &pool_regulation_make_whole_cost_payment {name: pool_regulation_make_whole_cost_payment, data_type: 'decimal(19,
          2)', description: Pool Regulation Make Whole Cost Payment. All make-whole payments.},
      &regulation_service_clearing_price {name: regulation_service_clearing_price, data_type: 'decimal(19, 9)',
          description: Regulation Service Clearing Price. The hour's price of movement.},
      &regulation_capacity_clearing_price {name: regulation_capacity_clearing_price, data_type: 'decimal(19, 9)',
          description: Regulation Capacity Clearing Price. The hour's price of capacity.},
      &rt_load_obligation_for_charge_allocation {name: rt_load_obligation_for_charge_allocation, data_type: 'decimal(19,
          9)', description: 'RT Load Obligation for Charge Allocation. The load that bears the charges, in MWh.'},
      &pool_rt_load_obligation_for_charge_allocation {name: pool_rt_load_obligation_for_charge_allocation, data_type:
          'decimal(19, 9)', description: 'Pool RT Load Obligation for Charge Allocation. The pool''s load that bears the
          charges, in MWh.'},
      &regulation_up_reserve_charge {name: regulation_up_reserve_charge, data_type: 'decimal(19, 2)',
          description: Regulation Up Reserve Charge. What owned resources paid back for reserve.},
      &pool_regulation_up_reserve_charge {name: pool_regulation_up_reserve_charge, data_type: 'decimal(19, 2)',
          description: Pool Regulation Up Reserve Charge. All up-reserve charges.},
      &regulation_up_reserve_charge_credit {name: regulation_up_reserve_charge_credit, data_type: 'decimal(19, 2)',
          description: Regulation Up Reserve Charge Credit. This load's part of what was paid back.},
      &layout {name: layout, data_type: string, description: '{{ doc("layout") }}'},
      &extra_columns {name: extra_columns, data_type: string, description: '{{ doc("extra_columns") }}'},
      &version_id {name: version_id, data_type: bigint, description: '{{ doc("version_id") }}'},
      &settlement_number {name: settlement_number, data_type: integer, description: '{{ doc("settlement_number") }}'},
      &valid_from {name: valid_from, data_type: timestamp, description: '{{ doc("valid_from") }}'},
      &valid_to {name: valid_to, data_type: timestamp, description: '{{ doc("valid_to") }}'},
      &is_latest {name: is_latest, data_type: boolean, description: '{{ doc("is_latest") }}'},
      &file_name {name: file_name, data_type: string, description: '{{ doc("file_name") }}'},
      &source_line {name: source_line, data_type: bigint, description: '{{ doc("source_line") }}'},
      &allocation_load {name: allocation_load, data_type: 'decimal(19, 9)', description: 'Load for Allocation. RT Load
          Obligation for Charge Allocation, or RT Load Obligation in the layouts before 2015-12-15.'},
      &pool_allocation_load {name: pool_allocation_load, data_type: 'decimal(19, 9)',
          description: Pool Load for Allocation. The same for the pool.},
      &file_subaccount_id {name: file_subaccount_id, data_type: string, description: '{{ doc("file_subaccount_id") }}'},
      &interval_minutes {name: interval_minutes, data_type: integer, description: '{{ doc("interval_minutes") }}'},
    ]
    data_tests:
      - rule_holds: {name: regsum_regulation_obligation,
          description: 'Regulation Obligation = Pool Regulation MWh × Load for Allocation / Pool Load for Allocation,
          with either sign. This rule is inferred. The ISO''s description does not state it in full.'}
      - rule_holds: {name: regsum_regulation_charge, description: Regulation Charge = -(Pool Regulation Service Credit +
          Pool Regulation Capacity Credit) × Load for Allocation / Pool Load for Allocation. This rule is inferred. The
          ISO's description does not state it in full.}
      - rule_holds: {name: regsum_make_whole_cost_charge, description: Regulation Make Whole Cost Charge = -Pool
          Regulation Make Whole Cost Payment × Load for Allocation / Pool Load for Allocation. This rule is inferred.
          The ISO's description does not state it in full.}
      - rule_holds: {name: regsum_net_regulation_settlement, description: Net Regulation Settlement = Regulation Service
          Credit + Regulation Capacity Credit + Regulation Make Whole Cost Payment + Regulation Up Reserve Charge Credit
          + Regulation Charge + Regulation Make Whole Cost Charge + Regulation Up Reserve Charge.}
      - rule_holds: {name: regsum_up_reserve_charge_credit,
          description: Regulation Up Reserve Charge Credit = -Pool Regulation Up Reserve Charge × Load for Allocation /
          Pool Load for Allocation. This rule is inferred. The ISO's description does not state it in full.}
      - rule_holds: {name: regsum_has_every_hour, description: 'The Participant section has every hour of its day, or no
          rows. This rule is inferred. The ISO''s description does not state it in full.'}
      - rule_holds: {name: regsum_retired_columns_blank,
          description: 'Once retired, these are blank: RT Load Obligation; Pool RT Load Obligation.'}
      - rule_holds: {name: regsum_rollup,
          description: 'The subaccounts sum to the customer''s row in: RT Load Obligation; Regulation Obligation;
          Regulation MWh; Net Regulation Purchase; Regulation Service Credit; Regulation Capacity Credit; Regulation
          Make Whole Cost Payment; Regulation Charge; Regulation Make Whole Cost Charge; Net Regulation Settlement; RT
          Load Obligation for Charge Allocation; Regulation Up Reserve Charge; Regulation Up Reserve Charge Credit. This
          rule is inferred. The ISO''s description does not state it in full.'}
      - rule_holds: {name: regsum_columns_are_known,
          description: Every column of SR_REGSUM is one that the ISO documents.}
  - {name: stg_regsum_subaccounts, description: One row for each row of raw_regsum_subaccounts.,
      config: {meta: {report: SR_REGSUM}}}
  - {name: check_regsum_subaccounts, description: 'One row for each row of fct_regsum_subaccounts, beside what its
      formulas give.', config: {meta: {report: SR_REGSUM}}}
  - name: fct_regsum_subaccounts
    description: 'One row for each subaccount and hour in SR_REGSUM''s Subaccount section, in every version.'
    config: {meta: {report: SR_REGSUM}}
    columns: [
      *iso, *report, *customer_id, *operating_date, *interval_start_utc,
      &subaccount_id {name: subaccount_id, data_type: string,
          description: Subaccount ID. The customer's own code for a part of its business.},
      &subaccount_name {name: subaccount_name, data_type: string, description: Subaccount Name. The subaccount's name.},
      *hour_ending, *rt_load_obligation, *regulation_obligation, *regulation_mwh, *net_regulation_purchase,
      *regulation_service_credit, *regulation_capacity_credit, *regulation_make_whole_cost_payment, *regulation_charge,
      *regulation_make_whole_cost_charge, *net_regulation_settlement, *rt_load_obligation_for_charge_allocation,
      *regulation_up_reserve_charge, *regulation_up_reserve_charge_credit, *layout, *extra_columns, *version_id,
      *settlement_number, *valid_from, *valid_to, *is_latest, *file_name, *source_line, *allocation_load,
      *pool_allocation_load,
      {name: pool_regulation_mwh, data_type: 'decimal(19, 9)', description: Pool Regulation MWh.},
      {name: pool_regulation_service_credit, data_type: 'decimal(19, 2)', description: Pool Regulation Service Credit.},
      {name: pool_regulation_capacity_credit, data_type: 'decimal(19, 2)',
          description: Pool Regulation Capacity Credit.},
      {name: pool_regulation_make_whole_cost_payment, data_type: 'decimal(19, 2)',
          description: Pool Regulation Make Whole Cost Payment.},
      {name: pool_regulation_up_reserve_charge, data_type: 'decimal(19, 2)',
          description: Pool Regulation Up Reserve Charge.},
      *file_subaccount_id, *interval_minutes,
    ]
    data_tests:
      - rule_holds: {name: regsum_subaccount_regulation_obligation,
          description: 'Regulation Obligation = Pool Regulation MWh × Load for Allocation / Pool Load for Allocation,
          with either sign. This rule is inferred. The ISO''s description does not state it in full.'}
      - rule_holds: {name: regsum_subaccount_regulation_charge, description: Regulation Charge = -(Pool Regulation
          Service Credit + Pool Regulation Capacity Credit) × Load for Allocation / Pool Load for Allocation. This rule
          is inferred. The ISO's description does not state it in full.}
      - rule_holds: {name: regsum_subaccount_make_whole_cost_charge, description: Regulation Make Whole Cost Charge =
          -Pool Regulation Make Whole Cost Payment × Load for Allocation / Pool Load for Allocation. This rule is
          inferred. The ISO's description does not state it in full.}
      - rule_holds: {name: regsum_subaccount_net_regulation_settlement, description: Net Regulation Settlement =
          Regulation Service Credit + Regulation Capacity Credit + Regulation Make Whole Cost Payment + Regulation Up
          Reserve Charge Credit + Regulation Charge + Regulation Make Whole Cost Charge + Regulation Up Reserve Charge.}
      - rule_holds: {name: regsum_subaccount_up_reserve_charge_credit,
          description: Regulation Up Reserve Charge Credit = -Pool Regulation Up Reserve Charge × Load for Allocation /
          Pool Load for Allocation. This rule is inferred. The ISO's description does not state it in full.}
      - rule_holds: {name: regsum_subaccount_retired_columns_blank,
          description: 'Once retired, these are blank: RT Load Obligation.'}
  - {name: audit_sr_regsum, description: 'One row for each failure of a rule of SR_REGSUM, and one for each version''s
      count of the other outcomes. Each run replaces the stale days.', config: {meta: {report: SR_REGSUM}}}
  - {name: int_sr_regsum_line_items, description: 'One row for each line item of SR_REGSUM, with its determinants.',
      config: {meta: {report: SR_REGSUM}}}
  - {name: int_sr_regsum_recorded_cells, description: One row for each cell of SR_REGSUM and each of the user's own
      records that speaks of it., config: {meta: {report: SR_REGSUM}}}
  - {name: int_sr_regsum_shadow, description: 'The customer''s dollars on each row that has a wrong cell, as each is put
      right.', config: {meta: {report: SR_REGSUM}}}
sources:
  - name: raw
    schema: '{{ target.schema }}'
    tables:
      - name: raw_regsum_participant
        description: 'One row for each hour in SR_REGSUM''s Participant section, in every version.'
        config: {meta: {origin: archive, report: SR_REGSUM}}
        columns: [
          &version_id-2 {name: version_id, data_type: bigint,
              description: 'The version''s number, in the order of loading.'},
          &file_name-2 {name: file_name, data_type: string, description: The file's path within its folder.},
          &source_line-2 {name: source_line, data_type: bigint, description: 'The line of the file, counted from 1.'},
          &layout-2 {name: layout, data_type: string, description: 'The file''s layout, known by its columns.'},
          &extra_columns-2 {name: extra_columns, data_type: string,
              description: 'Values of columns that the report file does not declare, as a JSON object.'},
          *hour_ending,
          &rt_load_obligation-2 {<<: *rt_load_obligation, data_type: 'decimal(18, 9)'},
          &regulation_obligation-2 {<<: *regulation_obligation, data_type: 'decimal(18, 9)'},
          &regulation_mwh-2 {<<: *regulation_mwh, data_type: 'decimal(18, 9)'},
          &net_regulation_purchase-2 {<<: *net_regulation_purchase, data_type: 'decimal(18, 9)'},
          &regulation_service_credit-2 {<<: *regulation_service_credit, data_type: 'decimal(18, 2)'},
          &regulation_capacity_credit-2 {<<: *regulation_capacity_credit, data_type: 'decimal(18, 2)'},
          &regulation_make_whole_cost_payment-2 {<<: *regulation_make_whole_cost_payment, data_type: 'decimal(18, 2)'},
          &regulation_charge-2 {<<: *regulation_charge, data_type: 'decimal(18, 2)'},
          &regulation_make_whole_cost_charge-2 {<<: *regulation_make_whole_cost_charge, data_type: 'decimal(18, 2)'},
          &net_regulation_settlement-2 {<<: *net_regulation_settlement, data_type: 'decimal(18, 2)'},
          {<<: *pool_regulation_mwh, data_type: 'decimal(18, 9)'},
          {<<: *pool_rt_load_obligation, data_type: 'decimal(18, 9)'},
          {<<: *pool_net_regulation_purchase, data_type: 'decimal(18, 9)'},
          {<<: *pool_regulation_service_credit, data_type: 'decimal(18, 2)'},
          {<<: *pool_regulation_capacity_credit, data_type: 'decimal(18, 2)'},
          {<<: *pool_regulation_make_whole_cost_payment, data_type: 'decimal(18, 2)'},
          {<<: *regulation_service_clearing_price, data_type: 'decimal(18, 9)'},
          {<<: *regulation_capacity_clearing_price, data_type: 'decimal(18, 9)'},
          &rt_load_obligation_for_charge_allocation-2 {<<: *rt_load_obligation_for_charge_allocation, data_type:
              'decimal(18, 9)'},
          {<<: *pool_rt_load_obligation_for_charge_allocation, data_type: 'decimal(18, 9)'},
          &regulation_up_reserve_charge-2 {<<: *regulation_up_reserve_charge, data_type: 'decimal(18, 2)'},
          {<<: *pool_regulation_up_reserve_charge, data_type: 'decimal(18, 2)'},
          &regulation_up_reserve_charge_credit-2 {<<: *regulation_up_reserve_charge_credit, data_type: 'decimal(18,
              2)'},
        ]
      - name: raw_regsum_subaccounts
        description: 'One row for each subaccount and hour in SR_REGSUM''s Subaccount section, in every version.'
        config: {meta: {origin: archive, report: SR_REGSUM}}
        columns: [
          *version_id-2, *file_name-2, *source_line-2, *layout-2, *extra_columns-2, *subaccount_id, *subaccount_name,
          *hour_ending, *rt_load_obligation-2, *regulation_obligation-2, *regulation_mwh-2, *net_regulation_purchase-2,
          *regulation_service_credit-2, *regulation_capacity_credit-2, *regulation_make_whole_cost_payment-2,
          *regulation_charge-2, *regulation_make_whole_cost_charge-2, *net_regulation_settlement-2,
          *rt_load_obligation_for_charge_allocation-2, *regulation_up_reserve_charge-2,
          *regulation_up_reserve_charge_credit-2,
        ]
