"""The books: statements, the journal and the close. They present and freeze what the marts hold."""
