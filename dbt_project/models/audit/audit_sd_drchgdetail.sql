{{ audit_report('SD_DRCHGDETAIL') }}
