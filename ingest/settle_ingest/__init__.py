"""Files in, validated rows landed. Knows nothing of Dagster, dbt or the command."""
