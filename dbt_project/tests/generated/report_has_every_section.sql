-- Generated from the report files. Do not edit it.
-- An ISO New England file has each section of its report, with rows or without. This rule is inferred. The
-- ISO's description does not state it in full.
-- depends_on: {{ ref('audit_across_files') }}
{{ config(severity='warn', meta={
    'kind': 'completeness',
    'basis': 'inferred',
    'description': "An ISO New England file has each section of its report, with rows or without. This rule is inferred. The ISO's description does not state it in full.",
    'dagster': {'ref': {'name': 'audit_across_files'}},
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'report_has_every_section' and is_latest
