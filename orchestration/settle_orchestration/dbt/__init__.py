"""The project's graph, the process that dbt runs in, and what a run has it build."""
