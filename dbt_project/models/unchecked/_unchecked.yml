models:
  - name: fct_unchecked_cells
    description: One row for each filled cell of a file or section that no report file describes, in every version.
      Its dollars are in no total.
    config:
      meta:
        row_count: select count(*) from raw_unchecked_cells
    columns:
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: settlement_date
        description: '{{ doc("settlement_date") }}'
      - name: is_latest
        description: '{{ doc("is_latest") }}'
      - name: section_number
        description: The section's place in the file, from 1.
      - name: column_name
        description: '{{ doc("column_name") }}'
      - name: unit
        description: What the header's second line says of the column.
      - name: value
        description: The cell, as printed.
      - name: number
        description: The cell as a number, with the report's own sign. NULL if it is none.
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: source_line
        description: '{{ doc("source_line") }}'
      - name: column_number
        description: The column's place in the section, from 1. It tells repeated labels apart.
      - name: subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
      - name: settlement_number
        description: '{{ doc("settlement_number") }}'
      - name: valid_from
        description: '{{ doc("valid_from") }}'
      - name: valid_to
        description: '{{ doc("valid_to") }}'
      - name: version_id
        description: '{{ doc("version_id") }}'
