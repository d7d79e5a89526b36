{{ stored_rows(ref('int_findings')) }}
