# The rules of SD_DAASDT's FRS Credits & Charges section. `make generate` fills in the declared columns.
models:
  - name: fct_daasdt_frs
    description: One row for each hour in SD_DAASDT's FRS Credits & Charges section, in every version.
    config:
      meta:
        row_count: select count(*) from raw_daasdt_frs
    data_tests:
      - equals_subaccounts:
          name: daasdt_frs_rollup
          arguments:
            subaccounts: daasdt_subaccount_frs
            columns:
              - rt_load_obligation
              - rt_external_node_load_obligation
              - rt_dard_load_obligation_reduction
              - frs_load
              - da_tmsr_charge
              - da_tmnsr_charge
              - da_tmor_charge
              - da_tmsr_close_out_credit
              - da_tmnsr_close_out_credit
              - da_tmor_close_out_credit
      - agrees_within_hour:
          name: daasdt_frs_pool_figures_agree
          arguments:
            columns:
              - pool_frs_load
              - pool_da_tmsr_credit
              - pool_da_tmnsr_credit
              - pool_da_tmor_credit
              - pool_da_tmsr_close_out_charge
              - pool_da_tmnsr_close_out_charge
              - pool_da_tmor_close_out_charge
            also_in: [daasdt_subaccount_frs]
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
      - name: hour_ending
        description: 'Trading Interval. Hour ending, Eastern time: 01 to 24. The long day adds 02X and the short
          day has no 02.'
        data_tests:
          - has_every_hour:
              name: daasdt_frs_has_every_hour
      - name: rt_load_obligation
        description: RT Load Obligation. Real-time load in MWh. Load is negative.
      - name: rt_external_node_load_obligation
        description: RT External Node Load Obligation. Load at external nodes that bears no charge, in MWh.
      - name: rt_dard_load_obligation_reduction
        description: RT DARD Load Obligation Reduction. Storage's load, which bears no charge, in MWh.
      - name: frs_load
        description: RT Load Obligation for FRS Charge Allocation. The load that bears the charges, in MWh.
        data_tests:
          - sum_of:
              name: daasdt_frs_load
              arguments:
                terms: [rt_load_obligation, -rt_external_node_load_obligation, -rt_dard_load_obligation_reduction]
      - name: pool_frs_load
        description: Pool RT Load Obligation for FRS Charge Allocation. The pool's load that bears them, in MWh.
      - name: pool_da_tmsr_credit
        description: Pool DA TMSR Credit. What the pool paid for ten-minute spinning reserve.
      - name: da_tmsr_charge
        description: DA TMSR Charge. This load's part of the cost of ten-minute spinning reserve.
        data_tests:
          - pro_rata_share:
              name: daasdt_da_tmsr_charge
              arguments:
                pool: pool_da_tmsr_credit
                part: frs_load
                whole: pool_frs_load
                paid: 1
      - name: pool_da_tmnsr_credit
        description: Pool DA TMNSR Credit. What the pool paid for ten-minute non-spinning reserve.
      - name: da_tmnsr_charge
        description: DA TMNSR Charge. This load's part of the cost of ten-minute non-spinning reserve.
        data_tests:
          - pro_rata_share:
              name: daasdt_da_tmnsr_charge
              arguments:
                pool: pool_da_tmnsr_credit
                part: frs_load
                whole: pool_frs_load
                paid: 1
      - name: pool_da_tmor_credit
        description: Pool DA TMOR Credit. What the pool paid for thirty-minute operating reserve.
      - name: da_tmor_charge
        description: DA TMOR Charge. This load's part of the cost of thirty-minute operating reserve.
        data_tests:
          - pro_rata_share:
              name: daasdt_da_tmor_charge
              arguments:
                pool: pool_da_tmor_credit
                part: frs_load
                whole: pool_frs_load
                paid: 1
      - name: pool_da_tmsr_close_out_charge
        description: Pool DA TMSR Close-Out Charge. What all sellers of ten-minute spinning reserve paid back.
      - name: da_tmsr_close_out_credit
        description: DA TMSR Close-Out Credit. This load's part of the close-out of ten-minute spinning reserve.
        data_tests:
          - pro_rata_share:
              name: daasdt_da_tmsr_close_out_credit
              arguments:
                pool: pool_da_tmsr_close_out_charge
                part: frs_load
                whole: pool_frs_load
                paid: 1
      - name: pool_da_tmnsr_close_out_charge
        description: Pool DA TMNSR Close-Out Charge. What all sellers of ten-minute non-spinning reserve paid back.
      - name: da_tmnsr_close_out_credit
        description: DA TMNSR Close-Out Credit. This load's part of the close-out of ten-minute non-spinning reserve.
        data_tests:
          - pro_rata_share:
              name: daasdt_da_tmnsr_close_out_credit
              arguments:
                pool: pool_da_tmnsr_close_out_charge
                part: frs_load
                whole: pool_frs_load
                paid: 1
      - name: pool_da_tmor_close_out_charge
        description: Pool DA TMOR Close-Out Charge. What all sellers of thirty-minute operating reserve paid back.
      - name: da_tmor_close_out_credit
        description: DA TMOR Close-Out Credit. This load's part of the close-out of thirty-minute operating reserve.
        data_tests:
          - pro_rata_share:
              name: daasdt_da_tmor_close_out_credit
              arguments:
                pool: pool_da_tmor_close_out_charge
                part: frs_load
                whole: pool_frs_load
                paid: 1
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
