name: settle
config-version: 2
profile: settle
require-dbt-version: ">=1.11.0"

clean-targets: []

# Only for plain dbt in a checkout. A workspace's copy of this file has no hook.
on-run-start: "{{ create_empty_sources() }}"

flags:
  send_anonymous_usage_stats: false
  require_generic_test_arguments_property: true

# A view is made once. Whatever grows with history is a view or is appended to, so a day's cost stays flat.
models:
  settle:
    +materialized: view
    +incremental_strategy: append
    +file_format: parquet
    +persist_docs:
      relation: "{{ target.type == 'duckdb' }}"
      columns: "{{ target.type == 'duckdb' }}"
