# `settle dbt` and `settle run` start dbt in the workspace's build folder, with these variables set.
# Plain dbt needs none of them, and builds an empty warehouse.duckdb in this folder.
settle:
  target: duckdb
  outputs:
    duckdb:
      type: duckdb
      path: warehouse.duckdb
      threads: 2
      config_options:
        autoinstall_known_extensions: false
        storage_compatibility_version: v1.0.0
        memory_limit: "{{ env_var('SETTLE_DUCKDB_MEMORY', '900MB') }}"
        # The log is folded in once, at the end.
        checkpoint_threshold: 200MB
      settings:
        enable_progress_bar: false
    spark:
      type: spark
      method: session
      host: unused
      schema: "{{ env_var('SETTLE_SPARK_SCHEMA', 'settle') }}"
      threads: 3
    lint:
      type: duckdb
      path: ":memory:"
