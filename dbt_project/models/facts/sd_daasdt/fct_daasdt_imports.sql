{{ versioned_rows('daasdt_imports') }}
