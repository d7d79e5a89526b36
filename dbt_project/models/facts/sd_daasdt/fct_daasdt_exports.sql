{{ versioned_rows('daasdt_exports') }}
