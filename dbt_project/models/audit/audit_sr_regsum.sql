{{ audit_report('SR_REGSUM') }}
