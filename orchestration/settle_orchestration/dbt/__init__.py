"""The workspace's dbt project, the process that dbt runs in, and what a run has it build."""
