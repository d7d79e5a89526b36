models:
  - name: fct_line_items
    description: 'One row for each amount that the customer is paid or charged, in every version. Each dollar is here
      once: there are no totals, pool figures or subaccount sections.'
    columns:
      - {name: iso, data_type: string, description: '{{ doc("iso") }}'}
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: operating_date, data_type: date, description: '{{ doc("operating_date") }}'}
      - {name: hour_ending, data_type: string, description: '{{ doc("hour_ending") }}'}
      - {name: interval_start_utc, data_type: timestamp, description: '{{ doc("interval_start_utc") }}'}
      - {name: line_item, data_type: string, description: '{{ doc("line_item") }}'}
      - {name: entity_id, data_type: bigint, description: '{{ doc("entity_id") }}'}
      - {name: entity_name, data_type: string, description: '{{ doc("entity_name") }}'}
      - {name: subaccount_id, data_type: string, description: '{{ doc("subaccount_id") }}'}
      - {name: subaccount_name, data_type: string, description: '{{ doc("subaccount_name") }}'}
      - {name: quantity, data_type: 'decimal(18, 9)', description: '{{ doc("quantity") }}'}
      - {name: rate, data_type: double, description: '{{ doc("rate") }}'}
      - {name: share, data_type: double, description: '{{ doc("share") }}'}
      - {name: amount, data_type: 'decimal(18, 2)', description: '{{ doc("amount") }}'}
      - {name: settlement_number, data_type: integer, description: '{{ doc("settlement_number") }}'}
      - {name: valid_from, data_type: timestamp, description: '{{ doc("valid_from") }}'}
      - {name: valid_to, data_type: timestamp, description: '{{ doc("valid_to") }}'}
      - {name: is_latest, data_type: boolean, description: '{{ doc("is_latest") }}'}
      - {name: file_name, data_type: string, description: '{{ doc("file_name") }}'}
      - {name: source_line, data_type: bigint, description: '{{ doc("source_line") }}'}
      - {name: column_name, data_type: string, description: '{{ doc("column_name") }}'}
      - {name: version_id, data_type: bigint, description: '{{ doc("version_id") }}'}
      - {name: owned_quantity, data_type: 'decimal(18, 9)', description: '{{ doc("owned_quantity") }}'}
      - {name: interval_minutes, data_type: integer, description: '{{ doc("interval_minutes") }}'}
      - {name: row_key, data_type: string, description: "The row's section and key, which are the same in every version."}

  - name: fct_subaccount_line_items
    description: One row for each amount by subaccount, in every version. These are the dollars of fct_line_items split
      another way, so never add the two.
    columns:
      - {name: iso, data_type: string, description: '{{ doc("iso") }}'}
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: operating_date, data_type: date, description: '{{ doc("operating_date") }}'}
      - {name: hour_ending, data_type: string, description: '{{ doc("hour_ending") }}'}
      - {name: interval_start_utc, data_type: timestamp, description: '{{ doc("interval_start_utc") }}'}
      - {name: line_item, data_type: string, description: '{{ doc("line_item") }}'}
      - {name: entity_id, data_type: bigint, description: '{{ doc("entity_id") }}'}
      - {name: entity_name, data_type: string, description: '{{ doc("entity_name") }}'}
      - {name: subaccount_id, data_type: string, description: '{{ doc("subaccount_id") }}'}
      - {name: subaccount_name, data_type: string, description: '{{ doc("subaccount_name") }}'}
      - {name: quantity, data_type: 'decimal(18, 9)', description: '{{ doc("quantity") }}'}
      - {name: rate, data_type: double, description: '{{ doc("rate") }}'}
      - {name: share, data_type: double, description: '{{ doc("share") }}'}
      - {name: amount, data_type: 'decimal(18, 2)', description: '{{ doc("amount") }}'}
      - {name: settlement_number, data_type: integer, description: '{{ doc("settlement_number") }}'}
      - {name: valid_from, data_type: timestamp, description: '{{ doc("valid_from") }}'}
      - {name: valid_to, data_type: timestamp, description: '{{ doc("valid_to") }}'}
      - {name: is_latest, data_type: boolean, description: '{{ doc("is_latest") }}'}
      - {name: file_name, data_type: string, description: '{{ doc("file_name") }}'}
      - {name: source_line, data_type: bigint, description: '{{ doc("source_line") }}'}
      - {name: column_name, data_type: string, description: '{{ doc("column_name") }}'}
      - {name: version_id, data_type: bigint, description: '{{ doc("version_id") }}'}
      - {name: owned_quantity, data_type: 'decimal(18, 9)', description: '{{ doc("owned_quantity") }}'}
      - {name: interval_minutes, data_type: integer, description: '{{ doc("interval_minutes") }}'}

  - name: int_line_items
    description: One row for each line item of any report, the subaccount sections' included.

  - name: int_version_totals
    description: One row for each version, day, line item and subaccount. The statements read these totals in place of
      all history's line items.
    data_tests:
      - sums_to_line_items:
          name: totals_sum_to_line_items

  - name: int_version_changes
    description: One row for each line item whose amount differs from that in the version before.

  - name: int_reading_changes
    description: One row for each resettled version, hour and location whose meter reading changed, with that in words.
