{{ versioned_rows('daasdt_subaccount_frs') }}
