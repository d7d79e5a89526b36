models:
  - name: fct_line_items
    description: 'One row for each amount that the customer is paid or charged, in every version. Each dollar is
      here once: there are no totals, pool figures or subaccount sections.'
    config:
      meta:
        row_count: select sum(line_count) from int_version_totals where not by_subaccount
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: hour_ending
        description: '{{ doc("hour_ending") }}'
      - name: interval_start_utc
        description: '{{ doc("interval_start_utc") }}'
      - name: line_item
        description: '{{ doc("line_item") }}'
      - name: entity_id
        description: '{{ doc("entity_id") }}'
      - name: entity_name
        description: '{{ doc("entity_name") }}'
      - name: subaccount_id
        description: '{{ doc("subaccount_id") }}'
      - name: subaccount_name
        description: '{{ doc("subaccount_name") }}'
      - name: quantity
        description: '{{ doc("quantity") }}'
      - name: rate
        description: '{{ doc("rate") }}'
      - name: share
        description: '{{ doc("share") }}'
      - name: amount
        description: '{{ doc("amount") }}'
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
      - name: column_name
        description: '{{ doc("column_name") }}'
      - name: version_id
        description: '{{ doc("version_id") }}'
      - name: owned_quantity
        description: '{{ doc("owned_quantity") }}'
      - name: interval_minutes
        description: '{{ doc("interval_minutes") }}'
      - name: row_key
        description: The row's section and key, which are the same in every version.

  - name: fct_subaccount_line_items
    description: One row for each amount by subaccount, in every version. These are the dollars of fct_line_items
      split another way, so never add the two.
    config:
      meta:
        row_count: select sum(line_count) from int_version_totals as ours where by_subaccount or not exists (select
          1 from int_version_totals as split where split.by_subaccount and split.version_id = ours.version_id and
          split.line_item = ours.line_item)
    columns:
      - name: iso
        description: '{{ doc("iso") }}'
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: operating_date
        description: '{{ doc("operating_date") }}'
      - name: hour_ending
        description: '{{ doc("hour_ending") }}'
      - name: interval_start_utc
        description: '{{ doc("interval_start_utc") }}'
      - name: line_item
        description: '{{ doc("line_item") }}'
      - name: entity_id
        description: '{{ doc("entity_id") }}'
      - name: entity_name
        description: '{{ doc("entity_name") }}'
      - name: subaccount_id
        description: '{{ doc("subaccount_id") }}'
      - name: subaccount_name
        description: '{{ doc("subaccount_name") }}'
      - name: quantity
        description: '{{ doc("quantity") }}'
      - name: rate
        description: '{{ doc("rate") }}'
      - name: share
        description: '{{ doc("share") }}'
      - name: amount
        description: '{{ doc("amount") }}'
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
      - name: column_name
        description: '{{ doc("column_name") }}'
      - name: version_id
        description: '{{ doc("version_id") }}'
      - name: owned_quantity
        description: '{{ doc("owned_quantity") }}'
      - name: interval_minutes
        description: '{{ doc("interval_minutes") }}'

  - name: int_line_items
    description: One row for each line item of any report, the subaccount sections' included.
    config:
      meta:
        row_count: select sum(line_count) from int_version_totals

  - name: int_version_totals
    description: One row for each version, day, line item and subaccount. The statements read this, and not all
      history's line items.
    data_tests:
      - sums_to_line_items:
          name: totals_sum_to_line_items

  - name: int_version_changes
    description: One row for each line item whose amount differs between two versions that were once adjacent.
