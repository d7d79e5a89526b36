models:
  - name: int_daily_readings
    description: One row for each version, day and watched load or output.

  - name: int_watched_days
    description: One row for each watched load or output and each day of its report, in the latest version and the
      first. A day whose report does not list it has zero.

  - name: int_departures
    description: One row for each run of days on which a load or an output is unusual, is new or is gone.

  - name: int_watchlist
    description: One row for each entry of the watchlist, before any decision.

  - name: mart_watchlist
    description: One row for each run of days on which a load or an output is unusual. An entry is a reason to look,
      and never a finding.
    data_tests:
      - unique_key:
          name: watchlist_key_is_unique
          arguments: {columns: [watch_id]}
    columns:
      - {name: watch_id, data_type: string, description: "The ID that settle dismiss takes."}
      - {name: customer_id, data_type: bigint, description: '{{ doc("customer_id") }}'}
      - {name: report, data_type: string, description: '{{ doc("report") }}'}
      - {name: entity_id, data_type: bigint, description: "The asset or location."}
      - {name: from_date, data_type: date, description: "The first unusual day."}
      - {name: to_date, data_type: date, description: "The last so far."}
      - {name: quantity, data_type: 'decimal(28, 3)', description: "MWh over those days. Load is negative."}
      - {name: usual_quantity, data_type: 'decimal(28, 3)', description: "What the two weeks before would give, or what the first versions had."}
      - {name: estimated_amount, data_type: 'decimal(28, 2)', description: "An estimate: the difference at the real-time price. Negative is against us. NULL with no price."}
      - {name: deadline, data_type: date, description: "An estimate of the last day on which to dispute the first day."}
      - {name: reason, data_type: string, description: "What is unusual, in a sentence."}
      - {name: kind, data_type: string, description: "higher, lower, appeared, gone or resettled."}
      - {name: entity_name, data_type: string, description: '{{ doc("entity_name") }}'}
      - {name: column_name, data_type: string, description: '{{ doc("column_name") }}'}
      - {name: daily_difference, data_type: 'decimal(28, 3)', description: "quantity less usual_quantity, for each day."}
      - {name: status, data_type: string, description: "open, dismissed, or in_a_case once own records show the error."}
      - {name: case_id, data_type: string, description: "The case that has the same figures."}
      - {name: note, data_type: string, description: "Why it was dismissed."}
      - {name: decided_by, data_type: string, description: "Who dismissed it."}
      - {name: decided_at, data_type: timestamp, description: "When, in UTC."}

  - name: mart_watchlist_days
    description: One row for each entry of the watchlist and day, from six weeks before it to two weeks after.
    columns:
      - {name: watch_id, data_type: string, description: "The entry."}
      - {name: operating_date, data_type: date, description: '{{ doc("operating_date") }}'}
      - {name: quantity, data_type: 'decimal(28, 3)', description: "The day's MWh in the latest version. Load is negative."}
      - {name: first_quantity, data_type: 'decimal(28, 3)', description: "The same in the first version."}
