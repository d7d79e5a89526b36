-- Generated from the report files. Do not edit it.
-- A later download does not go back to figures that have been replaced.
-- depends_on: {{ ref('audit_rival_downloads') }}
{{ config(severity='warn', meta={
    'kind': 'consistency',
    'basis': 'documented',
    'description': "A later download does not go back to figures that have been replaced.",
    'dagster': {'ref': {'name': 'audit_rival_downloads'}},
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'download_keeps_latest_version' and is_latest
