-- Generated from the report files. Do not edit it.
-- Downloads that were made within an hour have the same figures for a day. This rule is inferred. The ISO's
-- description does not state it in full.
-- depends_on: {{ ref('audit_across_files') }}
{{ config(severity='warn', meta={
    'kind': 'consistency',
    'basis': 'inferred',
    'description': "Downloads that were made within an hour have the same figures for a day. This rule is inferred. The ISO's description does not state it in full.",
    'dagster': {'ref': {'name': 'audit_across_files'}},
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'downloads_of_one_hour_agree' and is_latest
