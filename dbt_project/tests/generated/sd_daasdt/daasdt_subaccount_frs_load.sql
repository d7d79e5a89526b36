-- Generated from the report file of SD_DAASDT. Do not edit it.
-- RT Load Obligation for FRS Charge Allocation = RT Load Obligation - RT External Node Load Obligation - RT
-- DARD Load Obligation Reduction.
-- depends_on: {{ ref('fct_daasdt_subaccount_frs') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'documented',
    'description': "RT Load Obligation for FRS Charge Allocation = RT Load Obligation - RT External Node Load Obligation - RT DARD Load Obligation Reduction.",
    'dagster': {'ref': {'name': 'fct_daasdt_subaccount_frs'}},
    'report': 'SD_DAASDT',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('rule_daasdt_subaccount_frs_load') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('daasdt_subaccount_frs_load', 'audit_sd_daasdt') }}
