# The rules of SD_DAASDT's Subaccount DA EIR Credits & Charges section. `make generate` fills in the declared columns.
models:
  - name: fct_daasdt_subaccount_eir
    description: One row for each subaccount and hour in SD_DAASDT's Subaccount DA EIR Credits & Charges section,
      in every version.
    config:
      meta:
        row_count: select count(*) from raw_daasdt_subaccount_eir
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
        description: RT Load Obligation. Real-time load in MWh. Load is negative.
      - name: rt_load_obligation_at_external_nodes
        description: RT Load Obligation at External Nodes. Load at external nodes that bears no charge, in MWh.
      - name: rt_dard_load_obligation_reduction
        description: RT DARD Load Obligation Reduction. Storage's load, which bears no charge, in MWh.
      - name: eir_load
        description: RT Load Obligation for DA EIR Charge Allocation. The load that bears the charges, in MWh.
        data_tests:
          - sum_of:
              name: daasdt_subaccount_eir_load
              arguments:
                terms: [rt_load_obligation, -rt_load_obligation_at_external_nodes, -rt_dard_load_obligation_reduction]
      - name: pool_eir_load
        description: Pool RT Load Obligation for DA EIR Charge Allocation. The pool's load that bears them, in MWh.
      - name: pool_da_eir_credit
        description: Pool DA EIR Credit. What the pool paid for energy imbalance reserve.
      - name: pool_fer_credit
        description: Pool FER Credit. What the pool paid to meet the forecast energy requirement.
      - name: pool_export_fer_charge
        description: Pool Export FER Charge. What all exports paid toward that requirement.
      - name: pool_fer_and_da_eir_net_credits
        description: Pool FER & DA EIR Net Credits. The cost that is left for load to pay.
        data_tests:
          - sum_of:
              name: daasdt_subaccount_pool_fer_and_da_eir_net_credits
              arguments:
                terms: [pool_da_eir_credit, pool_fer_credit, pool_export_fer_charge]
      - name: fer_and_da_eir_charge
        description: FER & DA EIR Charge. This load's part of that cost.
        data_tests:
          - pro_rata_share:
              name: daasdt_subaccount_fer_and_da_eir_charge
              arguments:
                pool: pool_fer_and_da_eir_net_credits
                part: eir_load
                whole: pool_eir_load
      - name: pool_da_eir_close_out_charge
        description: Pool DA EIR Close-Out Charge. What all sellers of energy imbalance reserve paid back.
      - name: da_eir_close_out_credit
        description: DA EIR Close-Out Credit. This load's part of the close-out of energy imbalance reserve.
        data_tests:
          - pro_rata_share:
              name: daasdt_subaccount_da_eir_close_out_credit
              arguments:
                pool: pool_da_eir_close_out_charge
                part: eir_load
                whole: pool_eir_load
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
