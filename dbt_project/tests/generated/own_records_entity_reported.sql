-- Generated from the report files. Do not edit it.
-- A report has a row for each entity that our own records expect.
-- depends_on: {{ ref('audit_across_files') }}
{{ config(severity='warn', meta={
    'kind': 'own_records',
    'basis': 'user',
    'description': "A report has a row for each entity that our own records expect.",
    'dagster': {'ref': {'name': 'audit_across_files'}},
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'own_records_entity_reported' and is_latest
