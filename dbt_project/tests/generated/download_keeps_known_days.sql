-- Generated from the report files. Do not edit it.
-- A later download has rows for each known day that it spans. This rule is inferred. The ISO's description
-- does not state it in full.
-- depends_on: {{ ref('audit_across_files') }}
{{ config(severity='warn', meta={
    'kind': 'completeness',
    'basis': 'inferred',
    'description': "A later download has rows for each known day that it spans. This rule is inferred. The ISO's description does not state it in full.",
    'dagster': {'ref': {'name': 'audit_across_files'}},
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'download_keeps_known_days' and is_latest
