models:
  - name: dim_files
    description: One row for each file seen. A name that is saved again with other content is another file, and so is
      each report in a file of several. One that could not be opened has no file_id.
    columns:
      - {name: file_name, data_type: string, description: '{{ doc("file_name") }}'}
      - {name: sha256, data_type: string, description: '{{ doc("sha256") }}'}
      - {name: iso, data_type: string, description: '{{ doc("iso") }}'}
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: settlement_date, data_type: date, description: 'The day that the file settles, or the first day that it covers.'}
      - {name: version, data_type: timestamp, description: '{{ doc("version") }}'}
      - {name: status, data_type: string, description: 'loaded, unchecked, duplicate, rejected, skipped or forgotten.'}
      - {name: reason, data_type: string, description: 'Why the file or a part of it is not loaded, with the line and column where there is one.'}
      - {name: row_count, data_type: bigint, description: Rows that the file added.}
      - {name: customer_name, data_type: string, description: "The customer's name, as the file gives it."}
      - {name: needs_attention, data_type: boolean,
         description: 'Whether the file is rejected or does not fit its report file, and no later file has made it
           good.'}
      - {name: faulty_section, data_type: string, description: The section in which a rejected file's fault lies.}
      - {name: member, data_type: string, description: The path within a file that holds several reports.}
      - {name: file_id, data_type: bigint, description: '{{ doc("file_id") }}'}
      - {name: subaccount_id, data_type: string, description: '{{ doc("file_subaccount_id") }}'}
      - {name: title, data_type: string, description: An MIS file's first comment.}
      - {name: arrival, data_type: bigint, description: "The file's number in the archive, which the members of a zip share."}
      - {name: content_sha256, data_type: string, description: 'The hash of the contents, once unpacked.'}
      - {name: part_sha256, data_type: string, description: "The hash of one report's lines, in a file that has several reports."}
      - {name: arrived_at, data_type: timestamp, description: "When it was taken into the archive, in UTC."}

  - name: dim_inputs
    description: One row for each file in the inputs folder, and for each of its sheets or lines that is left out.
    columns:
      - {name: file_name, data_type: string, description: The file's path within the workspace.}
      - {name: sha256, data_type: string, description: '{{ doc("sha256") }}'}
      - {name: status, data_type: string, description: 'loaded, rejected or skipped.'}
      - {name: reason, data_type: string, description: Why the file is not loaded.}
      - {name: row_count, data_type: bigint, description: Rows loaded.}

  - name: dim_versions
    description: "One row for each version: an ISO New England file, or one customer's day in PJM's downloads. Which is
      the latest comes from the ISO's times, never from the order of arrival."
    data_tests:
      - unique_key:
          name: dim_versions_key_is_unique
          arguments: {columns: [report, customer_id, settlement_date, subaccount_id, is_checked, valid_from]}
      - facts_hold_every_row_once:
          name: facts_hold_every_row_once
    columns:
      - {name: version_id, data_type: bigint, description: '{{ doc("version_id") }}'}
      - {name: iso, data_type: string, description: '{{ doc("iso") }}'}
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: settlement_date, data_type: date, description: '{{ doc("settlement_date") }}'}
      - {name: last_date, data_type: date, description: The last day that the version covers.}
      - {name: valid_from, data_type: timestamp, description: '{{ doc("valid_from") }}'}
      - {name: valid_to, data_type: timestamp, description: '{{ doc("valid_to") }}'}
      - {name: settlement_number, data_type: integer, description: '{{ doc("settlement_number") }}'}
      - {name: is_latest, data_type: boolean, description: '{{ doc("is_latest") }}'}
      - {name: previous_version_id, data_type: bigint, description: The version that this one replaced.}
      - {name: version_key, data_type: string, description: 'What tells the versions of a day apart, in any workspace.'}
      - {name: row_count, data_type: bigint, description: "The version's rows, in all sections."}
      - {name: file_id, data_type: bigint, description: '{{ doc("file_id") }}'}
      - {name: file_name, data_type: string, description: '{{ doc("file_name") }}'}
      - {name: subaccount_id, data_type: string, description: '{{ doc("file_subaccount_id") }}'}
      - {name: is_checked, data_type: boolean,
         description: 'Whether a report file describes the version. One that none does has no dollars, and replaces no
           version that has.'}
      - {name: absent_columns, data_type: string, description: '{{ doc("absent_columns") }}'}
      - {name: unchecked_row_count, data_type: bigint, description: The rows that are in fct_unchecked_cells.}
      - {name: is_in_whole_file, data_type: boolean,
         description: "Whether this is the newest version of a subaccount's file, and the customer's whole file for the
           day is counted in its place. It is then not is_latest."}
      - {name: is_earliest, data_type: boolean,
         description: "Whether it is the day's first version that is held. A whole file's counts before a subaccount's."}

  - name: dim_hours
    description: One row for each hour of each day that has a version.
    data_tests:
      - unique_key:
          name: dim_hours_key_is_unique
          arguments: {columns: [interval_start_utc]}
    columns:
      - {name: operating_date, data_type: date, description: '{{ doc("operating_date") }}'}
      - {name: hour_ending, data_type: string, description: '{{ doc("hour_ending") }}'}
      - {name: interval_start_utc, data_type: timestamp, description: '{{ doc("interval_start_utc") }}'}

  - name: dim_loss_factors
    description: One row for each day that has a version, with the Pool Distribution Loss Factor used for it.
    columns:
      - {name: operating_date, data_type: date, description: '{{ doc("operating_date") }}'}
      - {name: loss_factor, data_type: 'decimal(18, 15)', description: 'The factor, as a fraction.'}
      - {name: origin, data_type: string, description: 'The input file that gives it, or default.'}

  - name: int_calendar
    description: One row for each day from the first file's to today.

  - name: int_download_days
    description: One row for each PJM download, customer and day that it spans.

  - name: mart_expected_files
    description: One row for each file that is expected for a day or month, of the customers and reports that have had a
      file for one subaccount. A NULL subaccount is the customer's whole file.
    columns:
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: settlement_date, data_type: date, description: '{{ doc("settlement_date") }}'}
      - {name: subaccount_id, data_type: string, description: '{{ doc("subaccount_id") }}'}
      - {name: first_issued, data_type: timestamp, description: "The time of the file's first version, in UTC."}
      - {name: has_come, data_type: boolean, description: Whether the file is loaded.}

  - name: dim_own_records
    description: One row for each of the user's own records, ranked from the most specific.
    columns:
      - {name: file_name, data_type: string, description: The file's path within inputs/.}
      - {name: source_line, data_type: bigint, description: The line in that file.}
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: from_date, data_type: date, description: The first operating day.}
      - {name: to_date, data_type: date, description: The last operating day.}
      - {name: entity_id, data_type: bigint, description: '{{ doc("entity_id") }}'}
      - {name: column_name, data_type: string, description: '{{ doc("column_name") }}'}
      - {name: value_text, data_type: string, description: 'The value, as typed.'}
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: hour_ending, data_type: string, description: '{{ doc("hour_ending") }}'}
      - {name: value_number, data_type: 'decimal(18, 9)', description: 'The value, if it is a number.'}
      - {name: hour_column, data_type: string, description: "The heading of the hour's column, in a wide sheet."}
      - {name: narrowing, data_type: string, description: The other keys that the record names.}
      - {name: key_count, data_type: bigint, description: How many keys the record names.}
      - {name: sections, data_type: string, description: The sections that have the record's column.}
      - {name: is_for_every_entity, data_type: boolean, description: Whether the record applies to every entity.}
      - {name: filed_record, data_type: bigint, description: "The record's number, if it is a copy that a filing keeps."}
      - {name: filed_cause, data_type: string, description: The cause that such a copy was filed under.}
      - {name: record_id, data_type: string, description: The own record's file and line.}
      - {name: cause_key, data_type: string, description: What the record's case is named by.}
      - {name: precedence, data_type: bigint, description: 'Where records overlap, the one with the lowest counts.'}
      - {name: own_tolerance, data_type: 'decimal(18, 9)', description: "How far the report may be from the value, as the sheet gives it."}
      - {name: has_stated_sign, data_type: boolean, description: "Whether the sheet says how its figures are signed."}
      - {name: is_load, data_type: boolean, description: "Whether the column is a load."}
      - {name: mw_tolerance, data_type: double, description: "The tolerance that the settings give, if the column is in MW or MWh."}

  - name: dim_gl_accounts
    description: One row for each line of inputs/gl_accounts.csv, the chart of accounts. A blank matches anything.
    columns:
      - {name: file_name, data_type: string, description: The file's path within inputs/.}
      - {name: source_line, data_type: bigint, description: The line in that file.}
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: line_item, data_type: string, description: '{{ doc("line_item") }}'}
      - {name: account, data_type: string, description: The line item's account in the general ledger.}
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: subaccount_id, data_type: string, description: '{{ doc("subaccount_id") }}'}

  - name: int_version_pairs
    description: One row for each version of a linked report, and each other report of its family, customer and day.
      It names the version of that report that rules are `checked_against`, the one that this was `settled_from`, and
      the one that this one's differences flow to.

  - name: int_price_days
    description: One row for each file of public prices and day that it holds.

  - name: fct_prices
    description: One row for each public price's market, hour and location, in every file. Filter on is_latest.
    columns:
      - {name: iso, data_type: string, description: '{{ doc("iso") }}'}
      - {name: market, data_type: string, description: "day_ahead, real_time, day_ahead_reserves or day_ahead_strike."}
      - {name: location_id, data_type: bigint, description: "The node, zone or hub. NULL for a price of the whole pool."}
      - {name: operating_date, data_type: date, description: '{{ doc("operating_date") }}'}
      - {name: hour_ending, data_type: string, description: '{{ doc("hour_ending") }}'}
      - {name: interval_start_utc, data_type: timestamp, description: '{{ doc("interval_start_utc") }}'}
      - {name: location_name, data_type: string, description: "The name of the location."}
      - {name: location_type, data_type: string, description: "What kind of location it is."}
      - {name: lmp, data_type: 'decimal(18, 9)', description: "The locational marginal price, in $/MWh."}
      - {name: energy_component, data_type: 'decimal(18, 9)', description: "Its part for energy."}
      - {name: congestion_component, data_type: 'decimal(18, 9)', description: "Its part for congestion."}
      - {name: marginal_loss_component, data_type: 'decimal(18, 9)', description: "Its part for losses."}
      - {name: tmsr_clearing_price, data_type: 'decimal(18, 9)', description: "Of ten-minute spinning reserve, in $/MWh."}
      - {name: tmnsr_clearing_price, data_type: 'decimal(18, 9)', description: "Of ten-minute non-spinning reserve, in $/MWh."}
      - {name: tmor_clearing_price, data_type: 'decimal(18, 9)', description: "Of thirty-minute operating reserve, in $/MWh."}
      - {name: fer_clearing_price, data_type: 'decimal(18, 9)', description: "Of the forecast energy requirement, in $/MWh."}
      - {name: strike_price, data_type: 'decimal(18, 9)', description: "The price above which a seller of reserve pays back, in $/MWh."}
      - {name: issued_at, data_type: timestamp, description: "When the file was made, in UTC. Its modification time if it does not say."}
      - {name: is_latest, data_type: boolean, description: "Whether this is the newest file of its market and day."}
      - {name: file_name, data_type: string, description: '{{ doc("file_name") }}'}
      - {name: source_line, data_type: bigint, description: '{{ doc("source_line") }}'}

  - name: dim_arrivals
    description: One row for each checked version, with the time during which settle knew it as the latest.
    columns:
      - {name: version_id, data_type: bigint, description: '{{ doc("version_id") }}'}
      - {name: arrived_at, data_type: timestamp, description: "When its first file was taken into the archive, in UTC."}
      - {name: replaced_at, data_type: timestamp,
         description: "When a version that replaces it arrived. It is the earlier time if they came out of order."}
