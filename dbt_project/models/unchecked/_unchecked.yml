models:
  - name: fct_unchecked_cells
    description: One row for each filled cell of a file or section that no report file describes, in every version. Its
      dollars are in no total.
    columns:
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: settlement_date, data_type: date, description: '{{ doc("settlement_date") }}'}
      - {name: is_latest, data_type: boolean, description: '{{ doc("is_latest") }}'}
      - {name: section_number, data_type: bigint, description: "The section's place in the file, from 1."}
      - {name: column_name, data_type: string, description: '{{ doc("column_name") }}'}
      - {name: unit, data_type: string, description: What the header's second line says of the column.}
      - {name: value, data_type: string, description: 'The cell, as printed.'}
      - {name: number, data_type: 'decimal(38, 18)', description: "The cell as a number, with the report's own sign. NULL if it is none."}
      - {name: file_name, data_type: string, description: '{{ doc("file_name") }}'}
      - {name: source_line, data_type: bigint, description: '{{ doc("source_line") }}'}
      - {name: column_number, data_type: bigint, description: "The column's place in the section, from 1. It tells repeated labels apart."}
      - {name: subaccount_id, data_type: string, description: '{{ doc("file_subaccount_id") }}'}
      - {name: settlement_number, data_type: integer, description: '{{ doc("settlement_number") }}'}
      - {name: valid_from, data_type: timestamp, description: '{{ doc("valid_from") }}'}
      - {name: valid_to, data_type: timestamp, description: '{{ doc("valid_to") }}'}
      - {name: version_id, data_type: bigint, description: '{{ doc("version_id") }}'}
