-- Generated from the report files. Do not edit it.
-- Each row of a report has the value that our own records give.
-- depends_on: {{ ref('audit_own_records') }}
{{ config(severity='warn', meta={
    'kind': 'own_records',
    'basis': 'user',
    'description': "Each row of a report has the value that our own records give.",
    'dagster': {'ref': {'name': 'audit_own_records'}},
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'own_records_agree' and is_latest
