models:
  - name: int_superseded_days
    description: One row for each version that is or was counted, and later file for its days that is not counted.
    config:
      meta:
        row_count: null

  - name: mart_left_out
    description: One row for each undeclared column of dollars in a version, version that a file in no total
      supersedes, and day that a PJM download spans with no rows. Every total leaves these out.
    columns:
      - name: kind
        description: unknown_column, superseded, no_rows, or unplaced for a rejected file whose customer or days
          cannot be read.
      - name: report
        description: '{{ doc("report") }}'
      - name: customer_id
        description: '{{ doc("customer_id") }}'
      - name: subaccount_id
        description: '{{ doc("file_subaccount_id") }}'
      - name: from_date
        description: The first operating day.
      - name: to_date
        description: The last.
      - name: file_name
        description: The file that has the column, that supersedes the days, or that spans the day.
      - name: reason
        description: For a column, what its section holds, which is line_items, subaccounts, no_line_items or
          undeclared. For a file, why it is not counted, which is rejected, unchecked, one_subaccount, or clash
          for another copy of the counted version with other values.
      - name: section_title
        description: The column's section. NULL if that is not declared.
      - name: column_name
        description: The column, as the file spells it.
      - name: source_line
        description: The line of the column's header.
      - name: amount
        description: The column's sum, with the report's own sign. Where reason is not line_items, these may be the
          pool's dollars, or the detail of others.
      - name: unreadable_cells
        description: The column's filled cells that are not numbers, and so are not in amount.
      - name: counted_file_name
        description: The superseded file, whose dollars the totals still have.
      - name: counted_amount
        description: That file's net dollars for these days.
      - name: valid_from
        description: When the ISO issued the file, in UTC.
      - name: valid_to
        description: When it issued the one that ends the omission, in UTC. NULL while it stands.
      - name: is_latest
        description: Whether today's totals leave this out. Filter on it.
