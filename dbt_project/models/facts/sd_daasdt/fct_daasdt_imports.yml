# The rules of SD_DAASDT's Import FER Credits section. `make generate` fills in the declared columns.
models:
  - name: fct_daasdt_imports
    description: One row for each hour and import in SD_DAASDT's Import FER Credits section, in every version.
    config:
      meta:
        row_count: select count(*) from raw_daasdt_imports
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
      - name: external_transaction_id
        description: External Transaction ID. The ISO's number for the transaction.
      - name: subaccount_id
        description: Subaccount ID. The customer's own code for a part of its business.
      - name: subaccount_name
        description: Subaccount Name. The subaccount's name.
      - name: location_id
        description: Location ID. The ISO's number for the node or load zone.
      - name: location_name
        description: Location Name. The node's or load zone's name.
      - name: da_cleared_import
        description: DA Cleared Import. MWh of import that cleared day-ahead.
      - name: rt_import_offer
        description: RT Import Offer. MWh of import offered in real time.
      - name: corresponding_transaction
        description: Corresponding Transaction. Y where a real-time offer backs the import, which earns it the credit.
      - name: fer_price
        description: FER Price. The forecast energy requirement price, in $/MWh.
      - name: import_fer_credit
        description: Import FER Credit. What the import earned.
        data_tests:
          - product_of:
              name: daasdt_import_fer_credit
              arguments:
                factors: [{lesser: [da_cleared_import, rt_import_offer]}, fer_price]
                zero_unless: {corresponding_transaction: Y}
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
