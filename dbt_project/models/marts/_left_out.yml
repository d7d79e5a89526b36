models:
  - name: int_superseded_days
    description: One row for each version that is or was counted, and later file for its days that is not counted.

  - name: mart_left_out
    description: One row for each undeclared column of dollars in a version, version that a file in no total supersedes,
      and day that a PJM download spans with no rows. Every total leaves these out.
    columns:
      - {name: kind, data_type: string,
         description: 'unknown_column, superseded, no_rows, or unplaced for a rejected file whose customer or days
           cannot be read.'}
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: subaccount_id, data_type: string, description: '{{ doc("file_subaccount_id") }}'}
      - {name: from_date, data_type: date, description: The first operating day.}
      - {name: to_date, data_type: date, description: The last.}
      - {name: file_name, data_type: string, description: 'The file that has the column, that supersedes the days, or that spans the day.'}
      - {name: reason, data_type: string,
         description: 'For a column, what its section holds, which is line_items, subaccounts, no_line_items or
           undeclared. For a file, why it is not counted, which is rejected, unchecked, one_subaccount, or clash for
           another copy of the counted version with other values.'}
      - {name: section_title, data_type: string, description: The column's section. NULL if that is not declared.}
      - {name: column_name, data_type: string, description: 'The column, as the file spells it.'}
      - {name: source_line, data_type: bigint, description: The line of the column's header.}
      - {name: amount, data_type: 'decimal(28, 2)',
         description: "The column's sum, with the report's own sign. Where reason is not line_items, these may be the
           pool's dollars, or the detail of others."}
      - {name: unreadable_cells, data_type: bigint, description: "The column's filled cells that are not numbers, and so are not in amount."}
      - {name: counted_file_name, data_type: string, description: 'The superseded file, whose dollars the totals still have.'}
      - {name: counted_amount, data_type: 'decimal(28, 2)', description: That file's net dollars for these days.}
      - {name: valid_from, data_type: timestamp, description: 'When the ISO issued the file, in UTC.'}
      - {name: valid_to, data_type: timestamp, description: 'When it issued the one that ends the omission, in UTC. NULL while it stands.'}
      - {name: is_latest, data_type: boolean, description: Whether today's totals leave this out. Filter on it.}

  - name: int_counted_twice
    description: One row for each day on which one of the user's reports seems to count another report's dollars again.
