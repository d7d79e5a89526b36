{{ audit_report('SD_DAASDT') }}
