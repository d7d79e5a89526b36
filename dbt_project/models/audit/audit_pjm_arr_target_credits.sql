{{ audit_report('PJM_ARR_TARGET_CREDITS') }}
