{{ versioned_rows('daasdt_subaccount_eir') }}
