{{ versioned_rows('daasdt_frs') }}
