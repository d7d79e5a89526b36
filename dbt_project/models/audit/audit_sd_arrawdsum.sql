{{ audit_report('SD_ARRAWDSUM') }}
