"""The report files, their typed model, the formula language, and the dbt files that are rendered from them."""
