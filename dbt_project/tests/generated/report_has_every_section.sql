-- Generated from the report files. Do not edit it.
-- An ISO New England file has each section of its report, with rows or without.
-- depends_on: {{ ref('audit_absent_sections') }}
{{ config(severity='warn', meta={
    'kind': 'completeness',
    'basis': 'documented',
    'description': "An ISO New England file has each section of its report, with rows or without.",
    'dagster': {'ref': {'name': 'audit_absent_sections'}},
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'report_has_every_section' and is_latest
