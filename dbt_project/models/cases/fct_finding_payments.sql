{{ stored_rows(ref('int_finding_payments')) }}
