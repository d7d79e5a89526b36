-- Generated from the report files. Do not edit it.
-- A day that has a file of dollars for one subaccount has none for the whole customer. This rule is inferred.
-- The ISO's description does not state it in full.
-- depends_on: {{ ref('audit_across_files') }}
{{ config(severity='warn', meta={
    'kind': 'consistency',
    'basis': 'inferred',
    'description': "A day that has a file of dollars for one subaccount has none for the whole customer. This rule is inferred. The ISO's description does not state it in full.",
    'dagster': {'ref': {'name': 'audit_across_files'}},
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'subaccount_file_stands_alone' and is_latest
