-- Generated from the report file of SD_DAASDT. Do not edit it.
-- RT Load Obligation for FRS Charge Allocation = RT Load Obligation - RT External Node Load Obligation - RT
-- DARD Load Obligation Reduction.
-- depends_on: {{ ref('fct_daasdt_frs') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'documented',
    'description': "RT Load Obligation for FRS Charge Allocation = RT Load Obligation - RT External Node Load Obligation - RT DARD Load Obligation Reduction.",
    'dagster': {'ref': {'name': 'fct_daasdt_frs'}},
    'report': 'SD_DAASDT',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'daasdt_frs_load' and is_latest
