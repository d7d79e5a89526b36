"""The formula language. A formula is parsed once, and its tree gives the words, the SQL and the tolerance."""
