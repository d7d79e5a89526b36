# The workspace's own instance. Its lock makes runs take turns, so there is no queue that a killed run could block.
telemetry:
  enabled: false
nux:
  enabled: false
run_coordinator:
  module: dagster.core.run_coordinator
  class: DefaultRunCoordinator
run_monitoring:
  enabled: true
  start_timeout_seconds: 300
compute_logs:
  module: dagster.core.storage.noop_compute_log_manager
  class: NoOpComputeLogManager
retention:
  schedule:
    purge_after_days: $keep_logs_days
  sensor:
    purge_after_days:
      skipped: 1
      failure: $keep_logs_days
      success: $keep_logs_days
