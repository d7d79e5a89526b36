{{ versioned_rows('daasdt_eir') }}
